//! The operator's guide from `docs/`, shown in the window so that it needs no browser.

mod book;
mod chapters;
mod page;
#[cfg(test)]
mod tests;

use super::shell::commands::Command;
use super::shell::{Request, Screen, Shell};
use super::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::shop::document::Document;
use book::Book;
use chapters::{Chapter, chapters};
use egui::{Align, Button, CentralPanel, Key, Layout, Panel, ScrollArea, Ui};
use page::Page;

const CONTENTS_WIDTH: f32 = 250.0;
/// Longer lines are hard to read.
const PAGE_WIDTH: f32 = 1040.0;

pub struct Guide {
    book: &'static Book,
    chapters: Vec<Chapter>,
    open: usize,
    page: Page,
}

impl Guide {
    pub fn new(tr: &Translator) -> Guide {
        let book = Book::in_language(tr.language());
        Guide { book, chapters: chapters(book.markdown), open: 0, page: Page::default() }
    }

    fn show_contents(&mut self, ui: &mut Ui) {
        for (index, chapter) in self.chapters.iter().enumerate() {
            if ui.add(Button::selectable(index == self.open, &chapter.title).wrap()).clicked() {
                self.open = index;
                self.page = Page::default();
            }
        }
    }

    fn show_chapter(&mut self, ui: &mut Ui) {
        let chapter = &self.chapters[self.open];
        ui.set_max_width(PAGE_WIDTH.min(ui.available_width() - 12.0));
        ui.heading(&chapter.title);
        for block in &chapter.blocks {
            ui.add_space(4.0);
            ui.scope(|ui| self.page.show(ui, block, self.book));
        }
    }
}

impl Screen for Guide {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let palette = Palette::of(ui);
        let tr = &shell.tr;
        let mut wants_close = ui.input(|input| input.key_pressed(Key::Escape));
        Panel::top("guide-bar").frame(theme::bar(palette.desk)).show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.heading(Command::Guide.name(tr));
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    wants_close |= ui.button(tr!(tr, "win-close")).clicked();
                });
            });
        });
        let contents = Panel::left("guide-contents").resizable(false).exact_size(CONTENTS_WIDTH);
        contents.frame(theme::bar(palette.panel)).show(ui, |ui| {
            ScrollArea::vertical().show(ui, |ui| {
                ui.with_layout(Layout::top_down_justified(Align::Min), |ui| self.show_contents(ui));
            });
        });
        CentralPanel::no_frame().frame(theme::bar(palette.paper).inner_margin(18)).show(ui, |ui| {
            ScrollArea::vertical().id_salt(self.open).auto_shrink(false).show(ui, |ui| self.show_chapter(ui));
        });
        wants_close.then_some(Request::CloseScreen).into_iter().collect()
    }

    fn fills_window(&self) -> bool {
        true
    }
}
