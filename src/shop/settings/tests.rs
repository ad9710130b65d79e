use super::file::FILE;
use super::*;
use crate::files::Loaded;
use crate::i18n::Translator;
use crate::model::message::Message;
use crate::report::presets::Presets;
use crate::testing::{job, random_job, seeded};
use proptest::prelude::*;
use std::fs;
use tempfile::TempDir;

fn home_with(text: &str) -> TempDir {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join(FILE), text).unwrap();
    home
}

/// What a window does that started with `settings`.
fn change(home: &TempDir, settings: &mut Settings, edit: impl FnOnce(&mut Settings)) -> Option<Message> {
    let base = settings.clone();
    edit(settings);
    settings.merge_into(home.path(), &base).unwrap()
}

fn machine(kerf: u32) -> Job {
    job(&format!(r#"{{"cutting": {{"kerf": {kerf}}}, "parts": []}}"#))
}

fn machines(settings: &Settings) -> Vec<String> {
    let kerf = |terms: &Terms| terms.0.cutting.kerf.to_decimal(Unit::Millimetre);
    let mut named: Vec<String> =
        settings.presets.iter().map(|terms| terms.0.name.clone() + &kerf(terms)).collect();
    named.sort();
    named
}

fn is_set_aside(home: &TempDir, text: &str) -> bool {
    let mut files = fs::read_dir(home.path()).unwrap().map(|entry| entry.unwrap().path());
    files.any(|file| !file.ends_with(FILE) && fs::read_to_string(file).unwrap() == text)
}

#[test]
fn members_of_later_versions_are_kept() {
    let home = home_with(r#"{"format": 1, "theme": "dark", "later": {"a": 1}}"#);
    let mut settings = Settings::load(home.path()).value;
    assert_eq!((settings.theme, settings.text_percent), (Theme::Dark, 100));
    change(&home, &mut settings, |settings| settings.text_percent = 110);
    assert_eq!(Settings::load(home.path()).value.sections.get::<serde_json::Value>("later")["a"], 1);
}

#[test]
fn settings_of_the_first_format_open() {
    let home = home_with(include_str!("../../../tests/data/settings-format-1.json"));
    let Loaded { value: settings, warnings } = Settings::load(home.path());
    assert_eq!((settings.theme, settings.text_percent, warnings.len()), (Theme::Dark, 125, 0));
    assert_eq!(settings.language.as_deref(), Some("ru"));
}

#[test]
fn damaged_settings_are_set_aside_and_told_of_once() {
    for text in ["", "{\"theme\": ", "[]", "{\"format\": 2, \"theme\": \"dark\"}", &"[".repeat(100_000)] {
        let home = home_with(text);
        assert_eq!(Settings::read(home.path()).warnings.len(), 1);
        assert_eq!(fs::read_to_string(home.path().join(FILE)).unwrap(), text);
        let loaded = Settings::load(home.path());
        assert_eq!((loaded.value, loaded.warnings.len()), (Settings::default(), 1));
        assert!(is_set_aside(&home, text));
        assert_eq!(Settings::load(home.path()).warnings, []);
    }
}

#[test]
fn one_wrong_value_does_not_cost_the_rest() {
    let text = r#"{"theme": "dark", "text_percent": "big", "print": {"named": 5}, "presets": [
        {"name": "Saw", "cutting": {"kerf": 4}, "parts": []}, {"cutting": {"kerf": -1}, "parts": []}]}"#;
    let home = home_with(text);
    let Loaded { value: settings, warnings } = Settings::load(home.path());
    assert_eq!((settings.theme, settings.text_percent), (Theme::Dark, 100));
    assert_eq!(machines(&settings), ["Saw4"]);
    assert!(Translator::new("en").say(&warnings[0]).contains("presets, print, text_percent"));
    assert!(is_set_aside(&home, text));
    assert_eq!(Settings::load(home.path()).value, settings);
}

#[test]
fn a_file_that_is_damaged_while_a_window_is_open_is_set_aside_and_made_whole() {
    let home = home_with(r#"{"theme": "dark"}"#);
    let mut settings = Settings::load(home.path()).value;
    fs::write(home.path().join(FILE), "theirs").unwrap();
    assert!(change(&home, &mut settings, |settings| settings.text_percent = 110).is_some());
    assert!(is_set_aside(&home, "theirs"));
    assert_eq!(Settings::load(home.path()).value, settings);
}

#[test]
fn two_windows_keep_each_others_changes() {
    let home = tempfile::tempdir().unwrap();
    let mut first = Settings::default();
    change(&home, &mut first, |settings| {
        ["Old", "Worn"].iter().for_each(|name| settings.save_preset(name, &machine(1)));
        ["a", "b"].iter().for_each(|file| settings.note_recent(file.as_ref()));
    });
    let mut second = first.clone();
    let keep_print_settings = |name: &str, settings: &mut Settings| {
        let named = [(name.to_owned(), Default::default())].into();
        Presets { named, ..Presets::default() }.keep_in(&mut settings.sections);
    };
    change(&home, &mut first, |settings| {
        settings.theme = Theme::Dark;
        settings.note_recent("c".as_ref());
        settings.presets.remove(0);
        ["Saw", "Both"].iter().for_each(|name| settings.save_preset(name, &machine(2)));
        keep_print_settings("Office", settings);
    });
    change(&home, &mut second, |settings| {
        settings.text_percent = 125;
        settings.note_recent("a".as_ref());
        ["Worn", "Both"].iter().for_each(|name| settings.save_preset(name, &machine(3)));
        keep_print_settings("Floor", settings);
    });
    change(&home, &mut first, |settings| settings.note_recent("d".as_ref()));
    let saved = Settings::load(home.path()).value;
    assert_eq!((saved.theme, saved.text_percent), (Theme::Dark, 125));
    assert_eq!(saved.recent, ["d", "a", "c", "b"].map(PathBuf::from));
    assert_eq!(machines(&saved), ["Both3", "Saw2", "Worn3"]);
    assert_eq!(Vec::from_iter(Presets::of(&saved.sections).named.into_keys()), ["Floor", "Office"]);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn settings_survive_a_round_trip(seed: u64, roll: bool, inches: bool, name in "\\PC{1,20}") {
        let home = tempfile::tempdir().unwrap();
        let mut settings = Settings::default();
        let unit = if inches { Unit::Inch } else { Unit::Millimetre };
        let job = Job { unit, ..random_job(seed, seed.is_multiple_of(2), roll) };
        change(&home, &mut settings, |settings| {
            settings.set_new_order(&job, unit);
            settings.save_preset(&name, &job);
            settings.note_recent(name.as_ref());
        });
        let again = Settings::load(home.path());
        prop_assert_eq!((again.value, again.warnings), (settings, Vec::new()));
    }
}
