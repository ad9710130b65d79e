//! The page of cutting settings, and the sets of them that are saved under a name.

use crate::gui::fields::{Field, choice, note, remove_button, section};
use crate::gui::shell::Shell;
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::job::{FirstCut, Goal, Job};
use crate::model::length::Length;
use crate::model::message::msg;
use crate::model::validate::check_allowance;
use crate::shop::document::Document;
use crate::shop::document::cells::read_text;
use egui::Ui;

const USUAL_OFFCUT: Size = Size::new(Length::mm(400), Length::mm(150));

/// Edits a copy of the order's terms, and takes any change as one step of undo.
pub fn edit_terms(document: &mut Document, form: impl FnOnce(&mut Job)) {
    let mut terms = document.order().terms.clone();
    form(&mut terms);
    if terms != document.order().terms {
        document.edit(|order| order.terms = terms);
    }
}

/// A labelled length that may be zero, with its explanation below.
pub fn allowance(ui: &mut Ui, tr: &Translator, name: String, about: String, value: &mut Length) {
    ui.horizontal(|ui| {
        label(ui, &name);
        *value = Field::new(tr, name).length(ui, *value, check_allowance).unwrap_or(*value);
    });
    if !about.is_empty() {
        note(ui, about);
    }
}

/// The fields after such labels line up.
pub fn label(ui: &mut Ui, name: &str) {
    let width = ui.label(name).rect.width();
    ui.add_space((170.0 - width).max(0.0));
}

pub fn labelled_choice<T: Clone + PartialEq>(
    ui: &mut Ui,
    name: String,
    value: &mut T,
    choices: &[(T, String)],
) {
    ui.horizontal(|ui| {
        label(ui, &name);
        choice(ui, &name, value, choices).into_iter().for_each(|chosen| *value = chosen);
    });
}

pub fn show(ui: &mut Ui, document: &mut Document, shell: &mut Shell) {
    let tr = &shell.tr.clone();
    edit_terms(document, |terms| {
        section(ui, tr!(tr, "win-machine"));
        let cutting = &mut terms.cutting;
        ui.radio_value(&mut cutting.guillotine, true, tr!(tr, "win-machine-saw"));
        ui.radio_value(&mut cutting.guillotine, false, tr!(tr, "win-machine-free"));
        allowance(ui, tr, tr!(tr, "win-kerf"), tr!(tr, "win-kerf-about"), &mut cutting.kerf);
        allowance(ui, tr, tr!(tr, "win-trim"), tr!(tr, "win-trim-about"), &mut cutting.trim);
        offcuts(ui, terms, tr);
        ui.add_space(6.0);
        ui.collapsing(tr!(tr, "win-more-settings"), |ui| expert_settings(ui, terms, tr));
        presets(ui, terms, shell);
    });
    defaults(ui, document, shell);
}

fn offcuts(ui: &mut Ui, terms: &mut Job, tr: &Translator) {
    section(ui, tr!(tr, "paper-offcuts-title"));
    let mut keeps = terms.offcuts.is_some();
    if ui.checkbox(&mut keeps, tr!(tr, "win-keep-offcuts")).changed() {
        terms.offcuts = keeps.then_some(USUAL_OFFCUT);
    }
    if let Some(least) = &mut terms.offcuts {
        allowance(ui, tr, tr!(tr, "win-least-length"), String::new(), &mut least.length);
        allowance(ui, tr, tr!(tr, "win-least-width"), String::new(), &mut least.width);
    }
}

fn expert_settings(ui: &mut Ui, terms: &mut Job, tr: &Translator) {
    let cutting = &mut terms.cutting;
    ui.add_enabled_ui(cutting.guillotine, |ui| {
        let first_cuts = [
            (FirstCut::Any, tr!(tr, "win-first-cut-any")),
            (FirstCut::Rip, tr!(tr, "win-first-cut-rip")),
            (FirstCut::Cross, tr!(tr, "win-first-cut-cross")),
        ];
        labelled_choice(ui, tr!(tr, "win-first-cut"), &mut cutting.first_cut, &first_cuts);
        let counts = (2..=5).chain(cutting.max_stages.filter(|&stages| stages > 5));
        let mut stages = vec![(None, tr!(tr, "win-no-limit"))];
        stages.extend(counts.map(|count| (Some(count), count.to_string())));
        labelled_choice(ui, tr!(tr, "win-stages"), &mut cutting.max_stages, &stages);
        note(ui, tr!(tr, "win-stages-about"));
    });
    let goals = [
        (Goal::MaterialThenOffcuts, tr!(tr, "win-goal-offcuts")),
        (Goal::Material, tr!(tr, "win-goal-material")),
    ];
    labelled_choice(ui, tr!(tr, "win-goal"), &mut terms.goal, &goals);
}

fn presets(ui: &mut Ui, terms: &mut Job, shell: &mut Shell) {
    let (tr, settings) = (&shell.tr, &mut shell.settings);
    section(ui, tr!(tr, "win-presets"));
    settings.presets.retain(|preset| {
        let Job { goal, cutting, offcuts, .. } = preset.0;
        let row = |ui: &mut Ui| {
            let is_used = (terms.goal, terms.cutting, terms.offcuts) == (goal, cutting, offcuts);
            if ui.radio(is_used, &preset.0.name).clicked() {
                (terms.goal, terms.cutting, terms.offcuts) = (goal, cutting, offcuts);
            }
            note(ui, tr!(tr, "win-step-cutting-now", kerf = cutting.kerf, trim = cutting.trim));
            !remove_button(ui, tr)
        };
        ui.horizontal(row).inner
    });
    ui.push_id("new-preset", |ui| {
        ui.horizontal(|ui| {
            label(ui, &tr!(tr, "win-preset-save"));
            let field =
                Field::new(tr, tr!(tr, "win-preset-save")).width(220.0).hint(tr!(tr, "win-preset-hint"));
            if let Some(name) = field.show(ui, "", read_text).filter(|name| !name.is_empty()) {
                settings.save_preset(&name, terms);
            }
        });
    });
}

pub fn defaults(ui: &mut Ui, document: &Document, shell: &mut Shell) {
    ui.add_space(10.0);
    ui.separator();
    if ui.button(tr!(shell.tr, "win-make-default")).clicked() {
        shell.settings.set_new_order(&document.check().job, document.unit());
        shell.notices.inform(msg!("win-default-saved"));
    }
    note(ui, tr!(shell.tr, "win-make-default-about"));
    ui.add_space(10.0);
}
