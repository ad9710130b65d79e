//! A bar's layout without positions, as the order of its pieces changes nothing that fits.

use crate::solver::problem::{Problem, UNLIMITED, X};
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::translate::gcd;
use std::cmp::Reverse;

/// The pieces of one bar, cut `count` times.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    pub bin: usize,
    /// An item for each piece, in rising order.
    pub pieces: Vec<u32>,
    pub count: u32,
}

pub fn length(problem: &Problem, item: u32) -> i64 {
    problem.items[item as usize].size[X]
}

pub fn load(problem: &Problem, pieces: &[u32]) -> i64 {
    pieces.iter().map(|&item| length(problem, item)).sum()
}

/// The longest length of which every load is a multiple.
pub fn common_step(problem: &Problem) -> i64 {
    problem.items.iter().map(|item| item.size[X]).fold(0, gcd).max(1)
}

impl Row {
    pub fn free(&self, problem: &Problem) -> i64 {
        problem.bins[self.bin].size[X] - load(problem, &self.pieces)
    }

    /// Each item that it has, and how often.
    pub fn copies(&self) -> impl Iterator<Item = (usize, u32)> {
        self.pieces.chunk_by(|first, second| first == second).map(|run| (run[0] as usize, run.len() as u32))
    }
}

pub fn rows_of(solution: &Solution) -> Vec<Row> {
    let row = |pattern: &Pattern| {
        let pieces = pattern.pieces.iter().map(|piece| piece.item).collect();
        Row { bin: pattern.bin, pieces, count: pattern.count }
    };
    merged(solution.patterns.iter().map(row).collect())
}

/// Equal rows as one, with their pieces in order, and no empty ones.
pub fn merged(mut rows: Vec<Row>) -> Vec<Row> {
    rows.retain(|row| row.count > 0 && !row.pieces.is_empty());
    rows.iter_mut().for_each(|row| row.pieces.sort_unstable());
    rows.sort_unstable();
    rows.dedup_by(|row, kept| {
        let is_equal = row.bin == kept.bin && row.pieces == kept.pieces;
        kept.count += if is_equal { row.count } else { 0 };
        is_equal
    });
    rows
}

/// Equal lengths lie together, so that the stop is set once for each.
pub fn solution_of(problem: &Problem, rows: &[Row]) -> Solution {
    let pattern = |row: &Row| {
        let mut items = row.pieces.clone();
        items.sort_by_key(|&item| Reverse(length(problem, item)));
        let mut end = 0;
        let place = |item: u32| {
            let at = [end, 0];
            end += length(problem, item);
            Placed { at, item, turned: false }
        };
        Pattern { bin: row.bin, count: row.count, pieces: items.into_iter().map(place).collect() }
    };
    Solution { patterns: rows.iter().map(pattern).collect() }
}

/// The row with the longest leftover, of new stock or of the rack's.
pub fn emptiest(problem: &Problem, rows: &[Row], is_new: bool) -> Option<usize> {
    let of_kind = |&index: &usize| rows[index].count > 0 && problem.bins[rows[index].bin].is_new == is_new;
    (0..rows.len()).filter(of_kind).max_by_key(|&index| rows[index].free(problem))
}

/// What some rows leave of the order and of the stock.
pub struct Rest {
    pub demand: Vec<u32>,
    pub stock: Vec<u32>,
}

impl Rest {
    pub fn after(problem: &Problem, rows: &[Row]) -> Rest {
        let mut rest =
            Rest { demand: problem.demand(), stock: problem.bins.iter().map(|bin| bin.count).collect() };
        rows.iter().for_each(|row| rest.take(row));
        rest
    }

    pub fn take(&mut self, row: &Row) {
        row.pieces.iter().for_each(|&item| self.demand[item as usize] -= row.count);
        if self.stock[row.bin] != UNLIMITED {
            self.stock[row.bin] -= row.count;
        }
    }

    /// How many times all of `row` can still be cut.
    pub fn allows(&self, row: &Row) -> u32 {
        row.copies().map(|(item, copies)| self.demand[item] / copies).fold(self.stock[row.bin], u32::min)
    }

    /// One bar of `row`, without the pieces that are no longer wanted.
    pub fn still_wanted(&self, row: &Row) -> Row {
        let wanted = |(item, copies): (usize, u32)| {
            std::iter::repeat_n(item as u32, copies.min(self.demand[item]) as usize)
        };
        Row { bin: row.bin, pieces: row.copies().flat_map(wanted).collect(), count: 1 }
    }
}
