//! Ties a new plan to the store: the sheets that it takes, its id, and the numbers of its offcuts.

use crate::files::Loaded;
use crate::model::identity::order_mark;
use crate::model::job::{Stock, StockKind};
use crate::model::message::msg;
use crate::model::plan::{CutMap, Plan};
use crate::model::verified::{VerifiedPlan, verify};
use crate::store::Store;
use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;

/// To a search, a sheet in the rack is no better than an equal one that must be bought.
/// This moves maps onto the former. None if there is nothing to move.
pub fn prefer_rack(verified: &VerifiedPlan) -> Option<VerifiedPlan> {
    let job = verified.job();
    let old = &verified.plan().maps;
    let is_in_rack = |stock: &Stock| stock.id.is_some() && stock.quantity.is_some();
    let sheets = job
        .stock
        .iter()
        .enumerate()
        .filter(|(_, stock)| is_in_rack(stock) && stock.kind != StockKind::Offcut);
    let mut spare: BTreeMap<usize, u32> =
        sheets.filter_map(|(index, stock)| Some((index, stock.quantity?))).collect();
    spare.first_key_value()?;
    old.iter().for_each(|map| spare.get_mut(&map.stock).into_iter().for_each(|left| *left -= map.count));
    let mut maps = Vec::new();
    let mut has_moved = false;
    for (index, map) in old.iter().enumerate() {
        let bought = &job.stock[map.stock];
        let material = verified.material_of_map(index).key();
        let mut count = map.count;
        for (&stock, left) in spare.iter_mut().filter(|_| !is_in_rack(bought)) {
            let held = &job.stock[stock];
            let moved = count.min(*left);
            let is_equal = (held.kind, held.size(), job.trim_of(held))
                == (bought.kind, bought.size(), job.trim_of(bought))
                && held.defects.is_empty()
                && bought.defects.is_empty()
                && held.cost.zip(bought.cost).is_none_or(|(held, bought)| held <= bought);
            if moved > 0
                && is_equal
                && held.material.key().serves(&material)
                && map.parts.iter().all(|placed| !placed.rotated || job.parts[placed.part].may_turn_on(held))
            {
                let mut on_rack = CutMap { stock, count: moved, ..map.clone() };
                let least = job.least_offcut_of(held).unwrap_or_default();
                on_rack.offcuts.retain(|offcut| least.fits_either_way_in(offcut.size));
                maps.push(on_rack);
                count -= moved;
                *left -= moved;
                has_moved = true;
            }
        }
        maps.extend((count > 0).then(|| CutMap { count, ..map.clone() }));
    }
    has_moved.then(|| verify(job.clone(), Plan { maps, ..verified.plan().clone() }).ok()).flatten()
}

/// What sets an order's plans apart from those of an identical order: the mark of its
/// `earlier` plan, or else a new one.
pub fn mark_of_order(earlier: Option<&VerifiedPlan>) -> String {
    let new = || format!("{:016x}", RandomState::new().hash_one(std::time::SystemTime::now()));
    earlier.map_or_else(new, |plan| order_mark(&plan.id()).to_owned())
}

/// Finishes a new plan: the rack's sheets go before bought ones, and it gets its id. Without an
/// order's `mark`, equal plans get equal ids. This only reads the store, and does without one.
pub fn identify(home: &Path, plan: VerifiedPlan, mark: Option<&str>) -> VerifiedPlan {
    let plan = prefer_rack(&plan).unwrap_or(plan);
    let digest = plan.digest();
    let stem = mark.filter(|&mark| mark != digest).map(|mark| format!("{digest}.{mark}")).unwrap_or(digest);
    let id = Store::open_as_is(home).and_then(|store| store.unbooked_id(&stem));
    plan.with_id(id.unwrap_or(stem))
}

/// The plan with the numbers that its offcuts would get, for a preview. No number is used up.
pub fn foresee_numbers(home: &Path, plan: VerifiedPlan) -> VerifiedPlan {
    let foreseen = plan.plan().lacks_offcut_numbers().then(|| Store::open(home)?.foresee_numbers(&plan));
    match foreseen {
        Some(Ok(numbers)) => plan.with_offcut_numbers(numbers),
        _ => plan,
    }
}

/// The plan with the numbers of its offcuts, for printing. Without a store it comes
/// back as it was, with a warning.
pub fn number_offcuts(home: &Path, plan: VerifiedPlan) -> Loaded<VerifiedPlan> {
    if !plan.plan().lacks_offcut_numbers() {
        return Loaded { value: plan, warnings: Vec::new() };
    }
    match Store::open(home).and_then(|mut store| store.number_offcuts(&plan)) {
        Ok(numbers) => Loaded { value: plan.with_offcut_numbers(numbers), warnings: Vec::new() },
        Err(error) => {
            Loaded { value: plan, warnings: vec![msg!("stock-no-numbers", cause = error.message().clone())] }
        }
    }
}
