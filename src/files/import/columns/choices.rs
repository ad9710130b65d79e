//! What the user has settled about a table's columns.

use super::role::Role;
use crate::model::length::Length;

/// Whatever is None is found from the list itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices {
    /// From the first column on.
    pub roles: Option<Vec<Role>>,
    /// The length of the unit that bare numbers are in.
    pub unit: Option<Length>,
    pub decimal_mark: Option<char>,
}
