//! What the program remembers between runs, in `settings.json` in the user's folder.

use super::document::repriced;
use crate::files::sections::Sections;
use crate::files::{Loaded, disk, job};
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Stock};
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fs;
use std::path::{Path, PathBuf};

const FILE: &str = "settings.json";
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
    /// Never fails: a file that cannot be used is set aside, with a warning.
    pub fn load(home: &Path) -> Loaded<Settings> {
        let path = home.join(FILE);
        let read = disk::read(&path).ok().and_then(|bytes| {
            let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
            serde_json::from_str::<Settings>(&text).ok().filter(|settings| settings.format <= FORMAT)
        });
        let mut warnings = Vec::new();
        if read.is_none() && path.exists() {
            let aside = home.join(format!("settings-{}.json", jiff::Timestamp::now().as_second()));
            let kept = if fs::rename(&path, &aside).is_ok() { &aside } else { &path };
            warnings.push(msg!("settings-unreadable", file = kept.as_path()));
        }
        Loaded { value: read.unwrap_or_default(), warnings }
    }

    /// For the command line, which leaves a damaged file as it is.
    pub fn remembered_language(home: &Path) -> Option<String> {
        let bytes = disk::read(&home.join(FILE)).ok()?;
        let settings: serde_json::Value = serde_json::from_str(&encoding_rs::UTF_8.decode(&bytes).0).ok()?;
        crate::i18n::find_language(settings["language"].as_str()?)
    }

    pub fn save(&self, home: &Path) -> Result<(), Message> {
        // If the folder cannot be made, the write says so.
        fs::create_dir_all(home).ok();
        disk::write(&home.join(FILE), &serde_json::to_vec_pretty(self).expect("settings are plain JSON"))
    }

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::job;

    #[test]
    fn settings_come_back_with_members_of_later_versions() {
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join(FILE), r#"{"format": 1, "theme": "dark", "later": {"a": 1}}"#).unwrap();
        let mut settings = Settings::load(home.path()).value;
        assert_eq!((settings.theme, settings.text_percent), (Theme::Dark, 100));
        settings.save_preset("Router", &job(r#"{"unit": "in", "cutting": {"kerf": 0.015625}, "parts": []}"#));
        settings.save(home.path()).unwrap();
        let again = Settings::load(home.path());
        assert_eq!((&again.value, again.warnings.len()), (&settings, 0));
        assert!(again.value.sections.has("later"));
    }

    #[test]
    fn settings_of_the_first_format_open() {
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join(FILE), include_str!("../../tests/data/settings-format-1.json")).unwrap();
        let Loaded { value: settings, warnings } = Settings::load(home.path());
        assert_eq!((settings.theme, settings.text_percent, warnings.len()), (Theme::Dark, 125, 0));
        assert_eq!(Settings::remembered_language(home.path()).as_deref(), Some("ru"));
    }

    #[test]
    fn damaged_settings_are_set_aside() {
        let home = tempfile::tempdir().unwrap();
        fs::write(home.path().join(FILE), "{\"theme\": ").unwrap();
        let loaded = Settings::load(home.path());
        assert_eq!((loaded.value, loaded.warnings.len()), (Settings::default(), 1));
        let kept = fs::read_dir(home.path()).unwrap().next().unwrap().unwrap().path();
        assert_eq!(fs::read_to_string(&kept).unwrap(), "{\"theme\": ");
        assert!(!kept.ends_with(FILE));
    }
}
