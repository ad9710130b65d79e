//! Seeks maps that would lower a programme's cost, by annealing those that it uses.

use super::annealing::{Annealer, PricingInput};
use super::programme::Programme;
use super::stock::Stock;
use crate::solver::conform::cuttable_part;
use crate::solver::control::Control;
use crate::solver::cover::Map;
use crate::solver::layout::{Rooms, Tree};
use crate::solver::problem::X;
use crate::solver::random::{Draw, Random};
use std::rc::Rc;

/// How fast the values follow the duals, which swing too wildly to be used as they are.
const SMOOTHING: f64 = 0.06;
/// Maps sought between two solves of the programme.
const BATCH: usize = 4;
/// The chance that a map is sought from an empty bin, not from one in use.
const FRESH_CHANCE: f64 = 0.2;
/// Maps that only just fail to help are kept, as a dive may need them.
const NEAR_MISS: f64 = 0.02;
/// A programme has stalled while its cost falls by less than this.
const LEAST_GAIN: f64 = 1e-3;

/// Freely cut layouts with more pieces than this are too slow to anneal.
const MOST_FREE_PIECES: f64 = 40.0;

/// The annealers, and the values that guide them.
pub struct Pricing {
    /// The chance that a layout is cut freely.
    free_chance: f64,
    moves: usize,
    sawn: Annealer<Tree>,
    free: Annealer<Rooms>,
    by_area: Vec<u32>,
    /// The duals in units of area, smoothed over time.
    pub values: Vec<f64>,
}

impl Pricing {
    pub fn new(stock: &Stock, moves: usize) -> Pricing {
        let values: Vec<f64> = stock.sliced.items.iter().map(|item| item.area()).collect();
        let mut by_area: Vec<u32> = (0..values.len() as u32).collect();
        by_area.sort_by(|&first, &second| values[first as usize].total_cmp(&values[second as usize]));
        let problem = &stock.sliced;
        let may_be_free = !problem.guillotine && !problem.rules.restrict_positions();
        let free_chance = 0.5 * f64::from(may_be_free && problem.pieces_per_bin() <= MOST_FREE_PIECES);
        Pricing { free_chance, moves, sawn: Annealer::default(), free: Annealer::default(), by_area, values }
    }

    /// Goes on until the cost has stalled for as many iterations as `patience` allows at that cost.
    /// Tells whether that came before the end of the budget.
    pub fn improve(
        &mut self,
        stock: &Stock,
        programme: &mut Programme,
        patience: impl Fn(f64) -> usize,
        random: &mut Random,
        control: &mut Control<'_>,
    ) -> bool {
        let in_stock: Vec<usize> =
            (0..stock.frames.len()).filter(|&bin| programme.rest.stock[bin] > 0).collect();
        let (mut least, mut stalled) = (programme.cost(), 0);
        while stalled < patience(least) && !in_stock.is_empty() {
            if !control.proceed() {
                return false;
            }
            for (value, &constraint) in self.values.iter_mut().zip(&programme.master.of_item) {
                if constraint.is_some() {
                    *value +=
                        SMOOTHING * (programme.master.dual(constraint).min(1.5) * stock.unit_area - *value);
                }
            }
            let starts: Vec<Rc<Map>> = programme.chosen().into_iter().map(|(map, _)| map.clone()).collect();
            for _ in 0..BATCH {
                let start = match starts.is_empty() || random.chance(FRESH_CHANCE) {
                    true => Map::new(&stock.sliced, random.pick(&in_stock), Vec::new()),
                    false => starts[random.below(starts.len())].still_wanted(&stock.sliced, &programme.rest),
                };
                let map = Rc::new(self.anneal(stock, &programme.rest.demand, &start, random));
                programme.admit(stock, &map, NEAR_MISS);
                control.pool.add(&map);
            }
            programme.solve(stock, control);
            (least, stalled) = if programme.cost() < least - LEAST_GAIN {
                (programme.cost(), 0)
            } else {
                (least, stalled + 1)
            };
        }
        true
    }

    fn anneal(&mut self, stock: &Stock, demand: &[u32], start: &Map, random: &mut Random) -> Map {
        let (problem, bin) = (&stock.sliced, start.row.bin);
        let mut frame = stock.frames[bin];
        if problem.bins[bin].is_roll {
            frame.size[X] = match start.pieces.is_empty() {
                true => ((frame.size[X] as f64 * random.unit()) as i64).max(frame.least[X]),
                false => start.amount as i64 - random.below(2) as i64,
            };
        }
        let input =
            PricingInput { problem, values: &self.values, demand, by_area: &self.by_area, moves: self.moves };
        let pieces = match random.chance(self.free_chance) {
            true => self.free.improve(&input, &problem.bins[bin], frame, &start.pieces, random),
            false => self.sawn.improve(&input, &problem.bins[bin], frame, &start.pieces, random),
        };
        let is_restricted = problem.rules.restrict_positions();
        Map::new(problem, bin, if is_restricted { cuttable_part(problem, bin, &pieces) } else { pieces })
    }
}
