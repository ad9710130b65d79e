//! Confirming a plan as cut: its stock goes out and its offcuts come in.

use super::error::{Result, StoreError};
use super::handle::Store;
use super::ledger::{self, LedgerWriter, Movement, Reason};
use super::piece::{self, Kind, StockItem, scaled};
use super::sql::execute;
use super::time::Time;
use super::{offcut_use, plans};
use crate::model::flaws::Flaws;
use crate::model::geometry::Size;
use crate::model::identity::SheetOfPlan;
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::message::msg;
use crate::model::verified::VerifiedPlan;
use rusqlite::{Connection, TransactionBehavior, params};
use std::collections::{BTreeMap, BTreeSet};

/// Where the cut differed from the plan. The default books all that is not booked yet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Confirmation {
    /// The sheets that are cut. Those that are booked already are passed over.
    pub sheets: Option<BTreeSet<SheetOfPlan>>,
    /// By number: an offcut's real size, or none if it was not kept.
    pub offcuts: BTreeMap<u64, Option<Size>>,
    /// Where the new offcuts are put.
    pub place: String,
    /// What to call an order that has no name of its own.
    pub fallback_name: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Receipt {
    pub movements: Vec<Movement>,
    /// How many sheets were booked.
    pub sheets: usize,
    /// How many of them were the order's own stock, which the store never held.
    pub own_sheets: usize,
    /// How many sheets of the plan are still not booked.
    pub open_sheets: usize,
}

impl Receipt {
    /// The numbers of the offcuts that came in.
    pub fn offcuts(&self) -> impl Iterator<Item = u64> {
        let is_new = |movement: &&Movement| movement.kind == Kind::Offcut && movement.count > 0;
        self.movements.iter().filter(is_new).map(|movement| movement.piece)
    }
}

impl Store {
    pub fn confirm(&mut self, plan: &VerifiedPlan, confirmation: &Confirmation) -> Result<Receipt> {
        self.change(|db| book(db, plan, confirmation))
    }

    /// What [`Store::confirm`] would do. Only the offcuts' numbers are kept.
    pub fn dry_run(&mut self, plan: &VerifiedPlan, confirmation: &Confirmation) -> Result<Receipt> {
        self.number_offcuts(plan)?;
        let never_committed = self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        book(&never_committed, plan, confirmation)
    }
}

fn book(db: &Connection, plan: &VerifiedPlan, confirmation: &Confirmation) -> Result<Receipt> {
    let id = plan.id();
    let mut sheets = plans::open_sheets(db, plan)?;
    let open = sheets.len();
    if let Some(chosen) = &confirmation.sheets {
        sheets.retain(|sheet| chosen.contains(sheet));
        if sheets.is_empty() {
            let booked = plans::booked_sheets(db, plan, &id)?;
            return Err(match chosen.iter().filter_map(|sheet| booked.get(sheet)).max() {
                Some(time) => StoreError::Refused(msg!("stock-sheets-already-booked", time = time.moment())),
                None => msg!("stock-no-sheets-chosen").into(),
            });
        }
    }
    let needs = plans::needs(plan, &sheets);
    plans::refuse_missing(plans::missing(db, plan, &needs)?)?;
    let plan = &plan.clone().with_offcut_numbers(plans::register(db, plan)?);
    execute(db, "INSERT INTO bookings (plan, at) VALUES (?, ?)", params![id, Time::now().0])?;
    let booking = db.last_insert_rowid();
    let order = if plan.job().name.is_empty() { &confirmation.fallback_name } else { &plan.job().name };
    let mut writer = BookingWriter {
        db,
        plan,
        order,
        booking,
        place: &confirmation.place,
        changes: confirmation.offcuts.clone(),
    };
    for of_map in sheets.chunk_by(|one, other| one.map == other.map) {
        for sheet in of_map {
            let row = params![id, plan.plan().key_of(sheet.map) as i64, sheet.copy, booking];
            execute(db, "INSERT INTO booked_sheets VALUES (?, ?, ?, ?)", row)?;
        }
        writer.cut(of_map)?;
        offcut_use::note_parts(db, booking, plan, of_map[0].map, of_map.len())?;
    }
    if let Some(number) = writer.changes.into_keys().next() {
        return Err(msg!("stock-not-an-offcut-of-plan", number = Kind::Offcut.mark(number)).into());
    }
    for earlier in plans::reserving_for_order(db, &id)?.iter().filter(|&earlier| *earlier != id) {
        plans::release(db, earlier)?;
    }
    for (&piece, need) in &needs {
        let row = params![id, piece as i64, need.count];
        execute(db, "DELETE FROM reservations WHERE plan = ?1 AND piece = ?2 AND count <= ?3", row)?;
        execute(db, "UPDATE reservations SET count = count - ?3 WHERE plan = ?1 AND piece = ?2", row)?;
    }
    Ok(Receipt {
        movements: ledger::select(db, "WHERE v.booking = ? ORDER BY v.id", [booking])?,
        sheets: sheets.len(),
        own_sheets: sheets.len() - needs.values().map(|need| need.count as usize).sum::<usize>(),
        open_sheets: open - sheets.len(),
    })
}

