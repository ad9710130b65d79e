//! The earlier results of a document, side by side.

use super::Scene;
use super::summary::{self, cells, price};
use crate::gui::fields::{note, section};
use crate::gui::theme::{self, Palette};
use crate::i18n::tr;
use crate::model::length::Length;
use crate::solver::find_method;
use egui::Ui;
use std::sync::Arc;

/// Returns the result to bring back.
pub fn table(ui: &mut Ui, scene: &Scene<'_>) -> Option<usize> {
    let (tr, document, mut wanted) = (scene.tr, scene.document, None);
    // An out-of-date plan is faded, but the way back to it is not.
    ui.set_opacity(1.0);
    section(ui, tr!(tr, "win-results-title"));
    note(ui, tr!(tr, "win-results-about"));
    scene.outcome.choice.iter().for_each(|choice| note(ui, tr.say(choice)));
    let titles = [
        tr!(tr, "win-method"),
        tr!(tr, "paper-sheets"),
        tr!(tr, "paper-yield"),
        tr!(tr, "paper-cuts"),
        tr!(tr, "paper-column-cost"),
        tr!(tr, "win-time"),
    ];
    summary::table(ui, "results", &titles, |ui| {
        for (index, outcome) in document.results().iter().enumerate().rev() {
            let (summary, method) = (&outcome.summary, &outcome.plan.plan().run.method);
            let name = find_method(method)
                .map_or_else(|_| method.clone(), |method| tr.say(&method.description().name));
            let sheets = (summary.sheets > 0).then(|| summary.sheets.to_string());
            let roll = (summary.roll_length > Length::ZERO).then(|| tr.distance(summary.roll_length));
            let used = sheets.into_iter().chain(roll).collect::<Vec<String>>().join(" + ");
            let seconds = |took: std::time::Duration| {
                tr!(tr, "win-seconds", seconds = tr.number(took.as_secs_f64(), 1))
            };
            cells(
                ui,
                [
                    name,
                    used,
                    tr.percent(summary.yield_share()),
                    summary.cuts.to_string(),
                    price(summary.cost, tr),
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
