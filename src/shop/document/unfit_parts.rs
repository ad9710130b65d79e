//! The parts that fit none of an order's stock.

use crate::model::job::{Job, Stock};
use crate::model::message::{Message, msg};
use crate::model::plan::UnplacedReason;
use crate::model::validate::MaterialGroup;

#[derive(Clone, Debug)]
pub struct UnfitPart {
    pub reason: UnplacedReason,
    /// The reason, and what would fit.
    pub message: Message,
    /// Its material has no stock, or only offcuts from the rack.
    pub lacks_sheet: bool,
}

/// With the position of each part.
pub fn of(job: &Job, groups: &[MaterialGroup]) -> Vec<(usize, UnfitPart)> {
    let mut unfit_parts = Vec::new();
    for group in groups {
        let stock = group.stock.iter().map(|&stock| &job.stock[stock]);
        let largest = stock.max_by_key(|stock| stock.size().area());
        // A part that is only spare is not missed.
        for &part in group.parts.iter().filter(|&&part| job.parts[part].quantity > 0) {
            let Some(reason) = job.why_kept_out(part, &group.stock) else { continue };
            let message = match largest.filter(|_| reason == UnplacedReason::TooLarge) {
                Some(stock) => too_large(job, stock),
                None => reason.message(),
            };
            let lacks_sheet = group.stock.iter().all(|&stock| job.stock[stock].is_rack_offcut());
            unfit_parts.push((part, UnfitPart { reason, message, lacks_sheet }));
        }
    }
    unfit_parts
}

/// The same for an order that draws on a store, which holds `supply`.
pub fn with_supply(job: &Job, supply: &[Stock]) -> Vec<(usize, UnfitPart)> {
    let own = job.stock.iter().filter(|stock| stock.id.is_none());
    let job = Job { stock: own.chain(supply).cloned().collect(), ..job.clone() };
    of(&job, &job.groups_to_plan().unwrap_or_default())
}

fn too_large(job: &Job, largest: &Stock) -> Message {
    let cause = UnplacedReason::TooLarge.message();
    let room = job.usable_area(largest).size;
    match largest.length {
        Some(_) => msg!("misfit-size", cause = cause, size = room),
        None => msg!("misfit-width", cause = cause, width = room.width),
    }
}
