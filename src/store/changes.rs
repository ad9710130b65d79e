//! Changes made by hand: adding, editing, counting and writing off.

use super::error::{Result, StoreError};
use super::handle::Store;
use super::ledger::{LedgerWriter, Reason};
use super::materials;
use super::piece::{self, Kind, Piece, StockItem};
use super::sql::{execute, value};
use super::time::Time;
use crate::model::flaws::Flaws;
use crate::model::limits;
use crate::model::message::msg;
use crate::model::trim::Trim;
use crate::model::validate::{check_quantity, check_text};
use rusqlite::{Connection, params};

/// Stock to add, with what a stock list may say beside.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Delivery {
    pub item: StockItem,
    /// Whether the material has grain, if that is to be set.
    pub grain: Option<bool>,
    /// The number that is already written on an offcut.
    pub number: Option<u64>,
    pub date: Option<Time>,
}

impl From<StockItem> for Delivery {
    fn from(item: StockItem) -> Delivery {
        Delivery { item, ..Delivery::default() }
    }
}

impl Store {
    /// Adds all or none, and tells the numbers of the pieces. Standard sheets and
    /// rolls join the pile of their size, and each offcut gets a number of its own.
    pub fn add(&mut self, deliveries: &[Delivery]) -> Result<Vec<u64>> {
        let offcuts = deliveries.iter().filter(|delivery| delivery.item.kind == Kind::Offcut);
        if offcuts.filter_map(|offcut| offcut.item.quantity).map(u64::from).sum::<u64>()
            > limits::STOCK_ENTRIES as u64
        {
            return Err(msg!("stock-too-many-offcuts", most = limits::STOCK_ENTRIES).into());
        }
        self.change(|db| {
            // New numbers begin beyond those that the offcuts bring along.
            let highest = deliveries.iter().filter_map(|delivery| delivery.number).max().unwrap_or(0);
            execute(db, "UPDATE numbering SET next = max(next, ? + 1)", [highest as i64])?;
            let mut numbers = Vec::new();
            for delivery in deliveries {
                piece::check_shape(db, 0, &delivery.item)?;
                add(db, delivery, &mut numbers)?;
            }
            Ok(numbers)
        })
    }

    /// Replaces what is said about a piece. The quantity changes only if `item`
    /// differs in it from `seen`, so a sheet that was cut meanwhile does not come back.
    pub fn edit(&mut self, seen: &Piece, item: &StockItem) -> Result<()> {
        self.change(|db| {
            let id = seen.id;
            let now = piece::get(db, seen.id)?;
            let quantity =
                if item.quantity == seen.item.quantity { now.item.quantity } else { item.quantity };
            let length = if item.length == seen.item.length { now.item.length } else { item.length };
            let item = StockItem { quantity, length, flaws: now.item.flaws.clone(), ..item.clone() };
            // Nothing tells which end was cut off, or which way the piece was turned.
            if !item.flaws.defects.is_empty() && (length, item.width) != (now.item.length, now.item.width) {
                return Err(msg!("stock-size-has-defects").into());
            }
            check_single(&item)?;
            if (item.is_bar(), &item.material) != (now.item.is_bar(), &now.item.material) {
                piece::check_shape(db, id, &item)?;
            }
            let change = i64::from(quantity.unwrap_or(0)) - i64::from(now.item.quantity.unwrap_or(0));
            let entry = LedgerWriter::new(Reason::Edited, "");
            // The ledger only counts while a piece is not unlimited.
            if quantity.is_none() && change != 0 {
                entry.count(db, id, change)?;
            }
            piece::put(db, id, &item, now.profile.grain, now.added_at)?;
            entry.count(db, id, if quantity.is_some() { change } else { 0 })
        })
    }

    /// Replaces the flaws of a piece, and tells its number. A sheet with a defect leaves its pile, and becomes an
    /// offcut, which plans use first. It keeps the `usual` trim of a sheet unless it has its own.
    pub fn mark_flaws(&mut self, id: u64, flaws: &Flaws, usual: Trim) -> Result<u64> {
        self.change(|db| {
            let Piece { item, added_at, .. } = piece::get(db, id)?;
            if flaws.defects.is_empty() || !item.is_pile() {
                return piece::put(db, id, &StockItem { flaws: flaws.clone(), ..item }, true, added_at)
                    .map(|()| id);
            } else if item.kind == Kind::Roll {
                return Err(msg!("stock-defects-need-own-piece").into());
            } else if item.quantity == Some(0) {
                return Err(StoreError::Refused(msg!("stock-none-left", piece = piece::get(db, id)?.name())));
            }
            let entry = LedgerWriter::new(Reason::Edited, "");
            entry.count(db, id, -1)?;
            let flaws = Flaws { trim: flaws.trim.or(Some(usual)), ..flaws.clone() };
            let sheet = StockItem { kind: Kind::Offcut, quantity: Some(1), low_at: None, flaws, ..item };
            let number = piece::take_numbers(db, 1)?;
            piece::put(db, number, &sheet, true, Time::now())?;
            entry.count(db, number, 1).map(|()| number)
        })
    }

