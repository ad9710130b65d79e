//! `cutmap [FILE…]`, which opens the window.

use super::console::{CommandResult, Console, Failure};
use super::usage_error::with_advice;
use crate::i18n::{Translator, find_language, tr};
use crate::model::message::{Message, msg};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::path::{Path, PathBuf};

pub fn files(translator: &Translator) -> Arg {
    let files = Arg::new("files").value_name("FILE").action(ArgAction::Append);
    files.value_parser(value_parser!(PathBuf)).help(tr!(translator, "cli-window-files"))
}

pub fn run(matches: &ArgMatches, root: &Command, warnings: Vec<Message>, console: &Console) -> CommandResult {
    let files: Vec<PathBuf> = matches.get_many("files").into_iter().flatten().cloned().collect();
    if let Some(word) = files.first().filter(|file| !file.exists()).and_then(|file| bare_word(file)) {
        let commands = root.get_subcommands().map(Command::get_name);
        let nearest = commands.min_by_key(|name| strsim::damerau_levenshtein(name, word));
        return Err(with_advice(msg!("cli-unknown-command", command = word), nearest.map(str::to_owned)));
    }
    open(files, matches.get_one::<String>("lang").and_then(|code| find_language(code)), warnings, console)
}

/// A name with no folder and no ending is more likely a mistyped command than a file.
fn bare_word(file: &Path) -> Option<&str> {
    file.to_str().filter(|name| name.chars().all(char::is_alphabetic))
}

/// `language` is the one that `--lang` asked for.
#[cfg(feature = "gui")]
fn open(
    files: Vec<PathBuf>,
    language: Option<String>,
    warnings: Vec<Message>,
    console: &Console,
) -> CommandResult {
    let is_unread = super::desktop::leave_console();
    let result = crate::gui::run(files, language, warnings);
    if is_unread && let Err(cause) = &result {
        crate::gui::alert(&console.translator.say(cause));
    }
    result.map(|()| super::console::Status::Done).map_err(Failure::Other)
}

#[cfg(not(feature = "gui"))]
fn open(_: Vec<PathBuf>, _: Option<String>, _: Vec<Message>, _: &Console) -> CommandResult {
    Err(Failure::Other(msg!("cli-no-window")))
}
