//! Sizes that are allowed, but look as if they were typed in the wrong unit.

use crate::files::lengths::units::{CENTIMETRE, INCH, METRE, MILLIMETRE};
use crate::model::decimal::divide_rounding;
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

/// Centimetres and inches that are read as millimetres stay within this.
const SMALL_PART: Size = Size { length: Length::mm(280), width: Length::mm(100) };

/// The units that some sizes were more likely meant in.
#[derive(Clone, Debug, PartialEq)]
pub struct UnitGuess {
    pub rows: Vec<usize>,
    /// The size in the first row.
    pub example: Size,
    pub read_in: Unit,
    /// The length of each unit.
    pub units: Vec<Length>,
}

impl UnitGuess {
    /// `sizes` come with their rows, and were read in `unit`.
    pub fn of(sizes: Vec<(usize, Size)>, unit: Unit) -> Option<UnitGuess> {
        let all = |holds: fn(Size) -> bool| sizes.iter().all(|&(_, size)| holds(size));
        let units = match unit {
            Unit::Millimetre if all(|size| size.length.max(size.width) < TINY_PART) => vec![METRE],
            Unit::Millimetre if all(|size| size.fits_either_way_in(SMALL_PART)) => vec![CENTIMETRE, INCH],
            Unit::Inch if all(|size| size.length.max(size.width) > HUGE) => vec![MILLIMETRE],
            _ => return None,
        };
        Some(UnitGuess {
            example: sizes.first()?.1,
            rows: sizes.iter().map(|&(row, _)| row).collect(),
            read_in: unit,
            units,
        })
    }
}

/// The size that the same figures give in the unit `meant`.
pub fn reread(size: Size, read_in: Unit, meant: Length) -> Size {
    let side = |side: Length| {
        // Only small sizes are ever made larger, so this fits.
        Length(divide_rounding(i128::from(side.0) * i128::from(meant.0), read_in.length().0.into()) as i64)
    };
    Size::new(side(size.length), size.stated_width().map_or(size.width, side))
}

/// `unit` is the one on screen. Length alone is no cause for doubt unless the piece `is_too_large`.
fn of_size(size: Size, tiny: Length, is_too_large: bool, unit: Unit) -> Option<Message> {
    let shorter = size.length.min(size.width);
    let longer = size.length.max(size.width);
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
