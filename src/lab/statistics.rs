//! The record of solves, as a user sees, exports and clears it.

pub use crate::store::DayTotal;

use crate::export::{Table, Value, table_as_csv};
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::store::{SOLVE_COLUMNS, Store, StoreError};
use std::path::{Path, PathBuf};

/// The days of one material or method.
pub struct Series {
    pub name: Message,
    pub days: Vec<DayTotal>,
}

impl Series {
    pub fn headings(by_method: bool, words: &Translator) -> [String; 4] {
        let name = if by_method { tr!(words, "lab-method") } else { tr!(words, "lab-material") };
        [name, tr!(words, "lab-jobs"), tr!(words, "lab-use"), tr!(words, "lab-yield")]
    }

    pub fn cells(&self, words: &Translator) -> [String; 4] {
        let jobs: u32 = self.days.iter().map(|day| day.jobs).sum();
        [
            words.say(&self.name),
            jobs.to_string(),
            words.number(self.stock_area(), 1),
            words.number(100.0 * self.yield_share(), 1),
        ]
    }

    /// Square metres.
    pub fn stock_area(&self) -> f64 {
        self.days.iter().map(|day| day.stock_area).sum()
    }

    pub fn yield_share(&self) -> f64 {
        self.days.iter().map(|day| day.part_area).sum::<f64>() / self.stock_area().max(f64::MIN_POSITIVE)
    }
}

pub(super) fn with_store<T>(
    home: &Path,
    work: impl FnOnce(&mut Store) -> Result<T, StoreError>,
) -> Result<T, Message> {
    Store::open(home).and_then(|mut store| work(&mut store)).map_err(|error| error.message().clone())
}

/// The most used first.
pub fn series(home: &Path, by_method: bool, only_orders: bool) -> Result<Vec<Series>, Message> {
    let totals = with_store(home, |store| store.day_totals(by_method, only_orders))?;
    let groups = totals
        .chunk_by(|first, second| (&first.material, &first.method) == (&second.material, &second.method));
    let name = |day: &DayTotal| match crate::solver::find_method(&day.method) {
        Ok(method) => method.description().name,
        Err(_) if by_method => msg!("lab-name", name = &day.method),
        Err(_) => msg!("lab-name", name = &day.material),
    };
    let mut series: Vec<Series> =
        groups.map(|days| Series { name: name(&days[0]), days: days.to_vec() }).collect();
    series.sort_by(|first, second| second.stock_area().total_cmp(&first.stock_area()));
    Ok(series)
}

/// A row for each material of each solve.
pub fn to_csv(home: &Path) -> Result<Vec<u8>, Message> {
    csv(&SOLVE_COLUMNS, with_store(home, |store| store.solves(Value::Text, Value::Number))?)
}

/// The file that holds the record, which no export may replace.
pub fn file_in(home: &Path) -> PathBuf {
    Store::file_in(home)
}

pub fn clear(home: &Path) -> Result<Message, Message> {
    with_store(home, Store::clear_solves).map(|count| msg!("lab-cleared", count = count))
}

pub(super) fn csv(columns: &[&'static str], rows: Vec<Vec<Value>>) -> Result<Vec<u8>, Message> {
    let rows = rows.into_iter().map(|cells| columns.iter().copied().zip(cells).collect()).collect();
    table_as_csv(&Table { kind: "", title: msg!("lab-menu"), rows }, columns)
}

/// The deviation is that of a sample. Both are 0 where there are too few values.
pub fn mean_and_deviation(values: &[f64]) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count.max(1.0);
    (mean, (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0).max(1.0)).sqrt())
}
