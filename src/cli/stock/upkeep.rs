//! The stock commands that look after the store as a whole: its folder, and the offcuts that nobody uses.

use super::show::print_pieces;
use crate::cli::arguments::{self, switch};
use crate::cli::console::{CommandResult, Console, Status};
use crate::cli::table;
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::shop::rack::{Change, Contents, Piece, folder, tables};
use clap::{ArgMatches, Command};

pub fn folder_command(translator: &Translator) -> Command {
    Command::new("folder")
        .about(tr!(translator, "folder-cli"))
        .arg(arguments::file("folder", tr!(translator, "folder-about")).required(false))
}

pub fn folder(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let home = home::folder();
    console.say(&match arguments::path(matches, "folder") {
        Some(new) => folder::choose(&home, new)?,
        None => folder::describe(&home)?,
    });
    console.warn_all(folder::trouble(&home).as_slice());
    Ok(Status::Done)
}

pub fn tidy_command(translator: &Translator) -> Command {
    Command::new("tidy")
        .about(tr!(translator, "tidy-cli"))
        .after_help(tr!(translator, "tidy-about"))
        .arg(switch("write-off", tr!(translator, "tidy-write-off-all")))
}

pub fn tidy(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let home = home::folder();
    let verdicts = Contents::open(&home)?.offcut_use()?;
    if verdicts.is_empty() {
        console.say(&msg!("tidy-too-soon"));
    }
    let unlikely: Vec<Piece> = verdicts.iter().flat_map(|verdict| verdict.unlikely.clone()).collect();
    print_pieces(&unlikely, console);
    let rows = verdicts.iter().map(|verdict| tables::offcut_use_cells(verdict, &console.translator));
    table::print_filled(tables::offcut_use_headings(), rows, console);
    if matches.get_flag("write-off") && !unlikely.is_empty() {
        let pieces = unlikely.iter().map(|piece| piece.id).collect();
        let note = tr!(console.translator, "tidy-unlikely");
        console.say(&Change::WriteOff { pieces, count: None, note }.apply(&home)?.message);
    }
    Ok(Status::Done)
}
