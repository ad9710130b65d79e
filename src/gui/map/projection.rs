//! From a sheet's lengths to points on screen, and back.

use egui::{Pos2, Rect as Frame, pos2};

use crate::model::geometry::{Axis, BAR_WIDTH, Rect};
use crate::model::length::{Length, Unit};

/// A bar that is shown alone is drawn this many times as long as high.
const BAR_SHAPE: f64 = 9.0;

/// Where a map lies on screen. An `f32` would be too coarse far along a roll.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub origin: [f64; 2],
    /// Points to the millimetre.
    pub scale: f64,
    /// How many times larger the scale is across, which gives a bar its height.
    pub stretch: f64,
}

impl Projection {
    /// Shows the whole of `window`, as large as fits, in the middle of `frame`.
    pub fn fitting(window: Rect, frame: Frame) -> Projection {
        let mut extent = Axis::BOTH.map(|axis| millimetres(window.extent(axis)));
        let stretch = if window.size.is_bar() { extent[0] / BAR_SHAPE / extent[1] } else { 1.0 };
        extent[1] *= stretch;
        let scale =
            (f64::from(frame.width()) / extent[0]).min(f64::from(frame.height()) / extent[1]).max(1e-9);
        let origin = Axis::BOTH.map(|axis| {
            let middle = millimetres(window.start(axis)) + extent[axis as usize] / 2.0;
            f64::from(frame.center()[axis as usize]) - middle * scale
        });
        Projection { origin, scale, stretch }
    }

    /// Shows a bar in a `row` whose whole width stands for `longest`.
    pub fn of_bar(longest: Length, row: Frame) -> Projection {
        let scale = f64::from(row.width().max(1.0)) / millimetres(longest);
        let stretch = f64::from(row.height()) / scale / millimetres(BAR_WIDTH);
        Projection { origin: [row.left().into(), row.top().into()], scale, stretch }
    }

    /// Points to the millimetre along each axis.
    pub fn scales(&self) -> [f64; 2] {
        [self.scale, self.scale * self.stretch]
    }

    pub fn point(&self, x: Length, y: Length) -> Pos2 {
        let along =
            |axis: usize, at: Length| (self.origin[axis] + millimetres(at) * self.scales()[axis]) as f32;
        pos2(along(0, x), along(1, y))
    }

    pub fn frame(&self, rect: Rect) -> Frame {
        Frame::from_min_max(self.point(rect.x, rect.y), self.point(rect.end(Axis::X), rect.end(Axis::Y)))
    }

    pub fn position(&self, point: Pos2) -> [Length; 2] {
        let nanometres = Length::mm(1).0 as f64;
        [0, 1].map(|axis| {
            Length(((f64::from(point[axis]) - self.origin[axis]) / self.scales()[axis] * nanometres).floor()
                as i64)
        })
    }
}

pub(super) fn millimetres(length: Length) -> f64 {
    length.in_unit(Unit::Millimetre)
}
