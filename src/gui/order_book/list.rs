//! The book's two pages: the orders, and what to buy for them.

use super::BookView;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::fields::{note, page_tab, search_field};
use crate::gui::widgets::table;
use crate::gui::widgets::theme::{self, Palette, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::message::Message;
use crate::shop::order_book::{self, BookEntry, OrderState};
use egui::{Align, Button, CentralPanel, Context, Frame, Key, Layout, Panel, RichText, Ui};
use egui_extras::TableRow;
use std::path::PathBuf;

fn columns(headings: [Message; 5], shares: [f32; 5], tr: &Translator) -> Vec<(String, f32)> {
    headings.iter().map(|heading| tr.say(heading)).zip(shares).collect()
}

impl BookView {
    pub fn show_orders(&mut self, ui: &mut Ui, shell: &Shell) -> Option<Request> {
        let tr = &shell.tr;
        let palette = Palette::of(ui);
        let bar = Panel::top("book pages").frame(theme::bar(palette.paper));
        let opens_first = bar.show(ui, |ui| ui.horizontal(|ui| self.show_bar(ui, shell)).inner).inner;
        let asked = (self.text.clone(), tr.language().to_owned());
        let known = self.found.take().filter(|(found_by, _)| *found_by == asked);
        let (asked, found) = known.unwrap_or_else(|| (asked, self.book.search(&self.text, tr)));
        let mut opened = found.first().copied().filter(|_| opens_first);
        CentralPanel::no_frame().frame(Frame::new().fill(palette.paper)).show(ui, |ui| match &self.fault {
            Some(fault) => _ = theme::banner(palette.bad).show(ui, |ui| ui.label(tr.say(fault))),
            None if self.shows_to_buy => self.show_to_buy(ui, tr),
            None if found.is_empty() && self.reading.is_some() => {}
            None if self.is_empty() => table::empty(ui, tr!(tr, "book-none-found"), tr!(tr, "book-about")),
            None if found.is_empty() => table::empty(ui, tr!(tr, "book-none-found"), String::new()),
            None => opened = self.show_list(ui, shell, &found).or(opened),
        });
        self.found = Some((asked, found));
        opened.map(|index| Request::OpenFile(self.book.entries[index].record.path.clone().into()))
    }

    /// Returns whether Enter was pressed on a search.
    fn show_bar(&mut self, ui: &mut Ui, shell: &Shell) -> bool {
        let tr = &shell.tr;
        let flag = (!self.book.to_buy.is_empty()).then_some(Palette::of(ui).caution.ink);
        for (is_to_buy, name, flag) in
            [(false, tr!(tr, "book-orders"), None), (true, tr!(tr, "book-to-buy"), flag)]
        {
            if page_tab(ui, self.shows_to_buy == is_to_buy, &name, flag).clicked() {
                self.shows_to_buy = is_to_buy;
            }
        }
        if self.shows_to_buy {
            return false;
        }
        let field = search_field(ui, &mut self.text, tr!(tr, "book-search"), 330.0);
        // On the start page, Ctrl+V is for a parts list, so only typing goes to the field.
        let typed = ui.input(|input| {
            input
                .events
                .iter()
                .find_map(|event| if let egui::Event::Text(text) = event { Some(text.clone()) } else { None })
        });
        if let Some(typed) = typed.filter(|text| {
            !text.trim().is_empty() && field.enabled() && ui.memory(|memory| memory.focused().is_none())
        }) {
            self.text.push_str(&typed);
            let mut state = egui::text_edit::TextEditState::default();
            state.cursor.set_char_range(Some(egui::text::CCursorRange::one(egui::text::CCursor::new(
                self.text.chars().count(),
            ))));
            state.store(ui.ctx(), field.id);
            field.request_focus();
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let count = self.ticked.len();
            if count == 1 {
                note(ui, tr!(tr, "book-tick-more"));
            } else if count > 1
                && ui.add(primary_button(tr!(tr, "book-plan-together", count = count))).clicked()
            {
                let files: Vec<PathBuf> =
                    std::mem::take(&mut self.ticked).into_iter().map(PathBuf::from).collect();
                self.plans_result = true;
                self.work =
                    Some(Task::spawn(ui.ctx(), move || Ok(Some(Box::new(order_book::merge(&files)?)))));
            }
        });
        field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) && !self.text.trim().is_empty()
    }

    fn show_to_buy(&self, ui: &mut Ui, tr: &Translator) {
        let rows = &self.book.to_buy;
        if rows.is_empty() {
            return table::empty(ui, tr!(tr, "book-nothing-to-buy"), tr!(tr, "book-to-buy-about"));
        }
        theme::bar(Palette::of(ui).paper).show(ui, |ui| note(ui, tr!(tr, "book-to-buy-about")));
        let columns = columns(order_book::to_buy_headings(), [30.0, 20.0, 12.0, 12.0, 12.0], tr);
        table::show(ui, "to buy", &columns, (rows.len(), None), |row| {
            let [cells @ .., count] = order_book::to_buy_cells(&rows[row.index()], tr);
            cells.into_iter().for_each(|cell| table::text(row, cell));
            table::text(row, theme::bold(count));
        });
    }

    /// Returns the entry to open.
    fn show_list(&mut self, ui: &mut Ui, shell: &Shell, found: &[usize]) -> Option<usize> {
        let book = self.book.clone();
        let ctx = &ui.ctx().clone();
        let palette = Palette::of(ui);
        let named = columns(order_book::headings(), [27.0, 19.0, 10.0, 20.0, 7.0], &shell.tr);
        let columns = [vec![(String::new(), 2.5)], named, vec![(String::new(), 13.0)]].concat();
        let mut opened = None;
        let clicked = table::show(ui, "orders", &columns, (found.len(), None), |row| {
            let index = found[row.index()];
            opened =
                self.show_entry(row, &book.entries[index], ctx, shell, palette).then_some(index).or(opened);
        });
        opened.or(clicked.map(|row| found[row]))
    }

    /// Returns whether to open it.
    fn show_entry(
        &mut self,
        row: &mut TableRow<'_, '_>,
        entry: &BookEntry,
        ctx: &Context,
        shell: &Shell,
        palette: &Palette,
    ) -> bool {
        let tr = &shell.tr;
        let path = &entry.record.path;
        let has_moved = self.moved.contains(path);
        let [name, customer, due, state, sheets] = order_book::cells(entry, tr);
        let mut is_ticked = self.ticked.contains(path);
        row.col(|ui| {
            // An order that is cut, wholly or in part, is repeated instead.
            let tick = ui.add_enabled(
                !has_moved && entry.state < OrderState::PartlyCut,
                egui::Checkbox::without_text(&mut is_ticked),
            );
            if tick.accessible_name(tr!(tr, "book-tick", name = &name)).changed() && !self.ticked.remove(path)
            {
                self.ticked.insert(path.clone());
            }
        });
        let mut opens = false;
        row.col(|ui| {
            let link = Button::new(theme::bold(&name).color(palette.accent.ink)).frame(false).truncate();
            opens = ui.add(link).on_hover_text(path).clicked();
        });
        table::text(row, customer);
        let is_late = entry.state != OrderState::Cut
            && entry.record.due.is_some_and(|due| due < jiff::ZonedDateTime::now().date());
        table::text(row, if is_late { theme::bold(due).color(palette.bad.ink) } else { RichText::new(due) });
        match has_moved {
            true => table::mark(row, &tr!(tr, "book-moved"), true, palette),
            false => table::text(
                row,
                RichText::new(state).color(if entry.state == OrderState::Cut {
                    palette.good.ink
                } else {
                    palette.text
                }),
            ),
        }
        table::text(row, sheets);
        row.col(|ui| {
            if has_moved
                && ui
                    .button(tr!(tr, "book-forget"))
                    .on_hover_text(tr!(tr, "book-moved-from", file = path))
                    .clicked()
            {
                let home = shell.home.clone();
                let path = path.clone();
                self.work =
                    Some(Task::spawn(ctx, move || Ok(order_book::forget(&home, &path).map(|()| None)?)));
            } else if !has_moved
                && ui.button(tr!(tr, "book-repeat")).on_hover_text(tr!(tr, "book-repeat-about")).clicked()
            {
                let file = PathBuf::from(path);
                self.plans_result = false;
                self.work = Some(Task::spawn(ctx, move || Ok(Some(Box::new(order_book::repeat(&file)?)))));
            }
        });
        opens
    }
}
