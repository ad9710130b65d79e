//! Sizes and rectangles. Length runs along x, with the grain and the roll.

use super::length::{Area, Length};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const BOTH: [Axis; 2] = [Axis::X, Axis::Y];

    pub fn other(self) -> Axis {
        match self {
            Axis::X => Axis::Y,
            Axis::Y => Axis::X,
        }
    }
}

/// A bar is a sheet of the least width there is, so that its area is its length. No user sees this width.
pub const BAR_WIDTH: Length = Length(1);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size {
    pub length: Length,
    pub width: Length,
}

impl Size {
    pub const fn new(length: Length, width: Length) -> Size {
        Size { length, width }
    }

    pub const fn bar(length: Length) -> Size {
        Size::new(length, BAR_WIDTH)
    }

    pub fn is_bar(self) -> bool {
        self.width == BAR_WIDTH
    }

    /// None for a bar.
    pub fn stated_width(self) -> Option<Length> {
        (!self.is_bar()).then_some(self.width)
    }

    pub fn area(self) -> Area {
        self.length * self.width
    }

    pub fn turned(self) -> Size {
        Size::new(self.width, self.length)
    }

    pub fn fits_in(self, room: Size) -> bool {
        self.length <= room.length && self.width <= room.width
    }

    pub fn fits_either_way_in(self, room: Size) -> bool {
        self.fits_in(room) || self.turned().fits_in(room)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rect {
    pub x: Length,
    pub y: Length,
    pub size: Size,
}

impl Rect {
    pub const fn new(x: Length, y: Length, size: Size) -> Rect {
        Rect { x, y, size }
    }

    pub fn start(self, axis: Axis) -> Length {
        match axis {
            Axis::X => self.x,
            Axis::Y => self.y,
        }
    }

    pub fn extent(self, axis: Axis) -> Length {
        match axis {
            Axis::X => self.size.length,
            Axis::Y => self.size.width,
        }
    }

    pub fn end(self, axis: Axis) -> Length {
        self.start(axis) + self.extent(axis)
    }

    /// The same rectangle, reaching from `start` to `end` along `axis`.
    pub fn with_span(mut self, axis: Axis, start: Length, end: Length) -> Rect {
        match axis {
            Axis::X => (self.x, self.size.length) = (start, end - start),
            Axis::Y => (self.y, self.size.width) = (start, end - start),
        }
        self
    }

    /// The least rectangle around both.
    pub fn union(self, other: Rect) -> Rect {
        Axis::BOTH.into_iter().fold(self, |both, axis| {
            both.with_span(axis, self.start(axis).min(other.start(axis)), self.end(axis).max(other.end(axis)))
        })
    }

    /// Whether less than `gap` lies between the two.
    pub fn is_near(self, other: Rect, gap: Length) -> bool {
        Axis::BOTH
            .into_iter()
            .all(|axis| self.start(axis) < other.end(axis) + gap && other.start(axis) < self.end(axis) + gap)
    }

    pub fn overlaps_any(self, others: &[Rect]) -> bool {
        others.iter().any(|other| self.is_near(*other, Length::ZERO))
    }

    /// The part of it that lies in `other`. It is empty if there is none.
    pub fn within(self, other: Rect) -> Rect {
        Axis::BOTH.into_iter().fold(self, |both, axis| {
            both.with_span(axis, self.start(axis).max(other.start(axis)), self.end(axis).min(other.end(axis)))
        })
    }

    /// With `margin` more on every side, or less if it is negative.
    pub fn grown(self, margin: Length) -> Rect {
        Axis::BOTH.into_iter().fold(self, |grown, axis| {
            grown.with_span(axis, self.start(axis) - margin, self.end(axis) + margin)
        })
    }

    /// Between the centres, in nanometres.
    pub fn distance(self, other: Rect) -> f64 {
        let twice_centre = |rect: Rect, axis: Axis| rect.start(axis) + rect.end(axis);
        let [x, y] = Axis::BOTH.map(|axis| (twice_centre(self, axis) - twice_centre(other, axis)).0 as f64);
        x.hypot(y) / 2.0
    }

    pub fn is_empty(self) -> bool {
        self.size.length <= Length::ZERO || self.size.width <= Length::ZERO
    }

    pub fn contains(self, inner: Rect) -> bool {
        Axis::BOTH
            .into_iter()
            .all(|axis| self.start(axis) <= inner.start(axis) && inner.end(axis) <= self.end(axis))
    }
}
