//! Branch and bound for small jobs: every way of sharing the pieces among bins
//! is tried or ruled out, so the least material is proved.

mod free;
mod sawn;
#[cfg(test)]
mod tests;

use super::contract::{Description, Method, Module};
use super::control::Control;
use super::greedy;
use super::options::Options;
use super::problem::{Bin, Item, Problem, UNLIMITED, X, Y, area};
use super::random::Random;
use super::ranking::Score;
use super::ruin::Ruin;
use super::solution::{Pattern, Placed, Solution};
use crate::model::message::{Message, msg};
use std::collections::HashMap;

const MOST_SAWN: u64 = 14;
const MOST_FREE: u64 = 9;
const MOST_BINS: usize = 12;

/// A set of pieces, one bit for each.
type Set = u32;

/// The budget ran out.
struct OutOfTime;

pub struct Exact;

impl Module for Exact {
    type State<'p> = (&'p Problem, Random);

    fn describe(&self) -> Description {
        Description {
            id: "exact",
            name: msg!("method-exact"),
            about: msg!("method-exact-about"),
            options: Vec::new(),
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        let most = if problem.guillotine { MOST_SAWN } else { MOST_FREE };
        if problem.piece_count() > most || problem.bins.len() > MOST_BINS {
            return Err(msg!("declined-too-large", pieces = most, stock = MOST_BINS));
        }
        Ok(())
    }

    fn prepare<'p>(&self, problem: &'p Problem, _: &Options, random: Random) -> Self::State<'p> {
        (problem, random)
    }

    fn compute(&self, (problem, random): &mut Self::State<'_>, control: &mut Control<'_>) {
        greedy::open(problem, control);
        let mut search = BranchAndBound::new(problem, control);
        let is_proved = search.branch(search.pieces.all(), Score::default()).is_ok();
        control.conclude_proof(is_proved);
        // The proof is of the material alone. The leftover is left to a search.
        if problem.ranks_leftovers() && !control.is_exhausted() {
            let options = Ruin.describe().default_options();
            Ruin.run(problem, &options, random.clone(), control);
        }
    }

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}

/// The item of each piece. Copies are neighbours.
#[derive(Clone)]
struct Pieces<'p> {
    problem: &'p Problem,
    items: Vec<u32>,
    /// The pieces that are a copy of the one before.
    copies: Set,
}

impl Pieces<'_> {
    fn all(&self) -> Set {
        (1 << self.items.len()) - 1
    }

    fn item(&self, piece: usize) -> &Item {
        &self.problem.items[self.items[piece] as usize]
    }

    fn members(set: Set) -> impl Iterator<Item = usize> {
        (0..Set::BITS as usize).filter(move |piece| set >> piece & 1 == 1)
    }

    fn area(&self, set: Set) -> f64 {
        Pieces::members(set).map(|piece| self.item(piece).area()).sum()
    }

    /// The pieces of `set` but for those that have an earlier copy in it, which can stand for them.
    fn leaders(&self, set: Set) -> Set {
        set & !(self.copies & set << 1)
    }

    /// The subsets that hold the first piece, largest first. Of copies, they take the earliest.
    fn subsets(&self, set: Set) -> impl Iterator<Item = Set> + use<> {
        let (first, followers) = (set & set.wrapping_neg(), set & !self.leaders(set));
        let others = std::iter::successors(Some(set ^ first), move |&subset| {
            (subset > 0).then(|| (subset - 1) & (set ^ first))
        });
        others
            .map(move |subset| subset | first)
            .filter(move |&subset| subset & followers & !(subset << 1) == 0)
    }
}

struct BranchAndBound<'a, 'c> {
    problem: &'a Problem,
    control: &'a mut Control<'c>,
    pieces: Pieces<'a>,
    in_stock: Vec<u32>,
    /// For bins with grain, and for those without.
    shapes: [sawn::Shapes<'a>; 2],
    /// The shortest layout of a set in a bin, or none.
    layouts: HashMap<(Set, usize), Option<Vec<Placed>>>,
    chosen: Vec<Pattern>,
    least_rate: f64,
}

impl<'a, 'c> BranchAndBound<'a, 'c> {
    fn new(problem: &'a Problem, control: &'a mut Control<'c>) -> BranchAndBound<'a, 'c> {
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
    fn branch(&mut self, rest: Set, spent: Score) -> Result<(), OutOfTime> {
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
                let (spent, taken) = (
                    paying(bin.amount(pattern.reach(self.problem)[X])),
                    u32::from(self.in_stock[index] != UNLIMITED),
                );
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
