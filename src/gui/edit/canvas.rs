//! The large sheet, with what is chosen, the places that fit, and what is being moved.

use super::held::Held;
use super::pointer::DropZones;
use super::state::{Chosen, EditScreen};
use crate::gui::map::camera::{Camera, Stage};
use crate::gui::map::{MapPainter, Projection};
use crate::gui::widgets::theme::{self, Palette, map as colours};
use crate::i18n::{Translator, tr};
use crate::model::edit::{Edit, Pieces, Place, Sheet};
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::model::message::Message;
use egui::{
    Color32, CursorIcon, EventFilter, Id, Painter, Pos2, Rect as Frame, Role, Sense, Stroke, StrokeKind, Ui,
    WidgetInfo,
};

/// Beside the sheet, for the strips' handles.
const MARGIN: f32 = 10.0;
/// The longest side of what is dragged beyond the canvas.
const SMALL: f32 = 44.0;

pub fn canvas_id() -> Id {
    Id::unique("edit canvas")
}

/// A roll is shown as long as it is wide.
pub fn blank_of(stock: &Stock) -> Rect {
    let size = stock.size();
    Rect::new(
        Length::ZERO,
        Length::ZERO,
        if stock.is_roll() { Size::new(size.length.min(size.width), size.width) } else { size },
    )
}

pub fn paint_blank(painter: &Painter, frame: Frame) {
    painter.rect(frame, 0, colours::SHEET, Stroke::new(1.0, colours::OUTLINE), StrokeKind::Outside);
}

fn outline(painter: &Painter, frame: Frame, ink: Color32) {
    painter.rect(frame, 0, ink.gamma_multiply(0.12), Stroke::new(3.0, ink), StrokeKind::Inside);
}

impl EditScreen {
    /// The open sheet. A roll has room for parts beyond its end.
    fn sight(&self) -> Option<Rect> {
        let job = self.plan().job();
        Some(match self.sheet_at(self.sheet)? {
            Sheet::Empty(stock) => blank_of(&stock),
            Sheet::Map(map) => {
                let map = &self.plan().plan().maps[map];
                let blank = map.blank(job);
                let beyond = map.length.map_or(Length::ZERO, |_| Length(blank.size.width.0 / 2));
                blank.with_span(Axis::X, blank.x, blank.end(Axis::X) + beyond)
            }
        })
    }

