//! From pieces to a stock list.

use super::columns::{BAR, COLUMNS, FLAW_COLUMNS, heading, write_fours};
use crate::export::{self, Format, Table, Value};
use crate::files::disk;
use crate::i18n::Translator;
use crate::model::flaws::Flaws;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::store::{self, Filter, Kind, Piece, Store, StoreError};
use std::path::Path;

/// Writes every piece in the rack to `file`.
pub fn export(home: &Path, file: &Path, translator: &Translator) -> store::Result<Message> {
    let pieces = Store::open(home)?.search(&Filter::default(), u32::MAX)?.pieces;
    disk::write(file, &to_bytes(&pieces, file, translator)?).map_err(StoreError::Unavailable)?;
    Ok(msg!("stock-exported", rows = pieces.len(), file = file))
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
    let has_flaws = pieces.iter().any(|piece| piece.item.flaws != Flaws::default());
    let columns = &COLUMNS.map(|column| column.0)[..COLUMNS.len() - if has_flaws { 0 } else { FLAW_COLUMNS }];
    let row = |piece: &Piece| {
        let item = &piece.item;
        let unlimited = || word("unlimited", msg!("stock-unlimited"));
        let values = [
            Value::Number(piece.id.to_string()),
            match item.is_bar() && item.kind == Kind::Sheet {
                true => word(BAR, item.kind_name()),
                false => word(item.kind.word(), item.kind.name()),
            },
            text(&item.material.name),
            length(item.material.thickness),
            length(item.length),
            if item.is_bar() { word(BAR, msg!("width-bar")) } else { length(Some(item.width)) },
            text("mm"),
            item.quantity.map_or_else(unlimited, |count| Value::Number(count.to_string())),
            Value::Switch(piece.profile.grain),
            number(item.price.map(Money::to_decimal)),
            number(item.low_at.map(|count| count.to_string())),
            text(&item.place),
            text(&item.origin),
            text(&piece.added_at.date()),
            text(&write_fours(item.flaws.trim.iter().map(|trim| trim.sides()))),
            text(&write_fours(
                item.flaws.defects.iter().map(|at| [at.x, at.y, at.size.length, at.size.width]),
            )),
        ];
        columns.iter().copied().zip(values).collect()
    };
    let table = Table { kind: "stock", title: msg!("stock-title"), rows: pieces.iter().map(row).collect() };
    match is_csv {
        true => export::table_as_csv(&table, columns),
        false => export::table_as_xlsx(table, translator, heading),
    }
}
