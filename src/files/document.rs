//! A saved order: a job file with two more members, `plan` and `sections`.

use super::json::{self, Context, Json, Object};
use super::sections::Sections;
use super::{Loaded, job, plan};
use crate::model::job::Job;
use crate::model::message::{Message, msg};
use crate::model::verify::VerifiedPlan;

/// The section with the rows that are not in the job, because a cell is wrong or empty.
pub const UNFINISHED: &str = "unfinished";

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
        let (job, sections) = (job::read_object(file)?, sections(file)?);
        let plan = file.optional("plan", |plan| plan.object(plan::read_object)?.verified());
        lost_plan = plan.as_ref().err().map(|cause| msg!("document-plan-dropped", cause = cause.clone()));
        Ok(DocumentFile { job, plan: plan.ok().flatten(), sections, is_plan: false })
    })?;
    loaded.warnings.extend(lost_plan);
    Ok(loaded)
}

fn sections(file: &Object<'_>) -> Result<Sections, Message> {
    file.or_default("sections", |field| field.parse(|| msg!("json-expected-object")))
}

/// For a reader that wants only the job: says if the job lacks rows that the window shows.
pub(super) fn pass_over(file: &Object<'_>) -> Result<Option<Message>, Message> {
    file.pass_over(&["plan"]);
    Ok(sections(file)?.has(UNFINISHED).then(|| msg!("document-has-unfinished-rows")))
}

pub fn to_bytes(job: &Job, plan: Option<&VerifiedPlan>, sections: &Sections) -> Vec<u8> {
    let written = serde_json::to_string(sections).ok().filter(|_| !sections.is_empty());
    let record = job::record(job)
        .with_some("sections", written.map(Json::Decimal))
        .with_some("plan", plan.map(plan::record));
    json::to_bytes(&record, 2)
}
