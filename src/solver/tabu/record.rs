//! What a plan consumes, which decides whether it is the best so far.

use super::plan::Plan;
use crate::solver::problem::{Problem, X, Y, area};
use crate::solver::sawing::compare_sums;
use crate::solver::solution::{Pattern, Solution};
use std::cmp::Ordering;

/// Less is better throughout.
#[derive(Clone, Copy, Debug, Default)]
pub struct Consumption {
    pub unplaced_area: f64,
    cost: f64,
    /// Of new stock and of the rack's offcuts, each less the longest unused end of a sheet.
    /// With one kind of stock this is the inverse of the cutting ratio, but for a factor.
    areas: [f64; 2],
}

impl Consumption {
    pub fn of(problem: &Problem, plan: &Plan) -> Consumption {
        let mut all = Consumption { unplaced_area: plan.left_out_area(problem), ..Consumption::default() };
        let mut ends = [0.0_f64; 2];
        for section in &plan.sections {
            let bin = &problem.bins[section.bin];
            let amount = bin.amount(section.reach[X]);
            let kind = usize::from(!bin.is_new);
            all.cost += amount * bin.cost;
            all.areas[kind] += amount * bin.gross_area;
            if !bin.is_roll {
                ends[kind] = ends[kind].max(area([bin.size[X] - section.reach[X], bin.size[Y]]));
            }
        }
        Consumption { areas: [0, 1].map(|kind| all.areas[kind] - ends[kind]), ..all }
    }

    pub fn compare_cost(&self, unplaced_area: f64, cost: f64) -> Ordering {
        compare_sums(self.unplaced_area, unplaced_area).then(compare_sums(self.cost, cost))
    }

    pub fn compare(&self, other: &Consumption) -> Ordering {
        self.compare_cost(other.unplaced_area, other.cost)
            .then(compare_sums(self.areas[0], other.areas[0]))
            .then(compare_sums(self.areas[1], other.areas[1]))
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
