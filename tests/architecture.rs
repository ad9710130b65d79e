//! Holds the source to the table of folders and the rules for imports in `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Names from the crate's root down, such as `gui`, `plan`, `camera`.
type ModulePath = Vec<String>;

/// For each child of a folder, the other children that it imports. The folder's own file is `mod.rs`.
type Imports = BTreeMap<String, BTreeSet<String>>;

/// The code of every module but the tests, the benchmarks and the fuzzing.
fn modules() -> BTreeMap<ModulePath, String> {
    fn read(folder: &Path, parent: &[String], found: &mut BTreeMap<ModulePath, String>) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_str().unwrap();
            let module = if name == "mod" { parent.to_vec() } else { [parent, &[name.to_owned()]].concat() };
            match name {
                "tests" | "testing" | "harness" | "benchmarks" | "fuzzing" | "lib" | "main" => {}
                _ if path.is_dir() => read(&path, &module, found),
                _ => {
                    let text = fs::read_to_string(&path).unwrap();
                    let lines = text.lines().take_while(|line| !line.ends_with("mod tests {"));
                    let code: Vec<&str> = lines.filter(|line| !line.trim().starts_with("//")).collect();
                    found.insert(module, code.join("\n"));
                }
            }
        }
    }
    let mut found = BTreeMap::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut found);
    found
}

/// Every path with a `::` in `code`. `a::{b, c::d}` gives `a::b` and `a::c::d`.
fn paths_in(code: &str) -> Vec<ModulePath> {
    /// Takes one path, or a tree of them, off the front of `rest`.
    fn take(rest: &mut &str, mut path: ModulePath, found: &mut Vec<ModulePath>) {
        let (name, after) = rest.split_at(rest.find(|letter| !is_in_name(letter)).unwrap_or(rest.len()));
        path.push(name.to_owned());
        *rest = after;
        if let Some(group) = after.strip_prefix("::{") {
            *rest = group.trim_start();
            while !rest.starts_with('}') {
                take(rest, path.clone(), found);
                *rest = rest[rest.find([',', '}']).unwrap()..].trim_start_matches(',').trim_start();
            }
            *rest = &rest[1..];
        } else if let Some(tail) = after.strip_prefix("::") {
            *rest = tail;
            take(rest, path, found);
        } else if path.len() > 1 {
            found.push(path);
        }
    }
    fn is_in_name(letter: char) -> bool {
        letter.is_alphanumeric() || letter == '_'
    }
    let mut found = Vec::new();
    let mut rest = code;
    while let Some(start) = rest.find(is_in_name) {
        rest = &rest[start..];
        take(&mut rest, Vec::new(), &mut found);
    }
    found
}

/// By folder, where the empty path is `src`.
fn imports(modules: &BTreeMap<ModulePath, String>) -> BTreeMap<ModulePath, Imports> {
    let child_of = |folder: &[String], path: &[String]| match path.get(..=folder.len()) {
        Some(child) if modules.contains_key(child) => child[folder.len()].clone(),
        _ => "mod.rs".to_owned(),
    };
    let mut folders: BTreeMap<ModulePath, Imports> = BTreeMap::new();
    for (module, code) in modules {
        for path in paths_in(code) {
            let ups = path.iter().take_while(|name| *name == "super").count();
            let target = match path[0].as_str() {
                "crate" => path[1..].to_vec(),
                "self" => [module, &path[1..]].concat(),
                _ => [&module[..module.len() - ups], &path[ups..]].concat(),
            };
            let shared = module.iter().zip(&target).take_while(|(own, other)| own == other).count();
            let folder = &module[..shared];
            let (from, to) = (child_of(folder, module), child_of(folder, &target));
            if from != to {
                folders.entry(folder.to_vec()).or_default().entry(from).or_default().insert(to);
            }
        }
    }
    folders
}

/// The imports that are part of a circle.
fn circular(imports: &Imports) -> Vec<String> {
    let leads_to = |start: &String, goal: &String| {
        let mut seen = BTreeSet::new();
        let mut open = vec![start];
        while let Some(child) = open.pop() {
            open.extend(imports.get(child).into_iter().flatten().filter(|next| seen.insert(*next)));
        }
        seen.contains(goal)
    };
    let all = imports.iter().flat_map(|(from, used)| used.iter().map(move |to| (from, to)));
    all.filter(|(from, to)| leads_to(to, from)).map(|(from, to)| format!("{from} → {to}")).collect()
}

fn circles(modules: &BTreeMap<ModulePath, String>) -> Vec<String> {
    let found = imports(modules).into_iter().map(|(folder, imports)| (folder.join("/"), circular(&imports)));
    let found = found.filter(|(_, imports)| !imports.is_empty());
    found.map(|(folder, imports)| format!("src/{folder}: {}", imports.join(", "))).collect()
}

#[test]
fn folders_use_what_the_table_says() {
    let page = include_str!("../docs/architecture.md");
    let modules = modules();
    let mut used = imports(&modules).remove(&Vec::new()).unwrap();
    for name in modules.keys().filter(|module| module.len() == 1).flatten() {
        let row = page.lines().find(|line| line.starts_with(&format!("| `{name}` |"))).expect(name);
        let listed = row.split('|').nth(3).unwrap().split('`').skip(1).step_by(2).map(str::to_owned);
        assert_eq!(used.remove(name).unwrap_or_default(), listed.collect(), "{name}");
    }
}

#[test]
fn imports_run_one_way_in_every_folder() {
    let circles = circles(&modules());
    assert!(circles.is_empty(), "these imports form circles:\n{}", circles.join("\n"));
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let with = |own: &str, inner: &str| {
        let files = [("a", own), ("a/b", "use super::c::d::D;"), ("a/c", "mod d;"), ("a/c/d", inner)];
        circles(&files.map(|(path, code)| (path.split('/').map(str::to_owned).collect(), code.into())).into())
    };
    for back in ["use crate::a::b::B;", "use crate::{x::{self, Y as Z}, a::{b, c}};", "super::super::b::f()"]
    {
        assert_eq!(with("", back), ["src/a: b → c, c → b"], "{back}");
    }
    for down in ["use b::B;", "pub use self::b::*;", "fn f() { b::f() }"] {
        assert_eq!(with(down, "use crate::a::A;"), ["src/a: b → c, c → mod.rs, mod.rs → b"], "{down}");
    }
    assert!(with("mod b; mod c;", "use crate::a::A;").is_empty());
}

#[test]
fn each_large_library_is_known_to_one_folder() {
    let modules = modules();
    for (library, owner) in [("rusqlite::", "store"), ("egui::", "gui"), ("fluent::", "i18n")] {
        let users = modules.iter().filter(|(_, code)| code.contains(library));
        assert_eq!(BTreeSet::from_iter(users.map(|(module, _)| &module[0][..])), [owner].into(), "{library}");
    }
}

/// The table keeps them from importing it. This also keeps `shop` from handing it on.
#[test]
fn neither_front_holds_a_store() {
    for (module, code) in modules() {
        let is_front = module[0] == "gui" || module[0] == "cli";
        let mut paths = paths_in(&code).into_iter();
        let names_store = paths.any(|path| path[0] != "Command" && path.contains(&"Store".to_owned()));
        assert!(!(is_front && names_store), "{}", module.join("/"));
    }
}
