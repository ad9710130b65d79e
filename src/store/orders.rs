//! The order book: an index of order files, and how far the store has seen each get.

use super::error::Result;
use super::handle::Store;
use super::piece;
use super::sql::{execute, rows};
use super::time::Time;
use crate::model::geometry::Size;
use crate::model::material::{Material, MaterialKey};
use jiff::civil::Date;
use rusqlite::{Connection, params};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

/// What is noted of an order's file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OrderRecord {
    pub path: String,
    pub name: String,
    pub customer: String,
    pub due: Option<Date>,
    /// The id of its last plan, or empty.
    pub plan: String,
    /// Whether that plan holds for the order as it is.
    pub is_planned: bool,
    pub sheets: u32,
    /// Folded, and one a line.
    pub labels: String,
    /// For a merged run, the paths of its orders.
    pub members: Vec<String>,
}

/// New sheets that a plan takes.
#[derive(Clone, Debug, PartialEq)]
pub struct SheetsNeeded {
    /// The key of their map. None for those that the plan lacks.
    pub map: Option<u64>,
    pub count: u32,
    pub material: Material,
    pub size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum OrderState {
    Draft,
    Planned,
    Reserved,
    PartlyCut,
    Cut,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BookEntry {
    pub record: OrderRecord,
    pub state: OrderState,
    /// The name of the merged run whose state it shares.
    pub run: Option<String>,
}

/// One size of sheet that the rack has too few of.
#[derive(Clone, Debug, PartialEq)]
pub struct ToBuy {
    pub material: Material,
    pub size: Size,
    pub needed: u32,
    pub held: u32,
}

fn note(db: &Connection, order: &OrderRecord, needs: &[SheetsNeeded]) -> Result<()> {
    let sql = "SELECT path FROM orders WHERE name = ? AND plan = ? AND labels = ?";
    let same: Vec<String> = rows(db, sql, [&order.name, &order.plan, &order.labels], |row| row.get(0))?;
    // The same order at a place that is now empty has moved here.
    for path in same.iter().filter(|path| !Path::new(path).exists()).chain([&order.path]) {
        execute(db, "DELETE FROM orders WHERE path = ?", [path])?;
    }
    let due = order.due.map(|date| date.to_string()).unwrap_or_default();
    let OrderRecord { path, name, customer, plan, is_planned, sheets, labels, .. } = order;
    execute(
        db,
        "INSERT INTO orders VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        params![
            path,
            name,
            customer,
            due,
            plan,
            is_planned,
            sheets,
            labels,
            order.members.join("\n"),
            Time::now().0
        ],
    )?;
    needs.iter().try_for_each(|SheetsNeeded { map, count, material, size }| {
        let row = params![
            path,
            map.map(|key| key as i64),
            count,
            material.name,
            material.thickness,
            size.length,
            size.width
        ];
        execute(db, "INSERT INTO order_sheets VALUES (?, ?, ?, ?, ?, ?, ?)", row).map(drop)
    })
}

fn entries(db: &Connection) -> Result<Vec<BookEntry>> {
    let sql = "SELECT path, name, customer, due, plan, is_planned, sheets, labels, members,
             (SELECT count(*) FROM booked_sheets WHERE plan = o.plan), plan IN (SELECT plan FROM reservations)
         FROM orders o ORDER BY seen_at DESC, rowid DESC";
    let mut entries = rows(db, sql, [], |row| {
        let record = OrderRecord {
            path: row.get(0)?,
            name: row.get(1)?,
            customer: row.get(2)?,
            due: row.get_ref(3)?.as_str()?.parse().ok(),
            plan: row.get(4)?,
            is_planned: row.get(5)?,
            sheets: row.get(6)?,
            labels: row.get(7)?,
            members: row.get_ref(8)?.as_str()?.lines().map(String::from).collect(),
        };
        let state = match row.get::<_, u32>(9)? {
            0 if row.get(10)? => OrderState::Reserved,
            0 if record.is_planned => OrderState::Planned,
            0 => OrderState::Draft,
            booked if booked >= record.sheets && record.is_planned => OrderState::Cut,
            _ => OrderState::PartlyCut,
        };
        Ok(BookEntry { record, state, run: None })
    })?;
    let mut run_of: HashMap<String, (OrderState, String)> = HashMap::new();
    for run in entries.iter().filter(|run| run.state > OrderState::Draft) {
        for member in &run.record.members {
            let known = run_of.entry(member.clone()).or_insert((run.state, run.record.name.clone()));
            *known = known.clone().max((run.state, run.record.name.clone()));
        }
    }
    for entry in entries.iter_mut().filter(|entry| entry.state <= OrderState::Planned) {
        if let Some((state, name)) = run_of.remove(&entry.record.path) {
            entry.state = state;
            entry.run = Some(name);
        }
    }
    Ok(entries)
}

fn sheets_in_rack(db: &Connection, material: &MaterialKey, size: Size) -> Result<u32> {
    let clauses = "WHERE (p.quantity > 0 OR p.stocked) AND p.kind IN (0, 2) AND m.key = ? AND m.thickness = ? AND p.length = ? AND p.width = ?";
    let piles = piece::select(
        db,
        clauses,
        params![material.name, material.thickness.unwrap_or_default(), size.length, size.width],
    )?;
    Ok(piles.iter().filter_map(|pile| pile.item.quantity).sum())
}

impl Store {
    pub fn note_orders(&mut self, orders: &[(OrderRecord, Vec<SheetsNeeded>)]) -> Result<()> {
        self.transaction(|db| orders.iter().try_for_each(|(order, needs)| note(db, order, needs)))
    }

    pub fn forget_order(&mut self, path: &str) -> Result<()> {
        self.transaction(|db| execute(db, "DELETE FROM orders WHERE path = ?", [path]).map(drop))
    }

    /// The one that was saved or opened last comes first.
    pub fn orders(&self) -> Result<Vec<BookEntry>> {
        self.view(entries)
    }

    /// What the uncut sheets of the planned ones among `orders` come to, where the rack holds fewer.
    pub fn to_buy(&self, orders: &[BookEntry]) -> Result<Vec<ToBuy>> {
        let mut plans = HashSet::new();
        // A copy of a file has the same plan, which is cut once.
        let counts = |entry: &&BookEntry| {
            entry.record.is_planned && entry.run.is_none() && plans.insert(entry.record.plan.clone())
        };
        let open: HashSet<&str> =
            orders.iter().filter(counts).map(|entry| entry.record.path.as_str()).collect();
        let sql = "SELECT path, material, thickness, length, width,
                 count - (SELECT count(*) FROM booked_sheets WHERE plan = o.plan AND map = s.map)
             FROM order_sheets s JOIN orders o USING (path)";
        self.view(|db| {
            let mut sums: BTreeMap<(MaterialKey, Size), ToBuy> = BTreeMap::new();
            let mut statement = db.prepare_cached(sql)?;
            let mut found = statement.query([])?;
            while let Some(row) = found.next()? {
                let needed = row.get::<_, i64>(5)?.max(0) as u32;
                if needed > 0 && open.contains(row.get::<_, String>(0)?.as_str()) {
                    let material = Material { name: row.get(1)?, thickness: row.get(2)? };
                    let size = Size::new(row.get(3)?, row.get(4)?);
                    sums.entry((material.key(), size))
                        .or_insert(ToBuy { material, size, needed: 0, held: 0 })
                        .needed += needed;
                }
            }
            for ((material, size), sum) in &mut sums {
                sum.held = sheets_in_rack(db, material, *size)?;
            }
            Ok(sums.into_values().filter(|sum| sum.needed > sum.held).collect())
        })
    }
}
