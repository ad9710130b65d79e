//! Keeps maps of an earlier plan for an order as it is now, and tells what is left to plan.

use super::draft::{give_keys, with_origins};
use super::fill::Filler;
use super::layout::Layout;
use crate::model::carry_over::pair_rows;
use crate::model::identity::SheetOfPlan;
use crate::model::job::{Job, Part, Stock};
use crate::model::message::{Message, msg};
use crate::model::plan::{CutMap, Placement, Plan, RunRecord, UnplacedReason};
use crate::model::validate::{MaterialGroup, group_of_each_part};
use crate::model::verified::{VerifiedPlan, verify};
use crate::model::verify::check_map;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// More new pieces than this are a search's work.
const MOST_PUT_IN_LEFTOVERS: u32 = 50;

/// The sheets of a plan that can no longer change.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CutSheets {
    pub all: BTreeSet<SheetOfPlan>,
    /// Those that the store has given out.
    pub booked: BTreeSet<SheetOfPlan>,
}

fn count_on(sheets: &BTreeSet<SheetOfPlan>, map: usize) -> u32 {
    sheets.range(SheetOfPlan { map, copy: 0 }..SheetOfPlan { map: map + 1, copy: 0 }).count() as u32
}

impl CutSheets {
    pub fn count_on(&self, map: usize) -> u32 {
        count_on(&self.all, map)
    }
}

/// For each part of `old`, its position in `new` if it still has the same size and material.
pub fn pair_parts(old: &Job, new: &Job) -> Vec<Option<usize>> {
    pair_rows(&old.parts, &new.parts, |part| (part.size, part.material.key()), |part| part.label.clone())
}

/// The maps that are kept, as maps of the new job.
pub struct Kept {
    job: Job,
    groups: Vec<MaterialGroup>,
    group_of_part: Vec<usize>,
    /// The earlier plan, with the store's names for it.
    earlier: Plan,
    /// By their positions in the earlier plan.
    maps: BTreeMap<usize, CutMap>,
    /// The spare pieces included.
    parts_left: Vec<u32>,
    stock_left: Vec<Option<u32>>,
    /// Why a map that was wanted is not kept, or not whole.
    pub faults: BTreeMap<usize, Message>,
}

/// What is left to plan, with the position in the whole job of each of its parts and stock entries.
pub struct Rest {
    pub job: Job,
    parts: Vec<usize>,
    stock: Vec<usize>,
}

impl Kept {
    /// Keeps the maps that are cut, and then those of `wanted` that `job` still has the parts and the stock for.
    pub fn new(
        earlier: &VerifiedPlan,
        job: &Job,
        wanted: &[usize],
        cut: &CutSheets,
    ) -> Result<Kept, Message> {
        let old = earlier.job();
        let maps = &earlier.plan().maps;
        let mut job = job.clone();
        let kind = |stock: &Stock| {
            (stock.kind as u8, stock.size(), stock.material.key(), stock.id, stock.defects.clone())
        };
        let new_stock = pair_rows(&old.stock, &job.stock, kind, |stock| stock.cost);
        let mut stock_of_map: Vec<Option<usize>> = maps.iter().map(|map| new_stock[map.stock]).collect();
        // What the store has given out is no longer among what it offers.
        for (index, map) in maps.iter().enumerate().filter(|(_, map)| old.stock[map.stock].id.is_some()) {
            let booked = count_on(&cut.booked, index);
            if booked > 0 && old.stock[map.stock].quantity.is_some() {
                if let Some(held) = stock_of_map[index].and_then(|stock| job.stock[stock].quantity.as_mut()) {
                    *held += booked;
                } else {
                    stock_of_map[index] = Some(job.stock.len());
                    job.stock.push(Stock { quantity: Some(map.count), ..old.stock[map.stock].clone() });
                }
            }
        }
        let groups = job.validate()?;
        let mut kept = Kept {
            group_of_part: group_of_each_part(&job, &groups),
            groups,
            earlier: with_origins(earlier),
            maps: BTreeMap::new(),
            parts_left: job.parts.iter().map(|part| part.quantity + part.extra).collect(),
            stock_left: job.stock.iter().map(|stock| stock.quantity).collect(),
            faults: BTreeMap::new(),
            job,
        };
        let new_part = pair_parts(old, &kept.job);
        let mut order: Vec<usize> =
            cut.all.iter().map(|sheet| sheet.map).chain(wanted.iter().copied()).collect();
        order.sort_by_key(|&map| (cut.count_on(map) == 0, !maps[map].is_locked, map));
        order.dedup();
        for index in order {
            let outcome = match stock_of_map[index] {
                Some(stock) => kept.add(old, index, stock, &new_part, cut.count_on(index) > 0),
                None => Err(msg!("keep-no-stock", size = maps[index].blank(old).size)),
            };
            kept.faults.extend(
                outcome.err().map(|cause| (index, cause.at(msg!("map-numbered", number = index + 1)))),
            );
        }
        Ok(kept)
    }

