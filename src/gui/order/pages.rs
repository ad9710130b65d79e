//! The pages of an order, and the two that are tables.

use super::table::OrderTable;
use super::{OrderTab, Page, banding, cutting, details};
use crate::gui::commands::Command;
use crate::gui::fields::{Field, choice, note, page_tab, unit_name};
use crate::gui::grid::{Mark, Place, Table};
use crate::gui::shell::{Request, Shell};
use crate::gui::stock;
use crate::gui::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::job::Stock;
use crate::model::length::{Area, Unit};
use crate::shop::document::cells::read_quantity;
use crate::shop::document::{Item, PartEntry};
use egui::{Align, CentralPanel, Frame, Id, Layout, Margin, Panel, ScrollArea, Ui};

impl Page {
    pub const ALL: [Page; 6] =
        [Page::Parts, Page::Stock, Page::Cutting, Page::Banding, Page::Details, Page::Plan];

    pub fn name(self, tr: &Translator) -> String {
        match self {
            Page::Parts => tr!(tr, "win-parts"),
            Page::Stock => tr!(tr, "win-page-stock"),
            Page::Cutting => tr!(tr, "win-page-cutting"),
            Page::Banding => tr!(tr, "win-page-banding"),
            Page::Details => tr!(tr, "win-page-details"),
            Page::Plan => tr!(tr, "win-page-plan"),
        }
    }
}

impl OrderTab {
    pub(super) fn show_page_tabs(&mut self, ui: &mut Ui, shell: &Shell, with_plan: bool) {
        let (palette, check) = (Palette::of(ui), self.document.check());
        let frame = Frame::new().fill(palette.paper).inner_margin(Margin::symmetric(4, 0));
        let mut new_unit = None;
        let open = if with_plan && self.plan_in_front { Page::Plan } else { self.page };
        Panel::top(Id::unique((self.id, "pages"))).frame(frame).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing = egui::Vec2::ZERO;
                for page in Page::ALL.into_iter().filter(|&page| with_plan || page != Page::Plan) {
                    let flag = match page {
                        Page::Parts if check.part_fault.is_some() => Some(palette.bad.ink),
                        Page::Parts if !check.misfits.is_empty() || !check.part_doubts.is_empty() => {
                            Some(palette.caution.ink)
                        }
                        Page::Stock if check.stock_fault.is_some() => Some(palette.bad.ink),
                        Page::Stock if !check.stock_doubts.is_empty() => Some(palette.caution.ink),
                        _ => None,
                    };
                    if page_tab(ui, page == open, &page.name(&shell.tr), flag).clicked() {
                        self.requests.push(Request::Command(Command::Show(page)));
                    }
                }
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    let units = [Unit::Millimetre, Unit::Inch].map(|unit| (unit, unit_name(unit, &shell.tr)));
                    ui.add_space(2.0);
                    new_unit = choice(ui, &tr!(shell.tr, "win-unit"), &self.document.unit(), &units);
                });
            });
        });
        new_unit.into_iter().for_each(|unit| self.document.switch_unit(unit));
    }

    pub(super) fn show_page(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let form = match self.page {
            Page::Parts | Page::Plan => return self.show_table::<PartEntry>(ui, &shell.tr),
            Page::Stock => {
                let bar = Panel::top(Id::unique((self.id, "store"))).frame(theme::bar(Palette::of(ui).paper));
                self.requests
                    .extend(bar.show(ui, |ui| stock::switch(ui, &mut self.document, &shell.tr)).inner);
                return self.show_table::<Stock>(ui, &shell.tr);
            }
            Page::Cutting => cutting::show,
            Page::Banding => banding::show,
            Page::Details => details::show,
        };
        let area = ScrollArea::both().id_salt((self.id, self.page as u8)).auto_shrink(false);
        let width = ui.available_width() - 36.0;
        area.content_margin(Margin::symmetric(14, 4)).show(ui, |ui| {
            ui.set_max_width(width.min(620.0));
            form(ui, &mut self.document, shell);
        });
    }

    fn show_table<T: Item>(&mut self, ui: &mut Ui, tr: &Translator) {
        let foot = Panel::bottom(Id::unique((self.id, "foot", self.page as u8)));
        foot.frame(theme::bar(Palette::of(ui).panel)).show(ui, |ui| {
            self.show_reason::<T>(ui, tr);
            if self.page == Page::Stock {
                note(ui, tr!(tr, "win-stock-about"))
            } else {
                self.show_totals(ui, tr)
            }
        });
        let tints = Some(self.plan_view.tints()).filter(|_| self.document.plan().is_some());
        let table = OrderTable::<T>::new(&self.document, tr, tints);
        let grid = if self.page == Page::Stock { &mut self.stock } else { &mut self.parts };
        let events = CentralPanel::no_frame().show(ui, |ui| grid.show(ui, &table, tr)).inner;
        self.apply::<T>(events, tr);
    }

    /// Says what is wrong in the cursor's row, or else in the first row that has something wrong.
    fn show_reason<T: Item>(&mut self, ui: &mut Ui, tr: &Translator) {
        let (cursor, check) = (self.grid().cursor(), self.document.check());
        let table = OrderTable::<T>::new(&self.document, tr, None);
        let elsewhere = match self.page {
            Page::Stock => check.stock_fault.as_ref().map(|fault| fault.row).or(check
                .stock_doubts
                .keys()
                .next()
                .copied()),
            _ => check.part_fault.as_ref().map(|fault| fault.row).or(check
                .part_doubts
                .keys()
                .chain(check.misfits.keys())
                .next()
                .copied()),
        };
        let marked = |row: usize| {
            let mut marks = table.row(row).cells.into_iter().enumerate();
            // A cell that is still empty in the row being typed is no news.
            marks.find_map(|(column, cell)| {
                Some((row, column, cell.mark.filter(|_| row != cursor.row || !cell.text.is_empty())?))
            })
        };
        let Some((row, column, mark)) = marked(cursor.row).or_else(|| marked(elsewhere?)) else { return };
        let item = || match self.page {
            Page::Stock => tr!(tr, "stock-numbered", number = row + 1),
            _ => check.part_of_row(row).map_or_else(String::new, |part| tr.say(&check.job.part_name(part))),
        };
        let (ink, place, reason) = match mark {
            Mark::Error(reason) => {
                (Palette::of(ui).bad.ink, table.headings().swap_remove(column).title, reason)
            }
            Mark::Warning(reason) => (Palette::of(ui).caution.ink, item(), reason),
        };
        let text = tr!(tr, "at-place", place = place, cause = reason);
        let line =
            egui::Label::new(egui::RichText::new(format!("⚠ {text}")).color(ink)).sense(egui::Sense::CLICK);
        if ui.add(line).on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
            self.grid().go_to(Place { row, column });
            self.grid().focus();
        }
    }

    fn show_totals(&mut self, ui: &mut Ui, tr: &Translator) {
        let job = self.document.check().job.clone();
        let area: Area = job.parts.iter().map(|part| part.size.area() * part.quantity).sum();
        ui.horizontal(|ui| {
            ui.label(tr!(tr, "win-sets")).on_hover_text(tr!(tr, "win-sets-about"));
            let field = Field::new(tr, tr!(tr, "win-sets")).width(44.0);
            if let Some(sets) = field.show(ui, &job.details.sets.to_string(), |text| read_quantity(text, tr))
            {
                self.document.edit(|order| order.terms.details.sets = sets);
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.weak(tr!(tr, "win-totals", pieces = job.piece_count(), area = tr.area(area)));
            });
        });
    }
}
