//! Tells an order what the store holds for it, so that a part that fits nothing is marked in advance.

use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::model::job::{Job, Stock};
use crate::shop::document::{Document, Order};
use crate::shop::rack;
use egui::Context;
use std::sync::Arc;

#[derive(Default)]
pub struct SupplyWatch {
    /// With the [`Shell::store_edition`] at that time.
    asked_for: Option<(Arc<Order>, u64)>,
    task: Option<Task<Option<Vec<Stock>>>>,
}

impl SupplyWatch {
    pub fn follow(&mut self, ctx: &Context, shell: &Shell, document: &mut Document) {
        // A store that cannot be read is reported by Optimise.
        if let Some(stock) = Task::finished(&mut self.task) {
            document.set_supply(stock.ok().flatten());
            ctx.request_repaint();
        }
        if !document.order().terms.from_stock {
            self.asked_for = None;
            return;
        }
        let is_known = self.asked_for.as_ref().is_some_and(|(order, edition)| {
            Arc::ptr_eq(order, document.order()) && *edition == shell.store_edition
        });
        if is_known || self.task.is_some() {
            return;
        }
        self.asked_for = Some((document.order().clone(), shell.store_edition));
        let (home, job): (_, Arc<Job>) = (shell.home.clone(), document.check().job.clone());
        let plan = document.plan().cloned();
        let own_plan = document.last_plan_id();
        self.task = Some(Task::spawn(ctx, move || {
            Ok(rack::supply(&home, &job, plan.as_deref(), own_plan.as_deref())?)
        }));
    }
}
