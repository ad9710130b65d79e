//! The parser's complaints, in the user's language.

use super::console::{CommandResult, Console, Failure, Status};
use crate::model::message::{Message, msg};
use clap::error::{ContextKind, Error, ErrorKind};

/// The parser also ends this way once it has the help or the version to show.
pub fn report(error: &Error, console: &Console) -> CommandResult {
    if !error.use_stderr() {
        console.print(error.to_string().trim_end());
        return Ok(Status::Done);
    }
    let suggestion = [ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand]
        .into_iter()
        .find_map(|kind| error.get(kind).map(ToString::to_string));
    Err(with_advice(cause(error), suggestion))
}

pub fn with_advice(cause: Message, suggestion: Option<String>) -> Failure {
    Failure::BadInput(match suggestion {
        Some(nearest) => msg!("cli-did-you-mean", cause = cause, nearest = nearest),
        None => msg!("cli-see-help", cause = cause),
    })
}

fn cause(error: &Error) -> Message {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let argument = context(ContextKind::InvalidArg);
    let value = context(ContextKind::InvalidValue);
    match error.kind() {
        ErrorKind::UnknownArgument => msg!("cli-unknown-argument", argument = argument),
        ErrorKind::InvalidSubcommand => {
            msg!("cli-unknown-command", command = context(ContextKind::InvalidSubcommand))
        }
        ErrorKind::MissingSubcommand | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            msg!("cli-missing-command", commands = context(ContextKind::ValidSubcommand))
        }
        ErrorKind::MissingRequiredArgument => msg!("cli-missing-argument", argument = argument),
        ErrorKind::ArgumentConflict => {
            msg!("cli-conflict", argument = argument, other = context(ContextKind::PriorArg))
        }
        ErrorKind::InvalidUtf8 => msg!("cli-not-unicode"),
        _ if value.is_empty() => msg!("value-missing").at(argument),
        _ => msg!("cli-bad-value", argument = argument, value = value),
    }
}
