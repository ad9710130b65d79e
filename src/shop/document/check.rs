//! What is known of an order before it is optimised.

use super::cells::Column;
use super::order::{Order, OrderItem};
use super::parts::PartEntry;
use super::unfit_parts::{self, UnfitPart};
use super::unit_warnings::{self, UnitGuess};
use crate::model::job::{Job, Stock};
use crate::model::length::Unit;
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
    pub unfit_parts: BTreeMap<usize, UnfitPart>,
    /// The rows whose sizes look as if they were in another unit.
    pub part_warnings: BTreeMap<usize, Message>,
    pub stock_warnings: BTreeMap<usize, Message>,
    /// For all parts, or else for the doubtful ones.
    pub unit_guess: Option<UnitGuess>,
    /// The first in each table.
    pub part_fault: Option<CellFault>,
    pub stock_fault: Option<CellFault>,
    job_fault: Option<Message>,
}

impl Check {
    /// `unit` is the one on screen. `supply` is what the store holds for the order, if that is known.
    pub fn of(order: &Order, unit: Unit, supply: Option<&[Stock]>) -> Check {
        let (job, row_of_part) = order.to_job();
        let groups = job.groups_to_plan();
        let unfit_parts = match (job.from_stock, &groups) {
            (true, _) => supply.map_or_else(Vec::new, |supply| unfit_parts::with_supply(&job, supply)),
            (false, groups) => unfit_parts::of(&job, groups.as_deref().unwrap_or_default()),
        };
        let unfit_parts: BTreeMap<usize, UnfitPart> =
            unfit_parts.into_iter().map(|(part, unfit_part)| (row_of_part[part], unfit_part)).collect();
        let part_warnings = job.parts.iter().zip(&row_of_part).filter_map(|(part, &row)| {
            let is_too_large =
                unfit_parts.get(&row).is_some_and(|unfit_part| unfit_part.reason == UnplacedReason::TooLarge);
            Some((row, unit_warnings::of_part(part.size, is_too_large, unit)?))
        });
        let part_warnings: BTreeMap<usize, Message> = part_warnings.collect();
        let sizes = row_of_part.iter().map(|&row| (row, order.parts[row].item.part.size));
        let suspect = sizes.clone().filter(|(row, _)| part_warnings.contains_key(row));
        let unit_guess =
            UnitGuess::of(sizes.collect(), unit).or_else(|| UnitGuess::of(suspect.collect(), unit));
        let stock_warnings = (order.finished_rows::<Stock>())
            .filter_map(|(index, row)| Some((index, unit_warnings::of_stock(&row.item, unit)?)));
        Check {
            part_warnings,
            unit_guess,
            stock_warnings: stock_warnings.collect(),
            job: Arc::new(job),
            row_of_part,
            part_columns: PartEntry::columns(order),
            unfit_parts,
            part_fault: first_fault::<PartEntry>(order),
            stock_fault: first_fault::<Stock>(order),
            job_fault: groups.err(),
        }
    }

    pub fn part_of_row(&self, row: usize) -> Option<usize> {
        self.row_of_part.binary_search(&row).ok()
    }

    /// With its place. Stock goes first, since a wrong size there makes every part look wrong.
    pub fn first_warning(&self) -> Option<Message> {
        if let Some((row, warning)) = self.stock_warnings.first_key_value() {
            return Some(warning.clone().at(msg!("stock-numbered", number = row + 1)));
        }
        let (&row, warning) = self.part_warnings.first_key_value()?;
        Some(warning.clone().at(self.job.part_name(self.part_of_row(row)?)))
    }

    /// Whether every row that counts is in [`Check::job`].
    pub fn is_whole(&self) -> bool {
        self.part_fault.is_none() && self.stock_fault.is_none()
    }

    /// Why the order cannot be optimised yet.
    pub fn obstacle(&self) -> Option<Message> {
        let in_cell = self.part_fault.as_ref().or(self.stock_fault.as_ref());
        let in_cell = in_cell.map(|fault| msg!("document-mend-cell", cause = fault.cause.clone()));
        in_cell
            .or(self.job_fault.clone())
            .or((self.job.piece_count() == 0).then(|| msg!("order-has-no-parts")))
    }
}

fn first_fault<T: OrderItem>(order: &Order) -> Option<CellFault> {
    T::rows(order).iter().enumerate().filter(|(_, row)| !row.left_out).find_map(|(index, row)| {
        let (column, cause) = row.faults(&order.terms).into_iter().next()?;
        Some(CellFault { row: index, column, cause })
    })
}
