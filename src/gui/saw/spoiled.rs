//! The list in which spoiled parts are counted.

use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::verified::VerifiedPlan;
use crate::shop::sawing::Progress;
use egui::{Align, Button, Label, Layout, RichText, ScrollArea, Ui, vec2};

pub fn show(
    ui: &mut Ui,
    tr: &Translator,
    plan: &VerifiedPlan,
    progress: &mut Progress,
    parts: &[usize],
    scale: f32,
) {
    ui.label(RichText::new(tr!(tr, "saw-spoiled-question")).font(theme::bold_font(34.0 * scale)));
    ui.label(RichText::new(tr!(tr, "saw-spoiled-about")).font(theme::font(22.0 * scale)).weak());
    let height = 68.0 * scale;
    let font = theme::font(30.0 * scale);
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, height, parts.len(), |ui, rows| {
        for &number in &parts[rows] {
            let part = &plan.job().parts[number];
            let count = progress.spoiled(number);
            let name = tr.say(&plan.job().part_name(number));
            let ink = if count > 0 { Palette::of(ui).bad.ink } else { Palette::of(ui).text };
            ui.allocate_ui_with_layout(
                vec2(ui.available_width(), height),
                Layout::left_to_right(Align::Center),
                |ui| {
                    let button = |sign: &str| big_button(sign, scale).min_size(vec2(1.4 * height, height));
                    if ui
                        .add_enabled(count > 0, button("−"))
                        .accessible_name(tr!(tr, "saw-one-less", part = &name))
                        .clicked()
                    {
                        progress.set_spoiled(number, count - 1);
                    }
                    let figure =
                        RichText::new(count.to_string()).font(theme::bold_font(40.0 * scale)).color(ink);
                    ui.add_sized([height, height], Label::new(figure));
                    if ui
                        .add_enabled(count < part.quantity, button("+"))
                        .accessible_name(tr!(tr, "saw-one-more", part = &name))
                        .clicked()
                    {
                        progress.set_spoiled(number, count + 1);
                    }
                    let mark = tr!(tr, "paper-part-mark", number = number + 1);
                    let text = format!("  {mark}   {}   {}", tr.size(part.size), part.label);
                    ui.add(Label::new(RichText::new(text).font(font.clone()).color(ink)).truncate());
                },
            );
        }
    });
}

pub fn big_button(text: &str, scale: f32) -> Button<'static> {
    Button::new(RichText::new(text).font(theme::font(28.0 * scale))).corner_radius(10)
}
