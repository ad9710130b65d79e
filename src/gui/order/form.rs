//! What an order's pages of settings are made of.

use crate::gui::shell::Shell;
use crate::gui::widgets::fields::{Field, choice, note};
use crate::i18n::{Translator, tr};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::message::msg;
use crate::model::validate::check_allowance;
use crate::shop::document::Document;
use egui::Ui;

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
