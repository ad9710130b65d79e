//! The linear programme over a pool of patterns, for what is still to be cut.

use crate::solver::problem::{Problem, UNLIMITED, X};
use crate::solver::simplex::{Column, Simplex};
use crate::solver::solution::{Pattern, Placed};
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

/// Leaving a piece out costs this many times the dearest bin.
const PENALTY: f64 = 20.0;
/// Patterns kept for each row when the pool is thinned.
const KEPT_PER_ROW: usize = 8;

/// Costs are counted in bins: a typical one costs 1.
pub struct Master {
    /// What is still to be cut, and from what.
    pub rest: Problem,
    /// One for each added column of the simplex.
    pub patterns: Vec<Pattern>,
    pub simplex: Simplex,
    /// Each item has the row of its own number. A counted bin has one after those.
    row_of_bin: Vec<Option<u32>>,
    known: HashSet<u64>,
    unit_cost: f64,
}

impl Master {
    pub fn new(rest: Problem, unit_cost: f64) -> Master {
        let mut rows = rest.items.len() as u32..;
        let row_of_bin =
            rest.bins.iter().map(|bin| if bin.count == UNLIMITED { None } else { rows.next() }).collect();
        let mut master = Master {
            rest,
            patterns: Vec::new(),
            simplex: Simplex::default(),
            row_of_bin,
            known: HashSet::new(),
            unit_cost,
        };
        master.restart();
        master
    }

    /// Starts the simplex afresh with the best patterns, cut down to what is still wanted.
    pub fn restart(&mut self) {
        let sheets = self.rest.bins.iter().filter(|bin| !bin.is_roll);
        let penalty = PENALTY * sheets.map(|bin| bin.cost / self.unit_cost).fold(1.0, f64::max);
        let items = self.rest.items.iter().map(|item| (f64::from(item.count), penalty));
        let counted = self
            .rest
            .bins
            .iter()
            .filter(|bin| bin.count != UNLIMITED)
            .map(|bin| (-f64::from(bin.count), 1e6 * penalty));
        let rows: Vec<(f64, f64)> = items.chain(counted).collect();
        let old = std::mem::replace(&mut self.simplex, Simplex::new(&rows));
        let promise = old.added().iter().map(|column| column.reduced_cost(&old.duals));
        let mut pool: Vec<(f64, Pattern)> = promise.zip(std::mem::take(&mut self.patterns)).collect();
        pool.sort_by(|first, second| first.0.total_cmp(&second.0));
        pool.truncate(KEPT_PER_ROW * rows.len());
        self.known.clear();
        for (_, pattern) in pool.into_iter().rev() {
            let pattern = self.still_wanted(pattern);
            let column = self.column(&pattern);
            self.admit(pattern, column);
        }
    }

    pub fn is_crowded(&self) -> bool {
        self.patterns.len() > 4 * KEPT_PER_ROW * self.simplex.duals.len()
    }

    pub fn still_wanted(&self, mut pattern: Pattern) -> Pattern {
        drop_surplus(&self.rest, &mut pattern.pieces);
        pattern
    }

    pub fn column(&self, pattern: &Pattern) -> Column {
        let mut items: Vec<u32> = pattern.pieces.iter().map(|piece| piece.item).collect();
        items.sort_unstable();
        let copies = items.chunk_by(|first, second| first == second).map(|run| (run[0], run.len() as f64));
        let bin = &self.rest.bins[pattern.bin];
        let amount = if bin.is_roll { pattern.reach(&self.rest)[X] as f64 } else { 1.0 };
        Column {
            cost: amount * bin.cost / self.unit_cost,
            entries: copies.chain(self.row_of_bin[pattern.bin].map(|row| (row, -1.0))).collect(),
        }
    }

    /// Adds a pattern, unless the pool has one with the same pieces.
    pub fn admit(&mut self, pattern: Pattern, column: Column) {
        let mut hasher = DefaultHasher::new();
        (pattern.bin, column.cost.to_bits()).hash(&mut hasher);
        column.entries.iter().for_each(|&(row, copies)| (row, copies.to_bits()).hash(&mut hasher));
        if !pattern.pieces.is_empty()
            && self.rest.bins[pattern.bin].count > 0
            && self.known.insert(hasher.finish())
        {
            self.patterns.push(pattern);
            self.simplex.add(column);
        }
    }
}

/// Drops the copies that `rest` does not want, and counts those of each item that stay.
fn drop_surplus(rest: &Problem, pieces: &mut Vec<Placed>) -> Vec<u32> {
    let mut copies = vec![0_u32; rest.items.len()];
    pieces.retain(|piece| {
        let item = piece.item as usize;
        let is_wanted = copies[item] < rest.items[item].count;
        copies[item] += u32::from(is_wanted);
        is_wanted
    });
    copies
}

/// Takes up to `count` bins of `pattern` off `rest`, with no more copies than are wanted.
pub fn cut(rest: &mut Problem, pattern: &Pattern, count: u32) -> Pattern {
    let mut pieces = pattern.pieces.clone();
    let copies = drop_surplus(rest, &mut pieces);
    let bin = &mut rest.bins[pattern.bin];
    let allowed = rest.items.iter().zip(&copies).filter_map(|(item, &copies)| item.count.checked_div(copies));
    let count = allowed.min().unwrap_or(0).min(count).min(bin.count);
    rest.items.iter_mut().zip(copies).for_each(|(item, copies)| item.count -= count * copies);
    if bin.count != UNLIMITED {
        bin.count -= count;
    }
    Pattern { bin: pattern.bin, count, pieces }
}
