//! `cutmap completions SHELL`

use super::console::{CommandResult, Console, Status};
use crate::i18n::{Translator, tr};
use clap::{Arg, ArgMatches, Command, ValueEnum, value_parser};
use clap_complete::Shell;
use std::path::Path;

pub fn command(translator: &Translator) -> Command {
    let shells: Vec<String> = Shell::value_variants().iter().map(Shell::to_string).collect();
    let shell = Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell));
    Command::new("completions").about(tr!(translator, "cli-completions-about")).arg(
        shell.hide_possible_values(true).help(tr!(
            translator,
            "cli-completions-shell",
            shells = shells.join(", ")
        )),
    )
}

pub fn run(matches: &ArgMatches, mut root: Command, console: &mut Console) -> CommandResult {
    let shell: Shell = *matches.get_one("shell").expect("the parser has required it");
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut root, "cutmap", &mut script);
    console.write(Path::new("-"), &script).map(|()| Status::Done)
}
