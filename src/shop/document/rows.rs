//! Rows of a table that keep whatever was typed into them, right or wrong.

use super::cells::{Column, Read, Value};
use super::order::Order;
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::limits;
use crate::model::message::Message;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

/// What a row stands for. `terms` is always [`Order::terms`].
pub trait Item: Clone + PartialEq {
    fn rows(order: &Order) -> &[Arc<Row<Self>>];

    /// The rows to change, and the order's terms.
    fn rows_mut(order: &mut Order) -> (&mut Vec<Arc<Row<Self>>>, &Job);

    fn columns(order: &Order) -> Vec<Column>;

    /// A new row, which takes over what rarely changes from the row above it.
    fn following(above: Option<&Self>) -> Self;

    fn value(&self, column: &Column, terms: &Job, tr: &Translator) -> Value;

    fn read(&mut self, column: &Column, text: &str, terms: &Job, tr: &Translator) -> Read<()>;

    /// The cells that keep the row from being used, though each reads well by itself.
    fn gaps(&self, terms: &Job) -> Vec<(Column, Message)>;

    /// Whether the cell only follows from others.
    fn derives(&self, _column: &Column) -> bool {
        false
    }

    /// Nothing has been entered that a new row would not have.
    fn is_blank(&self) -> bool;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row<T> {
    pub item: T,
    pub left_out: bool,
    /// Text that could not be read, and why.
    wrong: BTreeMap<Column, (String, Message)>,
}

impl<T: Item> Row<T> {
    pub fn new(item: T) -> Row<T> {
        Row { item, left_out: false, wrong: BTreeMap::new() }
    }

    pub fn value(&self, column: &Column, terms: &Job, tr: &Translator) -> Value {
        self.wrong
            .get(column)
            .map_or_else(|| self.item.value(column, terms, tr), |(text, _)| Value::text(text))
    }

    pub fn set(&mut self, column: &Column, text: &str, terms: &Job, tr: &Translator) {
        match self.item.read(column, text, terms, tr) {
            Ok(()) => self.wrong.remove(column),
            Err(cause) => self
                .wrong
                .insert(column.clone(), (text.chars().take(limits::TEXT_CHARS + 1).collect(), cause)),
        };
    }

    /// Forgets wrong text in columns that no longer exist.
    pub fn keep_columns(row: &mut Arc<Row<T>>, columns: &[Column]) {
        if row.wrong.keys().any(|column| !columns.contains(column)) {
            Arc::make_mut(row).wrong.retain(|column, _| columns.contains(column));
        }
    }

    pub fn is_entered(&self, column: &Column) -> bool {
        self.wrong.contains_key(column) || !self.item.derives(column)
    }

    pub fn is_blank(&self) -> bool {
        self.wrong.is_empty() && self.item.is_blank()
    }

    /// Wrong text first, then gaps. A blank row has none.
    pub fn faults(&self, terms: &Job) -> Vec<(Column, Message)> {
        let wrong = self.wrong.iter().map(|(column, (_, cause))| (column.clone(), cause.clone()));
        if self.is_blank() { Vec::new() } else { wrong.chain(self.item.gaps(terms)).collect() }
    }
}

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
    pub fn edit_rows<T: Item>(&mut self, edit: RowEdit, tr: &Translator) {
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
                let copies = rows[range.clone()].to_vec();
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
