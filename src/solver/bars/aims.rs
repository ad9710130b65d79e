//! One try at a better plan: opens some bars, asks more of them than they give, and repacks them.

use super::mix::Exchange;
use super::repack::{Slot, repack};
use super::row::{common_step, emptiest, length, load, merged};
use crate::solver::control::Control;
use crate::solver::cover::{Rest, Row, Worth};
use crate::solver::problem::{Problem, X};
use crate::solver::random::{Draw, Random};

/// Between so many bars are opened. A few keep the plan's repeats, and many have more to give.
const FEWEST_OPEN: f64 = 6.0;
const MOST_OPEN: f64 = 1000.0;
/// At most this many unused bars, and this many unplaced pieces, take part.
const MOST_ADDED: usize = 20;

/// The criteria of the ranking, in its order. Each is pursued at no loss to those before it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Aim {
    PlaceMore,
    LessMaterial,
    LongerLeftover,
    LessFromRack,
    LongerRackLeftover,
}

/// A plan with some of its bars open for repacking.
pub struct Attempt<'a> {
    problem: &'a Problem,
    measures: &'a [Worth; 2],
    random: &'a mut Random,
    closed: Vec<Row>,
    slots: Vec<Slot>,
    rest: Rest,
}

impl<'a> Attempt<'a> {
    pub fn new(problem: &'a Problem, measures: &'a [Worth; 2], rows: &[Row], random: &'a mut Random) -> Self {
        let rest = Rest::after(problem, rows);
        Attempt { problem, measures, random, closed: rows.to_vec(), slots: Vec::new(), rest }
    }

    /// The better plan, if it finds one.
    pub fn pursue(mut self, aim: Aim, control: &mut Control<'_>) -> Option<Vec<Row>> {
        // The bars whose leftovers matter come first among the slots.
        for (is_new, from) in [(true, Aim::LongerLeftover), (false, Aim::LongerRackLeftover)] {
            match emptiest(self.problem, &self.closed, is_new) {
                Some(row) if aim >= from => self.open(row),
                None if aim == from => return None,
                _ => {}
            }
        }
        let kept = self.slots.len();
        let leftover = self.slots.last().map_or(0, |slot| slot.free);
        self.slots.iter_mut().for_each(|slot| slot.free = 0);
        self.open_some();
        if aim <= Aim::LongerLeftover {
            self.add_unused(aim == Aim::PlaceMore);
        }
        let is_set = match aim {
            Aim::PlaceMore => self.add_unplaced(),
            Aim::LongerLeftover | Aim::LongerRackLeftover => self.ask_for_leftover(kept - 1, leftover),
            Aim::LessMaterial | Aim::LessFromRack => {
                let (problem, measures, stock) = (self.problem, self.measures, &self.rest.stock);
                let exchange = Exchange { problem, measures, stock, spares_rack: aim == Aim::LessFromRack };
                exchange.apply(&mut self.slots, kept, self.random)
            }
        };
        (is_set && repack(self.problem, &mut self.slots, self.random, control)).then(|| {
            let row = |slot: Slot| Some(Row { bin: slot.bin?, pieces: slot.pieces, count: 1 });
            self.closed.extend(self.slots.into_iter().filter_map(row));
            merged(self.closed)
        })
    }

    fn open(&mut self, index: usize) {
        let row = &mut self.closed[index];
        row.count -= 1;
        self.slots.push(Slot::new(self.problem, row.bin, row.pieces.clone()));
    }

    /// Half are the bars that waste most, and half are any.
    fn open_some(&mut self) {
        let count = (FEWEST_OPEN * (MOST_OPEN / FEWEST_OPEN).powf(self.random.unit())) as usize;
        let worth = &self.measures[self.random.below(2)];
        let mut bars: Vec<(f64, usize)> = Vec::new();
        for (index, row) in self.closed.iter().enumerate() {
            let waste = worth.holds[row.bin] - worth.of_pieces(&row.pieces);
            let copies = 0..count.min(row.count as usize);
            bars.extend(copies.map(|_| ((waste + 0.1) * (0.2 + self.random.unit()), index)));
        }
        bars.sort_unstable_by(|first, second| second.0.total_cmp(&first.0));
        for place in 0..count.min(bars.len()) {
            if place >= count / 2 {
                let other = place + self.random.below(bars.len() - place);
                bars.swap(place, other);
            }
            self.open(bars[place].1);
        }
    }

    /// Adds empty bars: those of the rack that cost nothing, or else any.
    fn add_unused(&mut self, at_any_price: bool) {
        let is_allowed = |&index: &usize| {
            let bin = &self.problem.bins[index];
            self.rest.stock[index] > 0 && (at_any_price || !bin.is_new && bin.cost == 0.0)
        };
        let mut bins: Vec<usize> = (0..self.problem.bins.len()).filter(is_allowed).collect();
        for _ in 0..MOST_ADDED {
            if bins.is_empty() {
                return;
            }
            let bin = self.random.pick(&bins);
            self.rest.take(&Row { bin, pieces: Vec::new(), count: 1 });
            self.slots.push(Slot::new(self.problem, bin, Vec::new()));
            bins.retain(|&bin| self.rest.stock[bin] > 0);
        }
    }

    /// Adds a slot of unplaced pieces, which must lose some length.
    fn add_unplaced(&mut self) -> bool {
        let demand = &mut self.rest.demand;
        let mut items: Vec<u32> =
            (0..demand.len() as u32).filter(|&item| demand[item as usize] > 0).collect();
        let mut pieces = Vec::new();
        while !items.is_empty() && pieces.len() < MOST_ADDED {
            let item = self.random.pick(&items);
            pieces.push(item);
            demand[item as usize] -= 1;
            items.retain(|&item| demand[item as usize] > 0);
        }
        let Some(gain) = self.draw_gain(load(self.problem, &pieces)) else { return false };
        self.slots.push(Slot { bin: None, pieces, free: -gain });
        true
    }

    /// Asks for more than the `leftover` of the slot `longest`, from it or from another bar of its kind.
    fn ask_for_leftover(&mut self, longest: usize, leftover: i64) -> bool {
        let problem = self.problem;
        let is_new = |slot: &Slot| slot.bin.map(|bin| problem.bins[bin].is_new);
        let mut chosen = longest + self.random.below(self.slots.len() - longest);
        if self.random.chance(0.6) || is_new(&self.slots[chosen]) != is_new(&self.slots[longest]) {
            chosen = longest;
        }
        self.slots[longest].free = leftover;
        self.slots[chosen].free -= leftover;
        let room = self.slots[chosen].bin.map_or(0, |bin| problem.bins[bin].size[X]);
        let shortest = (0..problem.items.len() as u32).map(|item| length(problem, item)).min().unwrap_or(0);
        let Some(gain) = self.draw_gain(room - shortest - leftover) else { return false };
        self.slots[chosen].free -= gain;
        true
    }

    /// A length up to `most` that the slots have free, small as often as large.
    fn draw_gain(&mut self, most: i64) -> Option<i64> {
        let step = common_step(self.problem);
        let usable = self.slots.iter().map(|slot| slot.free - slot.free.rem_euclid(step));
        let most = most.min(usable.fold(0, i64::saturating_add));
        let share = 1e-3_f64.powf(self.random.unit());
        (most > 0).then(|| ((most as f64 * share) as i64).max(1))
    }
}
