//! The sections of a saved order that readers of a job or a plan must know of.

use super::json::Object;
use crate::model::message::{Message, msg};
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

/// The section with the rows that are not in the job, because a cell is wrong or empty.
pub const UNFINISHED: &str = "unfinished";

pub const VIEW: &str = "view";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    pub inches: Option<bool>,
    pub plan_out_of_date: bool,
}

pub(super) fn sections<T: DeserializeOwned + Default>(file: &Object<'_>) -> Result<T, Message> {
    file.or_default("sections", |field| field.parse(|| msg!("json-expected-object")))
}

/// The sections that matter to a reader which wants only the job or only the plan.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct KnownSections {
    pub(super) unfinished: Option<IgnoredAny>,
    pub(super) view: View,
}
