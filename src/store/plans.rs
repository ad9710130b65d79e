//! What the store knows of a plan before it is cut: its offcuts' numbers, and its reservation.

use super::error::{Result, StoreError};
use super::handle::Store;
use super::piece::{self, Kind, Piece};
use super::sql::{execute, rows, value};
use super::time::Time;
use crate::model::identity::{SheetOfPlan, is_same_order, order_mark};
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::plan::CutMap;
use crate::model::verified::VerifiedPlan;
use rusqlite::{Connection, params};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlanStatus {
    /// When each booked sheet was booked.
    pub booked: BTreeMap<SheetOfPlan, Time>,
    pub is_reserved: bool,
    /// When another plan of this order, or of an order of its name, was last booked.
    pub cut_before: Option<Time>,
    /// What the store lacks for the other sheets.
    pub missing: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Reservation {
    pub plan: String,
    /// Of the order.
    pub name: String,
    pub pieces: i64,
}

impl Store {
    /// The number of the plan's first offcut: the same whenever it is asked.
    pub fn number_offcuts(&mut self, plan: &VerifiedPlan) -> Result<u64> {
        self.change(|db| register(db, plan))
    }

    pub fn plan_status(&self, plan: &VerifiedPlan) -> Result<PlanStatus> {
        self.view(|db| {
            let id = plan.id();
            let booked = booked_sheets(db, &plan.id())?;
            let open: Vec<SheetOfPlan> =
                plan.plan().sheets().filter(|sheet| !booked.contains_key(sheet)).collect();
            let missing = missing(db, plan, &needs(plan, &open))?;
            let is_reserved = value::<bool>(db, "SELECT 1 FROM reservations WHERE plan = ?", [id])?.is_some();
            let cut_before = cut_before(db, &plan.id(), &plan.job().name)?;
            Ok(PlanStatus { booked, is_reserved, cut_before, missing })
        })
    }

    /// Holds the counted stock of the plan's unbooked sheets against other orders, in place of what
    /// its order held before. Tells how many pieces it holds.
    /// `fallback_name` is what to call an order that has no name of its own.
    pub fn reserve(&mut self, plan: &VerifiedPlan, fallback_name: &str) -> Result<u32> {
        self.change(|db| {
            register(db, plan)?;
            let id = plan.id();
            let open = open_sheets(db, plan)?;
            let needs = needs(plan, &open);
            refuse_missing(missing(db, plan, &needs)?)?;
            for earlier in reserving_for_order(db, &id)? {
                release(db, &earlier)?;
            }
            execute(db, "UPDATE plans SET name = ? WHERE id = ? AND name = ''", [fallback_name, &id])?;
            let mut held = 0;
            for (&piece, need) in &needs {
                let sql =
                    "INSERT INTO reservations SELECT ?, id, ? FROM pieces WHERE id = ? AND NOT unlimited";
                held += need.count * execute(db, sql, params![id, need.count, piece as i64])? as u32;
            }
            Ok(held)
        })
    }

    /// Ends the reservation of the plan's order, and tells whether it had one.
    pub fn release(&mut self, plan: &str) -> Result<bool> {
        self.change(|db| {
            let plans = reserving_for_order(db, plan)?;
            plans.iter().try_for_each(|plan| release(db, plan)).map(|()| !plans.is_empty())
        })
    }

    pub fn reservations(&self) -> Result<Vec<Reservation>> {
        let sql = "SELECT id, name, sum(count) FROM reservations JOIN plans ON id = plan GROUP BY id ORDER BY name, id";
        rows(&self.connection, sql, [], |row| {
            Ok(Reservation { plan: row.get(0)?, name: row.get(1)?, pieces: row.get(2)? })
        })
    }
}

/// The plans that hold stock for the order which the plan `id` is of.
pub fn reserving_for_order(db: &Connection, id: &str) -> Result<Vec<String>> {
    let mut plans: Vec<String> = rows(db, "SELECT DISTINCT plan FROM reservations", [], |row| row.get(0))?;
    plans.retain(|plan| is_same_order(plan, id));
    Ok(plans)
}

pub fn release(db: &Connection, plan: &str) -> Result<()> {
    execute(db, "DELETE FROM reservations WHERE plan = ?", [plan]).map(drop)
}

/// Gives the plan its run of numbers unless it has one, and tells the first.
pub fn register(db: &Connection, plan: &VerifiedPlan) -> Result<u64> {
    let id = plan.id();
    let offcuts = plan.plan().maps.iter().map(CutMap::offcut_count).sum::<u64>();
    let known = rows(db, "SELECT first_offcut, offcuts FROM plans WHERE id = ?", [&id], |row| {
        <(i64, i64)>::try_from(row)
    })?;
    match known[..] {
        [(first, count)] if count as u64 == offcuts => {
            // The order may have been named since.
            let sql = "UPDATE plans SET name = ?1 WHERE id = ?2 AND ?1 NOT IN ('', name)";
            execute(db, sql, [&plan.job().name, &id]).map(|_| first as u64)
        }
        [_] => Err(msg!("stock-plan-altered", plan = id).into()),
        _ => {
            let first = piece::take_numbers(db, offcuts)?;
            let row = params![id, plan.job().name, first as i64, offcuts as i64];
            execute(db, "INSERT INTO plans VALUES (?, ?, ?, ?)", row).map(|_| first)
        }
    }
}

pub fn booked_sheets(db: &Connection, plan: &str) -> Result<BTreeMap<SheetOfPlan, Time>> {
    let sql = "SELECT map, copy, at FROM booked_sheets s JOIN bookings b ON b.id = booking WHERE s.plan = ?";
    let booked = rows(db, sql, [plan], |row| {
        Ok((SheetOfPlan { map: row.get::<_, u32>(0)? as usize, copy: row.get(1)? }, Time(row.get(2)?)))
    })?;
    Ok(booked.into_iter().collect())
}

/// The sheets that are not booked, of which there must be one.
pub fn open_sheets(db: &Connection, plan: &VerifiedPlan) -> Result<Vec<SheetOfPlan>> {
    let booked = booked_sheets(db, &plan.id())?;
    let open: Vec<SheetOfPlan> = plan.plan().sheets().filter(|sheet| !booked.contains_key(sheet)).collect();
    match (open.is_empty(), booked.into_values().max()) {
        (false, _) => Ok(open),
        (true, Some(time)) => {
            Err(StoreError::Refused(msg!("stock-already-booked", time = time.date_and_time())))
        }
        (true, None) => Err(StoreError::Refused(msg!("stock-plan-empty"))),
    }
}

/// What some sheets of a plan ask of one piece in the store.
pub struct Need<'p> {
    stock: &'p Stock,
    pub count: u32,
    /// The longest length taken off a roll.
    length: Option<Length>,
}

