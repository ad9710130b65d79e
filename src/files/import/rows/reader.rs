//! Walks down a table, and decides what each row is.

use super::banding::Bands;
use super::cells::{Cells, Fault};
use super::values::{self, Kind};
use super::{Fate, Reading, part, passing};
use crate::files::import::columns::{Layout, Role};
use crate::files::import::source::{Remark, Row, Shape, Table};
use crate::files::import::{Choices, Defaults};
use crate::files::lengths::excerpt;
use crate::model::details::{FieldDefinition, FieldKind, FieldScope, LeftOut};
use crate::model::job::Job;
use crate::model::limits;
use crate::model::message::{Message, msg};
use std::collections::{HashMap, HashSet};

pub(super) struct Reader<'t> {
    pub table: &'t Table,
    pub defaults: &'t Defaults,
    pub bands: Bands,
    /// The material that the last heading named, for rows without their own.
    pub heading_material: String,
    /// Columns of yes or no in which yes is a tick.
    pub ticked: Vec<Role>,
    /// Solid wood is only set aside in a list that also has sheet parts.
    has_sheet_rows: bool,
    /// The first row with figures below each header, by the header's end.
    first_parts: HashMap<usize, Option<&'t Row>>,
    job: Job,
    notes: Vec<Message>,
    told: HashSet<&'static str>,
}

impl<'t> Reader<'t> {
    pub fn read(table: &'t Table, layout: Layout, choices: &Choices, defaults: &'t Defaults) -> Reading {
        let mut reader = Reader::new(table, &layout, defaults);
        let mut fates = reader.titles(&layout);
        fates.resize(layout.header.end, Fate::Header);
        if layout.fault.is_none() {
            reader.body(&layout, choices, &mut fates);
        }
        fates.resize(table.rows.len(), Fate::Header);
        let (mut left_out, mut faults) = (Vec::new(), Vec::new());
        for (row, fate) in table.rows.iter().zip(&fates) {
            match fate {
                Fate::LeftOut(reason) => left_out.push(msg!(
                    "import-left-out",
                    row = row.number,
                    text = excerpt(&row.text()),
                    reason = reason.clone()
                )),
                Fate::Wrong(fault) => {
                    faults.push(fault.cause.clone().at(msg!("import-row", row = row.number)))
                }
                Fate::Header | Fate::Part(_) => {}
            }
        }
        reader.job.details.bands = reader.bands.list;
        Reading { layout, fates, job: reader.job, notes: reader.notes, left_out, faults }
    }

