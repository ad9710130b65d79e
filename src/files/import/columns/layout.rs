//! Finds a table's header, the role of each column, and how its numbers are written.

use super::choices::Choices;
use super::column::{Column, column_letters};
use super::header::{self, Header};
use super::heading::Heading;
use super::notation::{self, Notation};
use super::role::Role;
use super::sample::Sample;
use super::{assign, guess, lengths};
use crate::files::import::table::{Row, Shape, Table};
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::is_only;
use crate::files::lengths::excerpt;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use std::ops::Range;

const FREE_TEXT: [Role; 6] =
    [Role::Label, Role::Length, Role::Width, Role::Quantity, Role::Thickness, Role::Material];

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub columns: Vec<Column>,
    /// Positions among the table's rows. Titles are above it, and parts below. It may be empty.
    pub header: Range<usize>,
    pub notation: Notation,
    /// The length is a height.
    pub is_upright: bool,
    /// Length, width and thickness are a bounding box, in no sure order.
    pub is_box: bool,
    pub is_opencutlist: bool,
    /// The sizes and quantities that rest on a guess, until the user has said yes.
    pub guessed: Vec<usize>,
    /// What had to be guessed.
    pub notes: Vec<Message>,
    /// Why no row can be read until the user assigns the columns.
    pub fault: Option<Message>,
}

/// How many columns a header names, as a measure of how well a text was split.
pub fn named_columns(table: &Table) -> usize {
    match header::find(&table.rows) {
        Some(header) => {
            header.roles.iter().filter(|role| !matches!(role, Role::Ignored | Role::Field)).count()
        }
        None => header::find_incomplete(&table.rows).map_or(0, |_| 2),
    }
}

/// Whether a text is one that heads a column, and not a value in one.
pub fn is_known_heading(text: &str) -> bool {
    use Sense::*;
    let heading = Heading::new(text);
    let kinds = [
        Quantity,
        Amount,
        Name,
        Part,
        Description,
        Material,
        Sheet,
        Kind,
        Price,
        Foreign,
        Total,
        Size,
        Unit,
        Note,
        Number,
        Thickness,
        Length,
        Width,
    ];
    heading.unknown <= 1 && heading.has_any(&kinds) && !heading.has(Substance)
}

pub fn holds_list(table: &Table) -> bool {
    header::find(&table.rows).is_some_and(|header| table.rows[header.rows.end..].iter().any(Row::has_figures))
}

/// Messages nest, so a long list is cut short.
fn listed(items: impl Iterator<Item = Message>) -> Option<Message> {
    items.take(40).reduce(|first, next| msg!("import-and", first = first, next = next))
}

impl Layout {
    pub fn find(table: &Table, choices: &Choices, usual_unit: Unit) -> Layout {
        let found = if table.shape == Shape::FreeText { None } else { header::find(&table.rows) };
        let mut layout = match found {
            Some(header) => Layout::of_header(header, &table.rows),
            None => Layout::without_header(table),
        };
        layout.columns.resize(layout.columns.len().max(table.width()), Column::default());
        if let Some(roles) = choices
            .roles
            .as_ref()
            .filter(|roles| **roles != layout.roles() || layout.fault.is_some() || !layout.notes.is_empty())
        {
            let is_same =
                |role: Role| roles.iter().position(|&chosen| chosen == role) == layout.position(role);
            layout.is_box &= is_same(Role::Thickness);
            layout.assign(roles);
            layout.notes = Vec::new();
            layout.guessed = Vec::new();
            layout.fault = None;
        }
        layout.settle(&table.rows, choices, usual_unit);
        layout
    }

    /// The layout under a further header in row `index`, if that row is one.
    pub fn further(rows: &[Row], index: usize, choices: &Choices, notation: Notation) -> Option<Layout> {
        let mut layout = Layout::of_header(header::at(rows, index)?, rows);
        let unit = choices.unit.or(layout.unit_of_sides()).unwrap_or(notation.unit);
        layout.notation = Notation { unit, ..notation };
        Some(layout)
    }

