//! The plans of one search side by side, each named for what it is best at.

use super::scene::{PlanEvent, Scene};
use super::summary::material_used;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::summary::Summary;
use crate::shop::plan_kinds::{self, PlanKind};
use egui::{Label, RichText, Role, Sense, Stroke, Ui, UiBuilder, WidgetInfo};
use std::sync::Arc;

pub fn title(kinds: &[PlanKind], tr: &Translator) -> String {
    let name = |kind: &PlanKind| match kind {
        PlanKind::Quickest => tr!(tr, "win-kind-quickest"),
        PlanKind::LargestOffcut => tr!(tr, "win-kind-offcut"),
        PlanKind::Cheapest => tr!(tr, "win-kind-cheapest"),
    };
    match kinds {
        [] => tr!(tr, "win-kind-other"),
        _ => kinds.iter().map(name).collect::<Vec<String>>().join(" · "),
    }
}

fn lines(summary: &Summary, tr: &Translator) -> [String; 2] {
    let figures = [material_used(summary, tr), tr.minutes(summary.minutes)];
    let figures: Vec<String> =
        figures.into_iter().chain(summary.in_all().map(|total| tr.money(total))).collect();
    let largest = match summary.has_only_bars() {
        true => tr.distance(summary.largest_leftover.of_bars()),
        false => tr.area(summary.largest_leftover),
    };
    [figures.join(" · "), tr!(tr, "win-choice-offcuts", count = summary.offcuts, largest = largest)]
}

pub fn show(ui: &mut Ui, scene: &Scene<'_>) -> Option<PlanEvent> {
    let choices = scene.document.choices();
    let summaries: Vec<&Summary> = choices.iter().map(|choice| &choice.summary).collect();
    let kinds = plan_kinds::of(&summaries);
    let palette = Palette::of(ui);
    let mut event = None;
    ui.columns(choices.len(), |columns| {
        for ((ui, choice), kinds) in columns.iter_mut().zip(choices).zip(kinds) {
            let is_chosen = Arc::ptr_eq(choice, scene.outcome);
            let title = title(&kinds, scene.tr);
            let [figures, offcuts] = lines(&choice.summary, scene.tr);
            let card = ui.scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
                let is_lit = is_chosen || ui.response().hovered() || ui.response().has_focus();
                let frame = egui::Frame::new()
                    .fill(if is_chosen { palette.accent.ground } else { palette.paper })
                    .stroke(Stroke::new(1.5, if is_lit { palette.accent.ink } else { palette.line }));
                frame.corner_radius(6).inner_margin(egui::Margin::symmetric(8, 4)).show(ui, |ui| {
                    ui.set_width(ui.available_width());
                    ui.spacing_mut().item_spacing.y = 1.0;
                    let small = |text: &str| RichText::new(text).small();
                    ui.add(Label::new(theme::bold(&title)).selectable(false).wrap());
                    for line in [small(&figures), small(&offcuts).weak()] {
                        ui.add(Label::new(line).selectable(false).truncate());
                    }
                });
            });
            let name = format!("{title}: {figures}");
            card.response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, is_chosen, &name));
            if card.response.on_hover_text(tr!(scene.tr, "win-choice-about")).clicked() {
                event = Some(PlanEvent::Choose(choice.clone(), plan_kinds::most_wanted(&kinds)));
            }
        }
    });
    event
}
