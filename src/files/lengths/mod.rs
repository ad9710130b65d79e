//! Lengths as people write them: `563,5`, `1 196`, `56 cm`, `22 7/16`, `4' 1 1/8"`.
//!
//! Nothing here checks a range: a result may be zero, negative or huge.

mod arithmetic;
mod numeral;
mod ratio;
mod scanner;
#[cfg(test)]
mod tests;
pub mod units;
mod written;

pub use written::{Glance, glance, parse_written, plain_number};

use crate::model::geometry::Size;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use scanner::{Measure, Scanner};

/// What stands between the two sides of a size: Latin and Cyrillic x among them.
pub const TIMES: [char; 7] = ['x', 'X', 'х', 'Х', '×', '*', '✕'];
const QUOTED_CHARS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    NotALength,
    /// `1,196` may be a thousand or a fraction.
    TwoWays,
    TooLarge,
    DivisionByZero,
}

impl Fault {
    fn about(self, text: &str) -> Message {
        match self {
            _ if text.trim().is_empty() => msg!("value-missing"),
            Fault::NotALength => msg!("length-unreadable", text = excerpt(text)),
            Fault::TwoWays => msg!("length-two-ways", text = excerpt(text)),
            Fault::TooLarge => msg!("length-absurd", text = excerpt(text)),
            Fault::DivisionByZero => msg!("length-division-by-zero", text = excerpt(text)),
        }
    }
}

/// Enough of a user's text to recognise it by in a message.
pub fn excerpt(text: &str) -> String {
    let mut letters = text.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let start: String = letters.by_ref().take(QUOTED_CHARS).collect();
    if letters.next().is_some() { start + "…" } else { start }
}

/// A typed length, with arithmetic. Bare numbers are in `unit`, and
/// `decimal_mark` settles `1,196`.
pub fn parse_typed(text: &str, unit: Unit, decimal_mark: char) -> Result<Length, Message> {
    let value = arithmetic::evaluate(&mut Scanner::typed(text, unit.length(), decimal_mark));
    value.and_then(|value| value.length(unit.length())).map_err(|fault| fault.about(text))
}

/// A typed `2800x2070`. A unit after the width alone holds for both sides.
pub fn parse_size(text: &str, unit: Unit, decimal_mark: char) -> Result<Size, Message> {
    let side = |side: &str| Scanner::written(side, unit.length(), Some(decimal_mark)).whole_measure();
    let size = || {
        let (length, width) = text.split_once(TIMES)?;
        let (length, width): (Measure, Measure) = (side(length).ok()?, side(width).ok()?);
        let unit = width.unit.unwrap_or(unit.length());
        Some(Size::new(length.length(unit).ok()?, width.length(unit).ok()?))
    };
    size().ok_or_else(|| msg!("size-unreadable", text = excerpt(text)))
}
