//! What is known of an order before it is optimised.

use super::cells::Column;
use super::order::Order;
use super::parts::PartEntry;
use super::rows::Item;
use crate::model::job::{Job, Stock};
use crate::model::message::{Message, msg};
use crate::model::plan::UnplacedReason;
use std::collections::BTreeMap;
use std::sync::Arc;

/// A cell that must be mended.
#[derive(Clone, Debug, PartialEq)]
pub struct CellFault {
    pub row: usize,
    pub column: Column,
    pub cause: Message,
}

#[derive(Clone, Debug)]
pub struct Check {
    /// Of the finished rows only.
    pub job: Arc<Job>,
    /// Ascending.
    pub row_of_part: Vec<usize>,
    pub part_columns: Vec<Column>,
    /// The rows whose parts fit no stock.
    pub misfits: BTreeMap<usize, UnplacedReason>,
    /// The first in each table.
    pub part_fault: Option<CellFault>,
    pub stock_fault: Option<CellFault>,
    job_fault: Option<Message>,
}

impl Check {
    pub fn of(order: &Order) -> Check {
        let (job, row_of_part) = order.to_job();
        let groups = job.validate();
        let mut misfits = BTreeMap::new();
        // What the store holds is not known here.
        for group in groups.iter().flatten().filter(|_| !job.from_stock) {
            let misfit =
                |&part: &usize| Some((row_of_part[part], job.misfit(&job.parts[part], &group.stock)?));
            misfits.extend(group.parts.iter().filter_map(misfit));
        }
        Check {
            job: Arc::new(job),
            row_of_part,
            part_columns: PartEntry::columns(order),
            misfits,
            part_fault: first_fault::<PartEntry>(order),
            stock_fault: first_fault::<Stock>(order),
            job_fault: groups.err(),
        }
    }

    pub fn part_of_row(&self, row: usize) -> Option<usize> {
        self.row_of_part.binary_search(&row).ok()
    }

    /// Why the order cannot be optimised yet.
    pub fn obstacle(&self) -> Option<Message> {
        let in_cell = self.part_fault.as_ref().or(self.stock_fault.as_ref());
        let in_cell = in_cell.map(|fault| msg!("document-mend-cell", cause = fault.cause.clone()));
        in_cell.or(self.job_fault.clone()).or(self.job.parts.is_empty().then(|| msg!("order-has-no-parts")))
    }
}

fn first_fault<T: Item>(order: &Order) -> Option<CellFault> {
    T::rows(order).iter().enumerate().filter(|(_, row)| !row.left_out).find_map(|(index, row)| {
        let (column, cause) = row.faults(&order.terms).into_iter().next()?;
        Some(CellFault { row: index, column, cause })
    })
}
