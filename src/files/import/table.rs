//! Rows of cells, whatever file they came from.

use crate::files::lengths::{LengthHint, TIMES, excerpt, length_hint};
use crate::model::limits;
use crate::model::message::{Message, msg};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

static BLANK: Cell = Cell { text: String::new(), is_number: false, is_bare_formula: false };

/// What spreadsheets write for "not available", in several languages. Their other errors end in `!` or `?`.
const NOT_AVAILABLE: [&str; 9] =
    ["#N/A", "#NV", "#Н/Д", "#N/D", "#N/B", "#PUUTTUU", "#SAKNAS", "#YOK", "#I/T"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    /// A workbook's own number, in which a point is always decimal.
    pub is_number: bool,
    /// A formula whose value the workbook does not hold.
    pub is_bare_formula: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// The line or the row that the user sees in an editor, from 1.
    pub number: usize,
    pub cells: Vec<Cell>,
    pub remark: Option<Remark>,
}

/// What is known of a row before it is read as a part.
#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    Doubt(Message),
    Fault(Message),
    /// It is no total, whatever its words.
    Entry,
    /// By hand or by a filter.
    Hidden,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Worksheet,
    Separated(char),
    /// Lines such as `Side 720 x 560 x 2`, sorted into label, length, width,
    /// quantity, thickness and material.
    FreeText,
}

/// Empty rows are not kept.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub name: String,
    pub shape: Shape,
    pub rows: Vec<Row>,
    pub is_hidden: bool,
    /// The text has no line break at its end.
    pub ends_abruptly: bool,
}

impl Cell {
    /// Takes off spaces, and the guards that keep a spreadsheet from running a text: `'=1+1` and `="007"`.
    pub fn text(text: &str) -> Cell {
        let text = text.trim_matches(|letter: char| {
            letter.is_whitespace() || matches!(letter, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\u{1a}')
        });
        let is_guarded = |rest: &&str| {
            rest.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
                || rest.starts_with('\t')
                || rest.parse::<f64>().is_ok_and(f64::is_finite)
        };
        let quoted = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        let bare = text.strip_prefix('\'').filter(is_guarded).or(quoted.filter(|inner| !inner.contains('"')));
        let text = bare.unwrap_or(text).trim().replace(['\n', '\r', '\t'], " ");
        // An accent stored apart from its letter would make “Chêne” a second material.
        let is_split = text.chars().take(limits::TEXT_CHARS).any(is_combining_mark);
        Cell { text: if is_split { text.nfc().collect() } else { text }, ..Cell::default() }
    }

    /// Why it holds no value, though the user may not see that.
    pub fn flaw(&self) -> Option<Message> {
        let text = self.text.as_str();
        let name = text.strip_prefix('#').and_then(|rest| rest.strip_suffix(['!', '?']));
        let is_error = name
            .is_some_and(|name| name.contains(char::is_uppercase) && !name.contains(char::is_lowercase))
            || text.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok())
            || NOT_AVAILABLE.contains(&text);
        if self.is_bare_formula {
            Some(msg!("import-formula-without-value"))
        } else {
            is_error.then(|| msg!("import-error-cell", text = excerpt(text)))
        }
    }

    /// Empty, or a dash that stands for nothing.
    pub fn is_blank(&self) -> bool {
        self.text.chars().all(|letter| matches!(letter, '-' | '–' | '—'))
    }

    pub fn length_hint(&self) -> Option<LengthHint> {
        let seen = length_hint(&self.text)?;
        Some(if self.is_number {
            LengthHint { proven_mark: None, doubtful_mark: None, ..seen }
        } else {
            seen
        })
    }

    pub fn amount(&self) -> Option<f64> {
        self.length_hint().map(|seen| seen.amount)
    }

    /// The sides of `720 x 560`, or of `720 x 560 x 18`.
    pub fn sides(&self) -> Vec<&str> {
        self.text.split(TIMES).map(str::trim).take(4).collect()
    }

    pub fn is_pair(&self) -> bool {
        let mut sides = self.text.split(TIMES).map(str::trim);
        !self.text.starts_with(char::is_alphabetic)
            && self.text.contains(TIMES)
            && sides.all(|side| length_hint(side).is_some())
    }
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&BLANK)
    }

    pub fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }

    /// The filled cells, as one line.
    pub fn text(&self) -> String {
        self.filled().map(|cell| cell.text.as_str()).collect::<Vec<&str>>().join(" ")
    }

    /// Whether it could head a table: several texts, and no number.
    pub fn is_all_text(&self, least: usize) -> bool {
        self.filled().count() >= least
            && self.filled().all(|cell| cell.amount().is_none() && !cell.is_pair() && cell.flaw().is_none())
    }

    /// Whether it has two numbers, as a part must.
    pub fn has_figures(&self) -> bool {
        self.filled().filter_map(Cell::amount).nth(1).is_some() || self.filled().any(Cell::is_pair)
    }
}

impl Table {
    pub fn width(&self) -> usize {
        let used =
            |row: &Row| row.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1);
        self.rows.iter().map(used).max().unwrap_or(0)
    }

    pub fn has_figures(&self) -> bool {
        self.rows.iter().any(Row::has_figures)
    }
}

/// Counts what a file's tables hold, so that a small file cannot fill the memory.
#[derive(Default)]
pub struct Budget {
    rows: usize,
    cells: usize,
    bytes: u64,
}

impl Budget {
    pub fn spend(&mut self, rows: usize, cells: usize, bytes: usize) -> Result<(), Message> {
        self.rows = self.rows.saturating_add(rows);
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes as u64);
        if self.rows > limits::LIST_ROWS || self.cells > limits::LIST_CELLS {
            Err(too_many_cells())
        } else if self.bytes > limits::UNPACKED_BYTES {
            Err(msg!("import-unpacks-too-large", megabytes = limits::UNPACKED_BYTES >> 20))
        } else {
            Ok(())
        }
    }

    /// Adds a row to `table`, unless it is empty.
    pub fn add(&mut self, table: &mut Table, mut row: Row) -> Result<(), Message> {
        if row.cells.iter().skip(limits::LIST_COLUMNS).any(|cell| !cell.text.is_empty()) {
            return Err(too_many_cells());
        }
        row.cells.truncate(limits::LIST_COLUMNS);
        if row.filled().next().is_some() {
            self.spend(1, row.cells.len(), row.cells.iter().map(|cell| cell.text.len()).sum())?;
            table.rows.push(row);
        }
        Ok(())
    }
}

pub fn too_many_cells() -> Message {
    msg!(
        "import-too-many-cells",
        rows = limits::LIST_ROWS,
        columns = limits::LIST_COLUMNS,
        cells = limits::LIST_CELLS
    )
}

/// Counts a table's headings and notes, whose every word is looked up.
#[derive(Default)]
pub struct Notes {
    rows: usize,
    bytes: usize,
}

impl Notes {
    pub fn count(&mut self, row: &Row) -> Result<(), Message> {
        if !row.has_figures() {
            self.rows += 1;
            self.bytes += row.cells.iter().map(|cell| cell.text.len()).sum::<usize>();
        }
        if self.rows > limits::LIST_NOTES || self.bytes > limits::LIST_NOTE_BYTES {
            let rows = limits::LIST_NOTES;
            let megabytes = limits::LIST_NOTE_BYTES >> 20;
            return Err(msg!("import-too-many-notes", row = row.number, rows = rows, megabytes = megabytes));
        }
        Ok(())
    }
}
