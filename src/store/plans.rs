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
use crate::model::plan::OffcutNumbers;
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
    /// The same whenever it is asked.
    pub fn number_offcuts(&mut self, plan: &VerifiedPlan) -> Result<OffcutNumbers> {
        self.change(|db| register(db, plan))
    }

    /// Those that [`Store::number_offcuts`] would give now. None is used up.
    pub fn foresee_numbers(&mut self, plan: &VerifiedPlan) -> Result<OffcutNumbers> {
        let never_committed =
            self.connection.transaction_with_behavior(rusqlite::TransactionBehavior::Immediate)?;
        super::numbering::catch_up(&never_committed, &self.folder)?;
        register(&never_committed, plan)
    }

    pub fn plan_status(&self, plan: &VerifiedPlan) -> Result<PlanStatus> {
        self.view(|db| {
            let id = plan.id();
            let booked = booked_sheets(db, plan, &id)?;
            let open: Vec<SheetOfPlan> =
                plan.plan().sheets().filter(|sheet| !booked.contains_key(sheet)).collect();
            let missing = missing(db, plan, &needs(plan, &open))?;
            let is_reserved = value::<bool>(db, "SELECT 1 FROM reservations WHERE plan = ?", [id])?.is_some();
            let cut_before = cut_before(db, plan, &plan.job().name)?;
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

    /// Whether the plan holds other stock than its open sheets now need, because it was edited since.
    pub fn has_stale_reservation(&self, plan: &VerifiedPlan) -> Result<bool> {
        let db = &self.connection;
        let sql = "SELECT piece, count FROM reservations WHERE plan = ? ORDER BY piece";
        let held =
            rows(db, sql, [plan.id()], |row| Ok((row.get::<_, i64>(0)? as u64, row.get::<_, u32>(1)?)))?;
        let Some(open) = open_sheets(db, plan).ok().filter(|_| !held.is_empty()) else { return Ok(false) };
        let counted = needs(plan, &open).into_iter().filter(|(_, need)| need.stock.quantity.is_some());
        Ok(!counted.map(|(piece, need)| (piece, need.count)).eq(held))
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

/// A run of numbers: the id of its row in `plans`, and its length.
/// A plan has one. So has each map that was changed by hand, under the plan's id and its key.
fn runs(plan: &VerifiedPlan) -> Vec<(String, u64, Option<u64>)> {
    let id = plan.id();
    let changed = plan.plan().maps.iter().filter(|map| !map.offcuts.is_empty()).filter_map(|map| {
        let key = map.origin.filter(|origin| origin.offcuts_before.is_none())?.key;
        Some((format!("{id}/{key}"), map.offcut_count(), Some(key)))
    });
    [(id.clone(), plan.plan().first_offcut_count(), None)].into_iter().chain(changed).collect()
}

/// The numbers that the plan's offcuts have been given so far.
pub fn known_numbers(db: &Connection, plan: &VerifiedPlan) -> Result<OffcutNumbers> {
    let mut numbers = OffcutNumbers::new();
    for (id, count, key) in runs(plan) {
        let sql = "SELECT first_offcut FROM plans WHERE id = ? AND offcuts = ?";
        match (value::<i64>(db, sql, params![id, count as i64])?, key) {
            (Some(first), None) => numbers.extend(plan.plan().numbers_from(first as u64)),
            (Some(first), Some(key)) => _ = numbers.insert(key, first as u64),
            (None, _) => {}
        }
    }
    Ok(numbers)
}

/// Gives the plan the numbers that it lacks, and tells all of them.
pub fn register(db: &Connection, plan: &VerifiedPlan) -> Result<OffcutNumbers> {
    let name = &plan.job().name;
    for (id, count, _) in runs(plan) {
        match value::<i64>(db, "SELECT offcuts FROM plans WHERE id = ?", [&id])? {
            // The order may have been named since.
            Some(known) if known as u64 == count => {
                execute(db, "UPDATE plans SET name = ?1 WHERE id = ?2 AND ?1 NOT IN ('', name)", [name, &id])?
            }
            Some(_) => return Err(msg!("stock-plan-altered", plan = id).into()),
            None => {
                let first = piece::take_numbers(db, count)?;
                execute(
                    db,
                    "INSERT INTO plans VALUES (?, ?, ?, ?)",
                    params![id, name, first as i64, count as i64],
                )?
            }
        };
    }
    known_numbers(db, plan)
}

/// What is booked under `id`. A sheet is None if it is of a map that `plan` no longer has, or not yet.
fn bookings_under(
    db: &Connection,
    plan: &VerifiedPlan,
    id: &str,
) -> Result<Vec<(Option<SheetOfPlan>, Time)>> {
    let plan = plan.plan();
    let map_of_key: BTreeMap<u64, usize> = (0..plan.maps.len()).map(|map| (plan.key_of(map), map)).collect();
    let sql = "SELECT map, copy, at FROM booked_sheets s JOIN bookings b ON b.id = booking WHERE s.plan = ?";
    rows(db, sql, [id], |row| {
        let (key, copy, at) = <(i64, u32, i64)>::try_from(row)?;
        let map = map_of_key.get(&(key as u64)).filter(|&&map| copy < plan.maps[map].count);
        Ok((map.map(|&map| SheetOfPlan { map, copy }), Time(at)))
    })
}

/// The sheets of `plan` that are booked under `id`, which is its own or that of a repeat.
pub fn booked_sheets(db: &Connection, plan: &VerifiedPlan, id: &str) -> Result<BTreeMap<SheetOfPlan, Time>> {
    Ok(bookings_under(db, plan, id)?.into_iter().filter_map(|(sheet, time)| Some((sheet?, time))).collect())
}

/// The sheets that are not booked, of which there must be one.
pub fn open_sheets(db: &Connection, plan: &VerifiedPlan) -> Result<Vec<SheetOfPlan>> {
    let booked = booked_sheets(db, plan, &plan.id())?;
    let open: Vec<SheetOfPlan> = plan.plan().sheets().filter(|sheet| !booked.contains_key(sheet)).collect();
    match (open.is_empty(), booked.into_values().max()) {
        (false, _) => Ok(open),
        (true, Some(time)) => Err(StoreError::Refused(msg!("stock-already-booked", time = time.moment()))),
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
            need.count += 1;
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
        if !piece.item.flaws.defects.iter().all(|defect| need.stock.defects.contains(defect)) {
            missing.push(msg!("stock-missing-flawed", piece = need.name(id)));
        } else if !need.is_met_by(&piece) {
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

/// The latest booking that cutting `plan` might repeat: of a map that it had before or after an edit or, while
/// none of it is booked, of another plan of its order or of an order called `name`, if one is given.
pub fn cut_before(db: &Connection, plan: &VerifiedPlan, name: &str) -> Result<Option<Time>> {
    let id = &plan.id()[..];
    let own = bookings_under(db, plan, id)?;
    if !own.is_empty() {
        return Ok(own.into_iter().filter(|(sheet, _)| sheet.is_none()).map(|(_, time)| time).max());
    }
    let sql = "SELECT plan, name = ?3 AND name != '' AS named, at FROM bookings JOIN plans p ON p.id = plan
         WHERE NOT undone AND plan != ?1 AND (instr(plan, ?2) OR named)";
    let mark = order_mark(id);
    let found = rows(db, sql, [id, mark, name], |row| <(String, bool, i64)>::try_from(row))?;
    let own = found.into_iter().filter(|(plan, is_named, _)| *is_named || order_mark(plan) == mark);
    Ok(own.map(|(.., at)| Time(at)).max())
}
