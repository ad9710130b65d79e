//! The root of the command line: its language, and the list of its commands.

use super::console::{CommandResult, Console, Failure};
use super::subcommand::Subcommand;
use super::{
    arguments, check, completions, confirm, experiment, export, generate, help, import, manual, methods,
    orders, solve, statistics, stock, usage_error, window,
};
use crate::files::home;
use crate::i18n::{self, Translator, tr};
use crate::model::message::{Message, msg};
use crate::shop::settings::Settings;
use clap::{ArgMatches, Command};
use std::ffi::OsString;
use std::process::ExitCode;

const COMMANDS: &[Subcommand] = &[
    (solve::command, solve::run),
    (import::command, import::run),
    (check::command, check::run),
    (export::command, export::run),
    (methods::command, methods::run),
    (stock::command, stock::run),
    (confirm::command, confirm::run),
    (orders::command, orders::run),
    (generate::command, generate::run),
    (experiment::command, experiment::run),
    (experiment::train_command, experiment::train),
    (statistics::command, statistics::run),
];

/// A command that describes all the others, and so is given the root.
type Describing = (fn(&Translator) -> Command, fn(&ArgMatches, Command, &mut Console) -> CommandResult);

const DESCRIBING: &[Describing] = &[(completions::command, completions::run), (manual::command, manual::run)];

/// Runs the program with the arguments of the process.
pub fn run() -> ExitCode {
    let started = std::time::Instant::now();
    let words = help::with_help_as_flag(std::env::args_os().collect());
    let home = home::folder();
    let settings = Settings::read(&home);
    let warnings = [i18n::add_languages(&home), crate::plugins::install(&home), settings.warnings].concat();
    let asked = asked_language(&words);
    let chosen = asked.clone().ok().flatten().or_else(|| i18n::find_language(&settings.value.language?));
    let language = chosen.unwrap_or_else(i18n::system_language);
    let mut console = Console::new(Translator::new(&language), started);
    console.warn_all(&warnings);
    let result = asked.map_err(Failure::BadInput).and_then(|_| dispatch(&words, warnings, &mut console));
    crate::plugins::end_all();
    console.conclude(result)
}

/// The window shows `warnings` again, since its user may see no terminal.
fn dispatch(words: &[OsString], warnings: Vec<Message>, console: &mut Console) -> CommandResult {
    let mut root = root_command(&console.translator);
    let matches = match root.try_get_matches_from_mut(words) {
        Ok(matches) => matches,
        Err(error) => return usage_error::report(&error, console),
    };
    let Some((name, matches)) = matches.subcommand() else {
        return window::run(&matches, &root, warnings, console);
    };
    let position = root.get_subcommands().position(|command| command.get_name() == name);
    let position = position.expect("only listed commands are parsed");
    match position.checked_sub(COMMANDS.len()) {
        None => COMMANDS[position].1(matches, console),
        Some(position) => DESCRIBING[position].1(matches, root_command(&console.translator), console),
    }
}

fn root_command(translator: &Translator) -> Command {
    let root = Command::new("cutmap")
        .version(env!("CARGO_PKG_VERSION"))
        .about(tr!(translator, "cli-about"))
        .after_help(tr!(translator, "cli-examples"))
        .arg(window::files(translator))
        .arg(
            arguments::value("lang", "CODE", tr!(translator, "cli-lang", codes = language_codes()))
                .global(true),
        )
        .subcommands(COMMANDS.iter().map(|(command, _)| command(translator)))
        .subcommands(DESCRIBING.iter().map(|(command, _)| command(translator)));
    help::translated(root, translator)
}

fn language_codes() -> String {
    i18n::languages().into_iter().map(|language| language.code).collect::<Vec<String>>().join(", ")
}

/// Finds `--lang` ahead of the parser, whose own help and errors need the language.
fn asked_language(words: &[OsString]) -> Result<Option<String>, Message> {
    let mut words = words.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--");
    let mut asked = None;
    while let Some(word) = words.next() {
        if word == "--lang" {
            asked = words.next().map(String::from);
        } else if let Some(code) = word.strip_prefix("--lang=") {
            asked = Some(code.to_owned());
        }
    }
    let find = |code: String| {
        i18n::find_language(&code)
            .ok_or_else(|| msg!("cli-unknown-language", code = code, codes = language_codes()))
    };
    asked.map(find).transpose()
}
