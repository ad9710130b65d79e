//! From a solution to the maps of a plan.

use super::MaterialProblem;
use crate::model::length::Length;
use crate::model::plan::{
    CutMap, LowerBound, Placement, Plan, RunRecord, Shortage, Unplaced, UnplacedReason,
};
use crate::model::tree::trim_cuts;
use crate::solver::bounds::Bound;
use crate::solver::problem::X;
use crate::solver::runner::BestFound;
use crate::solver::sawing::Sawn;
use crate::solver::solution::{Pattern, Placed};
use std::collections::HashMap;

/// Hands out the parts behind each item, in the order of the list.
struct PartQueues<'t> {
    parts_of_item: &'t [Vec<usize>],
    /// How many of each item's parts are used up.
    finished: Vec<usize>,
    left: HashMap<usize, u32>,
}

impl PartQueues<'_> {
    /// Parts for `pieces`, and for how many sheets, up to `most`, they last.
    fn take(&mut self, pieces: &[Placed], most: u32) -> (Vec<usize>, u32) {
        let mut taken: HashMap<usize, u32> = HashMap::new();
        let mut take = |piece: &Placed| {
            let item = piece.item as usize;
            let part = self.parts_of_item[item][self.finished[item]];
            let copies = taken.entry(part).or_default();
            *copies += 1;
            self.finished[item] += usize::from(*copies == self.left[&part]);
            part
        };
        let parts: Vec<usize> = pieces.iter().map(&mut take).collect();
        let sheets = taken.iter().map(|(part, copies)| self.left[part] / copies).fold(most, u32::min);
        for (part, copies) in taken {
            self.left.entry(part).and_modify(|left| *left -= copies * sheets);
        }
        for item in pieces.iter().map(|piece| piece.item as usize) {
            let next = self.parts_of_item[item].get(self.finished[item]);
            self.finished[item] += usize::from(next.is_some_and(|part| self.left[part] == 0));
        }
        (parts, sheets)
    }
}

