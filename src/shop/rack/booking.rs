//! A plan's way through the store: reserved, released, confirmed as cut, and that undone.

use super::done::Done;
use super::messages;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::store::{Confirmation, Movement, PlanHistory, PlanStatus, Receipt, Result, Store, Time};
use std::path::Path;

/// This is quick, and neither creates nor checks a store.
pub fn plan_history(home: &Path, plan: &VerifiedPlan) -> Result<PlanHistory> {
    Store::open_as_is(home)?.plan_history(plan)
}

/// When a sheet of this plan, or of another of its order, was last confirmed as cut.
pub fn last_cut(home: &Path, plan: &VerifiedPlan) -> Option<Time> {
    let history = plan_history(home, plan).ok()?;
    history.booked_at.max(history.cut_before)
}

pub fn is_reserved(home: &Path, plan: &VerifiedPlan) -> Result<bool> {
    Ok(Store::open(home)?.plan_status(plan)?.is_reserved)
}

/// `name` is what to call an order that has no name of its own.
pub fn reserve(home: &Path, plan: &VerifiedPlan, name: &str) -> Result<Message> {
    Ok(msg!("stock-reserved", count = Store::open(home)?.reserve(plan, name)?))
}

/// If the plan has a reservation, makes that what the plan needs now. Tells why that cannot be done.
pub fn renew_reservation(home: &Path, plan: &VerifiedPlan) -> Option<Message> {
    Store::open_as_is(home).ok()?.has_stale_reservation(plan).ok()?.then_some(())?;
    let error = reserve(home, plan, "").err()?;
    Some(msg!("stock-reservation-not-renewed", cause = error.message().clone()))
}

/// Gives whether the order of the plan with this id had a reservation.
pub fn release(home: &Path, plan: &str) -> Result<Done<bool>> {
    Ok(Done { value: Store::open(home)?.release(plan)?, message: msg!("stock-released") })
}

/// What a user needs in order to fill in a [`Confirmation`]: the plan with the numbers that its offcuts would get, and
/// what is booked or missing.
pub fn prepare_confirmation(home: &Path, plan: &VerifiedPlan) -> Result<(VerifiedPlan, PlanStatus)> {
    let mut store = Store::open(home)?;
    Ok((plan.clone().with_offcut_numbers(store.foresee_numbers(plan)?), store.plan_status(plan)?))
}

/// For a plan from [`prepare_confirmation`]. Its corrections follow their offcuts, if others have taken those numbers since.
pub fn confirm_prepared(
    home: &Path,
    foreseen: &VerifiedPlan,
    confirmation: &Confirmation,
) -> Result<Done<Receipt>> {
    let plan = foreseen.clone().with_offcut_numbers(Store::open(home)?.number_offcuts(foreseen)?);
    let mut corrected = Confirmation { offcuts: Default::default(), ..confirmation.clone() };
    for sheet in plan.plan().sheets() {
        for offcut in 0..plan.plan().maps[sheet.map].offcuts.len() {
            let [was, is] = [foreseen, &plan].map(|plan| plan.plan().offcut_number(sheet, offcut));
            corrected.offcuts.extend(is.zip(was.and_then(|was| confirmation.offcuts.get(&was).copied())));
        }
    }
    confirm(home, &plan, &corrected, ConfirmOptions::default())
}

/// The default books the plan's own sheets, for good.
#[derive(Clone, Copy, Default)]
pub struct ConfirmOptions {
    /// A plan that is all booked is cut once more.
    pub again: bool,
    /// Nothing is kept but the numbers of the offcuts.
    pub dry_run: bool,
}

/// Takes the stock that was cut out of the store, and puts the offcuts in.
pub fn confirm(
    home: &Path,
    plan: &VerifiedPlan,
    confirmation: &Confirmation,
    options: ConfirmOptions,
) -> Result<Done<Receipt>> {
    let mut store = Store::open(home)?;
    let repeat = options.again.then(|| store.repeat_id(plan)).transpose()?.map(|id| plan.clone().with_id(id));
    let plan = repeat.as_ref().unwrap_or(plan);
    if options.dry_run {
        return Ok(Done { value: store.dry_run(plan, confirmation)?, message: msg!("stock-rehearsed") });
    }
    let receipt = store.confirm(plan, confirmation)?;
    Ok(Done { message: messages::confirmed(&receipt, plan.has_roll_or_bar()), value: receipt })
}

/// Which confirmation to take back.
pub enum Undo<'a> {
    /// Of the plan with this id, or of one of its repeats.
    Latest(&'a str),
    /// The one that a [`Movement`] names.
    Booking(i64),
}

/// Gives the movements that reverse the confirmation.
pub fn undo(home: &Path, which: Undo<'_>) -> Result<Done<Vec<Movement>>> {
    let mut store = Store::open(home)?;
    let value = match which {
        Undo::Latest(plan) => store.undo_latest(plan)?,
        Undo::Booking(booking) => store.undo(booking)?,
    };
    Ok(Done { value, message: msg!("stock-undone") })
}
