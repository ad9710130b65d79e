//! Reads one row's cells by their role. Faults name the row, the column and the text.

use crate::files::import::columns::{Layout, Role};
use crate::files::import::table::{Cell, Row};
use crate::files::import::values;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::is_only;
use crate::files::lengths::{TIMES, excerpt, length_hint, parse_written, plain_number, units};
use crate::model::decimal::parse_scaled;
use crate::model::geometry::Size;
use crate::model::length::Length;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::validate::check_side;

/// A bare thickness that would be more than this in the list's unit is in millimetres.
pub const THICKEST_SHEET: Length = Length::mm(60);

/// The sides in one cell, with `18 x 720 x 560` put as `720 x 560 x 18`.
fn thinnest_last(cell: &Cell) -> Vec<&str> {
    let mut sides = cell.sides();
    let amounts: Vec<f64> = sides.iter().filter_map(|side| Some(length_hint(side)?.amount)).collect();
    // The last may be in millimetres beside centimetres or metres, and is then not much the larger.
    if let [first, second, third] = amounts[..]
        && third > 4.0 * first.min(second)
        && first.max(second) > 4.0 * first.min(second)
    {
        let thinnest = sides.remove(usize::from(second < first));
        sides.push(thinnest);
    }
    sides
}

/// What is wrong with a row.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub column: Option<usize>,
    /// Names the column, but not the row.
    pub cause: Message,
}

impl From<Message> for Fault {
    fn from(cause: Message) -> Fault {
        Fault { column: None, cause }
    }
}

#[derive(Clone, Copy)]
pub struct Cells<'t> {
    pub layout: &'t Layout,
    pub row: &'t Row,
}

