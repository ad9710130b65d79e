//! Shares the pieces among bins, and cuts off what cannot beat the best solution.

use super::pieces::{OutOfTime, Pieces, Set};
use super::{free, sawn};
use crate::solver::control::Control;
use crate::solver::problem::{Bin, Problem, UNLIMITED, X, Y, area};
use crate::solver::ranking::Score;
use crate::solver::solution::{Pattern, Placed, Solution};
use std::collections::HashMap;

pub(super) struct BranchAndBound<'a, 'c> {
    problem: &'a Problem,
    control: &'a mut Control<'c>,
    pub(super) pieces: Pieces<'a>,
    in_stock: Vec<u32>,
    /// For bins with grain, and for those without.
    shapes: [sawn::Shapes<'a>; 2],
    /// The shortest layout of a set in a bin, or none.
    layouts: HashMap<(Set, usize), Option<Vec<Placed>>>,
    chosen: Vec<Pattern>,
    least_rate: f64,
}

impl<'a, 'c> BranchAndBound<'a, 'c> {
    pub(super) fn new(problem: &'a Problem, control: &'a mut Control<'c>) -> BranchAndBound<'a, 'c> {
        let mut items: Vec<u32> = (0..)
            .zip(&problem.items)
            .flat_map(|(index, item)| std::iter::repeat_n(index, item.count as usize))
            .collect();
        items.sort_by(|&first, &second| {
            problem.items[second as usize].area().total_cmp(&problem.items[first as usize].area())
        });
        let copies = (1..items.len()).map(|piece| Set::from(items[piece] == items[piece - 1]) << piece).sum();
        let pieces = Pieces { problem, items, copies };
        // A roll that holds everything is never begun twice.
        let count = |bin: &Bin| if problem.never_runs_out(bin) { 1 } else { bin.count };
        let rate = |bin: &Bin| if bin.is_roll && bin.lead < 0.0 { 0.0 } else { bin.cost_per_area() };
        BranchAndBound {
            problem,
            control,
            in_stock: problem.bins.iter().map(count).collect(),
            shapes: [false, true].map(|turns_all| sawn::Shapes::new(pieces.clone(), turns_all)),
            pieces,
            layouts: HashMap::new(),
            chosen: Vec::new(),
            least_rate: problem.bins.iter().map(rate).fold(f64::INFINITY, f64::min),
        }
    }

    /// Whether `spent`, with the least that `rest` can add, would beat the best solution.
    fn is_promising(&self, spent: Score, rest: Set) -> bool {
        // Leaving any of the rest out is worse than any cost.
        let hope = Score { cost: spent.cost + self.least_rate * self.pieces.area(rest), ..spent };
        self.control.best().is_none_or(|best| {
            let meets_bound = self.control.bound().proves_least_material(&best.score);
            !meets_bound && hope.compare_material(&best.score).is_lt()
        })
    }

    /// Decides the bin of the first piece of `rest`, and which others share it.
    pub(super) fn branch(&mut self, rest: Set, spent: Score) -> Result<(), OutOfTime> {
        if !self.is_promising(spent, rest) {
            return Ok(());
        } else if rest == 0 {
            self.control.offer(Solution { patterns: self.chosen.clone() });
            return Ok(());
        } else if !self.control.proceed() {
            return Err(OutOfTime);
        }
        for set in self.pieces.subsets(rest) {
            let set_area = self.pieces.area(set);
            for (index, bin) in self.problem.bins.iter().enumerate() {
                let paying = |amount: f64| Score {
                    cost: spent.cost + amount * bin.cost,
                    new_area: spent.new_area + if bin.is_new { amount * bin.gross_area } else { 0.0 },
                    ..spent
                };
                let least = paying(bin.amount((set_area / bin.size[Y] as f64) as i64));
                if self.in_stock[index] == 0
                    || set_area > area(bin.size) * (1.0 + 1e-12)
                    || !self.is_promising(least, rest ^ set)
                {
                    continue;
                }
                let Some(pieces) = self.layout(set, index)? else { continue };
                let pattern = Pattern { bin: index, count: 1, pieces };
                let spent = paying(bin.amount(pattern.reach(self.problem)[X]));
                let taken = u32::from(self.in_stock[index] != UNLIMITED);
                self.in_stock[index] -= taken;
                self.chosen.push(pattern);
                self.branch(rest ^ set, spent)?;
                self.chosen.pop();
                self.in_stock[index] += taken;
            }
        }
        let first = rest & rest.wrapping_neg();
        self.branch(
            rest ^ first,
            Score { unplaced_area: spent.unplaced_area + self.pieces.area(first), ..spent },
        )
    }

    fn layout(&mut self, set: Set, index: usize) -> Result<Option<Vec<Placed>>, OutOfTime> {
        if let Some(known) = self.layouts.get(&(set, index)) {
            return Ok(known.clone());
        }
        let bin = &self.problem.bins[index];
        let layout = if self.problem.guillotine {
            self.shapes[usize::from(bin.turns_all)].shortest(set, bin.size, self.control)?
        } else {
            free::shortest(&self.pieces, set, bin, self.control)?
        };
        self.layouts.insert((set, index), layout.clone());
        Ok(layout)
    }
}
