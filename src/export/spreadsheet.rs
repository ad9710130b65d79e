//! Tables as one CSV table, or as a workbook with a worksheet each.

use super::tables::{Row, Table, Value};
use crate::i18n::Translator;
use crate::model::message::Message;
use rust_xlsxwriter::{Format, Workbook, XlsxError};

/// Scripts rely on these names and their order, so new ones go at the end.
const CSV_COLUMNS: [&str; 24] = [
    "map",
    "number",
    "label",
    "length",
    "width",
    "quantity",
    "material",
    "thickness",
    "x",
    "y",
    "rotated",
    "finished_length",
    "finished_width",
    "order",
    "axis",
    "at",
    "from",
    "to",
    "stage",
    "setting",
    "stock",
    "cost",
    "reason",
    "unit",
];

pub fn csv(tables: &[Table]) -> Result<Vec<u8>, csv::Error> {
    let header = ["kind"].into_iter().chain(CSV_COLUMNS).map(str::to_owned).collect();
    let rows = tables.iter().flat_map(|table| {
        table.rows.iter().map(|row| [vec![table.kind.to_owned()], csv_cells(row, &CSV_COLUMNS)].concat())
    });
    csv_lines([header].into_iter().chain(rows))
}

pub fn csv_cells(row: &Row, columns: &[&str]) -> Vec<String> {
    let cell = |column: &&str| match row.iter().find(|(name, _)| name == column).map(|(_, value)| value) {
        None | Some(Value::Empty) => String::new(),
        Some(Value::Text(text)) => guarded(text),
        Some(Value::Number(number)) => number.clone(),
        Some(Value::Switch(on)) => on.to_string(),
    };
    columns.iter().map(cell).collect()
}

pub fn csv_lines(mut lines: impl Iterator<Item = Vec<String>>) -> Result<Vec<u8>, csv::Error> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    lines.try_for_each(|line| writer.write_record(line))?;
    let bytes = writer.into_inner().map_err(|error| error.into_error())?;
    // Without the mark, Excel takes UTF-8 for the system's code page.
    Ok(if bytes.is_ascii() { bytes } else { ["\u{feff}".as_bytes(), &bytes].concat() })
}

/// An apostrophe keeps a spreadsheet from running the text as a formula.
fn guarded(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.to_owned() }
}

pub fn xlsx(
    tables: &[Table],
    words: &Translator,
    heading: fn(&str) -> Message,
) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let bold = Format::new().set_bold();
    for table in tables {
        let sheet = workbook.add_worksheet().set_name(words.say(&table.title))?.set_freeze_panes(1, 0)?;
        for (column, (name, _)) in (0..).zip(table.rows.first().into_iter().flatten()) {
            sheet.write_string_with_format(0, column, words.say(&heading(name)), &bold)?;
        }
        for (row, cells) in (1..).zip(&table.rows) {
            for (column, (_, value)) in (0..).zip(cells) {
                match value {
                    Value::Empty => continue,
                    Value::Text(text) => sheet.write_string(row, column, text)?,
                    Value::Number(number) => {
                        sheet.write_number(row, column, number.parse::<f64>().unwrap_or_default())?
                    }
                    Value::Switch(on) => sheet.write_boolean(row, column, *on)?,
                };
            }
        }
        sheet.autofit();
    }
    workbook.save_to_buffer()
}
