//! The stock commands that change pieces and materials by hand.

use super::show::{ask_for_names, print_pieces, print_totals};
use super::{
    kind, kind_argument, number_argument, numbers, open, price, quantity, text, thickness, thickness_argument,
};
use crate::cli::arguments::{self, one, switch, value};
use crate::cli::console::{Console, Outcome, Status};
use crate::i18n::{Translator, tr};
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::validate::{check_roll_length, check_side};
use crate::store::{Delivery, Goods, Kind, Store};
use clap::{Arg, ArgAction, ArgMatches, Command};

/// What both `add` and `edit` may say of a piece.
fn goods_arguments(translator: &Translator) -> [Arg; 10] {
    [
        value("size", "LxW", tr!(translator, "stock-cli-size")),
        value("length", "SIZE", tr!(translator, "stock-cli-length")).conflicts_with("size"),
        switch("unlimited", tr!(translator, "stock-cli-unlimited")),
        value("material", "NAME", tr!(translator, "stock-cli-material")),
        thickness_argument(translator),
        kind_argument(translator),
        value("price", "PRICE", tr!(translator, "stock-cli-price")).visible_alias("cost"),
        value("place", "TEXT", tr!(translator, "stock-cli-place")),
        value("order", "TEXT", tr!(translator, "stock-cli-order")),
        value("low-at", "N", tr!(translator, "stock-cli-low-at")),
    ]
}

/// `goods` with what the flags say.
fn with_flags(goods: Goods, matches: &ArgMatches, translator: &Translator) -> Result<Goods, Message> {
    let size = one(matches, "size", |text| arguments::size(text, translator))?;
    let length = one(matches, "length", |text| arguments::length(text, translator, check_roll_length))?;
    Ok(Goods {
        material: Material {
            name: text(matches, "material").unwrap_or(goods.material.name),
            thickness: thickness(matches, translator)?.or(goods.material.thickness),
        },
        kind: kind(matches)?.unwrap_or(goods.kind),
        length: length.or(size.map(|size| size.length)).or(goods.length),
        width: size.map_or(goods.width, |size| size.width),
        quantity: goods.quantity.filter(|_| !matches.get_flag("unlimited")),
        price: price(matches)?.or(goods.price),
        low_at: quantity(matches, "low-at", 0)?.or(goods.low_at),
        place: text(matches, "place").unwrap_or(goods.place),
        origin: text(matches, "order").unwrap_or(goods.origin),
    })
}

fn show(store: &Store, numbers: &[u64], console: &Console) -> Outcome {
    let pieces = numbers.iter().map(|&id| store.piece(id)).collect::<Result<Vec<_>, _>>()?;
    print_pieces(&pieces, console);
    if pieces.iter().any(|piece| piece.goods.kind == Kind::Offcut) {
        ask_for_names(store, console)?;
    }
    Ok(Status::Done)
}

pub fn add_command(translator: &Translator) -> Command {
    Command::new("add")
        .about(tr!(translator, "stock-cli-add"))
        .args(goods_arguments(translator))
        .mut_arg("size", |size| size.required_unless_present("roll"))
        .arg(value("roll", "WIDTH", tr!(translator, "stock-cli-roll")).conflicts_with_all(["size", "kind"]))
        .arg(value("quantity", "N", tr!(translator, "stock-cli-quantity")).conflicts_with("unlimited"))
}

pub fn add(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let translator = &console.translator;
    let mut goods = Goods { quantity: quantity(matches, "quantity", 1)?.or(Some(1)), ..Goods::default() };
    if let Some(width) = one(matches, "roll", |text| arguments::length(text, translator, check_side))? {
        (goods.kind, goods.width) = (Kind::Roll, width);
    }
    let goods = with_flags(goods, matches, translator)?;
    goods.check()?;
    let mut store = open()?;
    let numbers = store.add(&[Delivery::from(goods)])?;
    show(&store, &numbers, console)
}

pub fn edit_command(translator: &Translator) -> Command {
    Command::new("edit")
        .about(tr!(translator, "stock-cli-edit"))
        .arg(number_argument(translator).required(true))
        .args(goods_arguments(translator))
}

pub fn edit(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (numbers, mut store) = (numbers(matches)?, open()?);
    let piece = store.piece(numbers[0])?;
    store.edit(&piece, &with_flags(piece.goods.clone(), matches, &console.translator)?)?;
    show(&store, &numbers, console)
}

fn note_argument(translator: &Translator) -> Arg {
    value("note", "TEXT", tr!(translator, "stock-cli-note"))
}

pub fn count_command(translator: &Translator) -> Command {
    Command::new("count")
        .about(tr!(translator, "stock-cli-count"))
        .arg(number_argument(translator).required(true))
        .arg(value("quantity", "N", tr!(translator, "stock-cli-found")).required(true))
        .arg(note_argument(translator))
}

pub fn count(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (numbers, found) = (numbers(matches)?, quantity(matches, "quantity", 0)?.unwrap_or_default());
    let mut store = open()?;
    store.count(numbers[0], found, &text(matches, "note").unwrap_or_default())?;
    show(&store, &numbers, console)
}

pub fn remove_command(translator: &Translator) -> Command {
    Command::new("remove")
        .about(tr!(translator, "stock-cli-remove"))
        .arg(number_argument(translator).required(true).action(ArgAction::Append))
        .arg(value("quantity", "N", tr!(translator, "stock-cli-remove-quantity")))
        .arg(note_argument(translator))
}

pub fn remove(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let (numbers, count) = (numbers(matches)?, quantity(matches, "quantity", 1)?);
    let mut store = open()?;
    store.write_off(&numbers, count, &text(matches, "note").unwrap_or_default())?;
    show(&store, &numbers, console)
}

pub fn material_command(translator: &Translator) -> Command {
    Command::new("material")
        .about(tr!(translator, "stock-cli-describe"))
        .arg(Arg::new("name").value_name("NAME").required(true).help(tr!(translator, "stock-cli-material")))
        .arg(thickness_argument(translator))
        .arg(value("grain", "yes|no", tr!(translator, "stock-cli-grain")))
        .arg(value("price", "PRICE", tr!(translator, "stock-cli-area-price")))
        .arg(value("least-offcut", "LxW", tr!(translator, "stock-cli-least-offcut")))
}

pub fn material(matches: &ArgMatches, console: &mut Console) -> Outcome {
    let translator = &console.translator;
    let material = Material {
        name: text(matches, "name").unwrap_or_default(),
        thickness: thickness(matches, translator)?,
    };
    let grain = one(matches, "grain", |text| match text {
        "yes" | "true" => Ok(true),
        "no" | "false" => Ok(false),
        _ => Err(msg!("json-expected-one-of", values = "yes, no")),
    })?;
    let (price, least) =
        (price(matches)?, one(matches, "least-offcut", |text| arguments::size(text, translator))?);
    let mut store = open()?;
    let record = store.describe_material(&material, |profile| {
        profile.grain = grain.unwrap_or(profile.grain);
        profile.price = price.or(profile.price);
        profile.least_offcut = least.or(profile.least_offcut);
    })?;
    let mut totals = store.totals()?;
    totals.retain(|total| total.record.id == record.id);
    print_totals(&totals, console);
    Ok(Status::Done)
}
