//! The laboratory: statistics, training, random jobs and experiments.

mod design;
mod experiments;
mod form;
mod generator;
mod methods;
mod plots;
mod results;
mod statistics;
#[cfg(test)]
mod tests;
mod texts;
mod training;
mod worker;

use super::shell::pages::LabPage;
use super::shell::{Request, Screen, Shell};
use super::widgets::fields::{page_tab, screen_title};
use super::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::shop::document::Document;
use egui::mutex::Mutex;
use egui::{CentralPanel, Context, Id, Key, Panel, Ui};
use std::sync::Arc;

/// Outlives the screen, so that runs go on and forms stay filled.
#[derive(Default)]
struct Pages {
    statistics: statistics::Statistics,
    training: training::Training,
    generator: generator::Generator,
    experiments: experiments::Experiments,
}

pub struct Laboratory {
    page: LabPage,
    /// The page whose data has been read since it was opened.
    fresh: Option<LabPage>,
    is_typing: bool,
    pages: Arc<Mutex<Pages>>,
}

impl Laboratory {
    pub fn new(ctx: &Context, page: LabPage) -> Laboratory {
        let pages = ctx.data_mut(|data| {
            data.get_temp_mut_or_default::<Arc<Mutex<Pages>>>(Id::unique("laboratory")).clone()
        });
        Laboratory { page, fresh: None, is_typing: false, pages }
    }

    /// Tells whether to close.
    fn show_bar(&mut self, ui: &mut Ui, tr: &Translator) -> bool {
        let wants_close = screen_title(ui, tr!(tr, "lab-menu"), tr);
        for page in LabPage::ALL {
            if page_tab(ui, page == self.page, &page.name(tr), None).clicked() {
                self.page = page;
            }
        }
        wants_close
    }
}

impl Screen for Laboratory {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        let palette = Palette::of(ui);
        let ctx = &ui.ctx().clone();
        let is_calm =
            !egui::Popup::is_any_open(ctx) && ctx.memory(|memory| memory.top_modal_layer().is_none());
        let bar = Panel::top("lab-bar").frame(theme::bar(palette.desk));
        let wants_close =
            bar.show(ui, |ui| ui.horizontal_wrapped(|ui| self.show_bar(ui, &shell.tr)).inner).inner;
        let Pages { statistics, training, generator, experiments } = &mut *self.pages.lock();
        let is_new = self.fresh.replace(self.page) != Some(self.page);
        let mut requests = Vec::new();
        CentralPanel::no_frame().frame(theme::bar(palette.panel).inner_margin(14)).show(ui, |ui| {
            ui.push_id(self.page as usize, |ui| match self.page {
                LabPage::Statistics => statistics.show(ui, shell, is_new),
                LabPage::Choice => {
                    if let Some(choice) = document.and_then(|document| document.outcome()?.choice.clone()) {
                        ui.label(shell.tr.say(&choice.at(tr!(shell.tr, "lab-open-order"))));
                        ui.separator();
                    }
                    training.show(ui, shell, is_new)
                }
                LabPage::Generator => requests.extend(generator.show(ui, shell)),
                LabPage::Experiments => {
                    requests.extend(experiments.show(ui, shell, &generator.recipe, is_new))
                }
            })
        });
        // Escape in a field only leaves the field, which by now has lost the focus.
        let was_typing = std::mem::replace(&mut self.is_typing, ctx.text_edit_focused());
        let is_escaped = is_calm && !was_typing && ctx.input(|input| input.key_pressed(Key::Escape));
        if wants_close || is_escaped || !requests.is_empty() {
            requests.push(Request::CloseScreen);
        }
        requests
    }

    fn fills_window(&self) -> bool {
        true
    }
}
