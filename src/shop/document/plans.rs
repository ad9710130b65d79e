//! A document's plans: the results of its searches, the chosen one, and edits of it.

use super::map_marks::{Booked, MapMarks};
use super::order::Order;
use super::result::{PlanResult, unique};
use super::state::{Document, Step};
use crate::model::carry_over::CarriedOver;
use crate::model::edit::Kept;
use crate::model::identity::SheetOfPlan;
use crate::model::summary::Summary;
use crate::model::verified::VerifiedPlan;
use crate::shop::optimise::Keep;
use crate::shop::plan_kinds::{self, PlanKind};
use crate::shop::printed::{self, Printed};
use crate::shop::sawing;
use std::collections::BTreeSet;
use std::sync::Arc;

const KEPT_RESULTS: usize = 18;
/// Edited results that are saved besides the chosen one.
const SAVED_EDITS: usize = 4;

impl Document {
    /// Shows `outcome`, for the order as it is now if its plan still holds for that.
    pub fn choose(&mut self, outcome: Option<Arc<PlanResult>>) {
        let search = outcome.as_ref().map(|outcome| outcome.search);
        let choices: Vec<Arc<PlanResult>> =
            self.results.iter().filter(|result| Some(result.search) == search).cloned().collect();
        self.now.outcome = outcome;
        self.now.choices.clear();
        for old in choices {
            let new = self.carry_over(&old).unwrap_or_else(|| old.clone());
            if self.outcome().is_some_and(|outcome| Arc::ptr_eq(outcome, &old)) {
                self.now.outcome = Some(new.clone());
            }
            self.now.choices.push(new);
        }
        self.now.choices.sort_by(|first, second| first.summary.minutes.total_cmp(&second.summary.minutes));
        self.now.plan_is_current = self.outcome().is_some_and(|outcome| outcome.order == self.now.order);
        let edited =
            self.results.iter().rev().filter(|result| result.is_edited() && Some(result.search) != search);
        self.now.edited = edited.take(SAVED_EDITS).cloned().collect();
        self.mark_maps();
    }

    fn mark_maps(&mut self) {
        let marks = |outcome: &Arc<PlanResult>| {
            MapMarks::new(&outcome.plan, &self.check.job, &self.booked, self.sections())
        };
        self.marks = self.outcome().map(marks).unwrap_or_default();
        self.edition += 1;
    }

    /// Of the chosen plan.
    pub fn marks(&self) -> &MapMarks {
        &self.marks
    }

    /// Once a further sheet is cut, undo no longer goes back through the plan's edits, which might lose that sheet.
    pub(super) fn take_progress(&mut self) {
        let before = std::mem::take(&mut self.marks.cut.all);
        self.mark_maps();
        if !self.marks.cut.all.is_subset(&before) {
            self.forget_plan_edits();
        }
    }

    /// What a search for the rest keeps: the locked maps or, once the order has changed, all that are still right.
    pub fn keep(&self, kind: Option<PlanKind>) -> Option<Keep> {
        let plan = self.outcome()?.plan.clone();
        let maps = (0..plan.plan().maps.len())
            .filter(|&map| self.plan().is_none() || plan.plan().maps[map].is_locked);
        let sawn = &self.marks.cut.all - &self.marks.cut.booked;
        Some(Keep { maps: maps.collect(), plan, sawn, is_exact: false, frees_uncut: false, kind })
    }

    /// What a search for all the uncut sheets keeps. None if no sheet is cut or locked.
    pub fn keep_cut_sheets(&self, kind: Option<PlanKind>) -> Option<Keep> {
        let mut keep = Keep { frees_uncut: true, ..self.keep(kind)? };
        keep.maps.retain(|&map| keep.plan.plan().maps[map].is_locked);
        (!keep.maps.is_empty() || !self.marks.cut.all.is_empty()).then_some(keep)
    }

    /// How many maps that would be, with those that are cut.
    pub fn maps_kept(&self) -> usize {
        let Some(Keep { plan, maps, .. }) = self.keep(None).filter(|_| self.check.is_whole()) else {
            return 0;
        };
        let job = &self.check.job;
        let job = if job.from_stock { &job.with_stock_drawn_for(plan.job()) } else { &**job };
        Kept::new(&plan, job, &maps, &self.marks.cut).map_or(0, |kept| kept.map_count())
    }

    /// Whether the next step of undo, and of redo, is an edit of the plan.
    pub fn plan_edits_next(&self) -> [bool; 2] {
        [&self.undo, &self.redo].map(|steps| steps.last().is_some_and(|step| step.result.is_some()))
    }

    fn forget_plan_edits(&mut self) {
        self.undo.retain(|step| step.result.is_none());
        self.redo.retain(|step| step.result.is_none());
    }

    /// Takes what the store has booked of `plan`.
    pub fn set_booked(&mut self, plan: &VerifiedPlan, sheets: &BTreeSet<SheetOfPlan>) {
        let booked = Booked::new(plan, sheets);
        if booked != self.booked {
            self.booked = booked;
            self.take_progress();
        }
    }

    /// Notes that these maps of `plan` are on paper, if it is this order's plan.
    pub fn mark_printed(&mut self, plan: &VerifiedPlan, maps: impl Iterator<Item = usize>) {
        if self.last_plan_id() == Some(plan.id()) {
            let mut on_paper = Printed::of(plan, self.sections());
            on_paper.add(plan, maps);
            self.set_section(printed::SECTION, &on_paper);
        }
    }

