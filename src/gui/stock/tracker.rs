//! Keeps an order's plan in step with the store: its offcuts' numbers, and whether it is cut.

use crate::gui::task::Task;
use crate::model::verify::VerifiedPlan;
use crate::shop::document::Document;
use crate::store::{Store, Trace};
use egui::Context;
use std::path::Path;
use std::sync::Arc;

#[derive(Default)]
pub struct Tracker {
    plan: Option<Arc<VerifiedPlan>>,
    task: Option<Task<Trace>>,
    trace: Trace,
    was_in_front: bool,
}

impl Tracker {
    /// Asks the store for each new plan, and whenever the order comes back to the front, as after a dialog.
    pub fn follow(
        &mut self,
        ctx: &Context,
        home: &Path,
        document: &mut Document,
        is_in_front: bool,
    ) -> Trace {
        let is_in_front = is_in_front && ctx.input(|input| input.focused);
        let has_returned = !std::mem::replace(&mut self.was_in_front, is_in_front) && is_in_front;
        let Some(plan) = document.plan().cloned() else { return Trace::default() };
        let is_new = self.plan.replace(plan.clone()).is_none_or(|known| !Arc::ptr_eq(&known, &plan));
        if is_new {
            self.trace = Trace::default();
        }
        if is_new || has_returned {
            let (home, plan) = (home.to_owned(), plan.clone());
            self.task = Some(Task::spawn(ctx, move || Ok(Store::trace(&home, &plan)?)));
        }
        // Most orders need no store, so one that cannot be read is not reported here.
        if let Some(Ok(trace)) = Task::finished(&mut self.task) {
            self.trace = trace;
            if let (Some(first), None) = (trace.first_offcut_number, plan.plan().first_offcut_number) {
                let numbered = Arc::new(VerifiedPlan::clone(&plan).with_first_offcut_number(first));
                self.plan = Some(numbered.clone());
                document.exchange_plan(&plan, numbered);
            }
        }
        self.trace
    }
}
