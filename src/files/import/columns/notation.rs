//! The unit of a list's bare numbers, and its decimal mark.

use super::column::Column;
use super::role::Role;
use crate::files::import::table::Row;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{all_senses, words};
use crate::files::lengths::units::{self, FOOT, INCH, MILLIMETRE};
use crate::files::lengths::{LengthHint, length_hint};
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};

/// No list in inches has a larger figure, and few in millimetres have none.
const LARGEST_IN_INCHES: f64 = 200.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Notation {
    /// The length of the unit that bare numbers are in.
    pub unit: Length,
    pub decimal_mark: Option<char>,
    /// The unit for the job.
    pub job_unit: Unit,
}

/// What the figures in the columns with a wanted role show.
fn length_hints<'a>(
    columns: &'a [Column],
    rows: &'a [Row],
    wanted: impl Fn(&Column) -> bool + 'a,
) -> impl Iterator<Item = LengthHint> + 'a {
    let indices = (0..columns.len()).filter(move |&index| wanted(&columns[index]));
    indices.flat_map(move |index| rows.iter().map(move |row| row.cell(index))).flat_map(|cell| {
        match cell.length_hint() {
            None if cell.is_pair() => cell.sides().into_iter().filter_map(length_hint).collect(),
            seen => Vec::from_iter(seen),
        }
    })
}

impl Notation {
    /// `stated` is a unit that the user chose or the list names. The note tells of a guess.
    pub fn find(
        columns: &[Column],
        rows: &[Row],
        stated: Option<Length>,
        usual: Unit,
    ) -> (Notation, Option<Message>) {
        let sides: Vec<LengthHint> = length_hints(columns, rows, |column| column.role.is_side()).collect();
        let is_imperial = |seen: &LengthHint| {
            matches!(seen.unit, Some(INCH | FOOT)) || seen.unit.is_none() && seen.is_fraction
        };
        let bare = || sides.iter().filter(|seen| seen.unit.is_none());
        let all_small =
            bare().all(|seen| seen.amount <= LARGEST_IN_INCHES && seen.doubtful_mark != Some(','));
        let is_unsettled = stated.is_none()
            && bare().next().is_some()
            && columns.iter().all(|column| column.role != Role::Unit);
        let (unit, note) = if let Some(unit) = stated {
            (unit, None)
        } else if all_small && sides.iter().any(is_imperial) {
            (INCH, Some(msg!("import-unit-inches")))
        } else if all_small && usual == Unit::Inch && bare().count() == sides.len() {
            (INCH, None)
        } else if all_small {
            (MILLIMETRE, Some(msg!("import-unit-small")))
        } else {
            let is_mixed = sides
                .iter()
                .any(|seen| is_imperial(seen) || seen.unit.is_some_and(|unit| unit != MILLIMETRE));
            (MILLIMETRE, (is_mixed || usual == Unit::Inch).then(|| msg!("import-unit-millimetres")))
        };
        let job_unit = if matches!(unit, INCH | FOOT) { Unit::Inch } else { Unit::Millimetre };
        let decimal_mark = decimal_mark(&sides, columns, rows);
        (Notation { unit, decimal_mark, job_unit }, note.filter(|_| is_unsettled))
    }
}

/// The sizes are asked first, because other columns hold things like `1.2` for a position.
fn decimal_mark(sides: &[LengthHint], columns: &[Column], rows: &[Row]) -> Option<char> {
    let thicknesses: Vec<LengthHint> =
        length_hints(columns, rows, |column| column.role == Role::Thickness).collect();
    let proven: Vec<char> = sides.iter().chain(&thicknesses).filter_map(|seen| seen.proven_mark).collect();
    // Read as thousands, these would be a width of 20 m or a thickness of 1 m.
    let widths = length_hints(columns, rows, |column| column.role == Role::Width);
    let too_large = widths.filter(|seen| seen.amount >= 20.0).chain(thicknesses);
    let implied: Vec<char> = too_large.filter_map(|seen| seen.doubtful_mark).collect();
    let is_amount = |column: &Column| {
        matches!(column.role, Role::Quantity | Role::Price)
            || all_senses(&column.heading).has(Sense::Foreign)
            || column.role == Role::Field
                && !all_senses(&column.heading).has_any(&[Sense::Number, Sense::Note, Sense::Owner])
    };
    let elsewhere = || length_hints(columns, rows, is_amount).filter_map(|seen| seen.proven_mark).collect();
    let marks = [proven, implied].into_iter().find(|marks| !marks.is_empty()).unwrap_or_else(elsewhere);
    marks.first().copied().filter(|first| marks.iter().all(|mark| mark == first))
}

/// The unit in a title such as `All sizes in cm` or `Units: inches`.
pub fn unit_in_titles(titles: &[Row]) -> Option<Length> {
    titles.iter().rev().map(Row::text).find_map(|title| {
        let words = words(&title);
        let unit = units::named(words.last()?)?;
        let has_figure = words.iter().any(|word| word.starts_with(char::is_numeric));
        (!has_figure && all_senses(&title).has_any(&[Sense::Size, Sense::Unit])).then_some(unit)
    })
}
