//! The screen's frame: its bar, its line of hints, and the question of one sheet or all.

use super::canvas::canvas_id;
use super::pointer::DropZones;
use super::state::{EditScreen, Outcomes};
use crate::gui::map::thumbnail::Thumbnails;
use crate::gui::plan::headline;
use crate::gui::shell::commands::Command;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::{self, Palette, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::edit::{Edit, Sheet};
use crate::model::message::{Message, msg};
use crate::report::source::blank_name;
use crate::report::source::describe_stock;
use crate::shop::document::{Document, MapMarks};
use egui::{Align, Button, CentralPanel, Frame, Key, Label, Layout, Modifiers, Panel, Ui};

const TOOLS_WIDTH: f32 = 290.0;

impl EditScreen {
    /// Gives the command that was pressed, and whether the user is done.
    fn show_bar(&mut self, ui: &mut Ui, document: &Document, tr: &Translator) -> (Option<Command>, bool) {
        let is_done = ui
            .add(primary_button(format!("← {}", tr!(tr, "edit-done"))))
            .accessible_name(tr!(tr, "edit-done"))
            .clicked();
        let [can_undo, can_redo] = document.plan_edits_next();
        let buttons = [(Command::Undo, can_undo), (Command::Redo, can_redo), (Command::OptimiseRest, true)];
        let pressed =
            buttons.into_iter().filter(|&(command, is_allowed)| command.button(ui, tr, is_allowed)).last();
        ui.add_space(16.0);
        headline(ui, &self.shown, tr);
        (pressed.map(|(command, _)| command), is_done)
    }

    fn show_title(&mut self, ui: &mut Ui, marks: &MapMarks, tr: &Translator) {
        let plan = self.plan();
        let facts = match self.sheet_at(self.sheet) {
            Some(Sheet::Map(index)) => {
                let map = &plan.plan().maps[index];
                ui.label(theme::bold(tr!(
                    tr,
                    "paper-map-of",
                    map = index + 1,
                    maps = plan.plan().maps.len()
                )));
                if map.count > 1 {
                    ui.label(
                        theme::bold(tr!(tr, "win-map-times", count = map.count))
                            .color(Palette::of(ui).accent.ink),
                    );
                }
                for (state, ink) in
                    (Thumbnails { plan, marks, tints: &self.tints, tr }).states(index, Palette::of(ui))
                {
                    ui.label(theme::bold(state).color(ink));
                }
                let material =
                    Some(plan.material_of_map(index)).filter(|material| **material != Default::default());
                let facts = [blank_name(tr, plan.job(), map), tr.minutes(plan.minutes_of_map(index))];
                material
                    .map(|material| tr.material(material))
                    .into_iter()
                    .chain(facts)
                    .collect::<Vec<String>>()
                    .join("  ·  ")
            }
            Some(Sheet::Empty(stock)) => {
                ui.label(theme::bold(tr!(tr, "edit-empty-sheet")));
                describe_stock(&stock, tr)
            }
            None => tr!(tr, "edit-no-sheets"),
        };
        ui.add(Label::new(facts).truncate());
    }

    /// What to do next or, as an error, why something cannot be done.
    fn hint(&self, drop: Option<&Result<Edit, Message>>, tr: &Translator) -> Result<String, String> {
        let no_place = self
            .held
            .as_ref()
            .filter(|held| held.grip.is_none())
            .and_then(|held| held.places(self.sheet)?.best().err());
        if let Some(refusal) =
            self.refusal.as_ref().or(drop.and_then(|drop| drop.as_ref().err())).or(no_place.as_ref())
        {
            return Err(tr.say(refusal));
        }
        Ok(match (&self.held, drop) {
            (_, Some(Ok(Edit::Swap(_)))) => tr!(tr, "edit-hint-swap-here"),
            (Some(held), _) if held.grip.is_some() => tr!(tr, "edit-hint-dragging"),
            (Some(_), _) => tr!(tr, "edit-hint-holding"),
            _ if self.swapping.is_some() => tr!(tr, "edit-hint-swapping"),
            _ if self.is_cut() => tr.say(&msg!("edit-map-is-cut", map = self.sheet + 1)),
            _ => self.report.as_ref().map_or_else(|| tr!(tr, "edit-hint"), |report| tr.say(report)),
        })
    }

    fn ask_scope(&mut self, document: &mut Document, tr: &Translator) {
        let Some(Outcomes { edit, one, all: Some(all) }) = &self.question else { return };
        let count = edit.maps().into_iter().map(|map| self.plan().plan().maps[map].count).max().unwrap_or(1);
        let [title, about, only_one, all_of_them] =
            match edit.maps().into_iter().all(|map| self.plan().is_bar(map)) {
                true => [
                    tr!(tr, "edit-bars-title"),
                    tr!(tr, "edit-bars-about", count = count),
                    tr!(tr, "edit-bars-one"),
                    tr!(tr, "edit-bars-all", count = count),
                ],
                false => [
                    tr!(tr, "edit-scope-title"),
                    tr!(tr, "edit-scope-about", count = count),
                    tr!(tr, "edit-scope-one"),
                    tr!(tr, "edit-scope-all", count = count),
                ],
            };
        let mut is_for_all = None;
        let mut cancels = false;
        let escaped = dialog(&self.ctx, "scope", &title, 500.0, |ui| {
            ui.label(about);
            [one, all]
                .into_iter()
                .filter_map(|outcome| outcome.as_ref().err())
                .for_each(|cause| note(ui, tr.say(cause)));
            dialog_buttons(ui, |ui| {
                if as_default(ui.add_enabled(one.is_ok(), primary_button(only_one))) {
                    is_for_all = Some(false);
                }
                if ui.add_enabled(all.is_ok(), Button::new(all_of_them)).clicked() {
                    is_for_all = Some(true);
                }
                cancels = ui.button(tr!(tr, "win-cancel")).clicked();
            });
        });
        if (escaped || cancels || is_for_all.is_some())
            && let Some(Outcomes { edit, one, all: Some(all) }) = self.question.take()
        {
            self.cancel();
            is_for_all.into_iter().zip([(one, all)]).for_each(|(is_for_all, (one, all))| {
                self.take(document, &edit, if is_for_all { all } else { one })
            });
            self.ctx.request_repaint();
        }
    }
}

impl Screen for EditScreen {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        let Some(document) = document.filter(|document| document.plan().is_some()) else {
            return vec![Request::CloseScreen];
        };
        let tr = &shell.tr;
        let palette = Palette::of(ui);
        self.follow(document);
        let is_free = self.question.is_none() && !ui.ctx().any_popup_open();
        if self.question.is_some() {
            ui.memory_mut(|memory| memory.surrender_focus(canvas_id()));
        }
        let is_for_canvas =
            is_free && ui.memory(|memory| memory.focused().is_none_or(|id| id == canvas_id()));
        self.take_keys(ui, is_for_canvas);
        let escaped = is_free && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
        let shortcut = is_free.then(|| Command::pressed(ui.ctx())).flatten();
        let bar = Panel::top("edit bar").frame(theme::bar(palette.panel));
        let row = |ui: &mut Ui| {
            ui.allocate_ui_with_layout(
                egui::vec2(ui.available_width(), 38.0),
                Layout::left_to_right(Align::Center),
                |ui| self.show_bar(ui, document, tr),
            )
        };
        let (pressed, is_done) = bar.show(ui, row).inner.inner;
        let tools = Panel::right("edit tools").resizable(false).exact_size(TOOLS_WIDTH);
        let tray = tools.frame(theme::bar(palette.paper)).show(ui, |ui| self.show_tools(ui, tr)).inner;
        let strip = Panel::bottom("edit sheets").frame(theme::bar(palette.panel)).show(ui, |ui| {
            let add =
                Panel::right("edit add").resizable(false).frame(Frame::new()).show_separator_line(false);
            add.show(ui, |ui| self.show_add_menu(ui, tr));
            self.show_sheets(ui, document.marks(), tr)
        });
        let plain = theme::bar(palette.desk);
        let title = Panel::top("edit title").frame(plain).show_separator_line(false);
        title.show(ui, |ui| ui.horizontal(|ui| self.show_title(ui, document.marks(), tr)));
        let hints = Panel::bottom("edit hint")
            .frame(plain)
            .exact_size(46.0)
            .show_separator_line(false)
            .show(ui, |ui| ui.max_rect())
            .inner;
        let centre = CentralPanel::no_frame().frame(Frame::new().fill(palette.desk));
        let (canvas, projection) = centre.show(ui, |ui| self.show_canvas(ui, tr)).inner;
        let zones = DropZones { canvas, projection, tray, cards: strip.inner };
        self.look_at(self.sheet);
        let point = self.follow_drag(ui, &zones);
        let drop = point.and_then(|point| self.drop_at(point, &zones));
        point.into_iter().for_each(|point| self.paint_drag(point, &zones, drop.as_ref()));
        let hint = match self.hint(drop.as_ref(), tr) {
            Ok(hint) => egui::RichText::new(hint).weak(),
            Err(refusal) => theme::bold(format!("⚠ {refusal}")).color(palette.bad.ink),
        };
        ui.new_child(egui::UiBuilder::new().max_rect(hints)).label(hint);
        self.ask_scope(document, tr);
        let [can_undo, can_redo] = document.plan_edits_next();
        match pressed.or(shortcut).filter(|_| !self.is_busy()) {
            Some(Command::Undo) if can_undo => document.undo(),
            Some(Command::Redo) if can_redo => document.redo(),
            Some(command @ (Command::Save | Command::SaveAs)) => return vec![Request::Command(command)],
            Some(command @ (Command::Optimise | Command::OptimiseRest | Command::Print | Command::Saw)) => {
                return vec![Request::CloseScreen, Request::Command(command)];
            }
            Some(Command::EditPlan) => return vec![Request::CloseScreen],
            _ => {
                return ((is_done || escaped) && !self.is_busy())
                    .then_some(Request::CloseScreen)
                    .into_iter()
                    .collect();
            }
        }
        self.cancel();
        self.ctx.request_repaint();
        Vec::new()
    }

    fn fills_window(&self) -> bool {
        true
    }
}
