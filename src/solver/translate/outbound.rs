//! From a solution to the maps of a plan.

use super::{Translation, free_offcuts};
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::Length;
use crate::model::plan::{
    Cut, CutMap, LowerBound, Placement, Plan, RunRecord, Shortage, Unplaced, UnplacedReason,
};
use crate::solver::bounds::Bound;
use crate::solver::cut_tree::Event;
use crate::solver::problem::{Pair, X, Y};
use crate::solver::ranking::Shape;
use crate::solver::runner::Outcome;
use crate::solver::solution::{Pattern, Placed};
use std::collections::HashMap;

/// Hands out the parts behind each item, in the order of the list.
struct Dealer<'t> {
    parts_of_item: &'t [Vec<usize>],
    /// How many of each item's parts are used up.
    finished: Vec<usize>,
    left: HashMap<usize, u32>,
}

impl Dealer<'_> {
    /// Parts for `pieces`, and for how many sheets, up to `most`, they last.
    fn deal(&mut self, pieces: &[Placed], most: u32) -> (Vec<usize>, u32) {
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

impl Translation<'_> {
    /// This material's share of the plan.
    pub fn plan(&self, outcome: &Outcome) -> Plan {
        let parts = || self.parts_of_item.iter().flatten().copied();
        let left = parts().map(|part| (part, self.job.parts[part].quantity)).collect();
        let mut dealer =
            Dealer { parts_of_item: &self.parts_of_item, finished: vec![0; self.parts_of_item.len()], left };
        let mut maps = Vec::new();
        for (pattern, shape) in outcome.best.solution.patterns.iter().zip(&outcome.best.shapes) {
            let mut sheets_left = pattern.count;
            while sheets_left > 0 {
                let (parts, count) = dealer.deal(&pattern.pieces, sheets_left);
                maps.push(CutMap { count, ..self.map(pattern, shape, &parts) });
                sheets_left -= count;
            }
        }
        let short = parts().map(|part| Unplaced {
            part,
            quantity: dealer.left[&part],
            reason: UnplacedReason::OutOfStock,
        });
        let unplaced =
            self.misfits.iter().copied().chain(short.filter(|unplaced| unplaced.quantity > 0)).collect();
        let roll_length = if outcome.bound.roll_reach > 0 {
            self.roll_length(0, outcome.bound.roll_reach)
        } else {
            Length::ZERO
        };
        let run = RunRecord {
            lower_bound: LowerBound { sheets: outcome.bound.sheets, roll_length },
            least_material: outcome.bound.proves_least_material(&outcome.best.score),
            proof_ran_out: outcome.bound.proof_ran_out,
            ..RunRecord::default()
        };
        Plan { maps, unplaced, run, ..Plan::default() }
    }

    /// The ranking's first criteria, in a form that adds up over materials: the area unplaced, the cost,
    /// the area of new stock, and the largest leftover as a negative.
    pub fn figures(&self, outcome: &Outcome) -> [f64; 4] {
        let score = &outcome.best.score;
        let cell = self.cell_area();
        let misfits = self
            .misfits
            .iter()
            .map(|misfit| (self.job.parts[misfit.part].size.area() * misfit.quantity).0 as f64);
        let leftover = if self.problem.ranks_leftovers { score.leftover } else { 0.0 };
        [
            score.unplaced_area * cell + misfits.sum::<f64>(),
            score.cost,
            score.new_area * cell,
            -leftover * cell,
        ]
    }

    fn cell_area(&self) -> f64 {
        (self.grid.0 as f64).powi(2)
    }

    /// `outcome` with a bound that holds for the whole order. `unshared` is this material with all the
    /// stock that serves it, including what other materials have taken.
    pub fn bounded_for_order(&self, outcome: Outcome, unshared: &Translation<'_>) -> Outcome {
        let supply = |translation: &Translation<'_>| -> Vec<(usize, u64)> {
            let problem = &translation.problem;
            let counts = problem.bins.iter().map(|bin| problem.piece_count().min(bin.count.into()));
            translation.stock_of_bin.iter().copied().zip(counts).collect()
        };
        if supply(self) == supply(unshared) {
            return outcome;
        }
        let bound = Bound::of(&unshared.problem);
        let bound = Bound {
            new_area: bound.new_area * unshared.cell_area() / self.cell_area(),
            roll_reach: if self.stock_of_bin == unshared.stock_of_bin {
                bound.roll_reach * unshared.grid.0 / self.grid.0
            } else {
                0
            },
            proof_ran_out: outcome.bound.proof_ran_out,
            ..bound
        };
        Outcome { bound, ..outcome }
    }

    /// The stock that `outcome` uses, in the form of what an order lacks.
    pub fn stock_used(&self, outcome: &Outcome) -> Vec<Shortage> {
        let mut shortages: Vec<Shortage> = Vec::new();
        for pattern in &outcome.best.solution.patterns {
            let (stock, part) =
                (self.stock_of_bin[pattern.bin], self.parts_of_item[pattern.pieces[0].item as usize][0]);
            match shortages.iter_mut().find(|shortage| shortage.stock == stock) {
                Some(shortage) => shortage.quantity += pattern.count,
                None => shortages.push(Shortage { stock, part, quantity: pattern.count }),
            }
        }
        shortages
    }

    fn length(&self, steps: i64) -> Length {
        Length(steps * self.grid.0)
    }

    fn roll_length(&self, bin: usize, reach: i64) -> Length {
        self.job.trim_of(&self.job.stock[self.stock_of_bin[bin]]) + self.length(reach) - self.job.cutting.kerf
    }

    fn map(&self, pattern: &Pattern, shape: &Shape, parts: &[usize]) -> CutMap {
        let (job, kerf) = (self.job, self.job.cutting.kerf);
        let stock = &job.stock[self.stock_of_bin[pattern.bin]];
        let trim = job.trim_of(stock);
        let rect = |corner: Pair, size: Pair| {
            let size = Size::new(self.length(size[X]) - kerf, self.length(size[Y]) - kerf);
            Rect::new(trim + self.length(corner[X]), trim + self.length(corner[Y]), size)
        };
        let place = |(piece, &part): (&Placed, &usize)| {
            let Rect { x, y, size } = rect(piece.at, piece.size(&self.problem));
            Placement { part, x, y, rotated: size != job.parts[part].size }
        };
        let mut map = CutMap {
            stock: self.stock_of_bin[pattern.bin],
            length: stock.is_roll().then(|| self.roll_length(pattern.bin, pattern.reach(&self.problem)[X])),
            parts: pattern.pieces.iter().zip(parts).map(place).collect(),
            ..CutMap::default()
        };
        let least = job.least_offcut_of(stock);
        if let Some(tree) = &shape.tree {
            map.cuts = trim_cuts(map.blank(job), map.usable_area(job), stock.size().length, kerf);
            tree.saw(&mut |event| match event {
                Event::Cut { axis, at, corner, size, stage } => {
                    map.cuts.push(cut_through(
                        rect(corner, size),
                        Axis::BOTH[axis],
                        trim + self.length(at) - kerf,
                        stage,
                    ));
                }
                Event::Leftover { corner, size } => {
                    let worth_keeping = |rest: &Rect| {
                        !rest.is_empty() && least.is_some_and(|least| least.fits_either_way_in(rest.size))
                    };
                    map.offcuts.extend(Some(rect(corner, size)).filter(worth_keeping));
                }
                Event::Piece(_) => {}
            });
        } else if let Some(least) = least {
            let taken = map.parts.iter().map(|placed| placed.rect(job)).collect();
            map.offcuts = free_offcuts::find(map.usable_area(job), taken, kerf, least);
        }
        map.offcuts.sort_by_key(|offcut| std::cmp::Reverse(offcut.size.area()));
        map
    }
}

fn cut_through(piece: Rect, axis: Axis, at: Length, stage: u32) -> Cut {
    Cut { axis, at, from: piece.start(axis.other()), to: piece.end(axis.other()), stage }
}

/// Takes the blank off its roll, if it is on one, then trims its sides and its ends.
fn trim_cuts(blank: Rect, usable: Rect, stock_length: Length, kerf: Length) -> Vec<Cut> {
    let mut cuts = Vec::new();
    if blank.size.length < stock_length {
        cuts.push(cut_through(blank, Axis::X, blank.size.length, 0));
    }
    let mut piece = blank;
    for axis in [Axis::Y, Axis::X] {
        let (start, end) = (usable.start(axis), usable.end(axis));
        cuts.extend((start > piece.start(axis)).then(|| cut_through(piece, axis, start - kerf, 0)));
        cuts.extend((end < piece.end(axis)).then(|| cut_through(piece, axis, end, 0)));
        piece = piece.with_span(axis, start, end);
    }
    cuts
}