impl<'t> Cells<'t> {
    /// The cell of the first column with that role, unless it is blank.
    pub fn cell(&self, role: Role) -> Option<&'t Cell> {
        Some(self.row.cell(self.layout.position(role)?)).filter(|cell| !cell.is_blank())
    }

    pub fn text(&self, role: Role) -> &'t str {
        self.layout.position(role).map_or("", |column| &self.row.cell(column).text)
    }

    /// The filled cells of every column with that role.
    pub fn all(&self, role: Role) -> impl Iterator<Item = &'t str> {
        let cells = self.layout.columns.iter().zip(&self.row.cells);
        cells
            .filter(move |(column, cell)| column.role == role && !cell.is_blank())
            .map(|(_, cell)| cell.text.as_str())
    }

    pub fn fault(&self, role: Role, cause: Message) -> Fault {
        let column = self.layout.position(role);
        let is_named = column.is_some_and(|column| !self.layout.columns[column].heading.is_empty());
        match column {
            Some(index) if is_named => Fault { column, cause: cause.at(self.layout.column_name(index)) },
            _ => Fault { column, cause: cause.at(role.title()) },
        }
    }

    /// The same, and quotes the cell.
    pub fn refuse(&self, role: Role, cause: Message) -> Fault {
        self.fault(role, msg!("import-bad-value", text = excerpt(self.text(role)), cause = cause))
    }

    fn decimal_mark(&self, role: Role) -> Option<char> {
        let is_number = self.cell(role).is_some_and(|cell| cell.is_number);
        if is_number { Some('.') } else { self.layout.notation.decimal_mark }
    }

    fn own_unit(&self, role: Role) -> Option<Length> {
        self.layout.position(role).and_then(|column| self.layout.columns[column].unit)
    }

    fn unit(&self, role: Role) -> Length {
        self.own_unit(role)
            .or_else(|| values::unit(self.text(Role::Unit)))
            .unwrap_or(self.layout.notation.unit)
    }

    fn measure(&self, role: Role, text: &str, unit: Length) -> Result<Length, Fault> {
        let length =
            parse_written(text, unit, self.decimal_mark(role)).map_err(|cause| self.fault(role, cause))?;
        check_side(length).map(|()| length).map_err(|cause| self.refuse(role, cause))
    }

    pub fn side(&self, role: Role) -> Result<Length, Fault> {
        self.measure(role, self.text(role), self.unit(role))
    }

    /// Whether the list has no widths, or the row has the word for a bar in place of one. An exported plan
    /// gives a bar's part an X, and neither a Y nor a width.
    pub fn is_bar(&self) -> bool {
        let lies_on_bar = |(x, y)| !self.row.cell(x).text.is_empty() && self.row.cell(y).text.is_empty();
        self.layout.is_of_lengths()
            || values::says_bar(self.text(Role::Width))
            || self.has_blank_width() && self.layout.coordinates().is_some_and(lies_on_bar)
    }

    /// Whether the cell for the width is all that could give one, and is blank.
    pub fn has_blank_width(&self) -> bool {
        self.layout.position(Role::Width).is_some()
            && self.cell(Role::Length).is_some()
            && [Role::Width, Role::FinishedWidth, Role::Size, Role::Section]
                .iter()
                .all(|&role| self.cell(role).is_none())
    }

    /// None for an empty cell: an endless roll.
    pub fn roll_length(&self) -> Result<Option<Length>, Fault> {
        let role = Role::Length;
        let read = |cell: &Cell| parse_written(&cell.text, self.unit(role), self.decimal_mark(role));
        self.cell(role).map(read).transpose().map_err(|cause| self.fault(role, cause))
    }

    /// The size in two columns or in one, unless all are blank.
    pub fn size(&self, [length, width, both]: [Role; 3]) -> Result<Option<Size>, Fault> {
        if let Some(section) = self.section()?.filter(|_| length == Role::Length) {
            return Ok(Some(Size::new(self.side(length)?, section[0])));
        } else if self.cell(length).or(self.cell(width)).is_some() {
            return Ok(Some(Size::new(self.side(length)?, self.side(width)?)));
        }
        let Some(cell) = self.cell(both) else { return Ok(None) };
        let sides = thinnest_last(cell);
        if !(2..=3).contains(&sides.len()) {
            return Err(self.fault(both, msg!("size-unreadable", text = excerpt(&cell.text))));
        }
        // In `72 x 56 cm` the unit holds for both.
        let unit = length_hint(sides[1]).and_then(|seen| seen.unit).unwrap_or(self.unit(both));
        Ok(Some(Size::new(self.measure(both, sides[0], unit)?, self.measure(both, sides[1], unit)?)))
    }

    /// The width, and then the thickness.
    fn section(&self) -> Result<Option<[Length; 2]>, Fault> {
        let role = Role::Section;
        if self.layout.position(role).is_none() {
            return Ok(None);
        }
        let cell = self.cell(role).ok_or_else(|| self.fault(role, msg!("value-missing")))?;
        let [first, second] = cell.sides()[..] else {
            return Err(self.fault(role, msg!("size-unreadable", text = excerpt(&cell.text))));
        };
        let unit = length_hint(second).and_then(|seen| seen.unit).unwrap_or(self.unit(role));
        let [first, second] = [self.measure(role, first, unit)?, self.measure(role, second, unit)?];
        Ok(Some([first.max(second), first.min(second)]))
    }

    /// Refuses an error, or a formula without a value, in any column that is read.
    pub fn check_flaws(&self) -> Result<(), Fault> {
        let cells = self.layout.columns.iter().zip(&self.row.cells).enumerate();
        let mut used = cells.filter(|(_, (column, _))| !matches!(column.role, Role::Ignored | Role::Price));
        let flaw = used.find_map(|(index, (_, cell))| Some((index, cell.flaw()?)));
        flaw.map_or(Ok(()), |(index, flaw)| {
            Err(Fault { column: Some(index), cause: flaw.at(self.layout.column_name(index)) })
        })
    }

    /// From its own column, or the third figure of `720 x 560 x 18`. A zero or `n/a` stands for none.
    pub fn thickness(&self) -> Result<Option<Length>, Fault> {
        let third = || Some((Role::Size, *thinnest_last(self.cell(Role::Size)?).get(2)?));
        let own = self.cell(Role::Thickness).filter(|cell| {
            cell.amount().map_or(values::yes_or_no(&cell.text) != Some(false), |amount| amount != 0.0)
        });
        let Some((role, text)) = own.map(|cell| (Role::Thickness, cell.text.as_str())).or_else(third) else {
            return Ok(self.section()?.map(|[_, thickness]| thickness));
        };
        let thickness = self.measure(role, text, self.unit(role))?;
        if thickness > THICKEST_SHEET && self.own_unit(role).is_none() && !self.layout.is_box {
            return self.measure(role, text, units::MILLIMETRE).map(Some);
        }
        Ok(Some(thickness))
    }

    /// `2`, `2,00`, `2 pcs` or `x2`. It may be 0.
    pub fn quantity(&self) -> Result<Option<u32>, Fault> {
        const FINENESS: i128 = 1_000_000_000;
        let Some(cell) = self.cell(Role::Quantity) else { return Ok(None) };
        let text = cell.text.trim_matches(TIMES);
        let figure = text.trim_end_matches(|letter: char| !letter.is_numeric());
        let rest = &text[figure.len()..];
        let is_counted =
            rest.trim_matches([' ', '.', ',']).is_empty() || is_only(rest, &[Sense::Quantity, Sense::Amount]);
        let not_whole =
            || self.refuse(Role::Quantity, msg!("must-be-whole", least = 1, most = limits::PIECES));
        let plain = plain_number(figure.trim().trim_start_matches('+'), self.decimal_mark(Role::Quantity));
        let plain = plain.map_err(|cause| match length_hint(figure).and_then(|seen| seen.doubtful_mark) {
            Some(_) => self.fault(Role::Quantity, cause),
            None => not_whole(),
        })?;
        let fine = parse_scaled(&plain, FINENESS).filter(|fine| is_counted && fine % FINENESS == 0);
        let whole = fine.and_then(|fine| u32::try_from(fine / FINENESS).ok());
        whole.filter(|&whole| whole <= limits::PIECES).map(Some).ok_or_else(not_whole)
    }

    /// None for an empty cell.
    pub fn yes_or_no(&self, role: Role) -> Result<Option<bool>, Fault> {
        let text = Some(self.text(role)).filter(|text| !text.is_empty());
        text.map(|text| {
            values::yes_or_no(text).ok_or_else(|| self.refuse(role, msg!("import-not-yes-or-no")))
        })
        .transpose()
    }
}
