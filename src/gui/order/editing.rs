//! From what the user does in a table to changes of the order.

use super::OrderTab;
use super::match_dialog::MatchDialog;
use super::table::OrderTable;
use crate::gui::grid::{GridEvent, Place};
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::gui::shell::pages::Page;
use crate::gui::shell::{Screen, Shell};
use crate::gui::stock::FlawDialog;
use crate::i18n::Translator;
use crate::model::job::Stock;
use crate::model::message::{Message, msg};
use crate::shop::document::MatchDraft;
use crate::shop::document::cells::Column;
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

    pub(super) fn open_row_dialog(&mut self, command: Command, shell: &mut Shell) {
        let rows = self.grid().rows();
        let screen: Result<Box<dyn Screen>, Message> = match command {
            Command::MatchGrain => MatchDraft::new(self.document.order(), rows)
                .map(|draft| Box::new(MatchDialog::new(draft)) as _),
            _ => FlawDialog::of_row(&self.document, rows.start, shell)
                .map(|dialog| Box::new(dialog) as _)
                .ok_or(msg!("flaws-choose-row")),
        };
        match screen {
            Ok(screen) => self.requests.push(Request::OpenScreen(screen)),
            Err(refusal) => shell.notices.refuse(refusal),
        }
    }

    /// Shows the column and goes to it, or hides it while it is empty.
    pub(super) fn toggle_spares(&mut self) {
        let order = self.document.order();
        let lists_spares = !order.lists_spares || order.parts.iter().any(|row| row.item.part.extra > 0);
        self.document.edit(|order| order.lists_spares = lists_spares);
        let column =
            PartEntry::columns(self.document.order()).iter().position(|column| *column == Column::Extra);
        self.parts.go_to(Place { column: column.unwrap_or(0), ..self.parts.cursor() });
        self.parts.focus();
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
