//! Cell ranges as the tab-separated text that spreadsheets exchange.

use super::table::{Place, Table};
use super::{Grid, GridEvent};
use egui::{Context, Id};

/// What a spreadsheet would take for the start of a formula.
const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

pub fn to_text(rows: impl Iterator<Item = Vec<String>>) -> String {
    let cell = |text: String| {
        let text = if text.starts_with(FORMULA_SIGNS) { format!("'{text}") } else { text };
        let needs_quotes = text.contains(['\t', '\n', '\r']) || text.starts_with('"');
        if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
    };
    let lines = rows.map(|row| row.into_iter().map(cell).collect::<Vec<String>>().join("\t"));
    lines.collect::<Vec<String>>().join("\n")
}

pub fn from_text(text: &str) -> Vec<Vec<String>> {
    // The reader would pass over an empty line, and so shift the cells below it.
    let text: String =
        text.lines().flat_map(|line| [if line.is_empty() { " " } else { line }, "\n"]).collect();
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(b'\t').has_headers(false).flexible(true).from_reader(text.as_bytes());
    let cell = |text: &str| {
        let unguarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA_SIGNS));
        unguarded.unwrap_or(text).trim().replace('\n', " ")
    };
    reader.into_records().flatten().map(|record| record.iter().map(cell).collect()).collect()
}

fn last_copy() -> Id {
    Id::unique("last-copy")
}

impl Grid {
    pub(super) fn copy(&self, ctx: &Context, table: &dyn Table) {
        let cells = |row| self.column_span().map(|column| table.text(Place { row, column })).collect();
        let text = to_text(self.rows().filter(|&row| row < table.row_count()).map(cells));
        ctx.data_mut(|data| data.insert_temp(last_copy(), text.clone()));
        ctx.copy_text(text);
    }

    /// One cell fills the selection. A block is laid down from the selection's corner.
    pub(super) fn paste(&mut self, ctx: &Context, text: &str, table: &dyn Table) {
        let block = from_text(text);
        let corner = Place { row: self.rows().start, column: self.column_span().start };
        let is_own =
            ctx.data(|data| data.get_temp::<String>(last_copy())).is_some_and(|own| from_text(&own) == block);
        let is_one_cell = block.len() == 1 && block[0].len() == 1;
        let is_appended = corner == Place { row: table.row_count(), column: 0 };
        // A single column with no figures in it is a column of labels.
        let has_sizes = block.iter().any(|row| row.len() > 1 || row[0].matches(char::is_numeric).count() > 3);
        if table.can_leave_out() && is_appended && has_sizes && !is_own {
            self.events.push(GridEvent::PasteList(text.to_owned()));
        } else if is_one_cell {
            self.fill(&block[0][0], table);
        } else {
            let mut cells = Vec::new();
            for (row, texts) in (corner.row..).zip(block) {
                cells.extend((corner.column..self.columns).map(|column| Place { row, column }).zip(texts));
            }
            if let Some(&(last, _)) = cells.last() {
                self.select(last, corner);
            }
            self.events.push(GridEvent::Set(cells));
        }
    }

    /// The new row at the end is filled only if it alone is selected.
    pub(super) fn fill(&mut self, text: &str, table: &dyn Table) {
        let end = table.row_count().max(self.rows().start + 1);
        let cells = self.places().filter(|at| at.row < end).map(|at| (at, text.to_owned()));
        self.events.push(GridEvent::Set(cells.collect()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn awkward_cells_survive_and_never_become_formulas() {
        let rows = [["=1+1", "11 3/4\""], ["\"Top\"", "a\tb"]].map(|row| row.map(String::from).to_vec());
        let text = to_text(rows.iter().cloned());
        assert!(text.starts_with("'=1+1\t11 3/4\"\n"));
        assert_eq!(from_text(&text), rows);
    }

    #[test]
    fn an_empty_line_is_an_empty_cell() {
        assert_eq!(from_text("1\r\n\r\n3\r\n"), [["1"], [""], ["3"]]);
    }
}
