//! Stock lists in CSV and XLSX, by the reader of parts lists and the writers of a plan's tables.

mod read;
#[cfg(test)]
mod tests;

pub use read::load;

use crate::export::{self, Format, Table, Value};
use crate::files::import::columns::Role;
use crate::i18n::Translator;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::store::Piece;
use std::path::Path;

/// The columns that are written, with their roles in a parts list and other names that they go by.
/// Only a stock list has those without a role.
const COLUMNS: [(&str, Role, &[&str]); 14] = [
    ("stock_number", Role::Ignored, &[]),
    ("kind", Role::Ignored, &["type", "тип", "typ", "tipo"]),
    ("material", Role::Material, &[]),
    ("thickness", Role::Thickness, &[]),
    ("length", Role::Length, &[]),
    ("width", Role::Width, &[]),
    ("unit", Role::Unit, &[]),
    ("quantity", Role::Quantity, &[]),
    ("grain", Role::Grain, &[]),
    ("price", Role::Price, &[]),
    ("low_at", Role::Ignored, &["minimum", "low at", "минимум"]),
    ("place", Role::Ignored, &["location", "rack", "bin", "стеллаж", "ячейка", "regal", "lagerort", "regał"]),
    ("order", Role::Order, &[]),
    ("date", Role::Ignored, &[]),
];

fn heading(column: &str) -> Message {
    match column {
        "stock_number" => msg!("stock-column-stock-number"),
        "kind" => msg!("stock-column-kind"),
        "material" => msg!("stock-column-material"),
        "thickness" => msg!("import-role-thickness"),
        "length" => msg!("import-role-length"),
        "width" => msg!("import-role-width"),
        "unit" => msg!("import-role-unit"),
        "quantity" => msg!("stock-column-quantity"),
        "grain" => msg!("stock-column-grain"),
        "price" => msg!("stock-column-price"),
        "low_at" => msg!("stock-column-low-at"),
        "place" => msg!("stock-column-place"),
        "order" => msg!("stock-column-origin"),
        _ => msg!("stock-column-date"),
    }
}

/// By the file's ending, in millimetres. CSV has fixed English words, for scripts.
pub fn to_bytes(pieces: &[Piece], file: &Path, translator: &Translator) -> Result<Vec<u8>, Message> {
    let format = Format::of_file(file).ok().filter(|format| [Format::Csv, Format::Xlsx].contains(format));
    let is_csv = format.ok_or_else(|| msg!("stock-list-ending").at(file))? == Format::Csv;
    let word = |fixed: &str, said: Message| {
        Value::Text(if is_csv { fixed.to_owned() } else { translator.say(&said) })
    };
    let text = |text: &str| if text.is_empty() { Value::Empty } else { Value::Text(text.to_owned()) };
    let number = |number: Option<String>| number.map_or(Value::Empty, Value::Number);
    let length = |length: Option<Length>| number(length.map(|length| length.to_decimal(Unit::Millimetre)));
    let row = |piece: &Piece| {
        let goods = &piece.goods;
        let unlimited = || word("unlimited", msg!("stock-unlimited"));
        let values = [
            Value::Number(piece.id.to_string()),
            word(goods.kind.word(), goods.kind.name()),
            text(&goods.material.name),
            length(goods.material.thickness),
            length(goods.length),
            length(Some(goods.width)),
            text("mm"),
            goods.quantity.map_or_else(unlimited, |count| Value::Number(count.to_string())),
            Value::Switch(piece.profile.grain),
            number(goods.price.map(Money::to_decimal)),
            number(goods.low_at.map(|count| count.to_string())),
            text(&goods.place),
            text(&goods.origin),
            text(&piece.added_at.date()),
        ];
        COLUMNS.iter().map(|column| column.0).zip(values).collect()
    };
    let table = Table { kind: "stock", title: msg!("stock-title"), rows: pieces.iter().map(row).collect() };
    match is_csv {
        true => export::table_as_csv(&table, &COLUMNS.map(|column| column.0)),
        false => export::table_as_xlsx(table, translator, heading),
    }
}
