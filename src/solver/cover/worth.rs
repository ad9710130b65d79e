//! Bounds and proofs. Whatever values the pieces are given, the bins of a plan
//! must be able to hold their sum (Farley, 1990).

use crate::solver::bounds::Bound;
use crate::solver::problem::{Bin, Item, Problem, Y, area};
use crate::solver::ranking::Score;
use crate::solver::sawing::compare_sums;

/// The number of sets of bins that a proof may look at.
const MOST_SETS: u32 = 200_000;
/// Keeps a sum that is whole but for rounding from being rounded up.
const SLACK: f64 = 1.0 - 1e-11;

/// A value for each item, and the most of it that each bin can hold.
#[derive(Clone)]
pub struct Worth {
    pub values: Vec<f64>,
    pub holds: Vec<f64>,
}

impl Worth {
    /// For sheets, and for a step of a roll.
    pub fn by_area(problem: &Problem) -> Worth {
        let holds = |bin: &Bin| if bin.is_roll { bin.size[Y] as f64 } else { area(bin.size) };
        Worth {
            values: problem.items.iter().map(Item::area).collect(),
            holds: problem.bins.iter().map(holds).collect(),
        }
    }

    pub fn of_pieces(&self, pieces: &[u32]) -> f64 {
        pieces.iter().map(|&item| self.values[item as usize]).sum()
    }

    fn of_demand(&self, demand: &[u32]) -> f64 {
        self.values.iter().zip(demand).map(|(value, &count)| value * f64::from(count)).sum()
    }

    pub fn bound(&self, problem: &Problem) -> Bound {
        Bound::of_cover(problem, self.of_demand(&problem.demand()), &self.holds)
    }

    /// The least price of `stock` that holds `demand`, if bins could be bought in part.
    pub fn least_price(&self, prices: &[f64], stock: &[u32], demand: &[u32]) -> f64 {
        let mut bins: Vec<usize> = (0..prices.len()).filter(|&bin| self.holds[bin] > 0.0).collect();
        let rate = |bin: usize| prices[bin] / self.holds[bin];
        bins.sort_by(|&first, &second| rate(first).total_cmp(&rate(second)));
        let mut wanted = self.of_demand(demand);
        let take = |bin: usize| {
            let taken = wanted.min(self.holds[bin] * f64::from(stock[bin]));
            wanted -= taken;
            taken * rate(bin)
        };
        bins.into_iter().map(take).sum()
    }
}

/// Whether every set of bins that is less material than `score` is too small by one of the `measures`.
pub fn proves_least(problem: &Problem, measures: &[Worth; 2], score: &Score) -> bool {
    let demand = problem.demand();
    let mut wanted = [0, 1].map(|measure| measures[measure].of_demand(&demand) * SLACK);
    let mut bins = Vec::new();
    for (index, bin) in problem.bins.iter().enumerate() {
        if bin.cost > 0.0 || bin.is_new {
            bins.push(index);
        } else {
            wanted = [0, 1].map(|at| wanted[at] - f64::from(bin.count) * measures[at].holds[index]);
        }
    }
    let mut proof = Proof { problem, measures, score, sets_left: MOST_SETS };
    bins.len() <= 32 && !proof.may_do_better(&bins, wanted, 0.0, 0.0)
}

/// A search of the sets of bins for one that is both large enough and less material.
struct Proof<'a> {
    problem: &'a Problem,
    measures: &'a [Worth; 2],
    score: &'a Score,
    sets_left: u32,
}

impl Proof<'_> {
    /// Also true where it has given up.
    fn may_do_better(&mut self, bins: &[usize], wanted: [f64; 2], cost: f64, new_area: f64) -> bool {
        if self.sets_left == 0 {
            return true;
        }
        self.sets_left -= 1;
        let (problem, measures) = (self.problem, self.measures);
        let bins_of = |bin: usize| {
            let short = (0..2).filter(|&at| wanted[at] > 0.0);
            short.map(|at| wanted[at] / measures[at].holds[bin]).fold(0.0, f64::max)
        };
        let still_due = |at: usize| {
            let rates = bins.iter().map(|&bin| problem.bins[bin].cost / measures[at].holds[bin].max(0.5));
            if wanted[at] > 0.0 { wanted[at] * rates.fold(f64::INFINITY, f64::min) } else { 0.0 }
        };
        let least_cost = cost + still_due(0).max(still_due(1));
        if compare_sums(least_cost, self.score.cost).then(compare_sums(new_area, self.score.new_area)).is_ge()
        {
            return false;
        }
        let Some((&index, others)) = bins.split_first().filter(|_| wanted.iter().any(|&left| left > 0.0))
        else {
            return true;
        };
        let bin = &problem.bins[index];
        let most = bin.count.min(bins_of(index).ceil() as u32);
        let least = if others.is_empty() { most } else { 0 };
        (least..=most).map(f64::from).any(|count| {
            let wanted = [0, 1].map(|at| wanted[at] - count * measures[at].holds[index]);
            self.may_do_better(others, wanted, cost + count * bin.cost, new_area + count * bin.new_area())
        })
    }
}
