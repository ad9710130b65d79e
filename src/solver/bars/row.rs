//! A bar needs only its row, as the order of its pieces changes nothing that fits.

use crate::solver::cover::{Row, Worth};
use crate::solver::problem::{Problem, X};
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::translate::gcd;
use std::cmp::Reverse;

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

pub fn worth_by_length(problem: &Problem) -> Worth {
    let step = common_step(problem);
    Worth {
        values: problem.items.iter().map(|item| (item.size[X] / step) as f64).collect(),
        holds: problem.bins.iter().map(|bin| (bin.size[X] / step) as f64).collect(),
    }
}
