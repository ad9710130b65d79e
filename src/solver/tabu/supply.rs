//! The stock that is left, and which of it to take.

use super::plan::Plan;
use super::section::Section;
use crate::solver::problem::{Bin, Item, Problem, area, fits};
use std::cmp::Ordering;
use std::rc::Rc;

/// How many of each bin a plan has not taken.
pub struct Supply<'p> {
    problem: &'p Problem,
    left: Vec<u32>,
}

/// Rates that differ only by rounding are equal. Then large new sheets and small offcuts go first.
fn by_rate(first: &Bin, second: &Bin) -> Ordering {
    let by_size = area(first.size).total_cmp(&area(second.size));
    (first.cost_per_area() as f32)
        .total_cmp(&(second.cost_per_area() as f32))
        .then(first.is_new.cmp(&second.is_new))
        .then(if first.is_new { by_size.reverse() } else { by_size })
}

impl<'p> Supply<'p> {
    pub fn beside(problem: &'p Problem, plan: &Plan) -> Supply<'p> {
        let mut supply = Supply { problem, left: problem.bins.iter().map(|bin| bin.count).collect() };
        plan.sections.iter().for_each(|section| supply.take(section.bin));
        supply
    }

    pub fn has(&self, bin: usize) -> bool {
        self.left[bin] > 0
    }

    pub fn take(&mut self, bin: usize) {
        self.left[bin] -= 1;
    }

    /// Takes the stock that is cheapest for its area among those left that hold `item`.
    pub fn open_for(&mut self, item: &Item) -> Option<usize> {
        let bins = &self.problem.bins;
        let holding = (0..bins.len()).filter(|&bin| self.has(bin) && item.fits_on(&bins[bin]));
        let bin = holding.min_by(|&first, &second| by_rate(&bins[first], &bins[second]))?;
        self.take(bin);
        Some(bin)
    }

    /// Gives back a filled sheet for the cheapest one left that holds its pieces as they lie.
    pub fn exchange(&mut self, section: &mut Rc<Section>) {
        let Problem { bins, items, .. } = self.problem;
        let opened = &bins[section.bin];
        let keeps_grain = |turns_all: bool| {
            section
                .list
                .iter()
                .all(|entry| !entry.turned || items[entry.item as usize].may_turn_if(turns_all))
        };
        let is_better = |(index, bin): &(usize, &Bin)| {
            let is_cheaper = !opened.is_roll && !bin.is_roll && bin.cost < opened.cost;
            is_cheaper && self.has(*index) && fits(section.reach, bin.size) && keeps_grain(bin.turns_all)
        };
        let better = bins.iter().enumerate().filter(is_better);
        if let Some((index, bin)) = better.min_by(|first, second| first.1.cost.total_cmp(&second.1.cost)) {
            self.left[section.bin] += 1;
            self.take(index);
            let section = Rc::make_mut(section);
            (section.bin, section.room) = (index, bin.size);
        }
    }
}
