//! One open order: its tables and settings on the left, its plan on the right.

mod banding;
mod columns;
mod cutting;
mod details;
mod method;
mod pages;
mod plan_side;
mod search;
mod table;
mod toolbar;

use super::commands::Command;
use super::grid::{Grid, GridEvent, Place};
use super::plan::PlanView;
use super::shell::{Request, Shell};
use super::stock::Tracker;
use super::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::job::Stock;
use crate::shop::document::{Document, Item, PartEntry, RowEdit};
use egui::{CentralPanel, Context, Frame, Id, Panel, Ui};
use method::SearchChoice;
use search::Search;
use table::OrderTable;

/// Below this width, the plan is one more page instead of lying beside the others.
const SIDE_BY_SIDE: f32 = 940.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TabId(pub u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Page {
    Parts,
    Stock,
    Cutting,
    Banding,
    Details,
    Plan,
}

pub struct OrderTab {
    pub id: TabId,
    pub document: Document,
    pub plan_view: PlanView,
    page: Page,
    /// In a narrow tab, the plan covers the page.
    plan_in_front: bool,
    parts: Grid,
    stock: Grid,
    choice: SearchChoice,
    search: Option<Search>,
    tracker: Tracker,
    requests: Vec<Request>,
}

impl OrderTab {
    pub fn new(id: TabId, document: Document, shell: &Shell) -> OrderTab {
        let mut parts = Grid::new(Id::unique((id, "parts")));
        if document.order().parts.is_empty() {
            parts.focus();
        }
        OrderTab {
            id,
            plan_in_front: document.plan().is_some(),
            document,
            plan_view: PlanView::new(Id::unique((id, "plan"))),
            page: Page::Parts,
            parts,
            stock: Grid::new(Id::unique((id, "stock"))),
            choice: SearchChoice::remembered(&shell.settings),
            search: None,
            tracker: Tracker::default(),
            requests: Vec::new(),
        }
    }

    pub fn title(&self, tr: &Translator) -> String {
        self.document.name().unwrap_or_else(|| tr!(tr, "win-untitled", number = self.id.0))
    }

    pub fn is_searching(&self) -> bool {
        self.search.is_some()
    }

    pub fn has_gained_focus(&self, ctx: &Context) -> bool {
        self.parts.has_gained_focus(ctx) || self.stock.has_gained_focus(ctx)
    }

    pub fn allows(&self, command: Command) -> bool {
        match command {
            Command::Undo => self.document.can_undo(),
            Command::Redo => self.document.can_redo(),
            Command::Optimise => !self.is_searching(),
            Command::Stop => self.is_searching(),
            Command::FitMap => self.document.outcome().is_some(),
            Command::LeaveOut => self.page == Page::Parts,
            _ if command.needs_plan() => self.document.plan().is_some() && !self.is_searching(),
            _ if Command::FOR_ROWS.contains(&command) => matches!(self.page, Page::Parts | Page::Stock),
            _ => true,
        }
    }

    /// Does the commands that concern this order alone.
    pub fn run(&mut self, command: Command, ctx: &Context, shell: &mut Shell) {
        match command {
            Command::Undo => self.document.undo(),
            Command::Redo => self.document.redo(),
            Command::Optimise => self.start_search(ctx, shell),
            Command::Stop => self.search.iter().for_each(Search::stop),
            Command::FitMap => self.plan_view.camera = Default::default(),
            Command::Show(page) => self.open_page(page),
            _ if self.page == Page::Stock => self.run_on_rows::<Stock>(command, &shell.tr),
            _ => self.run_on_rows::<PartEntry>(command, &shell.tr),
        }
    }

    fn open_page(&mut self, page: Page) {
        self.plan_in_front = page == Page::Plan;
        match page {
            Page::Plan => return self.plan_view.focus(),
            Page::Parts => self.parts.focus(),
            Page::Stock => self.stock.focus(),
            _ => {}
        }
        self.page = page;
    }

    /// The grid of the open page.
    fn grid(&mut self) -> &mut Grid {
        if self.page == Page::Stock { &mut self.stock } else { &mut self.parts }
    }

    fn run_on_rows<T: Item>(&mut self, command: Command, tr: &Translator) {
        let (rows, cursor) = (self.grid().rows(), self.grid().cursor());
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

    fn apply<T: Item>(&mut self, events: Vec<GridEvent>, tr: &Translator) {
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

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, is_active: bool) -> Vec<Request> {
        shell.tr = shell.tr.with_unit(self.document.unit());
        let (palette, id, width) = (Palette::of(ui), Id::unique(self.id), ui.available_width());
        Panel::top(id.with("toolbar"))
            .frame(theme::bar(palette.panel))
            .show(ui, |ui| self.show_toolbar(ui, shell));
        let is_table_in_sight =
            matches!(self.page, Page::Parts | Page::Stock) && !(width < SIDE_BY_SIDE && self.plan_in_front);
        if is_active && is_table_in_sight && !ui.ctx().any_popup_open() {
            self.grid().catch_stray_typing(ui.ctx());
        }
        let paper = Frame::new().fill(palette.paper);
        if width < SIDE_BY_SIDE {
            self.show_page_tabs(ui, shell, true);
            CentralPanel::no_frame().frame(paper).show(ui, |ui| match self.plan_in_front {
                true => self.show_plan_side(ui, shell, is_active),
                false => self.show_page(ui, shell),
            });
        } else {
            // Until there is a plan, the tables have most of the room.
            let has_plan = self.is_searching() || self.document.outcome().is_some();
            let usual = if has_plan { (width * 0.38).max(530.0) } else { width * 0.68 };
            let left = Panel::left(id.with((has_plan, (width / 200.0) as u32))).frame(paper).resizable(true);
            left.default_size(usual).size_range(300.0..=width - 300.0).show(ui, |ui| {
                self.show_page_tabs(ui, shell, false);
                self.show_page(ui, shell);
            });
            let right = CentralPanel::no_frame().frame(Frame::new().fill(palette.desk));
            right.show(ui, |ui| self.show_plan_side(ui, shell, is_active));
        }
        std::mem::take(&mut self.requests)
    }
}
