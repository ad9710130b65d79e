//! A table that is worked like a spreadsheet. Only the rows in sight are drawn.
//!
//! The grid holds no data: it reads a [`Table`] and returns what the user did.

pub mod clipboard;
mod edit_state;
mod editor;
mod keys;
mod layout;
mod paint;
mod pointer;
mod table;
mod view;

use super::shell::commands::Command;
use super::widgets::theme::ROW_HEIGHT;
use crate::i18n::Translator;
use edit_state::Editor;
use egui::{Event, Id, Rect, ScrollArea, Ui, vec2};
use layout::{Layout, Needs};
use std::ops::Range;
use view::View;

pub use table::{Cell, Heading, Look, Mark, Place, RowView, Table};

#[derive(Debug, PartialEq)]
pub enum GridEvent {
    Set(Vec<(Place, String)>),
    /// Another program's text, pasted at the start of the new row.
    PasteList(String),
    LeaveOut(Range<usize>),
    DeleteRows(Range<usize>),
    Sort(usize),
    Command(Command),
}

pub struct Grid {
    /// Has the keyboard focus, whether or not a cell is being edited.
    id: Id,
    cursor: Place,
    /// The other corner of the selection.
    anchor: Place,
    editor: Option<Editor>,
    /// Where a run of Tab began, to which Enter returns.
    home_column: Option<usize>,
    wants_focus: bool,
    wants_scroll: bool,
    list_is_open: bool,
    /// The user has chosen a cell, so that the selection means something.
    is_touched: bool,
    columns: usize,
    needs: Needs,
    events: Vec<GridEvent>,
}

impl Grid {
    pub fn new(id: Id) -> Grid {
        Grid {
            id,
            cursor: Place::default(),
            anchor: Place::default(),
            editor: None,
            home_column: None,
            wants_focus: false,
            wants_scroll: false,
            list_is_open: false,
            is_touched: false,
            columns: 0,
            needs: Needs::default(),
            events: Vec::new(),
        }
    }

    pub fn wanted_width(&mut self, ui: &Ui, table: &dyn Table) -> f32 {
        layout::wanted_width(ui, table, &mut self.needs)
    }

    pub fn cursor(&self) -> Place {
        self.cursor
    }

    pub fn rows(&self) -> Range<usize> {
        self.cursor.row.min(self.anchor.row)..self.cursor.row.max(self.anchor.row) + 1
    }

    /// Empty until the user has chosen some.
    pub fn chosen_rows(&self) -> Range<usize> {
        if self.is_touched { self.rows() } else { 0..0 }
    }

    fn column_span(&self) -> Range<usize> {
        self.cursor.column.min(self.anchor.column)..self.cursor.column.max(self.anchor.column) + 1
    }

    fn places(&self) -> impl Iterator<Item = Place> + use<> {
        let columns = self.column_span();
        self.rows().flat_map(move |row| columns.clone().map(move |column| Place { row, column }))
    }

    pub fn go_to(&mut self, place: Place) {
        self.select(place, place);
    }

    pub fn select_row(&mut self, row: usize) {
        self.select(Place { row, column: usize::MAX }, Place { row, column: 0 });
    }

    fn select(&mut self, anchor: Place, cursor: Place) {
        self.anchor = anchor;
        self.cursor = cursor;
        self.home_column = None;
        self.wants_scroll = true;
        self.is_touched = true;
    }

    pub fn deselect(&mut self) {
        self.anchor = self.cursor;
        self.is_touched = false;
    }

    pub fn focus(&mut self) {
        self.wants_focus = true;
    }

    /// In time for the events of the next frame.
    pub fn focus_now(&self, ctx: &egui::Context) {
        ctx.memory_mut(|memory| memory.request_focus(self.id));
    }

    /// Lets typing and pasting begin without a click, while nothing else has the keyboard.
    pub fn catch_stray_typing(&self, ctx: &egui::Context) {
        let is_typing = |event: &Event| matches!(event, Event::Text(_) | Event::Paste(_));
        if ctx.memory(|memory| memory.focused().is_none())
            && ctx.input(|input| input.events.iter().any(is_typing))
        {
            self.focus_now(ctx);
        }
    }

    pub fn has_gained_focus(&self, ctx: &egui::Context) -> bool {
        ctx.memory(|memory| memory.has_focus(self.id) && !memory.had_focus_last_frame(self.id))
    }

    /// Copies the top row of the selection into the rest, or the row above into a single row.
    pub fn fill_down(&self, table: &dyn Table) -> GridEvent {
        let rows = self.rows();
        let source = if rows.len() > 1 { rows.start } else { rows.start.saturating_sub(1) };
        let filled =
            self.places().filter(|at| at.row != source && at.row < table.row_count().max(rows.start + 1));
        GridEvent::Set(filled.map(|at| (at, table.text(Place { row: source, ..at }))).collect())
    }

    /// Ends any editing, as before a command or when the grid is hidden.
    pub fn finish(&mut self, ctx: &egui::Context) -> Vec<GridEvent> {
        self.commit(ctx);
        std::mem::take(&mut self.events)
    }

    /// Keeps the selection inside the table, which may be about to gain a row.
    fn clamp(&mut self, rows: usize) {
        for place in [&mut self.cursor, &mut self.anchor] {
            *place = Place { row: place.row.min(rows), column: place.column.min(self.columns - 1) };
        }
    }

    pub fn show(&mut self, ui: &mut Ui, table: &dyn Table, tr: &Translator) -> Vec<GridEvent> {
        let headings = table.headings();
        self.columns = headings.len();
        self.clamp(table.row_count());
        if ui.memory(|memory| memory.has_focus(self.id)) && !self.list_is_open {
            self.take_keys(ui, table, &headings);
        }
        let layout = Layout::new(ui, headings, table, &mut self.needs);
        let area = ScrollArea::both().id_salt(self.id).auto_shrink(false).animated(false);
        area.show_viewport(ui, |ui, viewport| {
            let origin = ui.max_rect().min;
            let size = vec2(layout.width(), layout.header + (table.row_count() + 2) as f32 * ROW_HEIGHT);
            ui.set_min_size(size);
            let view = View { layout: &layout, origin, sight: viewport.translate(origin.to_vec2()) };
            self.take_pointer(ui, &view, table, tr);
            let painter = ui.painter().with_clip_rect(view.body());
            self.paint_rows(ui, &painter, &view, table);
            self.hold_focus(ui, &view, table);
            self.paint_header(ui, &view);
            if self.wants_scroll && self.events.is_empty() {
                self.wants_scroll = false;
                let cell = view.cell(self.cursor);
                let room = cell.min - vec2(layout.gutter, layout.header);
                ui.scroll_to_rect(Rect::from_min_max(room, cell.max + vec2(8.0, ROW_HEIGHT)), None);
            }
        });
        if !self.events.is_empty() {
            ui.ctx().request_repaint();
        }
        std::mem::take(&mut self.events)
    }
}
