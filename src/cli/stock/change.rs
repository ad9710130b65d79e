//! The stock commands that change pieces and materials by hand.

use super::flags::{
    kind, kind_argument, number_argument, numbers, price, quantity, text, thickness, thickness_argument,
};
use super::show::{print_pieces, print_totals};
use crate::cli::arguments::{self, one, switch, value};
use crate::cli::console::{CommandResult, Console, Status};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::validate::{check_roll_length, check_side};
use crate::shop::rack::{self, Change, Contents, Kind, StockItem};
use clap::{Arg, ArgAction, ArgMatches, Command};

/// What both `add` and `edit` may say of a piece.
fn item_arguments(translator: &Translator) -> [Arg; 11] {
    [
        value("size", "LxW", tr!(translator, "stock-cli-size")),
        value("length", "SIZE", tr!(translator, "stock-cli-length")).conflicts_with("size"),
        value("bar", "LENGTH", tr!(translator, "stock-cli-bar")).conflicts_with_all(["size", "length"]),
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

/// `item` with what the flags say.
fn with_flags(item: StockItem, matches: &ArgMatches, translator: &Translator) -> Result<StockItem, Message> {
    let size = one(matches, "size", |text| arguments::size(text, translator))?;
    let size = size.or(one(matches, "bar", |text| arguments::bar(text, translator))?);
    let length = one(matches, "length", |text| arguments::length(text, translator, check_roll_length))?;
    Ok(StockItem {
        material: Material {
            name: text(matches, "material").unwrap_or(item.material.name),
            thickness: thickness(matches, translator)?.or(item.material.thickness),
        },
        kind: kind(matches)?.unwrap_or(item.kind),
        length: length.or(size.map(|size| size.length)).or(item.length),
        width: size.map_or(item.width, |size| size.width),
        quantity: item.quantity.filter(|_| !matches.get_flag("unlimited")),
        price: price(matches)?.or(item.price),
        low_at: quantity(matches, "low-at", 0)?.or(item.low_at),
        place: text(matches, "place").unwrap_or(item.place),
        origin: text(matches, "order").unwrap_or(item.origin),
        flaws: item.flaws,
    })
}

/// Makes the change, and shows the pieces as they are after it.
fn apply(change: Change, console: &Console) -> CommandResult {
    let home = home::folder();
    let numbers = change.apply(&home)?.value;
    let contents = Contents::open(&home)?;
    let pieces = contents.pieces(&numbers)?;
    print_pieces(&pieces, console);
    if pieces.iter().any(|piece| piece.item.kind == Kind::Offcut) {
        console.warn_all(contents.reminder()?.as_slice());
    }
    Ok(Status::Done)
}

pub fn add_command(translator: &Translator) -> Command {
    Command::new("add")
        .about(tr!(translator, "stock-cli-add"))
        .args(item_arguments(translator))
        .mut_arg("size", |size| size.required_unless_present_any(["roll", "bar"]))
        .arg(
            value("roll", "WIDTH", tr!(translator, "stock-cli-roll"))
                .conflicts_with_all(["size", "bar", "kind"]),
        )
        .arg(value("quantity", "N", tr!(translator, "stock-cli-quantity")).conflicts_with("unlimited"))
}

pub fn add(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let translator = &console.translator;
    let mut item =
        StockItem { quantity: quantity(matches, "quantity", 1)?.or(Some(1)), ..StockItem::default() };
    if let Some(width) = one(matches, "roll", |text| arguments::length(text, translator, check_side))? {
        item.kind = Kind::Roll;
        item.width = width;
    }
    let item = with_flags(item, matches, translator)?;
    item.check()?;
    apply(Change::Add(item.into()), console)
}

pub fn edit_command(translator: &Translator) -> Command {
    Command::new("edit")
        .about(tr!(translator, "stock-cli-edit"))
        .arg(number_argument(translator).required(true))
        .args(item_arguments(translator))
}

pub fn edit(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let numbers = numbers(matches)?;
    let seen = Box::new(Contents::open(&home::folder())?.pieces(&numbers)?.remove(0));
    let item = with_flags(seen.item.clone(), matches, &console.translator)?;
    apply(Change::Edit { seen, item }, console)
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

pub fn count(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let numbers = numbers(matches)?;
    let found = quantity(matches, "quantity", 0)?.unwrap_or_default();
    let note = text(matches, "note").unwrap_or_default();
    apply(Change::Count { piece: numbers[0], found, note }, console)
}

pub fn remove_command(translator: &Translator) -> Command {
    Command::new("remove")
        .about(tr!(translator, "stock-cli-remove"))
        .arg(number_argument(translator).required(true).action(ArgAction::Append))
        .arg(value("quantity", "N", tr!(translator, "stock-cli-remove-quantity")))
        .arg(note_argument(translator))
}

pub fn remove(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let numbers = numbers(matches)?;
    let count = quantity(matches, "quantity", 1)?;
    let note = text(matches, "note").unwrap_or_default();
    apply(Change::WriteOff { pieces: numbers, count, note }, console)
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

pub fn material(matches: &ArgMatches, console: &mut Console) -> CommandResult {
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
    let price = price(matches)?;
    let least = one(matches, "least-offcut", |text| arguments::size_or_bar(text, translator))?;
    let total = rack::describe_material(&home::folder(), &material, |profile| {
        profile.grain = grain.unwrap_or(profile.grain);
        profile.price = price.or(profile.price);
        profile.least_offcut = least.or(profile.least_offcut);
    })?;
    print_totals(total.as_slice(), console);
    Ok(Status::Done)
}