pub fn needs<'p>(plan: &'p VerifiedPlan, sheets: &[SheetOfPlan]) -> BTreeMap<u64, Need<'p>> {
    let mut needs = BTreeMap::new();
    for map in sheets.iter().map(|sheet| &plan.plan().maps[sheet.map]) {
        let stock = &plan.job().stock[map.stock];
        if let Some(id) = stock.id {
            let need = needs.entry(id).or_insert(Need { stock, count: 0, length: None });
            need.count = need.count + 1;
            need.length = need.length.max(map.length);
        }
    }
    needs
}

impl Need<'_> {
    /// Whether the piece is still what the plan was made for. A roll may have got shorter.
    fn is_met_by(&self, Piece { item, .. }: &Piece) -> bool {
        let is_long_enough = match self.stock.is_roll() {
            true => item.length.is_none() || item.length >= self.length,
            false => item.length == self.stock.length,
        };
        is_long_enough
            && item.width == self.stock.width
            && item.kind.in_job() == self.stock.kind
            && item.material.key() == self.stock.material.key()
    }

    fn name(&self, id: u64) -> Message {
        let size = piece::extent(self.length.or(self.stock.length), self.stock.width);
        msg!(
            "stock-needed",
            number = Kind::of_stock(self.stock.kind).cite(id),
            size = size,
            material = &self.stock.material
        )
    }
}

pub fn missing(
    db: &Connection,
    plan: &VerifiedPlan,
    needs: &BTreeMap<u64, Need<'_>>,
) -> Result<Vec<Message>> {
    let mut missing = Vec::new();
    let own = plan.id();
    for (&id, need) in needs {
        let Some(piece) = piece::find(db, id)?.filter(|piece| piece.item.quantity != Some(0)) else {
            missing.push(msg!("stock-missing-gone", piece = need.name(id)));
            continue;
        };
        let sql = "SELECT name, id, count FROM reservations JOIN plans ON id = plan WHERE piece = ?";
        let mut others = rows(db, sql, [id as i64], |row| <(String, String, u32)>::try_from(row))?;
        others.retain(|(_, other, _)| !is_same_order(other, &own));
        let held = piece.item.quantity.unwrap_or(u32::MAX);
        if !need.is_met_by(&piece) {
            missing.push(msg!("stock-missing-changed", piece = need.name(id), now = piece.name()));
        } else if held < need.count {
            missing.push(msg!(
                "stock-missing-count",
                piece = need.name(id),
                needed = need.count,
                held = held
            ));
        } else if held - need.count < others.iter().map(|other| other.2).sum() {
            let (name, plan, _) = &others[0];
            let order = if name.is_empty() { plan } else { name };
            missing.push(msg!("stock-missing-reserved", piece = need.name(id), order = order));
        }
    }
    Ok(missing)
}

pub fn refuse_missing(missing: Vec<Message>) -> Result<()> {
    // Messages nest, so a long list is cut short.
    const NAMED: usize = 20;
    let more = (missing.len() > NAMED).then(|| msg!("stock-missing-more", count = missing.len() - NAMED));
    let named = missing.into_iter().take(NAMED).chain(more);
    match named.reduce(|first, second| msg!("stock-and", first = first, second = second)) {
        Some(list) => Err(StoreError::Refused(msg!("stock-missing", list = list))),
        None => Ok(()),
    }
}

/// The latest booking of another plan of the same order, or of an order called `name` if one is given.
pub fn cut_before(db: &Connection, id: &str, name: &str) -> Result<Option<Time>> {
    let sql = "SELECT plan, name = ?3 AND name != '' AS named, at FROM bookings JOIN plans p ON p.id = plan
         WHERE NOT undone AND plan != ?1 AND (instr(plan, ?2) OR named)";
    let mark = order_mark(id);
    let found = rows(db, sql, [id, mark, name], |row| <(String, bool, i64)>::try_from(row))?;
    let own = found.into_iter().filter(|(plan, is_named, _)| *is_named || order_mark(plan) == mark);
    Ok(own.map(|(.., at)| Time(at)).max())
}
