//! An order as it is edited, and the job that it makes.

use super::cells::Column;
use super::parts::PartEntry;
use super::rows::{Row, RowItem};
use crate::model::details::{FieldDefinition, FieldScope, FieldValues};
use crate::model::flaws::Flaws;
use crate::model::job::Matched;
use crate::model::job::{Job, LeftOut, Part, Stock};
use crate::model::length::Length;
use crate::model::limits;
use crate::model::matches::Match;
use crate::model::material::fold_name;
use std::sync::Arc;

/// Rows are shared, so that a copy for undo or for a search is cheap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Order {
    /// All of the job but its rows.
    pub terms: Job,
    pub parts: Vec<Arc<Row<PartEntry>>>,
    pub stock: Vec<Arc<Row<Stock>>>,
    /// Whether the table has the column for spare parts. It has while any row has some.
    pub lists_spares: bool,
}

/// An item of which an order has a table.
pub trait OrderItem: RowItem {
    fn rows(order: &Order) -> &[Arc<Row<Self>>];

    /// The rows to change, and the order's terms.
    fn rows_mut(order: &mut Order) -> (&mut Vec<Arc<Row<Self>>>, &Job);

    fn columns(order: &Order) -> Vec<Column>;
}

impl OrderItem for PartEntry {
    fn rows(order: &Order) -> &[Arc<Row<PartEntry>>] {
        &order.parts
    }

    fn rows_mut(order: &mut Order) -> (&mut Vec<Arc<Row<PartEntry>>>, &Job) {
        (&mut order.parts, &order.terms)
    }

    fn columns(order: &Order) -> Vec<Column> {
        use Column::{Grain, Label, Length as Long, Material, Quantity, Thickness, Width};
        let details = &order.terms.details;
        let any = |has: fn(&PartEntry) -> bool| order.parts.iter().any(|row| has(&row.item));
        let mut columns = vec![Label, Long, Width, Quantity, Material, Thickness, Grain];
        if order.lists_spares {
            columns.insert(4, Column::Extra);
        }
        columns.extend(any(|entry| entry.part.matched.is_some()).then_some(Column::Match));
        if !details.bands.is_empty() {
            columns.extend((0..4).map(Column::Edge));
        }
        let deducts = details.deduct_bands && !details.bands.is_empty();
        if deducts || details.oversize != Length::ZERO || any(|entry| entry.own_allowance.is_some()) {
            columns.extend([Column::CutLength, Column::CutWidth]);
        }
        if any(|entry| !entry.part.details.order.is_empty()) {
            columns.push(Column::Order);
        }
        let fields = details.field_definitions.iter().filter(|field| field.scope == FieldScope::Part);
        columns.extend(fields.map(|field| Column::Field(field.name.clone())));
        columns
    }
}

impl OrderItem for Stock {
    fn rows(order: &Order) -> &[Arc<Row<Stock>>] {
        &order.stock
    }

    fn rows_mut(order: &mut Order) -> (&mut Vec<Arc<Row<Stock>>>, &Job) {
        (&mut order.stock, &order.terms)
    }

    fn columns(order: &Order) -> Vec<Column> {
        use Column::{Grain, Kind, Length, Material, Price, Quantity, Thickness, Trim, Width};
        let mut columns = vec![Kind, Length, Width, Quantity, Material, Thickness, Price, Trim, Grain];
        columns.extend(order.stock.iter().any(|row| !row.item.defects.is_empty()).then_some(Column::Defects));
        columns
    }
}

/// A job's parts and those that it leaves out, in the order of its list.
fn listed_parts(job: &Job) -> Vec<(&Part, bool)> {
    let mut left_out: Vec<&LeftOut> = job.details.left_out.iter().collect();
    left_out.sort_by_key(|left_out| left_out.row);
    let mut parts = job.parts.iter().map(|part| (part, false));
    let mut listed = Vec::new();
    for LeftOut { row, part } in left_out {
        listed.extend(parts.by_ref().take(row.saturating_sub(listed.len())));
        listed.push((part, true));
    }
    listed.extend(parts);
    listed
}

impl Order {
    pub fn of(job: &Job) -> Order {
        let mut terms = Job { parts: Vec::new(), stock: Vec::new(), ..job.clone() };
        terms.details.left_out.clear();
        if listed_parts(job).iter().any(|(part, _)| part.quantity % job.details.sets != 0) {
            terms.details.sets = 1;
        }
        let stock = job.stock.iter().map(|stock| Arc::new(Row::new(stock.clone()))).collect();
        let mut order = Order { terms, stock, ..Order::default() };
        let bands: Vec<usize> = (0..job.details.bands.len()).collect();
        for (part, left_out) in listed_parts(job) {
            order.push_part(part.clone(), left_out, &bands);
        }
        order
    }

