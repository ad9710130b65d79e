//! The one judge of whether a plan can be cut and delivers its job.
//!
//! It replays a map's list of cuts, and shares no code with the cut tree that made them.

mod fault;
mod replay;
mod spacing;
#[cfg(test)]
mod tests;

use super::validate::group_of_each_part;
pub use fault::{Fault, Rule};
pub use spacing::check_spacing;

use super::geometry::Rect;
use super::job::{Job, Part};
use super::plan::{CutMap, Plan};
use super::validate::MaterialGroup;
use fault::require;

/// Gives the job's materials.
pub fn check_plan(job: &Job, plan: &Plan) -> Result<Vec<MaterialGroup>, Fault> {
    let of_plan = |rule: Rule| Fault { map: None, rule };
    let groups = job.validate().map_err(|cause| of_plan(Rule::BadJob(cause)))?;
    let group_of_part = group_of_each_part(job, &groups);
    for (index, map) in plan.maps.iter().enumerate() {
        check_map(job, map, &groups, &group_of_part).map_err(|rule| Fault { map: Some(index), rule })?;
    }
    check_stock_counts(job, plan).and_then(|()| check_part_counts(job, plan)).map_err(of_plan)?;
    Ok(groups)
}

/// All that concerns one map alone.
pub fn check_map(
    job: &Job,
    map: &CutMap,
    groups: &[MaterialGroup],
    group_of_part: &[usize],
) -> Result<(), Rule> {
    check_references(job, map)?;
    check_material(map, groups, group_of_part)?;
    check_geometry(job, map)
}

fn check_references(job: &Job, map: &CutMap) -> Result<(), Rule> {
    require(map.stock < job.stock.len(), Rule::UnknownStock(map.stock))?;
    require(map.count > 0 && !map.parts.is_empty(), Rule::EmptyMap)?;
    map.parts
        .iter()
        .try_for_each(|placed| require(placed.part < job.parts.len(), Rule::UnknownPart(placed.part)))
}

fn check_material(map: &CutMap, groups: &[MaterialGroup], group_of_part: &[usize]) -> Result<(), Rule> {
    let first = map.parts[0].part;
    let group = group_of_part[first];
    require(groups[group].stock.binary_search(&map.stock).is_ok(), Rule::WrongMaterial(first))?;
    map.parts
        .iter()
        .try_for_each(|placed| require(group_of_part[placed.part] == group, Rule::WrongMaterial(placed.part)))
}

fn check_geometry(job: &Job, map: &CutMap) -> Result<(), Rule> {
    let stock = &job.stock[map.stock];
    if stock.is_roll() {
        require(map.length.is_some_and(|length| length <= stock.size().length), Rule::RollLength)?;
    }
    for placed in map.parts.iter().filter(|placed| placed.rotated) {
        require(job.parts[placed.part].may_turn_on(stock), Rule::Grain(placed.part))?;
    }
    let least = job.least_offcut_of(stock).unwrap_or_default();
    for &offcut in &map.offcuts {
        require(!offcut.is_empty() && least.fits_either_way_in(offcut.size), Rule::SmallOffcut(offcut))?;
    }
    let parts = map.parts.iter().map(|placed| placed.rect(job));
    let pieces: Vec<Rect> = parts.chain(map.offcuts.iter().copied()).collect();
    let usable = map.usable_area(job);
    pieces.iter().try_for_each(|&piece| require(usable.contains(piece), Rule::OutOfBounds(piece)))?;
    check_spacing(&pieces, job.cutting.kerf)?;
    pieces
        .iter()
        .try_for_each(|&piece| require(!piece.overlaps_any(&stock.defects), Rule::OnDefect(piece)))?;
    let sets = job.sets_among(&map.parts).map_err(Rule::BrokenSet)?;
    if job.cutting_of(stock).guillotine {
        replay::replay(job, map, &pieces, &sets)
    } else {
        require(map.cuts.is_empty(), Rule::CutsWithoutSaw)
    }
}

fn check_stock_counts(job: &Job, plan: &Plan) -> Result<(), Rule> {
    let mut used = vec![0_u64; job.stock.len()];
    plan.maps.iter().for_each(|map| used[map.stock] += u64::from(map.count));
    for (stock, used) in used.into_iter().enumerate() {
        if let Some(held) = job.stock[stock].quantity {
            require(used <= held.into(), Rule::StockCount { stock, used, held })?;
        }
    }
    for shortage in &plan.run.shortages {
        require(shortage.stock < job.stock.len(), Rule::UnknownStock(shortage.stock))?;
        require(shortage.part < job.parts.len(), Rule::UnknownPart(shortage.part))?;
    }
    Ok(())
}

fn check_part_counts(job: &Job, plan: &Plan) -> Result<(), Rule> {
    let mut told = vec![0_u64; job.parts.len()];
    for unplaced in &plan.unplaced {
        let count = told.get_mut(unplaced.part).ok_or(Rule::UnknownPart(unplaced.part))?;
        require(*count == 0 && unplaced.quantity > 0, Rule::UnplacedEntry(unplaced.part))?;
        *count = unplaced.quantity.into();
    }
    // A part that the order lacks has none to spare.
    let spare = |(part, &unplaced): (&Part, &u64)| if unplaced == 0 { part.extra.into() } else { 0 };
    let most_spare: Vec<u64> = job.parts.iter().zip(&told).map(spare).collect();
    for map in &plan.maps {
        map.parts.iter().for_each(|placed| told[placed.part] += u64::from(map.count));
    }
    told.into_iter().enumerate().try_for_each(|(part, told)| {
        let ordered = job.parts[part].quantity;
        require(
            told.checked_sub(ordered.into()).is_some_and(|spare| spare <= most_spare[part]),
            Rule::PartCount { part, told, ordered },
        )
    })
}
