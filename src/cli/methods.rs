//! `cutmap methods`

use super::console::{CommandResult, Console, Status};
use crate::i18n::{Translator, tr};
use crate::model::message::msg;
use crate::solver::{DEFAULT_METHOD, OptionKind, OptionSpec, methods};
use clap::{ArgMatches, Command};

pub fn command(translator: &Translator) -> Command {
    Command::new("methods").about(tr!(translator, "cli-methods-about"))
}

pub fn run(_: &ArgMatches, console: &mut Console) -> CommandResult {
    let translator = &console.translator;
    for method in methods().iter().map(|method| method.description()) {
        let name = match method.id {
            DEFAULT_METHOD => msg!("cli-methods-default", name = method.name),
            _ => method.name,
        };
        console.print(&format!("{}: {}", method.id, translator.say(&name)));
        console.print(&format!("  {}", translator.say(&method.about)));
        method.options.iter().for_each(|option| print_option(option, console));
        console.print("");
    }
    console.say(&msg!("cli-methods-advice"));
    Ok(Status::Done)
}

fn print_option(option: &OptionSpec, console: &Console) {
    let translator = &console.translator;
    console.print(&format!("  --set {}={}", option.id, option.kind.default_text()));
    console.print(&format!("      {}", translator.say(&option.kind.range().at(option.label.clone()))));
    if let OptionKind::Choice(values) = &option.kind {
        for (value, label) in values {
            console.print(&format!("        {value}: {}", translator.say(label)));
        }
    }
}
