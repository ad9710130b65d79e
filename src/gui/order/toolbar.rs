//! The bar above an order: from optimising, on the left, to paper, on the right.

use super::OrderTab;
use crate::gui::commands::Command;
use crate::gui::fields::{choice, unit_name};
use crate::gui::shell::{Request, Shell};
use crate::gui::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::length::Unit;
use egui::{Align, Button, Layout, ProgressBar, Ui, vec2};

/// Below this width the bar wraps.
const ONE_ROW: f32 = 1150.0;

impl OrderTab {
    pub(super) fn show_toolbar(&mut self, ui: &mut Ui, shell: &Shell) {
        let (tr, is_wide) = (&shell.tr, ui.available_width() >= ONE_ROW);
        ui.spacing_mut().interact_size.y = 28.0;
        ui.horizontal_wrapped(|ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            self.show_search_controls(ui, tr);
            if is_wide {
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| self.show_outputs(ui, tr));
            }
        });
        if !is_wide {
            ui.horizontal_wrapped(|ui| self.show_outputs(ui, tr));
        }
    }

    fn show_search_controls(&mut self, ui: &mut Ui, tr: &Translator) {
        let (command, button) = match &self.search {
            Some(_) => (
                Command::Stop,
                Button::new(theme::bold(Command::Stop.name(tr)).color(Palette::of(ui).bad.ink)),
            ),
            None => (Command::Optimise, theme::primary_button(Command::Optimise.name(tr))),
        };
        if command.with_tooltip(ui.add(button.min_size(vec2(132.0, 28.0))), tr).clicked() {
            self.requests.push(Request::Command(command));
        }
        if let Some(done) = self.search.as_ref().map(|search| search.done()) {
            let bar = ProgressBar::new(done as f32).desired_width(220.0).desired_height(10.0);
            ui.add(bar.fill(Palette::of(ui).accent.ink)).accessible_name(tr!(tr, "win-searching"));
            ui.weak(tr.percent((done * 100.0).floor() / 100.0));
            return;
        }
        ui.add_space(4.0);
        self.choice.show_time(ui, tr);
        self.choice.show_method(ui, tr);
    }

    fn show_outputs(&mut self, ui: &mut Ui, tr: &Translator) {
        for &command in Command::ON_TOOLBAR.iter().rev() {
            if command.button(ui, tr, self.allows(command)) {
                self.requests.push(Request::Command(command));
            }
        }
        ui.add_space(8.0);
        let units = [Unit::Millimetre, Unit::Inch].map(|unit| (unit, unit_name(unit, tr)));
        if let Some(unit) = choice(ui, &tr!(tr, "win-unit"), &self.document.unit(), &units) {
            self.document.set_unit(unit);
        }
    }
}