    /// Keeps as many sheets of a map as it can. One that `is_cut` stays even if it loses parts.
    fn add(
        &mut self,
        old: &Job,
        index: usize,
        stock: usize,
        new_part: &[Option<usize>],
        is_cut: bool,
    ) -> Result<(), Message> {
        let whole = &self.earlier.maps[index];
        let mut map = CutMap { stock, parts: Vec::new(), ..whole.clone() };
        let mut fault = None;
        if let Some(held) = self.stock_left[stock].filter(|&held| held < map.count) {
            fault = Some(msg!("keep-no-stock", size = whole.blank(old).size));
            map.count = held;
        }
        let mut on_sheet: BTreeMap<usize, u32> = BTreeMap::new();
        for placed in &whole.parts {
            let part = new_part[placed.part];
            let needed = part.map_or(1, |part| on_sheet.get(&part).unwrap_or(&0) + 1);
            let sheets = part.map_or(0, |part| self.parts_left[part] / needed);
            if sheets < map.count {
                let name = old.part_name(placed.part);
                fault.get_or_insert(msg!("keep-no-part", part = name, size = old.parts[placed.part].size));
                if is_cut {
                    continue;
                }
                map.count = sheets;
            }
            if let Some(part) = part {
                on_sheet.insert(part, needed);
                map.parts.push(Placement { part, ..*placed });
            }
        }
        if let Err(rule) = check_map(&self.job, &map, &self.groups, &self.group_of_part) {
            return Err(fault.unwrap_or_else(|| rule.message()));
        }
        on_sheet.into_iter().for_each(|(part, pieces)| self.parts_left[part] -= pieces * map.count);
        self.stock_left[stock] = self.stock_left[stock].map(|held| held - map.count);
        self.maps.insert(index, map);
        fault.map_or(Ok(()), Err)
    }

    /// Gives up the sheets after the last that is cut, of each map that is not locked.
    pub fn free_uncut_sheets(&mut self, cut: &CutSheets) {
        for (&index, map) in self.maps.iter_mut().filter(|(_, map)| !map.is_locked) {
            let is_cut = |&copy: &u32| cut.all.contains(&SheetOfPlan { map: index, copy });
            let freed = map.copies().rev().take_while(|copy| !is_cut(copy)).count() as u32;
            map.count -= freed;
            map.parts.iter().for_each(|placed| self.parts_left[placed.part] += freed);
            self.stock_left[map.stock] = self.stock_left[map.stock].map(|left| left + freed);
            // That the order no longer has stock for these sheets is then no fault.
            if freed > 0 {
                self.faults.remove(&index);
            }
        }
        self.maps.retain(|_, map| map.count > 0);
    }

    fn ordered_left(&self, part: usize) -> u32 {
        self.parts_left[part].saturating_sub(self.job.parts[part].extra)
    }

    /// Saves a new sheet where all that is left of a material fits into the leftovers of maps that may still change.
    pub fn use_leftovers(&mut self, cut: &CutSheets) {
        for group in 0..self.groups.len() {
            if let Some(filled) = self.filled_maps(group, cut) {
                self.maps.extend(filled);
                for &part in &self.groups[group].parts {
                    self.parts_left[part] -= self.ordered_left(part);
                }
            }
        }
    }

