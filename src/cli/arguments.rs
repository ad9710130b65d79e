//! Declaring arguments, and reading their values with messages in the user's language.

use super::console::{Failure, is_standard_output};
use crate::files::disk;
use crate::files::lengths::{TIMES, excerpt, parse_size, parse_typed};
pub use crate::files::numbers::{seconds, whole};
use crate::i18n::Translator;
use crate::model::geometry::Size;
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::validate::check_side;
use clap::{Arg, ArgAction, ArgMatches, ValueEnum, value_parser};
use std::path::{Path, PathBuf};

/// A file that must be named, as in `cutmap check JOB PLAN`. Read it with [`required_path`].
pub fn file(name: &'static str, help: String) -> Arg {
    Arg::new(name)
        .value_name(name.to_uppercase())
        .required(true)
        .value_parser(value_parser!(PathBuf))
        .help(help)
}

/// `--name VALUE`. Read it with [`one`] or [`all`].
pub fn value(name: &'static str, placeholder: &'static str, help: String) -> Arg {
    Arg::new(name).long(name).value_name(placeholder).allow_negative_numbers(true).help(help)
}

/// `--name FILE`. Read it with [`path`].
pub fn path_value(name: &'static str, help: String) -> Arg {
    value(name, "FILE", help).value_parser(value_parser!(PathBuf))
}

/// `--name`. Read it with [`ArgMatches::get_flag`].
pub fn switch(name: &'static str, help: String) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

pub fn path<'m>(matches: &'m ArgMatches, name: &str) -> Option<&'m Path> {
    matches.get_one::<PathBuf>(name).map(PathBuf::as_path)
}

pub fn required_path<'m>(matches: &'m ArgMatches, name: &str) -> &'m Path {
    path(matches, name).expect("the parser has required it")
}

/// Every value of `--name`. A fault gets the flag's name before it.
pub fn all<T>(
    matches: &ArgMatches,
    name: &str,
    read: impl Fn(&str) -> Result<T, Message>,
) -> Result<Vec<T>, Message> {
    let texts = matches.get_many::<String>(name).into_iter().flatten();
    texts.map(|text| read(text).map_err(|cause| cause.at(format!("--{name} {}", excerpt(text))))).collect()
}

pub fn one<T>(
    matches: &ArgMatches,
    name: &str,
    read: impl Fn(&str) -> Result<T, Message>,
) -> Result<Option<T>, Message> {
    all(matches, name, read).map(|mut values| values.pop())
}

/// A map's number, as a position among the `count` maps of a plan.
pub fn map_position(text: &str, count: usize) -> Result<usize, Message> {
    match whole(text.trim(), 1..=u64::MAX)? as usize {
        number if number <= count => Ok(number - 1),
        number => Err(msg!("cli-solve-no-such-map", map = number, count = count)),
    }
}

/// Says that a value is none of `names`.
pub fn one_of<'n>(names: impl Iterator<Item = &'n str>) -> Message {
    let names: Vec<&str> = names.collect();
    if names.is_empty() {
        msg!("export-no-choices")
    } else {
        msg!("json-expected-one-of", values = names.join(", "))
    }
}

pub fn choice<T: ValueEnum>(text: &str) -> Result<T, Message> {
    T::from_str(text.trim(), true).map_err(|_| {
        let values: Vec<_> = T::value_variants().iter().filter_map(T::to_possible_value).collect();
        one_of(values.iter().map(|value| value.get_name()))
    })
}

/// A point is a decimal mark in every language, so that a script means the same on every machine.
fn decimal_mark(text: &str, translator: &Translator) -> char {
    if text.contains(',') { translator.decimal_mark() } else { '.' }
}

/// A length in the translator's unit, which `check` accepts.
pub fn length(
    text: &str,
    translator: &Translator,
    check: fn(Length) -> Result<(), Message>,
) -> Result<Length, Message> {
    let length = parse_typed(text, translator.unit(), decimal_mark(text, translator))?;
    check(length).map(|()| length)
}

/// `2800x2070`, in the translator's unit.
pub fn size(text: &str, translator: &Translator) -> Result<Size, Message> {
    let size = parse_size(text, translator.unit(), decimal_mark(text, translator))?;
    check_side(size.length).and(check_side(size.width)).map(|()| size)
}

pub fn bar(text: &str, translator: &Translator) -> Result<Size, Message> {
    length(text, translator, check_side).map(Size::bar)
}

/// A size, or a bar's length alone.
pub fn size_or_bar(text: &str, translator: &Translator) -> Result<Size, Message> {
    if text.contains(TIMES) { size(text, translator) } else { bar(text, translator) }
}

/// Refuses, before any long work, an output that would replace the input or cannot be written.
pub fn check_output(output: &Path, input: &Path) -> Result<(), Failure> {
    if output.is_file() && output.canonicalize().ok() == input.canonicalize().ok() {
        return Err(msg!("cli-output-is-input", file = output).into());
    }
    if is_standard_output(output) { Ok(()) } else { disk::check_writable(output).map_err(Failure::Other) }
}
