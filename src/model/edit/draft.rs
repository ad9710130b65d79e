//! A plan in the middle of an edit, and its way back to a verified one.

use super::layout::Layout;
use crate::model::geometry::Rect;
use crate::model::identity::SheetOfPlan;
use crate::model::job::{Job, Stock};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::plan::{CutMap, Origin, Plan, Unplaced, UnplacedReason};
use crate::model::spares::pieces_left;
use crate::model::tree::CutTree;
use crate::model::verified::{VerifiedPlan, verify};
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::Arc;

/// Which sheets of a map that is cut several times an edit is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// It gets a map of its own, after all the others.
    OneSheet,
    AllSheets,
}

pub struct Draft<'a> {
    pub before: &'a VerifiedPlan,
    pub cut: &'a BTreeSet<SheetOfPlan>,
    pub job: Arc<Job>,
    pub plan: Plan,
    /// The maps that need new cuts, each with the map that it was.
    opened: BTreeMap<usize, Option<usize>>,
}

/// The plan with what the store knows it and its maps by, so that maps may come and go.
pub fn with_origins(verified: &VerifiedPlan) -> Plan {
    let old = verified.plan();
    let mut plan =
        Plan { id: Some(verified.id()), offcuts_as_made: Some(old.first_offcut_count()), ..old.clone() };
    plan.maps.iter_mut().zip(old.origins()).for_each(|(map, origin)| map.origin = Some(origin));
    plan
}

/// Gives each map that has no origin a key of its own.
pub fn give_keys(job: &Job, maps: &mut [CutMap]) {
    let mut taken: HashSet<u64> = maps.iter().filter_map(|map| Some(map.origin?.key)).collect();
    for map in maps.iter_mut().filter(|map| map.origin.is_none()) {
        let mut key = map.content_key(job);
        while !taken.insert(key) {
            key += 1;
        }
        map.origin = Some(Origin { key, copies: map.count, offcuts_before: None });
    }
}

