//! What a search produces: where the pieces lie. The cuts are derived from that.

use super::problem::{Pair, Problem, X, Y};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Placed {
    /// The corner nearest to the bin's origin.
    pub at: Pair,
    pub item: u32,
    pub turned: bool,
}

/// One layout of a bin, cut `count` times.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub bin: usize,
    pub count: u32,
    pub pieces: Vec<Placed>,
}

/// Pieces that no pattern holds are unplaced. Equal patterns need not be merged.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Solution {
    pub patterns: Vec<Pattern>,
}

impl Placed {
    pub fn size(&self, problem: &Problem) -> Pair {
        problem.items[self.item as usize].oriented(self.turned)
    }

    /// The corner farthest from the bin's origin.
    pub fn end(&self, problem: &Problem) -> Pair {
        let size = self.size(problem);
        [self.at[X] + size[X], self.at[Y] + size[Y]]
    }
}

impl Pattern {
    /// One roll that holds `slices`, each as often as its count says.
    pub fn end_to_end<'a>(
        problem: &Problem,
        bin: usize,
        slices: impl Iterator<Item = &'a Pattern>,
    ) -> Pattern {
        let mut pieces = Vec::new();
        let mut start = 0;
        for slice in slices.flat_map(|slice| std::iter::repeat_n(slice, slice.count as usize)) {
            pieces.extend(
                slice.pieces.iter().map(|piece| Placed { at: [start + piece.at[X], piece.at[Y]], ..*piece }),
            );
            start += slice.reach(problem)[X];
        }
        Pattern { bin, count: 1, pieces }
    }

    /// How far the pieces reach along each axis.
    pub fn reach(&self, problem: &Problem) -> Pair {
        let ends = self.pieces.iter().map(|piece| piece.end(problem));
        ends.fold([0, 0], |reach, end| [reach[X].max(end[X]), reach[Y].max(end[Y])])
    }

    pub fn piece_area(&self, problem: &Problem) -> f64 {
        self.pieces.iter().map(|piece| problem.items[piece.item as usize].area()).sum()
    }

    /// Of one bin cut to this pattern.
    pub fn cost(&self, problem: &Problem) -> f64 {
        let bin = &problem.bins[self.bin];
        bin.cost * bin.amount(self.reach(problem)[X])
    }
}

impl Solution {
    /// The unplaced copies of each item.
    pub fn missing(&self, problem: &Problem) -> Vec<u32> {
        let mut missing = problem.demand();
        for pattern in &self.patterns {
            for piece in &pattern.pieces {
                let left = &mut missing[piece.item as usize];
                *left = left
                    .checked_sub(pattern.count)
                    .expect("a solution holds no more copies than were ordered");
            }
        }
        missing
    }
}