    /// The last maps are filled first: they have the most room, and the saw reaches them last.
    fn filled_maps(&self, group: usize, cut: &CutSheets) -> Option<Vec<(usize, CutMap)>> {
        let parts = &self.groups[group].parts;
        if parts.iter().map(|&part| self.ordered_left(part)).sum::<u32>() > MOST_PUT_IN_LEFTOVERS {
            return None;
        }
        let mut pieces: Vec<usize> = parts
            .iter()
            .flat_map(|&part| std::iter::repeat_n(part, self.ordered_left(part) as usize))
            .collect();
        pieces.sort_by_key(|&part| std::cmp::Reverse(self.job.parts[part].size.area()));
        let mut filled = Vec::new();
        for (&index, map) in self.maps.iter().rev() {
            let is_open = map.count == 1 && !map.is_locked && cut.count_on(index) == 0;
            if is_open && map.parts.first().is_some_and(|placed| self.group_of_part[placed.part] == group) {
                let stock = &self.job.stock[map.stock];
                let mut filler = Filler::new(Layout { job: &self.job, stock, parts: map.parts.clone() });
                pieces.retain(|&part| !filler.add(part));
                if filler.layout.parts.len() > map.parts.len() {
                    filled.push((index, CutMap { origin: None, ..filler.layout.cut_into(map).ok()?.0 }));
                }
            }
        }
        pieces.is_empty().then_some(filled)
    }

    pub fn map_count(&self) -> usize {
        self.maps.len()
    }

    pub fn rest(&self) -> Rest {
        let mut parts: Vec<usize> =
            (0..self.job.parts.len()).filter(|&part| self.parts_left[part] > 0).collect();
        if parts.iter().all(|&part| self.ordered_left(part) == 0) {
            parts.clear();
        }
        let stock: Vec<usize> =
            (0..self.job.stock.len()).filter(|&stock| self.stock_left[stock] != Some(0)).collect();
        // With less stock to tell it, a part that leaves its material open could be taken for another.
        let part = |&part: &usize| Part {
            quantity: self.ordered_left(part),
            extra: self.parts_left[part] - self.ordered_left(part),
            material: self.groups[self.group_of_part[part]].material.clone(),
            ..self.job.parts[part].clone()
        };
        let entry =
            |&stock: &usize| Stock { quantity: self.stock_left[stock], ..self.job.stock[stock].clone() };
        let job = Job {
            parts: parts.iter().map(part).collect(),
            stock: stock.iter().map(entry).collect(),
            ..self.job.clone()
        };
        Rest { job, parts, stock }
    }

    /// The kept maps with those that were `planned` for the rest, under the earlier plan's id.
    /// The kept ones come first, unless they stay `in_place` as far as new ones can fill the gaps.
    pub fn join(self, rest: &Rest, mut planned: Plan, in_place: bool) -> Result<VerifiedPlan, Message> {
        planned.renumber(&rest.parts, &rest.stock);
        let mut new = planned.maps.into_iter();
        let mut maps = Vec::new();
        for (position, map) in self.maps {
            maps.extend(new.by_ref().take(if in_place { position.saturating_sub(maps.len()) } else { 0 }));
            maps.push(map);
        }
        maps.extend(new);
        give_keys(&self.job, &mut maps);

        for unplaced in &mut planned.unplaced {
            let stock = &self.groups[self.group_of_part[unplaced.part]].stock;
            unplaced.reason =
                self.job.why_kept_out(unplaced.part, stock).unwrap_or(UnplacedReason::OutOfStock);
        }
        let RunRecord { method, seed, shortages, .. } = planned.run;
        let run = RunRecord { method, seed, shortages, ..RunRecord::default() };
        let plan = Plan { maps, unplaced: planned.unplaced, run, ..self.earlier };
        verify(Arc::new(self.job), plan).map_err(|fault| msg!("plan-rejected", fault = fault.message()))
    }
}
