//! Finding pieces, and adding them up.

use super::error::Result;
use super::handle::Store;
use super::ledger::Reason;
use super::materials::{self, MaterialRecord};
use super::piece::{self, Kind, Piece, scaled};
use super::plans;
use super::sql::rows;
use crate::model::geometry::{BAR_WIDTH, Size};
use crate::model::length::{Area, Length};
use crate::model::limits;
use crate::model::material::fold_name;
use crate::model::money::Money;
use rusqlite::Connection;
use std::collections::{BTreeMap, HashMap};

/// Spelt as the index has it.
const LISTED: &str = "(p.quantity > 0 OR p.stocked)";
/// Of one piece, in square metres.
const AREA: &str = "(p.length / 1e9 * p.width / 1e9)";

/// The same, but a bar counts by the metre.
const PRICED: &str = "(p.length / 1e9 * iif(p.width = 1, 1, p.width / 1e9))";
const _: () = assert!(BAR_WIDTH.0 == 1, "stores hold a bar's width, and queries spell it");

/// Of one piece.
fn worth() -> String {
    format!(
        "coalesce(p.price * iif(p.kind = {}, p.length / 1e9, 1), iif(p.kind = {}, {}, m.price) * {PRICED})",
        Kind::Roll as u8,
        Kind::Offcut as u8,
        materials::AREA_PRICE
    )
}

/// The default lets every listed piece pass.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    /// Part of a piece's material, place or order, or its number, which finds it even when it has gone.
    pub text: String,
    pub material: Option<String>,
    pub thickness: Option<Length>,
    /// A whole bar is no sheet here, unless only bars are asked for.
    pub kind: Option<Kind>,
    pub bars_only: bool,
    /// A part that must fit, with its length along the grain unless it `may_turn` or there is no grain.
    pub holds: Option<Size>,
    pub may_turn: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Found {
    pub pieces: Vec<Piece>,
    /// How many there are in all.
    pub count: u32,
}

/// What the rack holds of one material. Unlimited stock and endless rolls have no area or value.
#[derive(Clone, Debug, PartialEq)]
pub struct Total {
    pub record: MaterialRecord,
    /// Sheets, rolls and bars.
    pub whole: i64,
    pub offcuts: i64,
    pub area: Area,
    /// Of all its bars and their offcuts. None for a material of sheets.
    pub bar_length: Option<Length>,
    /// Of those that have a price.
    pub value: Option<Money>,
    pub is_low: bool,
}

/// The offcuts that were cut in place of new stock.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Savings {
    pub offcuts: i64,
    pub area: Area,
    pub value: Option<Money>,
}

fn area(square_metres: f64) -> Area {
    Area((square_metres * 1e18) as i128)
}

fn money(amount: Option<f64>) -> Option<Money> {
    amount.map(|amount| scaled(Money::ONE, amount))
}

/// Numbers as one parameter, for `json_each`.
fn listed(numbers: impl Iterator<Item = i64>) -> String {
    format!("{:?}", numbers.collect::<Vec<i64>>())
}

/// A piece's place among those found.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// False for the piece whose number was asked for.
    is_other: bool,
    /// Only where a part must fit.
    area: Area,
    kind: u8,
    /// By name and thickness.
    material: usize,
    id: i64,
}

/// One pass over the bare rows. Sorting and counting them in SQL takes several times as long.
fn passing(db: &Connection, filter: &Filter) -> Result<Vec<Rank>> {
    let text = fold_name(&filter.text);
    let name = filter.material.as_deref().map(fold_name);
    let number = piece::bare_number(&text).parse::<i64>().ok();
    // For each material that passes: its rank, whether parts may turn on it, and whether it has the text.
    let mut chosen: BTreeMap<i64, (usize, bool, bool)> = BTreeMap::new();
    for (rank, record) in materials::all(db)?.iter().enumerate() {
        let key = record.material.key();
        if name.as_ref().is_none_or(|name| *name == key.name)
            && filter.thickness.is_none_or(|thickness| Some(thickness) == key.thickness)
        {
            chosen.insert(
                record.id,
                (rank, filter.may_turn || !record.profile.grain, key.name.contains(&text)),
            );
        }
    }
    let sql = format!(
        "SELECT material, id, kind, length, width, words FROM pieces p NOT INDEXED WHERE {LISTED} OR id = ?"
    );
    let mut statement = db.prepare_cached(&sql)?;
    let mut found = statement.query([number])?;
    let mut ranks = Vec::new();
    while let Some(row) = found.next()? {
        let Some(&(material, may_turn, is_named)) = chosen.get(&row.get(0)?) else { continue };
        let (id, kind): (i64, u8) = (row.get(1)?, row.get(2)?);
        let is_bar = || row.get(4).map(|width: Length| width == BAR_WIDTH);
        let wants_sheets = filter.kind.is_some_and(|kind| kind != Kind::Offcut);
        if (filter.bars_only || wants_sheets) && is_bar()? != filter.bars_only {
            continue;
        }
        let mut area = Area(0);
        if let Some(part) = filter.holds {
            let size =
                Size::new(row.get::<_, Option<Length>>(3)?.unwrap_or(limits::ROLL_LENGTH), row.get(4)?);
            if part.is_bar() != size.is_bar()
                || !(part.fits_in(size) || may_turn && part.turned().fits_in(size))
            {
                continue;
            }
            area = size.area();
        }
        let has_text = is_named
            || Some(id) == number
            || row.get_ref(5)?.as_str().is_ok_and(|words| words.contains(&text));
        if has_text && filter.kind.is_none_or(|wanted| wanted as u8 == kind) {
            ranks.push(Rank { is_other: Some(id) != number, area, kind, material, id });
        }
    }
    Ok(ranks)
}

