//! What saving for a saw and for a router have in common.

use crate::export::MachineFormat;
use crate::gui::shell::picker::Filter;
use crate::i18n::{Translator, tr};
use crate::report::Settings;

pub fn filter(format: MachineFormat, tr: &Translator) -> Filter {
    let name = match format {
        MachineFormat::Ptx => tr!(tr, "machine-format-ptx"),
        MachineFormat::Gcode => tr!(tr, "machine-format-gcode"),
    };
    (name, format.endings())
}

/// Every map, under the order's name.
pub fn whole_plan(name: &str) -> Settings {
    let mut settings = Settings::default();
    settings.selection.fallback_name = Some(name.to_owned());
    settings
}
