//! The looks of one worksheet, whatever its file format.

use crate::files::lengths::units;
use calamine::Dimensions;
use std::collections::HashMap;
use std::ops::Range;

/// Rows and columns count from 0.
#[derive(Default)]
pub struct Looks {
    /// In rising order.
    pub hidden_rows: Vec<Range<usize>>,
    pub merged: Vec<Dimensions>,
    /// By row and column, where it matters.
    pub numbers: HashMap<(usize, usize), NumberLook>,
    /// The cells with a formula and no stored value, with the formula.
    pub bare_formulas: Vec<(usize, usize, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NumberLook {
    Unit(String),
    /// Filled up with zeros to this many digits.
    Digits(usize),
}

impl Looks {
    pub fn is_hidden(&self, row: usize) -> bool {
        let after = self.hidden_rows.partition_point(|rows| rows.end <= row);
        self.hidden_rows.get(after).is_some_and(|rows| rows.contains(&row))
    }
}

impl NumberLook {
    fn of_unit(text: &str) -> Option<NumberLook> {
        let name = text.trim().trim_end_matches('.');
        units::named(name).map(|_| NumberLook::Unit(name.to_owned()))
    }

    /// From a format such as `0.0 "cm"`, `# ?/?\"` or `0000`.
    pub fn of_format(code: &str) -> Option<NumberLook> {
        let mut pattern = String::new();
        let mut literal = String::new();
        let mut letters = code.chars();
        while let Some(letter) = letters.next().filter(|&letter| letter != ';') {
            match letter {
                '"' => literal.extend(letters.by_ref().take_while(|&inner| inner != '"')),
                '\\' => literal.extend(letters.next()),
                '_' | '*' => _ = letters.next(),
                '[' => _ = letters.by_ref().find(|&inner| inner == ']'),
                _ if letter.is_ascii() => pattern.push(letter),
                _ => literal.push(letter),
            }
        }
        match pattern.trim() {
            // A comma at the end shows thousands, so the unit is not the value's.
            scaled if scaled.ends_with(',') => None,
            zeros
                if literal.trim().is_empty()
                    && (2..=20).contains(&zeros.len())
                    && zeros.chars().all(|digit| digit == '0') =>
            {
                Some(NumberLook::Digits(zeros.len()))
            }
            _ => NumberLook::of_unit(&literal),
        }
    }

    /// From the text that a number is shown as.
    pub fn of_shown(text: &str) -> Option<NumberLook> {
        let is_filled =
            text.len() <= 20 && text.starts_with('0') && text.chars().all(|digit| digit.is_ascii_digit());
        let after_figure = text.rsplit(|letter: char| letter.is_ascii_digit()).next().unwrap_or_default();
        if is_filled { Some(NumberLook::Digits(text.len())) } else { NumberLook::of_unit(after_figure) }
    }
}
