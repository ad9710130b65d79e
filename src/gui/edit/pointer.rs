//! Dragging: what the pointer picks up, and what letting go at a point would do.

use super::state::{Chosen, EditScreen};
use crate::gui::map::Projection;
use crate::model::edit::{Edit, Pieces};
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::message::{Message, msg};
use crate::model::tree::CutTree;
use egui::{Pos2, Rect as Frame, Response, Ui};

/// The width of a strip's handle, and its distance from the sheet.
const HANDLE: f32 = 10.0;
const HANDLE_GAP: f32 = 4.0;
/// Resting on a small map for this long opens it.
const OPENING_SECONDS: f64 = 0.7;

/// Where things lie on screen in this frame.
pub struct DropZones {
    pub canvas: Frame,
    pub projection: Projection,
    pub tray: Frame,
    /// With each sheet's position.
    pub cards: Vec<(usize, Frame)>,
}

impl DropZones {
    pub fn card_at(&self, point: Pos2) -> Option<(usize, Frame)> {
        self.cards.iter().copied().find(|(_, card)| card.contains(point))
    }
}

fn dot(projection: Projection, point: Pos2) -> Rect {
    let [x, y] = projection.position(point);
    Rect::new(x, y, Size::default())
}

impl EditScreen {
    pub(super) fn chosen_at(&self, projection: Projection, point: Pos2) -> Option<Chosen> {
        self.choices().find(|(_, rect)| rect.contains(dot(projection, point))).map(|(chosen, _)| chosen)
    }

    /// A handle beside the sheet for each strip, with one of the strip's parts.
    pub(super) fn handles(&self, projection: Projection) -> Vec<(Frame, usize)> {
        let Some(map) = self.map() else { return Vec::new() };
        let tree = self.plan().tree(self.sheet);
        let Some(split) = tree.split(CutTree::ROOT) else { return Vec::new() };
        let corner = projection.frame(map.blank(self.plan().job())).min;
        let handle = |&child: &usize| {
            let strip = projection.frame(tree.rect(child));
            let frame = match split.axis {
                Axis::Y => strip.with_min_x(corner.x - HANDLE_GAP - HANDLE).with_max_x(corner.x - HANDLE_GAP),
                Axis::X => strip.with_min_y(corner.y - HANDLE_GAP - HANDLE).with_max_y(corner.y - HANDLE_GAP),
            };
            let frame = Some(frame).filter(|frame| frame.size().min_elem() >= 4.0)?;
            tree.parts().find(|(_, part)| tree.rect(child).contains(*part)).map(|(part, _)| (frame, part))
        };
        split.children.iter().filter_map(handle).collect()
    }

    /// Clicks, and the start of a drag.
    pub(super) fn take_pointer(&mut self, ui: &Ui, response: &Response, projection: Projection) {
        let Some(point) = response.interact_pointer_pos() else { return };
        if response.drag_started_by(egui::PointerButton::Primary) {
            let origin = ui.input(|input| input.pointer.press_origin()).unwrap_or(point);
            let handle =
                self.handles(projection).into_iter().find(|(frame, _)| frame.expand(2.0).contains(origin));
            let pieces = match (handle, self.chosen_at(projection, origin)) {
                (Some((_, part)), _) => self.pieces_at(part, true),
                (None, Some(Chosen::Part(part))) => {
                    self.pieces_at(part, ui.input(|input| input.modifiers.shift))
                }
                _ => return,
            };
            let frame = projection.frame(self.editor().bounds(&pieces));
            let grip = ((origin - frame.min) / frame.size()).clamp(egui::Vec2::ZERO, egui::Vec2::splat(1.0));
            self.pick_up(pieces, Some([grip.x.into(), grip.y.into()]));
        } else if response.clicked() {
            match &mut self.held {
                // What a button has picked up goes where the click is.
                Some(held) => {
                    held.grip = Some([0.5; 2]);
                    held.released_at = Some(point);
                }
                None => self.choose(self.chosen_at(projection, point)),
            }
        }
    }

