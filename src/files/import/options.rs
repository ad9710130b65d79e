//! What the reader of a list is told.

use super::columns::Choices;
use crate::model::length::Unit;

/// What the reader falls back on where a list is silent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Defaults {
    pub unit: Unit,
    /// For an edge that is merely ticked.
    pub band_name: String,
    /// Timber is set aside, as there is nothing to cut it from.
    pub lacks_bars: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub worksheet: Option<String>,
    pub choices: Choices,
    pub defaults: Defaults,
}
