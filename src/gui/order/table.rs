//! An order's parts or stock, as a grid reads them.

use super::columns::heading;
use crate::gui::grid::{Cell, Heading, Mark, Place, RowView, Table};
use crate::gui::map::Tints;
use crate::gui::shell::commands::Command;
use crate::i18n::{Translator, tr};
use crate::model::plan::UnplacedReason;
use crate::shop::document::cells::{Column, Value};
use crate::shop::document::{Document, OrderItem, Row, band_names, kind_names, part_field};
use crate::shop::rack::Catalogue;
use egui::Id;
use std::collections::BTreeSet;
use std::sync::Arc;

const MOST_CHOICES: usize = 1000;
/// The text of the most letters is not always the widest.
const TEXTS_MEASURED: usize = 8;
const ROWS_MEASURED: usize = 1000;

pub struct OrderTable<'a, T> {
    document: &'a Document,
    rows: &'a [Arc<Row<T>>],
    columns: Vec<Column>,
    tints: Option<&'a Tints>,
    tr: &'a Translator,
    catalogue: Option<&'a Catalogue>,
}

impl<'a, T: OrderItem> OrderTable<'a, T> {
    pub fn new(document: &'a Document, tr: &'a Translator, tints: Option<&'a Tints>) -> OrderTable<'a, T> {
        OrderTable {
            document,
            rows: T::rows(document.order()),
            columns: T::columns(document.order()),
            tints,
            tr,
            catalogue: None,
        }
    }

    /// Its materials are among the choices.
    pub fn with_catalogue(self, catalogue: &'a Catalogue) -> OrderTable<'a, T> {
        OrderTable { catalogue: Some(catalogue), ..self }
    }

    fn is_stock(&self) -> bool {
        self.columns[0] == Column::Kind
    }

    /// What an empty cell means.
    fn hint(&self, column: &Column, row: usize) -> String {
        let tr = self.tr;
        let order = self.document.order();
        match (column, order.stock.get(row).filter(|_| self.is_stock()).map(|row| &row.item)) {
            (Column::Quantity, Some(_)) => "∞".to_owned(),
            (Column::Length, Some(stock)) if stock.is_roll() => "∞".to_owned(),
            (Column::Material | Column::Thickness, Some(_)) => tr!(tr, "win-any"),
            (Column::Trim, Some(stock)) => Value::of_trim(order.terms.trim_of(stock), tr).shown(tr),
            _ => String::new(),
        }
    }

    fn pieces_cut(&self, row: usize, column: &Column) -> u32 {
        let part = self
            .document
            .check()
            .part_of_row(row)
            .filter(|_| *column == Column::Quantity && !self.is_stock());
        part.and_then(|part| self.document.marks().pieces_cut.get(part)).copied().unwrap_or(0)
    }

    fn unit_warning(&self, row: usize, column: &Column) -> Option<Mark> {
        let check = self.document.check();
        let warning = if self.is_stock() { &check.stock_warnings } else { &check.part_warnings }.get(&row)?;
        matches!(column, Column::Length | Column::Width).then(|| Mark::Warning(self.tr.say(warning)))
    }

    fn unfit_part(&self, row: usize, column: &Column) -> Option<Mark> {
        let unfit_part = self.document.check().unfit_parts.get(&row).filter(|_| !self.is_stock())?;
        let is_culprit = match unfit_part.reason {
            UnplacedReason::NoMaterial => *column == Column::Material,
            UnplacedReason::Match => *column == Column::Match,
            _ => matches!(column, Column::Length | Column::Width),
        };
        is_culprit.then(|| Mark::Warning(self.tr.say(&unfit_part.message)))
    }
}

impl<T: OrderItem> Table for OrderTable<'_, T> {
    fn name(&self) -> String {
        if self.is_stock() { tr!(self.tr, "win-page-stock") } else { tr!(self.tr, "win-parts") }
    }

    fn edition(&self) -> Id {
        Id::unique((self.document.edition(), self.tr.language(), self.tr.unit().length().0))
    }

    fn headings(&self) -> Vec<Heading> {
        let unit = self.document.order().terms.unit;
        let shows_cut = !self.is_stock() && !self.document.marks().pieces_cut.is_empty();
        let heading = |column: &Column| match heading(column, &self.columns, unit, self.tr) {
            usual if shows_cut && *column == Column::Quantity => Heading {
                title: tr!(self.tr, "edit-cut-and-quantity", quantity = &usual.title),
                width: usual.width * 2.0,
                ..usual
            },
            usual => usual,
        };
        self.columns.iter().map(heading).collect()
    }

    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn row(&self, index: usize) -> RowView {
        let tr = self.tr;
        let terms = &self.document.order().terms;
        let Some(row) = self.rows.get(index) else {
            let mut cells: Vec<Cell> = self.columns.iter().map(|_| Cell::default()).collect();
            cells[0].hint = if self.is_stock() { tr!(tr, "win-new-stock") } else { tr!(tr, "win-new-part") };
            return RowView { number: "+".to_owned(), cells, ..RowView::default() };
        };
        let faults = row.faults(terms);
        let cell = |column: &Column| {
            let value = row.value(column, terms, tr);
            let fault = faults.iter().find(|(faulty, _)| faulty == column);
            let band = match (column, &value) {
                (Column::Edge(edge), Value::Text(_)) if fault.is_none() => {
                    self.document.order().parts[index].item.part.details.edges[*edge]
                }
                _ => None,
            };
            Cell {
                band,
                done: self.pieces_cut(index, column),
                text: value.shown(tr),
                hint: self.hint(column, index),
                switch: if let Value::Switch(is_on) = value { Some(is_on) } else { None },
                mark: fault
                    .map(|(_, cause)| Mark::Error(tr.say(cause)))
                    .or_else(|| self.unit_warning(index, column))
                    .or_else(|| self.unfit_part(index, column)),
            }
        };
        // A part has the number that it bears on the maps.
        let number = if self.is_stock() { Some(index) } else { self.document.check().part_of_row(index) };
        RowView {
            number: number.map_or_else(String::new, |number| (number + 1).to_string()),
            left_out: row.left_out,
            tint: number.filter(|_| !self.is_stock()).and_then(|part| self.tints?.get(part)),
            cells: self.columns.iter().map(cell).collect(),
        }
    }

    fn text(&self, at: Place) -> String {
        let value =
            |row: &Arc<Row<T>>| row.value(&self.columns[at.column], &self.document.order().terms, self.tr);
        self.rows.get(at.row).map_or_else(String::new, |row| value(row).typed(self.tr))
    }

    fn longest_texts(&self, column: usize) -> Vec<String> {
        let terms = &self.document.order().terms;
        let column = &self.columns[column];
        let mut texts: Vec<String> = match column {
            Column::Edge(_) => band_names(&terms.details),
            Column::Kind | Column::Turn | Column::Grain => Vec::new(),
            _ => {
                let rows = self.rows.iter().take(ROWS_MEASURED);
                rows.map(|row| row.value(column, terms, self.tr).shown(self.tr)).collect()
            }
        };
        texts.sort_by(|text, other| (other.len(), other).cmp(&(text.len(), text)));
        texts.dedup();
        texts.truncate(TEXTS_MEASURED);
        texts
    }

    fn choices(&self, column: usize) -> Vec<String> {
        let order = self.document.order();
        match &self.columns[column] {
            Column::Kind => kind_names(self.tr),
            Column::Edge(_) => [band_names(&order.terms.details), vec![String::new()]].concat(),
            Column::Field(name) => {
                part_field(&order.terms, name).map_or_else(Vec::new, |field| field.choices.clone())
            }
            Column::Material => {
                let of_stock = order.stock.iter().map(|row| &row.item.material.name);
                let of_catalogue = self
                    .catalogue
                    .iter()
                    .flat_map(|catalogue| &catalogue.materials)
                    .map(|entry| &entry.material.name);
                let of_parts = order.parts.iter().map(|row| &row.item.part.material.name);
                let names: BTreeSet<&String> = of_stock.chain(of_catalogue).chain(of_parts).collect();
                names.into_iter().filter(|name| !name.is_empty()).take(MOST_CHOICES).cloned().collect()
            }
            _ => Vec::new(),
        }
    }

    fn own_commands(&self) -> &'static [Command] {
        if self.is_stock() { &[Command::MarkFlaws] } else { &[Command::MatchGrain, Command::ListSpares] }
    }

    fn can_leave_out(&self) -> bool {
        !self.is_stock()
    }
}
