//! The print settings that are remembered, and those saved under a name.

use super::settings::Settings;
use crate::files::sections::Sections;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The member of the program's settings that holds them.
const SECTION: &str = "print";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Presets {
    pub current: Settings,
    pub printer: Option<String>,
    pub label_printer: Option<String>,
    pub named: BTreeMap<String, Settings>,
}

impl Presets {
    pub fn of(settings: &Sections) -> Presets {
        settings.get(SECTION)
    }

    pub fn are_readable(settings: &Sections) -> bool {
        settings.is_readable::<Presets>(SECTION)
    }

    pub fn keep_in(&self, settings: &mut Sections) {
        settings.set(SECTION, self);
    }
}
