//! Sizes that are allowed, but look as if they were typed in the wrong unit.

use crate::model::geometry::Size;
use crate::model::job::Stock;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};

/// Metres that are read as millimetres stay below this.
const TINY_PART: Length = Length::mm(10);
/// So do inches, for a sheet.
const TINY_SHEET: Length = Length::mm(125);
/// Millimetres that are read as inches come to more than this.
const HUGE: Length = Length::mm(4000);

/// `unit` is the one on screen. Length alone is no cause for doubt unless the piece `is_too_large`.
fn of_size(size: Size, tiny: Length, is_too_large: bool, unit: Unit) -> Option<Message> {
    let (shorter, longer) = (size.length.min(size.width), size.length.max(size.width));
    if longer < tiny {
        return Some(msg!("doubt-tiny", size = size));
    }
    let is_huge = shorter > HUGE || is_too_large && longer > HUGE;
    (unit == Unit::Inch && is_huge).then(|| msg!("doubt-inches", size = size))
}

pub fn of_part(size: Size, is_too_large: bool, unit: Unit) -> Option<Message> {
    of_size(size, TINY_PART, is_too_large, unit)
}

pub fn of_stock(stock: &Stock, unit: Unit) -> Option<Message> {
    match stock.is_roll() {
        true => stock
            .length
            .filter(|&length| length < stock.width)
            .map(|length| msg!("doubt-short-roll", length = length)),
        false => of_size(stock.size(), TINY_SHEET, false, unit),
    }
}
