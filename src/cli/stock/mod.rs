//! `cutmap stock …`

mod change;
mod flags;
mod show;
mod transfer;
mod upkeep;

pub use flags::number;
pub(super) use show::{print_fetch_list, print_movements};

use super::console::{CommandResult, Console};
use super::subcommand::Subcommand;
use crate::i18n::{Translator, tr};
use clap::{ArgMatches, Command};

const COMMANDS: &[Subcommand] = &[
    (change::add_command, change::add),
    (show::list_command, show::list),
    (change::edit_command, change::edit),
    (change::count_command, change::count),
    (change::remove_command, change::remove),
    (change::material_command, change::material),
    (show::totals_command, show::totals),
    (show::history_command, show::history),
    (upkeep::tidy_command, upkeep::tidy),
    (upkeep::folder_command, upkeep::folder),
    (transfer::import_command, transfer::import),
    (transfer::export_command, transfer::export),
    (transfer::reserve_command, transfer::reserve),
    (transfer::release_command, transfer::release),
    (transfer::backup_command, transfer::backup),
    (transfer::restore_command, transfer::restore),
];

pub fn command(translator: &Translator) -> Command {
    Command::new("stock")
        .about(tr!(translator, "stock-cli-about"))
        .after_help(tr!(translator, "stock-cli-examples"))
        .subcommand_required(true)
        .subcommands(COMMANDS.iter().map(|(command, _)| command(translator)))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let (name, matches) = matches.subcommand().expect("the parser has required one");
    let named = COMMANDS.iter().find(|(command, _)| command(&console.translator).get_name() == name);
    named.expect("only listed commands are parsed").1(matches, console)
}
