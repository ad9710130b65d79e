//! An open order: what it is now, what undo brings back, and its results.

use super::check::Check;
use super::map_marks::{Booked, MapMarks};
use super::order::Order;
use super::result::PlanResult;
use super::snapshot::{Location, Snapshot};
use super::unit_warnings;
use crate::files::sections::Sections;
use crate::files::{Loaded, disk, document as file};
use crate::model::job::{Job, Stock};
use crate::model::length::{Length, Unit};
use crate::model::message::Message;
use crate::shop::settings::{drawing_on_store, usual_order};
use std::mem::replace;
use std::path::Path;
use std::sync::Arc;

const UNDO_STEPS: usize = 200;

/// What undo and redo bring back.
pub(super) struct Step {
    pub order: Arc<Order>,
    pub unit: Unit,
    /// For an edit of the plan.
    pub result: Option<Arc<PlanResult>>,
}

pub struct Document {
    pub(super) now: Snapshot,
    pub(super) saved: Option<Snapshot>,
    pub(super) check: Check,
    pub(super) edition: u64,
    /// What the store holds for this order, as far as that is known.
    supply: Option<Vec<Stock>>,
    pub(super) undo: Vec<Step>,
    pub(super) redo: Vec<Step>,
    pub(super) results: Vec<Arc<PlanResult>>,
    pub(super) booked: Booked,
    pub(super) marks: MapMarks,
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
            booked: Booked::default(),
            marks: MapMarks::default(),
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

    /// What the store holds for an order that draws on it.
    pub fn supply(&self) -> &[Stock] {
        self.supply.as_deref().filter(|_| self.order().terms.from_stock).unwrap_or_default()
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
        let from_stock = self.order().terms.from_stock;
        let lists_no_stock = self.order().stock.is_empty();
        let usual = |unit: Unit| {
            if from_stock { drawing_on_store(&usual_order(unit), lists_no_stock) } else { usual_order(unit) }
        };
        if is_new && **self.order() == Order::of(&usual(self.unit())) {
            *self = Document::new(&usual(unit));
        } else if unit != self.unit() {
            // Choosing the unit that was meant looks like a cure, but mends no size. So the question stays.
            let guess = self.check.unit_guess.take();
            self.advance(Step { order: self.order().clone(), unit, result: None });
            self.check.unit_guess = guess.or(self.check.unit_guess.take());
        }
    }

    /// What other parts of the program save with the document.
    pub fn sections(&self) -> &Sections {
        &self.now.sections
    }

    pub fn set_section(&mut self, name: &str, value: &impl serde::Serialize) {
        self.now.sections.set(name, value);
        self.take_progress();
    }

    /// One step of undo, unless it changes nothing.
    pub fn edit(&mut self, change: impl FnOnce(&mut Order)) {
        let mut order = Order::clone(self.order());
        change(&mut order);
        order.renumber_matches();
        order.forget_lost_columns();
        if order != **self.order() {
            self.advance(Step { order: Arc::new(order), unit: self.unit(), result: None });
        }
    }

    pub(super) fn advance(&mut self, step: Step) {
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

    fn go_to(&mut self, Step { order, unit, result }: Step) -> Step {
        let before = Step {
            order: replace(&mut self.now.order, order),
            unit: replace(&mut self.now.unit, unit),
            result: result.as_ref().and(self.now.outcome.clone()),
        };
        self.check_again();
        result.iter().for_each(|result| self.list(result.clone()));
        self.choose(result.or(self.now.outcome.clone()));
        before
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
