//! One column of a list.

use super::role::Role;
use crate::model::length::Length;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Column {
    pub heading: String,
    pub role: Role,
    /// The unit that the heading names.
    pub unit: Option<Length>,
}

/// A spreadsheet's name for a column: A, B, … Z, AA.
pub fn column_letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", column_letters(index / 26 - 1)) }
}