    /// A pointer just beside the sheet, as on a strip's handle, counts as on it.
    fn within_sheet(&self, point: Pos2, projection: Projection) -> Pos2 {
        let Some(map) = self.map() else { return point };
        let usable = projection.frame(map.usable_area(self.plan().job())).shrink(1.0);
        let is_beside = usable.expand(4.0 * HANDLE).contains(point) && usable.is_positive();
        // A roll goes on past its last part.
        let is_past_roll = map.length.is_some() && point.x > usable.right();
        if is_beside && !is_past_roll { usable.clamp(point) } else { point }
    }

    /// What letting go at `point` does. None while the places there are being found.
    pub(super) fn drop_at(&self, point: Pos2, zones: &DropZones) -> Option<Result<Edit, Message>> {
        let held = self.held.as_ref()?;
        let pieces = held.pieces.clone();
        if let Some((sheet, _)) = zones.card_at(point) {
            let to = self.sheet_at(sheet)?;
            return Some(held.places(sheet)?.best().map(|place| Edit::Move(pieces, to, place)));
        }
        if let (true, Pieces::OnMap { map, parts }) = (zones.tray.contains(point), &pieces) {
            return Some(Ok(Edit::PutAside { map: *map, parts: parts.clone() }));
        }
        let Some(to) = self.sheet_at(self.sheet).filter(|_| zones.canvas.contains(point)) else {
            return Some(Err(msg!("edit-no-place-here")));
        };
        let places = held.places(self.sheet)?;
        let point = self.within_sheet(point, zones.projection);
        let place = places.at(dot(zones.projection, point), held.under(zones.projection.position(point)));
        Some(match (place, &pieces, self.chosen_at(zones.projection, point)) {
            (Ok(place), ..) => Ok(Edit::Move(pieces, to, place)),
            (Err(_), Pieces::OnMap { map, parts }, Some(Chosen::Part(other)))
                if places.refusal.is_none()
                    && parts.len() == 1
                    && (*map, parts[0]) != (self.sheet, other) =>
            {
                Ok(Edit::Swap([(*map, parts[0]), (self.sheet, other)]))
            }
            (Err(refusal), ..) => Err(refusal),
        })
    }

    /// Follows a drag over the small maps, and ends it. Gives where it is.
    pub(super) fn follow_drag(&mut self, ui: &Ui, zones: &DropZones) -> Option<Pos2> {
        let (pointer, is_down, now) =
            ui.input(|input| (input.pointer.latest_pos(), input.pointer.primary_down(), input.time));
        let held = self.held.as_mut().filter(|held| held.grip.is_some())?;
        let Some(point) = held.released_at.or(pointer) else {
            self.held = self.held.take().filter(|_| is_down);
            return None;
        };
        held.released_at = held.released_at.or((!is_down).then_some(point));
        let is_released = held.released_at.is_some();
        let card = zones.card_at(point).map(|(sheet, _)| sheet);
        held.resting =
            card.map(|sheet| held.resting.filter(|&(same, _)| same == sheet).unwrap_or((sheet, now)));
        if let Some((sheet, since)) = held.resting {
            self.look_at(sheet);
            if now - since > OPENING_SECONDS && sheet != self.sheet && !is_released {
                self.open(sheet);
            }
            ui.ctx().request_repaint_after_secs(0.1);
        }
        match self.drop_at(point, zones).filter(|_| is_released) {
            Some(Ok(edit)) => self.finish_move(edit),
            Some(Err(refusal)) => {
                self.cancel();
                self.refusal = Some(refusal);
            }
            None => return Some(point),
        }
        ui.ctx().request_repaint();
        None
    }

    /// Putting something back where it was is no edit.
    pub(super) fn finish_move(&mut self, edit: Edit) {
        let is_back = match (&edit, &self.held) {
            (Edit::Move(Pieces::OnMap { map, .. }, to, place), Some(held)) => {
                Some(to) == self.sheet_at(*map).as_ref() && place.rect == held.bounds
            }
            _ => false,
        };
        if is_back { self.cancel() } else { self.start(edit) }
    }
}
