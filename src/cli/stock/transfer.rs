//! The stock commands that take or give a file.

use super::flags::{kind, kind_argument};
use crate::cli::arguments::{self, file, required_path, switch};
use crate::cli::console::{CommandResult, Console, Failure, Status};
use crate::cli::import::{list_arguments, list_options};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::shop::rack::{self, lists};
use clap::{ArgMatches, Command};

pub fn import_command(translator: &Translator) -> Command {
    Command::new("import")
        .about(tr!(translator, "stock-cli-import"))
        .arg(file("file", tr!(translator, "stock-cli-list-file")))
        .arg(kind_argument(translator))
        .args(list_arguments(translator))
}

pub fn import(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let path = required_path(matches, "file");
    let options = list_options(matches, &console.translator)?;
    let deliveries = console.accept(lists::load(path, &options, kind(matches)?.unwrap_or_default())?);
    console.say(&lists::import(&home::folder(), &deliveries)?);
    Ok(Status::Done)
}

pub fn export_command(translator: &Translator) -> Command {
    Command::new("export")
        .about(tr!(translator, "stock-cli-export"))
        .arg(file("file", tr!(translator, "stock-cli-list-file")))
}

pub fn export(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    console.say(&lists::export(&home::folder(), required_path(matches, "file"), &console.translator)?);
    Ok(Status::Done)
}

pub fn reserve_command(translator: &Translator) -> Command {
    Command::new("reserve")
        .about(tr!(translator, "stock-cli-reserve"))
        .arg(file("plan", tr!(translator, "stock-cli-plan")))
}

pub fn reserve(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let path = required_path(matches, "plan");
    let plan = console.load_plan(path)?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    console.say(&rack::reserve(&home::folder(), &plan, &name)?);
    Ok(Status::Done)
}

pub fn release_command(translator: &Translator) -> Command {
    Command::new("release")
        .about(tr!(translator, "stock-cli-release"))
        .arg(file("plan", tr!(translator, "stock-cli-plan-or-id")))
}

pub fn release(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let named = required_path(matches, "plan");
    let id =
        if named.exists() { console.load_plan(named)?.id() } else { named.to_string_lossy().into_owned() };
    let released = rack::release(&home::folder(), &id)?;
    if !released.value {
        return Err(Failure::Other(msg!("stock-not-reserved").at(named)));
    }
    console.say(&released.message);
    Ok(Status::Done)
}

pub fn backup_command(translator: &Translator) -> Command {
    Command::new("backup")
        .about(tr!(translator, "stock-cli-backup"))
        .arg(file("file", tr!(translator, "stock-cli-backup-file")).required(false))
}

pub fn backup(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    console.say(&rack::back_up(&home::folder(), arguments::path(matches, "file"))?);
    Ok(Status::Done)
}

pub fn restore_command(translator: &Translator) -> Command {
    Command::new("restore")
        .about(tr!(translator, "stock-cli-restore"))
        .arg(
            file("file", tr!(translator, "stock-cli-restore-file"))
                .required(false)
                .required_unless_present("empty"),
        )
        .arg(switch("empty", tr!(translator, "stock-cli-restore-empty")).conflicts_with("file"))
}

pub fn restore(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    console.say(&rack::restore(&home::folder(), arguments::path(matches, "file"))?);
    Ok(Status::Done)
}
