//! The dialog that makes one run of several open orders.

use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::{Palette, primary_button};
use crate::i18n::tr;
use crate::model::job::Job;
use crate::model::message::Message;
use crate::shop::document::{Document, Order};
use crate::shop::order_book;
use crate::shop::rack::{self, Time};
use egui::{Checkbox, Context, Ui};
use std::path::PathBuf;
use std::sync::Arc;

/// One open order.
struct Entry {
    name: String,
    file: Option<PathBuf>,
    /// Or why the order cannot be optimised.
    job: Result<Arc<Job>, Message>,
    /// When any of it was last confirmed as cut.
    cut_at: Option<Time>,
    is_chosen: bool,
}

pub struct Merge {
    entries: Vec<Entry>,
    /// Nothing is ticked until the store has said which orders are cut.
    asking: Option<Task<Vec<Option<Time>>>>,
}

impl Merge {
    /// Each order comes with its name.
    pub fn new(ctx: &Context, shell: &Shell, orders: Vec<(String, &Document)>) -> Merge {
        let home = shell.home.clone();
        let results: Vec<_> = orders.iter().map(|(_, document)| document.outcome().cloned()).collect();
        let ask =
            move || Ok(results.iter().map(|result| rack::last_cut(&home, &result.as_ref()?.plan)).collect());
        let entry = |(name, document): (String, &Document)| {
            let check = document.check();
            Entry {
                name,
                job: check.obstacle().map_or(Ok(check.job.clone()), Err),
                cut_at: None,
                file: document.location.as_ref().map(|location| location.path.clone()),
                is_chosen: false,
            }
        };
        Merge { entries: orders.into_iter().map(entry).collect(), asking: Some(Task::spawn(ctx, ask)) }
    }
}

impl Screen for Merge {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let times = Task::finished(&mut self.asking).and_then(Result::ok).unwrap_or_default();
        for (entry, cut_at) in self.entries.iter_mut().zip(times) {
            entry.cut_at = cut_at;
            entry.is_chosen = entry.job.is_ok() && cut_at.is_none();
        }
        let tr = &shell.tr;
        let mut requests = Vec::new();
        let escaped = dialog(ui.ctx(), "merge", &tr!(tr, "win-merge-title"), 460.0, |ui| {
            ui.label(tr!(tr, "win-merge-about"));
            egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                for entry in &mut self.entries {
                    ui.add_enabled(entry.job.is_ok(), Checkbox::new(&mut entry.is_chosen, &entry.name));
                    entry.job.as_ref().err().into_iter().for_each(|obstacle| note(ui, tr.say(obstacle)));
                    if let Some(time) = entry.cut_at {
                        let warning = tr!(tr, "win-merge-cut", time = time.moment());
                        ui.colored_label(Palette::of(ui).caution.ink, warning);
                    }
                }
            });
            let chosen = self.entries.iter().filter(|entry| entry.is_chosen);
            let jobs: Vec<_> =
                chosen.filter_map(|entry| Some((entry.name.clone(), entry.job.clone().ok()?))).collect();
            dialog_buttons(ui, |ui| {
                if as_default(ui.add_enabled(jobs.len() > 1, primary_button(tr!(tr, "win-merge-do")))) {
                    let chosen = self.entries.iter().filter(|entry| entry.is_chosen);
                    let files: Vec<PathBuf> = chosen.filter_map(|entry| entry.file.clone()).collect();
                    let merged = Box::new(order_book::run_of(Order::merged(&jobs), &files));
                    requests = vec![Request::CloseScreen, Request::AddDocument(merged)];
                }
                requests.extend(ui.button(tr!(tr, "win-cancel")).clicked().then_some(Request::CloseScreen));
            });
        });
        requests.extend(escaped.then_some(Request::CloseScreen));
        requests
    }
}
