//! The earlier results of a document, side by side.

use super::choices;
use super::scene::Scene;
use super::summary::{self, cells, price};
use crate::gui::widgets::fields::{note, section};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::tr;
use crate::model::summary::Summary;
use crate::shop::document::PlanResult;
use crate::shop::plan_kinds::{self, PlanKind};
use crate::solver::find_method;
use egui::Ui;
use std::sync::Arc;

/// What a plan is best at, if its search gave several.
fn kinds_of(result: &Arc<PlanResult>, all: &[Arc<PlanResult>]) -> Option<Vec<PlanKind>> {
    let same: Vec<&Arc<PlanResult>> = all.iter().filter(|other| other.search == result.search).collect();
    let summaries: Vec<&Summary> = same.iter().map(|other| &other.summary).collect();
    let position = same.iter().position(|other| Arc::ptr_eq(other, result)).filter(|_| same.len() > 1)?;
    Some(plan_kinds::of(&summaries).swap_remove(position))
}

/// Returns the result to bring back.
pub fn table(ui: &mut Ui, scene: &Scene<'_>) -> Option<usize> {
    let tr = scene.tr;
    let document = scene.document;
    let mut wanted = None;
    // An out-of-date plan is faded, but the way back to it is not.
    ui.set_opacity(1.0);
    section(ui, tr!(tr, "win-results-title"));
    note(ui, tr!(tr, "win-results-about"));

    let titles = [
        String::new(),
        tr!(tr, "paper-column-material"),
        tr!(tr, "paper-yield"),
        tr!(tr, "paper-sawing-time"),
        tr!(tr, "paper-total"),
        tr!(tr, "win-searched"),
    ];
    summary::table(ui, "results", &titles, |ui| {
        for (index, outcome) in document.results().iter().enumerate().rev() {
            let summary = &outcome.summary;
            let method = &outcome.plan.plan().run.method;
            let name = find_method(method)
                .map_or_else(|_| method.clone(), |method| tr.say(&method.description().name));

            let name = match kinds_of(outcome, document.results()) {
                _ if outcome.is_edited() => tr!(tr, "edit-result-name"),
                Some(kinds) => choices::title(&kinds, tr),
                None => name,
            };
            let seconds = |took: std::time::Duration| {
                tr!(tr, "win-seconds", seconds = tr.number(took.as_secs_f64(), 1))
            };
            cells(
                ui,
                [
                    name,
                    summary::material_used(summary, tr),
                    tr.percent(summary.yield_share()),
                    tr.minutes(summary.minutes),
                    price(summary.in_all(), tr),
                ],
            );
            ui.label(outcome.took.map_or_else(|| "—".to_owned(), seconds));
            if Arc::ptr_eq(outcome, scene.outcome) && document.plan().is_some() {
                ui.label(theme::bold(tr!(tr, "win-result-shown")));
            } else if ui.button(tr!(tr, "win-bring-back")).clicked() {
                wanted = Some(index);
            }
            if summary.unplaced > 0 {
                ui.colored_label(
                    Palette::of(ui).bad.ink,
                    tr!(tr, "win-result-unplaced", count = summary.unplaced),
                );
            }
            ui.end_row();
        }
    });
    wanted
}
