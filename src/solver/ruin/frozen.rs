//! The part of a large solution that a search leaves as it is.

use crate::solver::problem::{Problem, X, Y};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::{Pattern, Placed, Solution};

/// A roll with more pieces than this is searched a few slices at a time.
const LONG_ROLL: usize = 300;
const OPEN_PIECES: usize = 80;

#[derive(Clone, Debug, Default)]
pub struct Frozen {
    pub patterns: Vec<Pattern>,
    /// The slices of the one roll that come before those being searched.
    pub roll: Option<Pattern>,
}

impl Frozen {
    pub fn complete(&self, problem: &Problem, mut patterns: Vec<Pattern>) -> Solution {
        if let Some(roll) = &self.roll {
            patterns = vec![Pattern::end_to_end(problem, roll.bin, std::iter::once(roll).chain(&patterns))];
        }
        patterns.extend_from_slice(&self.patterns);
        Solution { patterns }
    }
}

pub fn is_long_roll(problem: &Problem) -> bool {
    matches!(problem.bins[..], [roll] if roll.is_roll)
        && problem.first_axis != Some(Y)
        && !problem.rules.restrict_positions()
        && problem.piece_count() > LONG_ROLL as u64
}

/// Parts a long roll where it can be cut across: into some wasteful slices, and the rest.
pub fn split_roll(problem: &Problem, pieces: &[Placed], random: &mut Random) -> Option<(Pattern, Pattern)> {
    if !is_long_roll(problem) {
        return None;
    }
    let mut sorted = pieces.to_vec();
    sorted.sort_unstable();
    let mut slices: Vec<Pattern> = Vec::new();
    let mut start = 0;
    let mut reach = 0;
    for piece in sorted {
        if piece.at[X] >= reach {
            start = piece.at[X];
            slices.push(Pattern { bin: 0, count: 1, pieces: Vec::new() });
        }
        reach = reach.max(piece.end(problem)[X]);
        slices.last_mut()?.pieces.push(Placed { at: [piece.at[X] - start, piece.at[Y]], ..piece });
    }
    let waste = |slice: &Pattern| {
        1.01 - slice.piece_area(problem) / (slice.reach(problem)[X] as f64 * problem.bins[0].size[Y] as f64)
    };
    let mut drawn: Vec<(f64, Pattern)> =
        slices.into_iter().map(|slice| (random.tolerance(1.0) / waste(&slice), slice)).collect();
    drawn.sort_by(|first, second| first.0.total_cmp(&second.0));
    let mut open = 0;
    let mut taken = 0;
    while open < drawn.len() && (open < 2 || taken < OPEN_PIECES) {
        taken += drawn[open].1.pieces.len();
        open += 1;
    }
    let joined =
        |drawn: &[(f64, Pattern)]| Pattern::end_to_end(problem, 0, drawn.iter().map(|(_, slice)| slice));
    (open < drawn.len()).then(|| (joined(&drawn[..open]), joined(&drawn[open..])))
}
