//! The looks of an OpenDocument spreadsheet, which holds each number's text as it is shown.

use super::sheet::{Looks, NumberLook};
use super::xlsx::attribute;
use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use std::collections::HashMap;
use std::io::{BufReader, Cursor};
use std::ops::Range;
use zip::ZipArchive;

/// Where the reading stands. A row or a cell may stand for several.
#[derive(Default)]
struct Walk {
    sheets: Vec<(String, Looks)>,
    rows: Range<usize>,
    columns: Range<usize>,
    /// The text so far of a cell that holds a number.
    shown: Option<String>,
}

impl Walk {
    fn cells(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let columns = self.columns.clone();
        self.rows.clone().flat_map(move |row| columns.clone().map(move |column| (row, column)))
    }

    fn enter(&mut self, tag: &BytesStart<'_>) -> Option<()> {
        let count =
            |name: &str| attribute(tag, name).and_then(|count| count.parse::<usize>().ok()).unwrap_or(1);
        match tag.name().as_ref() {
            "table:table" => {
                self.sheets.push((attribute(tag, "name")?, Looks::default()));
                self.rows = 0..0;
            }
            "table:table-row" => {
                self.rows = self.rows.end..self.rows.end.saturating_add(count("number-rows-repeated"));
                self.columns = 0..0;
                if attribute(tag, "visibility").is_some_and(|visibility| visibility != "visible") {
                    self.sheets.last_mut()?.1.hidden_rows.push(self.rows.clone());
                }
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns =
                    self.columns.end..self.columns.end.saturating_add(count("number-columns-repeated"));
                let kind = attribute(tag, "value-type");
                self.shown = (kind.as_deref() == Some("float")).then(String::new);
                let cells = self.cells();
                let looks = &mut self.sheets.last_mut()?.1;
                if let Some(formula) = attribute(tag, "formula").filter(|_| kind.is_none()) {
                    let formula = formula.split_once('=').map_or("", |(_, formula)| formula);
                    looks
                        .bare_formulas
                        .extend(cells.map(|(row, column)| (row, column, formula.chars().take(40).collect())));
                }
                let [top, left, spanned] =
                    [self.rows.start, self.columns.start, count("number-rows-spanned")].map(u32::try_from);
                let start = (top.ok()?, left.ok()?);
                let below = spanned.ok()?.checked_sub(1)?;
                looks.merged.extend(
                    (below > 0).then(|| Dimensions::new(start, (start.0.saturating_add(below), start.1))),
                );
            }
            _ => {}
        }
        Some(())
    }

    fn end_text(&mut self) -> Option<()> {
        let look = NumberLook::of_shown(&self.shown.take()?)?;
        let cells = self.cells();
        self.sheets.last_mut()?.1.numbers.extend(cells.map(|cell| (cell, look.clone())));
        Some(())
    }
}

/// By the worksheet's name. The archive's repeats must have been checked.
pub fn read(bytes: &[u8]) -> Option<HashMap<String, Looks>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive.by_name("content.xml").ok()?));
    let mut buffer = Vec::new();
    let mut walk = Walk::default();
    loop {
        match (reader.read_event_into(&mut buffer).ok()?, &mut walk.shown) {
            (Event::Start(tag) | Event::Empty(tag), _) => _ = walk.enter(&tag),
            (Event::Text(text), Some(shown)) => shown.push_str(text.trim()),
            (Event::GeneralRef(name), Some(shown)) if *name == *"quot" => shown.push('"'),
            (Event::End(tag), _) if tag.name().as_ref() == "office:annotation" => {
                walk.shown.iter_mut().for_each(String::clear)
            }
            (Event::End(tag), _) if tag.name().as_ref() == "table:table-cell" => _ = walk.end_text(),
            (Event::Eof, _) => return Some(walk.sheets.into_iter().collect()),
            _ => {}
        }
        buffer.clear();
    }
}
