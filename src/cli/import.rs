//! `cutmap import FILE`, and the options of every command that reads a list.

use super::arguments::{self, file, one, path_value, required_path, value};
use super::console::{CommandResult, Console, Status};
use crate::files::import::columns::Role;
use crate::files::import::{Choices, Defaults, Options, load_order};
use crate::files::job;
use crate::files::lengths::units;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use clap::{Arg, ArgMatches, Command};
use encoding_rs::Encoding;
use std::path::Path;

pub fn command(translator: &Translator) -> Command {
    Command::new("import")
        .about(tr!(translator, "cli-import-about"))
        .after_help(tr!(translator, "cli-import-examples", roles = role_names()))
        .arg(file("file", tr!(translator, "cli-import-file")))
        .arg(path_value("output", tr!(translator, "cli-import-output")).short('o'))
        .args(list_arguments(translator))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let input = required_path(matches, "file");
    let output = arguments::path(matches, "output").unwrap_or(Path::new("-"));
    arguments::check_output(output, input)?;
    let job = console.accept(load_order(input, &list_options(matches, &console.translator)?)?);
    console.write(output, &job::to_bytes(&job))?;
    Ok(Status::Done)
}

/// What settles a list that could be read two ways. Read them with [`list_options`].
pub fn list_arguments(translator: &Translator) -> [Arg; 5] {
    [
        value("unit", "UNIT", tr!(translator, "cli-list-unit")),
        value("decimal-mark", "MARK", tr!(translator, "cli-list-decimal-mark")),
        value("columns", "ROLES", tr!(translator, "cli-list-columns")),
        value("worksheet", "NAME", tr!(translator, "cli-list-worksheet")),
        value("encoding", "NAME", tr!(translator, "cli-list-encoding")),
    ]
}

pub fn list_options(matches: &ArgMatches, translator: &Translator) -> Result<Options, Message> {
    let one_of = |values: &str| msg!("json-expected-one-of", values = values);
    let unit = |text: &str| units::named(text).ok_or_else(|| one_of("mm, cm, m, in, ft"));
    let decimal_mark = |text: &str| match text {
        "." | "point" => Ok('.'),
        "," | "comma" => Ok(','),
        _ => Err(one_of("point, comma")),
    };
    let encoding = |text: &str| {
        let known = Encoding::for_label_no_replacement(text.as_bytes());
        known.ok_or_else(|| one_of("utf-8, utf-16le, windows-1250, windows-1251, windows-1252, …"))
    };
    Ok(Options {
        encoding: one(matches, "encoding", encoding)?,
        worksheet: matches.get_one::<String>("worksheet").cloned(),
        choices: Choices {
            roles: one(matches, "columns", roles)?,
            unit: one(matches, "unit", unit)?,
            decimal_mark: one(matches, "decimal-mark", decimal_mark)?,
        },
        defaults: Defaults { band_name: tr!(translator, "import-band-name"), ..Defaults::default() },
    })
}

fn roles(text: &str) -> Result<Vec<Role>, Message> {
    let mut roles = Vec::new();
    for name in text.split(',').map(str::trim) {
        let known = if name.is_empty() { Some(Role::Ignored) } else { Role::named(name) };
        let role = known.ok_or_else(|| msg!("json-expected-one-of", values = role_names()).at(name))?;
        if roles.contains(&role) && !role.may_repeat() {
            return Err(msg!("json-given-twice").at(name));
        }
        roles.push(role);
    }
    Ok(roles)
}

fn role_names() -> String {
    Role::ALL.iter().map(|(name, _)| *name).collect::<Vec<&str>>().join(", ")
}
