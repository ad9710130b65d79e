//! The first rows of a list, as evidence of what its columns hold.

use crate::files::import::table::{Cell, Row};

const SAMPLE_ROWS: usize = 300;

#[derive(Clone, Copy)]
pub struct Sample<'t>(&'t [Row]);

impl<'t> Sample<'t> {
    pub fn of(rows: &'t [Row]) -> Sample<'t> {
        Sample(&rows[..rows.len().min(SAMPLE_ROWS)])
    }

    /// The filled cells of a column, in rows that look like parts.
    pub fn cells(self, column: usize) -> impl Iterator<Item = &'t Cell> {
        let filled = self.0.iter().filter(move |row| !row.cell(column).is_blank());
        filled.filter(|row| row.has_figures()).map(move |row| row.cell(column))
    }

    /// 0 for a column without numbers.
    pub fn median(self, column: usize) -> f64 {
        let mut amounts: Vec<f64> = self.cells(column).filter_map(Cell::amount).collect();
        amounts.sort_by(f64::total_cmp);
        amounts.get(amounts.len() / 2).copied().unwrap_or(0.0)
    }

    pub fn holds_whole_numbers(self, column: usize) -> bool {
        let is_whole = |cell: &&Cell| cell.amount().is_some_and(|amount| amount.fract() == 0.0);
        self.cells(column).filter(is_whole).count() * 2 > self.cells(column).count()
    }

    /// Whether it runs 1, 2, 3.
    pub fn numbers_rows(self, column: usize) -> bool {
        self.cells(column).zip(1..).all(|(cell, number)| cell.amount() == Some(f64::from(number)))
    }

    pub fn rises(self, column: usize) -> bool {
        self.cells(column).filter_map(Cell::amount).is_sorted_by(|first, next| first < next)
    }

    /// Whether two columns hold sizes that are close, but not all the same.
    pub fn nearly_agree(self, first: usize, second: usize) -> bool {
        let pairs =
            || self.0.iter().filter_map(|row| row.cell(first).amount().zip(row.cell(second).amount()));
        pairs().any(|(first, second)| first != second)
            && pairs().all(|(first, second)| first.max(second) < 1.5 * first.min(second))
    }
}
