//! The print settings that are remembered, and those saved under a name.

use super::Settings;
use crate::files::disk;
use crate::model::message::{Message, msg};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

const FILE: &str = "print.json";
const SET_ASIDE: &str = "print.unreadable.json";
const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Presets {
    pub current: Settings,
    pub printer: Option<String>,
    pub label_printer: Option<String>,
    pub named: BTreeMap<String, Settings>,
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    format: u32,
    #[serde(flatten)]
    content: T,
}

impl Presets {
    /// The defaults, if nothing was saved yet.
    pub fn load(home: &Path) -> Result<Presets, Message> {
        let path = home.join(FILE);
        if !path.exists() {
            return Ok(Presets::default());
        }
        let bytes = disk::read(&path)?;
        let malformed = |error: serde_json::Error| {
            msg!("json-malformed", line = error.line(), column = error.column()).at(path.as_path())
        };
        let Versioned::<serde_json::Value> { format, .. } =
            serde_json::from_slice(&bytes).map_err(malformed)?;
        if format > FORMAT {
            return Err(msg!("format-too-new", format = format, newest = FORMAT).at(path.as_path()));
        }
        serde_json::from_slice(&bytes).map_err(malformed)
    }

    /// A file that this version cannot read is set aside, not lost.
    pub fn save(&self, home: &Path) -> Result<(), Message> {
        let path = home.join(FILE);
        let unwritable = |error| msg!("file-unwritable", file = path.as_path(), cause = disk::cause(&error));
        fs::create_dir_all(home).map_err(unwritable)?;
        if Presets::load(home).is_err() {
            fs::rename(&path, home.join(SET_ASIDE)).map_err(unwritable)?;
        }
        let bytes = serde_json::to_vec_pretty(&Versioned { format: FORMAT, content: self });
        disk::write(&path, &bytes.expect("settings are plain data"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::settings::Paper;

    #[test]
    fn settings_come_back_without_the_selection() {
        let home = tempfile::tempdir().unwrap();
        let mut presets = Presets::load(home.path()).unwrap();
        presets.named.insert("Пила".into(), Settings { paper: Paper::A3, ..Settings::default() });
        let expected = presets.clone();
        presets.current.selection.labels_used = 5;
        presets.save(home.path()).unwrap();
        assert_eq!(Presets::load(home.path()), Ok(expected));
    }

    #[test]
    fn a_damaged_or_newer_file_is_reported_and_kept() {
        for text in ["{\"format\": 1, \"current\": ", "{\"format\": 2}"] {
            let home = tempfile::tempdir().unwrap();
            fs::write(home.path().join(FILE), text).unwrap();
            assert!(Presets::load(home.path()).is_err());
            Presets::default().save(home.path()).unwrap();
            assert_eq!(fs::read_to_string(home.path().join(SET_ASIDE)).unwrap(), text);
        }
    }
}
