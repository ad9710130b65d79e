//! Refuses a small workbook that would unpack into a huge one.

use crate::files::import::table::Budget;
use crate::model::limits;
use crate::model::message::{Message, msg};
use quick_xml::events::{BytesStart, Event};
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// Sizes are measured, because those that an archive states may be false.
pub fn check_archive(bytes: &[u8]) -> Result<(), Message> {
    let damaged = |_| msg!("import-damaged-workbook");
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut budget = Budget::default();
    let mut content = Vec::new();
    let open_document = archive.index_for_name("content.xml");
    for index in 0..archive.len() {
        content.clear();
        let mut entry = archive.by_index(index).map_err(damaged)?.take(limits::UNPACKED_BYTES + 1);
        entry.read_to_end(&mut content).map_err(|_| msg!("import-damaged-workbook"))?;
        budget.spend(0, 0, content.len())?;
        if open_document == Some(index) {
            check_repeats(&content)?;
        }
    }
    Ok(())
}

/// OpenDocument repeats rows and cells by a count, and is read into a full grid.
fn check_repeats(content: &[u8]) -> Result<(), Message> {
    let mut reader = quick_xml::Reader::from_reader(content);
    let mut budget = Budget::default();
    let mut grid = Grid::default();
    loop {
        match reader.read_event().map_err(|_| msg!("import-damaged-workbook"))? {
            Event::Start(tag) | Event::Empty(tag) => grid.enter(&tag, &mut budget)?,
            Event::Text(text) => budget.spend(0, 0, grid.copies().saturating_mul(text.len()))?,
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Grid {
    rows: usize,
    columns: usize,
    row_repeats: usize,
    cell_repeats: usize,
    /// The most columns that a row with a value has had, and the cells paid for.
    widest: usize,
    paid: usize,
}

impl Grid {
    fn copies(&self) -> usize {
        self.row_repeats.saturating_mul(self.cell_repeats)
    }

    fn enter(&mut self, tag: &BytesStart<'_>, budget: &mut Budget) -> Result<(), Message> {
        let attribute = |name: &str| tag.try_get_attribute(name).ok().flatten();
        let repeats =
            |name: &str| attribute(name).and_then(|count| count.value.parse().ok()).unwrap_or(1_usize);
        match tag.name().as_ref() {
            "table:table" => *self = Grid::default(),
            "table:table-row" => {
                self.row_repeats = repeats("table:number-rows-repeated");
                self.columns = 0;
                self.rows = self.rows.saturating_add(self.row_repeats);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.cell_repeats = repeats("table:number-columns-repeated");
                self.columns = self.columns.saturating_add(self.cell_repeats);
                if ["office:value-type", "office:value", "table:formula"]
                    .into_iter()
                    .any(|name| attribute(name).is_some())
                {
                    self.widest = self.widest.max(self.columns);
                    let cells = self.rows.saturating_mul(self.widest);
                    budget.spend(0, cells - std::mem::replace(&mut self.paid, cells), 0)?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}
