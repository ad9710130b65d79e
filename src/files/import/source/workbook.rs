//! XLSX, XLS and ODS workbooks.

use super::unpacked::check_archive;
use crate::files::import::table::{Budget, Cell, Row, Table, too_many_cells};
use crate::model::limits;
use crate::model::message::{Message, msg};
use calamine::{Data, Dimensions, Ods, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use std::collections::BTreeMap;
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
            Ok(mut book) => each_sheet(&mut book, read_range),
            Err(_) => each_sheet(&mut Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, read_xlsx_sheet),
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
    each_sheet(&mut book, |book, sheet| {
        read_range(book, sheet)?;
        sheet.fill_down(&book.merge_cells_by_sheet_name(&sheet.table.name).unwrap_or_default())
    })
}

fn each_sheet<'b, B: Reader<Bytes<'b>>>(
    book: &mut B,
    read: impl Fn(&mut B, &mut Sheet<'_>) -> Result<(), Message>,
) -> Result<Vec<Table>, Message> {
    let mut budget = Budget::default();
    let listed = book.sheets_metadata().to_vec();
    let read_one = |listed: calamine::Sheet| {
        let table = Table {
            name: listed.name,
            is_hidden: listed.visible != SheetVisible::Visible,
            ..Table::default()
        };
        let mut sheet = Sheet { table, rows: BTreeMap::new(), budget: &mut budget };
        read(book, &mut sheet).map(|()| Table { rows: sheet.rows.into_values().collect(), ..sheet.table })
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
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (row, column) = cell.get_position();
        sheet.put(row as usize, column as usize, &cell.get_value().clone().into())?;
    }
    drop(cells);
    sheet.fill_down(&book.merge_cells_by_sheet_name(&name).unwrap_or_default())
}

struct Sheet<'b> {
    table: Table,
    /// By their numbers, since a file may list them in any order.
    rows: BTreeMap<usize, Row>,
    budget: &'b mut Budget,
}

impl Sheet<'_> {
    fn put(&mut self, row: usize, column: usize, value: &Data) -> Result<(), Message> {
        let cell = cell(value);
        if cell.is_blank() {
            return Ok(());
        } else if column >= limits::LIST_COLUMNS {
            return Err(too_many_cells());
        }
        let row = self.rows.entry(row + 1).or_insert_with(|| Row { number: row + 1, ..Row::default() });
        self.budget.spend(row.cells.is_empty().into(), 0, 0)?;
        place(row, column, cell, self.budget)
    }

    /// A name that is merged down over several rows belongs to each of them.
    fn fill_down(&mut self, merged: &[Dimensions]) -> Result<(), Message> {
        for region in merged {
            let top = region.start.0 as usize + 1;
            let bottom = region.end.0 as usize + 1;
            let column = region.start.1 as usize;
            let mut rows = self.rows.range_mut(top..).map(|(_, row)| row);
            let Some(head) = rows.next() else { continue };
            let cell = head.cell(column);
            if head.number == top && !cell.is_blank() && cell.amount().is_none() {
                for row in rows.take_while(|row| row.number <= bottom) {
                    place(row, column, cell.clone(), self.budget)?;
                }
            }
        }
        Ok(())
    }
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
            Cell { text: rounded.to_string(), is_number: true }
        }
        Data::Int(number) => Cell { text: number.to_string(), is_number: true },
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Cell::text(&format!("{year:04}-{month:02}-{day:02}"))
        }
        other => Cell::text(&other.to_string()),
    }
}