impl MaterialProblem<'_> {
    /// This material's share of the plan.
    pub fn plan(&self, found: &BestFound) -> Plan {
        let parts = || self.parts_of_item.iter().flatten().copied();
        let left = parts()
            .map(|part| {
                (
                    part,
                    self.matches
                        .get(&part)
                        .map_or(self.job.parts[part].quantity, |own| own.set_count(self.job)),
                )
            })
            .collect();
        let mut queues = PartQueues {
            parts_of_item: &self.parts_of_item,
            finished: vec![0; self.parts_of_item.len()],
            left,
        };
        let mut maps = Vec::new();
        for (index, pattern) in found.best.solution.patterns.iter().enumerate() {
            let sawn = found.best.sawn(&self.problem, index);
            let mut sheets_left = pattern.count;
            while sheets_left > 0 {
                let (parts, count) = queues.take(&sawn.pieces, sheets_left);
                maps.push(CutMap { count, ..self.map(pattern, sawn, &parts) });
                sheets_left -= count;
            }
        }
        let short = parts().flat_map(|part| {
            let left = queues.left[&part];
            let members = match self.matches.get(&part) {
                Some(own) => {
                    own.shares(0).into_keys().map(|member| (member, own.pieces_of(member))).collect()
                }
                None => vec![(part, 1)],
            };
            let reason = UnplacedReason::OutOfStock;
            members.into_iter().map(move |(part, each)| Unplaced { part, quantity: left * each, reason })
        });
        let unplaced =
            self.unfit_parts.iter().copied().chain(short.filter(|unplaced| unplaced.quantity > 0)).collect();
        let roll_length = if found.bound.roll_reach > 0 {
            self.roll_length(0, found.bound.roll_reach)
        } else {
            Length::ZERO
        };
        let run = RunRecord {
            lower_bound: LowerBound { sheets: found.bound.sheets, roll_length },
            least_material: found.bound.proves_least_material(&found.best.score),
            proof_ran_out: found.bound.proof_ran_out,
            ..RunRecord::default()
        };
        // The bounds take a set for a whole rectangle, which an uneven one is not.
        let run =
            if self.matches.values().all(|own| own.is_even(self.job)) { run } else { RunRecord::default() };
        Plan { maps, unplaced, run, ..Plan::default() }
    }

    /// The ranking's first criteria, in a form that adds up over materials: the area unplaced, the cost,
    /// the area of new stock, and the largest leftover as a negative.
    pub fn figures(&self, found: &BestFound) -> [f64; 4] {
        let score = &found.best.score;
        let cell = self.cell_area();
        let unfit_parts = self
            .unfit_parts
            .iter()
            .map(|unfit| (self.job.parts[unfit.part].size.area() * unfit.quantity).0 as f64);
        [
            score.unplaced_area * cell + unfit_parts.sum::<f64>(),
            score.cost,
            score.new_area * cell,
            -score.leftover * cell,
        ]
    }

    fn cell_area(&self) -> f64 {
        (self.problem.saw.grid.step().0 as f64).powi(2)
    }

    /// `found` with a bound that holds for the whole order. `unshared` is this material with all the
    /// stock that serves it, including what other materials have taken.
    pub fn bounded_for_order(&self, found: BestFound, unshared: &MaterialProblem<'_>) -> BestFound {
        let supply = |material: &MaterialProblem<'_>| -> Vec<(usize, u64)> {
            let problem = &material.problem;
            let counts = problem.bins.iter().map(|bin| problem.piece_count().min(bin.count.into()));
            material.stock_of_bin.iter().copied().zip(counts).collect()
        };
        if supply(self) == supply(unshared) {
            return found;
        }
        let bound = Bound::of(&unshared.problem);
        let bound = Bound {
            new_area: bound.new_area * unshared.cell_area() / self.cell_area(),
            roll_reach: if self.stock_of_bin == unshared.stock_of_bin {
                bound.roll_reach * unshared.problem.saw.grid.step().0 / self.problem.saw.grid.step().0
            } else {
                0
            },
            proof_ran_out: found.bound.proof_ran_out,
            ..bound
        };
        BestFound { bound, ..found }
    }

    /// The stock that `found` uses, in the form of what an order lacks.
    pub fn stock_used(&self, found: &BestFound) -> Vec<Shortage> {
        let mut shortages: Vec<Shortage> = Vec::new();
        for pattern in &found.best.solution.patterns {
            let stock = self.stock_of_bin[pattern.bin];
            let part = self.parts_of_item[pattern.pieces[0].item as usize][0];
            match shortages.iter_mut().find(|shortage| shortage.stock == stock) {
                Some(shortage) => shortage.quantity += pattern.count,
                None => shortages.push(Shortage { stock, part, quantity: pattern.count }),
            }
        }
        shortages
    }

    fn roll_length(&self, bin: usize, reach: i64) -> Length {
        self.problem.saw.grid.roll_length(self.problem.bins[bin].leftovers.trim, reach)
    }

    /// `parts` has the part for each piece.
    fn map(&self, pattern: &Pattern, sawn: &Sawn, parts: &[usize]) -> CutMap {
        let bin = &self.problem.bins[pattern.bin];
        let place = |(piece, &part): (&Placed, &usize)| {
            let rect = self.problem.saw.grid.rect(bin.leftovers.trim, piece.at, piece.size(&self.problem));
            let single =
                Placement { part, x: rect.x, y: rect.y, rotated: rect.size != self.job.parts[part].size };
            let set = self.matches.get(&part).map(|own| own.laid_at(self.job, rect.x, rect.y));
            set.is_none().then_some(single).into_iter().chain(set.into_iter().flatten())
        };
        let mut map = CutMap {
            stock: self.stock_of_bin[pattern.bin],
            length: bin.is_roll.then(|| self.roll_length(pattern.bin, pattern.reach(&self.problem)[X])),
            parts: sawn.pieces.iter().zip(parts).flat_map(place).collect(),
            offcuts: sawn.tree.offcuts(),
            ..CutMap::default()
        };
        if self.problem.guillotine {
            map.cuts = trim_cuts(self.job, &map);
            map.cuts.extend(sawn.tree.strokes().iter().map(|stroke| stroke.cut));
        }
        map
    }
}
