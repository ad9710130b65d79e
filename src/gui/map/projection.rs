//! From a sheet's lengths to points on screen, and back.

use egui::{Pos2, Rect as Frame, pos2};

use crate::model::geometry::{Axis, Rect};
use crate::model::length::{Length, Unit};

/// Where a map lies on screen. An `f32` would be too coarse far along a roll.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub origin: [f64; 2],
    /// Points to the millimetre.
    pub scale: f64,
}

impl Projection {
    /// Shows the whole of `window`, as large as fits, in the middle of `frame`.
    pub fn fitting(window: Rect, frame: Frame) -> Projection {
        let extent = Axis::BOTH.map(|axis| millimetres(window.extent(axis)));
        let scale =
            (f64::from(frame.width()) / extent[0]).min(f64::from(frame.height()) / extent[1]).max(1e-9);
        let origin = Axis::BOTH.map(|axis| {
            let middle = millimetres(window.start(axis)) + extent[axis as usize] / 2.0;
            f64::from(frame.center()[axis as usize]) - middle * scale
        });
        Projection { origin, scale }
    }

    pub fn point(&self, x: Length, y: Length) -> Pos2 {
        let along = |axis: usize, at: Length| (self.origin[axis] + millimetres(at) * self.scale) as f32;
        pos2(along(0, x), along(1, y))
    }

    pub fn frame(&self, rect: Rect) -> Frame {
        Frame::from_min_max(self.point(rect.x, rect.y), self.point(rect.end(Axis::X), rect.end(Axis::Y)))
    }

    pub fn position(&self, point: Pos2) -> [Length; 2] {
        let nanometres = Length::mm(1).0 as f64;
        [0, 1].map(|axis| {
            Length(((f64::from(point[axis]) - self.origin[axis]) / self.scale * nanometres) as i64)
        })
    }
}

pub(super) fn millimetres(length: Length) -> f64 {
    length.in_unit(Unit::Millimetre)
}
