//! The view at the saw: one task at a time, for a finger or a single key.

mod board;
mod instructions;
mod lacking;
mod spoiled;
#[cfg(test)]
mod tests;

use super::print::Numbering;
use super::shell::commands::Command;
use super::shell::{Request, Screen, Shell};
use super::widgets::theme::{self, Palette};
use crate::gui::stock::FlawDialog;
use crate::i18n::{Translator, tr};
use crate::model::identity::SheetOfPlan;
use crate::model::job::Stock;
use crate::model::message::msg;
use crate::model::verified::VerifiedPlan;
use crate::report::steps::Steps;
use crate::shop::document::{Document, Order};
use crate::shop::sawing::{self, Book, Progress, Task};
use board::{Board, Scene};
use egui::{
    Align, Button, CentralPanel, Color32, Context, Event, Frame, Key, Label, Layout, Panel, RichText, Ui,
    UiBuilder, ViewportCommand, vec2,
};
use instructions::Instructions;
use spoiled::big_button;
use std::collections::BTreeSet;
use std::sync::Arc;

const NEXT_KEYS: [Key; 3] = [Key::Space, Key::ArrowRight, Key::PageDown];
const BACK_KEYS: [Key; 3] = [Key::Backspace, Key::ArrowLeft, Key::PageUp];

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Next,
    Back,
    GoToSheet(usize),
    Spoiled,
    Recut,
    Flaw,
    Close,
}

pub struct SawView {
    plan: Arc<VerifiedPlan>,
    numbering: Numbering,
    name: String,
    sheets: usize,
    progress: Progress,
    /// The sheets that are confirmed as cut.
    booked: BTreeSet<SheetOfPlan>,
    /// The task and its words, until the progress changes.
    now: Option<(Task, Steps, Instructions)>,
    board: Board,
    /// The parts on offer, while spoiled ones are being marked.
    marking: Option<Vec<usize>>,
    /// The order that spoiled parts were moved to. They are still to be cut.
    recut_order: Option<String>,
    was_full_screen: bool,
}

/// A key that is held down, as a pedal easily is, counts once.
fn take_key(ui: &Ui, keys: &[Key]) -> bool {
    let mut fresh = false;
    ui.input_mut(|input| {
        input.events.retain(|event| match event {
            Event::Key { key, pressed: true, repeat, .. } if keys.contains(key) => {
                fresh |= !repeat;
                false
            }
            _ => true,
        });
    });
    fresh
}

