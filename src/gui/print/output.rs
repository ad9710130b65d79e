//! The bar that sends the pages to a printer or a file, away from the window's thread.

use super::{PrintManager, controls};
use crate::export::{self, Format};
use crate::files::disk;
use crate::gui::shell::commands::Command;
use crate::gui::shell::picker::Filter;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::fields::choice;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::{self, Settings};
use egui::{Button, Context, Key, Modifiers, RichText, Ui};
use std::sync::Arc;

fn filter(format: Format, tr: &Translator) -> Filter {
    match format {
        Format::Pdf => (tr!(tr, "print-format-pdf"), &["pdf"]),
        Format::Labels => (tr!(tr, "print-format-labels"), &["pdf"]),
        Format::Svg => (tr!(tr, "print-format-svg"), &["svg"]),
        Format::Dxf => (tr!(tr, "print-format-dxf"), &["dxf"]),
        Format::Csv => (tr!(tr, "print-format-csv"), &["csv"]),
        Format::Xlsx => (tr!(tr, "print-format-xlsx"), &["xlsx"]),
    }
}

/// What a button of the bar saves.
#[derive(Clone, Copy)]
enum Files {
    One(Format),
    EachMap(Format),
}

/// Asks where, then writes.
fn save(
    ctx: &Context,
    shell: &Shell,
    numbered: impl FnOnce() -> VerifiedPlan + Send + 'static,
    files: Files,
    settings: Settings,
) -> Task<Option<Message>> {
    let (Files::One(format) | Files::EachMap(format)) = files;
    let tr = shell.tr.clone();
    let picker = shell.picker.clone();
    let folder = shell.last_folder();
    let name = settings.selection.fallback_name.clone().unwrap_or_else(|| tr!(tr, "paper-unnamed-order"));
    let name = if format == Format::Labels { tr!(tr, "print-labels-file", order = name) } else { name };
    Task::spawn(ctx, move || {
        let filter = filter(format, &tr);
        if let Files::EachMap(_) = files {
            let Some(path) = picker.in_new_folder(filter, folder, &name)? else { return Ok(None) };
            for (map, bytes) in export::each_map(&numbered(), format, &tr, &settings)? {
                disk::write(&export::file_of_map(&path, map), &bytes)?;
            }
            return Ok(Some(msg!("print-saved", file = path.with_file_name("").as_path())));
        }
        let Some(path) = picker.save(filter.0.clone(), filter, folder, &name) else { return Ok(None) };
        disk::write(&path, &export::to_bytes(&numbered(), format, &tr, &settings)?)?;
        Ok(Some(msg!("print-saved", file = path.as_path())))
    })
}

impl PrintManager {
    pub(super) fn bottom_bar(&mut self, ui: &mut Ui, shell: &Shell) -> Option<Request> {
        let tr = &shell.tr;
        let pages = self.current_pages().filter(|_| self.output.is_none());
        let pdf = tr!(tr, "print-save-pdf");
        let pdf = if let Some(printer) = self.printer().cloned() {
            self.printer_controls(ui, tr, printer, pages.clone());
            Button::new(pdf)
        } else {
            self.without_printer(ui, tr);
            theme::primary_button(pdf)
        };
        let pages_as = if self.labels { Format::Labels } else { Format::Pdf };
        let mut wanted = ui.add_enabled(pages.is_some(), pdf).clicked().then_some(Files::One(pages_as));
        let mut request: Option<Request> = None;
        ui.add_enabled_ui(self.output.is_none() && self.numbering.is_done(), |ui| {
            ui.menu_button(format!("{} ▾", tr!(tr, "print-export")), |ui| {
                let machine = match self.plan.job().cutting.guillotine {
                    true => tr!(tr, "machine-format-ptx"),
                    false => tr!(tr, "machine-format-gcode"),
                };
                request = ui.button(machine).clicked().then_some(Request::Command(Command::ExportForMachine));
                let one = |format: Format| (Files::One(format), filter(format, tr).0);
                let each_map = (Files::EachMap(Format::Dxf), tr!(tr, "machine-format-dxf-each"));
                for (files, name) in
                    [one(Format::Dxf), each_map, one(Format::Svg), one(Format::Csv), one(Format::Xlsx)]
                {
                    wanted = wanted.or(ui.button(name).clicked().then_some(files));
                }
            });
        });
        if let Some(files @ (Files::One(format) | Files::EachMap(format))) = wanted {
            let mut settings = self.presets.current.clone();
            self.printing = if format == Format::Pdf { self.maps_on_pages() } else { Vec::new() };
            // Another program must not silently get part of a plan.
            settings.selection.maps.take_if(|_| !matches!(format, Format::Pdf | Format::Labels));
            self.output = Some(save(ui.ctx(), shell, self.numbering.taker(), files, settings));
        }
        request
    }

    fn without_printer(&mut self, ui: &mut Ui, tr: &Translator) {
        if self.search.is_some() {
            ui.weak(tr!(tr, "print-looking"));
            return;
        }
        ui.label(RichText::new(tr!(tr, "print-no-printer")).color(Palette::of(ui).caution.ink));
        if ui.button(tr!(tr, "print-look-again")).clicked() {
            self.look_for_printers(ui.ctx());
        }
    }

    fn printer_controls(
        &mut self,
        ui: &mut Ui,
        tr: &Translator,
        mut printer: String,
        pages: Option<Arc<report::Document>>,
    ) {
        let remembered =
            if self.labels { &mut self.presets.label_printer } else { &mut self.presets.printer };
        let (name, names) =
            (tr!(tr, "print-printer"), self.printers.iter().map(|name| (name.clone(), name.clone())));
        ui.label(&name);
        if let Some(chosen) = choice(ui, &name, &printer, &names.collect::<Vec<_>>()) {
            printer = remembered.insert(chosen).clone();
        }
        let pages = pages.filter(|_| self.margins_of.as_ref() == Some(&printer));
        let name = tr!(tr, "print-copies");
        ui.label(&name);
        controls::number(ui, tr, &name, &mut self.copies, 1..=99);
        let pressed =
            ui.add_enabled(pages.is_some(), theme::primary_button(tr!(tr, "print-print"))).clicked()
                || ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::P));
        if pages.is_some() && pressed {
            let numbered = self.numbering.taker();
            let request = self.recipe();
            let tr = tr.clone();
            let spooler = self.spooler.clone();
            let copies = self.copies;
            self.printing = self.maps_on_pages();
            self.output = Some(Task::spawn(ui.ctx(), move || {
                spooler
                    .print(&request.pages(&numbered(), &tr)?, &printer, copies)
                    .map(|()| Some(msg!("print-sent", printer = &printer)))
            }));
        }
    }
}
