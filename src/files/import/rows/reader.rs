//! Walks down a table, and decides what each row is.

use super::bars;
use super::cells::{Cells, Fault};
use super::non_parts;
use super::part::{self, PartReader};
use super::reading::{Reading, RowStatus};
use super::tables::{self, Holds, Section};
use crate::files::import::columns::Choices;
use crate::files::import::columns::{Layout, Role};
use crate::files::import::options::Defaults;
use crate::files::import::table::{Notes, Remark, Row, Shape, Table};
use crate::files::import::values::Kind;
use crate::files::lengths::excerpt;
use crate::model::details::{FieldDefinition, FieldKind, FieldScope};
use crate::model::job::{Job, LeftOut, Part, Stock};
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::validate::check_stock;
use std::collections::HashMap;

impl Reading {
    pub fn new(table: &Table, choices: &Choices, defaults: &Defaults) -> Reading {
        let mut layout = Layout::find(table, choices, defaults.unit);
        let mut notes = Notes::default();
        layout.fault = layout.fault.or_else(|| table.rows.iter().try_for_each(|row| notes.count(row)).err());
        Reader::read(table, layout, choices, defaults)
    }
}

pub(super) struct Reader<'t> {
    table: &'t Table,
    parts: PartReader<'t>,
    /// Solid wood is only told from sheet goods in a list that also has sheet parts.
    has_sheet_rows: bool,
    /// Where some rows are called parts, a whole board is stock.
    has_part_rows: bool,
    /// What the last heading said that the rows below it are.
    kind_of_section: Option<Kind>,
    stock: Vec<Stock>,
    /// The first row with figures below each header, by the header's end.
    first_parts: HashMap<usize, Option<&'t Row>>,
    job: Job,
}

impl<'t> Reader<'t> {
    fn read(table: &'t Table, layout: Layout, choices: &Choices, defaults: &'t Defaults) -> Reading {
        let mut reader = Reader::new(table, &layout, defaults);
        let mut statuses = reader.titles(&layout);
        statuses.resize(layout.header.end, RowStatus::Header);
        if layout.fault.is_none() {
            reader.body(&layout, choices, &mut statuses);
        }
        statuses.resize(table.rows.len(), RowStatus::Header);
        let mut left_out = Vec::new();
        let mut faults = Vec::new();
        for (row, status) in table.rows.iter().zip(&statuses) {
            match status {
                RowStatus::LeftOut(reason) => left_out.push(msg!(
                    "import-left-out",
                    row = row.number,
                    text = excerpt(&row.text()),
                    reason = reason.clone()
                )),
                RowStatus::Wrong(fault) => {
                    faults.push(fault.cause.clone().at(msg!("import-row", row = row.number)))
                }
                RowStatus::Header | RowStatus::Part(_) | RowStatus::OtherTable(_) => {}
            }
        }
        reader.job.details.bands = reader.parts.bands.list;
        Reading {
            layout,
            statuses,
            job: reader.job,
            stock: reader.stock,
            notes: reader.parts.notes,
            left_out,
            faults,
        }
    }

