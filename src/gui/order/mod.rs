//! One open order: its tables and settings on the left, its plan on the right.

mod banding;
mod columns;
mod cutting;
mod details;
mod editing;
mod foot;
mod form;
mod keep_question;
mod match_dialog;
mod method;
mod no_stock;
mod pages;
mod plan_side;
mod running_search;
mod sawing_time;
mod search;
mod store_supply;
mod table;
mod toolbar;

use super::grid::Grid;
use super::plan::PlanView;
use super::shell::commands::Command;
use super::shell::pages::Page;
use super::shell::{Request, Shell, TabId};
use super::stock::PlanStatusWatch;
use super::widgets::theme::{self, Palette};
use crate::gui::grid::Place;
use crate::i18n::{Translator, tr};
use crate::model::job::Stock;
use crate::shop::document::{Document, PartEntry};
use egui::{CentralPanel, Context, Frame, Id, Panel, Ui, ViewportCommand};
use method::SearchChoice;
use running_search::RunningSearch;
use store_supply::SupplyWatch;
use table::OrderTable;

/// Below this width, the plan is one more page instead of lying beside the others.
const SIDE_BY_SIDE: f32 = 940.0;
const LEAST_PAGE_WIDTH: f32 = 530.0;

pub struct OrderTab {
    pub id: TabId,
    pub document: Document,
    pub plan_view: PlanView,
    page: Page,
    /// In a narrow tab, the plan covers the page.
    plan_in_front: bool,
    /// The plan covers the page at any width.
    plan_fills_tab: bool,
    /// The first control of a page of settings is yet to get the keyboard.
    page_wants_focus: bool,
    parts: Grid,
    stock: Grid,
    pub choice: SearchChoice,
    search: Option<RunningSearch>,
    plan_status: PlanStatusWatch,
    supply: SupplyWatch,
    /// How many maps a search for the rest would keep, with the document's edition when that was found.
    maps_kept: Option<(u64, usize)>,
    /// The user has said that the sizes are in the right unit.
    has_settled_unit: bool,
    /// Of the pages beside a plan. It rests while the order is edited.
    page_width: f32,
    requests: Vec<Request>,
}

impl OrderTab {
    pub fn new(id: TabId, document: Document, shell: &Shell) -> OrderTab {
        let mut parts = Grid::new(Id::unique((id, "parts")));
        if document.order().parts.iter().all(|row| row.item.part.quantity == 0) {
            parts.go_to(Place { row: document.order().parts.len(), column: 0 });
            parts.focus();
        }
        OrderTab {
            id,
            plan_in_front: document.plan().is_some(),
            document,
            plan_view: PlanView::new(Id::unique((id, "plan"))),
            page: Page::Parts,
            plan_fills_tab: false,
            page_wants_focus: false,
            parts,
            stock: Grid::new(Id::unique((id, "stock"))),
            choice: SearchChoice::remembered(&shell.settings),
            search: None,
            plan_status: PlanStatusWatch::default(),
            supply: SupplyWatch::default(),
            maps_kept: None,
            has_settled_unit: false,
            page_width: LEAST_PAGE_WIDTH,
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
            Command::Optimise | Command::OptimiseAll => !self.is_searching(),
            Command::MatchGrain | Command::ListSpares => self.page == Page::Parts,
            Command::MarkFlaws => self.page == Page::Stock,
            Command::OptimiseRest | Command::OptimiseUncut => {
                !self.is_searching() && self.document.outcome().is_some()
            }
            Command::Stop => self.is_searching(),
            Command::FitMap | Command::WholeMap => self.document.outcome().is_some(),
            Command::LeaveOut => self.page == Page::Parts,
            _ if command.needs_plan() => self.document.plan().is_some() && !self.is_searching(),
            _ if Command::FOR_ROWS.contains(&command) || Command::FOR_CELLS.contains(&command) => {
                matches!(self.page, Page::Parts | Page::Stock)
            }
            _ => true,
        }
    }

