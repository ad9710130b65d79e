//! How good a layout is: the cutting ratio, and the secondary scores that break its ties.

use super::decode::Layout;
use crate::solver::problem::{Problem, X, Y, area};
use crate::solver::sawing::compare_sums;
use crate::solver::solution::{Pattern, Solution};
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Secondary {
    /// The area of parts that keeps a roll from being shorter than the best, or that lies on the emptiest sheet.
    Overhang,
    /// The moment of the parts' area about the start, with the bins laid end to end.
    Moment,
}

/// Less is better throughout.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    unplaced_area: f64,
    cost: f64,
    /// Of new stock and of the rack's offcuts. The last sheet counts by its used length.
    /// With one kind of stock this is the inverse of the cutting ratio, but for a factor.
    consumed: [f64; 2],
    /// The used length of the last bin.
    pub last_reach: i64,
    overhang: f64,
    moment: f64,
}

impl Score {
    /// `best_reach` is the `last_reach` of the best layout so far.
    pub fn of(problem: &Problem, layout: &Layout, best_reach: i64) -> Score {
        let mut score =
            Score { unplaced_area: layout.unplaced_area, overhang: f64::INFINITY, ..Score::default() };
        let mut start = 0.0;
        for (index, filled) in layout.bins.iter().enumerate() {
            let bin = &problem.bins[filled.bin];
            let reach = filled.reach[X];
            let is_last = index + 1 == layout.bins.len();
            let amount = bin.amount(reach);
            let used = if is_last && !bin.is_roll { reach as f64 / bin.size[X] as f64 } else { amount };
            score.cost += amount * bin.cost;
            score.consumed[usize::from(!bin.is_new)] += used * bin.gross_area;
            score.last_reach = reach;
            let goal = best_reach.min(reach) - 1;
            let mut covered = 0.0;
            let mut beyond = 0.0;
            for piece in &layout.pieces[filled.pieces.clone()] {
                let size = piece.size(problem);
                covered += area(size);
                beyond += area([(piece.at[X] + size[X] - goal).clamp(0, size[X]), size[Y]]);
                score.moment += area(size) * (start + piece.at[X] as f64 + 0.5 * size[X] as f64);
            }
            if is_last || bin.is_new {
                score.overhang = score.overhang.min(if is_last && bin.is_roll { beyond } else { covered });
            }
            start += if bin.is_roll { reach } else { bin.size[X] } as f64;
        }
        score
    }

    pub fn compare_main(&self, other: &Score) -> Ordering {
        compare_sums(self.unplaced_area, other.unplaced_area)
            .then(compare_sums(self.cost, other.cost))
            .then(compare_sums(self.consumed[0], other.consumed[0]))
            .then(compare_sums(self.consumed[1], other.consumed[1]))
    }

    pub fn compare(&self, other: &Score, secondary: Option<Secondary>) -> Ordering {
        self.compare_main(other).then_with(|| match secondary {
            Some(Secondary::Overhang) => self.overhang.total_cmp(&other.overhang),
            Some(Secondary::Moment) => compare_sums(self.moment, other.moment),
            None => Ordering::Equal,
        })
    }
}

/// Whether the cutting ratio is 1, on the cheapest stock: only one sheet's end is left.
pub fn has_no_waste(problem: &Problem, solution: &Solution) -> bool {
    let least_rate = problem.bins.iter().map(|bin| bin.cost_per_area()).fold(f64::INFINITY, f64::min);
    let is_solid = |pattern: &Pattern| {
        let bin = &problem.bins[pattern.bin];
        let used = area([pattern.reach(problem)[X], bin.size[Y]]);
        compare_sums(pattern.piece_area(problem), used).is_eq()
            && compare_sums(bin.cost_per_area(), least_rate).is_eq()
    };
    let has_end_left = |pattern: &&Pattern| {
        let bin = &problem.bins[pattern.bin];
        !bin.is_roll && pattern.reach(problem)[X] < bin.size[X]
    };
    let ends_allowed = u32::from(problem.bins.len() == 1);
    solution.patterns.iter().all(is_solid)
        && solution.patterns.iter().filter(has_end_left).map(|pattern| pattern.count).sum::<u32>()
            <= ends_allowed
        && solution.missing(problem).iter().all(|&count| count == 0)
}
