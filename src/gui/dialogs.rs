//! The window's own small dialogs.

use super::fields::note;
use super::order::TabId;
use super::shell::{Request, Screen, Shell, dialog, dialog_buttons};
use super::theme::{self, primary_button};
use crate::i18n::tr;
use crate::model::job::Job;
use crate::model::message::Message;
use crate::shop::document::recovery::Orphans;
use crate::shop::document::{Document, Order};
use egui::{Response, Ui};
use std::sync::Arc;

/// Lets Enter press the button, until the user moves the focus.
pub fn as_default(button: Response) -> bool {
    if button.ctx.memory(|memory| memory.focused().is_none()) {
        button.request_focus();
    }
    button.clicked()
}

pub struct UnsavedChanges {
    pub tab: TabId,
    pub name: String,
}

impl Screen for UnsavedChanges {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let (tr, mut answer) = (&shell.tr, None);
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
pub struct Recovery(pub Orphans);

impl Screen for Recovery {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let (tr, mut requests) = (&shell.tr, Vec::new());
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

pub struct MergeEntry {
    pub name: String,
    /// Or why the order cannot be optimised.
    pub job: Result<Arc<Job>, Message>,
    pub is_chosen: bool,
}

pub struct Merge(pub Vec<MergeEntry>);

impl Screen for Merge {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let (tr, mut requests) = (&shell.tr, Vec::new());
        let escaped = dialog(ui.ctx(), "merge", &tr!(tr, "win-merge-title"), 460.0, |ui| {
            ui.label(tr!(tr, "win-merge-about"));
            egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                for entry in &mut self.0 {
                    ui.add_enabled(entry.job.is_ok(), egui::Checkbox::new(&mut entry.is_chosen, &entry.name));
                    entry.job.as_ref().err().into_iter().for_each(|obstacle| note(ui, tr.say(obstacle)));
                }
            });
            let chosen = self.0.iter().filter(|entry| entry.is_chosen);
            let jobs: Vec<_> =
                chosen.filter_map(|entry| Some((entry.name.clone(), entry.job.clone().ok()?))).collect();
            dialog_buttons(ui, |ui| {
                if ui.add_enabled(jobs.len() > 1, primary_button(tr!(tr, "win-merge-do"))).clicked() {
                    let merged = Box::new(Document::unsaved(Order::merged(&jobs)));
                    requests = vec![Request::CloseScreen, Request::AddDocument(merged)];
                }
                requests.extend(ui.button(tr!(tr, "win-cancel")).clicked().then_some(Request::CloseScreen));
            });
        });
        requests.extend(escaped.then_some(Request::CloseScreen));
        requests
    }
}

pub struct Help;

impl Screen for Help {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let (tr, mut is_closed) = (&shell.tr, false);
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
                    super::fields::section(ui, title);
                    ui.label(text);
                }
            });
            dialog_buttons(ui, |ui| is_closed = as_default(ui.add(primary_button(tr!(tr, "win-close")))));
        });
        (is_closed || escaped).then_some(Request::CloseScreen).into_iter().collect()
    }
}
