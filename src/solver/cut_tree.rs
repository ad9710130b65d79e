//! Finds the guillotine cuts of a layout, and puts its strips in sawing order.

use super::problem::{Pair, Problem, X, Y, pair};
use super::solution::Placed;

/// A bin as strips within strips, each pushed toward the origin, widest first.
/// So the waste gathers at the far end, and equal fence settings are together.
#[derive(Clone, Debug)]
pub struct CutTree {
    size: Pair,
    pub axis: usize,
    /// Whether the direction of stage 1 is prescribed.
    directed: bool,
    pub strips: Vec<Strip>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Strip {
    /// Along the axis that its parent is divided on.
    extent: i64,
    /// How much of the other axis its content needs.
    span: i64,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Content {
    Piece { item: u32, turned: bool },
    Strips(Vec<Strip>),
}

/// What sawing a tree brings about, in order.
#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// The piece from `corner` of `size` is divided at `at`, where the kerf ends.
    Cut {
        axis: usize,
        at: i64,
        corner: Pair,
        size: Pair,
        stage: u32,
    },
    Piece(Placed),
    Leftover {
        corner: Pair,
        size: Pair,
    },
}

impl CutTree {
    /// The tree whose first cuts divide `axis`, unless the layout cannot be
    /// sawn that way within the stage limit.
    pub fn new(problem: &Problem, size: Pair, pieces: &[Placed], axis: usize) -> Option<CutTree> {
        let divide_all = |mut pieces: Vec<Placed>| divide(problem, &mut pieces, axis, 1);
        let mut tree = CutTree {
            size,
            axis,
            directed: problem.first_axis.is_some(),
            strips: divide_all(pieces.to_vec())?,
        };
        if tree.directed && tree.strips.len() == 1 {
            // Sorting may have made room for a first cut, which must then be made.
            let sorted = divide_all(tree.pieces())?;
            if sorted.len() > 1 {
                tree.strips = sorted;
            }
        }
        Some(tree)
    }

    pub fn pieces(&self) -> Vec<Placed> {
        let mut pieces = Vec::new();
        self.saw(&mut |event| {
            if let Event::Piece(piece) = event {
                pieces.push(piece);
            }
        });
        pieces
    }

    /// How far the pieces reach along x.
    pub fn length(&self) -> i64 {
        if self.axis == X { total_extent(&self.strips) } else { widest_span(&self.strips) }
    }

    /// Ends the bin at its last piece, as a roll does.
    pub fn shortened(mut self) -> CutTree {
        self.size[X] = self.length();
        self
    }

    /// Makes all the cuts of a piece, then takes its strips one at a time.
    pub fn saw(&self, emit: &mut impl FnMut(Event)) {
        let uncut = self.strips.len() == 1 && self.strips[0].extent == self.size[self.axis];
        let stage = if uncut && !self.directed { 0 } else { 1 };
        saw_strips(&self.strips, [0, 0], self.size, self.axis, stage, emit);
    }
}

fn total_extent(strips: &[Strip]) -> i64 {
    strips.iter().map(|strip| strip.extent).sum()
}

fn widest_span(strips: &[Strip]) -> i64 {
    strips.iter().map(|strip| strip.span).max().unwrap_or(0)
}

/// Makes every cut that `axis` allows, which never costs a stage later on.
fn divide(problem: &Problem, pieces: &mut [Placed], axis: usize, stage: u32) -> Option<Vec<Strip>> {
    if stage > problem.max_stages {
        return None;
    }
    pieces.sort_unstable_by_key(|piece| piece.at[axis]);
    let (mut strips, mut rest) = (Vec::new(), pieces);
    while let Some(&first) = rest.first() {
        let (mut reach, mut count) = (first.end(problem)[axis], 1);
        while count < rest.len() && rest[count].at[axis] < reach {
            reach = reach.max(rest[count].end(problem)[axis]);
            count += 1;
        }
        let group;
        (group, rest) = rest.split_at_mut(count);
        strips.push(if count == 1 {
            let (size, content) =
                (first.size(problem), Content::Piece { item: first.item, turned: first.turned });
            Strip { extent: size[axis], span: size[1 - axis], content }
        } else if stage > 1 && strips.is_empty() && rest.is_empty() {
            return None;
        } else {
            let inner = divide(problem, group, 1 - axis, stage + 1)?;
            Strip { extent: widest_span(&inner), span: total_extent(&inner), content: Content::Strips(inner) }
        });
    }
    strips.sort_unstable_by(|first, second| second.cmp(first));
    Some(strips)
}

fn saw_strips(
    strips: &[Strip],
    corner: Pair,
    size: Pair,
    axis: usize,
    stage: u32,
    emit: &mut impl FnMut(Event),
) {
    let across = 1 - axis;
    let (mut rest_corner, mut rest) = (corner, size);
    for strip in strips {
        cut_off(strip.extent, &mut rest_corner, &mut rest, axis, stage, emit);
    }
    leave(rest_corner, rest, emit);
    let mut corner = corner;
    for strip in strips {
        let size = pair(axis, strip.extent, size[across]);
        match strip.content {
            Content::Strips(ref inner) => saw_strips(inner, corner, size, across, stage + 1, emit),
            Content::Piece { item, turned } => {
                let (mut rest_corner, mut rest) = (corner, size);
                cut_off(strip.span, &mut rest_corner, &mut rest, across, stage + 1, emit);
                emit(Event::Piece(Placed { at: corner, item, turned }));
                leave(rest_corner, rest, emit);
            }
        }
        corner[axis] += strip.extent;
    }
}

/// Takes `extent` off the near end of a piece, which becomes what remains.
fn cut_off(
    extent: i64,
    corner: &mut Pair,
    size: &mut Pair,
    axis: usize,
    stage: u32,
    emit: &mut impl FnMut(Event),
) {
    if extent < size[axis] {
        emit(Event::Cut { axis, at: corner[axis] + extent, corner: *corner, size: *size, stage });
    }
    corner[axis] += extent;
    size[axis] -= extent;
}

fn leave(corner: Pair, size: Pair, emit: &mut impl FnMut(Event)) {
    if size[X] > 0 && size[Y] > 0 {
        emit(Event::Leftover { corner, size });
    }
}
