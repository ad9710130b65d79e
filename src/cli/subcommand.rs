//! What a command is.

use super::console::{CommandResult, Console};
use crate::i18n::Translator;
use clap::{ArgMatches, Command};

/// How a command describes its arguments, and how it runs.
pub type Subcommand = (fn(&Translator) -> Command, fn(&ArgMatches, &mut Console) -> CommandResult);
