//! What the program remembers between runs, in `settings.json` in the user's folder.

mod file;
mod machines;
mod merge;
#[cfg(test)]
mod tests;

pub use machines::MachineFiles;

use super::plan_kinds::PlanKind;
use crate::files::job;
use crate::files::sections::Sections;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Stock};
use crate::model::length::{Length, Unit};
use crate::model::trim::Trim;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::path::{Path, PathBuf};

const FORMAT: u32 = 1;
const RECENT_FILES: usize = 10;
const USUAL_OFFCUT_VALUE: f64 = 0.5;
const OFFCUT_VALUE: &str = "offcut_value";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    format: u32,
    /// None follows the system.
    pub language: Option<String>,
    pub theme: Theme,
    pub text_percent: u32,
    /// Newest first.
    pub recent: Vec<PathBuf>,
    /// Cutting settings that were saved under a name.
    pub presets: Vec<Terms>,
    /// What a new order starts with.
    pub new_order: Terms,
    /// Of the plan that the user chose last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan_kind: Option<PlanKind>,
    /// Every other member of the file.
    #[serde(flatten)]
    pub sections: Sections,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Theme {
    Light,
    Dark,
    #[default]
    #[serde(other)]
    System,
}

/// A job without ordered parts, saved in the job format.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms(pub Job);

impl Terms {
    /// `job` with the settings that a preset holds.
    pub fn applied_to(&self, job: &Job) -> Job {
        let Job { goal, labour, offcut_value, cutting, offcuts, .. } = self.0;
        Job { goal, labour, offcut_value, cutting, offcuts, ..job.clone() }
    }
}

impl Serialize for Terms {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let value = serde_json::from_slice::<serde_json::Value>(&job::to_bytes(&self.0));
        let mut value = value.map_err(serde::ser::Error::custom)?;
        value[OFFCUT_VALUE] = self.0.offcut_value.into();
        value.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Terms {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Terms, D::Error> {
        let mut members = serde_json::Map::deserialize(deserializer)?;
        // Settings of format 1 do not have it.
        members.entry(OFFCUT_VALUE).or_insert(USUAL_OFFCUT_VALUE.into());
        let parsed = job::parse(serde_json::Value::Object(members).to_string().as_bytes());
        parsed.map(|loaded| Terms(loaded.value)).map_err(|fault| serde::de::Error::custom(fault.id))
    }
}

/// What a new order starts with until the shop chooses otherwise.
pub fn usual_order(unit: Unit) -> Job {
    let size = |length: u32, width: u32| Size::new(unit.length() * length, unit.length() * width);
    let (sheet, least_offcut, kerf, trim) = match unit {
        Unit::Millimetre => (size(2800, 2070), size(400, 150), Length::mm(4), Length::mm(10)),
        Unit::Inch => (size(96, 48), size(16, 6), Length(unit.length().0 / 8), Length(unit.length().0 / 4)),
    };
    Job {
        unit,
        cutting: Cutting { kerf, trim: Trim::all(trim), ..Cutting::default() },
        offcuts: Some(least_offcut),
        offcut_value: USUAL_OFFCUT_VALUE,
        stock: vec![Stock::sheet(sheet)],
        ..Job::default()
    }
}

/// A new order for a shop with a store. The usual sheet goes if the store `has_new_stock`, and not only offcuts.
pub fn drawing_on_store(new_order: &Job, has_new_stock: bool) -> Job {
    let mut job = Job { from_stock: true, ..new_order.clone() };
    if has_new_stock && job.stock == usual_order(job.unit).stock {
        job.stock.clear();
    }
    job
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            format: FORMAT,
            language: None,
            theme: Theme::default(),
            text_percent: 100,
            recent: Vec::new(),
            presets: Vec::new(),
            new_order: Terms(usual_order(Unit::Millimetre)),
            plan_kind: None,
            sections: Sections::default(),
        }
    }
}

impl Settings {
    pub fn note_recent(&mut self, path: &Path) {
        // JSON cannot hold a name that is not Unicode.
        if path.to_str().is_some() {
            self.recent.retain(|recent| recent != path);
            self.recent.insert(0, path.to_owned());
            self.recent.truncate(RECENT_FILES);
        }
    }

    /// New orders start in `unit`, with the stock, cutting, bands and fields of `job`, and its parts that are only spare.
    pub fn set_new_order(&mut self, job: &Job, unit: Unit) {
        let stock = job.stock.iter().map(|stock| stock.repriced(job.unit, unit)).collect();
        let parts = job.parts.iter().filter(|part| part.quantity == 0).cloned().collect();
        let mut job = Job { name: String::new(), unit, stock, parts, ..job.clone() };
        job.details.sets = 1;
        job.details.fields = [].into();
        job.details.left_out = Vec::new();
        job.details.customer.clear();
        job.details.due = None;
        job.details.quote_lines.clear();
        self.new_order = Terms(job);
    }

    /// Replaces any preset of the same name.
    pub fn save_preset(&mut self, name: &str, job: &Job) {
        let empty = Job { name: name.to_owned(), unit: job.unit, ..Job::default() };
        self.presets.retain(|preset| preset.0.name != name);
        self.presets.push(Terms(Terms(job.clone()).applied_to(&empty)));
    }

    /// Of the saved machines that cut freely.
    pub fn router_names(&self) -> Vec<&str> {
        let routers = self.presets.iter().filter(|machine| !machine.0.cutting.guillotine);
        routers.map(|machine| machine.0.name.as_str()).collect()
    }

    /// The one that `job` was planned for, or else the one used last, or else the first.
    pub fn likeliest_router(&self, job: &Job) -> String {
        let last = MachineFiles::of(&self.sections).last_router;
        let routers = self.presets.iter().filter(|machine| !machine.0.cutting.guillotine);
        let likeliest =
            routers.min_by_key(|machine| (machine.applied_to(job) != *job, machine.0.name != last));
        likeliest.map(|machine| machine.0.name.clone()).unwrap_or_default()
    }
}
