//! `plugin.json`: what a plug-in is called, how it is started, and its options.

use crate::files::Loaded;
use crate::files::json::{self, Field, Names, Object};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::solver::{Description, OptionKind, OptionSpec, Options};
use std::path::{Path, PathBuf};

type Read<T> = Result<T, Message>;
type ReadKind = fn(&Object<'_>) -> Read<OptionKind>;

const KINDS: Names<ReadKind> =
    &[("integer", integer), ("number", number), ("switch", switch), ("choice", choice)];

/// A program that serves as a solver module.
pub struct Plugin {
    pub description: Description,
    pub version: String,
    pub program: PathBuf,
    pub arguments: Vec<String>,
    pub folder: PathBuf,
}

pub fn parse(bytes: &[u8], folder: &Path) -> Read<Loaded<Plugin>> {
    json::read(bytes, |manifest| {
        manifest.check_format_up_to(1)?;
        let id = manifest.required("id", identifier)?;
        let description = Description {
            id,
            name: verbatim(
                &manifest.optional("name", |field| field.text())?.unwrap_or_else(|| id.to_owned()),
            ),
            about: verbatim(&manifest.or_default("about", |field| field.text())?),
            options: manifest.or_default("options", |list| list.objects(limits::PLUGIN_ENTRIES, option))?,
        };
        // A default outside its own range would fail every solve.
        Options::new(&description.options, &[])?;
        let mut command = manifest
            .required("command", |list| list.list(limits::PLUGIN_ENTRIES, |word| word.text()))?
            .into_iter();
        let program = command.next().ok_or_else(|| msg!("json-missing", name = "command"))?;
        let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
        let version = manifest.or_default("version", |field| field.text())?;
        Ok(Plugin {
            description,
            version,
            program: locate(&program, &folder),
            arguments: command.collect(),
            folder,
        })
    })
}

/// A program in the plug-in's folder, or else one that the system finds by its name.
fn locate(program: &str, folder: &Path) -> PathBuf {
    let own =
        [program.to_owned(), program.to_owned() + std::env::consts::EXE_SUFFIX].map(|name| folder.join(name));
    own.into_iter().find(|path| path.is_file()).unwrap_or_else(|| program.into())
}

fn verbatim(text: &str) -> Message {
    msg!("plugin-text", text = text)
}

/// Plug-ins are read once and last as long as the process, so their names may too.
fn identifier(field: Field<'_>) -> Read<&'static str> {
    let text = field.text()?;
    if text.is_empty() || !text.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_.".contains(letter))
    {
        return Err(field.fault(msg!("plugin-bad-id")));
    }
    Ok(text.leak())
}

fn option(option: &Object<'_>) -> Read<OptionSpec> {
    let id = option.required("id", identifier)?;
    let label = verbatim(&option.optional("label", |field| field.text())?.unwrap_or_else(|| id.to_owned()));
    Ok(OptionSpec { id, label, kind: option.required("type", |kind| kind.named(KINDS))?(option)? })
}

fn range<T: for<'a> serde::Deserialize<'a>>(option: &Object<'_>) -> Read<(T, T, T)> {
    let read =
        |name: &'static str| option.required(name, |field| field.parse(|| msg!("json-expected-number")));
    Ok((read("min")?, read("max")?, read("default")?))
}

fn integer(option: &Object<'_>) -> Read<OptionKind> {
    range(option).map(|(least, most, default)| OptionKind::Integer { least, most, default })
}

fn number(option: &Object<'_>) -> Read<OptionKind> {
    range(option).map(|(least, most, default)| OptionKind::Number { least, most, default })
}

fn switch(option: &Object<'_>) -> Read<OptionKind> {
    Ok(OptionKind::Switch { default: option.or_default("default", |field| field.switch())? })
}

fn choice(option: &Object<'_>) -> Read<OptionKind> {
    let values = option.required("values", |list| list.list(limits::PLUGIN_ENTRIES, identifier))?;
    if values.is_empty() {
        return Err(option.field.locate(msg!("json-missing", name = "values")));
    }
    Ok(OptionKind::Choice(values.into_iter().map(|value| (value, verbatim(value))).collect()))
}