    fn new(table: &'t Table, layout: &Layout, defaults: &'t Defaults) -> Reader<'t> {
        let body = || table.rows[layout.header.end..].iter().map(|row| Cells { layout, row });
        Reader {
            table,
            parts: PartReader::new(table, layout, defaults),
            has_sheet_rows: body().any(|cells| non_parts::names_sheet_goods(&cells)),
            has_part_rows: body().any(|cells| non_parts::is_called_part(&cells)),
            kind_of_section: None,
            stock: Vec::new(),
            first_parts: HashMap::new(),
            job: Job { unit: layout.notation.job_unit, ..Job::default() },
        }
    }

    fn titles(&mut self, layout: &Layout) -> Vec<RowStatus> {
        let (titles, rest) = self.table.rows.split_at(layout.header.start);
        // The last title is a material's heading if there are more of those below.
        let is_grouped = || rest.iter().any(|row| non_parts::named_material(row).is_some());
        let mut status = |(index, row): (usize, &Row)| {
            let named = || {
                (index + 1 == titles.len() && is_grouped()).then(|| non_parts::named_material(row)).flatten()
            };
            let material = non_parts::stated_material(row).or_else(named);
            RowStatus::LeftOut(
                self.take_material(material, layout).unwrap_or_else(|| msg!("import-is-title")),
            )
        };
        titles.iter().enumerate().map(&mut status).collect()
    }

    fn take_material(&mut self, material: Option<String>, layout: &Layout) -> Option<Message> {
        let has_own = layout.position(Role::Material).is_some() && self.table.shape != Shape::FreeText;
        self.parts.heading_material = material.filter(|_| !has_own)?;
        Some(msg!("import-is-material", material = excerpt(&self.parts.heading_material)))
    }

    fn body(&mut self, first: &Layout, choices: &Choices, statuses: &mut Vec<RowStatus>) {
        let rows = &self.table.rows;
        for section in tables::find(self.table, first, choices) {
            let Section { layout, header, end, holds } = &section;
            if let Holds::Other(reason) = holds {
                let name = excerpt(&section.title(rows).unwrap_or(&rows[header.start]).text());
                let [first, last] = [header.start, end - 1].map(|index| rows[index].number);
                self.parts.notes.push(msg!(
                    "import-table-passed-over",
                    first = first,
                    last = last,
                    name = name,
                    reason = reason.clone()
                ));
                statuses.resize(*end, RowStatus::OtherTable(reason.clone()));
                continue;
            }
            if layout.columns != first.columns && *holds == Holds::Parts {
                let notes = layout.notes.iter().filter(|note| note.id == "import-column-guessed");
                notes.for_each(|note| self.parts.note(&rows[header.start], note.clone()));
            }
            self.kind_of_section = section
                .title(rows)
                .and_then(non_parts::kind_of_section)
                .filter(|_| !self.job.parts.is_empty());
            let fault = layout.fault.clone().filter(|_| *holds == Holds::Parts);
            statuses
                .resize(header.end, fault.map_or(RowStatus::Header, |fault| RowStatus::Wrong(fault.into())));
            for row in &rows[header.end..*end] {
                let cells = &Cells { layout, row };
                statuses.push(match holds {
                    Holds::Stock if row.has_figures() => self.take_stock(cells),
                    _ => self.status(cells).unwrap_or_else(RowStatus::Wrong),
                });
            }
        }
    }

    fn take_stock(&mut self, cells: &Cells<'_>) -> RowStatus {
        if let Ok(Some(size)) = cells.size([Role::Length, Role::Width, Role::Size]) {
            let name = cells.all(Role::Material).collect::<Vec<&str>>().join(" ");
            let material = Material { name, thickness: cells.thickness().unwrap_or_default() };
            let quantity = cells.quantity().ok().flatten();
            let stock = Stock { material, quantity, ..Stock::sheet(size) };
            self.stock.extend(check_stock(&stock).is_ok().then_some(stock));
        }
        RowStatus::LeftOut(msg!("import-is-stock"))
    }

    fn kind(&self, cells: &Cells<'_>) -> Option<Kind> {
        let kind = match non_parts::kind(cells) {
            Some(Kind::Sheet) if self.has_part_rows && non_parts::is_sheet_sized(cells) => Some(Kind::Stock),
            Some(Kind::Lumber) if !self.has_sheet_rows => None,
            Some(Kind::Bar) if !self.has_sheet_rows && self.parts.defaults.lacks_bars => None,
            None if self.has_sheet_rows => non_parts::kind_by_looks(cells).or(self.kind_of_section),
            kind => kind.or(self.kind_of_section),
        };
        // A row without a width is not timber with a section to find.
        kind.filter(|kind| !(kind.is_timber() && (cells.is_bar() || cells.has_blank_width())))
    }

    /// The row as a part that is cut from bars, if it is timber that can be.
    fn as_bar(&mut self, cells: &Cells<'_>, kind: Option<Kind>) -> Result<Option<Part>, Fault> {
        if !kind.is_some_and(Kind::is_timber) || self.parts.defaults.lacks_bars {
            return Ok(None);
        }
        Ok(bars::of_timber(&self.parts.part(cells, 1)?, self.job.unit))
    }

    fn status(&mut self, cells: &Cells<'_>) -> Result<RowStatus, Fault> {
        let kind = self.kind(cells);
        match &cells.row.remark {
            Some(Remark::Hidden) if non_parts::has_size(cells) => {
                self.set_aside(cells, kind);
                return Ok(RowStatus::LeftOut(msg!("import-is-hidden")));
            }
            Some(Remark::Hidden) => return Ok(RowStatus::LeftOut(msg!("import-is-hidden"))),
            Some(Remark::Entry) => {}
            _ if non_parts::is_total(cells) => return Ok(RowStatus::LeftOut(msg!("import-is-total"))),
            Some(Remark::Fault(cause)) => return Err(cause.clone().into()),
            Some(Remark::Doubt(note)) => self.parts.note(cells.row, note.clone()),
            None => {}
        }
        if cells.row.filled().count() == 1 && non_parts::is_heading(cells) {
            self.kind_of_section =
                non_parts::kind_of_section(cells.row).filter(|_| !self.job.parts.is_empty());
            return Ok(RowStatus::LeftOut(self.heading(cells)));
        } else if kind == Some(Kind::Stock) {
            return Ok(self.take_stock(cells));
        } else if let Some(reason) = kind.filter(|kind| !kind.is_timber()).and_then(Kind::reason) {
            return Ok(RowStatus::LeftOut(reason));
        } else if non_parts::is_heading(cells) {
            return Ok(RowStatus::LeftOut(self.heading(cells)));
        } else if non_parts::is_assembly(cells) {
            return Ok(RowStatus::LeftOut(msg!("import-is-assembly")));
        }
        cells.check_flaws()?;
        let is_off =
            !self.parts.switch(cells, Role::Enabled)? || cells.yes_or_no(Role::Disabled)? == Some(true);
        if is_off {
            self.set_aside(cells, kind);
            return Ok(RowStatus::LeftOut(msg!("import-is-disabled")));
        }
        let bar = self.as_bar(cells, kind)?;
        if let Some(reason) = kind.and_then(Kind::reason).filter(|_| bar.is_none()) {
            self.set_aside(cells, None);
            return Ok(RowStatus::LeftOut(reason));
        }
        self.check_width(cells)?;
        let quantity = self.parts.quantity(cells)?;
        if quantity == 0 {
            return Ok(RowStatus::LeftOut(msg!("import-is-zero")));
        }
        if let Some(text) = cells.all(Role::Kind).next().filter(|_| {
            kind.is_none()
                && (self.has_sheet_rows || cells.layout.is_opencutlist)
                && !non_parts::is_called_part(cells)
                && non_parts::has_both_sides(cells)
        }) {
            self.parts.note(cells.row, msg!("import-kind-unknown", text = excerpt(text)));
        }
        let part = match bar {
            Some(bar) => {
                self.parts.note_once(msg!("import-timber-is-bars"));
                Part { quantity, ..bar }
            }
            None => self.parts.part(cells, quantity)?,
        };
        self.define_fields(cells);
        self.job.parts.push(part);
        Ok(RowStatus::Part(self.job.parts.len() - 1))
    }

    fn heading(&mut self, cells: &Cells<'_>) -> Message {
        let material = non_parts::stated_material(cells.row).or_else(|| non_parts::named_material(cells.row));
        self.take_material(material, cells.layout).unwrap_or_else(|| match cells.quantity() {
            Ok(Some(quantity @ 2..)) => msg!("import-is-counted-heading", quantity = quantity),
            _ => msg!("import-is-heading"),
        })
    }

    /// Keeps a row that is not to be cut in the order, where the user can switch it on.
    fn set_aside(&mut self, cells: &Cells<'_>, kind: Option<Kind>) {
        let quantity = cells.quantity().ok().flatten().unwrap_or(1).max(1);
        if let Ok(part) = self.parts.part(cells, quantity) {
            let part = bars::of_timber(&part, self.job.unit)
                .filter(|_| kind.is_some_and(Kind::is_timber))
                .unwrap_or(part);
            self.define_fields(cells);
            let row = self.job.parts.len() + self.job.details.left_out.len();
            self.job.details.left_out.push(LeftOut { row, part });
        }
    }

    /// A decimal comma between commas moves every later cell to the right.
    fn check_width(&mut self, cells: &Cells<'_>) -> Result<(), Fault> {
        let rows = &self.table.rows;
        let below = cells.layout.header.end;
        let first_part = *self
            .first_parts
            .entry(below)
            .or_insert_with(|| rows[below..].iter().find(|row| row.has_figures()));
        let Some(header) = rows[cells.layout.header.clone()].last().or(first_part) else { return Ok(()) };
        let width = header.cells.len();
        let own = &cells.row.cells;
        let is_shifted = own.iter().skip(width).any(|cell| !cell.is_blank())
            || own.len() > width && first_part.is_some_and(|first| first.cells.len() == width);
        if is_shifted && self.table.shape == Shape::Separated(',') {
            let text = own.iter().map(|cell| cell.text.as_str()).collect::<Vec<&str>>().join(",");
            return Err(msg!(
                "import-too-many-commas",
                text = excerpt(&text),
                cells = own.len(),
                columns = width
            )
            .into());
        }
        Ok(())
    }

    fn define_fields(&mut self, cells: &Cells<'_>) {
        let definitions = &mut self.job.details.field_definitions;
        let columns = cells.layout.columns.iter().enumerate();
        for (index, _) in columns
            .filter(|(index, column)| column.role == Role::Field && !cells.row.cell(*index).text.is_empty())
        {
            let name = part::field_name(cells, index);
            if definitions.iter().all(|known| known.name != name) {
                definitions.push(FieldDefinition {
                    name,
                    scope: FieldScope::Part,
                    kind: FieldKind::Text,
                    choices: Vec::new(),
                });
            }
        }
    }
}
