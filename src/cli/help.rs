//! Puts the parser's own words in `--help` into the user's language.

use super::arguments::switch;
use crate::i18n::{Translator, tr};
use clap::{ArgAction, Command};
use std::ffi::OsString;

/// `cutmap help solve` means `cutmap solve --help`.
pub fn with_help_as_flag(mut words: Vec<OsString>) -> Vec<OsString> {
    if words.get(1).is_some_and(|word| word == "help") {
        words.remove(1);
        words.push("--help".into());
    }
    words
}

/// Commands read the same in every language. One whose examples need words has them in its own message.
const EXAMPLES: &[(&str, &str)] = &[
    ("check", "cutmap check kitchen.json plan.json"),
    ("confirm", "cutmap confirm plan.json --dry-run\n  cutmap confirm plan.json --place B2"),
    ("generate", "cutmap generate --count 10 --pieces 100 --seed 1 --output jobs"),
    ("experiment", "cutmap experiment jobs --methods auto,tabu --time 1 --output results.csv"),
    ("train", "cutmap train --count 12 --time 0.5"),
    ("statistics", "cutmap statistics --by-method\n  cutmap statistics --output solves.csv"),
    ("completions", "cutmap completions bash > ~/.local/share/bash-completion/completions/cutmap"),
    ("manual", "cutmap manual | man -l -"),
];

pub fn translated(root: Command, translator: &Translator) -> Command {
    let help = switch("help", tr!(translator, "cli-help")).short('h').action(ArgAction::Help).global(true);
    let version = switch("version", tr!(translator, "cli-version")).short('V').action(ArgAction::Version);
    let root = root.disable_help_flag(true).disable_help_subcommand(true).disable_version_flag(true);
    let heading = tr!(translator, "cli-heading-examples");
    let root =
        root.mut_subcommands(|command| match EXAMPLES.iter().find(|(name, _)| *name == command.get_name()) {
            Some((_, examples)) => {
                let own = command.get_after_help().map(|text| format!("{text}\n\n")).unwrap_or_default();
                command.after_help(format!("{own}{heading}:\n  {examples}"))
            }
            None => command,
        });
    with_headings(root.arg(help).arg(version).args_override_self(true), translator)
}

fn with_headings(command: Command, translator: &Translator) -> Command {
    let usage = tr!(translator, "cli-heading-usage");
    let arguments = tr!(translator, "cli-heading-arguments");
    let options = tr!(translator, "cli-heading-options");
    command
        .help_template(format!("{{about-with-newline}}\n{usage}: {{usage}}\n\n{{all-args}}{{after-help}}"))
        .subcommand_help_heading(tr!(translator, "cli-heading-commands"))
        .mut_args(|argument| match argument.is_positional() {
            true => argument.help_heading(arguments.clone()),
            false if argument.is_global_set() => {
                argument.help_heading(options.clone()).display_order(usize::MAX)
            }
            false => argument.help_heading(options.clone()),
        })
        .mut_subcommands(|subcommand| with_headings(subcommand, translator))
}
