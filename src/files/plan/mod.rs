//! The plan file, which holds a copy of its job.

mod read;
mod write;

pub(super) use read::plan_file as read_object;
pub(super) use write::plan_file as record;

use super::json::{self, Context, Names};
use super::{Loaded, disk, document};
use crate::model::geometry::Axis;
use crate::model::job::Job;
use crate::model::message::{Message, msg};
use crate::model::plan::{Plan, UnplacedReason};
use crate::model::verified::{VerifiedPlan, verify};
use std::path::Path;
use std::sync::Arc;

const AXES: Names<Axis> = &[("x", Axis::X), ("y", Axis::Y)];
const REASONS: Names<UnplacedReason> = &[
    ("too-large", UnplacedReason::TooLarge),
    ("trim", UnplacedReason::Trim),
    ("grain", UnplacedReason::Grain),
    ("no-material", UnplacedReason::NoMaterial),
    ("out-of-stock", UnplacedReason::OutOfStock),
];

/// A plan that has been read, and not yet verified.
#[derive(Clone, Debug)]
pub struct PlanFile {
    pub plan: Plan,
    /// Another program's plan may come without one.
    pub job: Option<Job>,
}

impl PlanFile {
    /// Verifies the plan against the job that it holds.
    pub fn verified(self) -> Result<VerifiedPlan, Message> {
        verify(Arc::new(self.job.ok_or_else(|| msg!("plan-without-job"))?), self.plan)
            .map_err(|fault| fault.message())
    }
}

/// Reads a plan file, or the plan in a saved order.
pub fn parse(bytes: &[u8]) -> Result<Loaded<PlanFile>, Message> {
    Context::read(bytes, |file| match file.has("parts") && !file.has("sheets") {
        true => document::current_plan(file),
        false => read::plan_file(file),
    })
}

pub fn load(path: &Path) -> Result<Loaded<PlanFile>, Message> {
    disk::load(path, parse)
}

pub fn to_bytes(plan: &VerifiedPlan) -> Vec<u8> {
    json::to_bytes(&write::plan_file(plan), 4)
}
