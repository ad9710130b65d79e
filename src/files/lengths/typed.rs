//! Lengths and sizes as they are typed into a cell or a flag.

use super::arithmetic;
use super::fault::excerpt;
use super::scanner::{Measure, Scanner};
use crate::model::geometry::Size;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};

/// What stands between the two sides of a size: Latin and Cyrillic x among them.
pub const TIMES: [char; 7] = ['x', 'X', 'х', 'Х', '×', '*', '✕'];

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
