//! The stock commands that only look, and the tables that all of them print.

use super::flags::{
    kind, kind_argument, number_argument, numbers, quantity, text, thickness, thickness_argument,
};
use crate::cli::arguments::{self, one, switch, value};
use crate::cli::console::{CommandResult, Console, Status};
use crate::cli::table;
use crate::files::home;
use crate::files::job::stock_to_bytes;
use crate::i18n::{Translator, tr};
use crate::model::job::Stock;
use crate::model::length::Unit;
use crate::model::message::msg;
use crate::model::verified::VerifiedPlan;
use crate::shop::rack::{self, Contents, Filter, Movement, Piece, Total, messages, tables};
use clap::{ArgMatches, Command};
use std::path::Path;

const USUAL_HISTORY: u32 = 200;

pub fn list_command(translator: &Translator) -> Command {
    Command::new("list")
        .about(tr!(translator, "stock-cli-list"))
        .arg(switch("json", tr!(translator, "stock-cli-json")))
        .arg(value("material", "NAME", tr!(translator, "stock-cli-material")))
        .arg(thickness_argument(translator))
        .arg(kind_argument(translator))
        .arg(switch("bars", tr!(translator, "stock-cli-bars")))
        .arg(value("fits", "LxW", tr!(translator, "stock-cli-fits")))
        .arg(switch("turn", tr!(translator, "stock-cli-turn")))
        .arg(value("search", "TEXT", tr!(translator, "stock-search-hint")))
}

pub fn list(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let filter = Filter {
        text: text(matches, "search").unwrap_or_default(),
        material: text(matches, "material"),
        thickness: thickness(matches, &console.translator)?,
        kind: kind(matches)?,
        bars_only: matches.get_flag("bars"),
        holds: one(matches, "fits", |text| arguments::size_or_bar(text, &console.translator))?,
        may_turn: matches.get_flag("turn"),
    };
    let contents = Contents::open(&home::folder())?;
    let pieces = contents.search(&filter, u32::MAX)?.pieces;
    if matches.get_flag("json") {
        // A job cannot have a quantity of 0.
        let held = pieces.iter().filter(|piece| piece.item.quantity != Some(0));
        let stock: Vec<Stock> = held.map(|piece| piece.as_stock(Unit::Millimetre)).collect();
        console.write(Path::new("-"), &stock_to_bytes(&stock))?;
    } else if pieces.is_empty() {
        console.say(&if filter == Filter::default() {
            msg!("stock-empty")
        } else {
            msg!("stock-none-found")
        });
    } else {
        print_pieces(&pieces, console);
        console.warn_all(contents.reminder()?.as_slice());
    }
    Ok(Status::Done)
}

pub fn totals_command(translator: &Translator) -> Command {
    Command::new("totals").about(tr!(translator, "stock-cli-totals"))
}

pub fn totals(_: &ArgMatches, console: &mut Console) -> CommandResult {
    let overview = Contents::open(&home::folder())?.overview()?;
    print_totals(&overview.totals, console);
    console.say(&messages::savings(&overview.savings, &console.translator));
    for reservation in overview.reservations {
        console.say(&messages::reservation(&reservation).at(reservation.plan));
    }
    Ok(Status::Done)
}

pub fn history_command(translator: &Translator) -> Command {
    Command::new("history")
        .about(tr!(translator, "stock-cli-history"))
        .arg(number_argument(translator))
        .arg(value("last", "N", tr!(translator, "stock-cli-last", usual = USUAL_HISTORY)))
        .arg(value("search", "TEXT", tr!(translator, "rack-search-history")))
}

pub fn history(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let most = quantity(matches, "last", 1)?.unwrap_or(USUAL_HISTORY);
    let words = text(matches, "search").unwrap_or_default();
    let piece = numbers(matches)?.pop();
    let mut movements =
        Contents::open(&home::folder())?.search_history(piece, &words, most, &console.translator)?;
    movements.reverse();
    if movements.is_empty() {
        console.say(&msg!("stock-no-movements"));
    }
    print_movements(&movements, console);
    Ok(Status::Done)
}

pub fn print_pieces(pieces: &[Piece], console: &Console) {
    let rows = pieces.iter().map(|piece| tables::piece_cells(piece, &console.translator));
    table::print_filled(tables::piece_headings(), rows, console);
}

pub fn print_totals(totals: &[Total], console: &Console) {
    let rows = totals.iter().map(|total| tables::total_cells(total, &console.translator));
    table::print_filled(tables::total_headings(), rows, console);
}

pub fn print_movements(movements: &[Movement], console: &Console) {
    let rows = movements.iter().map(|movement| tables::movement_cells(movement, &console.translator));
    table::print_filled(tables::movement_headings(), rows, console);
}

/// What to fetch from where, and what must be bought.
pub fn print_fetch_list(plan: &VerifiedPlan, console: &Console) {
    rack::fetch_list(plan).iter().for_each(|line| console.say(line));
}
