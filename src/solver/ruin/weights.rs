//! One figure for all that a goal asks of a book of sheets, for the searches that anneal it.

use crate::model::job::Goal;
use crate::solver::layout::{Layout, Rates, Tree};
use crate::solver::problem::{Problem, X, Y};

/// Where offcuts rank before time, keeping the area of a mean piece is worth this many seconds.
const KEPT_SECONDS: f64 = 100.0;

/// In money under the goal of the total cost, and otherwise in seconds.
pub struct Weights {
    /// What a second costs.
    pub second: f64,
    /// A change about as large as a second's, or as a hundredth of a mean piece's worth if that is more.
    pub unit: f64,
    /// For each bin.
    pub rates: Vec<Rates>,
    /// For each bin: its price, and the worth of a square step that is kept of it.
    prices: Vec<(f64, f64)>,
}

impl Weights {
    pub fn new(problem: &Problem) -> Weights {
        let mean_area = problem.piece_area() / problem.piece_count() as f64;
        let rates = problem.bins.iter().map(|bin| Rates::new(problem, bin)).collect();
        if problem.goal != Goal::TotalCost {
            let kept = if problem.goal == Goal::MaterialThenOffcuts { KEPT_SECONDS / mean_area } else { 0.0 };
            return Weights { second: 1.0, unit: 1.0, rates, prices: vec![(0.0, kept); problem.bins.len()] };
        }
        let prices: Vec<(f64, f64)> =
            problem.bins.iter().map(|bin| (bin.cost, bin.leftovers.worth)).collect();
        let worth = prices.iter().map(|&(_, worth)| worth * mean_area).fold(0.0, f64::max);
        let unit = problem.saw.labour.max(worth / 100.0).max(1e-9);
        // Where labour is free, time still decides a tie.
        Weights { second: problem.saw.labour.max(unit / 10.0), unit, rates, prices }
    }

    /// Of `count` sheets of `bin` that are all cut to `tree`.
    pub fn cost(&self, problem: &Problem, bin: usize, count: u32, tree: &Tree) -> f64 {
        if tree.piece_count() == 0 {
            return 0.0;
        }
        let stock = &problem.bins[bin];
        let size = if stock.is_roll { [tree.size()[X], stock.size[Y]] } else { stock.size };
        let (seconds, kept) = tree.work(size, &self.rates[bin]);
        let (price, worth) = self.prices[bin];
        let seconds = seconds + problem.saw.pace.load.as_secs_f64();
        f64::from(count) * (price * stock.amount(size[X]) - worth * kept)
            + problem.books(count) * seconds * self.second
    }
}