    /// Puts a result in the place of its earlier state, or else at the end. Edited results are dropped last.
    pub(super) fn list(&mut self, result: Arc<PlanResult>) {
        if let Some(listed) = self.results.iter_mut().find(|listed| listed.number == result.number) {
            *listed = result;
            return;
        }
        if self.results.len() >= KEPT_RESULTS {
            self.results.remove(self.results.iter().position(|listed| !listed.is_edited()).unwrap_or(0));
        }
        self.results.push(result);
    }

    /// Takes an edit of the chosen plan, as one step of undo. The plan as it was made stays among the results.
    pub fn edit_plan(&mut self, plan: VerifiedPlan) {
        let Some(before) = self.outcome() else { return };
        let mut order = self.order().clone();
        if plan.job().from_stock && !order.terms.from_stock {
            Arc::<Order>::make_mut(&mut order).terms.from_stock = true;
        }
        let mut result = PlanResult { search: unique(), ..PlanResult::new(plan, order.clone(), None) };
        if before.is_edited() {
            result.number = before.number;
        }
        self.advance(Step { order, unit: self.unit(), result: Some(Arc::new(result)) });
    }

    /// Also puts the new result in the old one's place in the list.
    fn carry_over(&mut self, old: &Arc<PlanResult>) -> Option<Arc<PlanResult>> {
        if Arc::ptr_eq(&old.order, self.order()) || !self.check.is_whole() {
            return None;
        }
        let CarriedOver { plan, new_part } = old.plan.carry_over(&self.check.job)?;
        sawing::renumber_parts(&mut self.now.sections, &plan, &new_part);
        let new = PlanResult::new(plan, self.order().clone(), old.took);
        let PlanResult { search, number, version, .. } = **old;
        let new = Arc::new(PlanResult { choice: old.choice.clone(), search, number, version, ..new });
        self.list(new.clone());
        Some(new)
    }

    /// The plan that may be printed, cut or booked: none if what is cut, or from what, has changed since.
    pub fn plan(&self) -> Option<&Arc<VerifiedPlan>> {
        self.outcome().filter(|_| self.now.plan_is_current).map(|outcome| &outcome.plan)
    }

    /// The chosen result, which may be out of date.
    pub fn outcome(&self) -> Option<&Arc<PlanResult>> {
        self.now.outcome.as_ref()
    }

    /// By which the store knows this order, even once the plan is out of date.
    pub fn last_plan_id(&self) -> Option<String> {
        self.outcome().map(|outcome| outcome.plan.id())
    }

    /// Oldest first.
    pub fn results(&self) -> &[Arc<PlanResult>] {
        &self.results
    }

    /// The plans of the search that gave the chosen one, which is among them. The quickest is first.
    pub fn choices(&self) -> &[Arc<PlanResult>] {
        &self.now.choices
    }

    /// Takes the plans of one search, and chooses the one of the `wanted` kind.
    pub fn add_results(&mut self, results: Vec<PlanResult>, wanted: Option<PlanKind>) {
        let summaries: Vec<&Summary> = results.iter().map(|result| &result.summary).collect();
        let Some(chosen) = plan_kinds::preselect(&summaries, wanted) else { return };
        let search = unique();
        let results: Vec<Arc<PlanResult>> =
            results.into_iter().map(|result| Arc::new(PlanResult { search, ..result })).collect();
        results.iter().for_each(|result| self.list(result.clone()));
        // Undo would otherwise jump from this plan into the edits of the last.
        self.forget_plan_edits();
        self.choose(results.get(chosen).cloned());
    }

    /// If the order has outgrown the result, this also brings back the order that the result was made
    /// for, as a step that can be undone.
    pub fn bring_back(&mut self, result: usize) {
        let outcome = self.results[result].clone();
        self.choose(Some(outcome.clone()));
        if self.plan().is_none() {
            self.edit(|order| order.clone_from(&outcome.order));
        }
    }

    /// Shows the numbers that the store has given the offcuts of `numbered`, if that is this order's plan.
    /// It is no change that needs saving.
    pub fn take_offcut_numbers(&mut self, numbered: &VerifiedPlan) {
        let numbers = &numbered.plan().offcut_numbers;
        let lacks_them = |outcome: &Arc<PlanResult>| {
            let known = &outcome.plan.plan().offcut_numbers;
            outcome.plan.id() == numbered.id()
                && numbers.iter().any(|(key, first)| known.get(key) != Some(first))
        };
        let Some(before) = self.now.outcome.clone().filter(lacks_them) else { return };
        let plan = Arc::new(VerifiedPlan::clone(&before.plan).with_offcut_numbers(numbers.clone()));
        let after = Arc::new(PlanResult { plan, ..PlanResult::clone(&before) });
        let saved = self.saved.iter_mut().flat_map(|saved| &mut saved.outcome);
        let held =
            self.results.iter_mut().chain(&mut self.now.outcome).chain(&mut self.now.choices).chain(saved);
        held.filter(|outcome| Arc::ptr_eq(outcome, &before)).for_each(|outcome| *outcome = after.clone());
    }
}
