//! Holds the source to the table of folders in `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The code of a folder, without its tests.
fn code_in(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: &Path| match path.file_stem().unwrap().to_str().unwrap() {
        "tests" | "harness" => String::new(),
        _ if path.is_dir() => code_in(path),
        _ => fs::read_to_string(path).unwrap().split("\nmod tests {").next().unwrap().to_owned(),
    };
    paths.map(|path| read(&path)).collect()
}

fn folders() -> BTreeMap<String, String> {
    let paths =
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src")).unwrap().map(|entry| entry.unwrap().path());
    let folders =
        paths.filter(|path| path.is_dir() && !path.ends_with("benchmarks") && !path.ends_with("fuzzing"));
    folders.map(|path| (path.file_name().unwrap().to_str().unwrap().to_owned(), code_in(&path))).collect()
}

#[test]
fn folders_use_what_the_table_says() {
    let (page, folders) = (include_str!("../docs/architecture.md"), folders());
    for (name, code) in &folders {
        let row = page.lines().find(|line| line.starts_with(&format!("| `{name}` |"))).expect(name);
        let listed: BTreeSet<_> = row.split('|').nth(3).unwrap().split('`').skip(1).step_by(2).collect();
        let others = folders.keys().map(String::as_str).filter(|other| other != name);
        let used: BTreeSet<_> = others.filter(|other| code.contains(&format!("crate::{other}"))).collect();
        assert_eq!(used, listed, "{name}");
        assert!(!code.contains("crate::{"), "{name} hides what it uses from this test");
    }
}

#[test]
fn each_large_library_is_known_to_one_folder() {
    for (library, owner) in [("rusqlite::", "store"), ("egui::", "gui"), ("fluent::", "i18n")] {
        let users: Vec<_> =
            folders().into_iter().filter(|(_, code)| code.contains(library)).map(|(name, _)| name).collect();
        assert_eq!(users, [owner], "{library}");
    }
}