    pub fn position(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    /// Whether it has lengths and no widths, as a list of bars has.
    pub fn is_of_lengths(&self) -> bool {
        let has = |role| self.position(role).is_some();
        has(Role::Length)
            && ![Role::Width, Role::Section, Role::Size, Role::FinishedWidth].into_iter().any(has)
    }

    /// Whether it has an X and a Y that are not its sizes.
    pub fn has_coordinates(&self) -> bool {
        self.coordinates().is_some()
    }

    /// The columns of that X and Y.
    pub fn coordinates(&self) -> Option<(usize, usize)> {
        let of = |axis: char| {
            self.columns
                .iter()
                .position(|column| !column.role.is_side() && Heading::new(&column.heading).letters == [axis])
        };
        of('x').zip(of('y'))
    }

    pub fn roles(&self) -> Vec<Role> {
        self.columns.iter().map(|column| column.role).collect()
    }

    /// Names the columns that hold something below the header, and are not read.
    pub fn unused_columns(&self, rows: &[Row]) -> Option<Message> {
        let sample = Sample::of(&rows[self.header.end..]);
        let is_unused = |&column: &usize| {
            matches!(self.columns[column].role, Role::Ignored | Role::Price)
                && sample.cells(column).next().is_some()
        };
        let names = (0..self.columns.len()).filter(is_unused).map(|column| self.column_name(column));
        listed(names).map(|columns| msg!("import-columns-unused", columns = columns))
    }

    /// `column B “Length”`
    pub fn column_name(&self, index: usize) -> Message {
        match excerpt(&self.columns[index].heading) {
            heading if heading.is_empty() => msg!("import-column", letter = column_letters(index)),
            heading => msg!("import-column-named", letter = column_letters(index), heading = heading),
        }
    }

    fn new(header: Range<usize>, headings: Vec<Heading>) -> Layout {
        let column =
            |heading: Heading| Column { heading: heading.text, role: Role::Ignored, unit: heading.unit };
        Layout {
            columns: headings.into_iter().map(column).collect(),
            header,
            notation: Notation { unit: Length::mm(1), decimal_mark: None, job_unit: Unit::Millimetre },
            is_upright: false,
            is_box: false,
            is_opencutlist: false,
            guessed: Vec::new(),
            notes: Vec::new(),
            fault: None,
        }
    }

    fn assign(&mut self, roles: &[Role]) {
        self.columns.resize(self.columns.len().max(roles.len()), Column::default());
        for (index, column) in self.columns.iter_mut().enumerate() {
            column.role = roles.get(index).copied().unwrap_or_default();
        }
    }

    fn note_guess(&mut self, column: usize) {
        let role = self.columns[column].role;
        self.guessed.extend((role.is_side() || role == Role::Quantity).then_some(column));
        self.notes.push(msg!(
            "import-column-guessed",
            column = self.column_name(column),
            role = role.title()
        ));
    }

    fn of_header(
        Header { rows: span, headings, roles, sides, guessed, is_opencutlist }: Header,
        rows: &[Row],
    ) -> Layout {
        let row = rows[span.end - 1].number;
        let mut layout = Layout {
            is_upright: sides.is_upright,
            is_box: sides.is_box,
            is_opencutlist,
            ..Layout::new(span, headings)
        };
        layout.assign(&roles);
        sides.guessed.into_iter().chain(guessed).for_each(|column| layout.note_guess(column));
        for (chosen, other, is_equal) in sides.rivals {
            layout.guessed.push(chosen);
            let chosen = layout.column_name(chosen);
            let other = layout.column_name(other);
            if is_equal {
                layout.fault.get_or_insert(msg!(
                    "import-rival-columns",
                    row = row,
                    first = chosen,
                    second = other
                ));
            } else {
                layout.notes.push(msg!("import-rival-passed-over", chosen = chosen, other = other));
            }
        }
        match layout.position(Role::Quantity) {
            None => layout.notes.push(msg!("import-no-quantity-column")),
            Some(index) if is_only(&layout.columns[index].heading, &[Sense::Number]) => {
                layout.notes.push(msg!("import-read-as-quantity", text = &layout.columns[index].heading));
            }
            Some(_) => {}
        }
        layout
    }

    fn without_header(table: &Table) -> Layout {
        let rows = &table.rows;
        if table.shape == Shape::FreeText {
            let mut layout = Layout::new(0..0, Vec::new());
            layout.assign(&FREE_TEXT);
            return layout;
        } else if let Some(index) = header::find_incomplete(rows) {
            let headings = header::headings(&rows[index]);
            let sample = Sample::of(&rows[index + 1..]);
            let (roles, guessed) = lengths::roles(&headings, sample)
                .unwrap_or_else(|| (assign::roles(&headings, &Default::default(), sample), Vec::new()));
            let mut layout = Layout::new(index..index + 1, headings);
            layout.assign(&roles);
            guessed.into_iter().for_each(|column| layout.note_guess(column));
            layout
                .notes
                .extend((!roles.contains(&Role::Quantity)).then(|| msg!("import-no-quantity-column")));
            return layout;
        }
        let (mut roles, rival) = guess::roles(table.width(), Sample::of(rows));
        let sides: Vec<usize> = (0..roles.len()).filter(|&column| roles[column].is_side()).collect();
        let is_part = |row: &Row| {
            sides.iter().any(|&side| row.cell(side).amount().is_some() || row.cell(side).is_pair())
        };
        let first = rows.iter().position(is_part).unwrap_or(0);
        // Unknown names still tell one program's lists from another's.
        let named = first
            .checked_sub(1)
            .filter(|&above| sides.iter().all(|&side| !rows[above].cell(side).is_blank()));
        let headings: Vec<Heading> = named.map(|above| header::headings(&rows[above])).unwrap_or_default();
        if headings.iter().filter(|heading| is_known_heading(&heading.text)).count() >= 2 {
            roles = guess::with_headings(&roles, &headings, Sample::of(&rows[first..]));
        }
        let mut layout = Layout::new(named.unwrap_or(first)..first, headings);
        layout.assign(&roles);
        let guesses = (0..roles.len())
            .filter(|&column| !matches!(roles[column], Role::Ignored | Role::Field))
            .map(|column| {
                msg!("import-column-as", letter = column_letters(column), role = roles[column].title())
            });
        if let Some((rival, &side)) = rival.zip(sides.last()) {
            let [first_name, second_name] = [side, rival].map(|column| layout.column_name(column));
            layout.fault = Some(msg!(
                "import-rival-columns",
                row = rows[first].number,
                first = first_name,
                second = second_name
            ));
        }
        layout.guessed = sides.iter().copied().filter(|&side| roles[side] != Role::Size).collect();
        layout.notes.extend(listed(guesses).map(|guesses| msg!("import-columns-guessed", guesses = guesses)));
        layout
    }

    /// Those below the header, up to the header of another table.
    fn own_rows<'r>(&self, rows: &'r [Row]) -> &'r [Row] {
        let body = &rows[self.header.end..];
        let is_other = |row: &Row| {
            row.is_all_text(3) && rows[self.header.clone()].iter().all(|own| own.cells != row.cells)
        };
        let first = body.iter().position(Row::has_figures).unwrap_or(0);
        &body[..body.iter().skip(first + 1).position(is_other).map_or(body.len(), |after| first + 1 + after)]
    }

    fn unit_of_sides(&self) -> Option<Length> {
        self.columns.iter().filter(|column| column.role.is_side()).find_map(|column| column.unit)
    }

    /// Finds unit and decimal mark, once the roles are final.
    fn settle(&mut self, rows: &[Row], choices: &Choices, usual_unit: Unit) {
        if choices.unit.is_some() {
            self.columns
                .iter_mut()
                .filter(|column| column.role.is_side())
                .for_each(|column| column.unit = None);
        }
        let titles = &rows[..rows.iter().position(Row::has_figures).unwrap_or(0).max(self.header.start)];
        let stated = choices.unit.or(self.unit_of_sides()).or_else(|| notation::unit_in_titles(titles));
        let (notation, note) = Notation::find(&self.columns, self.own_rows(rows), stated, usual_unit);
        self.notation = Notation { decimal_mark: choices.decimal_mark.or(notation.decimal_mark), ..notation };
        self.notes.extend(note);
        let has = |role| self.position(role).is_some();
        if self.is_of_lengths() {
            self.notes.push(msg!("import-no-widths"));
        } else if !(has(Role::Size) || has(Role::Length) && (has(Role::Width) || has(Role::Section))) {
            self.guessed.clear();
            let header = rows[self.header.clone()].last();
            self.notes.clear();
            self.fault = Some(match header {
                Some(row) => msg!("import-header-incomplete", row = row.number, text = excerpt(&row.text())),
                None => msg!("import-no-sizes"),
            });
        }
    }
}