impl SawView {
    pub fn new(
        ctx: &Context,
        shell: &Shell,
        plan: Arc<VerifiedPlan>,
        document: &Document,
        name: String,
    ) -> SawView {
        let was_full_screen = ctx.input(|input| input.viewport().fullscreen.unwrap_or(false));
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(true));
        let booked = document.marks().cut.booked.clone();
        let mut progress = Progress::of(&plan, document.sections());
        progress.skip_booked(&plan, &booked);
        let sheets = plan.plan().sheets().count();
        SawView {
            numbering: Numbering::foresee(ctx, shell, plan.clone()),
            plan,
            name,
            sheets,
            progress,
            booked,
            now: None,
            board: Board::default(),
            marking: None,
            recut_order: None,
            was_full_screen,
        }
    }

    fn is_finished(&self) -> bool {
        self.progress.position() == self.sheets
    }

    /// The stock of the sheet that is to be laid on next. A roll in the store holds no defects.
    fn sheet_to_mark(&self) -> Option<&Stock> {
        let book = self.progress.book(&self.plan).filter(|_| matches!(self.now, Some((Task::Lay, ..))))?;
        let stock = &self.plan.job().stock[self.plan.plan().maps[book.map].stock];
        let is_booked = self.booked.contains(&SheetOfPlan { map: book.map, copy: book.copies.start });
        (!(is_booked || stock.is_roll() && stock.id.is_some())).then_some(stock)
    }

    fn key_action(&self, ui: &Ui) -> Option<Action> {
        if take_key(ui, &[Key::Escape]) {
            return Some(if self.marking.is_some() { Action::Spoiled } else { Action::Close });
        }
        if self.marking.is_some() {
            return None;
        }
        // Enter is left to a button that has been reached with Tab.
        let enter = ui.memory(|memory| memory.focused().is_none()) && take_key(ui, &[Key::Enter]);
        let next = (take_key(ui, &NEXT_KEYS) || enter).then_some(Action::Next);
        next.or(take_key(ui, &BACK_KEYS).then_some(Action::Back))
    }

    fn top_bar(&self, ui: &mut Ui, tr: &Translator, scale: f32) -> Option<Action> {
        let done = self.progress.position();
        let mut action = None;
        let mut button = |ui: &mut Ui, sign: &str, name: String, wanted: Option<Action>| {
            let button = big_button(sign, scale).min_size(vec2(72.0, 56.0) * scale);
            if ui.add_enabled(wanted.is_some(), button).on_hover_text(&name).accessible_name(name).clicked() {
                action = wanted;
            }
        };
        button(
            ui,
            "◀",
            tr!(tr, "saw-previous-sheet"),
            Book::before(&self.plan, done).map(|book| Action::GoToSheet(book.first_sheet)),
        );
        let book = self.progress.book(&self.plan);
        let first = (done + 1).min(self.sheets);
        let last = book.as_ref().map_or(first, Book::next_sheet);
        let maps = &self.plan.plan().maps;
        let map = book.as_ref().map_or(maps.last(), |book| maps.get(book.map));
        let title = match map.is_some_and(|map| self.plan.job().stock[map.stock].is_roll()) {
            true => tr!(tr, "saw-roll-of", roll = first, rolls = self.sheets),
            false if map.is_some_and(|map| self.plan.job().stock[map.stock].is_bar()) => {
                let bars = if last > first { format!("{first}–{last}") } else { first.to_string() };
                tr!(tr, "saw-bar-of", bars = bars, all = self.sheets)
            }
            false if last > first => {
                tr!(tr, "saw-sheets-of", first = first, last = last, sheets = self.sheets)
            }
            false => tr!(tr, "saw-sheet-of", sheet = first, sheets = self.sheets),
        };
        ui.label(RichText::new(title).font(theme::bold_font(32.0 * scale)));
        // Past the last sheet is the end, which says that every part is cut.
        let has_next = last < self.sheets
            || done < self.sheets && (0..self.sheets).all(|sheet| self.progress.is_cut(sheet));
        button(ui, "▶", tr!(tr, "saw-next-sheet"), has_next.then_some(Action::GoToSheet(last)));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            button(ui, "✕", tr!(tr, "saw-close"), Some(Action::Close));
            let mut about = vec![self.name.clone()];
            if let Some(sheet) = &book {
                let material = self.plan.material_of_map(sheet.map);
                about.splice(..0, (*material != Default::default()).then(|| tr.material(material)));
                about.insert(0, tr!(tr, "map-numbered", number = sheet.map + 1));
                let is_booked =
                    self.booked.contains(&SheetOfPlan { map: sheet.map, copy: sheet.copies.start });
                let is_cut = is_booked || self.progress.is_cut(sheet.first_sheet);
                about.splice(..0, is_cut.then(|| format!("⚠ {}", tr!(tr, "saw-already-cut"))));
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(
                    Label::new(RichText::new(about.join("  ·  ")).font(theme::font(28.0 * scale))).truncate(),
                );
            });
        });
        action
    }

    fn bottom_bar(&self, ui: &mut Ui, tr: &Translator, scale: f32) -> Option<Action> {
        let spoiled = self.progress.spoiled_in_all();
        let size = vec2(170.0, 84.0) * scale;
        let mut action = None;
        let mut button = |ui: &mut Ui, text: String, wanted: Action| {
            action = action.or(ui.add(big_button(&text, scale).min_size(size)).clicked().then_some(wanted));
        };
        if self.marking.is_none() {
            button(ui, tr!(tr, "saw-back"), Action::Back);
            button(ui, tr!(tr, "saw-spoiled", count = spoiled), Action::Spoiled);
            if self.sheet_to_mark().is_some() {
                let is_bar = self.progress.book(&self.plan).is_some_and(|book| self.plan.is_bar(book.map));
                button(
                    ui,
                    if is_bar { tr!(tr, "flaws-bar-at-saw") } else { tr!(tr, "flaws-at-saw") },
                    Action::Flaw,
                );
            }
        }
        if spoiled > 0 && (self.marking.is_some() || self.is_finished()) {
            button(ui, tr!(tr, "saw-recut"), Action::Recut);
        }
        let (text, wanted) = match self.now.as_ref().map(|(task, ..)| task) {
            _ if self.marking.is_some() => (tr!(tr, "saw-go-on"), Action::Spoiled),
            None => (tr!(tr, "saw-confirm"), Action::Next),
            Some(Task::Lay) => (tr!(tr, "saw-start"), Action::Next),
            Some(_) => (tr!(tr, "saw-done"), Action::Next),
        };
        let text = RichText::new(text).font(theme::bold_font(34.0 * scale)).color(Color32::WHITE);
        let main = Button::new(text).fill(theme::map::SELECTED).corner_radius(10).truncate();
        action.or(ui.add_sized([ui.available_width(), size.y], main).clicked().then_some(wanted))
    }

    fn work(&mut self, ui: &mut Ui, tr: &Translator, scale: f32) {
        let (Some(book), Some((task, steps, instructions))) = (&self.progress.book(&self.plan), &self.now)
        else {
            return lacking::show_ending(
                ui,
                tr,
                &self.plan,
                &self.progress,
                self.recut_order.as_deref(),
                scale,
            );
        };
        let scene =
            Scene { plan: &self.plan, tr, book, steps, task: *task, done: self.progress.done(), scale };
        let (left, right) = ui.max_rect().split_left_right_at_fraction(0.62);
        let (table, foot) = left.split_top_bottom_at_y(left.bottom() - 84.0 * scale);
        let (caption, locator) = foot.split_left_right_at_x(foot.right() - 250.0 * scale);
        let tapped = self.board.show(ui, table, &scene);
        board::show_locator(ui, locator.with_max_x(locator.right() - 36.0 * scale), &scene);
        if let Some(piece) = &instructions.piece {
            let place = UiBuilder::new().max_rect(caption).layout(Layout::left_to_right(Align::Center));
            let text = RichText::new(piece);
            let label = Label::new(match instructions.takes_another {
                true => text.font(theme::bold_font(36.0 * scale)).color(Palette::of(ui).bad.ink),
                false => text.font(theme::font(28.0 * scale)),
            });
            let label = label.wrap();
            ui.scope_builder(place, |ui| ui.add(label));
        }
        let right = right.with_min_x(right.left() + 14.0 * scale);
        let (now, next) = right.split_top_bottom_at_y(right.bottom() - 44.0 * scale);
        ui.scope_builder(UiBuilder::new().max_rect(now), |ui| instructions.show(ui, scale));
        if let Some(setting) = &instructions.next {
            let label = Label::new(RichText::new(setting).font(theme::font(32.0 * scale)).weak()).truncate();
            ui.scope_builder(UiBuilder::new().max_rect(next), |ui| ui.add(label));
        }
        if let Some(at) = tapped {
            self.progress.toggle_part(at);
        }
    }

    fn act(
        &mut self,
        action: Action,
        ctx: &Context,
        shell: &mut Shell,
        document: Option<&Document>,
    ) -> Vec<Request> {
        match action {
            Action::Flaw => {
                let dialog = document
                    .zip(self.sheet_to_mark())
                    .map(|(document, stock)| FlawDialog::at_saw(document, stock, shell));
                return self
                    .leave(ctx)
                    .into_iter()
                    .chain(dialog.map(|dialog| Request::OpenScreen(Box::new(dialog))))
                    .collect();
            }
            Action::Next if self.is_finished() => {
                return self.leave(ctx).into_iter().chain([Request::Command(Command::Confirm)]).collect();
            }
            Action::Close => return self.leave(ctx),
            Action::Next => {
                self.progress.advance(&self.plan);
                self.progress.skip_booked(&self.plan, &self.booked);
            }
            Action::Back => self.progress.step_back(&self.plan),
            Action::GoToSheet(sheet) => self.progress.go_to_sheet(sheet),
            Action::Spoiled if self.marking.is_some() => self.marking = None,
            Action::Spoiled => self.marking = Some(self.progress.parts_by_recency(&self.plan)),
            Action::Recut => {
                let name = tr!(shell.tr, "saw-recut-name", order = &self.name);
                shell.notices.inform(msg!("saw-recut-made", order = &name));
                self.marking = None;
                self.recut_order = Some(name.clone());
                let order = Order::of(&self.progress.take_recut(&self.plan, name));
                return vec![Request::AddDocument(Box::new(Document::unsaved(order)))];
            }
        }
        Vec::new()
    }

    fn leave(&self, ctx: &Context) -> Vec<Request> {
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(self.was_full_screen));
        vec![Request::CloseScreen]
    }
}

