//! Changes to the rows of a table.

use super::cells::{Column, Value};
use super::order::{Order, OrderItem};
use super::rows::Row;
use crate::i18n::Translator;
use crate::model::limits;
use std::ops::Range;
use std::sync::Arc;

/// One gesture in a table, and so one step of undo.
#[derive(Clone, Debug, PartialEq)]
pub enum RowEdit {
    /// Rows are added where a cell lies beyond the last.
    Set(Vec<(usize, Column, String)>),
    Insert(usize),
    Duplicate(Range<usize>),
    Delete(Range<usize>),
    /// Leaves the rows out, or takes them back in if all are left out.
    LeaveOut(Range<usize>),
    /// Ascending, or descending if the rows already ascend.
    Sort(Column),
}

impl Order {
    pub fn edit_rows<T: OrderItem>(&mut self, edit: RowEdit, tr: &Translator) {
        let (rows, terms) = T::rows_mut(self);
        let count = rows.len();
        let existing = |range: Range<usize>| range.start.min(count)..range.end.min(count);
        let below =
            |above: &[Arc<Row<T>>]| Arc::new(Row::new(T::following(above.last().map(|row| &row.item))));
        match edit {
            RowEdit::Set(cells) => {
                for (row, column, text) in cells.into_iter().filter(|(row, ..)| *row < limits::PART_TYPES) {
                    while rows.len() <= row && !text.trim().is_empty() {
                        rows.push(below(rows));
                    }
                    if let Some(row) = rows.get_mut(row) {
                        Arc::make_mut(row).set(&column, &text, terms, tr);
                    }
                }
            }
            RowEdit::Insert(row) => rows.insert(row.min(count), below(&rows[..row.min(count)])),
            RowEdit::Duplicate(range) => {
                let range = existing(range);
                let mut copies = rows[range.clone()].to_vec();
                copies.iter_mut().map(Arc::make_mut).for_each(|row| row.item = row.item.copied());
                rows.splice(range.end..range.end, copies);
            }
            RowEdit::Delete(range) => drop(rows.drain(existing(range))),
            RowEdit::LeaveOut(range) => {
                let rows = &mut rows[existing(range)];
                let left_out = rows.iter().any(|row| !row.left_out);
                rows.iter_mut().for_each(|row| Arc::make_mut(row).left_out = left_out);
            }
            RowEdit::Sort(column) => {
                let key = |row: &Arc<Row<T>>| match row.value(&column, terms, tr) {
                    Value::Text(text) => Value::Text(natural_key(&text)),
                    value => value,
                };
                if rows.is_sorted_by_key(key) {
                    rows.sort_by_cached_key(|row| (key(row) == Value::Empty, std::cmp::Reverse(key(row))));
                } else {
                    rows.sort_by_cached_key(key);
                }
            }
        }
    }
}

/// Ignores letter case, and puts "Door 2" before "Door 10".
fn natural_key(text: &str) -> String {
    let letters: Vec<char> = text.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|first, second| first.is_ascii_digit() == second.is_ascii_digit());
    let padded = |run: &[char]| {
        let text = String::from_iter(run);
        if run[0].is_ascii_digit() { format!("{text:0>12}") } else { text }
    };
    runs.map(padded).collect()
}
