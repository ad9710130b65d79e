//! What the shop's machines need in order to be sent a plan.

use super::Settings;
use crate::export::gcode::Router;
use crate::files::sections::Sections;
use crate::model::job::Job;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The member of the program's settings that holds it.
const SECTION: &str = "machine_files";

/// The settings of the files that are written for machines.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MachineFiles {
    /// The saw's controller is a CADmatic 3.
    pub short_ptx_names: bool,
    /// By the machine's name. The empty name is for a shop that has named none.
    pub routers: BTreeMap<String, Router>,
    /// The machine that G-code was last saved for.
    pub last_router: String,
}

impl MachineFiles {
    pub fn of(settings: &Settings) -> MachineFiles {
        settings.sections.get(SECTION)
    }

    pub fn are_readable(sections: &Sections) -> bool {
        sections.is_readable::<MachineFiles>(SECTION)
    }

    pub fn keep_in(&self, settings: &mut Settings) {
        settings.sections.set(SECTION, self);
    }

    /// A machine without settings of its own yet has those from before it was named.
    pub fn router(&self, machine: &str) -> Router {
        self.routers.get(machine).or(self.routers.get("")).cloned().unwrap_or_default()
    }
}

impl Settings {
    /// Of the saved machines that cut freely.
    pub fn router_names(&self) -> Vec<&str> {
        let routers = self.presets.iter().filter(|machine| !machine.0.cutting.guillotine);
        routers.map(|machine| machine.0.name.as_str()).collect()
    }

    /// The one that `job` was planned for, or else the one used last, or else the first.
    pub fn likeliest_router(&self, job: &Job) -> String {
        let last = MachineFiles::of(self).last_router;
        let routers = self.presets.iter().filter(|machine| !machine.0.cutting.guillotine);
        let likeliest =
            routers.min_by_key(|machine| (machine.applied_to(job) != *job, machine.0.name != last));
        likeliest.map(|machine| machine.0.name.clone()).unwrap_or_default()
    }
}
