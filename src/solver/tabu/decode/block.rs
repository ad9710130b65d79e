//! The block decoder: the strip is sliced across at every piece's end, and a
//! piece takes the first gap that stays free for its whole length.

use super::filler::Filler;
use super::queue::Feed;
use crate::solver::problem::{Pair, X, Y};

/// Beyond this many gaps, those nearest to the start are forgotten. That bounds memory and time.
const MOST_GAPS: usize = 2048;

/// A free stretch from `low` to `high` across the block from `start` to `end`.
#[derive(Clone, Copy)]
struct Gap {
    start: i64,
    end: i64,
    low: i64,
    high: i64,
}

pub struct Blocks {
    /// By block, and from one side to the other within it.
    gaps: Vec<Gap>,
    changed: Vec<Gap>,
}

impl Blocks {
    pub fn new() -> Blocks {
        // A piece at most doubles the gaps by slicing a block, and adds one to each block that it crosses.
        Blocks { gaps: Vec::with_capacity(3 * MOST_GAPS), changed: Vec::with_capacity(3 * MOST_GAPS) }
    }

    /// The least y from `low` at which `width` stays free below `high`, from gap `index` on to x = `until`.
    fn lowest(&self, index: usize, (low, high): (i64, i64), width: i64, until: i64) -> Option<i64> {
        let gap = self.gaps[index];
        let (low, high) = (low.max(gap.low), high.min(gap.high));
        if high - low < width {
            return None;
        }
        if gap.end >= until {
            return Some(low);
        }
        (index + 1..self.gaps.len())
            .take_while(|&next| self.gaps[next].start <= gap.end)
            .filter(|&next| self.gaps[next].start == gap.end)
            .find_map(|next| self.lowest(next, (low, high), width, until))
    }

    fn find(&self, size: Pair, room: Pair) -> Option<Pair> {
        let candidates = self.gaps.iter().enumerate().take_while(|(_, gap)| gap.start + size[X] <= room[X]);
        candidates.filter(|(_, gap)| gap.high - gap.low >= size[Y]).find_map(|(index, gap)| {
            Some([gap.start, self.lowest(index, (0, room[Y]), size[Y], gap.start + size[X])?])
        })
    }

    /// Takes a piece out of the gaps, and drops those narrower than `narrowest`.
    fn occupy(&mut self, at: Pair, size: Pair, narrowest: i64) {
        let end = at[X] + size[X];
        let top = at[Y] + size[Y];
        let first = self.gaps.partition_point(|gap| gap.start < at[X]);
        let after = self.gaps.partition_point(|gap| gap.start < end);
        self.changed.clear();
        for block in self.gaps[first..after].chunk_by(|one, other| one.start == other.start) {
            for gap in block {
                let gap = Gap { end: gap.end.min(end), ..*gap };
                let beside = [Gap { high: gap.high.min(at[Y]), ..gap }, Gap { low: gap.low.max(top), ..gap }];
                self.changed.extend(beside.into_iter().filter(|gap| gap.high - gap.low >= narrowest));
            }
            if block[0].end > end {
                self.changed.extend(block.iter().map(|gap| Gap { start: end, ..*gap }));
            }
        }
        self.changed.extend_from_slice(&self.gaps[after..]);
        self.gaps.truncate(first);
        self.gaps.extend_from_slice(&self.changed);
        self.gaps.drain(..self.gaps.len().saturating_sub(MOST_GAPS));
    }
}

impl Filler for Blocks {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_>) {
        self.gaps.clear();
        self.gaps.push(Gap { start: 0, end: room[X], low: 0, high: room[Y] });
        let narrowest = feed.least[Y];
        feed.lay_in_order(room, |size, _| {
            self.find(size, room).inspect(|&at| self.occupy(at, size, narrowest))
        });
    }
}
