//! Which stock a decoder opens.

use crate::solver::problem::{Item, Pair, Problem, area, fits};
use crate::solver::solution::Placed;

pub struct Supply<'p> {
    problem: &'p Problem,
    left: Vec<u32>,
    /// All bins, the cheapest for its area first.
    by_rate: Vec<usize>,
    /// The sheets, the cheapest first.
    by_cost: Vec<usize>,
}

impl<'p> Supply<'p> {
    pub fn new(problem: &'p Problem) -> Supply<'p> {
        let bins = &problem.bins;
        let mut by_rate: Vec<usize> = (0..bins.len()).collect();
        by_rate.sort_by(|&first, &second| {
            let (first, second) = (&bins[first], &bins[second]);
            // Rates that differ only by rounding are equal. Then large new sheets and small offcuts go first.
            let by_size = area(first.size).total_cmp(&area(second.size));
            (first.cost_per_area() as f32)
                .total_cmp(&(second.cost_per_area() as f32))
                .then(first.is_new.cmp(&second.is_new))
                .then(if first.is_new { by_size.reverse() } else { by_size })
        });
        let mut by_cost: Vec<usize> = (0..bins.len()).filter(|&bin| !bins[bin].is_roll).collect();
        by_cost.sort_by(|&first, &second| bins[first].cost.total_cmp(&bins[second].cost));
        Supply { problem, left: vec![0; bins.len()], by_rate, by_cost }
    }

    pub fn restock(&mut self) {
        self.left.iter_mut().zip(&self.problem.bins).for_each(|(left, bin)| *left = bin.count);
    }

    /// Takes the stock that is cheapest for its area among those left that hold `item`.
    pub fn open_for(&mut self, item: &Item) -> Option<usize> {
        let holds = |&bin: &usize| self.left[bin] > 0 && item.fits_on(&self.problem.bins[bin]);
        let bin = self.by_rate.iter().copied().find(holds)?;
        self.left[bin] -= 1;
        Some(bin)
    }

    /// Gives back a filled sheet for the cheapest one left that holds its `pieces` as they lie.
    pub fn exchange(&mut self, opened: usize, reach: Pair, pieces: &[Placed]) -> usize {
        let Problem { bins, items, .. } = self.problem;
        if bins[opened].is_roll {
            return opened;
        }
        let keeps_grain = |turns_all: bool| {
            pieces.iter().all(|piece| !piece.turned || items[piece.item as usize].may_turn_if(turns_all))
        };
        let mut cheaper = self.by_cost.iter().copied().take_while(|&bin| bins[bin].cost < bins[opened].cost);
        let holds = |&bin: &usize| {
            self.left[bin] > 0 && fits(reach, bins[bin].size) && keeps_grain(bins[bin].turns_all)
        };
        let bin = cheaper.find(holds).unwrap_or(opened);
        self.left[opened] += 1;
        self.left[bin] -= 1;
        bin
    }
}
