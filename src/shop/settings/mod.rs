//! What the program remembers between runs, in `settings.json` in the user's folder.

mod file;
mod merge;
#[cfg(test)]
mod tests;

use super::document::repriced;
use crate::files::job;
use crate::files::sections::Sections;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Stock};
use crate::model::length::{Length, Unit};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::path::{Path, PathBuf};

const FORMAT: u32 = 1;
const RECENT_FILES: usize = 10;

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

/// A job without parts, saved in the job format.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms(pub Job);

impl Serialize for Terms {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let value = serde_json::from_slice::<serde_json::Value>(&job::to_bytes(&self.0));
        value.map_err(serde::ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Terms {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Terms, D::Error> {
        let parsed = job::parse(serde_json::Value::deserialize(deserializer)?.to_string().as_bytes());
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
        cutting: Cutting { kerf, trim, ..Cutting::default() },
        offcuts: Some(least_offcut),
        stock: vec![Stock::sheet(sheet)],
        ..Job::default()
    }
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

    /// New orders start in `unit`, with the stock, cutting, bands and fields of `job`.
    pub fn set_new_order(&mut self, job: &Job, unit: Unit) {
        let stock = job.stock.iter().map(|stock| repriced(stock, job.unit, unit)).collect();
        let mut job = Job { name: String::new(), unit, stock, parts: Vec::new(), ..job.clone() };
        (job.details.sets, job.details.fields, job.details.left_out) = (1, [].into(), Vec::new());
        self.new_order = Terms(job);
    }

    /// Replaces any preset of the same name.
    pub fn save_preset(&mut self, name: &str, job: &Job) {
        let Job { unit, goal, cutting, offcuts, .. } = *job;
        self.presets.retain(|preset| preset.0.name != name);
        self.presets.push(Terms(Job {
            name: name.to_owned(),
            unit,
            goal,
            cutting,
            offcuts,
            ..Job::default()
        }));
    }
}
