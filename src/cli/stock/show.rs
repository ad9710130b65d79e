//! The stock commands that only look, and the tables that all of them print.

use super::{
    kind, kind_argument, number_argument, numbers, open, quantity, text, thickness, thickness_argument,
};
use crate::cli::arguments::{self, one, switch, value};
use crate::cli::console::{Console, Failure, Outcome, Status};
use crate::files::job::stock_to_bytes;
use crate::i18n::{Translator, tr};
use crate::model::job::Stock;
use crate::model::length::Unit;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::shop::rack::{self, words};
use crate::store::{Filter, Movement, Piece, Store, Total};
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
        .arg(value("fits", "LxW", tr!(translator, "stock-cli-fits")))
        .arg(switch("turn", tr!(translator, "stock-cli-turn")))
        .arg(value("search", "TEXT", tr!(translator, "stock-search-hint")))
}

pub fn list(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let filter = Filter {
        text: text(matches, "search").unwrap_or_default(),
        material: text(matches, "material"),
        thickness: thickness(matches, &console.translator)?,
        kind: kind(matches)?,
        holds: one(matches, "fits", |text| arguments::size(text, &console.translator))?,
        may_turn: matches.get_flag("turn"),
    };
    let store = open()?;
    let pieces = store.search(&filter, u32::MAX)?.pieces;
    if matches.get_flag("json") {
        // A job cannot have a quantity of 0.
        let held = pieces.iter().filter(|piece| piece.goods.quantity != Some(0));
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
        ask_for_names(&store, console)?;
    }
    Ok(Status::Done)
}

pub fn ask_for_names(store: &Store, console: &Console) -> Result<(), Failure> {
    console.warn_all(words::unnamed_offcuts(&store.unnamed_offcuts()?).as_slice());
    Ok(())
}

pub fn totals_command(translator: &Translator) -> Command {
    Command::new("totals").about(tr!(translator, "stock-cli-totals"))
}

pub fn totals(_: &ArgMatches, console: &mut Console) -> Outcome {
    let store = open()?;
    print_totals(&store.totals()?, console);
    console.say(&words::savings(&store.savings()?, &console.translator));
    for reservation in store.reservations()? {
        console.say(&words::reservation(&reservation).at(reservation.plan));
    }
    Ok(Status::Done)
}

pub fn history_command(translator: &Translator) -> Command {
    Command::new("history")
        .about(tr!(translator, "stock-cli-history"))
        .arg(number_argument(translator))
        .arg(value("last", "N", tr!(translator, "stock-cli-last", usual = USUAL_HISTORY)))
}

pub fn history(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let most = quantity(matches, "last", 1)?.unwrap_or(USUAL_HISTORY);
    let mut movements = open()?.history(numbers(matches)?.pop(), most)?;
    movements.reverse();
    if movements.is_empty() {
        console.say(&msg!("stock-no-movements"));
    }
    print_movements(&movements, console);
    Ok(Status::Done)
}

pub fn print_pieces(pieces: &[Piece], console: &Console) {
    let rows = pieces.iter().map(|piece| words::piece_cells(piece, &console.translator));
    print_table(words::piece_headings(), rows, console);
}

pub fn print_totals(totals: &[Total], console: &Console) {
    let rows = totals.iter().map(|total| words::total_cells(total, &console.translator));
    print_table(words::total_headings(), rows, console);
}

pub fn print_movements(movements: &[Movement], console: &Console) {
    let rows = movements.iter().map(|movement| words::movement_cells(movement, &console.translator));
    print_table(words::movement_headings(), rows, console);
}

/// What to fetch from where, and what must be bought.
pub fn print_fetch_list(plan: &VerifiedPlan, console: &Console) {
    rack::fetch_list(plan).iter().for_each(|line| console.say(line));
}

/// Columns that are empty throughout are left out, and so is a table without rows.
fn print_table<const N: usize>(
    headings: [Message; N],
    rows: impl Iterator<Item = [String; N]>,
    console: &Console,
) {
    let mut rows: Vec<[String; N]> = rows.collect();
    let used: Vec<usize> = (0..N).filter(|&column| rows.iter().any(|row| !row[column].is_empty())).collect();
    if used.is_empty() {
        return;
    }
    rows.insert(0, headings.map(|heading| console.translator.say(&heading)));
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    for row in &rows {
        let cells: Vec<String> =
            used.iter().map(|&column| format!("{:1$}", row[column], widths[column])).collect();
        console.print(cells.join("  ").replace(['\n', '\t'], " ").trim_end());
    }
}
