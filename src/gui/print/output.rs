//! Sends a plan to a file, away from the window's thread.

use crate::files::disk;
use crate::files::export::{self, Format};
use crate::gui::picker::Filter;
use crate::gui::shell::Shell;
use crate::gui::task::Task;
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::verify::VerifiedPlan;
use crate::report::Settings;
use egui::Context;
use std::sync::Arc;

/// Ends with what to tell the user, or nothing if they cancel.
pub type Delivery = Task<Option<Message>>;

pub fn filter(format: Format, tr: &Translator) -> Filter {
    match format {
        Format::Pdf => (tr!(tr, "print-format-pdf"), &["pdf"]),
        Format::Labels => (tr!(tr, "print-format-labels"), &["pdf"]),
        Format::Svg => (tr!(tr, "print-format-svg"), &["svg"]),
        Format::Dxf => (tr!(tr, "print-format-dxf"), &["dxf"]),
        Format::Csv => (tr!(tr, "print-format-csv"), &["csv"]),
        Format::Xlsx => (tr!(tr, "print-format-xlsx"), &["xlsx"]),
    }
}

/// Asks for the file, then writes it.
pub fn save(
    ctx: &Context,
    shell: &Shell,
    plan: Arc<VerifiedPlan>,
    format: Format,
    settings: Settings,
) -> Delivery {
    let (tr, picker, folder) = (shell.tr.clone(), shell.picker.clone(), shell.last_folder());
    let name = settings.selection.fallback_name.clone().unwrap_or_else(|| tr!(tr, "paper-unnamed-order"));
    let name = if format == Format::Labels { tr!(tr, "print-labels-file", order = name) } else { name };
    Task::spawn(ctx, move || {
        let filter = filter(format, &tr);
        let Some(path) = picker.save(filter.0.clone(), filter, folder, &name) else { return Ok(None) };
        disk::write(&path, &export::to_bytes(&plan, format, &tr, &settings)?)?;
        Ok(Some(msg!("print-saved", file = path.as_path())))
    })
}
