//! The window's own small dialogs.

use crate::gui::shell::TabId;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::theme::{self, primary_button};
use crate::i18n::tr;
use crate::shop::document::Document;
use crate::shop::document::recovery::LeftCopies;
use egui::Ui;

pub struct UnsavedChanges {
    pub tab: TabId,
    pub name: String,
}

impl Screen for UnsavedChanges {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let tr = &shell.tr;
        let mut answer = None;
        let escaped = dialog(ui.ctx(), "unsaved", &tr!(tr, "win-unsaved-title"), 440.0, |ui| {
            ui.label(tr!(tr, "win-unsaved-question", name = &self.name));
            dialog_buttons(ui, |ui| {
                let answers = [
                    (
                        as_default(ui.add(primary_button(tr!(tr, "win-save")))),
                        Request::SaveAndCloseTab(self.tab),
                    ),
                    (ui.button(tr!(tr, "win-discard")).clicked(), Request::DiscardTab(self.tab)),
                    (ui.button(tr!(tr, "win-cancel")).clicked(), Request::KeepWindowOpen),
                ];
                answer = answers.into_iter().find_map(|(clicked, request)| clicked.then_some(request));
            });
        });
        let answer = answer.or(escaped.then_some(Request::KeepWindowOpen));
        answer.map_or_else(Vec::new, |answer| vec![Request::CloseScreen, answer])
    }
}

/// Escape leaves the copies for the next start.
pub struct Recovery(pub LeftCopies);

impl Screen for Recovery {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let tr = &shell.tr;
        let mut requests = Vec::new();
        let escaped = dialog(ui.ctx(), "recovery", &tr!(tr, "win-recovery-title"), 460.0, |ui| {
            ui.label(tr!(tr, "win-recovery-about"));
            egui::ScrollArea::vertical().max_height(200.0).show(ui, |ui| {
                for (number, document) in &self.0.documents {
                    let name = document.name().unwrap_or_else(|| tr!(tr, "win-untitled", number = *number));
                    ui.label(theme::bold(format!("• {name}")));
                }
            });
            dialog_buttons(ui, |ui| {
                if as_default(ui.add(primary_button(tr!(tr, "win-recover")))) {
                    requests = vec![Request::CloseScreen, Request::Recover(std::mem::take(&mut self.0))];
                } else if ui.button(tr!(tr, "win-recovery-discard")).clicked() {
                    requests =
                        vec![Request::CloseScreen, Request::DiscardOrphans(std::mem::take(&mut self.0))];
                }
            });
        });
        requests.extend(escaped.then_some(Request::CloseScreen));
        requests
    }
}

pub struct Help;

impl Screen for Help {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let tr = &shell.tr;
        let mut is_closed = false;
        let title = format!("Cutmap {}", env!("CARGO_PKG_VERSION"));
        let escaped = dialog(ui.ctx(), "help", &title, 620.0, |ui| {
            let height = ui.ctx().content_rect().height() - 200.0;
            egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
                for (title, text) in [
                    (tr!(tr, "win-parts"), tr!(tr, "win-help-table")),
                    (tr!(tr, "paper-column-size"), tr!(tr, "win-about-size")),
                    (tr!(tr, "win-map"), tr!(tr, "win-help-map")),
                    (tr!(tr, "win-files-orders"), tr!(tr, "win-help-orders")),
                ] {
                    crate::gui::widgets::fields::section(ui, title);
                    ui.label(text);
                }
            });
            dialog_buttons(ui, |ui| is_closed = as_default(ui.add(primary_button(tr!(tr, "win-close")))));
        });
        (is_closed || escaped).then_some(Request::CloseScreen).into_iter().collect()
    }
}