    /// Adds the parts of `job` at their own cut sizes, with the bands and fields that they use.
    /// Each quantity is taken as that of one set.
    pub fn add_parts(&mut self, job: &Job) {
        let details = &mut self.terms.details;
        let mut bands = Vec::new();
        for band in &job.details.bands {
            let known = (details.bands.iter()).position(|own| {
                fold_name(&own.name) == fold_name(&band.name) && own.thickness == band.thickness
            });
            bands.push(known.unwrap_or(details.bands.len()));
            details.bands.extend(known.is_none().then(|| band.clone()));
        }
        for field in job.details.field_definitions.iter().filter(|field| field.scope == FieldScope::Part) {
            let same = |own: &FieldDefinition| own.scope == field.scope && own.name == field.name;
            if !details.field_definitions.iter().any(same) {
                details.field_definitions.push(field.clone());
            }
        }
        let first_key = self.matches().len() as u32;
        for (part, left_out) in listed_parts(job) {
            let quantity = part.quantity.saturating_mul(self.terms.details.sets);
            let matched = part.matched.clone().map(|share| Matched { key: first_key + share.key, ..share });
            self.push_part(Part { quantity, matched, ..part.clone() }, left_out, &bands);
        }
        self.renumber_matches();
    }

    pub fn add_stock(&mut self, stock: &[Stock]) {
        self.stock.extend(stock.iter().map(|stock| Arc::new(Row::new(stock.clone()))));
    }

    /// `bands` gives this order's position for each band of the part's own job.
    fn push_part(&mut self, mut part: Part, left_out: bool, bands: &[usize]) {
        part.details.edges = part.details.edges.map(|band| bands.get(band?).copied());
        let mut row = Row::new(PartEntry::of(&part, &self.terms.details));
        row.left_out = left_out;
        self.lists_spares |= part.extra > 0;
        self.parts.push(Arc::new(row));
    }

    /// With rows in place of parts.
    pub fn matches(&self) -> Vec<Match> {
        Match::gather(self.parts.iter().map(|row| row.item.part.matched.as_ref()))
    }

    /// Gives `rows` no match but `new`, which is of rows too. Matched parts follow the grain.
    pub fn set_match(&mut self, rows: &[usize], new: Option<&Match>) {
        let keys = rows.iter().filter_map(|&row| Some(self.parts[row].item.part.matched.as_ref()?.key));
        let key = keys.min().unwrap_or(self.matches().len() as u32);
        rows.iter().for_each(|&row| Arc::make_mut(&mut self.parts[row]).item.part.matched = None);
        for (row, share) in new.into_iter().flat_map(|new| new.shares(key)) {
            let part = &mut Arc::make_mut(&mut self.parts[row]).item.part;
            (part.matched, part.rotate) = (Some(share), false);
        }
    }

    /// Closes the gaps that rows which have gone leave among the keys and the places.
    pub(super) fn renumber_matches(&mut self) {
        for (row, share) in self.matches().into_iter().zip(0..).flat_map(|(one, key)| one.shares(key)) {
            if self.parts[row].item.part.matched.as_ref() != Some(&share) {
                Arc::make_mut(&mut self.parts[row]).item.part.matched = Some(share);
            }
        }
    }

    /// A sheet that leaves its pile gets the row below it.
    pub fn mark_flaws(&mut self, row: usize, flaws: Flaws) {
        let (entry, sheet) = self.stock[row].item.with_flaws(flaws, &self.terms);
        Arc::make_mut(&mut self.stock[row]).item = entry;
        self.stock.splice(row + 1..row + 1, sheet.map(|sheet| Arc::new(Row::new(sheet))));
    }

