//! The job file.

mod read;
mod write;

pub(super) use read::{job as read_object, read_unit};
pub(super) use write::{format_of, job as record};

use super::json::{self, Context, Names};
use super::{Loaded, document};
use crate::model::details::{FieldKind, FieldScope};
use crate::model::job::{FirstCut, Goal, Job, Stock, StockKind};
use crate::model::length::Unit;
use crate::model::message::Message;

pub(super) const UNITS: Names<Unit> = &[("mm", Unit::Millimetre), ("in", Unit::Inch)];
pub const GOALS: Names<Goal> = &[
    ("material-then-offcuts", Goal::MaterialThenOffcuts),
    ("material", Goal::Material),
    ("material-then-sawing", Goal::MaterialThenSawing),
    ("total-cost", Goal::TotalCost),
];
const FIRST_CUTS: Names<FirstCut> =
    &[("any", FirstCut::Any), ("rip", FirstCut::Rip), ("cross", FirstCut::Cross)];
const STOCK_KINDS: Names<StockKind> =
    &[("sheet", StockKind::Sheet), ("offcut", StockKind::Offcut), ("roll", StockKind::Roll)];
const FIELD_SCOPES: Names<FieldScope> = &[("order", FieldScope::Order), ("part", FieldScope::Part)];
const FIELD_KINDS: Names<FieldKind> = &[
    ("text", FieldKind::Text),
    ("number", FieldKind::Number),
    ("date", FieldKind::Date),
    ("choice", FieldKind::Choice),
];

/// Checks each value by itself. [`Job::validate`] checks the whole.
pub fn parse(bytes: &[u8]) -> Result<Loaded<Job>, Message> {
    let read = Context::read(bytes, |file| Ok((read::job(file)?, document::pass_over(file)?)))?;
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
