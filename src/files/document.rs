//! A saved order: a job file with two more members, `plan` and `sections`.

use super::json::{self, Context, Json, Object};
use super::plan::PlanFile;
use super::sections::Sections;
use super::{Loaded, disk, job, plan};
use crate::model::job::Job;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};
use std::path::Path;

/// The section with the rows that are not in the job, because a cell is wrong or empty.
pub const UNFINISHED: &str = "unfinished";
pub const VIEW: &str = "view";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    pub inches: Option<bool>,
    pub plan_out_of_date: bool,
}

pub struct DocumentFile {
    pub job: Job,
    pub plan: Option<VerifiedPlan>,
    pub sections: Sections,
    /// It was a plan file, which saving the order must not replace.
    pub is_plan: bool,
}

/// Reads a saved order, a plain job or a plan file. A saved order opens even if its plan does not.
pub fn parse(bytes: &[u8]) -> Result<Loaded<DocumentFile>, Message> {
    let mut lost_plan = None;
    let mut loaded = Context::read(bytes, |file| {
        if file.has("sheets") && !file.has("parts") {
            let plan = plan::read_object(file)?.verified()?;
            let job = Job::clone(plan.job());
            return Ok(DocumentFile { job, plan: Some(plan), sections: Sections::default(), is_plan: true });
        }
        let job = job::read_object(file)?;
        let sections = sections(file)?;
        let plan = file.optional("plan", |plan| plan.object(plan::read_object)?.verified());
        lost_plan = plan.as_ref().err().map(|cause| msg!("document-plan-dropped", cause = cause.clone()));
        Ok(DocumentFile { job, plan: plan.ok().flatten(), sections, is_plan: false })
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
        Context::read(&bytes, |file| file.field.parse(|| msg!("json-expected-object"))).ok()?.value;
    file.plan.map_or(file.id, |plan| plan.id).filter(|id| !id.is_empty())
}

fn sections<T: DeserializeOwned + Default>(file: &Object<'_>) -> Result<T, Message> {
    file.or_default("sections", |field| field.parse(|| msg!("json-expected-object")))
}

/// The sections that matter to a reader which wants only the job or only the plan.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Outline {
    unfinished: Option<IgnoredAny>,
    view: View,
}

/// For a reader that wants only the job: says if the job lacks rows that the window shows.
pub(super) fn pass_over(file: &Object<'_>) -> Result<Option<Message>, Message> {
    file.pass_over(&["plan"]);
    Ok(sections::<Outline>(file)?.unfinished.map(|_| msg!("document-has-unfinished-rows")))
}

/// For a reader that wants only the plan. One that the order has outgrown must not be cut.
pub(super) fn current_plan(file: &Object<'_>) -> Result<PlanFile, Message> {
    file.check_format()?;
    let plan = file.optional("plan", |plan| plan.object(plan::read_object))?;
    let plan = plan.ok_or_else(|| msg!("order-is-no-plan"))?;
    let job = job::read_object(file)?;
    let Outline { unfinished, view } = sections(file)?;
    let lacks_rows = view.plan_out_of_date && unfinished.is_some();
    let carried = plan.verified()?.carry_over(&job).filter(|_| !lacks_rows);
    let plan = carried.ok_or_else(|| msg!("order-outgrew-plan"))?.plan;
    Ok(PlanFile { plan: plan.plan().clone(), job: Some(Job::clone(plan.job())) })
}

pub fn to_bytes(job: &Job, plan: Option<&VerifiedPlan>, sections: &Sections) -> Vec<u8> {
    let written = serde_json::to_string(sections).ok().filter(|_| !sections.is_empty());
    let record = job::record(job)
        .with_some("sections", written.map(Json::Decimal))
        .with_some("plan", plan.map(plan::record));
    json::to_bytes(&record, 2)
}
