//! Which neighbouring strips stay together until the waste beside them is cut off in one piece.

use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::{Length, Unit};
use crate::model::saw::Pace;
use std::ops::Range;

/// Among more strips than this, none are joined: the choice takes the cube of their number.
const MOST_STRIPS: usize = 40;
/// Square millimetres or seconds that decide a tie, for fewer offcuts and fewer joins.
const TRIFLE: f64 = 1e-3;

/// What a tree must obey, and what it is judged by.
#[derive(Clone, Copy, Debug)]
pub struct Rules<'a> {
    pub kerf: Length,
    pub min_strip: Length,
    /// No offcut is kept on one. Keeping the parts off them is the caller's work.
    pub defects: &'a [Rect],
    /// The members of each matched set.
    pub sets: &'a [Vec<Rect>],
    pub max_stages: u32,
    /// The axis that the cuts of stage 1 divide, if it is prescribed.
    pub first_axis: Option<Axis>,
    pub least_offcut: Option<Size>,
    pub pace: Pace,
}

impl Rules<'_> {
    /// Whether waste of this width is too narrow to cut off. What the blade takes whole is not.
    pub fn is_thin(&self, waste: Length) -> bool {
        waste > Length::ZERO && waste < self.min_strip
    }
}

/// What strips are joined for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joining {
    Never,
    ForTime,
    ForOffcuts,
    /// As for offcuts, but the corner beside the sheet's last strips is as large as it can be.
    ForCorner,
}

/// A stretch of a rectangle between two cuts, with parts or without.
#[derive(Clone, Debug)]
pub struct Strip {
    pub start: Length,
    pub end: Length,
    /// Where the waste beyond its parts begins, on the other axis.
    pub waste_from: Length,
    /// Positions among the rectangle's parts.
    pub parts: Range<usize>,
}

/// The strips of one rectangle.
pub struct Row<'a> {
    pub rect: Rect,
    pub axis: Axis,
    pub stage: u32,
    pub strips: &'a [Strip],
    pub rules: &'a Rules<'a>,
}

impl Row<'_> {
    /// The runs of strips that are cut off as one, from the origin on.
    pub fn blocks(&self, joining: Joining) -> Vec<Range<usize>> {
        let count = self.strips.len();
        if joining == Joining::Never || count > MOST_STRIPS || self.stage >= self.rules.max_stages {
            return (0..count).map(|strip| strip..strip + 1).collect();
        }
        let corner = if joining == Joining::ForCorner { self.largest_corner() } else { count };
        // For each number of strips: the most that they can be worth, and where their last block then starts.
        let mut best: Vec<(f64, usize)> = vec![(0.0, 0)];
        for end in 1..=corner {
            let starts = (0..end).filter(|&start| start + 1 == end || self.may_join(start..end));
            let ways = starts.map(|start| (best[start].0 + self.worth(start..end, joining), start));
            best.push(
                ways.max_by(|first, second| first.0.total_cmp(&second.0)).expect("a strip may be alone"),
            );
        }
        let mut blocks = Vec::from_iter((corner < count).then_some(corner..count));
        let mut end = corner;
        while end > 0 {
            blocks.push(best[end].1..end);
            end = best[end].1;
        }
        blocks.reverse();
        blocks
    }

    fn far_edge(&self) -> Length {
        self.rect.end(self.axis.other())
    }

    fn waste_from(&self, block: Range<usize>) -> Length {
        self.strips[block].iter().map(|strip| strip.waste_from).max().unwrap_or_default()
    }

    /// The waste beside a block, up to `edge`.
    fn waste(&self, block: Range<usize>, edge: Length) -> Rect {
        let along =
            self.rect.with_span(self.axis, self.strips[block.start].start, self.strips[block.end - 1].end);
        along.with_span(self.axis.other(), self.waste_from(block), edge)
    }

    /// Joining all would be the other first cut, which is a tree of its own.
    fn may_join(&self, block: Range<usize>) -> bool {
        let filled = self.strips[block.clone()].iter().filter(|strip| !strip.parts.is_empty()).count();
        block.len() < self.strips.len()
            && (filled == 1 || filled > 1 && self.stage + 2 <= self.rules.max_stages)
            && self.waste_from(block) - self.rules.kerf < self.far_edge()
    }

    /// The first strip of the block that leaves the largest corner.
    fn largest_corner(&self) -> usize {
        let count = self.strips.len();
        let starts = (0..count).filter(|&start| start + 1 == count || self.may_join(start..count));
        starts.max_by_key(|&start| self.waste(start..count, self.far_edge()).size.area()).unwrap_or(count)
    }

    fn worth(&self, block: Range<usize>, joining: Joining) -> f64 {
        let of_strip = |strip: usize, edge: Length| match joining {
            Joining::ForTime => -self.sizing_seconds(&self.strips[strip], edge),
            _ => self.kept(self.waste(strip..strip + 1, edge)),
        };
        if block.len() == 1 {
            return of_strip(block.start, self.far_edge());
        }
        let Pace { cut, setting, handling, .. } = self.rules.pace;
        let of_block = match joining {
            Joining::ForTime => -(cut + (setting + handling) * 2).as_secs_f64(),
            _ => self.kept(self.waste(block.clone(), self.far_edge())),
        };
        let edge = self.waste_from(block.clone()) - self.rules.kerf;
        of_block + block.map(|strip| of_strip(strip, edge)).sum::<f64>() - TRIFLE / 2.0
    }

    fn kept(&self, waste: Rect) -> f64 {
        let is_kept = !waste.is_empty()
            && self.rules.least_offcut.is_some_and(|least| least.fits_either_way_in(waste.size));
        let Size { length, width } = waste.size;
        if is_kept {
            length.in_unit(Unit::Millimetre) * width.in_unit(Unit::Millimetre) - TRIFLE
        } else {
            0.0
        }
    }

    /// About what it takes to cut off the waste between a strip's parts and `edge`.
    fn sizing_seconds(&self, strip: &Strip, edge: Length) -> f64 {
        let pace = &self.rules.pace;
        if strip.parts.is_empty() || strip.waste_from - self.rules.kerf >= edge {
            return 0.0;
        }
        // A strip of several parts is in hand anyway. The travel is that of the cut which frees the strip.
        let handling = if strip.parts.len() == 1 { pace.handling.as_secs_f64() } else { 0.0 };
        handling + pace.cut_seconds(edge - strip.waste_from)
    }
}
