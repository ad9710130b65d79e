//! An order and the store: drawing stock for it, and giving its plan an id and numbers.

pub mod lists;
mod offer;
#[cfg(test)]
pub mod tests;
pub mod words;

pub use offer::Offer;

use crate::files::Loaded;
use crate::model::identity::order_mark;
use crate::model::job::{Job, Stock, StockKind};
use crate::model::material::MaterialKey;
use crate::model::message::{Message, msg};
use crate::model::plan::{CutMap, Plan};
use crate::model::summary::StockUse;
use crate::model::verified::{VerifiedPlan, verify};
use crate::store::{Kind, Piece, Result, Store, Time};
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, RandomState};
use std::path::Path;

/// The job with what the store in `home` holds for its parts, and has not reserved for others,
/// added to its stock. `own_plan` is the id of any earlier plan of the order, whose reservation it may use.
pub fn draw(home: &Path, job: &Job, own_plan: Option<&str>) -> Result<Loaded<Job>> {
    draw_from(|| Store::open(home), job, own_plan)
}

/// The store is opened only for a sound job.
fn draw_from(open: impl FnOnce() -> Result<Store>, job: &Job, own_plan: Option<&str>) -> Result<Loaded<Job>> {
    let mut job = Job { from_stock: true, ..job.clone() };
    // Entries that were drawn earlier are out of date.
    job.stock.retain(|stock| stock.id.is_none());
    let groups = job.validate()?;
    let wanted: Vec<MaterialKey> = groups.iter().map(|group| group.material.key()).collect();
    let store = open()?;
    let mut materials = store.materials()?;
    materials.retain(|record| wanted.iter().any(|key| key.agrees_with(&record.material.key())));
    let ids: Vec<i64> = materials.iter().map(|record| record.id).collect();
    let mut pieces = store.pieces_of(&ids, own_plan)?;
    let mut warnings = Vec::from_iter(pass_over_offcuts(&mut pieces, &wanted));
    let mut seen = BTreeSet::new();
    for piece in pieces {
        let mut stock = piece.as_stock(job.unit);
        stock.quantity = stock.quantity.map(|held| held.saturating_sub(piece.reserved));
        if stock.quantity == Some(0) {
            warnings.extend(shortage(&piece));
            continue;
        }
        let (key, is_offcut) = (stock.material.key(), stock.kind == StockKind::Offcut);
        if seen.insert(key.clone()) {
            let keeps_nothing = job.least_offcut_of(&stock).is_none();
            warnings.extend(keeps_nothing.then(|| msg!("stock-no-least-offcut", material = &stock.material)));
        } else if is_offcut {
            // An offcut that holds no part is left out, but never a material's first piece:
            // by that a part is told to be too large, and not to lack its material.
            let served = groups.iter().zip(&wanted).filter(|(_, wanted)| wanted.agrees_with(&key));
            let mut parts = served.flat_map(|(group, _)| &group.parts).map(|&part| &job.parts[part]);
            if !parts.any(|part| part.size.fits_either_way_in(stock.size())) {
                continue;
            }
        }
        job.stock.push(stock);
    }
    Ok(Loaded { value: job, warnings })
}

/// Takes out the offcuts that are not known to be of a `wanted` material, and asks for their names.
fn pass_over_offcuts(pieces: &mut Vec<Piece>, wanted: &[MaterialKey]) -> Option<Message> {
    let held: BTreeSet<MaterialKey> = pieces.iter().map(|piece| piece.goods.material.key()).collect();
    let mut unnamed = Vec::new();
    pieces.retain(|piece| {
        let own = piece.goods.material.key();
        // An offcut says what parts of an open material are made of only if nothing is held as they state it.
        let suits = |key: &MaterialKey| own == *key || key.serves(&own) && !held.contains(key);
        let stays = piece.goods.kind != Kind::Offcut || wanted.iter().any(suits);
        unnamed.extend((!stays && wanted.iter().any(|key| own.serves(key))).then_some(piece.id));
        stays
    });
    words::unnamed_offcuts(&unnamed)
}

/// Tells of a size that the order could have used, and that must be bought.
fn shortage(piece: &Piece) -> Option<Message> {
    (piece.goods.kind != Kind::Offcut).then(|| match piece.goods.quantity {
        Some(0) => msg!("stock-none-left", piece = piece.name()),
        _ => msg!("stock-all-reserved", piece = piece.name()),
    })
}

/// To a search, a sheet in the rack is no better than an equal one that must be bought.
/// This moves maps onto the former. None if there is nothing to move.
fn prefer_rack(verified: &VerifiedPlan) -> Option<VerifiedPlan> {
    let (job, old) = (verified.job(), &verified.plan().maps);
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
    let (mut maps, mut has_moved) = (Vec::new(), false);
    for (index, map) in old.iter().enumerate() {
        let (bought, material, mut count) =
            (&job.stock[map.stock], verified.material_of_map(index).key(), map.count);
        for (&stock, left) in spare.iter_mut().filter(|_| !is_in_rack(bought)) {
            let (held, moved) = (&job.stock[stock], count.min(*left));
            let is_equal = (held.kind, held.size(), job.trim_of(held))
                == (bought.kind, bought.size(), job.trim_of(bought))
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
                (count, *left, has_moved) = (count - moved, *left - moved, true);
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
    let id = Store::peek(home).and_then(|store| store.unbooked_id(&stem));
    plan.with_id(id.unwrap_or(stem))
}

/// When a sheet of this plan, or of another of its order, was last confirmed as cut.
pub fn last_cut(home: &Path, plan: &VerifiedPlan) -> Option<Time> {
    let trace = Store::peek(home).and_then(|store| store.trace(plan)).ok()?;
    trace.booked_at.max(trace.cut_before)
}

/// The plan with the numbers of its offcuts, for printing. Without a store it comes
/// back as it was, with a warning.
pub fn number_offcuts(home: &Path, plan: VerifiedPlan) -> Loaded<VerifiedPlan> {
    if plan.plan().first_offcut_number.is_some() || plan.plan().maps.iter().all(|map| map.offcuts.is_empty())
    {
        return Loaded { value: plan, warnings: Vec::new() };
    }
    match Store::open(home).and_then(|mut store| store.number_offcuts(&plan)) {
        Ok(first) => Loaded { value: plan.with_first_offcut_number(first), warnings: Vec::new() },
        Err(error) => {
            Loaded { value: plan, warnings: vec![msg!("stock-no-numbers", cause = error.message().clone())] }
        }
    }
}

/// What a plan that draws on the store fetches from where, and what must be bought for it.
pub fn fetch_list(plan: &VerifiedPlan) -> Vec<Message> {
    let job = plan.job();
    if job.stock.iter().all(|stock| stock.id.is_none()) {
        return Vec::new();
    }
    let line = |used: &StockUse| {
        let stock = &job.stock[used.stock];
        let what = words::blank(stock, used.count, used.roll_length);
        let Some(id) = stock.id.filter(|_| stock.quantity.is_some()) else {
            return msg!("stock-buy", what = what, material = &used.material);
        };
        let number = Kind::of_stock(stock.kind).cite(id);
        let material = stock.describe_material(&used.material);
        match stock.place.as_str() {
            "" => msg!("stock-fetch", number = number, what = what, material = material),
            place => {
                msg!("stock-fetch-from", number = number, what = what, material = material, place = place)
            }
        }
    };
    plan.summary().stock.iter().map(line).collect()
}
