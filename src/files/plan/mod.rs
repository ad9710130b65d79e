//! The plan file, which holds a copy of its job.

mod names;
mod read;
mod write;

pub use read::PlanFile;
pub(super) use read::plan_file as read_object;
pub(super) use write::plan_file as record;

use super::json::{self, Object};
use super::order_sections::{KnownSections, sections};
use super::{Loaded, disk, job};
use crate::model::job::Job;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use std::path::Path;

/// Reads a plan file, or the plan in a saved order.
pub fn parse(bytes: &[u8]) -> Result<Loaded<PlanFile>, Message> {
    json::read(bytes, |file| match file.has("parts") && !file.has("sheets") {
        true => current_plan(file),
        false => read::plan_file(file),
    })
}

pub fn load(path: &Path) -> Result<Loaded<PlanFile>, Message> {
    disk::load(path, parse)
}

pub fn to_bytes(plan: &VerifiedPlan) -> Vec<u8> {
    json::to_bytes(&write::plan_file(plan), 4)
}

/// For a reader that wants only the plan. One that the order has outgrown must not be cut.
fn current_plan(file: &Object<'_>) -> Result<PlanFile, Message> {
    file.check_format()?;
    let plan = file.optional("plan", |plan| plan.object(read::plan_file))?;
    let plan = plan.ok_or_else(|| msg!("order-is-no-plan"))?;
    file.pass_over(&["other_plans"]);
    let job = job::read_object(file)?;
    let KnownSections { unfinished, view } = sections(file)?;
    let lacks_rows = view.plan_out_of_date && unfinished.is_some();
    let carried = plan.verified()?.carry_over(&job).filter(|_| !lacks_rows);
    let plan = carried.ok_or_else(|| msg!("order-outgrew-plan"))?.plan;
    Ok(PlanFile { plan: plan.plan().clone(), job: Some(Job::clone(plan.job())) })
}