    fn new(table: &'t Table, layout: &Layout, defaults: &'t Defaults) -> Reader<'t> {
        let body = || table.rows[layout.header.end..].iter().map(|row| Cells { layout, row });
        let is_ticked = |role: &Role| body().any(|cells| values::is_tick(cells.text(*role)));
        Reader {
            table,
            defaults,
            bands: Bands::default(),
            heading_material: String::new(),
            ticked: [Role::Rotate, Role::Enabled].into_iter().filter(is_ticked).collect(),
            has_sheet_rows: body()
                .any(|cells| cells.all(Role::Kind).any(|text| values::kind(text) == Some(Kind::Sheet))),
            first_parts: HashMap::new(),
            job: Job { unit: layout.notation.job_unit, ..Job::default() },
            notes: layout.notes.clone(),
            told: HashSet::new(),
        }
    }

    pub fn note(&mut self, row: &Row, note: Message) {
        self.notes.push(note.at(msg!("import-row", row = row.number)));
    }

    pub fn note_once(&mut self, note: Message) {
        if self.told.insert(note.id) {
            self.notes.push(note);
        }
    }

    fn titles(&mut self, layout: &Layout) -> Vec<Fate> {
        let (titles, rest) = self.table.rows.split_at(layout.header.start);
        // The last title is a material's heading if there are more of those below.
        let is_grouped = || rest.iter().any(|row| passing::named_material(row).is_some());
        let mut fate = |(index, row): (usize, &Row)| {
            let named = || {
                (index + 1 == titles.len() && is_grouped()).then(|| passing::named_material(row)).flatten()
            };
            let material = passing::stated_material(row).or_else(named);
            Fate::LeftOut(self.take_material(material, layout).unwrap_or_else(|| msg!("import-is-title")))
        };
        titles.iter().enumerate().map(&mut fate).collect()
    }

    fn take_material(&mut self, material: Option<String>, layout: &Layout) -> Option<Message> {
        let has_own = layout.position(Role::Material).is_some() && self.table.shape != Shape::FreeText;
        self.heading_material = material.filter(|_| !has_own)?;
        Some(msg!("import-is-material", material = excerpt(&self.heading_material)))
    }

    /// A list may go on under further headers, with other columns or with the stock.
    fn body(&mut self, first: &Layout, choices: &Choices, fates: &mut Vec<Fate>) {
        let (rows, shape) = (&self.table.rows, self.table.shape);
        let mut headers_left = if shape == Shape::FreeText { 0 } else { limits::LIST_HEADERS };
        let mut further = |index: usize| {
            let row = &rows[index];
            let may_be = headers_left > 0 && !row.has_figures() && row.filled().count() > 1;
            let layout = may_be.then(|| Layout::further(rows, index, choices, first.notation)).flatten();
            layout.inspect(|_| headers_left -= 1)
        };
        let follows_stock_title = |start: usize| start > 0 && passing::announces_stock(&rows[start - 1]);
        let mut layout = first.clone();
        let mut is_stock = follows_stock_title(first.header.start)
            && (first.header.end..rows.len()).any(|index| further(index).is_some());
        while let Some(row) = rows.get(fates.len()) {
            let index = fates.len();
            let is_repeat = rows[first.header.clone()].iter().any(|header| header.cells == row.cells);
            if is_repeat {
                (layout, is_stock) = (first.clone(), follows_stock_title(index));
                fates.push(Fate::Header);
            } else if let Some(next) = further(index) {
                let fate = next.fault.clone().map_or(Fate::Header, |fault| Fate::Wrong(fault.into()));
                fates.resize(next.header.end, fate);
                (layout, is_stock) = (next, follows_stock_title(index));
            } else if is_stock && row.has_figures() {
                fates.push(Fate::LeftOut(msg!("import-is-stock")));
            } else {
                fates.push(self.fate(&Cells { layout: &layout, row }).unwrap_or_else(Fate::Wrong));
            }
        }
    }

    fn fate(&mut self, cells: &Cells<'_>) -> Result<Fate, Fault> {
        let kind = passing::kind(cells).filter(|&kind| kind != Kind::Lumber || self.has_sheet_rows);
        match &cells.row.remark {
            Some(Remark::Entry) => {}
            _ if passing::is_total(cells) => return Ok(Fate::LeftOut(msg!("import-is-total"))),
            Some(Remark::Fault(cause)) => return Err(cause.clone().into()),
            Some(Remark::Doubt(note)) => self.note(cells.row, note.clone()),
            None => {}
        }
        if let Some(reason) = kind.filter(|&kind| kind != Kind::Lumber).and_then(Kind::reason) {
            return Ok(Fate::LeftOut(reason));
        } else if passing::is_heading(cells) {
            return Ok(Fate::LeftOut(self.heading(cells)));
        }
        let is_off = !self.switch(cells, Role::Enabled)? || cells.yes_or_no(Role::Disabled)? == Some(true);
        if let Some(reason) = is_off.then(|| msg!("import-is-disabled")).or(kind.and_then(Kind::reason)) {
            self.set_aside(cells);
            return Ok(Fate::LeftOut(reason));
        }
        self.check_width(cells)?;
        let quantity = self.quantity(cells)?;
        if quantity == 0 {
            return Ok(Fate::LeftOut(msg!("import-is-zero")));
        }
        if let Some(text) = cells.all(Role::Kind).next().filter(|_| kind.is_none() && self.has_sheet_rows) {
            self.note(cells.row, msg!("import-kind-unknown", text = excerpt(text)));
        }
        let part = self.part(cells, quantity)?;
        self.define_fields(cells);
        self.job.parts.push(part);
        Ok(Fate::Part(self.job.parts.len() - 1))
    }

    fn heading(&mut self, cells: &Cells<'_>) -> Message {
        let material = passing::stated_material(cells.row).or_else(|| passing::named_material(cells.row));
        self.take_material(material, cells.layout).unwrap_or_else(|| match cells.quantity() {
            Ok(Some(quantity @ 2..)) => msg!("import-is-counted-heading", quantity = quantity),
            _ => msg!("import-is-heading"),
        })
    }

    /// Keeps a row that is not to be cut in the order, where the user can switch it on.
    fn set_aside(&mut self, cells: &Cells<'_>) {
        let quantity = cells.quantity().ok().flatten().unwrap_or(1).max(1);
        if let Ok(part) = self.part(cells, quantity) {
            self.define_fields(cells);
            let row = self.job.parts.len() + self.job.details.left_out.len();
            self.job.details.left_out.push(LeftOut { row, part });
        }
    }

    /// A decimal comma between commas moves every later cell to the right.
    fn check_width(&mut self, cells: &Cells<'_>) -> Result<(), Fault> {
        let (rows, below) = (&self.table.rows, cells.layout.header.end);
        let first_part = *self
            .first_parts
            .entry(below)
            .or_insert_with(|| rows[below..].iter().find(|row| row.has_figures()));
        let Some(header) = rows[cells.layout.header.clone()].last().or(first_part) else { return Ok(()) };
        let (width, own) = (header.cells.len(), &cells.row.cells);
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
