//! The columns of a stock list.

use crate::files::import::columns::Role;
use crate::model::message::{Message, msg};

/// The columns that are written, with their roles in a parts list and other names that they go by.
/// Only a stock list has those without a role.
pub(super) const COLUMNS: [(&str, Role, &[&str]); 14] = [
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
        _ => msg!("stock-column-date"),
    }
}
