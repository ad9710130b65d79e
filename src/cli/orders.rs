//! `cutmap orders`

use super::arguments::{switch, value};
use super::console::{CommandResult, Console, Status};
use super::table;
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::length::Unit;
use crate::model::message::msg;
use crate::shop::document::Document;
use crate::shop::order_book::{self, BookEntry, OrderBook, ToBuy};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

pub fn command(translator: &Translator) -> Command {
    let add = Arg::new("add").long("add").value_name("FILE").num_args(1..).action(ArgAction::Append);
    Command::new("orders")
        .about(tr!(translator, "book-cli"))
        .arg(value("search", "TEXT", tr!(translator, "book-search")))
        .arg(switch("json", tr!(translator, "book-cli-json")))
        .arg(switch("to-buy", tr!(translator, "book-to-buy-about")).conflicts_with("search"))
        .arg(add.value_parser(value_parser!(PathBuf)).help(tr!(translator, "book-cli-add")))
}

fn order_as_json(entry: &BookEntry) -> Value {
    let record = &entry.record;
    json!({
        "name": record.name, "customer": record.customer, "due": record.due.map(|due| due.to_string()),
        "state": order_book::state_word(entry.state), "sheets": record.is_planned.then_some(record.sheets),
        "run": entry.run, "file": record.path, "moved": order_book::has_moved(entry),
    })
}

fn to_buy_as_json(ToBuy { material, size, needed, held }: &ToBuy) -> Value {
    let [length, width] = [size.length, size.width].map(|side| side.in_unit(Unit::Millimetre));
    let thickness = material.thickness.map(|thickness| thickness.in_unit(Unit::Millimetre));
    json!({"material": material.name, "thickness": thickness, "length": length, "width": width, "needed": needed, "held": held, "quantity": needed - held})
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let home = home::folder();
    for file in matches.get_many::<PathBuf>("add").into_iter().flatten() {
        let document = console.accept(Document::load(file)?);
        let path = std::path::absolute(file).unwrap_or_else(|_| file.clone());
        order_book::note(&home, &path, document.snapshot())?;
    }
    let book = OrderBook::read(&home)?;
    let tr = &console.translator.clone();
    let found = book.search(matches.get_one::<String>("search").map_or("", String::as_str), tr);
    let found = found.into_iter().map(|index| &book.entries[index]);
    let wants_to_buy = matches.get_flag("to-buy");
    if matches.get_flag("json") {
        let list: Value = if wants_to_buy {
            book.to_buy.iter().map(to_buy_as_json).collect()
        } else {
            found.map(order_as_json).collect()
        };
        console.write(Path::new("-"), format!("{list:#}\n").as_bytes())?;
    } else if wants_to_buy && book.to_buy.is_empty() {
        console.say(&msg!("book-nothing-to-buy"));
    } else if wants_to_buy {
        table::print_filled(
            order_book::to_buy_headings(),
            book.to_buy.iter().map(|row| order_book::to_buy_cells(row, tr)),
            console,
        );
    } else if found.len() == 0 {
        console.say(&msg!("book-none-found"));
    } else {
        let [name, customer, due, state, sheets] = order_book::headings();
        let row = |entry: &BookEntry| {
            let [name, customer, due, state, sheets] = order_book::cells(entry, tr);
            let file = &entry.record.path;
            [
                name,
                customer,
                due,
                state,
                sheets,
                if order_book::has_moved(entry) {
                    tr!(tr, "book-moved-from", file = file)
                } else {
                    file.clone()
                },
            ]
        };
        table::print_filled([name, customer, due, state, sheets, msg!("book-file")], found.map(row), console);
    }
    Ok(Status::Done)
}
