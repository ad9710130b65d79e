//! What a command prints, and the status that it ends with.

use crate::files::{Loaded, disk, plan};
use crate::i18n::{Translator, tr};
use crate::model::length::Unit;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::shop::rack::StoreError;
use crate::solver::optimise::OptimiseError;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

pub type CommandResult = Result<Status, Failure>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    /// The plan has unplaced parts.
    Incomplete = 3,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// Exit status 2. `?` makes this of any message.
    BadInput(Message),
    /// Exit status 1.
    Other(Message),
}

impl From<Message> for Failure {
    fn from(message: Message) -> Failure {
        Failure::BadInput(message)
    }
}

impl From<StoreError> for Failure {
    fn from(error: StoreError) -> Failure {
        match error {
            StoreError::BadInput(cause) => Failure::BadInput(cause),
            other => Failure::Other(other.into()),
        }
    }
}

impl From<OptimiseError> for Failure {
    fn from(error: OptimiseError) -> Failure {
        match error {
            OptimiseError::BadInput(cause) => Failure::BadInput(cause),
            OptimiseError::Failed(cause) => Failure::Other(cause),
        }
    }
}

/// The terminal, in the user's language and the job's unit.
pub struct Console {
    pub translator: Translator,
    /// When the process began.
    pub started: Instant,
    /// Standard output carries a file, so remarks go to standard error.
    output_is_taken: bool,
}

impl Console {
    pub fn new(translator: Translator, started: Instant) -> Console {
        Console { translator, started, output_is_taken: false }
    }

    /// Lengths in all later messages are in this unit.
    pub fn use_unit(&mut self, unit: Unit) {
        self.translator = self.translator.with_unit(unit);
    }

    /// A line on standard output.
    pub fn print(&self, line: &str) {
        // A reader that has gone away, as `head` does, is no fault.
        let _ = if self.output_is_taken {
            writeln!(io::stderr(), "{}", printable(line))
        } else {
            writeln!(io::stdout(), "{}", printable(line))
        };
    }

    pub fn say(&self, message: &Message) {
        self.print(&self.translator.say(message));
    }

    /// A line on standard error.
    pub fn say_to_stderr(&self, message: &Message) {
        let _ = writeln!(io::stderr(), "{}", printable(&self.translator.say(message)));
    }

    pub fn warn_all(&self, warnings: &[Message]) {
        warnings.iter().for_each(|warning| self.say_to_stderr(&msg!("cli-warning", cause = warning.clone())));
    }

    /// What a file held, once its warnings are printed.
    pub fn accept<T>(&self, loaded: Loaded<T>) -> T {
        self.warn_all(&loaded.warnings);
        loaded.value
    }

    /// A plan file's plan, whose unit all later messages are in.
    pub fn load_plan(&mut self, path: &Path) -> Result<VerifiedPlan, Message> {
        let plan = self.accept(plan::load(path)?).verified().map_err(|cause| cause.at(path))?;
        self.use_unit(plan.job().unit);
        Ok(plan)
    }

    /// Writes a file whole or not at all. The path `-` is standard output.
    pub fn write(&mut self, path: &Path, bytes: &[u8]) -> Result<(), Failure> {
        if !is_standard_output(path) {
            return disk::write(path, bytes).map_err(Failure::Other);
        }
        self.output_is_taken = true;
        match io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                let file = tr!(self.translator, "cli-standard-output");
                Err(Failure::Other(msg!("file-unwritable", file = file, cause = disk::cause(&error))))
            }
            _ => Ok(()),
        }
    }

    pub fn conclude(&self, result: CommandResult) -> ExitCode {
        let (cause, status) = match result {
            Ok(status) => return ExitCode::from(status as u8),
            Err(Failure::BadInput(cause)) => (cause, 2),
            Err(Failure::Other(cause)) => (cause, 1),
        };
        self.say_to_stderr(&msg!("cli-error", cause = cause));
        ExitCode::from(status)
    }
}

pub fn is_standard_output(path: &Path) -> bool {
    path == Path::new("-") || path == Path::new("/dev/stdout")
}

/// A label must not be able to send commands to the terminal.
fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() && !matches!(letter, '\n' | '\t'), " ")
}
