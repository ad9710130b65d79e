//! A search on its own thread, and what the window may know of it meanwhile.

use crate::files::Loaded;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::{Document, Order, PlanResult};
use crate::shop::optimise::{Keep, OrderToPlan, optimise_for_choice};
use crate::shop::rack;
use crate::solver::optimise::{Observer, Request};
use egui::Context;
use egui::mutex::Mutex;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

#[derive(Default)]
struct Shared {
    stop: AtomicBool,
    done: Mutex<f64>,
    best: Mutex<Option<Arc<PlanResult>>>,
}

/// Dropping it stops the search.
pub struct RunningSearch {
    pub task: Task<Loaded<Vec<PlanResult>>>,
    shared: Arc<Shared>,
}

struct ProgressReporter {
    ctx: Context,
    shared: Arc<Shared>,
    order: Arc<Order>,
}

impl Observer for ProgressReporter {
    fn progress(&mut self, done: f64) {
        *self.shared.done.lock() = done;
        // Drawing more often would take the cores from the search.
        self.ctx.request_repaint_after_secs(0.15);
    }

    fn wants_plans(&self) -> bool {
        true
    }

    fn improved(&mut self, plan: VerifiedPlan) {
        let outcome = Arc::new(PlanResult::new(plan, self.order.clone(), None));
        *self.shared.best.lock() = Some(outcome);
    }
}

impl RunningSearch {
    pub fn start(
        ctx: &Context,
        shell: &Shell,
        document: &Document,
        request: Request,
        keep: Option<Keep>,
    ) -> RunningSearch {
        let shared = Arc::new(Shared::default());
        let mut reporter =
            ProgressReporter { ctx: ctx.clone(), shared: shared.clone(), order: document.order().clone() };
        let home = shell.home.clone();
        let order = OrderToPlan {
            job: document.check().job.clone(),
            last_plan: document.last_plan_id(),
            mark: Some(rack::mark_of_order(document.outcome().map(|outcome| &*outcome.plan))),
            file: None,
            keep,
        };
        let task = Task::spawn(ctx, move || {
            let start = Instant::now();
            let shared = reporter.shared.clone();
            let mut warnings = Vec::new();
            let mut warn = |warning| warnings.push(warning);
            let (solved, plans) =
                optimise_for_choice(&home, &order, &request, &shared.stop, &mut reporter, &mut warn)
                    .map_err(|error| error.message().clone())?;
            let took = Some(start.elapsed());
            let result = |plan: VerifiedPlan| {
                PlanResult::new(plan, reporter.order.clone(), took).with_choice(solved.choice.clone())
            };
            let value = plans.into_iter().map(result).collect();
            warnings.extend(solved.recording.finish(None));
            Ok(Loaded { value, warnings })
        });
        RunningSearch { task, shared }
    }
    pub fn stop(&self) {
        self.shared.stop.store(true, Ordering::Relaxed);
    }

    /// From 0 to 1.
    pub fn done(&self) -> f64 {
        *self.shared.done.lock()
    }

    pub fn best(&self) -> Option<Arc<PlanResult>> {
        self.shared.best.lock().clone()
    }
}

impl Drop for RunningSearch {
    fn drop(&mut self) {
        self.stop();
    }
}
