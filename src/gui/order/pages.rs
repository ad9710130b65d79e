//! The pages of an order, and the two that are tables.

use super::table::OrderTable;
use super::{OrderTab, banding, cutting, details};
use crate::gui::shell::commands::Command;
use crate::gui::shell::pages::Page;
use crate::gui::shell::{Request, Shell};
use crate::gui::stock;
use crate::gui::widgets::fields::{choice, focus_next, page_tab, unit_name};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::tr;
use crate::model::job::Stock;
use crate::model::length::Unit;
use crate::shop::document::{OrderItem, PartEntry};
use egui::{Align, CentralPanel, Frame, Id, Layout, Margin, Panel, ScrollArea, Ui};

impl OrderTab {
    pub(super) fn show_page_tabs(&mut self, ui: &mut Ui, shell: &Shell, with_plan: bool) {
        let palette = Palette::of(ui);
        let check = self.document.check();
        let frame = Frame::new().fill(palette.paper).inner_margin(Margin::symmetric(4, 0));
        let mut new_unit = None;
        let open = if with_plan && self.plan_in_front { Page::Plan } else { self.page };
        Panel::top(Id::unique((self.id, "pages"))).frame(frame).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing = egui::Vec2::ZERO;
                for page in Page::ALL.into_iter().filter(|&page| with_plan || page != Page::Plan) {
                    let flag = match page {
                        Page::Parts if check.part_fault.is_some() => Some(palette.bad.ink),
                        Page::Parts if !check.unfit_parts.is_empty() || !check.part_warnings.is_empty() => {
                            Some(palette.caution.ink)
                        }
                        Page::Stock if check.stock_fault.is_some() => Some(palette.bad.ink),
                        Page::Stock if !check.stock_warnings.is_empty() => Some(palette.caution.ink),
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
        if let Some(unit) = new_unit {
            self.document.switch_unit(unit);
            if matches!(open, Page::Parts | Page::Stock) {
                self.grid().focus();
            }
        }
    }

    pub(super) fn show_page(&mut self, ui: &mut Ui, shell: &mut Shell) {
        match self.page {
            Page::Parts | Page::Plan => return self.show_table::<PartEntry>(ui, shell),
            Page::Stock => {
                let bar = Panel::top(Id::unique((self.id, "store"))).frame(theme::bar(Palette::of(ui).paper));
                self.requests
                    .extend(bar.show(ui, |ui| stock::switch(ui, &mut self.document, &shell.tr)).inner);
                return self.show_table::<Stock>(ui, shell);
            }
            Page::Cutting | Page::Banding | Page::Details => {}
        }
        let area = ScrollArea::both().id_salt((self.id, self.page as u8)).auto_shrink(false);
        let width = ui.available_width() - 36.0;
        area.content_margin(Margin::symmetric(14, 4)).show(ui, |ui| {
            ui.set_max_width(width.min(620.0));
            if std::mem::take(&mut self.page_wants_focus) {
                focus_next(ui);
            }
            match self.page {
                Page::Cutting => cutting::show(ui, &mut self.document, &mut self.choice, shell),
                Page::Banding => banding::show(ui, &mut self.document, shell),
                _ => details::show(ui, &mut self.document, shell),
            }
        });
    }

    fn show_table<T: OrderItem>(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        let foot = Panel::bottom(Id::unique((self.id, "foot", self.page as u8)));
        foot.frame(theme::bar(Palette::of(ui).panel)).show(ui, |ui| self.show_foot::<T>(ui, shell));
        let tints = Some(self.plan_view.tints()).filter(|_| self.document.plan().is_some());
        let table = OrderTable::<T>::new(&self.document, tr, tints).with_catalogue(&shell.catalogue);
        let grid = if self.page == Page::Stock { &mut self.stock } else { &mut self.parts };
        let events = CentralPanel::no_frame().show(ui, |ui| grid.show(ui, &table, tr)).inner;
        self.apply::<T>(events, tr);
    }
}
