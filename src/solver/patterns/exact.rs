//! Column generation with exact pricing, which gives a lower bound under a limit of two or three stages.
//!
//! Its maps may hold more copies than were ordered. That can only lower the bound, and seldom does in a series.

use super::programme::{Programme, TOLERANCE};
use super::staged::{Staged, Tables};
use super::stock::Stock;
use crate::solver::control::Control;
use crate::solver::cover::{Map, Master, Rest, Worth};
use std::rc::Rc;

/// Each kind of stock has knapsacks of its own.
const MOST_BINS: usize = 16;
/// With three stages and more items than this, the knapsacks take too long to pay.
const MOST_STACKED_ITEMS: usize = 150;
/// No map is worth more than this, so sums fit an `i32`.
const FULL_VALUE: f64 = 1e9;
/// The weights of the values of the best bound against the duals. The next is tried where one finds no map.
const SMOOTHING: [f64; 3] = [0.8, 0.4, 0.0];
const MAPS_A_KNAPSACK: usize = 12;

/// A programme of its own for the whole order. It lasts from one turn of the search to the next.
pub struct ExactPricing {
    /// Whether the knapsacks know every map that is allowed. If not, they only find good ones.
    is_staged: bool,
    knapsacks: Vec<Staged>,
    tables: Tables,
    whole: Rest,
    master: Master,
    /// The best bound so far, in the stock's prices, and the values that gave it.
    least_price: f64,
    steady: Vec<f64>,
    misses: usize,
}

impl ExactPricing {
    /// None where the knapsacks would neither prove anything nor find maps that repeat.
    pub fn new(stock: &Stock, maps: &[Rc<Map>]) -> Option<ExactPricing> {
        let problem = &stock.sliced;
        // Cuts within a matched set are free of the stage limit.
        let is_staged = problem.guillotine && problem.max_stages <= 3 && problem.rules.sets.is_empty();
        let most_items = if problem.max_stages == 2 { usize::MAX } else { MOST_STACKED_ITEMS };
        let is_small = problem.bins.len() <= MOST_BINS && problem.items.len() <= most_items;
        if !(is_small && problem.has_plain_sheets() && (is_staged || problem.repeats_maps())) {
            return None;
        }
        let sheets =
            (0..problem.bins.len()).flat_map(|bin| problem.first_axes().iter().map(move |&axis| (bin, axis)));
        let knapsacks = sheets.map(|(bin, axis)| Staged::new(problem, bin, axis)).collect::<Option<_>>()?;
        let Programme { rest: whole, master, .. } = Programme::new(stock, stock.rest(&[]), None, maps);
        let steady = problem.items.iter().map(|item| item.area() / stock.unit_area).collect();
        Some(ExactPricing {
            is_staged,
            knapsacks,
            tables: Tables::default(),
            whole,
            master,
            least_price: 0.0,
            steady,
            misses: 0,
        })
    }

    /// Raises the bound and pools the maps that it meets. Tells whether it has come to its end.
    pub fn advance(&mut self, stock: &Stock, control: &mut Control<'_>) -> bool {
        while control.proceed() {
            self.master.simplex.solve(|| control.interrupted());
            let known = self.least_price.max(stock.price_of_cost(control.bound().cost));
            if self.misses == SMOOTHING.len()
                || self.master.simplex.cost() <= known * (1.0 + TOLERANCE) + 1e-4
            {
                return true;
            }
            let weight =
                if self.least_price == 0.0 && self.misses == 0 { 1.0 } else { SMOOTHING[self.misses] };
            let blend = |(steady, dual): (&f64, f64)| weight * steady + (1.0 - weight) * dual;
            let values: Vec<f64> = self.steady.iter().zip(self.master.values()).map(blend).collect();
            let columns = self.master.rows.len();
            let Some(worth) = self.price(stock, &values, control) else { break };
            self.misses = if self.master.rows.len() > columns { 0 } else { self.misses + 1 };
            let least_price = worth.least_price(&stock.prices, &self.whole.stock, &self.whole.demand);
            if least_price > self.least_price {
                (self.least_price, self.steady) = (least_price, values);
                if self.is_staged {
                    control.raise_bound(worth.bound(&stock.sliced));
                }
            }
        }
        false
    }

    /// Adds the best maps at these `values`. None if the time ran out.
    fn price(&mut self, stock: &Stock, values: &[f64], control: &mut Control<'_>) -> Option<Worth> {
        let problem = &stock.sliced;
        let ceiling = self.knapsacks.iter().map(|knapsack| knapsack.ceiling(values)).fold(1e-12, f64::max);
        let values: Vec<i32> = values.iter().map(|value| (value / ceiling * FULL_VALUE) as i32).collect();
        let mut holds = vec![0.0_f64; problem.bins.len()];
        for knapsack in &self.knapsacks {
            let bin = knapsack.bin;
            knapsack.solve(&values, &mut self.tables, || control.interrupted())?;
            holds[bin] = holds[bin].max(self.tables.most().into());
            for pieces in knapsack.maps(problem, &self.tables, MAPS_A_KNAPSACK) {
                let map = Map::new(problem, bin, pieces);
                if self.master.admit(map.row.clone(), stock.prices[bin], -TOLERANCE) {
                    control.pool.add(&Rc::new(map.still_wanted(problem, &self.whole)));
                }
            }
        }
        Some(Worth { values: values.into_iter().map(f64::from).collect(), holds })
    }
}