    pub(super) fn show_canvas(&mut self, ui: &mut Ui, tr: &Translator) -> (Frame, Projection) {
        let canvas = ui.available_rect_before_wrap();
        let response = ui.interact(canvas, canvas_id(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, tr!(tr, "win-map")));
        if self.question.is_none() && std::mem::take(&mut self.wants_focus) {
            response.request_focus();
        }
        let keys = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(canvas_id(), keys));
        let Some(sight) = self.sight() else {
            return (canvas, Projection { origin: [0.0; 2], scale: 1.0, stretch: 1.0 });
        };
        let stage = Stage::new(sight, canvas.shrink(MARGIN));
        if std::mem::take(&mut self.is_newly_opened) {
            self.camera = Camera::opening(stage);
        }
        self.take_pointer(ui, &response, self.camera.projection(stage));
        if self.held.is_some() {
            self.camera.follow_wheel(ui, canvas, stage);
        } else {
            self.camera.follow_pointer(ui, &response, stage);
        }
        // What the keyboard has reached stays in sight.
        let reached = self
            .held
            .as_ref()
            .map_or(self.chosen.and_then(|chosen| self.rect_of(chosen)), |held| Some(held.place?.rect));
        if let Some(frame) = reached.map(|rect| self.camera.projection(stage).frame(rect))
            && !canvas.intersects(frame)
            && ui.input(|input| !input.keys_down.is_empty())
        {
            self.camera.shift(stage, canvas.center() - frame.center());
        }
        let projection = self.camera.projection(stage);
        self.paint(&ui.painter_at(canvas), projection, sight, tr, Palette::of(ui));
        self.camera.show_scroll_bar(ui, canvas_id().with("along"), stage);
        let can_grab = |point: Pos2| {
            matches!(self.chosen_at(projection, point), Some(Chosen::Part(_)))
                || self.handles(projection).iter().any(|(handle, _)| handle.contains(point))
        };
        if self.held.is_none() && response.hover_pos().is_some_and(can_grab) {
            ui.ctx().set_cursor_icon(CursorIcon::Grab);
        }
        (canvas, projection)
    }

    fn paint(
        &self,
        painter: &Painter,
        projection: Projection,
        sight: Rect,
        tr: &Translator,
        palette: &Palette,
    ) {
        if self.map().is_none_or(|map| map.length.is_some()) {
            paint_blank(painter, projection.frame(sight));
        }
        if self.map().is_some() {
            MapPainter { painter, plan: self.plan(), index: self.sheet, projection }.detailed(
                &self.tints,
                tr,
                theme::TEXT,
            );
        }
        let Some(held) = &self.held else {
            for (handle, _) in self.handles(projection) {
                painter.rect_filled(handle.shrink(1.0), 4, palette.weak.gamma_multiply(0.55));
            }
            let first =
                self.swapping.filter(|&(map, _)| map == self.sheet).map(|(_, part)| Chosen::Part(part));
            for rect in first.into_iter().chain(self.chosen).filter_map(|chosen| self.rect_of(chosen)) {
                outline(painter, projection.frame(rect), colours::SELECTED);
            }
            return;
        };
        let mut rooms: Vec<&Place> = held.places(self.sheet).iter().flat_map(|places| &places.open).collect();
        rooms.sort_unstable_by_key(|place| place.room);
        rooms.dedup_by_key(|place| place.room);
        for place in rooms {
            let room = projection.frame(place.room);
            match place.position {
                Some(_) => {
                    _ = painter.rect_stroke(
                        room,
                        0,
                        Stroke::new(2.0, colours::OFFCUT_INK),
                        StrokeKind::Inside,
                    )
                }
                None => _ = painter.rect_filled(room, 0, colours::ROOM),
            }
        }
        if matches!(held.pieces, Pieces::OnMap { map, .. } if map == self.sheet) {
            painter.rect_filled(projection.frame(held.bounds), 0, colours::VEIL);
        }
        if let Some(place) = held.place.filter(|_| held.grip.is_none()) {
            self.paint_held(painter, held, projection.frame(place.rect), colours::OFFCUT_INK);
        }
    }

    /// Draws what is held within `frame`.
    fn paint_held(&self, painter: &Painter, held: &Held, frame: Frame, ink: Color32) {
        let pieces = self.editor().placements(&held.pieces);
        let projection = Projection::fitting(held.bounds, frame);
        for placed in &pieces {
            let own =
                if pieces.len() == 1 { frame } else { projection.frame(placed.rect(self.plan().job())) };
            let tint = self.tints.get(placed.part).unwrap_or(Color32::WHITE).gamma_multiply(0.9);
            painter.rect(own, 0, tint, Stroke::new(1.0, colours::OUTLINE), StrokeKind::Inside);
        }
        painter.rect_stroke(frame, 0, Stroke::new(3.0, ink), StrokeKind::Inside);
    }

    /// Draws what is dragged where it would land, or else at the pointer.
    pub(super) fn paint_drag(&self, point: Pos2, zones: &DropZones, drop: Option<&Result<Edit, Message>>) {
        let Some(held) = &self.held else { return };
        self.ctx.set_cursor_icon(CursorIcon::Grabbing);
        let painter =
            self.ctx.layer_painter(egui::LayerId::new(egui::Order::Tooltip, canvas_id().with("held")));
        let ink = match drop {
            Some(Ok(_)) => colours::OFFCUT_INK,
            Some(Err(_)) => colours::CUT,
            None => colours::OUTLINE,
        };
        let projection = zones.projection;
        let hanging = projection.frame(held.under(projection.position(point)));
        if !zones.canvas.contains(point) {
            let zone = zones
                .card_at(point)
                .map(|(_, card)| card)
                .or(zones.tray.contains(point).then_some(zones.tray));
            zone.into_iter().for_each(|zone| outline(&painter, zone, ink));
            let small = Frame::from_center_size(point, hanging.size() * SMALL / hanging.size().max_elem());
            return self.paint_held(&painter, held, small, ink);
        }
        let painter = painter.with_clip_rect(zones.canvas);
        match drop {
            Some(Ok(Edit::Move(.., place))) => {
                self.paint_held(&painter, held, projection.frame(place.rect), ink)
            }
            Some(Ok(Edit::Swap([_, (_, other)]))) => {
                self.rect_of(Chosen::Part(*other))
                    .into_iter()
                    .for_each(|other| outline(&painter, projection.frame(other), colours::SELECTED));
                painter.rect_stroke(hanging, 0, Stroke::new(2.0, colours::SELECTED), StrokeKind::Inside);
            }
            _ => self.paint_held(&painter, held, hanging, ink),
        }
    }
}
