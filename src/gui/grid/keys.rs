//! The keyboard in a grid.

use super::table::{Heading, Look, Place, Table};
use super::{Grid, GridEvent, clipboard};
use crate::gui::widgets::theme::ROW_HEIGHT;
use egui::{Event, Key, Modifiers, Ui};

impl Grid {
    /// Takes the events that are the grid's out of the input. The rest are the editor's.
    pub(super) fn take_keys(&mut self, ui: &Ui, table: &dyn Table, headings: &[Heading]) {
        let mut events = ui.input_mut(|input| std::mem::take(&mut input.events));
        events.retain(|event| !self.take_event(ui, event, table, headings[self.cursor.column].look));
        ui.input_mut(|input| input.events = events);
    }

    fn take_event(&mut self, ui: &Ui, event: &Event, table: &dyn Table, look: Look) -> bool {
        let ctx = ui.ctx();
        match event {
            Event::Key { key, pressed: true, modifiers, .. } => {
                return self.take_key(ui, *key, *modifiers, table);
            }
            Event::Paste(text) if self.editor.is_none() || clipboard::from_text(text).concat().len() > 1 => {
                self.cancel(ctx);
                self.paste(ctx, text, table);
            }
            _ if self.editor.is_some() => return false,
            Event::Text(text) if look == Look::Switch && text == " " => self.toggle(table),
            Event::Text(text) if look == Look::Switch => self.set_targets(table, text),
            Event::Text(text) | Event::Ime(egui::ImeEvent::Commit(text)) => {
                self.begin_editing(ctx, table, Some(text.clone()));
            }
            Event::Copy => self.copy(ctx, table),
            Event::Cut => {
                self.copy(ctx, table);
                self.clear(table);
            }
            _ => return false,
        }
        true
    }

    fn take_key(&mut self, ui: &Ui, key: Key, modifiers: Modifiers, table: &dyn Table) -> bool {
        let ctx = ui.ctx();
        if let Some(editor) = &self.editor {
            match key {
                Key::Escape => return self.cancel(ctx).is_some(),
                Key::ArrowLeft | Key::ArrowRight if editor.opened_on.is_none() => self.commit(ctx),
                Key::Tab | Key::Enter | Key::ArrowUp | Key::ArrowDown => self.commit(ctx),
                _ => return false,
            }
        }
        let Place { row, column } = self.cursor;
        let last_column = self.columns - 1;
        // What has just been typed into the new row makes another new row below it.
        let new_row = table.row_count() + usize::from(row == table.row_count() && !self.events.is_empty());
        let last_row = table.row_count().saturating_sub(1);
        let page = ((ui.available_height() / ROW_HEIGHT) as usize).saturating_sub(3).max(1);
        let (row, column) = match key {
            Key::ArrowDown if modifiers.alt => {
                self.list_is_open = !table.choices(column).is_empty();
                return true;
            }
            Key::ArrowUp if modifiers.command => (0, column),
            Key::ArrowDown if modifiers.command => (last_row, column),
            Key::Home if modifiers.command => (0, 0),
            Key::End if modifiers.command => (new_row, 0),
            Key::ArrowLeft if modifiers.command => (row, 0),
            Key::ArrowRight if modifiers.command => (row, last_column),
            Key::ArrowUp => (row.saturating_sub(1), column),
            Key::ArrowDown => (row + 1, column),
            Key::ArrowLeft => (row, column.saturating_sub(1)),
            Key::ArrowRight => (row, (column + 1).min(last_column)),
            Key::Home => (row, 0),
            Key::End => (row, last_column),
            Key::PageUp => (row.saturating_sub(page), column),
            Key::PageDown => (row + page, column),
            Key::Tab | Key::Enter => {
                self.advance(key, modifiers.shift, new_row);
                return true;
            }
            _ => return self.act(ui, key, modifiers, table),
        };
        let target = Place { row: row.min(new_row), column };
        self.select(if modifiers.shift { self.anchor } else { target }, target);
        true
    }

    /// Tab runs along a row, and Enter goes to the next row, below where that run began.
    fn advance(&mut self, key: Key, backwards: bool, new_row: usize) {
        let Place { row, column } = self.cursor;
        let home = self.home_column.unwrap_or(column);
        let below = (row + 1).min(new_row);
        let (to_row, column) = match (key, backwards) {
            (Key::Enter, false) => (below, home),
            (Key::Enter, true) => (row.saturating_sub(1), column),
            (_, false) if column + 1 < self.columns => (row, column + 1),
            (_, false) => (below, 0),
            (_, true) if column > 0 || row == 0 => (row, column.saturating_sub(1)),
            (_, true) => (row - 1, self.columns - 1),
        };
        self.go_to(Place { row: to_row, column });
        self.home_column = (key == Key::Tab && to_row == row).then_some(home.min(column));
    }

    fn act(&mut self, ui: &Ui, key: Key, modifiers: Modifiers, table: &dyn Table) -> bool {
        match key {
            Key::F2 => self.begin_editing(ui.ctx(), table, None),
            Key::Backspace if self.places().count() == 1 => {
                self.begin_editing(ui.ctx(), table, Some(String::new()))
            }
            Key::Delete | Key::Backspace => self.clear(table),
            Key::A if modifiers.command => {
                let last = Place { row: table.row_count().saturating_sub(1), column: self.columns - 1 };
                self.select(last, Place::default());
            }
            Key::Escape if self.anchor != self.cursor => self.go_to(self.cursor),
            Key::Escape => {
                self.deselect();
                ui.memory_mut(|memory| memory.surrender_focus(self.id));
            }
            _ => return false,
        }
        true
    }

    /// Whole rows go, and other cells are emptied.
    fn clear(&mut self, table: &dyn Table) {
        if self.column_span().len() == self.columns {
            self.events.push(GridEvent::DeleteRows(self.rows()));
        } else {
            self.fill("", table);
        }
    }

    pub(super) fn toggle(&mut self, table: &dyn Table) {
        if let Some(is_on) = table.row(self.cursor.row).cells[self.cursor.column].switch {
            self.set_targets(table, if is_on { "0" } else { "1" });
        }
    }
}
