//! Finding pieces, and adding them up.

use super::ledger::Reason;
use super::materials::{self, MaterialRecord};
use super::piece::{self, Kind, Piece, scaled};
use super::{Result, Store, rows, value};
use crate::model::geometry::Size;
use crate::model::length::{Area, Length};
use crate::model::material::fold_name;
use crate::model::money::Money;
use rusqlite::params;

/// Spelt as the index has it.
const LISTED: &str = "(p.quantity > 0 OR p.stocked)";
/// Of one piece, in square metres.
const AREA: &str = "(p.length / 1e9 * p.width / 1e9)";

/// Of one piece.
fn worth() -> String {
    format!("coalesce(p.price * iif(p.kind = {}, p.length / 1e9, 1), m.price * {AREA})", Kind::Roll as u8)
}

/// The default lets every listed piece pass.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    /// A piece's number, or part of its material's name, its place or its order.
    pub text: String,
    pub material: Option<String>,
    pub thickness: Option<Length>,
    pub kind: Option<Kind>,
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
    /// Sheets and rolls.
    pub whole: i64,
    pub offcuts: i64,
    pub area: Area,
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

impl Store {
    pub fn piece(&self, id: u64) -> Result<Piece> {
        piece::get(&self.connection, id)
    }

    /// The first `most` pieces that pass: by kind and material, or the smallest first if a part must fit.
    pub fn search(&self, filter: &Filter, most: u32) -> Result<Found> {
        let passing = format!(
            "WHERE {LISTED} AND (?1 IS NULL OR p.kind = ?1)
             AND (?2 IS NULL OR m.key = ?2) AND (?3 IS NULL OR m.thickness = ?3)
             AND (?4 IS NULL OR p.width >= ?5 AND coalesce(p.length, ?4) >= ?4
                 OR (?6 OR NOT m.grain) AND p.width >= ?4 AND coalesce(p.length, ?5) >= ?5)
             AND (?7 = '' OR p.id = ?8 OR instr(m.key, ?7) OR instr(p.words, ?7))"
        );
        let text = fold_name(&filter.text);
        let number = text.trim_start_matches(['#', '№']).parse::<i64>().ok();
        let values = params![
            filter.kind.map(|kind| kind as u8),
            filter.material.as_deref().map(fold_name),
            filter.thickness,
            filter.holds.map(|size| size.length),
            filter.holds.map(|size| size.width),
            filter.may_turn,
            text,
            number
        ];
        let order = match (number, filter.holds) {
            (Some(_), _) => "p.id != ?8, p.id".to_owned(),
            (None, Some(_)) => format!("{AREA} NULLS LAST, p.id"),
            (None, None) => "p.kind, p.material, p.id".to_owned(),
        };
        // The inner query sorts bare numbers, and only the rows that are kept are read whole.
        let from = "FROM pieces p JOIN materials m ON m.id = p.material";
        let chosen = format!(
            "WHERE p.id IN (SELECT p.id {from} {passing} ORDER BY {order} LIMIT {most}) ORDER BY {order}"
        );
        self.view(|db| {
            let pieces = piece::select(db, &chosen, values)?;
            let count = match pieces.len() as u32 {
                all if all < most => all,
                _ => value(db, &format!("SELECT count(*) {from} {passing}"), values)?.unwrap_or(0),
            };
            Ok(Found { pieces, count })
        })
    }

    /// The listed pieces of some materials, oldest first, with the reservations of the plan `except` left out.
    pub fn pieces_of(&self, materials: &[i64], except: Option<&str>) -> Result<Vec<Piece>> {
        let materials: Vec<String> = materials.iter().map(i64::to_string).collect();
        let clauses = format!("WHERE {LISTED} AND p.material IN ({}) ORDER BY p.id", materials.join(","));
        self.view(|db| {
            let mut pieces = piece::select(db, &clauses, [])?;
            let sql = "SELECT piece, count FROM reservations WHERE plan = ?";
            for (id, count) in rows(db, sql, [except], |row| <(i64, u32)>::try_from(row))? {
                if let Ok(index) = pieces.binary_search_by_key(&(id as u64), |piece| piece.id) {
                    pieces[index].reserved -= count;
                }
            }
            Ok(pieces)
        })
    }

    /// For every material, by name and thickness.
    pub fn totals(&self) -> Result<Vec<Total>> {
        let sql = format!(
            "SELECT {columns}, t.whole, t.offcuts, t.area, t.value, t.low FROM materials m LEFT JOIN (
                 SELECT p.material, sum(p.quantity * (p.kind != {offcut})) whole,
                     sum(p.quantity * (p.kind = {offcut})) offcuts, total(p.quantity * {AREA}) area,
                     sum(nullif(p.quantity, 0) * {worth}) value,
                     max(NOT p.unlimited AND p.quantity <= coalesce(p.low_at, 0)) low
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
