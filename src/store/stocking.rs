//! Changes made by hand: adding, editing, counting and writing off.

use super::ledger::{Entry, Reason, Time};
use super::piece::{self, Goods, Kind, Piece};
use super::{Result, Store, StoreError, execute, materials, value};
use crate::model::limits;
use crate::model::message::msg;
use crate::model::validate::{check_quantity, check_text};
use rusqlite::{Connection, params};

/// Goods to add, with what a stock list may say beside.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Delivery {
    pub goods: Goods,
    /// Whether the material has grain, if that is to be set.
    pub grain: Option<bool>,
    /// The number that is already written on an offcut.
    pub number: Option<u64>,
    pub date: Option<Time>,
}

impl From<Goods> for Delivery {
    fn from(goods: Goods) -> Delivery {
        Delivery { goods, ..Delivery::default() }
    }
}

impl Store {
    /// Adds all or none, and tells the numbers of the pieces. Standard sheets and
    /// rolls join the pile of their size, and each offcut gets a number of its own.
    pub fn add(&mut self, deliveries: &[Delivery]) -> Result<Vec<u64>> {
        let offcuts = deliveries.iter().filter(|delivery| delivery.goods.kind == Kind::Offcut);
        if offcuts.filter_map(|offcut| offcut.goods.quantity).map(u64::from).sum::<u64>()
            > limits::STOCK_ENTRIES as u64
        {
            return Err(msg!("stock-too-many-offcuts", most = limits::STOCK_ENTRIES).into());
        }
        self.change(|db| {
            // New numbers begin beyond those that the offcuts bring along.
            let highest = deliveries.iter().filter_map(|delivery| delivery.number).max().unwrap_or(0);
            execute(db, "UPDATE numbering SET next = max(next, ? + 1)", [highest as i64])?;
            let mut numbers = Vec::new();
            deliveries.iter().try_for_each(|delivery| add(db, delivery, &mut numbers)).map(|()| numbers)
        })
    }

    /// Replaces what is said about a piece. The quantity changes only if `goods`
    /// differs in it from `seen`, so a sheet that was cut meanwhile does not come back.
    pub fn edit(&mut self, seen: &Piece, goods: &Goods) -> Result<()> {
        self.change(|db| {
            let (id, now) = (seen.id, piece::get(db, seen.id)?);
            let quantity =
                if goods.quantity == seen.goods.quantity { now.goods.quantity } else { goods.quantity };
            let length = if goods.length == seen.goods.length { now.goods.length } else { goods.length };
            let goods = Goods { quantity, length, ..goods.clone() };
            check_single(&goods)?;
            let change = i64::from(quantity.unwrap_or(0)) - i64::from(now.goods.quantity.unwrap_or(0));
            let entry = Entry::new(Reason::Edited, "");
            // The ledger only counts while a piece is not unlimited.
            if quantity.is_none() && change != 0 {
                entry.count(db, id, change)?;
            }
            piece::put(db, id, &goods, now.profile.grain, now.added_at)?;
            entry.count(db, id, if quantity.is_some() { change } else { 0 })
        })
    }

    /// Sets the quantity to what was found in the rack.
    pub fn count(&mut self, id: u64, found: u32, note: &str) -> Result<()> {
        check_text(note)?;
        self.change(|db| {
            let piece = piece::get(db, id)?;
            let goods = Goods { quantity: Some(found), ..piece.goods.clone() };
            check_single(&goods)?;
            piece::put(db, id, &goods, true, piece.added_at)?;
            let change = i64::from(found) - i64::from(piece.goods.quantity.unwrap_or(0));
            Entry::new(Reason::Counted, note).count(db, id, change)
        })
    }

    /// Takes `count` of each piece out. Without a count it takes all, and the piece leaves the list.
    pub fn write_off(&mut self, ids: &[u64], count: Option<u32>, note: &str) -> Result<()> {
        check_text(note)?;
        self.change(|db| ids.iter().try_for_each(|&id| write_off(db, id, count, note)))
    }
}

fn check_single(goods: &Goods) -> Result<()> {
    let is_many = goods.kind == Kind::Offcut && goods.quantity > Some(1);
    if is_many { Err(msg!("stock-offcut-is-single").into()) } else { Ok(()) }
}

fn add(db: &Connection, delivery: &Delivery, numbers: &mut Vec<u64>) -> Result<()> {
    let (goods, entry) = (&delivery.goods, Entry::new(Reason::Added, ""));
    goods.check()?;
    if goods.quantity == Some(0) && !goods.is_stocked() {
        check_quantity(0).map_err(|cause| cause.at(msg!("field-quantity")))?;
    }
    if let Some(grain) = delivery.grain {
        materials::describe(db, &goods.material, |profile| profile.grain = grain)?;
    }
    let (count, date) = (goods.quantity.unwrap_or(0), delivery.date.unwrap_or_else(Time::now));
    if goods.kind == Kind::Offcut {
        for copy in 0..count {
            let id = match delivery.number.filter(|_| copy == 0) {
                Some(number) => claim(db, number)?,
                None => piece::take_numbers(db, 1)?,
            };
            piece::put(db, id, &Goods { quantity: Some(1), ..goods.clone() }, true, date)?;
            entry.count(db, id, 1)?;
            numbers.push(id);
        }
        return Ok(());
    }
    let (id, goods, date) = match pile_of(db, goods)? {
        Some(Piece { id, goods: pile, added_at, .. }) => {
            let quantity = goods.quantity.map(|count| count + pile.quantity.unwrap_or(0));
            let (price, low_at) = (goods.price.or(pile.price), goods.low_at.or(pile.low_at));
            (id, Goods { quantity, price, low_at, ..pile }, added_at)
        }
        None => (piece::take_numbers(db, 1)?, goods.clone(), date),
    };
    piece::put(db, id, &goods, true, date)?;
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

/// The listed pile that `goods` belong on: the same in all, and in the same place if they name one.
fn pile_of(db: &Connection, goods: &Goods) -> Result<Option<Piece>> {
    if goods.kind == Kind::NonStandard {
        return Ok(None);
    }
    let clauses = "WHERE (p.quantity > 0 OR p.stocked) AND p.kind = ?1 AND p.material = ?2 AND p.length IS ?3
         AND p.width = ?4 AND p.unlimited = ?5 AND ?6 IN ('', p.place) ORDER BY p.id LIMIT 1";
    let material = materials::find_or_add(db, &goods.material, true)?;
    let same = params![
        goods.kind as u8,
        material,
        goods.length,
        goods.width,
        goods.quantity.is_none(),
        goods.place.trim()
    ];
    Ok(piece::select(db, clauses, same)?.pop())
}

fn write_off(db: &Connection, id: u64, count: Option<u32>, note: &str) -> Result<()> {
    let piece = piece::get(db, id)?;
    let is_listed =
        value(db, "SELECT quantity > 0 OR stocked FROM pieces WHERE id = ?", [id as i64])? == Some(true);
    let held = piece.goods.quantity.unwrap_or(0);
    if !is_listed || piece.goods.quantity.is_some() && count > Some(held) {
        return Err(StoreError::Refused(msg!("stock-too-few", piece = piece.name(), held = held)));
    }
    Entry::new(Reason::WrittenOff, note).count(db, id, -i64::from(count.unwrap_or(held)))?;
    if count.is_none() {
        execute(db, "UPDATE pieces SET stocked = 0, unlimited = 0 WHERE id = ?", [id as i64])?;
    }
    Ok(())
}
