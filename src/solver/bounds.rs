//! What no complete solution can do without.

use super::problem::Problem;
use super::ranking::{Score, compare_sums};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bound {
    pub cost: f64,
    pub new_area: f64,
    /// Where all the stock is sheets.
    pub sheets: u32,
    /// Steps of length, where all the stock is one roll.
    pub roll_reach: i64,
}

impl Bound {
    pub fn of(problem: &Problem) -> Bound {
        let rate = problem.bins.iter().map(|bin| bin.cost_per_area()).fold(f64::INFINITY, f64::min);
        Bound {
            cost: if problem.has_rolls() { 0.0 } else { rate * problem.piece_area() },
            ..Bound::default()
        }
    }

    pub fn proves_least_material(&self, score: &Score) -> bool {
        score.is_complete()
            && compare_sums(score.cost, self.cost).is_le()
            && compare_sums(score.new_area, self.new_area).is_le()
    }

    pub fn ends_search(&self, problem: &Problem, score: &Score) -> bool {
        !problem.ranks_leftovers && self.proves_least_material(score)
    }
}
