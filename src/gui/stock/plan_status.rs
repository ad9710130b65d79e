//! Keeps an order's plan in step with the store: its offcuts' numbers, whether it is cut, and
//! the offcuts that it could use.

use crate::gui::shell::Shell;
use crate::gui::shell::commands::Command;
use crate::gui::shell::task::Task;
use crate::gui::widgets::theme::{self, Palette, Tone};
use crate::i18n::{Translator, tr};
use crate::model::verified::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::rack::{self, Offer, PlanHistory};
use egui::{Context, Panel, Ui};
use std::sync::Arc;

const MOST_MATERIALS: usize = 3;

#[derive(Default)]
pub struct PlanStatusWatch {
    plan: Option<Arc<VerifiedPlan>>,
    task: Option<Task<(PlanHistory, Option<Offer>)>>,
    history: PlanHistory,
    offer: Option<Offer>,
    store_edition: u64,
}

impl PlanStatusWatch {
    /// Asks the store for each new plan, and whenever the store may have changed.
    pub fn follow(&mut self, ctx: &Context, shell: &Shell, document: &mut Document) -> PlanHistory {
        let Some(plan) = document.plan().cloned() else { return PlanHistory::default() };
        let known = self.plan.replace(plan.clone());
        let is_stale = std::mem::replace(&mut self.store_edition, shell.store_edition) != shell.store_edition;
        if known.as_ref().is_none_or(|known| !Arc::ptr_eq(known, &plan)) || is_stale {
            // A plan that has only got its numbers or a new label keeps its advice, so that the map does not jump.
            if known.is_none_or(|known| known.id() != plan.id()) {
                (self.history, self.offer) = Default::default();
            }
            let home = shell.home.clone();
            let plan = plan.clone();
            let look = move || Ok((rack::plan_history(&home, &plan)?, Offer::find(&home, plan.job())));
            self.task = Some(Task::spawn(ctx, look));
        }
        // Most orders need no store, so one that cannot be read is not reported here.
        if let Some(found) = Task::finished(&mut self.task) {
            (self.history, self.offer) = found.unwrap_or_default();
            if let Some(first) = self.history.first_offcut_number {
                document.take_offcut_numbers(&VerifiedPlan::clone(&plan).with_first_offcut_number(first));
                self.plan = document.plan().cloned();
            }
        }
        self.history
    }

    /// Strips above a plan that is not cut yet, if its order was cut before or misses some offcuts.
    pub fn advise(&self, ui: &mut Ui, document: &mut Document, tr: &Translator) -> Option<Command> {
        document.plan().filter(|_| self.history.booked_sheets == 0)?;
        let palette = Palette::of(ui);
        if let Some(time) = self.history.cut_before {
            let warning = format!("⚠ {}", tr!(tr, "rack-cut-before", time = time.date_and_time()));
            strip(ui, "cut before", palette.caution, warning, None);
        }
        let (text, action) = match self.offer.as_ref()? {
            Offer::Offcuts(count) => {
                (tr!(tr, "rack-offer", count = *count), Some(tr!(tr, "rack-offer-take")))
            }
            Offer::Materials(materials) => {
                let mut names: Vec<String> =
                    materials.iter().take(MOST_MATERIALS).map(|material| tr.material(material)).collect();
                names.extend((materials.len() > MOST_MATERIALS).then(|| "…".to_owned()));
                (tr!(tr, "rack-offer-materials", materials = names.join("; ")), None)
            }
        };
        strip(ui, "offer", palette.accent, text, action).then(|| {
            document.edit(|order| order.terms.from_stock = true);
            Command::Optimise
        })
    }
}

/// Returns whether the button for `action` was pressed.
fn strip(ui: &mut Ui, id: &str, tone: Tone, text: String, action: Option<String>) -> bool {
    let row = |ui: &mut Ui| {
        ui.label(theme::bold(text).color(tone.ink));
        action.is_some_and(|action| ui.button(action).clicked())
    };
    let panel = Panel::top(ui.scope_id().with(id)).frame(theme::bar(tone.ground));
    panel.show(ui, |ui| ui.horizontal_wrapped(row).inner).inner
}
