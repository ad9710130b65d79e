//! Finds what separates the cells of a text, and splits it.

use super::free_text;
use crate::files::import::columns;
use crate::files::import::table::{Budget, Cell, Row, Shape, Table, too_many_cells};
use crate::model::limits;
use crate::model::message::{Message, msg};

const SEPARATORS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_BYTES: usize = 1 << 16;

pub fn read(text: &str) -> Result<Table, Message> {
    if let Some((separator, rest)) = declared_separator(text) {
        return split(rest, separator, usize::MAX);
    }
    let sample = |text: &str, separator| split(text, separator, SAMPLE_BYTES).unwrap_or_default();
    let samples = SEPARATORS.map(|separator| (separator, sample(text, separator)));
    let headed = samples.iter().rev().map(|(separator, table)| (*separator, columns::named_columns(table)));
    if let Some((separator, _)) = headed.filter(|&(_, named)| named >= 2).max_by_key(|&(_, named)| named) {
        return split(text, separator, usize::MAX);
    }
    for least_gap in [2, 1] {
        let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let table = sample(&gaps_as_tabs(start, least_gap), b'\t');
        if columns::named_columns(&table) >= 2 && is_regular(&table) {
            return split(&gaps_as_tabs(text, least_gap), b'\t', usize::MAX);
        }
    }
    match samples.iter().find(|(separator, table)| is_split_well(table, *separator)) {
        Some(&(separator, _)) => split(text, separator, usize::MAX),
        None => free_text::read(text),
    }
}

/// Excel's `sep=;` line. The rest keeps its line break, and so its line numbers.
fn declared_separator(text: &str) -> Option<(u8, &str)> {
    let (line, rest) = text.split_at(text.find('\n')?);
    let (key, value) = line.trim_start_matches([' ', '"']).split_once('=')?;
    let separator = value.bytes().find(|&byte| byte != b' ').filter(u8::is_ascii)?;
    key.trim().eq_ignore_ascii_case("sep").then_some((separator, rest))
}

/// Columns that are lined up with spaces.
fn gaps_as_tabs(text: &str, least_gap: usize) -> String {
    let gap = " ".repeat(least_gap);
    let cells = |line: &str| {
        line.split(&gap).map(str::trim).filter(|cell| !cell.is_empty()).collect::<Vec<&str>>().join("\t")
    };
    let mut tabbed: String = text.split('\n').map(|line| cells(line) + "\n").collect();
    tabbed.pop();
    tabbed
}

/// Spaces cannot show an empty cell, so they only serve if every part is as wide as the header.
fn is_regular(table: &Table) -> bool {
    let Some(first) = table.rows.iter().position(Row::has_figures).filter(|&first| first > 0) else {
        return false;
    };
    let width = table.rows[first].cells.len();
    table.rows[..first].iter().any(|header| header.cells.len() == width)
        && table.rows.iter().filter(|row| row.has_figures()).all(|row| row.cells.len() == width)
}

/// With no header: whether most lines with digits fall into cells that are sizes.
fn is_split_well(table: &Table, separator: u8) -> bool {
    let is_split = |row: &&Row| {
        if separator != b',' {
            return row.cells.len() > 1 && row.has_figures();
        }
        // The comma of `563,5 x 540,5 4` is decimal.
        let is_number = |cell: &&Cell| {
            cell.length_hint().is_some_and(|seen| seen.is_fraction || !cell.text.contains(' '))
        };
        let is_label = |cell: &Cell| !cell.text.contains(char::is_numeric);
        row.filled().filter(is_number).count() >= 2 && !row.filled().any(Cell::is_pair)
            || is_label(row.cell(0)) && row.has_figures()
    };
    let with_digits = || table.rows.iter().filter(|row| row.text().contains(char::is_numeric));
    with_digits().filter(is_split).count() * 2 > with_digits().count()
}

/// Reads the records that start within the first `most_bytes`.
fn split(text: &str, separator: u8, most_bytes: usize) -> Result<Table, Message> {
    let sign = char::from(separator);
    let is_sample = most_bytes < usize::MAX;
    let text = without_space_before_quotes(&text[..text.floor_char_boundary(most_bytes)], sign);
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut table =
        Table { shape: Shape::Separated(sign), ends_abruptly: !text.ends_with('\n'), ..Table::default() };
    let mut record = csv::StringRecord::new();
    let mut budget = Budget::default();
    let mut start = 0;
    let mut line = 1;
    while reader.read_record(&mut record).map_err(|_| msg!("import-not-a-list"))? {
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or_default();
        let number = line + raw.bytes().take_while(|&byte| byte == b'\n').count();
        start = end;
        line += raw.matches('\n').count();
        // A quotation mark that is never closed would swallow the rows below it.
        let spans_lines = record.iter().any(|field| field.contains('\n'));
        if spans_lines && raw.matches('"').count() % 2 == 1 && !is_sample {
            return Err(msg!("import-open-quote", row = number));
        } else if !is_sample && record.iter().skip(limits::LIST_COLUMNS).any(|field| !field.is_empty()) {
            return Err(too_many_cells());
        } else if !record.as_slice().is_empty() {
            let cells = record.iter().take(limits::LIST_COLUMNS).map(Cell::text).collect();
            budget.add(&mut table, Row { number, cells, remark: None })?;
        }
    }
    Ok(table)
}

/// People write `Side, "Oak, white"`, where CSV allows no space.
fn without_space_before_quotes(text: &str, separator: char) -> String {
    let mut pieces = text.split('"');
    let mut joined = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let tight = joined.trim_end_matches(' ');
        // A doubled quotation mark is inside a cell.
        if !piece.is_empty() && tight.ends_with([separator, '\n']) {
            joined.truncate(tight.len());
        }
        joined.push('"');
        joined.push_str(piece);
    }
    joined
}
