//! XLSX, XLS and ODS workbooks.

use super::looks::{self, Looks, NumberLook};
use super::unpacked::check_archive;
use crate::files::import::table::{Budget, Cell, Remark, Row, Table, too_many_cells};
use crate::files::lengths::excerpt;
use crate::model::limits;
use crate::model::message::{Message, msg};
use calamine::{Data, DataRef, Ods, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::Cursor;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

type Bytes<'b> = Cursor<&'b [u8]>;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

fn damaged<E>(_: E) -> Message {
    msg!("import-damaged-workbook")
}

pub fn read(bytes: &[u8]) -> Result<Vec<Table>, Message> {
    // The library trusts some of a file's own offsets.
    std::panic::catch_unwind(|| {
        if bytes.starts_with(COMPOUND_FILE) {
            return read_xls(bytes);
        }
        check_archive(bytes)?;
        match Ods::new(Cursor::new(bytes)) {
            Ok(mut book) => each_sheet(&mut book, looks::ods::read(bytes), read_range),
            Err(_) => each_sheet(
                &mut Xlsx::new(Cursor::new(bytes)).map_err(damaged)?,
                looks::xlsx::read(bytes),
                read_xlsx_sheet,
            ),
        }
    })
    .map_err(damaged)?
}

fn read_xls(bytes: &[u8]) -> Result<Vec<Table>, Message> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::LIST_CELLS;
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => too_many_cells(),
        other => damaged(other),
    })?;
    each_sheet(&mut book, looks::xls::read(bytes), |book, sheet| {
        sheet.looks.merged = book.merge_cells_by_sheet_name(&sheet.table.name).unwrap_or_default();
        read_range(book, sheet)
    })
}

fn each_sheet<'b, B: Reader<Bytes<'b>>>(
    book: &mut B,
    looks: Option<HashMap<String, Looks>>,
    read: impl Fn(&mut B, &mut Sheet<'_>) -> Result<(), Message>,
) -> Result<Vec<Table>, Message> {
    let mut budget = Budget::default();
    let listed = book.sheets_metadata().to_vec();
    let mut looks = looks.unwrap_or_default();
    let read_one = |listed: calamine::Sheet| {
        let looks = looks.remove(&listed.name).unwrap_or_default();
        let table = Table {
            name: listed.name,
            is_hidden: listed.visible != SheetVisible::Visible,
            ..Table::default()
        };
        let mut sheet = Sheet { table, looks, rows: BTreeMap::new(), budget: &mut budget };
        read(book, &mut sheet)?;
        sheet.finish()
    };
    listed.into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(read_one).collect()
}

fn read_range<'b, B: Reader<Bytes<'b>>>(book: &mut B, sheet: &mut Sheet<'_>) -> Result<(), Message> {
    let range = book.worksheet_range(&sheet.table.name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    range
        .used_cells()
        .try_for_each(|(row, column, value)| sheet.put(top as usize + row, left as usize + column, value))
}

/// Cell by cell, because two cells far apart would make a huge range.
fn read_xlsx_sheet(book: &mut Xlsx<Bytes<'_>>, sheet: &mut Sheet<'_>) -> Result<(), Message> {
    let name = sheet.table.name.clone();
    let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
    let format = |style: &calamine::Style| NumberLook::of_format(&style.number_format.as_ref()?.format_code);
    let formats: Vec<Option<NumberLook>> = cells.styles().iter().map(format).collect();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let shown = shown(&cell.get_value().clone().into(), formats.get(style).and_then(Option::as_ref));
        sheet.put_cell(row as usize, column as usize, shown)?;
    }
    drop(cells);
    let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        if let Some(formula) = cell.formula.filter(|_| cell.value == DataRef::Empty) {
            sheet.put_cell(cell.pos.0 as usize, cell.pos.1 as usize, bare_formula(&formula))?;
        }
    }
    drop(cells);
    sheet.looks.merged = book.merge_cells_by_sheet_name(&name).unwrap_or_default();
    Ok(())
}

struct Sheet<'b> {
    table: Table,
    looks: Looks,
    /// By their numbers, since a file may list them in any order.
    rows: BTreeMap<usize, Row>,
    budget: &'b mut Budget,
}