    /// Does the commands that concern this order alone.
    pub fn run(&mut self, command: Command, ctx: &Context, shell: &mut Shell) {
        match command {
            Command::Undo => self.document.undo(),
            Command::Redo => self.document.redo(),
            Command::MatchGrain | Command::MarkFlaws => self.open_row_dialog(command, shell),
            Command::ListSpares => self.toggle_spares(),
            Command::Optimise | Command::OptimiseRest | Command::OptimiseAll | Command::OptimiseUncut => {
                self.optimise(command, ctx, shell)
            }
            Command::Stop => self.search.iter().for_each(RunningSearch::stop),
            Command::FitMap => self.plan_view.camera = Default::default(),
            Command::WholeMap if self.plan_fills_tab => self.plan_fills_tab = false,
            Command::WholeMap => {
                self.open_page(Page::Plan);
                self.plan_fills_tab = true;
            }
            Command::Show(page) => self.open_page(page),
            Command::Cut => self.ask_clipboard(ctx, ViewportCommand::RequestCut),
            Command::Copy => self.ask_clipboard(ctx, ViewportCommand::RequestCopy),
            Command::Paste => self.ask_clipboard(ctx, ViewportCommand::RequestPaste),
            _ if self.page == Page::Stock => self.run_on_rows::<Stock>(command, &shell.tr),
            _ => self.run_on_rows::<PartEntry>(command, &shell.tr),
        }
    }

    /// The answer comes to the table as if its keys had been pressed.
    fn ask_clipboard(&mut self, ctx: &Context, request: ViewportCommand) {
        self.plan_in_front = false;
        self.grid().focus_now(ctx);
        ctx.send_viewport_cmd(request);
    }

    fn open_page(&mut self, page: Page) {
        self.plan_in_front = page == Page::Plan;
        self.plan_fills_tab &= page == Page::Plan;
        match page {
            Page::Plan => return self.plan_view.focus(),
            Page::Parts => self.parts.focus(),
            Page::Stock => self.stock.focus(),
            _ => self.page_wants_focus = true,
        }
        self.page = page;
    }

    /// The grid of the open page.
    fn grid(&mut self) -> &mut Grid {
        if self.page == Page::Stock { &mut self.stock } else { &mut self.parts }
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, is_active: bool) -> Vec<Request> {
        shell.tr = shell.tr.with_unit(self.document.unit());
        self.supply.follow(ui.ctx(), shell, &mut self.document);
        self.plan_status.follow(ui.ctx(), shell, &mut self.document);
        let palette = Palette::of(ui);
        let id = Id::unique(self.id);
        let width = ui.available_width();
        Panel::top(id.with("toolbar"))
            .frame(theme::bar(palette.panel))
            .show(ui, |ui| self.show_toolbar(ui, shell));
        let is_table_in_sight = matches!(self.page, Page::Parts | Page::Stock)
            && !self.plan_fills_tab
            && !(width < SIDE_BY_SIDE && self.plan_in_front);
        if is_active && is_table_in_sight && !ui.ctx().any_popup_open() {
            self.grid().catch_stray_typing(ui.ctx());
        }
        let paper = Frame::new().fill(palette.paper);
        self.plan_view.shows_map_alone = self.plan_fills_tab;
        if self.plan_fills_tab {
            CentralPanel::no_frame()
                .frame(Frame::new().fill(palette.desk))
                .show(ui, |ui| self.show_plan_side(ui, shell, is_active));
        } else if width < SIDE_BY_SIDE {
            self.show_page_tabs(ui, shell, true);
            CentralPanel::no_frame().frame(paper).show(ui, |ui| match self.plan_in_front {
                true => self.show_plan_side(ui, shell, is_active),
                false => self.show_page(ui, shell),
            });
        } else {
            // Until there is a plan, the tables have most of the room.
            let has_plan = self.is_searching() || self.document.outcome().is_some();
            if self.is_searching() || self.document.plan().is_some() {
                let parts = self
                    .parts
                    .wanted_width(ui, &OrderTable::<PartEntry>::new(&self.document, &shell.tr, None));
                let stock =
                    self.stock.wanted_width(ui, &OrderTable::<Stock>::new(&self.document, &shell.tr, None));
                self.page_width = (parts.max(stock) + 2.0).max(LEAST_PAGE_WIDTH);
            }
            let usual =
                if has_plan { self.page_width.clamp(width * 0.38, width * 0.57) } else { width * 0.68 };
            let size_class = (has_plan.then_some(self.page_width as u32), (width / 200.0) as u32);
            let left = Panel::left(id.with(size_class)).frame(paper).resizable(true);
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
