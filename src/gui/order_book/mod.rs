//! The shop's orders, on the start page and as a screen of their own.

mod list;
#[cfg(test)]
mod tests;

use super::shell::task::Task;
use super::shell::{Request, Screen, Shell};
use super::widgets::fields::screen_title;
use super::widgets::theme::{self, Palette};
use crate::i18n::tr;
use crate::model::message::Message;
use crate::shop::document::Document;
use crate::shop::order_book::{self, OrderBook};
use egui::{Context, Key, Panel, Ui};
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

#[derive(Default)]
pub struct BookView {
    book: Arc<OrderBook>,
    fault: Option<Message>,
    /// The [`Shell::store_edition`] of the latest reading.
    read_at: Option<u64>,
    reading: Option<Task<OrderBook>>,
    /// The paths at which no file is. Looking for them on a share takes longer than reading the book.
    moved: HashSet<String>,
    looking: Option<Task<HashSet<String>>>,
    shows_to_buy: bool,
    text: String,
    /// Positions in the book, with the text and the language that found them.
    found: Option<((String, String), Vec<usize>)>,
    /// By path.
    ticked: BTreeSet<String>,
    /// A repeat, a merged run, or the forgetting of an order.
    work: Option<Task<Option<Box<Document>>>>,
    plans_result: bool,
}

impl BookView {
    pub fn is_empty(&self) -> bool {
        self.book.entries.is_empty()
    }

    /// Keeps in step with the store, and hands on the order that the user has asked for.
    pub fn follow(&mut self, ctx: &Context, shell: &mut Shell) -> Vec<Request> {
        if let Some(read) = Task::finished(&mut self.reading) {
            self.fault = read.as_ref().err().cloned();
            self.book = Arc::new(read.unwrap_or_default());
            self.found = None;
            let book = self.book.clone();
            let look = move || {
                Ok(book
                    .entries
                    .iter()
                    .filter(|entry| order_book::has_moved(entry))
                    .map(|entry| entry.record.path.clone())
                    .collect())
            };
            self.looking = Some(Task::spawn(ctx, look));
        }
        if let Some(Ok(moved)) = Task::finished(&mut self.looking) {
            self.ticked.retain(|path| !moved.contains(path));
            self.moved = moved;
        }
        let done = Task::finished(&mut self.work).and_then(|result| shell.notices.report(result));
        shell.store_edition += u64::from(done.is_some());
        if self.reading.is_none() && self.read_at.replace(shell.store_edition) != Some(shell.store_edition) {
            let home = shell.home.clone();
            self.reading = Some(Task::spawn(ctx, move || Ok(OrderBook::read(&home)?)));
        }
        let request = if self.plans_result { Request::PlanDocument } else { Request::AddDocument };
        done.flatten().map(request).into_iter().collect()
    }
}

impl Screen for BookView {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let mut requests = self.follow(ui.ctx(), shell);
        let tr = &shell.tr;
        let bar = Panel::top("book bar").frame(theme::bar(Palette::of(ui).panel));
        let leaves =
            bar.show(ui, |ui| ui.horizontal(|ui| screen_title(ui, tr!(tr, "book-title"), tr)).inner).inner;
        requests.extend(self.show_orders(ui, shell));
        if leaves || !requests.is_empty() || ui.input(|input| input.key_pressed(Key::Escape)) {
            requests.push(Request::CloseScreen);
        }
        requests
    }

    fn fills_window(&self) -> bool {
        true
    }
}
