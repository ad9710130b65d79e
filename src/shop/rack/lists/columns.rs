//! The columns of a stock list.

use crate::files::import::columns::Role;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};

/// The columns that are written, with their roles in a parts list and other names that they go by.
/// Only a stock list has those without a role.
pub(super) const COLUMNS: [(&str, Role, &[&str]); 16] = [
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
    ("own_trim_mm", Role::Ignored, &[]),
    ("defects_mm", Role::Ignored, &[]),
];

/// The kind of a whole bar, and the width of any.
pub(super) const BAR: &str = "bar";

/// The last columns, which are written only if some piece has a flaw.
pub(super) const FLAW_COLUMNS: usize = 2;

/// Groups of four lengths in millimetres: `100 200 50 40 / 900 0 20 20`.
pub(super) fn write_fours(groups: impl Iterator<Item = [Length; 4]>) -> String {
    let group = |four: [Length; 4]| four.map(|length| length.to_decimal(Unit::Millimetre)).join(" ");
    groups.map(group).collect::<Vec<String>>().join(" / ")
}

pub(super) fn read_fours(text: &str) -> Option<Vec<[Length; 4]>> {
    let group = |group: &str| {
        let lengths = group.split_whitespace().map(|figure| Length::from_decimal(figure, Unit::Millimetre));
        lengths.collect::<Option<Vec<Length>>>()?.try_into().ok()
    };
    text.split('/').map(group).collect()
}

pub(super) fn heading(column: &str) -> Message {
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
        "own_trim_mm" => msg!("stock-column-own-trim"),
        "defects_mm" => msg!("stock-column-defects"),
        _ => msg!("stock-column-date"),
    }
}