    /// Sets the quantity to what was found in the rack.
    pub fn count(&mut self, id: u64, found: u32, note: &str) -> Result<()> {
        check_text(note)?;
        self.change(|db| {
            let piece = piece::get(db, id)?;
            let item = StockItem { quantity: Some(found), ..piece.item.clone() };
            check_single(&item)?;
            piece::put(db, id, &item, true, piece.added_at)?;
            let change = i64::from(found) - i64::from(piece.item.quantity.unwrap_or(0));
            LedgerWriter::new(Reason::Counted, note).count(db, id, change)
        })
    }

    /// Takes `count` of each piece out. Without a count it takes all, and the piece leaves the list.
    pub fn write_off(&mut self, ids: &[u64], count: Option<u32>, note: &str) -> Result<()> {
        check_text(note)?;
        self.change(|db| ids.iter().try_for_each(|&id| write_off(db, id, count, note)))
    }
}

fn check_single(item: &StockItem) -> Result<()> {
    let is_many = item.kind == Kind::Offcut && item.quantity > Some(1);
    if is_many { Err(msg!("stock-offcut-is-single").into()) } else { Ok(()) }
}

fn add(db: &Connection, delivery: &Delivery, numbers: &mut Vec<u64>) -> Result<()> {
    let item = &delivery.item;
    let entry = LedgerWriter::new(Reason::Added, "");
    item.check()?;
    if item.quantity == Some(0) && !item.is_stocked() {
        check_quantity(0).map_err(|cause| cause.at(msg!("field-quantity")))?;
    }
    if let Some(grain) = delivery.grain {
        materials::describe(db, &item.material, |profile| profile.grain = grain)?;
    }
    let count = item.quantity.unwrap_or(0);
    let date = delivery.date.unwrap_or_else(Time::now);
    if item.kind == Kind::Offcut {
        for copy in 0..count {
            let id = match delivery.number.filter(|_| copy == 0) {
                Some(number) => claim(db, number)?,
                None => piece::take_numbers(db, 1)?,
            };
            piece::put(db, id, &StockItem { quantity: Some(1), ..item.clone() }, true, date)?;
            entry.count(db, id, 1)?;
            numbers.push(id);
        }
        return Ok(());
    }
    let (id, item, date) = match pile_of(db, item)? {
        Some(Piece { id, item: pile, added_at, .. }) => {
            let quantity = item.quantity.map(|count| count + pile.quantity.unwrap_or(0));
            let price = item.price.or(pile.price);
            let low_at = item.low_at.or(pile.low_at);
            (id, StockItem { quantity, price, low_at, ..pile }, added_at)
        }
        None => (piece::take_numbers(db, 1)?, item.clone(), date),
    };
    piece::put(db, id, &item, true, date)?;
    numbers.push(id);
    entry.count(db, id, count.into())
}

/// An offcut's own number, unless a piece or a plan has it.
fn claim(db: &Connection, number: u64) -> Result<u64> {
    let sql = "SELECT 1 FROM pieces WHERE id = ?1
         UNION ALL SELECT 1 FROM plans WHERE ?1 >= first_offcut AND ?1 < first_offcut + offcuts";
    match value::<bool>(db, sql, [number as i64])? {
        Some(_) => Err(msg!("stock-number-taken", number = Kind::Offcut.mark(number)).into()),
        None => Ok(number),
    }
}

/// The listed pile that `item` belong on: the same in all, and in the same place if they name one.
fn pile_of(db: &Connection, item: &StockItem) -> Result<Option<Piece>> {
    if item.kind == Kind::NonStandard || item.flaws != Flaws::default() {
        return Ok(None);
    }
    let clauses = "WHERE (p.quantity > 0 OR p.stocked) AND p.kind = ?1 AND p.material = ?2 AND p.length IS ?3
         AND p.width = ?4 AND p.unlimited = ?5 AND ?6 IN ('', p.place) ORDER BY p.id LIMIT 1";
    let material = materials::find_or_add(db, &item.material, true)?;
    let same = params![
        item.kind as u8,
        material,
        item.length,
        item.width,
        item.quantity.is_none(),
        item.place.trim()
    ];
    Ok(piece::select(db, clauses, same)?.pop())
}

pub fn write_off(db: &Connection, id: u64, count: Option<u32>, note: &str) -> Result<()> {
    let piece = piece::get(db, id)?;
    let is_listed =
        value(db, "SELECT quantity > 0 OR stocked FROM pieces WHERE id = ?", [id as i64])? == Some(true);
    let held = piece.item.quantity.unwrap_or(0);
    if !is_listed || piece.item.quantity.is_some() && count > Some(held) {
        return Err(StoreError::Refused(msg!("stock-too-few", piece = piece.name(), held = held)));
    }
    LedgerWriter::new(Reason::WrittenOff, note).count(db, id, -i64::from(count.unwrap_or(held)))?;
    if count.is_none() {
        execute(db, "UPDATE pieces SET stocked = 0, unlimited = 0 WHERE id = ?", [id as i64])?;
    }
    Ok(())
}
