//! A sawable layout as strips within strips, without positions. It is how a search reads a layout
//! back, and how its waste is gathered before the cuts are chosen.

use super::problem::{Pair, Problem, X};
use super::solution::Placed;

/// Each strip is pushed toward the origin, and the longest come first.
#[derive(Clone, Debug)]
pub struct Strips {
    pub axis: usize,
    pub strips: Vec<Strip>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Strip {
    /// How much of the other axis its content needs.
    span: i64,
    /// Along the axis that its parent is divided on.
    extent: i64,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Content {
    Piece { item: u32, turned: bool },
    Strips(Vec<Strip>),
}

impl Strips {
    /// Those whose first cuts divide `axis`, unless the layout cannot be sawn that way within the stage limit.
    pub fn new(problem: &Problem, pieces: &[Placed], axis: usize) -> Option<Strips> {
        Some(Strips { axis, strips: divide(problem, &mut pieces.to_vec(), axis, 1)? })
    }

    /// For each first cut that the layout allows.
    pub fn each_way(problem: &Problem, pieces: &[Placed]) -> impl Iterator<Item = Strips> {
        problem.first_axes().iter().filter_map(|&axis| Strips::new(problem, pieces, axis))
    }

    pub fn pieces(&self) -> Vec<Placed> {
        let mut pieces = Vec::new();
        lay(&self.strips, [0, 0], self.axis, &mut pieces);
        pieces
    }

    /// How far the pieces reach along x.
    pub fn length(&self) -> i64 {
        if self.axis == X { total_extent(&self.strips) } else { widest_span(&self.strips) }
    }
}

fn lay(strips: &[Strip], mut at: Pair, axis: usize, pieces: &mut Vec<Placed>) {
    for strip in strips {
        match strip.content {
            Content::Strips(ref inner) => lay(inner, at, 1 - axis, pieces),
            Content::Piece { item, turned } => pieces.push(Placed { at, item, turned }),
        }
        at[axis] += strip.extent;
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
    let mut strips = Vec::new();
    let mut rest = pieces;
    while let Some(&first) = rest.first() {
        let mut reach = first.end(problem)[axis];
        let mut count = 1;
        while count < rest.len() && rest[count].at[axis] < reach {
            reach = reach.max(rest[count].end(problem)[axis]);
            count += 1;
        }
        let group;
        (group, rest) = rest.split_at_mut(count);
        strips.push(if count == 1 {
            let size = first.size(problem);
            let content = Content::Piece { item: first.item, turned: first.turned };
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
