//! The dialog that prints the label of one offcut in the rack.

use super::controls::row;
use super::label_form::label_settings;
use crate::files::disk;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::choice;
use crate::gui::widgets::theme::primary_button;
use crate::i18n::{Translator, tr};
use crate::model::geometry::Size;
use crate::model::message::{Message, msg};
use crate::report::labels::{self, LabelSheet, Offcut};
use crate::report::presets::Presets;
use crate::report::printer::Spooler;
use crate::report::{self, Settings};
use crate::shop::document::Document;
use crate::shop::rack::Piece;
use egui::{Context, Ui};

pub struct RackLabel {
    piece: Piece,
    presets: Presets,
    search: Option<Task<Vec<String>>>,
    printers: Vec<String>,
    /// Ends with what to tell the user, or nothing if they cancel.
    output: Option<Task<Option<Message>>>,
}

fn page(
    Piece { id, item, profile, .. }: &Piece,
    tr: &Translator,
    settings: &Settings,
) -> Result<report::Document, Message> {
    let offcut = Offcut {
        mark: item.kind.mark(*id),
        size: Size::new(item.length.unwrap_or_default(), item.width),
        material: &item.material,
        has_grain: profile.grain,
        order: item.origin.clone(),
        unit: tr.unit(),
    };
    labels::of_rack_offcut(&offcut, tr, settings)
}

impl RackLabel {
    pub fn new(ctx: &Context, shell: &Shell, piece: Piece) -> RackLabel {
        let search = Some(Task::spawn(ctx, || Ok(Spooler::system().printers())));
        RackLabel {
            piece,
            presets: Presets::of(&shell.settings.sections),
            search,
            printers: Vec::new(),
            output: None,
        }
    }

    /// Without a printer, it goes to a file.
    fn send(&mut self, ctx: &Context, shell: &Shell, printer: Option<String>) {
        let piece = self.piece.clone();
        let mut settings = self.presets.current.clone();
        let tr = shell.tr.clone();
        let picker = shell.picker.clone();
        let folder = shell.last_folder();
        self.output = Some(Task::spawn(ctx, move || {
            if let Some(printer) = printer {
                let spooler = Spooler::system();
                settings.selection.printer_margins =
                    spooler.margins(&printer, LabelSheet::of(&settings)?.size);
                spooler.print(&page(&piece, &tr, &settings)?, &printer, 1)?;
                return Ok(Some(msg!("print-sent", printer = &printer)));
            }
            let page = page(&piece, &tr, &settings)?;
            let filter = (tr!(tr, "print-format-labels"), &["pdf"][..]);
            let Some(path) = picker.save(filter.0.clone(), filter, folder, &page.title) else {
                return Ok(None);
            };
            disk::write(&path, &report::pdf::to_bytes(&page))
                .map(|()| Some(msg!("print-saved", file = path.as_path())))
        }));
    }
}

impl Screen for RackLabel {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        self.printers.extend(Task::finished(&mut self.search).and_then(Result::ok).unwrap_or_default());
        if let Some(Some(news)) =
            Task::finished(&mut self.output).and_then(|result| shell.notices.report(result))
        {
            shell.notices.inform(news);
            self.presets.keep_in(&mut shell.settings.sections);
            return vec![Request::CloseScreen];
        }
        let tr = &shell.tr;
        let remembered = self.presets.label_printer.clone().filter(|name| self.printers.contains(name));
        let printer = remembered.or(self.printers.first().cloned());
        let is_idle = self.output.is_none();
        let mut wanted = None;
        let mut cancels = false;
        let title = tr!(tr, "labels-offcut", mark = self.piece.item.kind.mark(self.piece.id));
        let escaped = dialog(ui.ctx(), "rack label", &title, 460.0, |ui| {
            label_settings(ui, tr, &mut self.presets.current);
            if let Some(printer) = &printer {
                let name = tr!(tr, "print-printer");
                let names: Vec<(String, String)> =
                    self.printers.iter().map(|name| (name.clone(), name.clone())).collect();
                row(ui, &name, |ui| {
                    choice(ui, &name, printer, &names)
                        .into_iter()
                        .for_each(|chosen| self.presets.label_printer = Some(chosen))
                });
            }
            dialog_buttons(ui, |ui| {
                let pdf = tr!(tr, "print-save-pdf");
                let main =
                    primary_button(if printer.is_some() { tr!(tr, "print-print") } else { pdf.clone() });
                wanted = as_default(ui.add_enabled(is_idle && self.search.is_none(), main))
                    .then(|| printer.clone());
                if printer.is_some() && ui.add_enabled(is_idle, egui::Button::new(pdf)).clicked() {
                    wanted = Some(None);
                }
                cancels = ui.button(tr!(tr, "win-cancel")).clicked();
            });
        });
        wanted.into_iter().for_each(|printer| self.send(ui.ctx(), shell, printer));
        (is_idle && (escaped || cancels)).then_some(Request::CloseScreen).into_iter().collect()
    }
}
