//! The store in the window: its screen, and an order's reservation and confirmation.

mod checklist;
mod confirm;
mod files;
mod filters;
mod flaws;
mod form;
mod forms;
mod loader;
mod overview;
mod pieces;
mod plan_status;
mod reserve;
#[cfg(test)]
mod tests;
mod tidy;

pub use flaws::FlawDialog;
pub use plan_status::PlanStatusWatch;

use super::shell::commands::Command;
use super::widgets::fields::{note, page_tab, screen_title};

use super::print::RackLabel;
use super::shell::task::Task;
use super::shell::{Request, Screen, Shell};
use super::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::shop::document::Document;
use crate::shop::rack::{Piece, PlanHistory, StockItem, messages};
use confirm::Confirm;
use egui::{Align, Button, CentralPanel, Context, Frame, Id, Key, Layout, Modifiers, Panel, Ui};
use filters::Filters;
use form::{Dialog, FileResult, Form};
use forms::{BandForm, MaterialForm, StockItemForm};
use loader::{Loader, Query};
use reserve::Reserve;

#[derive(Clone, Copy, Default, PartialEq)]
enum Page {
    #[default]
    Pieces,
    Materials,
    Bands,
    Tidy,
    History,
}

#[derive(Default)]
pub struct StockScreen {
    page: Page,
    filters: Filters,
    /// The number of the piece whose details are shown.
    chosen: Option<u64>,
    history_text: String,
    loader: Loader,
    /// The [`Shell::store_edition`] that the loader has been told of.
    store_edition: u64,
    /// The offcut whose label is wanted.
    to_label: Option<Piece>,
    /// The piece whose flaws are to be marked.
    to_mark: Option<Piece>,
    dialog: Option<Dialog>,
    file_task: Option<Task<FileResult>>,
}

/// The switch above an order's own stock.
pub fn switch(ui: &mut Ui, document: &mut Document, tr: &Translator) -> Option<Request> {
    let mut from_stock = document.order().terms.from_stock;
    let row = ui.horizontal_wrapped(|ui| {
        if ui.checkbox(&mut from_stock, tr!(tr, "rack-switch")).changed() {
            document.edit(|order| order.terms.from_stock = from_stock);
        }
        ui.link(Command::Store.name(tr)).clicked()
    });
    if from_stock {
        let lines = messages::holdings(document.supply());
        egui::ScrollArea::vertical().max_height(132.0).auto_shrink([false, true]).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            lines.iter().for_each(|line| drop(ui.label(tr.say(line))));
        });
        note(ui, tr!(tr, "rack-switch-about"));
    }
    row.inner.then_some(Request::Command(Command::Store))
}

/// At the right end of a row: how much of the plan is confirmed, and the buttons for the rest.
/// The menu has both where there is no room.
pub fn plan_buttons(
    ui: &mut Ui,
    document: &Document,
    history: &PlanHistory,
    tr: &Translator,
) -> Option<Command> {
    const ROOM_FOR_ONE: f32 = 190.0;
    let plan = document.plan().filter(|plan| !plan.plan().maps.is_empty())?;
    let sheets = plan.plan().maps.iter().map(|map| map.count as usize).sum::<usize>();
    let buttons = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        let mut clicked = None;
        let is_cut = history.booked.len() >= sheets;
        if let Some(time) = history.booked_at {
            let (text, tone) = match is_cut {
                true => (format!("✓ {}", tr!(tr, "rack-is-cut", time = time.moment())), Palette::of(ui).good),
                false => (
                    tr!(tr, "rack-partly-cut", cut = history.booked.len(), all = sheets),
                    Palette::of(ui).caution,
                ),
            };
            let badge = Button::new(theme::bold(text).color(tone.ink)).fill(tone.ground).truncate();
            clicked = ui.add(badge).clicked().then_some(Command::Confirm);
        }
        let room = if is_cut { 0 } else { (ui.available_width() / ROOM_FOR_ONE) as usize };
        let reserve = plan.job().from_stock.then_some(Command::Reserve);
        let fitting = [Command::Confirm].into_iter().chain(reserve).take(room);
        fitting.fold(clicked, |clicked, command| command.button(ui, tr, true).then_some(command).or(clicked))
    });
    buttons.inner
}

/// Opens the dialog that reserves or confirms the order's plan.
pub fn booking_dialog(
    command: Command,
    ctx: &Context,
    shell: &Shell,
    document: &Document,
    name: String,
) -> Option<Request> {
    let plan = document.plan()?.clone();
    Some(Request::OpenScreen(match command {
        Command::Reserve => Box::new(Reserve::new(ctx, shell, plan, name)),
        _ => Box::new(Confirm::new(ctx, shell, plan, document, name)),
    }))
}

impl StockScreen {
    fn ask(&mut self, form: impl Form + 'static) {
        self.dialog = Some(Dialog::new(Box::new(form)));
    }

