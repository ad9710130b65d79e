//! What the shop's machines need in order to be sent a plan.

use crate::export::gcode::Router;
use crate::files::sections::Sections;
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
    pub fn of(sections: &Sections) -> MachineFiles {
        sections.get(SECTION)
    }

    pub fn are_readable(sections: &Sections) -> bool {
        sections.is_readable::<MachineFiles>(SECTION)
    }

    pub fn keep_in(&self, sections: &mut Sections) {
        sections.set(SECTION, self);
    }

    /// A machine without settings of its own yet has those from before it was named.
    pub fn router(&self, machine: &str) -> Router {
        self.routers.get(machine).or(self.routers.get("")).cloned().unwrap_or_default()
    }
}
