//! `cutmap check JOB PLAN`

use super::arguments::{file, required_path};
use super::console::{CommandResult, Console};
use super::summary;
use crate::files::import::load_order;
use crate::files::plan;
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::model::verified::verify;
use clap::{ArgMatches, Command};
use std::sync::Arc;

pub fn command(translator: &Translator) -> Command {
    Command::new("check")
        .about(tr!(translator, "cli-check-about"))
        .arg(file("job", tr!(translator, "cli-check-job")))
        .arg(file("plan", tr!(translator, "cli-check-plan")))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let job_path = required_path(matches, "job");
    let plan_path = required_path(matches, "plan");
    let job = console.accept(load_order(job_path, &Default::default())?);
    console.use_unit(job.unit);
    job.validate().map_err(|cause| cause.at(job_path))?;
    let file = console.accept(plan::load(plan_path)?);
    let job = match file.job.as_ref().filter(|solved| solved.from_stock) {
        Some(solved) => {
            console.say(&msg!("cli-check-drawn-stock"));
            job.with_stock_drawn_for(solved)
        }
        None => job,
    };
    let has_other_terms =
        file.job.is_some_and(|solved| solved.stock != job.stock || solved.cutting != job.cutting);
    let plan = verify(Arc::new(job), file.plan).map_err(|fault| {
        let cause = fault.message().at(plan_path);
        if has_other_terms { msg!("cli-check-other-terms", cause = cause) } else { cause }
    })?;
    console.say(&msg!("cli-check-passed"));
    summary::print_figures(&plan, console);
    Ok(summary::report_unplaced(&plan, console))
}
