//! Keeps an order's plan in step with the store: its offcuts' numbers, whether it is cut, and
//! the offcuts that it could use.

use crate::gui::shell::Shell;
use crate::gui::shell::commands::Command;
use crate::gui::shell::task::Task;
use crate::gui::widgets::theme::{self, Palette, Tone};
use crate::i18n::{Translator, tr};
use crate::model::message::Message;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::rack::{self, Offer, PlanHistory};
use egui::{Context, Panel, Ui};
use std::sync::Arc;

const MOST_MATERIALS: usize = 3;

/// What the store says of a plan, with a warning if its reservation could not be renewed.
type Found = (PlanHistory, Option<Offer>, Option<Message>);

#[derive(Default)]
pub struct PlanStatusWatch {
    plan: Option<Arc<VerifiedPlan>>,
    task: Option<Task<Found>>,
    pub history: PlanHistory,
    offer: Option<Offer>,
    store_edition: u64,
}

impl PlanStatusWatch {
    /// Asks the store for each new plan, and whenever the store may have changed.
    pub fn follow(&mut self, ctx: &Context, shell: &mut Shell, document: &mut Document) {
        // What is cut of a plan that is out of date still matters to the next.
        let Some(plan) = document.outcome().map(|outcome| outcome.plan.clone()) else { return };
        let known = self.plan.replace(plan.clone());
        let is_stale = std::mem::replace(&mut self.store_edition, shell.store_edition) != shell.store_edition;
        if known.as_ref().is_none_or(|known| !Arc::ptr_eq(known, &plan)) || is_stale {
            // A plan that has only got its numbers or a new label keeps its advice, so that the map does not jump.
            if known.is_none_or(|known| known.id() != plan.id()) {
                (self.history, self.offer) = Default::default();
            }
            let home = shell.home.clone();
            let plan = plan.clone();
            let look = move || {
                let warning = rack::renew_reservation(&home, &plan);
                Ok((rack::plan_history(&home, &plan)?, Offer::find(&home, plan.job()), warning))
            };
            self.task = Some(Task::spawn(ctx, look));
        }
        // Most orders need no store, so one that cannot be read is not reported here.
        if let Some(found) = Task::finished(&mut self.task) {
            let warning;
            (self.history, self.offer, warning) = found.unwrap_or_default();
            warning.into_iter().for_each(|warning| shell.notices.warn(warning));
            document.set_booked(&plan, &self.history.booked);
            if !self.history.offcut_numbers.is_empty() {
                document.take_offcut_numbers(
                    &VerifiedPlan::clone(&plan).with_offcut_numbers(self.history.offcut_numbers.clone()),
                );
                self.plan = document.outcome().map(|outcome| outcome.plan.clone());
            }
        }
    }

    /// Strips above a plan whose order was cut before, or that misses some offcuts.
    pub fn advise(&self, ui: &mut Ui, document: &mut Document, tr: &Translator) -> Option<Command> {
        let is_untouched = !document.plan()?.plan().is_edited() && self.history.booked.is_empty();
        let palette = Palette::of(ui);
        if let Some(time) = self.history.cut_before {
            let warning = format!("⚠ {}", tr!(tr, "rack-cut-before", time = time.moment()));
            strip(ui, "cut before", palette.caution, warning, None);
        }
        let (text, action) = match self.offer.as_ref().filter(|_| is_untouched)? {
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