    /// Returns whether to leave.
    fn show_bar(&mut self, ui: &mut Ui, shell: &Shell) -> bool {
        let tr = &shell.tr;
        let leave = screen_title(ui, tr!(tr, "rack-title"), tr);
        let totals = self.loader.view.iter().flat_map(|view| &view.overview.totals);
        let low = totals.into_iter().any(|total| total.is_low).then_some(Palette::of(ui).caution.ink);
        for (page, name, flag) in [
            (Page::Pieces, tr!(tr, "rack-page-pieces"), None),
            (Page::Materials, tr!(tr, "rack-page-materials"), low),
            (Page::Bands, tr!(tr, "catalogue-bands"), None),
            (Page::Tidy, tr!(tr, "tidy-title"), None),
            (Page::History, tr!(tr, "rack-page-history"), None),
        ] {
            if page_tab(ui, self.page == page, &name, flag).clicked() {
                self.page = page;
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.menu_button(format!("{} ▾", tr!(tr, "rack-files")), |ui| self.show_file_menu(ui, shell));
            let name = match self.page {
                Page::Materials => tr!(tr, "catalogue-add-material"),
                Page::Bands => tr!(tr, "win-add-band"),
                _ => tr!(tr, "rack-add"),
            };
            let add = ui.add_enabled(self.loader.view.is_some(), theme::primary_button(name));
            let Some(view) = self.loader.view.clone().filter(|_| add.clicked()) else { return };
            match self.page {
                Page::Materials => self.ask(MaterialForm::new(&Default::default(), &view.catalogue, tr)),
                Page::Bands => self.ask(BandForm::new(None, tr)),
                _ => {
                    let material = self.filters.material(&self.loader.materials());
                    let item = StockItem { material, quantity: Some(1), ..StockItem::default() };
                    self.ask(StockItemForm::adding(&item, view.catalogue.clone(), tr));
                }
            }
        });
        leave
    }

    fn show_page(&mut self, ui: &mut Ui, shell: &Shell) {
        let tr = &shell.tr;
        let palette = Palette::of(ui);
        if let Some(fault) = self.loader.fault.clone() {
            let text = tr.say(&fault);
            theme::bar(palette.paper).show(ui, |ui| {
                theme::banner(palette.bad).show(ui, |ui| ui.label(text));
                ui.horizontal_wrapped(|ui| {
                    if !fault.tells_of(msg!("folder-out-of-reach", folder = "").id) {
                        self.show_remedies(ui, shell);
                    }
                    self.folder_button(ui, shell);
                });
            });
            return;
        }
        let Some(view) = self.loader.view.clone() else { return };
        let shown = view.found.pieces.len();
        let found = view.found.count;
        let savings = &view.overview.savings;
        let is_cut_short = self.page == Page::Pieces && shown < found as usize;
        if is_cut_short || savings.offcuts > 0 {
            Panel::bottom(Id::unique("store foot")).frame(theme::bar(palette.panel)).show(ui, |ui| {
                ui.horizontal_wrapped(|ui| {
                    if is_cut_short {
                        ui.label(theme::bold(tr!(tr, "rack-some-shown", shown = shown, found = found)));
                    }
                    if savings.offcuts > 0 {
                        ui.weak(tr.say(&messages::savings(savings, tr)));
                    }
                });
            });
        }
        if let Some(request) = view.overview.reminder.as_ref().filter(|_| self.page == Page::Pieces) {
            Panel::top(Id::unique("store names")).frame(theme::bar(palette.caution.ground)).show(ui, |ui| {
                ui.colored_label(palette.caution.ink, tr.say(request));
            });
        }
        match self.page {
            Page::Pieces => self.show_pieces(ui, &view, tr),
            Page::Materials => self.show_materials(ui, &view.overview, &view.catalogue, tr),
            Page::Bands => self.show_bands(ui, &view.catalogue.bands, tr),
            Page::Tidy => self.show_tidy(ui, view.offcut_use.as_deref(), tr),
            Page::History => self.show_history(ui, &view.history, tr),
        }
    }
}

impl Screen for StockScreen {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let palette = Palette::of(ui);
        let ctx = &ui.ctx().clone();
        // Another window or a command may have changed the store meanwhile.
        if std::mem::replace(&mut self.store_edition, shell.store_edition) != shell.store_edition
            || ctx.input(|input| input.key_pressed(Key::F5))
        {
            self.loader.refresh();
        }
        self.poll_file_task(shell);
        let takes_escape = ctx.memory(|memory| memory.top_modal_layer().is_none())
            && self.dialog.is_none()
            && !ctx.any_popup_open();
        let bar = Panel::top(Id::unique("store bar")).frame(theme::bar(palette.panel));
        let leave = bar.show(ui, |ui| ui.horizontal_wrapped(|ui| self.show_bar(ui, shell)).inner).inner;
        CentralPanel::no_frame()
            .frame(Frame::new().fill(palette.paper))
            .show(ui, |ui| self.show_page(ui, shell));
        if self.dialog.as_mut().and_then(|dialog| dialog.show(ctx, shell)).is_some() {
            self.dialog = None;
            self.loader.refresh();
        }
        let query = Query {
            filter: self.filters.filter(&shell.tr),
            chosen: self.chosen,
            history_text: self.history_text.clone(),
            wants_offcut_use: self.page == Page::Tidy,
        };
        self.loader.update(ctx, shell, query);
        if let Some(piece) = self.to_label.take() {
            return vec![Request::OpenScreen(Box::new(RackLabel::new(ctx, shell, piece)))];
        }
        if let Some(piece) = self.to_mark.take() {
            return vec![Request::OpenScreen(Box::new(FlawDialog::of_piece(&piece, shell)))];
        }
        let escaped = takes_escape && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
        (leave || escaped).then_some(Request::CloseScreen).into_iter().collect()
    }

    fn fills_window(&self) -> bool {
        true
    }
}
