//! The job file.

mod names;
mod read;
mod write;

pub use names::{GOALS, UNITS};
pub(super) use read::{job as read_object, read_unit};
pub(super) use write::{format_of, job as record};

use super::Loaded;
use super::json::{self, Object};
use super::order_sections::{KnownSections, sections};
use crate::model::job::{Job, Stock};
use crate::model::length::Unit;
use crate::model::message::{Message, msg};

/// Checks each value by itself. [`Job::validate`] checks the whole.
pub fn parse(bytes: &[u8]) -> Result<Loaded<Job>, Message> {
    let read = json::read(bytes, |file| Ok((read::job(file)?, warn_of_unfinished_rows(file)?)))?;
    let Loaded { value: (job, unfinished), mut warnings } = read;
    warnings.extend(unfinished);
    Ok(Loaded { value: job, warnings })
}

pub fn to_bytes(job: &Job) -> Vec<u8> {
    json::to_bytes(&write::job(job), 2)
}

/// A job's `stock` list by itself, in millimetres.
pub fn stock_to_bytes(stock: &[Stock]) -> Vec<u8> {
    json::to_bytes(&json::Json::rows(stock, |row| write::stock(row, Unit::Millimetre)), 1)
}

/// For a reader that wants only the job: says if the job lacks rows that the window shows.
fn warn_of_unfinished_rows(file: &Object<'_>) -> Result<Option<Message>, Message> {
    file.pass_over(&["plan", "other_plans"]);
    Ok(sections::<KnownSections>(file)?.unfinished.map(|_| msg!("document-has-unfinished-rows")))
}
