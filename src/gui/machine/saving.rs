//! What saving for a saw and for a router have in common.

use crate::export::MachineFormat;
use crate::export::map_list::on_maps;
use crate::gui::shell::picker::Filter;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::report::Settings;
use crate::shop::document::Document;

pub fn filter(format: MachineFormat, tr: &Translator) -> Filter {
    let name = match format {
        MachineFormat::Ptx => tr!(tr, "machine-format-ptx"),
        MachineFormat::Gcode => tr!(tr, "machine-format-gcode"),
    };
    (name, format.endings())
}

/// A file holds every sheet of its maps, so the machine would cut these a second time.
pub fn warning_of_cut_sheets(document: &Document) -> Option<Message> {
    let mut maps: Vec<usize> = document.marks().cut.all.iter().map(|sheet| sheet.map).collect();
    maps.dedup();
    (!maps.is_empty()).then(|| on_maps(msg!("machine-already-cut"), &maps))
}

/// Every map, under the order's name.
pub fn whole_plan(name: &str) -> Settings {
    let mut settings = Settings::default();
    settings.selection.fallback_name = Some(name.to_owned());
    settings
}
