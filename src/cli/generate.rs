//! `cutmap generate`

use super::arguments::{self, one, path_value, required_path, switch, value, whole};
use super::console::{CommandResult, Console, Failure, Status};
use crate::i18n::{Translator, tr};
use crate::lab::features::Kind;
use crate::lab::generator::{COUNTS, Cuts, PIECES, Recipe, parse_range};
use crate::model::length::Unit;
use crate::model::message::{Message, msg};
use clap::{ArgMatches, Command};

pub fn command(translator: &Translator) -> Command {
    let with_default =
        |name: Message, default: &str| tr!(translator, "lab-cli-default", name = name, value = default);
    let kinds = Kind::ALL.map(Kind::id).join(", ");
    Command::new("generate")
        .about(tr!(translator, "lab-cli-generate"))
        .arg(
            path_value("output", tr!(translator, "lab-cli-generate-output"))
                .value_name("FOLDER")
                .short('o')
                .required(true),
        )
        .arg(value("count", "N", with_default(msg!("lab-count"), "10")))
        .arg(value("pieces", "N", with_default(msg!("lab-pieces"), "40")))
        .arg(value("seed", "N", with_default(msg!("lab-seed"), "1")))
        .arg(value(
            "kind",
            "KIND",
            with_default(msg!("lab-name", name = kinds).at(msg!("lab-kind")), Kind::ALL[0].id()),
        ))
        .arg(value("stock", "LxW", with_default(msg!("lab-stock"), "2000x1000")))
        .arg(value("length", "MIN-MAX", with_default(msg!("lab-length"), "10-50")))
        .arg(value("width", "MIN-MAX", with_default(msg!("lab-width"), "10-50")))
        .arg(value("copies", "MIN-MAX", with_default(msg!("lab-copies"), "1")))
        .arg(switch("no-turning", tr!(translator, "lab-cli-no-turning")))
        .arg(
            value("waste-free", "CUTS", tr!(translator, "lab-cli-waste-free"))
                .num_args(0..=1)
                .default_missing_value("guillotine")
                .conflicts_with_all(["length", "width", "copies"]),
        )
}

/// The one of `choices` that `text` names.
pub fn named<T: Copy>(text: &str, choices: &[(&str, T)]) -> Result<T, Message> {
    let ids: Vec<&str> = choices.iter().map(|&(id, _)| id).collect();
    let found = choices.iter().find(|&&(id, _)| id == text);
    found.map(|&(_, value)| value).ok_or_else(|| msg!("lab-cli-one-of", values = ids.join(", ")))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let usual = Recipe::default();
    let waste_free = one(matches, "waste-free", |text| {
        named(text, &[("guillotine", Cuts::Guillotine), ("free", Cuts::Free)])
    })?;
    let usual_kind = if waste_free == Some(Cuts::Free) { Kind::SheetsFree } else { usual.kind };
    let stock = one(matches, "stock", |text| arguments::size(text, &console.translator))?;
    let recipe = Recipe {
        count: one(matches, "count", |text| whole(text, COUNTS))?.unwrap_or(usual.count),
        pieces: one(matches, "pieces", |text| whole(text, PIECES))?.unwrap_or(usual.pieces),
        seed: one(matches, "seed", |text| whole(text, 0..=u64::MAX))?.unwrap_or(usual.seed),
        kind: one(matches, "kind", |text| named(text, &Kind::ALL.map(|kind| (kind.id(), kind))))?
            .unwrap_or(usual_kind),
        stock: stock.map_or(usual.stock, |size| {
            [size.length, size.width].map(|side| side.in_unit(Unit::Millimetre).round() as u64)
        }),
        length: one(matches, "length", parse_range)?.unwrap_or(usual.length),
        width: one(matches, "width", parse_range)?.unwrap_or(usual.width),
        copies: one(matches, "copies", parse_range)?.unwrap_or(usual.copies),
        turning: !matches.get_flag("no-turning"),
        waste_free,
        ..usual
    };
    recipe.check()?;
    let folder = required_path(matches, "output");
    recipe.write(folder).map_err(Failure::Other)?;
    console.say(&msg!("lab-generated", count = recipe.count, folder = folder));
    recipe.optimum().iter().for_each(|optimum| console.say(optimum));
    Ok(Status::Done)
}
