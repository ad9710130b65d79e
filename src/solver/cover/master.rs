//! The simplex of what is still to be cut, with a row of pieces for each column.

use super::row::{Rest, Row};
use super::simplex::{Column, Simplex};
use crate::solver::problem::UNLIMITED;
use std::collections::HashSet;

/// The simplex holds a square of this many constraints.
pub const MOST_CONSTRAINTS: usize = 600;

/// Only what is still wanted, and stock that can run out, has a constraint.
pub struct Master {
    pub simplex: Simplex,
    pub of_item: Vec<Option<u32>>,
    of_bin: Vec<Option<u32>>,
    /// The constraints that hold the bins to a quota, from below and from above, with their signs.
    of_quota: Vec<(u32, f64)>,
    /// One for each added column.
    pub rows: Vec<Row>,
    /// Digests of the rows with their prices.
    seen: HashSet<u64>,
}

impl Master {
    /// A `quota` is the number of all bins together. `penalty` is the price of leaving out a piece of an item.
    pub fn new(rest: &Rest, quota: Option<u32>, penalty: impl Fn(usize) -> f64) -> Master {
        let mut constraints = Vec::new();
        let mut add = |wanted: f64, penalty: f64| {
            constraints.push((wanted, penalty));
            constraints.len() as u32 - 1
        };
        let demand = rest.demand.iter().enumerate();
        let of_item =
            demand.map(|(item, &count)| (count > 0).then(|| add(count.into(), penalty(item)))).collect();
        let is_counted = |count: u32| count > 0 && count != UNLIMITED;
        let of_bin =
            rest.stock.iter().map(|&count| is_counted(count).then(|| add(-f64::from(count), 1e6))).collect();
        let sides = quota.into_iter().flat_map(|bins| [1.0, -1.0].map(|sign| (sign * f64::from(bins), sign)));
        let of_quota = sides.map(|(wanted, sign)| (add(wanted + 1e-5 * (sign - 1.0), 1e3), sign)).collect();
        Master {
            simplex: Simplex::new(&constraints),
            of_item,
            of_bin,
            of_quota,
            rows: Vec::new(),
            seen: HashSet::new(),
        }
    }

    /// Adds a row that is new and whose reduced cost is under `limit`, and tells whether it did.
    pub fn admit(&mut self, row: Row, price: f64, limit: f64) -> bool {
        let copies = row.copies().filter_map(|(item, copies)| Some((self.of_item[item]?, copies.into())));
        let entries = copies
            .chain(self.of_bin[row.bin].map(|constraint| (constraint, -1.0)))
            .chain(self.of_quota.iter().copied())
            .collect();
        let column = Column { cost: price, entries };
        let is_admitted =
            column.reduced_cost(&self.simplex.duals) < limit && self.seen.insert(row.digest(price.to_bits()));
        if is_admitted {
            self.simplex.add(column);
            self.rows.push(row);
        }
        is_admitted
    }

    pub fn dual(&self, constraint: Option<u32>) -> f64 {
        constraint.map_or(0.0, |constraint| self.simplex.duals[constraint as usize].max(0.0))
    }

    /// What a bin is worth beyond its price, as it is running out or there is a quota.
    pub fn premium(&self, bin: usize) -> f64 {
        let for_quota = self.of_quota.iter().map(|&(constraint, sign)| sign * self.dual(Some(constraint)));
        self.dual(self.of_bin[bin]) - for_quota.sum::<f64>()
    }

    /// The columns in use and those nearest to it, the best first: so many for each constraint at most.
    pub fn best_columns(&self, per_constraint: usize) -> Vec<usize> {
        let simplex = &self.simplex;
        let mut ranks: Vec<f64> =
            simplex.added().iter().map(|column| column.reduced_cost(&simplex.duals)).collect();
        simplex.chosen().for_each(|(column, amount)| ranks[column] = -1e9 - amount);
        let mut columns: Vec<usize> = (0..ranks.len()).collect();
        columns.sort_by(|&first, &second| ranks[first].total_cmp(&ranks[second]));
        columns.truncate(per_constraint * simplex.duals.len());
        columns
    }

    /// Of a piece of each item.
    pub fn values(&self) -> Vec<f64> {
        self.of_item.iter().map(|&constraint| self.dual(constraint)).collect()
    }
}
