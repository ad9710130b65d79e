//! `cutmap manual`: all of `--help` as one manual page, in the user's language.

use super::console::{CommandResult, Console, Status};
use crate::i18n::{Translator, tr};
use clap::{Arg, ArgMatches, Command};
use roff::{Roff, bold, roman};
use std::path::Path;

pub fn command(translator: &Translator) -> Command {
    Command::new("manual").about(tr!(translator, "cli-manual-about"))
}

pub fn run(_: &ArgMatches, root: Command, console: &mut Console) -> CommandResult {
    let page = page(root, &console.translator).render();
    console.write(Path::new("-"), page.as_bytes()).map(|()| Status::Done)
}

fn page(mut root: Command, translator: &Translator) -> Roff {
    let mut page = Roff::new();
    root.build();
    let heading = |page: &mut Roff, text: String| {
        page.control("SH", [text.to_uppercase().as_str()]);
    };
    page.control("TH", ["CUTMAP", "1", "\"\"", concat!("Cutmap ", env!("CARGO_PKG_VERSION"))]);
    heading(&mut page, tr!(translator, "cli-heading-name"));
    page.text([roman(format!("cutmap - {}", tr!(translator, "win-tagline")))]);
    heading(&mut page, tr!(translator, "cli-heading-description"));
    describe(&mut page, &mut root, |_| true);
    heading(&mut page, tr!(translator, "cli-heading-commands"));
    describe_commands(&mut page, &mut root);
    heading(&mut page, tr!(translator, "cli-heading-environment"));
    entry(&mut page, "CUTMAP_HOME".to_owned(), tr!(translator, "cli-home"));
    page
}

fn describe_commands(page: &mut Roff, parent: &mut Command) {
    for command in parent.get_subcommands_mut() {
        page.control("SS", command.get_bin_name());
        describe(page, command, |argument| !argument.is_global_set());
        describe_commands(page, command);
    }
}

fn describe(page: &mut Roff, command: &mut Command, is_listed: fn(&Arg) -> bool) {
    // The parser puts an English word before the usage.
    let usage = command.render_usage().to_string();
    page.text([bold(usage.split_once(": ").map_or(usage.as_str(), |(_, usage)| usage))]);
    page.control("PP", []).text([roman(command.get_about().unwrap_or_default().to_string())]);
    for argument in command.get_arguments().filter(|argument| is_listed(argument) && !argument.is_hide_set())
    {
        let short = argument.get_short().map(|letter| format!("-{letter}, ")).unwrap_or_default();
        entry(page, format!("{short}{argument}"), argument.get_help().unwrap_or_default().to_string());
    }
    for paragraph in command.get_after_help().unwrap_or_default().to_string().split_terminator("\n\n") {
        page.control("PP", []);
        for line in paragraph.lines() {
            page.text([roman(line)]).control("br", []);
        }
    }
}

fn entry(page: &mut Roff, term: String, meaning: String) {
    page.control("TP", []).text([bold(term)]).text([roman(meaning)]);
}
