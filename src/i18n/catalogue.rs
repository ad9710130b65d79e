//! Which languages there are: those built in, and those that the user has added.

use crate::model::message::{Message, msg};
use fluent::FluentResource;
use fluent::concurrent::FluentBundle;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use unic_langid::LanguageIdentifier;

/// Language code and text of every file under `locales/`.
pub(super) const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));
pub(super) const FALLBACK: &str = "en";

static ADDED: OnceLock<Vec<(String, String)>> = OnceLock::new();

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Language {
    pub code: String,
    /// In the language itself.
    pub name: String,
}

/// The user's files come last, so that they override.
fn files() -> impl Iterator<Item = (&'static str, &'static str)> {
    let added = ADDED.get().into_iter().flatten().map(|(code, text)| (code.as_str(), text.as_str()));
    BUILT_IN.iter().copied().chain(added)
}

pub(super) fn bundle(language: &str) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(vec![language.parse().unwrap_or_default()]);
    // The marks that isolate right-to-left text show as boxes in most fonts.
    bundle.set_use_isolating(false);
    for (_, text) in files().filter(|(code, _)| *code == language) {
        bundle.add_resource_overriding(
            FluentResource::try_new(text.to_owned()).unwrap_or_else(|(readable, _)| readable),
        );
    }
    bundle
}

/// Every language, by name. Cheap enough to call on each frame.
pub fn languages() -> Vec<Language> {
    let mut languages: Vec<Language> = Vec::new();
    for (code, text) in files() {
        if languages.iter().all(|known| known.code != code) {
            languages.push(Language { code: code.to_owned(), name: code.to_owned() });
        }
        let named = text.split_once("language-name =").and_then(|(_, rest)| rest.lines().next());
        if let (Some(name), Some(language)) = (named, languages.iter_mut().find(|known| known.code == code)) {
            language.name = name.trim().to_owned();
        }
    }
    languages.sort_by(|first, second| first.name.cmp(&second.name));
    languages
}

/// The code of the language that serves a tag such as `ru`, `de-AT` or `pl_PL.UTF-8`.
pub fn find_language(tag: &str) -> Option<String> {
    let tag = tag.trim().split(['.', '@']).next()?.replace('_', "-");
    let known = |wanted: &str| files().map(|(code, _)| code).find(|code| code.eq_ignore_ascii_case(wanted));
    known(&tag).or_else(|| known(tag.split('-').next()?)).map(str::to_owned)
}

/// The first of the system's languages that the program speaks, or English.
pub fn system_language() -> String {
    sys_locale::get_locales().find_map(|tag| find_language(&tag)).unwrap_or_else(|| FALLBACK.to_owned())
}

/// Takes in `CODE.ftl` from `home` and `home/locales`, and `home/locales/CODE/*.ftl`.
/// Only the first call counts. Returns a warning for each damaged file.
pub fn add_languages(home: &Path) -> Vec<Message> {
    let locales = home.join("locales");
    let single = entries(home).into_iter().chain(entries(&locales)).map(|file| (code_of(&file), file));
    let in_folders = entries(&locales)
        .into_iter()
        .flat_map(|folder| entries(&folder).into_iter().map(move |file| (code_of(&folder), file)));
    let mut added = Vec::new();
    let mut warnings = Vec::new();
    for (code, file) in single.chain(in_folders) {
        let is_fluent = file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("ftl"));
        let Some(code) = code.filter(|_| is_fluent) else { continue };
        match fs::read(&file) {
            Ok(bytes) => {
                let text = encoding_rs::UTF_8.decode(&bytes).0.into_owned();
                warnings.extend(first_fault(&text).map(|fault| fault.at(file.as_path())));
                added.push((code, text));
            }
            Err(error) => {
                warnings.push(msg!("file-unreadable", file = file.as_path(), cause = error.to_string()))
            }
        }
    }
    ADDED.get_or_init(|| added);
    warnings
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn code_of(path: &Path) -> Option<String> {
    path.file_stem()?.to_str()?.parse::<LanguageIdentifier>().ok().map(|language| language.to_string())
}

fn first_fault(text: &str) -> Option<Message> {
    let (_, errors) = FluentResource::try_new(text.to_owned()).err()?;
    let line = 1 + text.bytes().take(errors.first()?.pos.start).filter(|&byte| byte == b'\n').count();
    Some(msg!("language-file-damaged", line = line))
}
