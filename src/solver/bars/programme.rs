//! The linear programme that mixes rows, with new rows from the knapsack.

use super::knapsack::Knapsack;
use crate::solver::control::Control;
use crate::solver::cover::{MOST_CONSTRAINTS, Master, Rest, Row, Worth};
use crate::solver::problem::{Problem, UNLIMITED, X};
use std::collections::HashSet;

/// With rounded lengths the knapsack is at its slowest and proves nothing, so it pays only for small orders.
const MOST_ROUNDED: usize = 100;
/// Known rows that a programme starts with, for each constraint.
const KEPT_PER_CONSTRAINT: usize = 6;
/// The weights of the prices of the best bound against the duals, which swing too wildly to be used alone.
/// The next is tried where one finds no row.
const SMOOTHING: [f64; 3] = [0.9, 0.5, 0.0];
const TOLERANCE: f64 = 2e-6;

/// The best mix of rows in any amounts, whole or not.
pub struct Relaxation {
    pub amounts: Vec<(Row, f64)>,
    /// No plan costs less, in [`Programme::prices`], unless lengths were rounded.
    pub least_price: f64,
    /// The values that gave the best bound, where they hold for the true lengths.
    pub worth: Option<Worth>,
}

/// Solves the relaxation of any rest of one problem, and keeps the rows that it has used.
pub struct Programme<'p> {
    problem: &'p Problem,
    /// Of each bin. The dearest costs 1.
    pub prices: Vec<f64>,
    knapsack: Knapsack,
    /// The most recent last.
    known: Vec<Row>,
}

