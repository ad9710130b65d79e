//! The first rows of a list, as evidence of what its columns hold.

use crate::files::import::table::{Cell, Row};

use std::cell::LazyCell;
use std::collections::HashSet;

const SAMPLE_ROWS: usize = 300;

#[derive(Clone, Copy)]
pub struct Sample<'t>(&'t [Row]);

impl<'t> Sample<'t> {
    pub fn of(rows: &'t [Row]) -> Sample<'t> {
        let rows = &rows[..rows.len().min(SAMPLE_ROWS)];
        // What lies below a further header is no evidence of these columns.
        let first = rows.iter().position(Row::has_figures).unwrap_or(0);
        let end = rows[first..].iter().position(|row| row.is_all_text(3));
        Sample(&rows[..end.filter(|&end| end > 0).map_or(rows.len(), |end| first + end)])
    }

    /// Those that look like parts.
    pub fn rows(self) -> impl Iterator<Item = &'t Row> {
        self.0.iter().filter(|row| row.has_figures())
    }

    /// Whether more than half of a column's filled cells pass the test.
    pub fn mostly(self, column: usize, test: impl Fn(&Cell) -> bool) -> bool {
        self.cells(column).filter(|cell| test(cell)).count() * 2 > self.cells(column).count()
    }

    pub fn holds_numbers(self, column: usize) -> bool {
        self.mostly(column, |cell| cell.amount().is_some())
    }

    /// Whether it is filled in more than half of the rows.
    pub fn is_full(self, column: usize) -> bool {
        self.cells(column).count() * 2 > self.rows().count()
    }

    pub fn distinct(self, column: usize) -> usize {
        self.cells(column).map(|cell| &cell.text).collect::<HashSet<&String>>().len()
    }

    /// Whether it has a 0 in a row that is not an assembly of no size. No side has, and coordinates often do.
    pub fn has_zero(self, column: usize) -> bool {
        let is_large = |cell: &Cell| cell.amount().is_some_and(|amount| amount > 50.0);
        self.rows().any(|row| {
            row.cell(column).amount() == Some(0.0) && row.filled().filter(|cell| is_large(cell)).count() >= 2
        })
    }

    /// The filled cells of a column, in rows that look like parts.
    pub fn cells(self, column: usize) -> impl Iterator<Item = &'t Cell> {
        let filled = self.0.iter().filter(move |row| !row.cell(column).is_blank());
        filled.filter(|row| row.has_figures()).map(move |row| row.cell(column))
    }

    /// 0 for a column without numbers.
    pub fn median(self, column: usize) -> f64 {
        let hints = || self.0.iter().flat_map(Row::filled).filter_map(Cell::length_hint);
        let marks: LazyCell<HashSet<char>, _> =
            LazyCell::new(|| hints().filter_map(|seen| seen.proven_mark).collect());
        // `1,350` beside `810` is no thickness, unless the list shows that its comma is decimal.
        let amount = |row: &Row| {
            let seen = row.cell(column).length_hint()?;
            let is_thousands = seen.doubtful_mark.is_some_and(|mark| {
                seen.amount < 10.0
                    && row.filled().any(|cell| cell.amount() > Some(200.0))
                    && !marks.contains(&mark)
            });
            Some(if is_thousands { 1000.0 * seen.amount } else { seen.amount })
        };
        let mut amounts: Vec<f64> = self.rows().filter_map(amount).collect();
        amounts.sort_by(f64::total_cmp);
        amounts.get(amounts.len() / 2).copied().unwrap_or(0.0)
    }

    pub fn holds_whole_numbers(self, column: usize) -> bool {
        self.mostly(column, |cell| cell.amount().is_some_and(|amount| amount.fract() == 0.0))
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
