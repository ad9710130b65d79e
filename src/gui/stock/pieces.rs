//! The page of pieces: filters, the list, and the details of the chosen one.

use super::StockScreen;
use super::filters::Filters;
use super::forms::{Count, StockItemForm, WriteOff};
use super::loader::StockView;
use crate::gui::map::{Projection, flaws};
use crate::gui::shell::commands::Command;
use crate::gui::widgets::fields::{note, section};
use crate::gui::widgets::table;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::geometry;
use crate::model::length::{Length, Unit};
use crate::model::message::Message;
use crate::shop::rack::{Filter, Kind, Piece, tables};
use egui::{Id, Key, Label, Modifiers, Panel, Rect, ScrollArea, Sense, StrokeKind, Ui, Vec2, pos2, vec2};

/// Positions among a piece's cells.
const STATE: usize = 5;
const PRICE: usize = 6;
/// Each cell that the list shows, with its share of the width.
const LISTED: [(usize, f32); 9] =
    [(0, 6.0), (1, 14.5), (2, 21.0), (3, 14.5), (4, 9.0), (STATE, 12.5), (7, 7.0), (8, 12.0), (9, 9.0)];
/// A roll is drawn as its first stretch, this many times as long as it is wide.
const ROLL_SHAPE: f32 = 2.5;

/// How wide a bar is drawn, in millimetres.
const BAR_SHAPE: f32 = 150.0;

/// In millimetres.
fn outline(piece: &Piece) -> Vec2 {
    let side = |length: Length| length.in_unit(Unit::Millimetre) as f32;
    let (length, width) = (piece.item.length.map_or(f32::MAX, side), side(piece.item.width));
    let width = if piece.item.is_bar() { BAR_SHAPE } else { width };
    vec2(if piece.item.kind == Kind::Roll { length.min(ROLL_SHAPE * width) } else { length }, width)
}

/// To the scale at which `largest` would fill `room`, with lines along the grain.
fn draw(ui: &mut Ui, piece: &Piece, room: Vec2, largest: Vec2) {
    let place = ui.allocate_exact_size(room, Sense::hover()).0;
    let size = (outline(piece) * (room / largest).min_elem()).max(Vec2::splat(2.0));
    let rect = Rect::from_min_size(pos2(place.left(), place.center().y - size.y / 2.0), size);
    let (fill, ink) = match piece.item.kind {
        Kind::Offcut => (theme::map::OFFCUT, theme::map::OFFCUT_INK),
        _ => (theme::map::SHEET, theme::map::OUTLINE),
    };
    let painter = ui.painter();
    painter.rect(rect, 0, fill, (1.0, ink), StrokeKind::Inside);
    let lines = if piece.profile.grain { (size.y / 7.0).clamp(1.0, 9.0) as u8 } else { 0 };
    for line in 1..=lines {
        let y = rect.top() + size.y * f32::from(line) / f32::from(lines + 1);
        painter.hline(rect.x_range().shrink(size.x * 0.12), y, (1.0, ink.gamma_multiply(0.35)));
    }
    if let Some(length) = piece.item.length.filter(|_| !piece.item.flaws.defects.is_empty()) {
        let sheet =
            geometry::Rect { size: geometry::Size::new(length, piece.item.width), ..Default::default() };
        let projection = Projection::fitting(sheet, rect);
        flaws::paint(painter, projection, &piece.item.flaws.defects, (size.y / 14.0).max(3.0));
        flaws::paint_corner(painter, projection, size.y / 6.0);
    }
    if piece.item.kind == Kind::Roll {
        painter.rect_filled(rect.with_max_x(rect.left() + size.x * 0.1), 0, ink);
    }
}

