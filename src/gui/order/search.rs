//! An order's search, on its own thread.

use super::{OrderTab, Page};
use crate::files::Loaded;
use crate::gui::grid::Place;
use crate::gui::shell::Shell;
use crate::gui::task::Task;
use crate::lab::solving::{Solved, Source, solve};
use crate::model::job::Stock;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::{Item, Order, Outcome};
use crate::shop::rack;
use crate::solver::optimise::Observer;
use egui::Context;
use egui::mutex::Mutex;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

#[derive(Default)]
struct Shared {
    stop: AtomicBool,
    done: Mutex<f64>,
    best: Mutex<Option<Arc<Outcome>>>,
}

/// Dropping it stops the search.
pub struct Search {
    task: Task<Loaded<Outcome>>,
    shared: Arc<Shared>,
}

struct Watcher {
    ctx: Context,
    shared: Arc<Shared>,
    order: Arc<Order>,
}

impl Observer for Watcher {
    fn progress(&mut self, done: f64) {
        *self.shared.done.lock() = done;
        // Drawing more often would take the cores from the search.
        self.ctx.request_repaint_after_secs(0.15);
    }

    fn wants_plans(&self) -> bool {
        true
    }

    fn improved(&mut self, plan: VerifiedPlan) {
        let outcome = Arc::new(Outcome::new(plan, self.order.clone(), None));
        *self.shared.best.lock() = Some(outcome);
    }
}

impl Search {
    pub fn stop(&self) {
        self.shared.stop.store(true, Ordering::Relaxed);
    }

    /// From 0 to 1.
    pub fn done(&self) -> f64 {
        *self.shared.done.lock()
    }

    pub fn best(&self) -> Option<Arc<Outcome>> {
        self.shared.best.lock().clone()
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        self.stop();
    }
}

impl OrderTab {
    pub(super) fn start_search(&mut self, ctx: &Context, shell: &mut Shell) {
        if let Some(obstacle) = self.document.check().obstacle() {
            shell.notices.refuse(obstacle);
            return self.go_to_fault();
        }
        let last_seed = self.document.results().last().map(|last| last.plan.plan().run.seed);
        self.choice.remember(&mut shell.settings);
        let (job, request) = (self.document.check().job.clone(), self.choice.request(last_seed));
        let shared = Arc::new(Shared::default());
        let mut watcher =
            Watcher { ctx: ctx.clone(), shared: shared.clone(), order: self.document.order().clone() };
        let (home, own_plan) = (shell.home.clone(), self.document.last_plan_id());
        let mark = rack::mark_of_order(self.document.outcome().map(|outcome| &*outcome.plan));
        let task = Task::spawn(ctx, move || {
            let (start, shared) = (Instant::now(), watcher.shared.clone());
            let (job, warnings) = match job.from_stock {
                true => rack::draw(&home, &job, own_plan.as_deref())
                    .map(|drawn| (Arc::new(drawn.value), drawn.warnings))?,
                false => (job, Vec::new()),
            };
            let Solved { plan, choice, recording, .. } =
                solve(&home, Source::Order, &job, &request, &shared.stop, &mut watcher)
                    .map_err(|error| error.message().clone())?;
            let value =
                Outcome::new(rack::identify(&home, plan, Some(&mark)), watcher.order, Some(start.elapsed()));
            let warnings = warnings.into_iter().chain(recording.finish(None)).collect();
            Ok(Loaded { value: Outcome { choice, ..value }, warnings })
        });
        self.search = Some(Search { task, shared });
        self.open_page(Page::Plan);
    }

    fn go_to_fault(&mut self) {
        let check = self.document.check();
        let (page, fault, columns) = match (&check.part_fault, &check.stock_fault) {
            (None, Some(fault)) => (Page::Stock, Some(fault), Stock::columns(self.document.order())),
            (fault, _) => (Page::Parts, fault.as_ref(), check.part_columns.clone()),
        };
        let place = fault.and_then(|fault| {
            Some(Place { row: fault.row, column: columns.iter().position(|column| *column == fault.column)? })
        });
        self.open_page(page);
        place.into_iter().for_each(|place| self.grid().go_to(place));
    }

    /// Called for hidden tabs too.
    pub fn poll_search(&mut self, shell: &mut Shell) {
        if let Some(result) = self.search.as_ref().and_then(|search| search.task.poll()) {
            self.search = None;
            if let Some(Loaded { value, warnings }) = shell.notices.report(result) {
                warnings.into_iter().for_each(|warning| shell.notices.warn(warning));
                self.document.add_result(value);
            }
        }
    }
}
