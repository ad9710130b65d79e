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

pub fn translated(root: Command, translator: &Translator) -> Command {
    let help = switch("help", tr!(translator, "cli-help")).short('h').action(ArgAction::Help).global(true);
    let version = switch("version", tr!(translator, "cli-version")).short('V').action(ArgAction::Version);
    let root = root.disable_help_flag(true).disable_help_subcommand(true).disable_version_flag(true);
    with_headings(root.arg(help).arg(version).args_override_self(true), translator)
}

fn with_headings(command: Command, translator: &Translator) -> Command {
    let usage = tr!(translator, "cli-heading-usage");
    let (arguments, options) =
        (tr!(translator, "cli-heading-arguments"), tr!(translator, "cli-heading-options"));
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
