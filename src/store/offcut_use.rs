//! What the parts that a shop has cut say about the offcuts that it keeps.

use super::error::Result;
use super::handle::Store;
use super::materials::{self, MaterialRecord};
use super::piece::{self, Piece};
use super::sql::{execute, rows};
use crate::model::geometry::Size;
use crate::model::length::Length;
use crate::model::verified::VerifiedPlan;
use rusqlite::{Connection, params};
use std::collections::BTreeMap;

/// Fewer orders of a material say too little.
const LEAST_ORDERS: u32 = 5;
/// An offcut that would hold fewer of the pieces than one in this many is unlikely to be used.
const RARE: u64 = 100;
/// The least offcut that is suggested holds one piece in this many.
const USEFUL: u64 = 20;
/// The commonest sizes that are looked at.
const MOST_SIZES: u32 = 2000;
const ROUND_TO: Length = Length::mm(10);

/// The verdict on one material.
#[derive(Clone, Debug, PartialEq)]
pub struct OffcutUse {
    pub record: MaterialRecord,
    /// How many orders of it are confirmed.
    pub orders: u32,
    /// Those that are not reserved, the smallest first.
    pub unlikely: Vec<Piece>,
    pub least_offcut: Size,
}

/// Notes the parts of some `sheets` of a map as cut.
pub fn note_parts(
    db: &Connection,
    booking: i64,
    plan: &VerifiedPlan,
    map: usize,
    sheets: usize,
) -> Result<()> {
    let cut = &plan.plan().maps[map];
    let material = plan.material_of_map(map);
    // A material that has left nothing in the store does not join the catalogue.
    let Some(material) = materials::find(db, material)? else { return Ok(()) };
    let mut counts: BTreeMap<Size, i64> = BTreeMap::new();
    for size in cut.parts.iter().map(|placed| plan.job().parts[placed.part].size) {
        *counts.entry(size.max(size.turned())).or_default() += sheets as i64;
    }
    counts.into_iter().try_for_each(|(size, count)| {
        execute(
            db,
            "INSERT INTO cut_parts VALUES (?, ?, ?, ?, ?)",
            params![booking, material, size.length, size.width, count],
        )
        .map(drop)
    })
}

fn judge(db: &Connection, record: MaterialRecord) -> Result<Option<OffcutUse>> {
    const CUT: &str = "FROM cut_parts JOIN bookings b ON b.id = booking WHERE NOT undone AND material = ?1";
    let orders: u32 =
        db.query_row(&format!("SELECT count(DISTINCT plan) {CUT}"), [record.id], |row| row.get(0))?;
    if orders < LEAST_ORDERS {
        return Ok(None);
    }
    let sql = format!(
        "SELECT length, width, sum(count) {CUT} GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2 LIMIT {MOST_SIZES}"
    );
    let parts = rows(db, &sql, [record.id], |row| {
        Ok((Size::new(row.get(0)?, row.get(1)?), row.get::<_, i64>(2)? as u64))
    })?;
    let all: u64 = parts.iter().map(|(_, count)| count).sum();
    let held_by = |room: Size| -> u64 {
        parts.iter().filter(|(size, _)| size.fits_either_way_in(room)).map(|(_, count)| count).sum()
    };
    let clauses = "WHERE (p.quantity > 0 OR p.stocked) AND p.kind = 3 AND p.material = ? ORDER BY 1.0 * p.length * p.width, p.id";
    let mut unlikely = piece::select(db, clauses, [record.id])?;
    unlikely.retain(|Piece { item, reserved, .. }| {
        *reserved == 0 && held_by(Size::new(item.length.unwrap_or_default(), item.width)) * RARE < all
    });
    let up = |side: Length| Length((side.0 + ROUND_TO.0 - 1) / ROUND_TO.0 * ROUND_TO.0);
    let rooms =
        parts.iter().map(|(size, _)| Size::new(up(size.length), size.stated_width().map_or(size.width, up)));
    let least = rooms.clone().filter(|&room| held_by(room) * USEFUL >= all).min_by_key(|room| room.area());
    let least_offcut = least.or(rooms.max_by_key(|room| room.area())).unwrap_or_default();
    Ok(Some(OffcutUse { record, orders, unlikely, least_offcut }))
}

impl Store {
    /// For each material that has been cut often enough to tell.
    pub fn offcut_use(&self) -> Result<Vec<OffcutUse>> {
        self.view(|db| {
            materials::all(db)?.into_iter().filter_map(|record| judge(db, record).transpose()).collect()
        })
    }
}
