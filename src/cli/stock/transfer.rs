//! The stock commands that take or give a file.

use super::{kind, kind_argument, open};
use crate::cli::arguments::{self, file, required_path, switch};
use crate::cli::confirm::load_plan;
use crate::cli::console::{Console, Failure, Outcome, Status};
use crate::cli::import::{list_arguments, list_options};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::shop::rack::{lists, words};
use crate::store::{Filter, Store};
use clap::{ArgMatches, Command};

pub fn import_command(translator: &Translator) -> Command {
    Command::new("import")
        .about(tr!(translator, "stock-cli-import"))
        .arg(file("file", tr!(translator, "stock-cli-list-file")))
        .arg(kind_argument(translator))
        .args(list_arguments(translator))
}

pub fn import(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (path, options) = (required_path(matches, "file"), list_options(matches, &console.translator)?);
    let deliveries = console.accept(lists::load(path, &options, kind(matches)?.unwrap_or_default())?);
    open()?.add(&deliveries)?;
    console.say(&msg!("stock-imported", rows = deliveries.len()));
    Ok(Status::Done)
}

pub fn export_command(translator: &Translator) -> Command {
    Command::new("export")
        .about(tr!(translator, "stock-cli-export"))
        .arg(file("file", tr!(translator, "stock-cli-list-file")))
}

pub fn export(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (path, pieces) =
        (required_path(matches, "file"), open()?.search(&Filter::default(), u32::MAX)?.pieces);
    console.write(path, &lists::to_bytes(&pieces, path, &console.translator)?)?;
    console.say(&msg!("stock-exported", rows = pieces.len(), file = path));
    Ok(Status::Done)
}

pub fn reserve_command(translator: &Translator) -> Command {
    Command::new("reserve")
        .about(tr!(translator, "stock-cli-reserve"))
        .arg(file("plan", tr!(translator, "stock-cli-plan")))
}

pub fn reserve(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let path = required_path(matches, "plan");
    let (plan, name) = (load_plan(path, console)?, path.file_stem().unwrap_or_default().to_string_lossy());
    console.say(&msg!("stock-reserved", count = open()?.reserve(&plan, &name)?));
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
        .arg(
            file("file", tr!(translator, "stock-cli-restore-file"))
                .required(false)
                .required_unless_present("empty"),
        )
        .arg(switch("empty", tr!(translator, "stock-cli-restore-empty")).conflicts_with("file"))
}

pub fn restore(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let kept = Store::restore(&home::folder(), arguments::path(matches, "file"))?;
    console.say(&words::restored(kept.as_deref()));
    Ok(Status::Done)
}
