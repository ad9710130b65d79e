//! The print manager: settings, a live preview, and the way to a printer or a file.

mod controls;
mod form;
mod label_form;
mod numbering;
mod output;
mod paint;
mod preview;
mod printer_margins;
mod quote;
mod rack_label;
#[cfg(test)]
mod tests;

pub use numbering::Numbering;
pub use paint::Placing;
pub use quote::QuoteScreen;
pub use rack_label::RackLabel;

use super::shell::task::Task;
use super::shell::{Request, Screen, Shell};
use super::widgets::fields::page_tab;
use super::widgets::theme::{self, Palette};

use crate::i18n::{Translator, tr};
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::labels::LabelSheet;
use crate::report::presets::Presets;
use crate::report::printer::Spooler;
use crate::report::settings::Section;
use crate::report::{self, PageRange, Settings};
use crate::shop::document::Document;
use egui::{Align, CentralPanel, Context, Frame, Key, Layout, Panel, RichText, ScrollArea, Ui};
use form::Form;
use std::collections::BTreeSet;

use preview::{Preview, THUMBNAIL_WIDTH};
use printer_margins::PrinterMargins;
use std::sync::Arc;

const FORM_WIDTH: f32 = 372.0;

/// What a set of pages is made from.
#[derive(Clone, PartialEq)]
struct PageRequest {
    labels: bool,
    settings: Settings,
}

impl PageRequest {
    fn pages(&self, plan: &VerifiedPlan, tr: &Translator) -> Result<report::Document, Message> {
        if self.labels {
            report::labels::pages(plan, tr, &self.settings)
        } else {
            Ok(report::plan_pages(plan, tr, &self.settings))
        }
    }
}

pub struct PrintManager {
    plan: Arc<VerifiedPlan>,
    /// No page is made before this is done.
    numbering: Numbering,
    presets: Presets,
    labels: bool,
    copies: u32,
    form: Form,
    preview: Preview,
    /// What `pages` or, while it runs, `layout` was asked for.
    asked: Option<PageRequest>,
    layout: Option<Task<report::Document>>,
    pages: Result<Arc<report::Document>, Message>,
    spooler: Arc<Spooler>,
    search: Option<Task<Vec<String>>>,
    printers: Vec<String>,
    printer_margins: PrinterMargins,
    /// The printer whose margins the settings hold. Printing waits for it, but saving does not.
    margins_of: Option<String>,
    /// Ends with what to tell the user, or nothing if they cancel.
    output: Option<Task<Option<Message>>>,
    /// The maps that `output` puts on paper.
    printing: Vec<usize>,
    /// Those that are on paper, until the document has been told.
    printed: Vec<usize>,
}

impl PrintManager {
    pub fn new(
        ctx: &Context,
        shell: &Shell,
        plan: Arc<VerifiedPlan>,
        name: Option<String>,
        labels: bool,
        spooler: Spooler,
    ) -> PrintManager {
        let mut presets = Presets::of(&shell.settings.sections);
        presets.current.selection.fallback_name = name;
        let mut manager = PrintManager {
            form: Form::new(&plan),
            numbering: Numbering::foresee(ctx, shell, plan.clone()),
            plan,
            presets,
            labels,
            copies: 1,
            preview: Preview::default(),
            asked: None,
            layout: None,
            pages: Ok(Arc::default()),
            spooler: Arc::new(spooler),
            search: None,
            printers: Vec::new(),
            printer_margins: PrinterMargins::default(),
            margins_of: None,
            output: None,
            printing: Vec::new(),
            printed: Vec::new(),
        };
        manager.look_for_printers(ctx);
        manager
    }

    /// Begins with only the maps that have `changed` since printing, unless that is none or all.
    pub fn offering(mut self, changed: &BTreeSet<usize>) -> PrintManager {
        if (1..self.plan.plan().maps.len()).contains(&changed.len()) {
            self.form.changed.clone_from(changed);
            self.presets.current.selection.maps = Some(changed.clone());
        }
        self
    }

    /// Those that the pages on screen hold. With a range of pages, that is not known.
    fn maps_on_pages(&self) -> Vec<usize> {
        let settings = &self.presets.current;
        let has_maps =
            !self.labels && settings.shows(Section::Maps) && settings.selection.pages == PageRange::default();
        (0..self.plan.plan().maps.len())
            .filter(|&map| has_maps && settings.selection.has_map(&self.plan, map))
            .collect()
    }

    fn look_for_printers(&mut self, ctx: &Context) {
        let spooler = self.spooler.clone();
        self.search = Some(Task::spawn(ctx, move || Ok(spooler.printers())));
    }

    /// The remembered printer if it is still there, or else the system's default.
    fn printer(&self) -> Option<&String> {
        let remembered = if self.labels { &self.presets.label_printer } else { &self.presets.printer };
        remembered.as_ref().filter(|name| self.printers.contains(name)).or(self.printers.first())
    }

    fn follow_printer_margins(&mut self, ctx: &Context) {
        self.margins_of = None;
        let settings = &self.presets.current;
        let page = if self.labels {
            LabelSheet::of(settings).ok().map(|sheet| sheet.size)
        } else {
            Some(settings.page_size())
        };
        if let Some((printer, page)) = self.printer().cloned().zip(page)
            && let Some(margins) = self.printer_margins.ask(ctx, &self.spooler, (printer.clone(), page))
        {
            self.presets.current.selection.printer_margins = margins;
            self.margins_of = Some(printer);
        }
    }

