//! The linear programme that mixes maps, for what is still to be cut.

use super::stock::Stock;
use crate::solver::control::Control;
use crate::solver::cover::{Map, Master, Rest, Worth};
use std::rc::Rc;

/// Leaving a piece out costs this many times the dearest bin.
const PENALTY: f64 = 20.0;
/// Maps for each constraint: those that are kept when the programme is thinned, and those that make it crowded.
const KEPT_PER_CONSTRAINT: usize = 4;
const CROWDED_PER_CONSTRAINT: usize = 20;
pub const TOLERANCE: f64 = 1e-6;

/// A master, and the layouts of its rows.
pub struct Programme {
    pub rest: Rest,
    quota: Option<u32>,
    pub master: Master,
    /// One for each row of the master, which may have fewer pieces.
    maps: Vec<Rc<Map>>,
}

impl Programme {
    pub fn new(stock: &Stock, rest: Rest, quota: Option<u32>, maps: &[Rc<Map>]) -> Programme {
        let mut programme =
            Programme { master: Master::new(&rest, quota, |_| PENALTY), rest, quota, maps: Vec::new() };
        maps.iter().rev().for_each(|map| programme.admit(stock, map, f64::INFINITY));
        programme
    }

    pub fn cost(&self) -> f64 {
        self.master.simplex.cost()
    }

    pub fn constraints(&self) -> usize {
        self.master.simplex.duals.len()
    }

    /// Adds what is still wanted of `map`, if its reduced cost is under `limit`.
    pub fn admit(&mut self, stock: &Stock, map: &Rc<Map>, limit: f64) {
        let row = self.rest.still_wanted(&map.row);
        if !row.pieces.is_empty()
            && self.rest.stock[row.bin] > 0
            && self.master.admit(row, stock.price(map), limit)
        {
            self.maps.push(map.clone());
        }
    }

    /// The maps in use, each with its amount.
    pub fn chosen(&self) -> Vec<(&Rc<Map>, f64)> {
        let used = self.master.simplex.chosen().filter(|&(_, amount)| amount > 1e-3);
        used.map(|(column, amount)| (&self.maps[column], amount)).collect()
    }

    /// The whole part of each amount, and a bin more where little is lacking.
    pub fn rounded(&self, stock: &Stock) -> Vec<Map> {
        let mut rest = self.rest.clone();
        let cut = |(map, amount): (&Rc<Map>, f64)| map.cut(&stock.sliced, &mut rest, (amount + 0.2) as u32);
        self.chosen().into_iter().filter_map(cut).collect()
    }

    pub fn bins(&self) -> f64 {
        self.master.simplex.chosen().map(|(_, amount)| amount).sum()
    }

    /// The duals, as what pieces and bins are worth.
    pub fn worth(&self, stock: &Stock) -> Worth {
        let holds = stock.prices.iter().enumerate().map(|(bin, price)| price + self.master.premium(bin));
        Worth { values: self.master.values(), holds: holds.collect() }
    }

    /// The maps in use and those nearest to it, the best first.
    pub fn best_maps(&self) -> Vec<Rc<Map>> {
        let best = self.master.best_columns(KEPT_PER_CONSTRAINT);
        best.into_iter().map(|column| self.maps[column].clone()).collect()
    }

    pub fn solve(&mut self, stock: &Stock, control: &Control<'_>) {
        self.master.simplex.solve(|| control.interrupted());
        if self.maps.len() > CROWDED_PER_CONSTRAINT * self.constraints() && !control.interrupted() {
            *self = Programme::new(stock, self.rest.clone(), self.quota, &self.best_maps());
            self.master.simplex.solve(|| control.interrupted());
        }
    }

    /// Solves it as if it had all of `maps`, by taking in those that help most, again and again.
    pub fn sift(&mut self, stock: &Stock, maps: &[Rc<Map>], control: &Control<'_>) {
        self.solve(stock, control);
        while !control.interrupted() {
            let worth = self.worth(stock);
            let Worth { values, holds } = &worth;
            let reduced_cost = |map: &Map| {
                let wanted = |(item, copies): (usize, u32)| {
                    values[item] * f64::from(copies.min(self.rest.demand[item]))
                };
                map.amount * holds[map.row.bin] - map.row.copies().map(wanted).sum::<f64>()
            };
            // The loss is quicker to tell, and is never more.
            let in_stock =
                maps.iter().filter(|map| map.loss(&worth) < 0.0 && self.rest.stock[map.row.bin] > 0);
            let mut helpful: Vec<(f64, &Rc<Map>)> = in_stock
                .map(|map| (reduced_cost(map), map))
                .filter(|&(cost, _)| cost < -1e2 * TOLERANCE)
                .collect();
            let most = 10 + self.constraints();
            if helpful.len() > most {
                helpful.select_nth_unstable_by(most, |first, second| first.0.total_cmp(&second.0));
            }
            let known = self.maps.len();
            helpful.iter().take(most).for_each(|(_, map)| self.admit(stock, map, 0.0));
            if self.maps.len() == known {
                return;
            }
            self.master.simplex.solve(|| control.interrupted());
        }
    }
}
