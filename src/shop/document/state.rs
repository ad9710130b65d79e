//! An open order: what it is now, what undo brings back, and its results.

use super::check::Check;
use super::order::Order;
use super::result::PlanResult;
use super::snapshot::{Location, Snapshot};
use super::unit_warnings;
use crate::files::sections::Sections;
use crate::files::{Loaded, disk, document as file};
use crate::model::carry_over::CarriedOver;
use crate::model::job::{Job, Stock};
use crate::model::length::{Length, Unit};
use crate::model::message::Message;
use crate::model::summary::Summary;
use crate::model::verified::VerifiedPlan;
use crate::shop::plan_kinds::{self, PlanKind};
use crate::shop::sawing;
use crate::shop::settings::usual_order;
use std::mem::replace;
use std::path::Path;
use std::sync::Arc;

const UNDO_STEPS: usize = 200;

const KEPT_RESULTS: usize = 18;

/// What undo and redo bring back.
type Step = (Arc<Order>, Unit);

pub struct Document {
    now: Snapshot,
    pub(super) saved: Option<Snapshot>,
    check: Check,
    edition: u64,
    /// What the store holds for this order, as far as that is known.
    supply: Option<Vec<Stock>>,
    undo: Vec<Step>,
    redo: Vec<Step>,
    results: Vec<Arc<PlanResult>>,
    pub location: Option<Location>,
}

impl Document {
    /// A document with nothing in it that would be missed.
    pub fn new(job: &Job) -> Document {
        Document::of(Snapshot::of(Order::of(job)))
    }

    /// A document that exists nowhere else, so that closing it asks first.
    pub fn unsaved(order: Order) -> Document {
        Document { saved: None, ..Document::of(Snapshot::of(order)) }
    }

    /// Opens a saved order, a job or a plan.
    pub fn load(path: &Path) -> Result<Loaded<Document>, Message> {
        let location = Location::of(path);
        let Loaded { value: file, warnings } = disk::load(path, file::parse)?;
        let location = Some(location).filter(|_| !file.is_plan);
        Ok(Loaded { value: Document { location, ..Document::of(Snapshot::read(file)) }, warnings })
    }

    fn of(snapshot: Snapshot) -> Document {
        let mut document = Document {
            check: Check::of(&snapshot.order, snapshot.unit, None),
            edition: 0,
            supply: None,
            undo: Vec::new(),
            redo: Vec::new(),
            results: snapshot.choices.clone(),
            location: None,
            saved: None,
            now: snapshot,
        };
        document.choose(document.now.outcome.clone());
        document.saved = Some(document.now.clone());
        document
    }

    pub fn order(&self) -> &Arc<Order> {
        &self.now.order
    }

    pub fn check(&self) -> &Check {
        &self.check
    }

    /// The order's name, or else its file's.
    pub fn name(&self) -> Option<String> {
        let of_file = || Some(self.location.as_ref()?.path.file_stem()?.to_string_lossy().into_owned());
        Some(self.order().terms.name.clone()).filter(|name| !name.is_empty()).or_else(of_file)
    }

    /// The unit on screen, which changes no size.
    pub fn unit(&self) -> Unit {
        self.now.unit
    }

    pub fn set_unit(&mut self, unit: Unit) {
        self.now.unit = unit;
        self.check_again();
    }

    pub fn set_supply(&mut self, supply: Option<Vec<Stock>>) {
        if self.supply != supply {
            self.supply = supply;
            self.check_again();
        }
    }

    /// Counts the changes of the order and of what is known of it.
    pub fn edition(&self) -> u64 {
        self.edition
    }

    fn check_again(&mut self) {
        self.edition += 1;
        self.check = Check::of(self.order(), self.unit(), self.supply.as_deref());
    }

    /// Takes the figures of the parts that [`Check::unit_guess`] names as being in the unit `meant`.
    pub fn reread_sizes(&mut self, meant: Length) {
        let Some(guess) = self.check.unit_guess.clone() else { return };
        let is_whole_order = guess.rows == self.check.row_of_part;
        self.edit(|order| {
            for row in guess.rows {
                let size = &mut Arc::make_mut(&mut order.parts[row]).item.part.size;
                *size = unit_warnings::reread(*size, guess.read_in, meant);
            }
        });
        if is_whole_order {
            self.set_unit(if meant == Unit::Inch.length() { Unit::Inch } else { Unit::Millimetre });
        }
    }