impl<'a> Draft<'a> {
    pub fn new(before: &'a VerifiedPlan, cut: &'a BTreeSet<SheetOfPlan>) -> Draft<'a> {
        Draft { before, cut, job: before.job().clone(), plan: with_origins(before), opened: BTreeMap::new() }
    }

    /// Refuses a map that is locked, and sheets that are cut.
    pub fn check_sheets(
        sheets: &CutMap,
        map: usize,
        cut: &BTreeSet<SheetOfPlan>,
        scope: Scope,
    ) -> Result<(), Message> {
        let CutMap { count, is_locked, .. } = *sheets;
        let first = if scope == Scope::OneSheet { count - 1 } else { 0 };
        if cut.range(SheetOfPlan { map, copy: first }..SheetOfPlan { map, copy: count }).next().is_some() {
            Err(msg!("edit-map-is-cut", map = map + 1))
        } else if is_locked {
            Err(msg!("edit-map-is-locked", map = map + 1))
        } else {
            Ok(())
        }
    }

    /// The position of a map that may be changed in place of `map`.
    pub fn open(&mut self, map: usize, scope: Scope) -> Result<usize, Message> {
        Draft::check_sheets(&self.plan.maps[map], map, self.cut, scope)?;
        let was = self.opened.get(&map).copied().unwrap_or(Some(map));
        let mut opened = map;
        if scope == Scope::OneSheet && self.plan.maps[map].count > 1 {
            self.plan.maps[map].count -= 1;
            opened = self.plan.maps.len();
            self.plan.maps.push(CutMap { count: 1, ..self.plan.maps[map].clone() });
        }
        self.plan.maps[opened].origin = None;
        self.opened.insert(opened, was);
        Ok(opened)
    }

    /// Tells that a map's cuts stay as they are.
    pub fn keep_cuts(&mut self, map: usize) {
        self.opened.remove(&map);
    }

    /// An empty map. Stock from the store joins the job, which then draws on the store.
    pub fn add_sheet(&mut self, stock: &Stock, count: u32) -> usize {
        let is_same = |own: &Stock| own == stock;
        let position = self.job.stock.iter().position(is_same).unwrap_or(self.job.stock.len());
        if position == self.job.stock.len() {
            let job = Arc::make_mut(&mut self.job);
            job.stock.push(stock.clone());
            job.from_stock = true;
        }
        self.plan.maps.push(CutMap { stock: position, count, ..CutMap::default() });
        self.opened.insert(self.plan.maps.len() - 1, None);
        self.plan.maps.len() - 1
    }

    pub fn layout<'j>(&self, job: &'j Job, map: usize) -> Layout<'j> {
        let map = &self.plan.maps[map];
        Layout { job, stock: &job.stock[map.stock], parts: map.parts.clone() }
    }

    /// A leftover that the edit has not touched stays what the operator made it.
    fn keep_marks(&self, map: &mut CutMap, tree: &CutTree, was: usize) {
        let old = &self.before.plan().maps[was];
        if map.is_sawn(&self.job) {
            let untouched: HashSet<Rect> = self.before.tree(was).free_rectangles().collect();
            map.offcuts.retain(|offcut| !untouched.contains(offcut));
            map.offcuts.extend(tree.free_rectangles().filter(|rect| old.offcuts.contains(rect)));
        } else {
            let pieces =
                || old.parts.iter().map(|placed| placed.rect(&self.job)).chain(old.offcuts.iter().copied());
            let is_new = |offcut: &Rect| !old.usable_area(&self.job).contains(*offcut);
            map.offcuts.retain(|offcut| {
                is_new(offcut) || pieces().any(|piece| piece.is_near(*offcut, Length::ZERO))
            });
        }
        map.offcuts.sort_by_key(|offcut| std::cmp::Reverse(offcut.size.area()));
    }

    fn count_unplaced(&mut self) -> Result<(), Message> {
        let before: BTreeMap<usize, Unplaced> =
            self.plan.unplaced.drain(..).map(|entry| (entry.part, entry)).collect();
        for (part, left) in pieces_left(&self.job, &self.plan.maps).into_iter().enumerate() {
            if -left > self.job.parts[part].extra.into() {
                return Err(msg!("edit-too-few-pieces", part = self.job.part_name(part)));
            }
            let quantity = left.max(0) as u32;
            let known = before.get(&part).filter(|entry| entry.quantity >= quantity);
            let reason = known.map_or(UnplacedReason::PutAside, |entry| entry.reason);
            self.plan.unplaced.extend((quantity > 0).then_some(Unplaced { part, quantity, reason }));
        }
        Ok(())
    }

    fn check_stock(&self) -> Result<(), Message> {
        let mut used = vec![0; self.job.stock.len()];
        self.plan.maps.iter().for_each(|map| used[map.stock] += map.count);
        if self.job.stock.iter().zip(used).any(|(stock, used)| stock.quantity.is_some_and(|held| used > held))
        {
            Err(msg!("edit-no-more-stock"))
        } else {
            Ok(())
        }
    }

    /// Gives the plan, and the position that the map `shown` has in it or would have had.
    pub fn finish(mut self, shown: usize) -> Result<(VerifiedPlan, usize), Message> {
        for (&index, &was) in self.opened.iter() {
            if !self.plan.maps[index].parts.is_empty() {
                let (mut map, tree) = self.layout(&self.job, index).cut_into(&self.plan.maps[index])?;
                if let Some(was) = was {
                    self.keep_marks(&mut map, &tree, was);
                }
                self.plan.maps[index] = map;
            }
        }
        let shown = self.plan.maps.iter().take(shown).filter(|map| !map.parts.is_empty()).count();
        self.plan.maps.retain(|map| !map.parts.is_empty());
        give_keys(&self.job, &mut self.plan.maps);
        self.count_unplaced()?;
        self.check_stock()?;
        let old = self.before.plan();
        self.plan.run.least_material &= stock_used(&self.plan) == stock_used(old) && old.unplaced.is_empty();
        if self.plan.unplaced != old.unplaced {
            self.plan.run.shortages.clear();
        }
        Ok((verify(self.job, self.plan).map_err(|fault| fault.message())?, shown))
    }
}

/// The sheets by stock entry and, on a roll, by length.
fn stock_used(plan: &Plan) -> BTreeMap<(usize, Option<Length>), u32> {
    let mut used = BTreeMap::new();
    plan.maps.iter().for_each(|map| *used.entry((map.stock, map.length)).or_default() += map.count);
    used
}
