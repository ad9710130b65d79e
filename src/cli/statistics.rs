//! `cutmap statistics`

use super::arguments::{self, path_value, switch};
use super::console::{Console, Failure, Outcome, Status};
use super::experiment::print_table;
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::lab::statistics::{self, Series, with_store};
use crate::model::message::msg;
use crate::store::Store;
use clap::{ArgMatches, Command};

pub fn command(translator: &Translator) -> Command {
    Command::new("statistics")
        .about(tr!(translator, "lab-cli-statistics"))
        .arg(switch("by-method", tr!(translator, "lab-by-method")))
        .arg(switch("all", tr!(translator, "lab-with-experiments")))
        .arg(path_value("output", tr!(translator, "lab-cli-output")).short('o'))
        .arg(switch("clear", tr!(translator, "lab-cli-clear")))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (home, output) = (home::folder(), arguments::path(matches, "output"));
    if let Some(output) = output {
        arguments::check_output(output, &Store::file_in(&home))?;
        console.write(output, &statistics::to_csv(&home).map_err(Failure::Other)?)?;
    }
    if matches.get_flag("clear") {
        console.say(&msg!(
            "lab-cleared",
            count = with_store(&home, Store::clear_solves).map_err(Failure::Other)?
        ));
    } else if output.is_none() {
        let by_method = matches.get_flag("by-method");
        let series =
            statistics::series(&home, by_method, !matches.get_flag("all")).map_err(Failure::Other)?;
        let cells = series.iter().map(|series| series.cells(&console.translator));
        print_table(
            &[Series::headings(by_method, &console.translator)].into_iter().chain(cells).collect::<Vec<_>>(),
            1,
            console,
        );
    }
    Ok(Status::Done)
}
