//! The stock commands that take or give a file.

use super::open;
use crate::cli::arguments::{self, file, required_path};
use crate::cli::confirm::load_plan;
use crate::cli::console::{Console, Failure, Outcome, Status};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::store::Store;
use clap::{ArgMatches, Command};

pub fn reserve_command(translator: &Translator) -> Command {
    Command::new("reserve")
        .about(tr!(translator, "stock-cli-reserve"))
        .arg(file("plan", tr!(translator, "stock-cli-plan")))
}

pub fn reserve(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let plan = load_plan(required_path(matches, "plan"), console)?;
    console.say(&msg!("stock-reserved", count = open()?.reserve(&plan, None)?));
    Ok(Status::Done)
}

pub fn release_command(translator: &Translator) -> Command {
    Command::new("release")
        .about(tr!(translator, "stock-cli-release"))
        .arg(file("plan", tr!(translator, "stock-cli-plan-or-id")))
}

pub fn release(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let named = required_path(matches, "plan");
    let id =
        if named.exists() { load_plan(named, console)?.id() } else { named.to_string_lossy().into_owned() };
    if !open()?.release(&id)? {
        return Err(Failure::Other(msg!("stock-not-reserved").at(named)));
    }
    console.say(&msg!("stock-released"));
    Ok(Status::Done)
}

pub fn backup_command(translator: &Translator) -> Command {
    Command::new("backup")
        .about(tr!(translator, "stock-cli-backup"))
        .arg(file("file", tr!(translator, "stock-cli-backup-file")).required(false))
}

pub fn backup(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let file = Store::back_up(&home::folder(), arguments::path(matches, "file"))?;
    console.say(&msg!("stock-backed-up", file = file.as_path()));
    Ok(Status::Done)
}

pub fn restore_command(translator: &Translator) -> Command {
    Command::new("restore")
        .about(tr!(translator, "stock-cli-restore"))
        .arg(file("file", tr!(translator, "stock-cli-restore-file")))
}

pub fn restore(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let kept = Store::restore(&home::folder(), required_path(matches, "file"))?;
    console.say(&crate::shop::rack::words::restored(kept.as_deref()));
    Ok(Status::Done)
}
