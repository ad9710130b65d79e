//! Walks down a table, and decides what each row is.

use super::cells::{Cells, Fault};
use super::non_parts;
use super::part::{self, PartReader};
use super::reading::{Reading, RowStatus};
use crate::files::import::columns::Choices;
use crate::files::import::columns::{Layout, Role};
use crate::files::import::options::Defaults;
use crate::files::import::table::{Notes, Remark, Row, Shape, Table};
use crate::files::import::values::{self, Kind};
use crate::files::lengths::excerpt;
use crate::model::details::{FieldDefinition, FieldKind, FieldScope};
use crate::model::job::{Job, LeftOut};
use crate::model::limits;
use crate::model::message::{Message, msg};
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
    /// Solid wood is only set aside in a list that also has sheet parts.
    has_sheet_rows: bool,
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
                RowStatus::Header | RowStatus::Part(_) => {}
            }
        }
        reader.job.details.bands = reader.parts.bands.list;
        Reading { layout, statuses, job: reader.job, notes: reader.parts.notes, left_out, faults }
    }

    fn new(table: &'t Table, layout: &Layout, defaults: &'t Defaults) -> Reader<'t> {
        let body = || table.rows[layout.header.end..].iter().map(|row| Cells { layout, row });
        Reader {
            table,
            parts: PartReader::new(table, layout, defaults),
            has_sheet_rows: body()
                .any(|cells| cells.all(Role::Kind).any(|text| values::kind(text) == Some(Kind::Sheet))),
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

    /// A list may go on under further headers, with other columns or with the stock.
    fn body(&mut self, first: &Layout, choices: &Choices, statuses: &mut Vec<RowStatus>) {
        let rows = &self.table.rows;
        let shape = self.table.shape;
        let mut headers_left = if shape == Shape::FreeText { 0 } else { limits::LIST_HEADERS };
        let mut further = |index: usize| {
            let row = &rows[index];
            let may_be = headers_left > 0 && !row.has_figures() && row.filled().count() > 1;
            let layout = may_be.then(|| Layout::further(rows, index, choices, first.notation)).flatten();
            layout.inspect(|_| headers_left -= 1)
        };
        let follows_stock_title = |start: usize| start > 0 && non_parts::announces_stock(&rows[start - 1]);
        let mut layout = first.clone();
        let mut is_stock = follows_stock_title(first.header.start)
            && (first.header.end..rows.len()).any(|index| further(index).is_some());
        while let Some(row) = rows.get(statuses.len()) {
            let index = statuses.len();
            let is_repeat = rows[first.header.clone()].iter().any(|header| header.cells == row.cells);
            if is_repeat {
                layout = first.clone();
                is_stock = follows_stock_title(index);
                statuses.push(RowStatus::Header);
            } else if let Some(next) = further(index) {
                let status =
                    next.fault.clone().map_or(RowStatus::Header, |fault| RowStatus::Wrong(fault.into()));
                statuses.resize(next.header.end, status);
                layout = next;
                is_stock = follows_stock_title(index);
            } else if is_stock && row.has_figures() {
                statuses.push(RowStatus::LeftOut(msg!("import-is-stock")));
            } else {
                statuses.push(self.status(&Cells { layout: &layout, row }).unwrap_or_else(RowStatus::Wrong));
            }
        }
    }

    fn status(&mut self, cells: &Cells<'_>) -> Result<RowStatus, Fault> {
        let kind = non_parts::kind(cells).filter(|&kind| kind != Kind::Lumber || self.has_sheet_rows);
        match &cells.row.remark {
            Some(Remark::Entry) => {}
            _ if non_parts::is_total(cells) => return Ok(RowStatus::LeftOut(msg!("import-is-total"))),
            Some(Remark::Fault(cause)) => return Err(cause.clone().into()),
            Some(Remark::Doubt(note)) => self.parts.note(cells.row, note.clone()),
            None => {}
        }
        if let Some(reason) = kind.filter(|&kind| kind != Kind::Lumber).and_then(Kind::reason) {
            return Ok(RowStatus::LeftOut(reason));
        } else if non_parts::is_heading(cells) {
            return Ok(RowStatus::LeftOut(self.heading(cells)));
        }
        let is_off =
            !self.parts.switch(cells, Role::Enabled)? || cells.yes_or_no(Role::Disabled)? == Some(true);
        if let Some(reason) = is_off.then(|| msg!("import-is-disabled")).or(kind.and_then(Kind::reason)) {
            self.set_aside(cells);
            return Ok(RowStatus::LeftOut(reason));
        }
        self.check_width(cells)?;
        let quantity = self.parts.quantity(cells)?;
        if quantity == 0 {
            return Ok(RowStatus::LeftOut(msg!("import-is-zero")));
        }
        if let Some(text) = cells.all(Role::Kind).next().filter(|_| kind.is_none() && self.has_sheet_rows) {
            self.parts.note(cells.row, msg!("import-kind-unknown", text = excerpt(text)));
        }
        let part = self.parts.part(cells, quantity)?;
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
    fn set_aside(&mut self, cells: &Cells<'_>) {
        let quantity = cells.quantity().ok().flatten().unwrap_or(1).max(1);
        if let Ok(part) = self.parts.part(cells, quantity) {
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