impl StockScreen {
    pub(super) fn show_pieces(&mut self, ui: &mut Ui, view: &StockView, tr: &Translator) {
        let palette = Palette::of(ui);
        let pieces = &view.found.pieces;
        let materials = self.loader.materials();
        Panel::top(Id::unique("store filters")).frame(theme::bar(palette.paper)).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| self.filters.show(ui, &materials, view.catalogue.has_bars, tr));
        });
        let position = pieces.iter().position(|piece| Some(piece.id) == self.chosen);
        if pieces.is_empty() {
            if self.filters.filter(tr) == Filter::default() {
                return table::empty(ui, tr!(tr, "stock-empty"), tr!(tr, "rack-empty-about"));
            }
            table::empty(ui, tr!(tr, "stock-none-found"), tr!(tr, "rack-none-found-about"));
            if ui.vertical_centered(|ui| ui.button(tr!(tr, "rack-show-all")).clicked()).inner {
                self.filters = Filters::default();
            }
            return;
        }
        let details = Panel::right(Id::unique("store details")).resizable(false).exact_size(290.0);
        details.frame(theme::bar(palette.panel)).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| match position {
                Some(index) => self.show_details(ui, &pieces[index], view, tr),
                None => note(ui, tr!(tr, "rack-choose-piece")),
            });
        });
        let headings = tables::piece_headings();
        let listed = LISTED.map(|(cell, share)| (tr.say(&headings[cell]), share));
        let columns = [&[(String::new(), 6.5)], &listed[..]].concat();
        let largest = pieces.iter().map(outline).fold(Vec2::ZERO, Vec2::max);
        let pressed = |key| {
            self.dialog.is_none()
                && !ui.ctx().any_popup_open()
                && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key))
        };
        let next = pressed(Key::ArrowDown).then(|| position.map_or(0, |index| index + 1));
        let previous = pressed(Key::ArrowUp).then(|| position.unwrap_or(0).saturating_sub(1));
        let stepped = next.or(previous).filter(|&index| index < pieces.len());
        let clicked = table::show(ui, "pieces", &columns, (pieces.len(), stepped), |row| {
            let piece = &pieces[row.index()];
            let cells = tables::piece_cells(piece, tr);
            row.set_selected(position == Some(row.index()));
            row.col(|ui| draw(ui, piece, vec2(ui.available_width().max(8.0), 26.0), largest));
            for (cell, _) in LISTED {
                match cell {
                    0 => table::text(row, theme::bold(&cells[cell])),
                    STATE => table::mark(row, &cells[cell], piece.is_low(), palette),
                    _ => table::text(row, &cells[cell]),
                }
            }
        });
        if let Some(piece) = clicked.or(stepped).and_then(|index| pieces.get(index)) {
            self.chosen = Some(piece.id);
        }
    }

    fn show_details(&mut self, ui: &mut Ui, piece: &Piece, view: &StockView, tr: &Translator) {
        let (headings, cells): ([Message; 10], _) =
            (tables::piece_headings(), tables::piece_cells(piece, tr));
        let is_offcut = piece.item.kind == Kind::Offcut;
        ui.heading(if is_offcut { cells[0].clone() } else { tr!(tr, "stock-number", number = &cells[0]) });
        draw(ui, piece, vec2(ui.available_width() - 10.0, 110.0), outline(piece));
        egui::Grid::new("piece").num_columns(2).min_row_height(0.0).show(ui, |ui| {
            for cell in
                [1, 2, 3, 4, STATE, PRICE, 7, 8, 9].into_iter().filter(|&cell| !cells[cell].is_empty())
            {
                ui.weak(tr.say(&headings[cell]));
                ui.add(Label::new(&cells[cell]).wrap());
                ui.end_row();
            }
        });
        ui.add_space(6.0);
        ui.horizontal_wrapped(|ui| {
            if ui.button(tr!(tr, "rack-edit")).clicked() {
                self.ask(StockItemForm::editing(piece, view.catalogue.clone(), tr));
            }
            if is_offcut && ui.button(tr!(tr, "labels-print-one")).clicked() {
                self.to_label = Some(piece.clone());
            }
            if !is_offcut && ui.button(tr!(tr, "rack-count")).clicked() {
                self.ask(Count::new(piece));
            }
            if piece.item.kind != Kind::Roll
                && !piece.item.is_bar()
                && ui.button(Command::MarkFlaws.name(tr)).clicked()
            {
                self.to_mark = Some(piece.clone());
            }
            if ui.button(tr!(tr, "rack-write-off")).clicked() {
                self.ask(WriteOff::new(piece));
            }
        });
        section(ui, tr!(tr, "rack-page-history"));
        for movement in view.history_of_chosen.iter().filter(|movement| movement.piece == piece.id) {
            let [time, reason, change, .., remark] = tables::movement_cells(movement, tr);
            note(ui, format!("{time}  {reason}  {change}  {remark}"));
        }
    }
}