/// Writes the movements of one confirmation.
struct BookingWriter<'a> {
    db: &'a Connection,
    plan: &'a VerifiedPlan,
    order: &'a str,
    booking: i64,
    place: &'a str,
    /// The corrections that no offcut has matched yet.
    changes: BTreeMap<u64, Option<Size>>,
}

impl BookingWriter<'_> {
    fn entry(&self, reason: Reason) -> LedgerWriter<'_> {
        LedgerWriter { reason, booking: Some(self.booking), note: self.order }
    }

    /// Books `sheets`, which are all of one map.
    fn cut(&mut self, sheets: &[SheetOfPlan]) -> Result<()> {
        let job = self.plan.job();
        let plan = self.plan.plan();
        let index = sheets[0].map;
        let map = &plan.maps[index];
        let stock = &job.stock[plan.maps[index].stock];
        let parent = stock.id.map(|id| piece::get(self.db, id)).transpose()?;
        // Stock that serves any material is, once it is cut, of the material that it was cut as.
        let material = self.plan.material_of_map(index);
        if let Some(parent) = &parent {
            match map.length.filter(|_| stock.is_roll()) {
                Some(length) => sheets
                    .iter()
                    .try_for_each(|_| self.unroll(parent.id, length + job.cutting.kerf, material))?,
                None => self.entry(Reason::Cut).count(self.db, parent.id, -(sheets.len() as i64))?,
            }
        }
        // An offcut is worth its share of what it was cut from.
        let (price, priced_area) = match &parent {
            Some(parent) if parent.item.material.key() == material.key() => {
                (parent.item.price, parent.item.priced_area())
            }
            Some(parent) => (parent.price(), parent.item.priced_area()),
            None => (stock.cost, job.priced_area(stock)),
        };
        let whole = Size::new(map.length.unwrap_or(stock.size().length), stock.width);

        for (sheet, (offcut, rect)) in
            sheets.iter().flat_map(|sheet| map.offcuts.iter().enumerate().map(move |offcut| (sheet, offcut)))
        {
            let number = plan.offcut_number(*sheet, offcut).expect("the plan is registered");
            let Some(size) = self.changes.remove(&number).unwrap_or(Some(rect.size)) else { continue };
            if size.is_bar() != whole.is_bar() {
                let cause =
                    if whole.is_bar() { msg!("stock-offcut-of-bar") } else { msg!("stock-offcut-of-sheet") };
                return Err(cause.at(Kind::Offcut.mark(number)).into());
            } else if !size.fits_either_way_in(whole) {
                let number = Kind::Offcut.mark(number);
                return Err(
                    msg!("stock-offcut-too-large", number = number, size = size, whole = whole).into()
                );
            }
            if piece::find(self.db, number)?.is_some_and(|piece| piece.item.quantity != Some(0)) {
                return Err(StoreError::Refused(msg!(
                    "stock-number-taken",
                    number = Kind::Offcut.mark(number)
                )));
            }
            let item = StockItem {
                material: material.clone(),
                kind: Kind::Offcut,
                length: Some(size.length),
                width: size.width,
                quantity: Some(1),
                price: price.map(|price| scaled(price, size.area().share_of(priced_area))),
                low_at: None,
                place: self.place.to_owned(),
                flaws: Flaws::default(),
                origin: self.order.to_owned(),
            };
            piece::put(self.db, number, &item, stock.grain, Time::now())?;
            self.entry(Reason::LeftOver).count(self.db, number, 1)?;
        }
        Ok(())
    }

    /// Takes `used` off a roll. One that is begun leaves its pile, and gets a number of its own.
    /// So does one that had no `material` until now.
    fn unroll(&self, id: u64, used: Length, material: &Material) -> Result<()> {
        let roll = piece::get(self.db, id)?;
        let item = &roll.item;
        let cut = self.entry(Reason::Cut);
        let Some(length) = item.length else { return cut.lengthen(self.db, id, Length::ZERO - used) };
        let keeps_material = item.material.key() == material.key();
        if length > used && item.quantity == Some(1) && keeps_material {
            return cut.lengthen(self.db, id, Length::ZERO - used);
        }
        cut.count(self.db, id, -1)?;
        if length > used {
            let begun = StockItem {
                material: material.clone(),
                length: Some(length - used),
                quantity: Some(1),
                price: if keeps_material { item.price } else { roll.price() },
                low_at: None,
                origin: self.order.to_owned(),
                ..item.clone()
            };
            let number = piece::take_numbers(self.db, 1)?;
            piece::put(self.db, number, &begun, roll.profile.grain, Time::now())?;
            self.entry(Reason::LeftOver).count(self.db, number, 1)?;
        }
        Ok(())
    }
}
