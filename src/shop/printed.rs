//! Which maps of a plan are on paper, so that only those that change are printed again.

use crate::files::sections::Sections;
use crate::model::verified::VerifiedPlan;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// The member of a document that holds it.
pub const SECTION: &str = "printed";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Printed {
    /// The id of the plan.
    plan: String,
    /// The digest of each map as it was printed.
    maps: BTreeSet<String>,
}

fn digest(plan: &VerifiedPlan, map: usize) -> String {
    format!("{:016x}", plan.digest_of_page(map))
}

impl Printed {
    /// What a document has saved, or nothing if that was of another plan.
    pub fn of(plan: &VerifiedPlan, sections: &Sections) -> Printed {
        let saved: Printed = sections.get(SECTION);
        if saved.is_empty() || saved.plan != plan.id() { Printed::default() } else { saved }
    }

    pub fn is_empty(&self) -> bool {
        self.maps.is_empty()
    }

    pub fn add(&mut self, plan: &VerifiedPlan, maps: impl Iterator<Item = usize>) {
        self.plan = plan.id();
        self.maps.extend(maps.map(|map| digest(plan, map)));
    }

    /// The maps that are not on paper as they now are. None before any is printed.
    pub fn changed(&self, plan: &VerifiedPlan) -> BTreeSet<usize> {
        (0..plan.plan().maps.len())
            .filter(|&map| !self.is_empty() && !self.maps.contains(&digest(plan, map)))
            .collect()
    }
}
