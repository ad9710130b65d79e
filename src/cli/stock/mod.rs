//! `cutmap stock …`

mod change;
mod show;
mod transfer;

use super::Entry;
use super::arguments::{self, one, value, whole};
use super::console::{Console, Failure, Outcome};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::length::Length;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::validate::{check_price, check_side};
use crate::store::{Kind, Store, StoreError, bare_number};
use clap::{Arg, ArgMatches, Command};

pub(super) use show::{print_fetch_list, print_movements};

const COMMANDS: &[Entry] = &[
    (change::add_command, change::add),
    (show::list_command, show::list),
    (change::edit_command, change::edit),
    (change::count_command, change::count),
    (change::remove_command, change::remove),
    (change::material_command, change::material),
    (show::totals_command, show::totals),
    (show::history_command, show::history),
    (transfer::import_command, transfer::import),
    (transfer::export_command, transfer::export),
    (transfer::reserve_command, transfer::reserve),
    (transfer::release_command, transfer::release),
    (transfer::backup_command, transfer::backup),
    (transfer::restore_command, transfer::restore),
];

pub fn command(translator: &Translator) -> Command {
    Command::new("stock")
        .about(tr!(translator, "stock-cli-about"))
        .after_help(tr!(translator, "stock-cli-examples"))
        .subcommand_required(true)
        .subcommands(COMMANDS.iter().map(|(command, _)| command(translator)))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (name, matches) = matches.subcommand().expect("the parser has required one");
    let named = COMMANDS.iter().find(|(command, _)| command(&console.translator).get_name() == name);
    named.expect("only listed commands are parsed").1(matches, console)
}

impl From<StoreError> for Failure {
    fn from(error: StoreError) -> Failure {
        match error {
            StoreError::BadInput(cause) => Failure::BadInput(cause),
            other => Failure::Other(other.message().clone()),
        }
    }
}

pub(super) fn open() -> Result<Store, StoreError> {
    Store::open(&home::folder())
}

/// A piece's number, as a positional argument.
fn number_argument(translator: &Translator) -> Arg {
    Arg::new("number").value_name("NUMBER").help(tr!(translator, "stock-cli-number"))
}

pub(super) fn number(text: &str) -> Result<u64, Message> {
    whole(bare_number(text), 1..=limits::STOCK_ID)
}

fn numbers(matches: &ArgMatches) -> Result<Vec<u64>, Message> {
    let texts = matches.get_many::<String>("number").into_iter().flatten();
    texts.map(|text| number(text).map_err(|cause| cause.at(crate::files::lengths::excerpt(text)))).collect()
}

fn text(matches: &ArgMatches, name: &str) -> Option<String> {
    matches.get_one::<String>(name).cloned()
}

fn quantity(matches: &ArgMatches, name: &str, least: u64) -> Result<Option<u32>, Message> {
    one(matches, name, |text| whole(text, least..=limits::PIECES.into()).map(|count| count as u32))
}

fn price(matches: &ArgMatches) -> Result<Option<Money>, Message> {
    one(matches, "price", |text| {
        let price =
            Money::from_decimal(&text.trim().replace(',', ".")).ok_or_else(|| msg!("stock-not-a-price"))?;
        check_price(price).map(|()| price)
    })
}

fn thickness_argument(translator: &Translator) -> Arg {
    value("thickness", "SIZE", tr!(translator, "stock-cli-thickness"))
}

fn thickness(matches: &ArgMatches, translator: &Translator) -> Result<Option<Length>, Message> {
    one(matches, "thickness", |text| arguments::length(text, translator, check_side))
}

fn kind_words() -> String {
    Kind::ALL.map(Kind::word).join(", ")
}

fn kind_argument(translator: &Translator) -> Arg {
    value("kind", "KIND", tr!(translator, "stock-cli-kind", kinds = kind_words()))
}

fn kind(matches: &ArgMatches) -> Result<Option<Kind>, Message> {
    one(matches, "kind", |text| {
        let kind = Kind::ALL.into_iter().find(|kind| kind.word() == text);
        kind.ok_or_else(|| msg!("json-expected-one-of", values = kind_words()))
    })
}
