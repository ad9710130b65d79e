//! The materials and bands that a shop works with, whether or not it holds any.

use super::error::{Result, StoreError};
use super::handle::Store;
use super::ledger::{LedgerWriter, Reason};
use super::materials::{self, MaterialRecord, Profile};
use super::piece::{self, Kind, Piece, StockItem};
use super::sql::{execute, rows, value};
use super::time::Time;
use crate::model::details::Band;
use crate::model::geometry::{BAR_WIDTH, Size};
use crate::model::length::Length;
use crate::model::material::{Material, fold_name};
use crate::model::message::msg;
use crate::model::money::Money;
use crate::model::validate::{check_allowance, check_price, check_text};
use rusqlite::{Connection, params};
use std::collections::HashMap;

const HELD: &str = "SELECT 1 FROM pieces WHERE (quantity > 0 OR stocked) AND (quantity > 0 OR unlimited)";

/// What a shop works with.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Catalogue {
    /// By name and thickness.
    pub materials: Vec<CatalogueEntry>,
    pub bands: Vec<Band>,
    /// Whether the store holds anything, or names a size that can be bought.
    pub has_stock: bool,
    /// And more than offcuts.
    pub has_new_stock: bool,
    /// And bars, or offcuts of them.
    pub has_bars: bool,
}

/// All that is known of one material.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CatalogueEntry {
    /// None for one that is not saved yet.
    pub id: Option<i64>,
    pub material: Material,
    pub profile: Profile,
    /// Takes the place of an order's own trim on new stock.
    pub trim: Option<Length>,
    /// The name of its usual band, or empty.
    pub band: String,
    /// Or bars.
    pub sheets: Vec<SheetForSale>,
    /// As its pieces tell.
    pub is_bar: bool,
}

/// A size that can be bought in any number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SheetForSale {
    pub size: Size,
    pub price: Option<Money>,
}

fn for_sale(db: &Connection, material: i64) -> Result<Vec<(Size, Piece)>> {
    let clauses =
        "WHERE (p.quantity > 0 OR p.stocked) AND p.kind = 0 AND p.material = ? AND p.unlimited ORDER BY p.id";
    let sized = |piece: Piece| Some((Size::new(piece.item.length?, piece.item.width), piece));
    Ok(piece::select(db, clauses, [material])?.into_iter().filter_map(sized).collect())
}

/// A size that stays keeps its number, which plans may name.
fn save_sheets(db: &Connection, material: i64, entry: &CatalogueEntry) -> Result<()> {
    let mut known = for_sale(db, material)?;
    // Those that go must go first, if sheets give way to bars.
    for (_, piece) in known.extract_if(.., |(own, _)| entry.sheets.iter().all(|sheet| sheet.size != *own)) {
        super::changes::write_off(db, piece.id, None, "")?;
    }
    for &SheetForSale { size, price } in &entry.sheets {
        if let Some(position) = known.iter().position(|(own, _)| *own == size) {
            let Piece { id, item, added_at, .. } = known.remove(position).1;
            piece::put(db, id, &StockItem { price, ..item }, true, added_at)?;
        } else {
            let id = piece::take_numbers(db, 1)?;
            let material = entry.material.clone();
            let item = StockItem {
                material,
                kind: Kind::Sheet,
                length: Some(size.length),
                width: size.width,
                price,
                ..StockItem::default()
            };
            piece::check_shape(db, id, &item)?;
            piece::put(db, id, &item, true, Time::now())?;
            LedgerWriter::new(Reason::Added, "").count(db, id, 0)?;
        }
    }
    known.into_iter().try_for_each(|(_, piece)| super::changes::write_off(db, piece.id, None, ""))
}

