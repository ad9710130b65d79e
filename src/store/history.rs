//! What has been booked under a plan's id, and the ids of its repeats.

use super::error::Result;
use super::handle::Store;
use super::plans::{booked_sheets, cut_before, known_numbers};
use super::sql::value;
use super::time::Time;
use crate::model::identity::SheetOfPlan;
use crate::model::plan::OffcutNumbers;
use crate::model::verified::VerifiedPlan;
use std::collections::BTreeSet;

/// What has been done with a plan so far.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlanHistory {
    pub offcut_numbers: OffcutNumbers,
    pub booked: BTreeSet<SheetOfPlan>,
    /// Of the latest.
    pub booked_at: Option<Time>,
    /// When another plan of the same order was last booked.
    pub cut_before: Option<Time>,
}

impl Store {
    /// `stem`, with a count after it once a plan of that id has been booked.
    /// So a repeat order gets a new id, and nothing else in the store changes a plan.
    pub fn unbooked_id(&self, stem: &str) -> Result<String> {
        let mut id = stem.to_owned();
        let mut repeat = 1;
        while value::<bool>(&self.connection, "SELECT 1 FROM booked_sheets WHERE plan = ?", [&id])?.is_some()
        {
            repeat += 1;
            id = format!("{stem}-{repeat}");
        }
        Ok(id)
    }

    /// The id under which a plan is cut once more: its own, `+2`, `+3`, whichever first has sheets to book.
    pub fn repeat_id(&self, plan: &VerifiedPlan) -> Result<String> {
        let mut id = plan.id();
        let mut repeat = 1;
        let sheets = plan.plan().sheets().count().max(1);
        while booked_sheets(&self.connection, plan, &id)?.len() >= sheets {
            repeat += 1;
            id = format!("{}+{repeat}", plan.id());
        }
        Ok(id)
    }

    pub fn plan_history(&self, plan: &VerifiedPlan) -> Result<PlanHistory> {
        let db = &self.connection;
        let booked = booked_sheets(db, plan, &plan.id())?;
        Ok(PlanHistory {
            offcut_numbers: known_numbers(db, plan)?,
            booked: booked.keys().copied().collect(),
            booked_at: booked.into_values().max(),
            cut_before: cut_before(db, plan, "")?,
        })
    }
}
