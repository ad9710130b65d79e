//! Between a job's lengths and the searches' steps. All their arithmetic of kerf and trim is here.

use crate::model::geometry::{Rect, Size};
use crate::model::length::{Area, Length};
use crate::model::trim::Trim;

/// A size or a position in steps: `[along x, along y]`.
pub type Pair = [i64; 2];

/// The grid of one material. A size in steps has one kerf added, so that pieces may touch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    step: Length,
    kerf: Length,
}

impl Default for Grid {
    fn default() -> Grid {
        Grid { step: Length(1), kerf: Length::ZERO }
    }
}

pub fn gcd(first: i64, second: i64) -> i64 {
    if second == 0 { first } else { gcd(second, first % second) }
}

impl Grid {
    /// The coarsest that holds all of `sizes`.
    pub fn new(sizes: impl Iterator<Item = Size>, kerf: Length) -> Grid {
        let step = sizes.flat_map(|size| [size.length.0, size.width.0]).fold(kerf.0, gcd).max(1);
        Grid { step: Length(step), kerf }
    }

    pub fn step(self) -> Length {
        self.step
    }

    /// For the cut tree, which works in true sizes.
    pub fn kerf(self) -> Length {
        self.kerf
    }

    pub fn steps(self, size: Size) -> Pair {
        [size.length, size.width].map(|side| (side + self.kerf).0 / self.step.0)
    }

    /// The true size of a side. It is negative for waste that is narrower than the blade.
    pub fn length(self, steps: i64) -> Length {
        Length(steps * self.step.0 - self.kerf.0)
    }

    pub fn size(self, steps: Pair) -> Size {
        Size::new(self.length(steps[0]), self.length(steps[1]))
    }

    /// On stock with this `trim`.
    pub fn rect(self, trim: Trim, corner: Pair, size: Pair) -> Rect {
        let [x, y] = corner.map(|steps| Length(steps * self.step.0));
        Rect::new(trim.x_min + x, trim.y_min + y, self.size(size))
    }

    pub fn corner(self, trim: Trim, rect: Rect) -> Pair {
        [rect.x - trim.x_min, rect.y - trim.y_min].map(|at| at.0 / self.step.0)
    }

    /// A true area in square steps.
    pub fn cells(self, area: Area) -> f64 {
        area.share_of(self.step * self.step)
    }

    /// The steps of a roll that are paid for beside those that pieces cover.
    pub fn lead(self, trim: Trim) -> f64 {
        (trim.x_min - self.kerf).0 as f64 / self.step.0 as f64
    }

    /// From the start of a roll to the far edge of pieces that reach this many steps.
    pub fn roll_length(self, trim: Trim, reach: i64) -> Length {
        trim.x_min + self.length(reach)
    }
}