impl Store {
    pub fn catalogue(&self) -> Result<Catalogue> {
        self.view(|db| {
            let sql = "SELECT material, trim, band FROM material_terms";
            let terms = rows(db, sql, [], |row| Ok((row.get(0)?, (row.get(1)?, row.get(2)?))))?;
            let mut terms: HashMap<i64, (Option<Length>, String)> = terms.into_iter().collect();
            let sql = "SELECT DISTINCT material FROM pieces WHERE (quantity > 0 OR stocked) AND width = ?";
            let of_bars: Vec<i64> = rows(db, sql, [BAR_WIDTH], |row| row.get(0))?;
            let entry = |MaterialRecord { id, material, profile }: MaterialRecord| {
                let (trim, band) = terms.remove(&id).unwrap_or_default();
                let sheets = for_sale(db, id)?
                    .into_iter()
                    .map(|(size, piece)| SheetForSale { size, price: piece.item.price });
                Ok(CatalogueEntry {
                    id: Some(id),
                    material,
                    profile,
                    trim,
                    band,
                    sheets: sheets.collect(),
                    is_bar: of_bars.contains(&id),
                })
            };
            Ok(Catalogue {
                materials: materials::all(db)?.into_iter().map(entry).collect::<Result<_>>()?,
                bands: rows(db, "SELECT name, thickness, price FROM bands ORDER BY key", [], |row| {
                    Ok(Band { name: row.get(0)?, thickness: row.get(1)?, price: row.get(2)? })
                })?,
                has_bars: !of_bars.is_empty(),
                has_stock: value::<bool>(db, HELD, [])?.is_some(),
                has_new_stock: value::<bool>(db, &format!("{HELD} AND kind != {}", Kind::Offcut as u8), [])?
                    .is_some(),
            })
        })
    }

    /// The materials that have a trim of their own. A store that is not migrated yet has none.
    pub fn trims(&self) -> Result<Vec<(i64, Length)>> {
        let db = &self.connection;
        if value::<bool>(db, "SELECT 1 FROM sqlite_schema WHERE name = 'material_terms'", [])?.is_none() {
            return Ok(Vec::new());
        }
        rows(db, "SELECT material, trim FROM material_terms WHERE trim IS NOT NULL", [], |row| row.try_into())
    }

    /// Changes anything of a material, its name included, or adds one.
    pub fn save_material(&mut self, entry: &CatalogueEntry) -> Result<()> {
        entry.trim.map_or(Ok(()), check_allowance)?;
        check_text(&entry.band)?;
        self.change(|db| {
            let material = entry.material.clone();
            if entry.id.is_none() && materials::find(db, &material)?.is_some() {
                return Err(StoreError::BadInput(msg!("stock-material-exists", material = &material)));
            }
            let id = entry.id.map_or_else(|| materials::find_or_add(db, &material, true), Ok)?;
            materials::save(db, &MaterialRecord { id, material, profile: entry.profile })?;
            execute(db, "REPLACE INTO material_terms VALUES (?, ?, ?)", params![id, entry.trim, entry.band])?;
            save_sheets(db, id, entry)
        })
    }

    /// Puts `band` in the place of the one that was called `former`. Without a band, that one goes.
    pub fn save_band(&mut self, former: &str, band: Option<&Band>) -> Result<()> {
        self.change(|db| {
            execute(db, "DELETE FROM bands WHERE key = ?", [fold_name(former)])?;
            let name = band.map_or("", |band| band.name.trim());
            execute(
                db,
                "UPDATE material_terms SET band = ?1 WHERE band = ?2 AND band != ''",
                [name, former],
            )?;
            let Some(band) = band else { return Ok(()) };
            check_text(name)
                .and(check_allowance(band.thickness))
                .and(band.price.map_or(Ok(()), check_price))?;
            let row = params![fold_name(name), name, band.thickness, band.price];
            if name.is_empty() || execute(db, "INSERT OR IGNORE INTO bands VALUES (?, ?, ?, ?)", row)? == 0 {
                return Err(msg!("catalogue-band-needs-name").into());
            }
            Ok(())
        })
    }
}
