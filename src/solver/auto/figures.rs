//! A result as plain figures, for comparing methods on one problem.

use crate::solver::problem::Problem;
use crate::solver::runner::BestFound;

/// What an area counts for, beside the same area of the dearest new stock.
const UNPLACED: f64 = 10.0;
const FROM_RACK: f64 = 0.1;
/// Well under 1, so that no leftover makes up for a sheet more.
const LEFTOVER: f64 = 0.25;

impl BestFound {
    /// The material spent on a unit of the pieces' area, with the ranking's other criteria weighed in.
    pub fn overall_score(&self, problem: &Problem) -> f64 {
        let score = &self.best.score;
        let new_bins = problem.bins.iter().filter(|bin| bin.is_new);
        let dearest = new_bins.map(|bin| bin.cost / bin.gross_area).fold(0.0, f64::max);
        let bought = if dearest > 0.0 { score.cost / dearest } else { score.new_area };
        let kept = if problem.ranks_leftovers() && !problem.has_rolls() { score.leftover } else { 0.0 };
        (bought + FROM_RACK * score.rack_area + UNPLACED * score.unplaced_area - LEFTOVER * kept)
            / problem.piece_area()
    }

    /// The cost as it is ranked, and what no complete solution can cost less than.
    pub fn cost_and_bound(&self) -> [f64; 2] {
        [self.best.score.cost, self.bound.cost]
    }
}
