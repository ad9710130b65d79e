//! `cutmap confirm PLAN`

use super::arguments::{self, all, file, one, required_path, switch, value};
use super::console::{Console, Outcome, Status};
use super::stock::{number, open, print_movements};
use crate::files::plan;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::PageRange;
use crate::shop::rack::words;
use crate::store::Choices;
use clap::{ArgAction, ArgMatches, Command};
use std::collections::BTreeSet;
use std::path::Path;

pub fn command(translator: &Translator) -> Command {
    let choices = ["sheets", "drop", "resize", "place", "again", "dry-run"];
    Command::new("confirm")
        .about(tr!(translator, "stock-cli-confirm"))
        .arg(file("plan", tr!(translator, "stock-cli-plan")))
        .arg(value("sheets", "1-3,5", tr!(translator, "stock-cli-sheets")))
        .arg(value("drop", "NUMBER", tr!(translator, "stock-cli-drop")).action(ArgAction::Append))
        .arg(value("resize", "NUMBER=LxW", tr!(translator, "stock-cli-resize")).action(ArgAction::Append))
        .arg(value("place", "TEXT", tr!(translator, "stock-offcut-place")))
        .arg(switch("again", tr!(translator, "stock-cli-again")))
        .arg(switch("dry-run", tr!(translator, "stock-cli-dry-run")))
        .arg(switch("undo", tr!(translator, "stock-cli-undo")).conflicts_with_all(choices))
}

pub fn load_plan(path: &Path, console: &mut Console) -> Result<VerifiedPlan, Message> {
    let plan = console.accept(plan::load(path)?).verified().map_err(|cause| cause.at(path))?;
    console.use_unit(plan.job().unit);
    Ok(plan)
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let mut plan = load_plan(required_path(matches, "plan"), console)?;
    if matches.get_flag("undo") {
        print_movements(&open()?.undo_latest(&plan.id())?, console);
        console.say(&msg!("stock-undone"));
        return Ok(Status::Done);
    }
    let (choices, is_trial) = (choices(&plan, matches, &console.translator)?, matches.get_flag("dry-run"));
    let mut store = open()?;
    if matches.get_flag("again") {
        let id = store.repeat_id(&plan)?;
        plan = plan.with_id(id);
    }
    let receipt = if is_trial { store.rehearse(&plan, &choices)? } else { store.confirm(&plan, &choices)? };
    print_movements(&receipt.movements, console);
    if is_trial {
        console.say(&msg!("stock-rehearsed"));
    } else {
        words::receipt(&receipt).iter().for_each(|line| console.say(line));
    }
    Ok(Status::Done)
}

fn choices(plan: &VerifiedPlan, matches: &ArgMatches, translator: &Translator) -> Result<Choices, Message> {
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
        Ok((number(offcut)?, Some(arguments::size(size, translator)?)))
    })?;
    let dropped = all(matches, "drop", |text| Ok((number(text)?, None)))?;
    Ok(Choices {
        sheets,
        offcuts: resized.into_iter().chain(dropped).collect(),
        place: matches.get_one::<String>("place").cloned().unwrap_or_default(),
        ..Choices::default()
    })
}