    /// Like [`Document::set_unit`], but a step of undo. A new order that nobody has touched takes the usual
    /// sizes of `unit` instead.
    pub fn switch_unit(&mut self, unit: Unit) {
        let is_new = self.location.is_none() && !self.is_modified() && !self.can_redo();
        if is_new && **self.order() == Order::of(&usual_order(self.unit())) {
            *self = Document::new(&usual_order(unit));
        } else if unit != self.unit() {
            // Choosing the unit that was meant looks like a cure, but mends no size. So the question stays.
            let guess = self.check.unit_guess.take();
            self.advance((self.order().clone(), unit));
            self.check.unit_guess = guess.or(self.check.unit_guess.take());
        }
    }

    /// What other parts of the program save with the document.
    pub fn sections(&self) -> &Sections {
        &self.now.sections
    }

    pub fn set_section(&mut self, name: &str, value: &impl serde::Serialize) {
        self.now.sections.set(name, value);
    }

    /// One step of undo, unless it changes nothing.
    pub fn edit(&mut self, change: impl FnOnce(&mut Order)) {
        let mut order = Order::clone(self.order());
        change(&mut order);
        order.forget_lost_columns();
        if order != **self.order() {
            self.advance((Arc::new(order), self.unit()));
        }
    }

    fn advance(&mut self, step: Step) {
        let before = self.go_to(step);
        self.undo.push(before);
        self.undo.drain(..self.undo.len().saturating_sub(UNDO_STEPS));
        self.redo.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        let undone = self.undo.pop().map(|step| self.go_to(step));
        self.redo.extend(undone);
    }

    pub fn redo(&mut self) {
        let before = self.redo.pop().map(|step| self.go_to(step));
        self.undo.extend(before);
    }

    fn go_to(&mut self, (order, unit): Step) -> Step {
        let before = (replace(&mut self.now.order, order), replace(&mut self.now.unit, unit));
        self.check_again();
        self.choose(self.now.outcome.clone());
        before
    }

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
    }

    /// Also puts the new result in the old one's place in the list.
    fn carry_over(&mut self, old: &Arc<PlanResult>) -> Option<Arc<PlanResult>> {
        if Arc::ptr_eq(&old.order, self.order()) || !self.check.is_whole() {
            return None;
        }
        let CarriedOver { plan, new_part } = old.plan.carry_over(&self.check.job)?;
        sawing::renumber_parts(&mut self.now.sections, &plan, &new_part);
        let new = PlanResult::new(plan, self.order().clone(), old.took);
        let new = Arc::new(PlanResult { choice: old.choice.clone(), search: old.search, ..new });
        self.results
            .iter_mut()
            .filter(|result| Arc::ptr_eq(result, old))
            .for_each(|result| *result = new.clone());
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
        let search = self.results.iter().map(|result| result.search + 1).max().unwrap_or(0);
        self.results.drain(..(self.results.len() + results.len()).saturating_sub(KEPT_RESULTS));
        let chosen = self.results.len() + chosen;
        self.results.extend(results.into_iter().map(|result| Arc::new(PlanResult { search, ..result })));
        self.choose(self.results.get(chosen).cloned());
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
        let Some(first) = numbered.plan().first_offcut_number else { return };
        let lacks_them = |outcome: &Arc<PlanResult>| {
            outcome.plan.id() == numbered.id() && outcome.plan.plan().first_offcut_number != Some(first)
        };
        let Some(before) = self.now.outcome.clone().filter(lacks_them) else { return };
        let plan = Arc::new(VerifiedPlan::clone(&before.plan).with_first_offcut_number(first));
        let after = Arc::new(PlanResult { plan, ..PlanResult::clone(&before) });
        let saved = self.saved.iter_mut().flat_map(|saved| &mut saved.outcome);
        let held =
            self.results.iter_mut().chain(&mut self.now.outcome).chain(&mut self.now.choices).chain(saved);
        held.filter(|outcome| Arc::ptr_eq(outcome, &before)).for_each(|outcome| *outcome = after.clone());
    }

    pub fn is_modified(&self) -> bool {
        self.saved.as_ref().is_none_or(|saved| !saved.is_same(&self.now))
    }

    /// All that is saved. It is cheap to copy, for writing on another thread.
    pub fn snapshot(&self) -> &Snapshot {
        &self.now
    }

    pub fn mark_saved(&mut self, snapshot: Snapshot, location: Location) {
        self.saved = Some(snapshot);
        self.location = Some(location);
    }
}