impl Sheet<'_> {
    fn put(&mut self, row: usize, column: usize, value: &Data) -> Result<(), Message> {
        self.put_cell(row, column, shown(value, self.looks.numbers.get(&(row, column))))
    }

    fn put_cell(&mut self, row: usize, column: usize, cell: Cell) -> Result<(), Message> {
        if cell.is_blank() {
            return Ok(());
        } else if column >= limits::LIST_COLUMNS {
            return Err(too_many_cells());
        }
        let row = self.rows.entry(row + 1).or_insert_with(|| Row { number: row + 1, ..Row::default() });
        self.budget.spend(row.cells.is_empty().into(), 0, 0)?;
        place(row, column, cell, self.budget)
    }

    fn finish(mut self) -> Result<Table, Message> {
        for (row, column, formula) in std::mem::take(&mut self.looks.bare_formulas) {
            self.put_cell(row, column, bare_formula(&formula))?;
        }
        self.fill_down()?;
        for row in self.rows.values_mut().filter(|row| self.looks.is_hidden(row.number - 1)) {
            row.remark = Some(Remark::Hidden);
        }
        Ok(Table { rows: self.rows.into_values().collect(), ..self.table })
    }

    /// A cell that is merged down over several rows belongs to each of them. But a row with no number of its own
    /// that shares the first cell of the row above is only that row's second line, and gets no numbers.
    fn fill_down(&mut self) -> Result<(), Message> {
        let mut second_lines: HashSet<usize> = HashSet::new();
        self.looks.merged.sort_by_key(|region| region.start);
        for region in &self.looks.merged {
            let top = region.start.0 as usize + 1;
            let bottom = region.end.0 as usize + 1;
            let column = region.start.1 as usize;
            let mut rows = self.rows.range_mut(top..).map(|(_, row)| row);
            let Some(head) = rows.next().filter(|head| head.number == top && !head.cell(column).is_blank())
            else {
                continue;
            };
            let cell = head.cell(column);
            let start = head.cells.iter().position(|cell| !cell.is_blank());
            for row in rows.take_while(|row| row.number <= bottom) {
                if start == Some(column) && row.filled().all(|own| own.amount().is_none() && !own.is_pair()) {
                    second_lines.insert(row.number);
                }
                if cell.amount().is_none() && !cell.is_pair() || !second_lines.contains(&row.number) {
                    place(row, column, cell.clone(), self.budget)?;
                }
            }
        }
        Ok(())
    }
}

fn bare_formula(formula: &str) -> Cell {
    Cell { is_bare_formula: true, ..Cell::text(&format!("={}", excerpt(formula))) }
}

/// A number has the unit, or the leading zeros, that its format shows.
fn shown(value: &Data, look: Option<&NumberLook>) -> Cell {
    let mut cell = cell(value);
    match look.filter(|_| cell.is_number) {
        Some(NumberLook::Unit(unit)) => cell.text = format!("{} {unit}", cell.text),
        Some(&NumberLook::Digits(digits)) if cell.text.parse::<u64>().is_ok() => {
            cell.text = format!("{:0>digits$}", cell.text)
        }
        _ => {}
    }
    cell
}

fn place(row: &mut Row, column: usize, cell: Cell, budget: &mut Budget) -> Result<(), Message> {
    let width = row.cells.len().max(column + 1);
    budget.spend(0, (width - row.cells.len()).max(1), cell.text.len())?;
    row.cells.resize(width, Cell::default());
    row.cells[column] = cell;
    Ok(())
}

fn cell(value: &Data) -> Cell {
    match value {
        Data::Float(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
            cell(&Data::Int(*number as i64))
        }
        // Spreadsheets keep 15 digits; what lies beyond is binary noise.
        Data::Float(number) => {
            let rounded = format!("{number:.14e}").parse().unwrap_or(*number);
            Cell { text: rounded.to_string(), is_number: true, ..Cell::default() }
        }
        Data::Int(number) => Cell { text: number.to_string(), is_number: true, ..Cell::default() },
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Cell::text(&format!("{year:04}-{month:02}-{day:02}"))
        }
        other => Cell::text(&other.to_string()),
    }
}
