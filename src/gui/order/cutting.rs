//! The page of cutting settings, and the machines, which are sets of them under a name.

use super::form::{allowance, defaults, edit_terms, label, labelled_choice};
use super::method::SearchChoice;
use super::sawing_time;
use crate::gui::shell::Shell;
use crate::gui::widgets::fields::{Field, choice, note, remove_button, section};
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::job::{FirstCut, Goal, Job};
use crate::model::length::Length;
use crate::model::trim::Trim;
use crate::shop::document::Document;
use crate::shop::document::cells::read_text;
use egui::Ui;

const USUAL_OFFCUT: Size = Size::new(Length::mm(400), Length::mm(150));

pub fn show(ui: &mut Ui, document: &mut Document, search: &mut SearchChoice, shell: &mut Shell) {
    let tr = &shell.tr.clone();
    edit_terms(document, |terms| {
        section(ui, tr!(tr, "win-machine"));
        pick_machine(ui, terms, shell);
        let cutting = &mut terms.cutting;
        ui.radio_value(&mut cutting.guillotine, true, tr!(tr, "win-machine-saw"));
        ui.radio_value(&mut cutting.guillotine, false, tr!(tr, "win-machine-free"));
        allowance(ui, tr, tr!(tr, "win-kerf"), tr!(tr, "win-kerf-about"), &mut cutting.kerf);
        let sides_id = ui.scope_id().with("trim by side");
        let mut is_by_side =
            cutting.trim.uniform().is_none() || ui.data(|data| data.get_temp(sides_id)) == Some(true);
        trim(ui, &mut cutting.trim, is_by_side, tr);
        offcuts(ui, terms, tr);
        ui.add_space(6.0);
        ui.collapsing(tr!(tr, "win-time-and-cost"), |ui| sawing_time::show(ui, terms, tr));
        ui.collapsing(tr!(tr, "win-more-settings"), |ui| {
            if ui.checkbox(&mut is_by_side, tr!(tr, "trim-by-side")).changed() && !is_by_side {
                let trim = &mut terms.cutting.trim;
                *trim = Trim::all(trim.sides().into_iter().max().unwrap_or_default());
            }
            expert_settings(ui, terms, tr);
            search.show_method(ui, tr);
        });
        ui.data_mut(|data| data.insert_temp(sides_id, is_by_side));
        save_machine(ui, terms, shell);
    });
    defaults(ui, document, shell);
}

fn trim(ui: &mut Ui, trim: &mut Trim, is_by_side: bool, tr: &Translator) {
    let mut sides = trim.sides();
    if is_by_side {
        for (side, width) in Trim::side_names().into_iter().zip(&mut sides) {
            allowance(ui, tr, tr!(tr, "trim-of-side", side = side), String::new(), width);
        }
        note(ui, tr!(tr, "trim-by-side-about"));
    } else {
        allowance(ui, tr, tr!(tr, "win-trim"), tr!(tr, "win-trim-about"), &mut sides[0]);
        sides = [sides[0]; 4];
    }
    *trim = Trim::of_sides(sides);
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
        allowance(ui, tr, tr!(tr, "strip-least"), tr!(tr, "strip-least-about"), &mut cutting.min_strip);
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
        (Goal::MaterialThenSawing, tr!(tr, "win-goal-sawing")),
        (Goal::TotalCost, tr!(tr, "win-goal-total")),
        (Goal::Material, tr!(tr, "win-goal-material")),
    ];
    labelled_choice(ui, tr!(tr, "win-goal"), &mut terms.goal, &goals);
}

/// An order has a copy of its machine's settings, so that its plan holds whatever becomes of the machine.
fn pick_machine(ui: &mut Ui, terms: &mut Job, shell: &mut Shell) {
    let tr = &shell.tr;
    let machines = &mut shell.settings.presets;
    if machines.is_empty() {
        return;
    }
    let picked = machines.iter().position(|machine| machine.applied_to(terms) == *terms);
    let named = machines.iter().enumerate().map(|(index, machine)| (Some(index), machine.0.name.clone()));
    let choices: Vec<(Option<usize>, String)> =
        named.chain(picked.is_none().then(|| (None, tr!(tr, "win-own-settings")))).collect();
    ui.horizontal(|ui| {
        if let Some(Some(index)) = choice(ui, &tr!(tr, "win-machine"), &picked, &choices) {
            *terms = machines[index].applied_to(terms);
        } else if let Some(index) = picked.filter(|_| remove_button(ui, tr)) {
            machines.remove(index);
        }
    });
}

fn save_machine(ui: &mut Ui, terms: &Job, shell: &mut Shell) {
    let tr = &shell.tr;
    let settings = &mut shell.settings;
    ui.add_space(6.0);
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
    note(ui, tr!(tr, "win-machine-about"));
}
