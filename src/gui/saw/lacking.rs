//! What the order still lacks: parts that the plan could not place, and spoiled ones.

use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::verified::VerifiedPlan;
use crate::shop::sawing::Progress;
use egui::{Label, Panel, RichText, ScrollArea, Ui};

/// More would be slow to lay out. The headings count them all.
const MOST_LINES: usize = 100;

fn unplaced_title(plan: &VerifiedPlan, tr: &Translator) -> Option<String> {
    let count: u32 = plan.plan().unplaced.iter().map(|unplaced| unplaced.quantity).sum();
    (count > 0).then(|| format!("⚠ {}", tr!(tr, "paper-unplaced-title", count = count)))
}

/// A strip above the work, if the plan leaves parts out.
pub fn show_reminder(ui: &mut Ui, tr: &Translator, plan: &VerifiedPlan, scale: f32) {
    let (Some(title), tone) = (unplaced_title(plan, tr), Palette::of(ui).bad) else { return };
    Panel::top("saw-lacking").frame(theme::bar(tone.ground)).show(ui, |ui| {
        ui.label(RichText::new(title).font(theme::bold_font(28.0 * scale)).color(tone.ink));
    });
}

/// After the last cut. It is green only if the order is complete.
pub fn show_ending(
    ui: &mut Ui,
    tr: &Translator,
    plan: &VerifiedPlan,
    progress: &Progress,
    recut_order: Option<&str>,
    scale: f32,
) {
    let palette = Palette::of(ui);
    let job = plan.job();
    let spoiled = progress.spoiled_in_all();
    let large = |text: String, size: f32| RichText::new(text).font(theme::bold_font(size * scale));
    let unplaced = unplaced_title(plan, tr);
    if unplaced.is_none() && spoiled == 0 && recut_order.is_none() {
        let text = large(tr!(tr, "saw-finished"), 64.0).color(palette.good.ink);
        ui.centered_and_justified(|ui| ui.label(text));
        return;
    }
    ui.label(large(tr!(tr, "saw-incomplete"), 56.0).color(palette.bad.ink));
    if let Some(order) = recut_order {
        ui.label(large(tr!(tr, "saw-recut-waits", order = order), 36.0).color(palette.caution.ink));
    }
    let height = ui.available_height() / if unplaced.is_some() && spoiled > 0 { 2.0 } else { 1.0 };
    let mut list = |title: String, lines: &mut dyn Iterator<Item = String>| {
        ui.label(large(title.clone(), 36.0).color(palette.bad.ink));
        ScrollArea::vertical()
            .id_salt(title)
            .auto_shrink([false, true])
            .max_height(height - 70.0 * scale)
            .show(ui, |ui| {
                for line in lines.take(MOST_LINES) {
                    ui.add(Label::new(RichText::new(line).font(theme::font(28.0 * scale))).wrap());
                }
            });
    };
    if let Some(title) = unplaced {
        list(title, &mut plan.plan().unplaced.iter().map(|unplaced| tr.say(&plan.explain(unplaced))));
    }
    if spoiled > 0 {
        let line = |part: usize| {
            let name = tr.say(&job.part_name(part));
            let size = tr.size_with_unit(job.parts[part].size);
            format!("{} × {name}, {size}", progress.spoiled(part))
        };
        let title = format!("⚠ {}", tr!(tr, "saw-to-recut", count = spoiled));
        list(title, &mut (0..job.parts.len()).filter(|&part| progress.spoiled(part) > 0).map(line));
    }
}