impl Store {
    pub fn piece(&self, id: u64) -> Result<Piece> {
        piece::get(&self.connection, id)
    }

    /// The first `most` pieces that pass: by kind and material, or the smallest first if a part must fit.
    pub fn search(&self, filter: &Filter, most: u32) -> Result<Found> {
        self.view(|db| {
            let mut passing = passing(db, filter)?;
            let count = passing.len() as u32;
            if count > most {
                passing.select_nth_unstable(most as usize);
                passing.truncate(most as usize);
            }
            let ranks: HashMap<u64, Rank> = passing.iter().map(|&rank| (rank.id as u64, rank)).collect();
            let ids = listed(passing.iter().map(|rank| rank.id));
            let mut pieces = piece::select(db, "WHERE p.id IN (SELECT value FROM json_each(?))", [ids])?;
            pieces.sort_by_cached_key(|piece| ranks[&piece.id]);
            Ok(Found { pieces, count })
        })
    }

    /// The listed pieces of some materials, oldest first, without the reservations for the order of
    /// the plan `except`.
    pub fn pieces_of(&self, materials: &[i64], except: Option<&str>) -> Result<Vec<Piece>> {
        let clauses =
            format!("WHERE {LISTED} AND p.material IN (SELECT value FROM json_each(?)) ORDER BY p.id");
        self.view(|db| {
            let mut pieces = piece::select(db, &clauses, [listed(materials.iter().copied())])?;
            let sql = "SELECT piece, count FROM reservations WHERE plan = ?";
            for plan in except.map(|id| plans::reserving_for_order(db, id)).transpose()?.unwrap_or_default() {
                for (id, count) in rows(db, sql, [plan], |row| <(i64, u32)>::try_from(row))? {
                    if let Ok(index) = pieces.binary_search_by_key(&(id as u64), |piece| piece.id) {
                        pieces[index].reserved -= count;
                    }
                }
            }
            Ok(pieces)
        })
    }

    /// The offcuts in the rack that have no material, or no thickness though their material comes in one.
    pub fn unnamed_offcuts(&self) -> Result<Vec<u64>> {
        let sql = format!(
            "SELECT p.id FROM materials m JOIN pieces p ON p.material = m.id WHERE {LISTED} AND p.kind = ?
            AND (m.key = '' OR m.thickness = 0 AND m.key IN (SELECT key FROM materials WHERE thickness > 0))
            ORDER BY p.id"
        );
        rows(&self.connection, &sql, [Kind::Offcut as u8], |row| row.get(0).map(i64::cast_unsigned))
    }

    /// For every material, by name and thickness.
    pub fn totals(&self) -> Result<Vec<Total>> {
        let sql = format!(
            "SELECT {columns}, t.whole, t.offcuts, t.area, t.value, t.low, t.bars FROM materials m LEFT JOIN (
                 SELECT p.material, sum(p.quantity * (p.kind != {offcut})) whole,
                     sum(p.quantity * (p.kind = {offcut})) offcuts, total(p.quantity * {AREA}) area,
                     sum(nullif(p.quantity, 0) * {worth}) value,
                     max(NOT p.unlimited AND p.quantity <= coalesce(p.low_at, 0)) low,
                     sum(iif(p.width = 1, 1.0 * p.quantity * p.length, NULL)) bars
                 FROM pieces p JOIN materials m ON m.id = p.material WHERE {LISTED} GROUP BY p.material
             ) t ON t.material = m.id ORDER BY m.key, m.thickness",
            columns = materials::COLUMNS,
            offcut = Kind::Offcut as u8,
            worth = worth(),
        );
        rows(&self.connection, &sql, [], |row| {
            Ok(Total {
                record: materials::read(row)?,
                whole: row.get::<_, Option<i64>>(7)?.unwrap_or(0),
                offcuts: row.get::<_, Option<i64>>(8)?.unwrap_or(0),
                area: area(row.get::<_, Option<f64>>(9)?.unwrap_or(0.0)),
                bar_length: row.get::<_, Option<f64>>(12)?.map(|length| Length(length as i64)),
                value: money(row.get(10)?),
                is_low: row.get::<_, Option<bool>>(11)?.unwrap_or(false),
            })
        })
    }

    pub fn savings(&self) -> Result<Savings> {
        let sql = format!(
            "SELECT count(*), total({AREA}), sum({}) FROM bookings b JOIN movements v ON v.booking = b.id
             JOIN pieces p ON p.id = v.piece JOIN materials m ON m.id = p.material
             WHERE NOT b.undone AND v.reason = ? AND p.kind = ?",
            worth()
        );
        Ok(self.connection.query_row(&sql, [Reason::Cut as u8, Kind::Offcut as u8], |row| {
            Ok(Savings { offcuts: row.get(0)?, area: area(row.get(1)?), value: money(row.get(2)?) })
        })?)
    }
}
