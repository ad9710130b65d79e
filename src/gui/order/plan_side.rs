//! The right side of an order: its plan, or what to do to get one.

use super::OrderTab;
use super::running_search::RunningSearch;
use crate::gui::plan::{PlanEvent, Scene};
use crate::gui::shell::commands::Command;
use crate::gui::shell::pages::Page;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::job::Cutting;
use crate::model::job::Stock;
use crate::model::message::msg;
use egui::{Id, Panel, Ui};

const STOCK_LINES: usize = 4;

impl OrderTab {
    pub(super) fn show_plan_side(&mut self, ui: &mut Ui, shell: &mut Shell, is_active: bool) {
        let tr = &shell.tr;
        let live = self.search.as_ref().and_then(RunningSearch::best);
        let Some(outcome) = live.clone().or(self.document.outcome().cloned()) else {
            return self.show_next_steps(ui, tr);
        };
        let is_current =
            live.as_ref().map_or(self.document.plan().is_some(), |live| live.order == *self.document.order());
        let caution =
            if is_current { self.document.check().first_warning() } else { Some(msg!("win-out-of-date")) };
        if let Some(caution) = caution {
            let tone = Palette::of(ui).caution;
            Panel::top(Id::unique((self.id, "caution"))).frame(theme::bar(tone.ground)).show(ui, |ui| {
                ui.label(theme::bold(format!("⚠ {}", tr.say(&caution))).color(tone.ink));
                let count = if is_current || self.is_searching() { 0 } else { self.maps_kept() };
                if count > 0 && ui.button(tr!(tr, "keep-and-plan", count = count)).clicked() {
                    self.requests.push(Request::Command(Command::OptimiseRest));
                }
            });
        }
        if !self.is_searching() {
            self.requests.extend(self.plan_status.advise(ui, &mut self.document, tr).map(Request::Command));
        }
        if !is_current {
            ui.multiply_opacity(0.55);
        }
        let rows = self.parts.chosen_rows();
        let row_of_part = &self.document.check().row_of_part;
        let [first, end] = [rows.start, rows.end].map(|row| row_of_part.partition_point(|&own| own < row));
        // A plan on the way has no past.
        let (no_history, no_marks) = Default::default();
        let scene = Scene {
            outcome: &outcome,
            document: &self.document,
            history: if live.is_some() { &no_history } else { &self.plan_status.history },
            marks: if live.is_some() { &no_marks } else { self.document.marks() },
            tr,
            chosen_parts: if is_current { first..end } else { 0..0 },
            takes_keys: is_active && !ui.ctx().any_popup_open(),
        };
        for event in self.plan_view.show(ui, &scene) {
            match event {
                PlanEvent::Command(command) => self.requests.push(Request::Command(command)),
                PlanEvent::BringBack(result) => self.document.bring_back(result),
                PlanEvent::Choose(result, kind) => {
                    self.document.choose(Some(result));
                    shell.settings.plan_kind = kind.or(shell.settings.plan_kind);
                }
                PlanEvent::PartChosen(Some(part)) if is_current => {
                    self.parts.select_row(self.document.check().row_of_part[part]);
                    self.page = Page::Parts;
                }
                PlanEvent::PartChosen(_) => self.parts.deselect(),
            }
        }
    }

    fn show_next_steps(&mut self, ui: &mut Ui, tr: &Translator) {
        let job = self.document.check().job.clone();
        let stock_line = |stock: &Stock| {
            let size = match stock.is_roll() {
                true => {
                    format!("{}, {}", tr!(tr, "cell-roll"), tr!(tr, "paper-roll-width", width = stock.width))
                }
                false => tr.size_with_unit(stock.size()),
            };
            if stock.material.name.is_empty() {
                size
            } else {
                format!("{size}, {}", tr.material(&stock.material))
            }
        };
        let mut stock: Vec<String> = job.stock.iter().take(STOCK_LINES).map(stock_line).collect();
        stock.extend((job.stock.len() > STOCK_LINES).then(|| "…".to_owned()));
        stock.extend(job.from_stock.then(|| tr!(tr, "rack-switch")));
        stock.extend(stock.is_empty().then(|| tr!(tr, "win-step-no-stock")));
        let Cutting { kerf, trim, .. } = job.cutting;
        let cutting = match trim.uniform() {
            Some(trim) => tr!(tr, "win-step-cutting-now", kerf = kerf, trim = trim),
            None => tr!(tr, "trim-step-cutting-now", kerf = kerf, trim = trim.describe()),
        };
        let steps = [
            (Command::Show(Page::Parts), tr!(tr, "win-step-parts"), tr!(tr, "win-step-parts-about")),
            (Command::Show(Page::Stock), tr!(tr, "win-step-stock"), stock.join("\n")),
            (Command::Show(Page::Cutting), tr!(tr, "win-step-cutting"), cutting),
            (Command::Optimise, tr!(tr, "win-step-optimise"), tr!(tr, "win-step-optimise-about")),
        ];
        egui::ScrollArea::vertical().auto_shrink(false).content_margin(28).show(ui, |ui| {
            for (number, (command, title, about)) in (1..).zip(steps) {
                ui.horizontal_top(|ui| {
                    let badge = ui.allocate_space(egui::vec2(28.0, 28.0)).1;
                    let palette = Palette::of(ui);
                    ui.painter().circle(badge.center(), 13.0, palette.paper, (1.0, palette.line));
                    ui.painter().text(
                        badge.center(),
                        egui::Align2::CENTER_CENTER,
                        number,
                        theme::bold_font(theme::TEXT),
                        palette.accent.ink,
                    );
                    ui.vertical(|ui| {
                        ui.add_space(5.0);
                        if ui.link(theme::bold(title)).clicked() {
                            self.requests.push(Request::Command(command));
                        }
                        note(ui, about);
                        if command == Command::Show(Page::Parts) {
                            let lists =
                                Command::FOR_LISTS.into_iter().filter(|list| list.button(ui, tr, true));
                            self.requests.extend(lists.map(Request::Command));
                        }
                    });
                });
                ui.add_space(16.0);
            }
        });
    }
}
