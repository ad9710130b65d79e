//! Sends a plan to the machine that cuts it: PTX for a beam saw, and G-code for a router.

mod path_view;
mod router_form;
mod router_screen;
mod saw_dialog;
#[cfg(test)]
mod tests;

pub use router_screen::RouterScreen;
pub use saw_dialog::SawDialog;

use super::shell::picker::Filter;
use crate::export::MachineFormat;
use crate::i18n::{Translator, tr};
use crate::report::Settings;

fn filter(format: MachineFormat, tr: &Translator) -> Filter {
    let name = match format {
        MachineFormat::Ptx => tr!(tr, "machine-format-ptx"),
        MachineFormat::Gcode => tr!(tr, "machine-format-gcode"),
    };
    (name, format.endings())
}

/// Every map, under the order's name.
fn whole_plan(name: &str) -> Settings {
    let mut settings = Settings::default();
    settings.selection.fallback_name = Some(name.to_owned());
    settings
}
