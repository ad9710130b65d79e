//! Rows of a table that keep whatever was typed into them, right or wrong.

use super::cells::{Column, Read, Value};
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::limits;
use crate::model::message::Message;
use std::collections::BTreeMap;
use std::sync::Arc;

/// What a row stands for. `terms` is all of the order's job but its rows.
pub trait RowItem: Clone + PartialEq {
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

    /// For a second row. What belongs to this very one, such as a defect, is not copied.
    fn copied(&self) -> Self;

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

impl<T: RowItem> Row<T> {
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
