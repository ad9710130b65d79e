//! The rows that the print settings are made of.

use crate::gui::widgets::theme::ROW_HEIGHT;
use crate::i18n::{Translator, tr};
use crate::report::Settings;
use crate::report::paper::{Orientation, Paper};
use egui::emath::Numeric;
use egui::{Align, Button, DragValue, Label, Layout, TextEdit, Ui, vec2};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

const NAME_WIDTH: f32 = 124.0;
pub const FIELD_WIDTH: f32 = 196.0;

pub fn row(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.allocate_ui_with_layout(
            vec2(NAME_WIDTH, ROW_HEIGHT),
            Layout::left_to_right(Align::Center),
            |ui| {
                ui.set_width(NAME_WIDTH);
                ui.add(Label::new(name).wrap());
            },
        );
        ui.spacing_mut().item_spacing.x = 4.0;
        contents(ui);
    });
}

pub fn switches<T: PartialEq>(
    ui: &mut Ui,
    name: String,
    value: &mut T,
    choices: impl IntoIterator<Item = (T, String)>,
) {
    row(ui, &name, |ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        for (choice, text) in choices {
            if ui.add(Button::new(text).selected(*value == choice)).clicked() {
                *value = choice;
            }
        }
    });
}

pub fn number<T: Numeric>(ui: &mut Ui, tr: &Translator, name: &str, value: &mut T, range: RangeInclusive<T>) {
    let field =
        DragValue::new(value).range(range).speed(0.1).custom_formatter(|number, _| tr.number(number, 2));
    ui.add(field.custom_parser(|text| text.trim().replace(',', ".").parse().ok())).accessible_name(name);
}

pub fn millimetres(
    ui: &mut Ui,
    tr: &Translator,
    name: String,
    values: &mut [f32],
    ranges: &[RangeInclusive<f32>],
) {
    row(ui, &name, |ui| {
        for (value, range) in values.iter_mut().zip(ranges) {
            number(ui, tr, &name, value, range.clone());
        }
        ui.weak(tr!(tr, "win-unit-mm"));
    });
}

pub fn text_field(ui: &mut Ui, name: &str, text: &mut String, hint: String, width: f32) {
    let edit = TextEdit::singleline(text)
        .char_limit(120)
        .hint_text(hint)
        .desired_width(width)
        .margin(vec2(6.0, 4.0));
    ui.add(edit).accessible_name(name);
}

/// A box that is ticked while `item` is in the set or, if `inverse`, while it is not.
pub fn member<T: Ord>(ui: &mut Ui, text: String, set: &mut BTreeSet<T>, item: T, inverse: bool) {
    let mut ticked = set.contains(&item) != inverse;
    if ui.checkbox(&mut ticked, text).changed() && !set.remove(&item) {
        set.insert(item);
    }
}

pub fn paper_settings(ui: &mut Ui, tr: &Translator, settings: &mut Settings) {
    switches(
        ui,
        tr!(tr, "print-paper"),
        &mut settings.paper,
        Paper::ALL.map(|paper| (paper, paper.name().to_owned())),
    );
    let ways = [
        (Orientation::Portrait, tr!(tr, "print-portrait")),
        (Orientation::Landscape, tr!(tr, "print-landscape")),
    ];
    switches(ui, tr!(tr, "print-orientation"), &mut settings.orientation, ways);
}
