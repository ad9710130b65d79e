//! From what the user does in a table to changes of the order.

use super::OrderTab;
use super::table::OrderTable;
use crate::gui::grid::{GridEvent, Place};
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::gui::shell::pages::Page;
use crate::i18n::Translator;
use crate::model::job::Stock;
use crate::shop::document::{OrderItem, PartEntry, RowEdit};
use egui::Context;

impl OrderTab {
    pub(super) fn run_on_rows<T: OrderItem>(&mut self, command: Command, tr: &Translator) {
        let rows = self.grid().rows();
        let cursor = self.grid().cursor();
        self.grid().focus();
        let edit = match command {
            Command::InsertRow => RowEdit::Insert(rows.start),
            Command::DuplicateRows => {
                self.grid().go_to(Place { row: rows.end, ..cursor });
                RowEdit::Duplicate(rows)
            }
            Command::DeleteRows => return self.apply::<T>(vec![GridEvent::DeleteRows(rows)], tr),
            Command::LeaveOut => RowEdit::LeaveOut(rows),
            Command::Sort => return self.apply::<T>(vec![GridEvent::Sort(cursor.column)], tr),
            Command::FillDown => {
                let grid = if self.page == Page::Stock { &self.stock } else { &self.parts };
                let event = grid.fill_down(&OrderTable::<T>::new(&self.document, tr, None));
                return self.apply::<T>(vec![event], tr);
            }
            _ => return,
        };
        self.document.edit(|order| order.edit_rows::<T>(edit, tr));
    }

    pub(super) fn apply<T: OrderItem>(&mut self, events: Vec<GridEvent>, tr: &Translator) {
        for event in events {
            let columns = T::columns(self.document.order());
            let edit = match event {
                GridEvent::Set(cells) => {
                    let cell =
                        |(at, text): (Place, String)| Some((at.row, columns.get(at.column)?.clone(), text));
                    RowEdit::Set(cells.into_iter().filter_map(cell).collect())
                }
                GridEvent::LeaveOut(rows) => RowEdit::LeaveOut(rows),
                GridEvent::DeleteRows(rows) => {
                    let cursor = self.grid().cursor();
                    self.grid().go_to(Place { row: rows.start, ..cursor });
                    RowEdit::Delete(rows)
                }
                GridEvent::Sort(column) => RowEdit::Sort(columns[column].clone()),
                GridEvent::PasteList(text) => {
                    self.requests.push(Request::PasteList(text));
                    continue;
                }
                GridEvent::Command(command) => {
                    self.requests.push(Request::Command(command));
                    continue;
                }
            };
            self.document.edit(|order| order.edit_rows::<T>(edit, tr));
        }
    }

    /// Takes in a cell that is still being typed.
    pub fn finish_typing(&mut self, ctx: &Context, tr: &Translator) {
        let tr = &tr.with_unit(self.document.unit());
        let events = self.parts.finish(ctx);
        self.apply::<PartEntry>(events, tr);
        let events = self.stock.finish(ctx);
        self.apply::<Stock>(events, tr);
    }
}
