//! `settings.json` in the user's folder, which several windows may share.

use super::machines::MachineFiles;
use super::merge::merge;
use super::{FORMAT, RECENT_FILES, Settings, Terms};
use crate::files::{Loaded, disk, json};
use crate::model::message::{Message, msg};
use crate::report::presets::Presets;
use crate::report::quote::QuoteSettings;
use serde::Deserialize;
use serde_json::{Map, Value};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

pub const FILE: &str = "settings.json";
const LOCK: &str = "settings.lock";

type Members = Map<String, Value>;

/// What can be used of the file, and why that is not all of it.
struct Found {
    settings: Settings,
    damage: Option<Message>,
}

/// None if there is no file.
fn read(path: &Path) -> Result<Option<Found>, Message> {
    if !path.exists() {
        return Ok(None);
    }
    let found = parse(&disk::read(path)?)
        .unwrap_or_else(|damage| Found { settings: Settings::default(), damage: Some(damage) });
    Ok(Some(found))
}

/// One wrong member, or one wrong machine, does not cost the others.
fn parse(bytes: &[u8]) -> Result<Found, Message> {
    let mut members: Members = json::read(bytes, |file| {
        file.check_format_up_to(FORMAT)?;
        file.field.parse(|| msg!("json-expected-object"))
    })?
    .value;
    let mut wrong: Vec<String> = Vec::new();
    if let Some(Value::Array(presets)) = members.get_mut("presets")
        && presets.extract_if(.., |preset| Terms::deserialize(&*preset).is_err()).count() > 0
    {
        wrong.push("presets".to_owned());
    }
    let is_sound = |name: &String, value: &Value| {
        let alone = Settings::deserialize(Members::from_iter([(name.clone(), value.clone())]));
        alone.is_ok_and(|settings| {
            Presets::are_readable(&settings.sections)
                && QuoteSettings::are_readable(&settings.sections)
                && MachineFiles::are_readable(&settings.sections)
        })
    };
    wrong.extend(members.iter().filter(|(name, value)| !is_sound(name, value)).map(|(name, _)| name.clone()));
    members.retain(|name, value| is_sound(name, value));
    let damage = (!wrong.is_empty()).then(|| msg!("settings-wrong-values", names = wrong.join(", ")));
    Ok(Found { settings: Settings::deserialize(members).unwrap_or_default(), damage })
}

fn members(settings: &Settings) -> Members {
    serde_json::to_value(settings).and_then(Members::deserialize).expect("settings are a JSON object")
}

fn write(path: &Path, settings: &Settings) -> Result<(), Message> {
    disk::write(path, &serde_json::to_vec_pretty(settings).expect("settings are plain JSON"))
}

/// Keeps a copy of a damaged file before anything replaces it, and says where.
fn set_aside(path: &Path, damage: Message) -> Result<Message, Message> {
    let names = (jiff::Timestamp::now().as_second()..).map(|second| format!("settings-{second}.json"));
    let aside: PathBuf =
        names.map(|name| path.with_file_name(name)).find(|file| !file.exists()).unwrap_or_default();
    disk::write(&aside, &disk::read(path)?)?;
    Ok(msg!("settings-unreadable", cause = damage, file = aside.as_path()))
}

/// Makes other windows wait. Where the system has no locks, saving goes ahead without.
fn take_turn(home: &Path) -> Option<File> {
    fs::create_dir_all(home).ok()?;
    File::create(home.join(LOCK)).ok().filter(|file| file.lock().is_ok())
}

impl Settings {
    /// Changes nothing. A warning says why usual settings stand in for some or all.
    pub fn read(home: &Path) -> Loaded<Settings> {
        let path = home.join(FILE);
        let (value, fault) = match read(&path) {
            Ok(Some(Found { settings, damage })) => (settings, damage.map(|cause| cause.at(path.as_path()))),
            other => (Settings::default(), other.err()),
        };
        Loaded {
            value,
            warnings: Vec::from_iter(fault.map(|cause| msg!("settings-passed-over", cause = cause))),
        }
    }

    /// Never fails: a damaged file is set aside and replaced by what is sound in it, with a warning.
    pub fn load(home: &Path) -> Loaded<Settings> {
        let mut loaded = Settings::read(home);
        if !loaded.warnings.is_empty()
            && let Ok(Some(warning)) = loaded.value.merge_into(home, &loaded.value)
        {
            loaded.warnings = vec![warning];
        }
        loaded
    }

    /// Saves what has changed since `base`, and keeps what other windows have saved meanwhile.
    /// Gives a warning if it found the file damaged.
    pub fn merge_into(&self, home: &Path, base: &Settings) -> Result<Option<Message>, Message> {
        let _turn = take_turn(home);
        let path = home.join(FILE);
        let (theirs, warning) = match read(&path)? {
            Some(Found { settings, damage: None }) => (settings, None),
            Some(Found { damage: Some(damage), .. }) => (base.clone(), Some(set_aside(&path, damage)?)),
            None => (base.clone(), None),
        };
        let merged = merge(&members(base), &members(self), &members(&theirs));
        let mut merged = Settings::deserialize(merged).unwrap_or_else(|_| self.clone());
        merged.recent.truncate(RECENT_FILES);
        write(&path, &merged).map(|()| warning)
    }
}
