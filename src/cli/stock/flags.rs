//! The arguments that several stock commands share.

use crate::cli::arguments::{self, one, value, whole};
use crate::i18n::{Translator, tr};
use crate::model::length::Length;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::validate::{check_price, check_side};
use crate::shop::rack::{Kind, bare_number};
use clap::{Arg, ArgMatches};

/// A piece's number, as a positional argument.
pub fn number_argument(translator: &Translator) -> Arg {
    Arg::new("number").value_name("NUMBER").help(tr!(translator, "stock-cli-number"))
}

pub fn number(text: &str) -> Result<u64, Message> {
    whole(bare_number(text), 1..=limits::STOCK_ID)
}

pub fn numbers(matches: &ArgMatches) -> Result<Vec<u64>, Message> {
    let texts = matches.get_many::<String>("number").into_iter().flatten();
    texts.map(|text| number(text).map_err(|cause| cause.at(crate::files::lengths::excerpt(text)))).collect()
}

pub fn text(matches: &ArgMatches, name: &str) -> Option<String> {
    matches.get_one::<String>(name).cloned()
}

pub fn quantity(matches: &ArgMatches, name: &str, least: u64) -> Result<Option<u32>, Message> {
    one(matches, name, |text| whole(text, least..=limits::PIECES.into()).map(|count| count as u32))
}

pub fn price(matches: &ArgMatches) -> Result<Option<Money>, Message> {
    one(matches, "price", |text| {
        let price =
            Money::from_decimal(&text.trim().replace(',', ".")).ok_or_else(|| msg!("stock-not-a-price"))?;
        check_price(price).map(|()| price)
    })
}

pub fn thickness_argument(translator: &Translator) -> Arg {
    value("thickness", "SIZE", tr!(translator, "stock-cli-thickness"))
}

pub fn thickness(matches: &ArgMatches, translator: &Translator) -> Result<Option<Length>, Message> {
    one(matches, "thickness", |text| arguments::length(text, translator, check_side))
}

fn kind_words() -> String {
    Kind::ALL.map(Kind::word).join(", ")
}

pub fn kind_argument(translator: &Translator) -> Arg {
    value("kind", "KIND", tr!(translator, "stock-cli-kind", kinds = kind_words()))
}

pub fn kind(matches: &ArgMatches) -> Result<Option<Kind>, Message> {
    one(matches, "kind", |text| {
        let kind = Kind::ALL.into_iter().find(|kind| kind.word() == text);
        kind.ok_or_else(|| msg!("json-expected-one-of", values = kind_words()))
    })
}
