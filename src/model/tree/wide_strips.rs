//! Where the cuts of a row can go when those along the edges of its parts would leave a strip too thin.
//!
//! A strip may be cut wider than its parts, so that each of them is then sized by a wide enough cut,
//! and it may stay together with its neighbours.

use std::collections::HashSet;
use std::ops::Range;

use super::joins::{Row, Strip};
use crate::model::length::Length;

const MOST_JOINED: usize = 4;

/// What comes off a row between two cuts.
#[derive(Clone, Debug)]
pub struct Block {
    pub start: Length,
    pub end: Length,
    /// Positions among the row's parts. Waste has none.
    pub parts: Range<usize>,
}

impl Block {
    pub fn of(strips: &[Strip]) -> Block {
        let (first, last) = (&strips[0], &strips[strips.len() - 1]);
        Block { start: first.start, end: last.end, parts: first.parts.start..last.parts.end }
    }
}

/// How far a row is cut: the number of strips that are off, and where the rest begins.
type Progress = (usize, Length);

/// Tries the ways of cutting a row from its near end on, the closest cuts first.
pub struct WideRow<'a> {
    row: &'a Row<'a>,
    /// Those with parts.
    strips: Vec<Strip>,
    /// For each step so far, the ways that are still untried. The next is last.
    untried: Vec<Vec<(Progress, Vec<Block>)>>,
    /// Where the last try leads.
    reached: Progress,
    seen: HashSet<Progress>,
}

impl<'a> WideRow<'a> {
    pub fn new(row: &'a Row<'a>) -> WideRow<'a> {
        let strips = row.strips.iter().filter(|strip| !strip.parts.is_empty()).cloned().collect();
        let reached = (0, row.rect.start(row.axis));
        let mut search = WideRow { row, strips, untried: Vec::new(), reached, seen: HashSet::new() };
        search.accept();
        search
    }

    /// The number of accepted steps that it follows on, and the blocks that it cuts off.
    pub fn next_try(&mut self) -> Option<(usize, Vec<Block>)> {
        loop {
            match self.untried.last_mut()?.pop() {
                None => _ = self.untried.pop(),
                Some((reached, _)) if self.seen.contains(&reached) => {}
                Some((reached, blocks)) => {
                    self.reached = reached;
                    return Some((self.untried.len() - 1, blocks));
                }
            }
        }
    }

    /// Goes on from the last try, and tells whether that finished the row.
    pub fn accept(&mut self) -> bool {
        self.seen.insert(self.reached);
        self.untried.push(self.ways(self.reached));
        self.reached.0 == self.strips.len()
    }

    fn ways(&self, (first, from): Progress) -> Vec<(Progress, Vec<Block>)> {
        let Row { rect, axis, rules, .. } = *self.row;
        let margin = rules.kerf + rules.min_strip;
        let mut ways = Vec::new();
        for next in first + 1..=self.strips.len().min(first + MOST_JOINED) {
            let close = Block::of(&self.strips[first..next]);
            let limit = self.strips.get(next).map_or(rect.end(axis), |strip| strip.start - rules.kerf);
            let starts = distinct([close.start, close.start - margin, from], from, close.start);
            let ends = distinct([close.end, close.end + margin, limit, limit - margin], close.end, limit);
            for (&start, &end) in starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end))) {
                let waste = |start: Length, end: Length, at: usize| Block { start, end, parts: at..at };
                let before = (start > from).then(|| waste(from, start - rules.kerf, close.parts.start));
                let is_last = next == self.strips.len() && end < limit;
                let after = is_last.then(|| waste(end + rules.kerf, limit, close.parts.end));
                let has_thin =
                    before.iter().chain(&after).any(|waste| rules.is_thin(waste.end - waste.start));
                if !has_thin && end - start < rect.extent(axis) {
                    let blocks =
                        before.into_iter().chain([Block { start, end, ..close.clone() }]).chain(after);
                    ways.push(((next, end + rules.kerf), blocks.collect()));
                }
            }
        }
        ways.reverse();
        ways
    }
}

/// Those from `least` to `most`, each once and in their order.
fn distinct<const N: usize>(positions: [Length; N], least: Length, most: Length) -> Vec<Length> {
    let is_first = |&(index, position): &(usize, Length)| !positions[..index].contains(&position);
    let firsts = positions.into_iter().enumerate().filter(is_first).map(|(_, position)| position);
    firsts.filter(|position| (least..=most).contains(position)).collect()
}
