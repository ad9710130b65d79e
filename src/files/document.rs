//! A saved order: a job file with three more members, `plan`, `other_plans` and `sections`.

use super::json::{self, Field, Json};
use super::order_sections::sections;
use super::plan::{self};
use super::sections::Sections;
use super::{Loaded, disk, job};
use crate::model::job::Job;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use serde::Deserialize;
use std::path::Path;

const MOST_OTHER_PLANS: usize = 16;

pub struct DocumentFile {
    pub job: Job,
    /// The chosen one, and then the others that the same search gave.
    pub plans: Vec<VerifiedPlan>,
    pub sections: Sections,
    /// It was a plan file, which saving the order must not replace.
    pub is_plan: bool,
}

/// Reads a saved order, a plain job or a plan file. A saved order opens even if its plan does not.
pub fn parse(bytes: &[u8]) -> Result<Loaded<DocumentFile>, Message> {
    let mut lost_plan = None;
    let mut loaded = json::read(bytes, |file| {
        if file.has("sheets") && !file.has("parts") {
            let plan = plan::read_object(file)?.verified()?;
            let job = Job::clone(plan.job());
            return Ok(DocumentFile { job, plans: vec![plan], sections: Sections::default(), is_plan: true });
        }
        let job = job::read_object(file)?;
        let sections = sections(file)?;
        let read = |plan: Field<'_>| plan.object(plan::read_object)?.verified();
        let chosen = file.optional("plan", read);
        let others = file.or_default("other_plans", |list| list.list(MOST_OTHER_PLANS, read));
        let cause = chosen.as_ref().err().or(others.as_ref().err());
        lost_plan = cause.map(|cause| msg!("document-plan-dropped", cause = cause.clone()));
        let mut plans: Vec<VerifiedPlan> = chosen.ok().flatten().into_iter().collect();
        // Another plan must not silently take the place of the one that was printed.
        if !plans.is_empty() {
            plans.extend(others.unwrap_or_default());
        }
        Ok(DocumentFile { job, plans, sections, is_plan: false })
    })?;
    loaded.warnings.extend(lost_plan);
    Ok(loaded)
}

/// The id of the plan that a saved order or a plan file holds, even one that the order has outgrown.
pub fn last_plan_id(path: &Path) -> Option<String> {
    #[derive(Deserialize)]
    struct Identified {
        id: Option<String>,
        plan: Option<Box<Identified>>,
    }
    // A pipe has been read to its end, and would wait for more.
    let bytes = disk::read(path.is_file().then_some(path)?).ok()?;
    let file: Identified =
        json::read(&bytes, |file| file.field.parse(|| msg!("json-expected-object"))).ok()?.value;
    file.plan.map_or(file.id, |plan| plan.id).filter(|id| !id.is_empty())
}

pub fn to_bytes(job: &Job, plans: &[&VerifiedPlan], sections: &Sections) -> Vec<u8> {
    let written = serde_json::to_string(sections).ok().filter(|_| !sections.is_empty());
    let record = job::record(job)
        .with_some("sections", written.map(Json::Decimal))
        .with_some("plan", plans.first().map(|plan| plan::record(plan)))
        .with_if(
            plans.len() > 1,
            "other_plans",
            Json::rows(plans.get(1..).unwrap_or_default(), |plan| plan::record(plan)),
        );
    json::to_bytes(&record, 2)
}