    /// One run for several named jobs, cut as the first of them is.
    pub fn merged(jobs: &[(String, Arc<Job>)]) -> Order {
        let mut terms = jobs.first().map(|(_, job)| Order::of(job).terms).unwrap_or_default();
        terms.name = jobs.iter().map(|(name, _)| name.as_str()).collect::<Vec<&str>>().join(" + ");
        terms.name = terms.name.chars().take(limits::TEXT_CHARS).collect();
        terms.details.sets = 1;
        terms.details.fields = [].into();
        terms.details.field_definitions = Vec::new();
        terms.details.quote_lines = Vec::new();
        terms.details.due = jobs.iter().filter_map(|(_, job)| job.details.due).min();
        if jobs.iter().any(|(_, job)| job.details.customer != terms.details.customer) {
            terms.details.customer.clear();
        }
        terms.from_stock = jobs.iter().any(|(_, job)| job.from_stock);
        let mut order = Order { terms, ..Order::default() };
        let mut names: Vec<String> = Vec::new();
        for (name, job) in jobs {
            // Each part must lead back to its order, and to its customer unless the run has only one.
            let customer = &job.details.customer;
            let name = if customer.is_empty() || *customer == order.terms.details.customer {
                name.clone()
            } else {
                format!("{name} · {customer}")
            };
            let name: String = name.chars().take(limits::TEXT_CHARS - 8).collect();
            let earlier = names.iter().filter(|known| **known == name).count();
            order.add_parts(&standing_alone(
                &if earlier == 0 { name.clone() } else { format!("{name} ({})", earlier + 1) },
                job,
            ));
            names.push(name);
            let before = order.stock.len();
            for stock in &job.stock {
                let stock = stock.repriced(job.unit, order.terms.unit);
                // Two orders that list the same stock mean the same sheets in the rack.
                if order.stock[..before].iter().all(|row| row.item != stock) {
                    order.stock.push(Arc::new(Row::new(stock)));
                }
            }
        }
        order
    }

    /// The job of the finished rows, and the row of each of its parts.
    pub fn to_job(&self) -> (Job, Vec<usize>) {
        let mut job = self.terms.clone();
        let mut row_of_part = Vec::new();
        job.stock = self.finished_rows::<Stock>().map(|(_, row)| row.item.clone()).collect();
        for (position, (index, row)) in self.finished_rows::<PartEntry>().enumerate() {
            let part = row.item.to_cut(&self.terms.details);
            if row.left_out {
                job.details.left_out.push(LeftOut { row: position, part });
            } else {
                job.parts.push(part);
                row_of_part.push(index);
            }
        }
        (job, row_of_part)
    }

    pub(super) fn finished_rows<'o, T: OrderItem + 'o>(
        &'o self,
    ) -> impl Iterator<Item = (usize, &'o Arc<Row<T>>)> {
        T::rows(self)
            .iter()
            .enumerate()
            .filter(|(_, row)| !row.is_blank() && row.faults(&self.terms).is_empty())
    }

    pub fn remove_band(&mut self, band: usize) {
        self.terms.details.bands.remove(band);
        for row in self.parts.iter_mut().filter(|row| row.item.part.details.edges != [None; 4]) {
            for edge in &mut Arc::make_mut(row).item.part.details.edges {
                *edge = edge.filter(|&own| own != band).map(|own| own - usize::from(own > band));
            }
        }
    }

    /// Changes or removes one of the shop's fields. Its values follow a new name.
    pub fn replace_field(&mut self, index: usize, new: Option<FieldDefinition>) {
        let details = &mut self.terms.details;
        let old = details.field_definitions.remove(index);
        let kept_as = new.as_ref().filter(|new| new.scope == old.scope).map(|new| new.name.clone());
        let carry = |values: &mut FieldValues| {
            let value = values.remove(&old.name);
            values.extend(kept_as.clone().zip(value));
        };
        match old.scope {
            FieldScope::Order => carry(&mut details.fields),
            FieldScope::Part => (self.parts.iter_mut())
                .filter(|row| row.item.part.details.fields.contains_key(&old.name))
                .for_each(|row| carry(&mut Arc::make_mut(row).item.part.details.fields)),
        }
        details.field_definitions.splice(index..index, new);
    }

    /// Wrong text in a column that has gone could never be mended.
    pub(super) fn forget_lost_columns(&mut self) {
        let columns: Vec<Column> = PartEntry::columns(self);
        self.parts.iter_mut().for_each(|row| Row::keep_columns(row, &columns));
    }
}

/// Moves into each part what it had from its order: the name, the fields, and the stock's material.
fn standing_alone(name: &str, job: &Job) -> Job {
    let mut alone = job.clone();
    for group in job.validate().unwrap_or_default() {
        group.parts.iter().for_each(|&part| alone.parts[part].material = group.material.clone());
    }
    alone.details.field_definitions.iter_mut().for_each(|field| field.scope = FieldScope::Part);
    let left_out = alone.details.left_out.iter_mut().map(|left_out| &mut left_out.part);
    for details in alone.parts.iter_mut().chain(left_out).map(|part| &mut part.details) {
        if details.order.is_empty() {
            details.order = name.to_owned();
        }
        for (field, value) in &job.details.fields {
            details.fields.entry(field.clone()).or_insert_with(|| value.clone());
        }
    }
    alone
}