impl Screen for SawView {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        if self.numbering.update(&mut self.plan, shell) {
            self.now = None;
            self.board = Board::default();
        }
        let palette = Palette::of(ui);
        let tr = shell.tr.clone();
        let before = self.progress.clone();
        // In steps, so that resizing the window does not ask for ever more sizes of text.
        let scale =
            (((ui.max_rect().size() / vec2(1366.0, 768.0)).min_elem() * 20.0).floor() / 20.0).max(0.3);
        if self.now.is_none()
            && let (Some(book), Some(task)) =
                (&self.progress.book(&self.plan), self.progress.task(&self.plan))
        {
            let steps = Steps::of(&self.plan, book.map);
            let scene = Scene {
                plan: &self.plan,
                tr: &tr,
                book,
                steps: &steps,
                task,
                done: self.progress.done(),
                scale,
            };
            let instructions = Instructions::of(&scene);
            self.now = Some((task, steps, instructions));
        }
        let mut action = self.key_action(ui);
        ui.spacing_mut().item_spacing = vec2(14.0, 8.0) * scale;
        ui.spacing_mut().button_padding = vec2(20.0, 4.0) * scale;
        let bar = Frame::new().fill(palette.panel).inner_margin(12.0 * scale);
        Panel::top("saw-top")
            .frame(bar)
            .show(ui, |ui| ui.horizontal(|ui| action = self.top_bar(ui, &tr, scale).or(action)));
        if !self.is_finished() {
            lacking::show_reminder(ui, &tr, &self.plan, scale);
        }
        Panel::bottom("saw-bottom")
            .frame(bar)
            .show(ui, |ui| ui.horizontal(|ui| action = self.bottom_bar(ui, &tr, scale).or(action)));
        CentralPanel::no_frame().frame(bar.fill(palette.paper)).show(ui, |ui| match &self.marking {
            Some(parts) => spoiled::show(ui, &tr, &self.plan, &mut self.progress, parts, scale),
            None => self.work(ui, &tr, scale),
        });
        let requests =
            action.map_or_else(Vec::new, |action| self.act(action, ui.ctx(), shell, document.as_deref()));
        if self.progress != before {
            self.numbering.take();
            self.now = None;
            document.into_iter().for_each(|document| document.set_section(sawing::SECTION, &self.progress));
        }
        if action.is_some() || self.progress != before {
            ui.ctx().request_repaint();
        }
        requests
    }

    fn fills_window(&self) -> bool {
        true
    }
}
