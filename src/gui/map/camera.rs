//! Which part of a map is in sight.

use super::projection::{Projection, millimetres};
use crate::gui::widgets::theme::Palette;
use crate::model::geometry::{Axis, Rect};
use egui::{Id, Pos2, Rect as Frame, Response, Sense, Ui, Vec2, pos2, vec2};

const MARGIN: f32 = 12.0;
/// Points to the millimetre.
const CLOSEST: f64 = 20.0;

/// The view of a map, relative to the one that fits it all, so that it survives a change of size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    /// The point in the middle of the view, as shares of the sheet's length and width.
    centre: [f64; 2],
}

impl Default for Camera {
    fn default() -> Camera {
        Camera { zoom: 1.0, centre: [0.5; 2] }
    }
}

/// A sheet in a canvas.
#[derive(Clone, Copy)]
pub struct Stage {
    fitted: Projection,
    /// Of the fitted sheet, in points.
    size: [f64; 2],
    canvas: Frame,
}

impl Stage {
    pub fn new(sheet: Rect, canvas: Frame) -> Stage {
        let fitted = Projection::fitting(sheet, canvas.shrink(MARGIN));
        let size = Axis::BOTH.map(|axis| millimetres(sheet.extent(axis)) * fitted.scales()[axis as usize]);
        Stage { fitted, size, canvas }
    }
}

impl Camera {
    /// All of a sheet, or the start of a roll that would be a mere ribbon if it were fitted.
    pub fn opening(stage: Stage) -> Camera {
        let zoom = f64::from(stage.canvas.height()).min(stage.size[0]) / 2.0 / stage.size[1];
        if zoom < 4.0 || stage.fitted.stretch > 1.0 {
            Camera::default()
        } else {
            Camera { zoom, centre: [0.5 / zoom, 0.5] }
        }
    }

    /// A bar below a zoomed map, which shows the stretch in sight and drags it along the length.
    pub fn show_scroll_bar(&mut self, ui: &Ui, id: Id, stage: Stage) {
        let in_sight = f64::from(stage.canvas.width()) / (stage.size[0] * self.zoom);
        if in_sight >= 1.0 {
            return;
        }
        let track = stage.canvas.with_min_y(stage.canvas.bottom() - MARGIN);
        if let Some(point) = ui.interact(track, id, Sense::DRAG).interact_pointer_pos() {
            self.centre[0] = f64::from((point.x - track.left()) / track.width()).clamp(0.0, 1.0);
        }
        let middle = pos2(track.left() + self.centre[0] as f32 * track.width(), track.center().y);
        let handle =
            Frame::from_center_size(middle, vec2((in_sight as f32 * track.width()).max(32.0), MARGIN - 4.0));
        ui.painter().rect_filled(track, 0, Palette::of(ui).panel);
        ui.painter().rect_filled(handle.intersect(track), 4, Palette::of(ui).weak.gamma_multiply(0.6));
    }

    pub fn projection(&self, stage: Stage) -> Projection {
        let origin = [0, 1].map(|axis| {
            f64::from(stage.canvas.center()[axis]) - self.centre[axis] * stage.size[axis] * self.zoom
        });
        Projection { origin, scale: stage.fitted.scale * self.zoom, ..stage.fitted }
    }

    /// The middle of the view never leaves the sheet.
    pub fn shift(&mut self, stage: Stage, by: Vec2) {
        self.centre = [0, 1].map(|axis| {
            (self.centre[axis] - f64::from(by[axis]) / (stage.size[axis] * self.zoom)).clamp(0.0, 1.0)
        });
    }

    pub fn zoom_about(&mut self, stage: Stage, point: Pos2, factor: f64) {
        let before = self.zoom;
        self.zoom = (before * factor).clamp(1.0, (CLOSEST / stage.fitted.scale).max(1.0));
        self.shift(stage, (stage.canvas.center() - point) * (self.zoom / before - 1.0) as f32);
        if self.zoom == 1.0 {
            *self = Camera::default();
        }
    }

    /// The wheel zooms. A touchpad, or the wheel with Shift, scrolls.
    pub fn follow_pointer(&mut self, ui: &Ui, response: &Response, stage: Stage) {
        self.shift(stage, response.drag_delta());
        if response.hovered() {
            self.follow_wheel(ui, response.rect, stage);
        }
    }

    pub fn follow_wheel(&mut self, ui: &Ui, canvas: Frame, stage: Stage) {
        let Some(point) = ui.ctx().pointer_hover_pos().filter(|&point| canvas.contains(point)) else {
            return;
        };
        let (scroll, pinch, source) =
            ui.input(|input| (input.smooth_scroll_delta(), input.zoom_delta(), input.scroll_source()));
        let is_wheel = scroll.x == 0.0 && source != Some(egui::MouseWheelSource::Trackpad);
        let factor = f64::from(pinch * if is_wheel { (scroll.y / 200.0).exp() } else { 1.0 });
        if factor != 1.0 {
            self.zoom_about(stage, point, factor);
        } else {
            self.shift(stage, scroll);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::length::Length;
    use crate::testing::mm;

    #[test]
    fn the_point_under_the_pointer_stays_there() {
        let sheet = Rect::new(Length::ZERO, Length::ZERO, mm(2800, 2070));
        let stage = Stage::new(sheet, Frame::from_min_size(Pos2::new(500.0, 100.0), vec2(600.0, 500.0)));
        let mut camera = Camera::default();
        let point = Pos2::new(610.0, 420.0);
        let [x, y] = camera.projection(stage).position(point);
        camera.zoom_about(stage, point, 2.0);
        camera.zoom_about(stage, point, 3.5);
        assert_eq!(camera.zoom, 7.0);
        assert!(camera.projection(stage).point(x, y).distance(point) < 0.01);
    }
}
