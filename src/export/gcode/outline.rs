//! The line that the cutter's centre follows round one part.

use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::Length;

/// The plan's x and y.
pub type Point = [Length; 2];

pub fn distance(from: Point, to: Point) -> f64 {
    ((to[0] - from[0]).0 as f64).hypot((to[1] - from[1]).0 as f64)
}

pub fn grown(rect: Rect, by: Length) -> Rect {
    Rect::new(rect.x - by, rect.y - by, Size::new(rect.size.length + by * 2, rect.size.width + by * 2))
}

/// From the one nearest the origin, clockwise as on paper.
pub fn corners(rect: Rect) -> [Point; 4] {
    let (right, far) = (rect.end(Axis::X), rect.end(Axis::Y));
    [[rect.x, rect.y], [right, rect.y], [right, far], [rect.x, far]]
}

/// One of a rectangle's four sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Side {
    pub along: Axis,
    /// It is the one further from the origin.
    pub is_far: bool,
}

impl Side {
    /// Each runs from the corner at its own position to the next.
    pub const ALL: [Side; 4] = [
        Side { along: Axis::X, is_far: false },
        Side { along: Axis::Y, is_far: true },
        Side { along: Axis::X, is_far: true },
        Side { along: Axis::Y, is_far: false },
    ];

    /// Where it lies on the other axis.
    pub fn edge_of(self, rect: Rect) -> Length {
        if self.is_far { rect.end(self.along.other()) } else { rect.start(self.along.other()) }
    }

    pub fn point(self, rect: Rect, at: Length) -> Point {
        if self.along == Axis::X { [at, self.edge_of(rect)] } else { [self.edge_of(rect), at] }
    }
}

/// A stretch of a side on which the cutter stays above the bottom of the sheet.
#[derive(Clone, Copy, Debug)]
pub struct Lift {
    pub side: Side,
    pub from: Length,
    pub to: Length,
    /// Of the material that is left.
    pub height: Length,
}

/// The cutter's line round one part.
#[derive(Clone, Debug)]
pub struct Outline {
    /// Position in the job's parts list.
    pub part: usize,
    /// One radius outside the part.
    pub path: Rect,
    /// The position among the [`corners`] at which it begins and ends.
    pub first_corner: usize,
    pub lifts: Vec<Lift>,
}

impl Outline {
    pub fn start(&self) -> Point {
        corners(self.path)[self.first_corner]
    }

    /// The lifts that would keep a cutter of `radius` out of `area`.
    pub fn lifts_over(&self, area: Rect, radius: Length, height: Length) -> impl Iterator<Item = Lift> {
        let (path, barred) = (self.path, grown(area, radius));
        Side::ALL.into_iter().filter_map(move |side| {
            let (along, across, edge) = (side.along, side.along.other(), side.edge_of(path));
            let (from, to) =
                (barred.start(along).max(path.start(along)), barred.end(along).min(path.end(along)));
            let meets = barred.start(across) < edge && edge < barred.end(across) && from < to;
            meets.then_some(Lift { side, from, to, height })
        })
    }
}