impl<'p> Programme<'p> {
    /// None for a problem with too many lengths.
    pub fn new(problem: &'p Problem) -> Option<Programme<'p>> {
        let counted = problem.bins.iter().filter(|bin| bin.count != UNLIMITED).count();
        let knapsack = Knapsack::new(problem);
        let most = if knapsack.is_exact { MOST_CONSTRAINTS } else { MOST_ROUNDED };
        (problem.items.len() + counted <= most).then(|| {
            let prices = problem.prices();
            let dearest = prices.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
            let prices = prices.iter().map(|price| price / dearest).collect();
            Programme { problem, prices, knapsack, known: Vec::new() }
        })
    }

    pub fn learn(&mut self, rows: &[Row]) {
        self.known.extend(rows.iter().map(|row| Row { count: 1, ..row.clone() }));
    }

    /// Ends early when the budget does, or once the bound has passed `cutoff`.
    pub fn solve(&mut self, rest: &Rest, cutoff: f64, control: &mut Control<'_>) -> Relaxation {
        let mut master = self.master(rest);
        let mut steady = self.prices_by_length(rest);
        let mut relaxation = Relaxation { amounts: Vec::new(), least_price: 0.0, worth: None };
        let mut misses = 0;
        master.simplex.solve(|| control.interrupted());
        let mut is_first = true;
        while misses < SMOOTHING.len() && control.proceed() {
            let weight = if is_first { 1.0 } else { SMOOTHING[misses] };
            let blend = |(steady, &item): (&f64, _)| weight * steady + (1.0 - weight) * master.dual(item);
            let prices: Vec<f64> = steady.iter().zip(&master.of_item).map(blend).collect();
            self.knapsack.solve(&prices, &rest.demand);
            let worth = self.knapsack.worth();
            let least_price = worth.least_price(&self.prices, &rest.stock, &rest.demand);
            if least_price > relaxation.least_price {
                relaxation.least_price = least_price;
                relaxation.worth = self.knapsack.is_exact.then_some(worth);
                steady = prices;
            }
            let least_price = relaxation.least_price;
            if least_price > cutoff || master.simplex.cost() <= least_price * (1.0 + TOLERANCE) + 1e-4 {
                break;
            }
            misses = if self.add_rows(&mut master, rest) || is_first { 0 } else { misses + 1 };
            is_first = false;
            master.simplex.solve(|| control.interrupted());
        }
        let chosen = master.simplex.chosen().filter(|&(_, amount)| amount > 1e-3);
        relaxation.amounts = chosen.map(|(column, amount)| (master.rows[column].clone(), amount)).collect();
        self.keep_best_rows(master);
        relaxation
    }

    fn master(&self, rest: &Rest) -> Master {
        // Leaving a piece out costs more than a bar of its own, and in proportion to its length.
        let length = |item: usize| self.problem.items[item].size[X] as f64;
        let shortest = (0..rest.demand.len()).map(length).fold(f64::INFINITY, f64::min);
        let mut master = Master::new(rest, None, |item| (4.0 * length(item) / shortest).min(1e4));
        let most = KEPT_PER_CONSTRAINT * master.simplex.duals.len();
        let usable: Vec<&Row> =
            self.known.iter().rev().filter(|row| rest.allows(row) > 0).take(most).collect();
        // A bar for each piece alone keeps the penalties out of the duals.
        for (item, _) in rest.demand.iter().enumerate().filter(|&(_, &count)| count > 0) {
            let holds = |&bin: &usize| {
                rest.stock[bin] > 0 && self.problem.bins[bin].size[X] >= self.problem.items[item].size[X]
            };
            if let Some(bin) = (0..rest.stock.len()).filter(holds).max_by_key(|&bin| rest.stock[bin]) {
                master.admit(
                    Row { bin, pieces: vec![item as u32], count: 1 },
                    self.prices[bin],
                    f64::INFINITY,
                );
            }
        }
        for row in usable.into_iter().rev() {
            master.admit(row.clone(), self.prices[row.bin], f64::INFINITY);
        }
        master
    }

    /// Prices that are right where nothing need be wasted.
    fn prices_by_length(&self, rest: &Rest) -> Vec<f64> {
        let bins = self.problem.bins.iter().zip(&self.prices).filter(|(bin, _)| bin.is_new);
        let rate = bins.map(|(bin, price)| price / bin.size[X] as f64).reduce(f64::min).unwrap_or(0.0);
        let items = self.problem.items.iter().zip(&rest.demand);
        items.map(|(item, &count)| if count > 0 { rate * item.size[X] as f64 } else { 0.0 }).collect()
    }

    /// One table gives the best row of each bin, and a good one around each item. Tells whether any helps.
    fn add_rows(&self, master: &mut Master, rest: &Rest) -> bool {
        let Knapsack { lengths, rooms, values, best, .. } = &self.knapsack;
        let bins = || (0..rooms.len()).filter(|&bin| rest.stock[bin] > 0);
        let mut starts: Vec<(usize, Option<usize>)> = bins().map(|bin| (bin, None)).collect();
        for item in (0..lengths.len()).filter(|&item| rest.demand[item] > 0) {
            let gain = |bin: usize| {
                let value = f64::from(values[item]) + f64::from(best[rooms[bin] - lengths[item]]);
                value / (self.prices[bin] + master.premium(bin) + TOLERANCE)
            };
            let holding = bins().filter(|&bin| rooms[bin] >= lengths[item]);
            let bin = holding.max_by(|&first, &second| gain(first).total_cmp(&gain(second)));
            starts.extend(bin.map(|bin| (bin, Some(item))));
        }
        let mut has_added = false;
        for (bin, item) in starts {
            let mut pieces = self.knapsack.pieces(rooms[bin] - item.map_or(0, |item| lengths[item]));
            pieces.extend(item.map(|item| item as u32));
            pieces.sort_unstable();
            let row = rest.still_wanted(&Row { bin, pieces, count: 1 });
            has_added |= !row.pieces.is_empty() && master.admit(row, self.prices[bin], -TOLERANCE);
        }
        has_added
    }

    fn keep_best_rows(&mut self, master: Master) {
        let seen: HashSet<&Row> = master.rows.iter().collect();
        self.known.retain(|row| !seen.contains(row));
        let best = master.best_columns(KEPT_PER_CONSTRAINT);
        self.known.extend(best.into_iter().rev().map(|column| master.rows[column].clone()));
        let most = 4 * KEPT_PER_CONSTRAINT * (self.problem.items.len() + self.problem.bins.len());
        self.known.drain(..self.known.len().saturating_sub(most));
    }
}
