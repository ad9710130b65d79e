//! The menu bar.

use super::window::App;
use crate::gui::shell::Request;
use crate::gui::shell::commands::{self, Command, Menu};
use crate::i18n::{self, tr};
use crate::shop::settings::Theme;
use egui::{Align, Layout, MenuBar, Ui};

impl App {
    pub(super) fn show_menus(&mut self, ui: &mut Ui) {
        let tr = &self.shell.tr.clone();
        let style = |style: &mut egui::Style| {
            egui::containers::menu::menu_style(style);
            style.spacing.button_padding.x = 8.0;
            style.spacing.item_spacing = egui::vec2(2.0, 1.0);
            style.wrap_mode = Some(egui::TextWrapMode::Extend);
        };
        MenuBar::new().style(style).config(egui::containers::menu::MenuConfig::new().style(style)).ui(
            ui,
            |ui| {
                ui.menu_button(tr!(tr, "win-menu-file"), |ui| self.show_entries(ui, commands::FILE));
                ui.menu_button(tr!(tr, "win-menu-edit"), |ui| self.show_entries(ui, commands::EDIT));
                ui.menu_button(tr!(tr, "win-menu-order"), |ui| self.show_entries(ui, commands::ORDER));
                ui.menu_button(tr!(tr, "rack-title"), |ui| self.show_entries(ui, commands::STORE));
                ui.menu_button(tr!(tr, "win-menu-view"), |ui| {
                    self.show_entries(ui, commands::VIEW);
                    ui.separator();
                    for (theme, name) in [
                        (Theme::Light, tr!(tr, "win-theme-light")),
                        (Theme::Dark, tr!(tr, "win-theme-dark")),
                        (Theme::System, tr!(tr, "win-theme-system")),
                    ] {
                        ui.selectable_value(&mut self.shell.settings.theme, theme, name);
                    }
                });
                ui.menu_button(tr!(tr, "lab-menu"), |ui| self.show_entries(ui, commands::LAB));
                ui.menu_button(tr!(tr, "win-menu-help"), |ui| self.show_entries(ui, commands::HELP));
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    ui.menu_button(format!("{} ▾", tr!(tr, "language-name")), |ui| {
                        for language in i18n::languages() {
                            if ui.selectable_label(language.code == tr.language(), language.name).clicked() {
                                self.shell.tr = i18n::Translator::new(&language.code).with_unit(tr.unit());
                                self.shell.settings.language = Some(language.code);
                            }
                        }
                    });
                });
            },
        );
    }

    fn show_entries(&mut self, ui: &mut Ui, menu: Menu) {
        for (index, group) in menu.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for &command in *group {
                let is_chosen = match command {
                    Command::Float if self.tabs.window.is_some() => {
                        ui.button(tr!(self.shell.tr, "win-back-to-main")).clicked()
                    }
                    _ => command.menu_entry(ui, &self.shell.tr, self.allows(command)),
                };
                if is_chosen {
                    self.requests.push(Request::Command(command));
                }
                if command == Command::Open && !self.shell.settings.recent.is_empty() {
                    ui.menu_button(tr!(self.shell.tr, "win-recent"), |ui| {
                        self.requests.extend(super::welcome::recent_files(ui, &self.shell));
                    });
                }
            }
        }
    }
}
