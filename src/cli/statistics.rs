//! `cutmap statistics`

use super::arguments::{self, path_value, switch};
use super::console::{CommandResult, Console, Failure, Status};
use super::table;
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::lab::statistics::{self, Series};
use clap::{ArgMatches, Command};

pub fn command(translator: &Translator) -> Command {
    Command::new("statistics")
        .about(tr!(translator, "lab-cli-statistics"))
        .arg(switch("by-method", tr!(translator, "lab-by-method")))
        .arg(switch("all", tr!(translator, "lab-with-experiments")))
        .arg(path_value("output", tr!(translator, "lab-cli-output")).short('o'))
        .arg(switch("clear", tr!(translator, "lab-cli-clear")))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let home = home::folder();
    let output = arguments::path(matches, "output");
    if let Some(output) = output {
        arguments::check_output(output, &statistics::file_in(&home))?;
        console.write(output, &statistics::to_csv(&home).map_err(Failure::Other)?)?;
    }
    if matches.get_flag("clear") {
        console.say(&statistics::clear(&home).map_err(Failure::Other)?);
    } else if output.is_none() {
        let by_method = matches.get_flag("by-method");
        let series =
            statistics::series(&home, by_method, !matches.get_flag("all")).map_err(Failure::Other)?;
        let cells = series.iter().map(|series| series.cells(&console.translator));
        table::print(Series::headings(by_method, &console.translator), cells, 1, console);
    }
    Ok(Status::Done)
}
