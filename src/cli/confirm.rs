//! `cutmap confirm PLAN`

use super::arguments::{self, all, file, one, required_path, switch, value};
use super::console::{CommandResult, Console, Status};
use super::stock::{number, print_movements};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::PageRange;
use crate::shop::rack::{self, ConfirmOptions, Confirmation, Undo, messages};
use clap::{ArgAction, ArgMatches, Command};
use std::collections::BTreeSet;

pub fn command(translator: &Translator) -> Command {
    let confirmation = ["sheets", "drop", "resize", "place", "again", "dry-run"];
    Command::new("confirm")
        .about(tr!(translator, "stock-cli-confirm"))
        .arg(file("plan", tr!(translator, "stock-cli-plan")))
        .arg(value("sheets", "1-3,5", tr!(translator, "stock-cli-sheets")))
        .arg(value("drop", "NUMBER", tr!(translator, "stock-cli-drop")).action(ArgAction::Append))
        .arg(value("resize", "NUMBER=LxW", tr!(translator, "stock-cli-resize")).action(ArgAction::Append))
        .arg(value("place", "TEXT", tr!(translator, "stock-offcut-place")))
        .arg(switch("again", tr!(translator, "stock-cli-again")))
        .arg(switch("dry-run", tr!(translator, "stock-cli-dry-run")))
        .arg(switch("undo", tr!(translator, "stock-cli-undo")).conflicts_with_all(confirmation))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let plan = console.load_plan(required_path(matches, "plan"))?;
    if matches.get_flag("undo") {
        let undone = rack::undo(&home::folder(), Undo::Latest(&plan.id()))?;
        print_movements(&undone.value, console);
        console.say(&undone.message);
        return Ok(Status::Done);
    }
    let confirmation = confirmation(&plan, matches, &console.translator)?;
    let options = ConfirmOptions { again: matches.get_flag("again"), dry_run: matches.get_flag("dry-run") };
    let confirmed = rack::confirm(&home::folder(), &plan, &confirmation, options)?;
    print_movements(&confirmed.value.movements, console);
    let lines = if options.dry_run { vec![confirmed.message] } else { messages::receipt(&confirmed.value) };
    lines.iter().for_each(|line| console.say(line));
    Ok(Status::Done)
}

fn confirmation(
    plan: &VerifiedPlan,
    matches: &ArgMatches,
    translator: &Translator,
) -> Result<Confirmation, Message> {
    let sheets = one(matches, "sheets", |text| {
        let range = PageRange::parse(text).ok().filter(|_| !text.trim().is_empty());
        let range = range.ok_or_else(|| msg!("stock-bad-sheets"))?;
        let count = plan.plan().sheets().count();
        if range.highest() > count {
            return Err(msg!("stock-no-such-sheet", sheet = range.highest(), count = count));
        }
        let numbered = plan.plan().sheets().zip(1..);
        Ok(numbered
            .filter(|&(_, number)| range.contains(number))
            .map(|(sheet, _)| sheet)
            .collect::<BTreeSet<_>>())
    })?;
    let resized = all(matches, "resize", |text| {
        let (offcut, size) = text.split_once('=').ok_or_else(|| msg!("stock-bad-resize"))?;
        Ok((number(offcut)?, Some(arguments::size_or_bar(size, translator)?)))
    })?;
    let dropped = all(matches, "drop", |text| Ok((number(text)?, None)))?;
    Ok(Confirmation {
        sheets,
        offcuts: resized.into_iter().chain(dropped).collect(),
        place: matches.get_one::<String>("place").cloned().unwrap_or_default(),
        ..Confirmation::default()
    })
}