    fn recipe(&self) -> PageRequest {
        PageRequest { labels: self.labels, settings: self.presets.current.clone() }
    }

    /// Collects finished work, and lays the pages out again if a setting has changed.
    fn update(&mut self, ctx: &Context, shell: &mut Shell) {
        if let Some(pages) = Task::finished(&mut self.layout) {
            let some = |document: report::Document| {
                if document.pages.is_empty() { Err(msg!("paper-no-pages")) } else { Ok(Arc::new(document)) }
            };
            self.pages = pages.and_then(some);
        }
        if let Some(printers) = Task::finished(&mut self.search) {
            self.printers = printers.unwrap_or_default();
        }
        if let Some(Some(news)) =
            Task::finished(&mut self.output).and_then(|result| shell.notices.report(result))
        {
            shell.notices.inform(news);
            self.printed.append(&mut self.printing);
            self.numbering.look_again();
        }
        self.follow_printer_margins(ctx);
        if self.numbering.is_done() && self.layout.is_none() && self.asked.as_ref() != Some(&self.recipe()) {
            let request = self.recipe();
            let plan = self.plan.clone();
            let tr = shell.tr.clone();
            self.asked = Some(self.recipe());
            self.layout = Some(Task::spawn(ctx, move || request.pages(&plan, &tr)));
        }
    }

    /// The pages, if they are those that the settings on screen ask for.
    fn current_pages(&self) -> Option<Arc<report::Document>> {
        let settled = self.layout.is_none() && self.form.fault.is_none() && self.asked == Some(self.recipe());
        self.pages.clone().ok().filter(|_| settled)
    }

    /// Returns whether the user leaves.
    fn top_bar(&mut self, ui: &mut Ui, tr: &Translator) -> bool {
        let back = ui
            .button(format!("← {}", tr!(tr, "print-back")))
            .accessible_name(tr!(tr, "print-back"))
            .clicked();
        ui.add_space(8.0);
        for (labels, title) in [(false, tr!(tr, "print-tab-maps")), (true, tr!(tr, "print-tab-labels"))] {
            if page_tab(ui, self.labels == labels, &title, None).clicked() && self.labels != labels {
                self.labels = labels;
                self.form.forget_page_range();
                self.preview.go_to(0);
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            self.preview.zoom_buttons(ui, tr);
            ui.add_space(16.0);
            if let Ok(document) = &self.pages {
                ui.weak(tr!(tr, "print-page-count", count = document.pages.len()));
            }
        });
        back
    }
}

impl Screen for PrintManager {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        if self.numbering.update(&mut self.plan, shell) {
            self.asked = None;
        }
        self.update(ui.ctx(), shell);
        let palette = Palette::of(ui);
        let tr = shell.tr.clone();
        let before = self.presets.clone();
        let has_dialog = ui.memory(|memory| memory.top_modal_layer().is_some());
        let is_free = !has_dialog && !egui::Popup::is_any_open(ui.ctx()) && !ui.ctx().text_edit_focused();
        let mut leaves = is_free && ui.input(|input| input.key_pressed(Key::Escape));
        let bar = theme::bar(palette.panel);
        Panel::top("print-top").frame(bar).show(ui, |ui| {
            ui.allocate_ui_with_layout(
                egui::vec2(ui.available_width(), 32.0),
                Layout::left_to_right(Align::Center),
                |ui| leaves |= self.top_bar(ui, &tr),
            )
        });
        let mut requests: Vec<Request> = Vec::new();
        Panel::bottom("print-bottom")
            .frame(bar.inner_margin(10))
            .show(ui, |ui| ui.horizontal(|ui| requests.extend(self.bottom_bar(ui, shell))));
        Panel::left("print-form")
            .frame(theme::bar(palette.panel))
            .resizable(false)
            .exact_size(FORM_WIDTH)
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.form.show(ui, &tr, &mut self.presets, &self.plan, self.labels));
            });
        if let Ok(document) = &self.pages {
            let panel =
                Panel::left("print-thumbnails").frame(Frame::new().fill(palette.desk).inner_margin(6));
            panel
                .resizable(false)
                .exact_size(THUMBNAIL_WIDTH + 34.0)
                .show(ui, |ui| self.preview.thumbnails(ui, &document.pages, &tr));
        }
        CentralPanel::no_frame().frame(Frame::new().fill(palette.desk)).show(ui, |ui| match &self.pages {
            Ok(document) => self.preview.pages(ui, &document.pages),
            Err(cause) => {
                _ = ui.centered_and_justified(|ui| ui.label(RichText::new(tr.say(cause)).size(18.0)))
            }
        });
        if self.presets != before {
            self.presets.keep_in(&mut shell.settings.sections);
        }
        self.update(ui.ctx(), shell);
        if let Some(document) = document.filter(|_| !self.printed.is_empty()) {
            document.mark_printed(&self.plan, self.printed.drain(..));
        }
        // A failure to print or save must not go unseen.
        requests.extend((leaves && self.output.is_none()).then_some(Request::CloseScreen));
        requests
    }

    fn fills_window(&self) -> bool {
        true
    }
}
