//! The bar above an order: from optimising, on the left, to paper, on the right.

use super::OrderTab;
use crate::gui::shell::commands::Command;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use egui::{Button, Color32, ProgressBar, Ui, vec2};

impl OrderTab {
    pub(super) fn show_toolbar(&mut self, ui: &mut Ui, shell: &Shell) {
        ui.spacing_mut().interact_size.y = 28.0;
        ui.horizontal_wrapped(|ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            self.show_search_controls(ui, &shell.tr);
            self.show_outputs(ui, &shell.tr);
        });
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
        if self.plan_fills_tab
            && Command::WholeMap.with_tooltip(ui.button(format!("◀ {}", tr!(tr, "win-parts"))), tr).clicked()
        {
            self.requests.push(Request::Command(Command::WholeMap));
        }
    }

    /// Where room is short, the first buttons give way. The menus have them all.
    fn show_outputs(&mut self, ui: &mut Ui, tr: &Translator) {
        let around = 2.0 * ui.spacing().button_padding.x + ui.spacing().item_spacing.x + 1.0;
        let width = |command: &Command| {
            let name =
                ui.painter().layout_no_wrap(command.name(tr), theme::font(theme::TEXT), Color32::BLACK);
            name.size().x + around
        };
        let room = ui.available_size_before_wrap().x;
        let mut commands = Command::ON_TOOLBAR;
        while !commands.is_empty() && commands.iter().map(width).sum::<f32>() > room {
            commands = &commands[1..];
        }
        ui.add_space(room - commands.iter().map(width).sum::<f32>());
        for &command in commands {
            if command.button(ui, tr, self.allows(command)) {
                self.requests.push(Request::Command(command));
            }
        }
    }
}
