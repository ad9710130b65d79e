//! The preview of a parts list, from a file or the clipboard, before it becomes parts.

mod controls;
mod paste;
mod preview;
mod table;
#[cfg(test)]
mod tests;

pub use paste::ListPaste;

use super::shell::task::Task;
use super::shell::{Request, Screen, Shell};
use super::widgets::dialog::as_default;
use super::widgets::dialog::{dialog, dialog_buttons};
use super::widgets::fields::note;
use super::widgets::theme::{ROW_HEIGHT, primary_button};
use crate::files::import::Defaults;
use crate::files::import::memory::Memory;
use crate::i18n::{Translator, tr};
use crate::model::job::{Job, Stock};
use crate::model::length::Unit;
use crate::model::message::{Message, msg};
use crate::shop::document::{Document, Order};
use egui::{Button, Context, Ui};
use preview::{Change, Correction, List, Preview};
use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The endings that the Open dialog offers.
pub const ENDINGS: &[&str] = &["json", "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "ptx"];
const MEMORY: &str = "import";
const WIDTH: f32 = 1240.0;
const WIDTH_OF_MANY_COLUMNS: f32 = 1700.0;
/// What the dialog needs above and below its table, and more for each banner.
const SURROUND: f32 = 250.0;
const BANNER: f32 = 80.0;

pub struct Import {
    /// None for pasted text.
    file: Option<PathBuf>,
    preview: Option<Arc<Preview>>,
    work: Option<Task<Preview>>,
    wrong_shown: usize,
    reveal: Option<usize>,
    /// The cell that is being typed into.
    correction: Option<Correction>,
    changes: VecDeque<Change>,
    /// The list's rows of stock become the order's.
    takes_stock: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    NewOrder,
    AddToOrder,
    Cancel,
}

impl Import {
    pub fn new(ctx: &Context, shell: &Shell, file: Option<PathBuf>, bytes: Vec<u8>) -> Import {
        let unit = if file.is_some() { shell.settings.new_order.0.unit } else { shell.tr.unit() };
        let defaults = Defaults { unit, band_name: tr!(shell.tr, "import-band-name"), lacks_bars: false };
        let list = Arc::new(List { bytes, defaults, memory: shell.settings.sections.get(MEMORY) });
        let work = Task::spawn(ctx, move || Preview::open(list));
        Import {
            file,
            preview: None,
            work: Some(work),
            wrong_shown: 0,
            reveal: None,
            correction: None,
            changes: VecDeque::new(),
            takes_stock: false,
        }
    }

    fn located(&self, fault: Message) -> Message {
        self.file.as_deref().into_iter().fold(fault, Message::at)
    }

    fn title(&self, tr: &Translator) -> String {
        match self.file.as_ref().and_then(|file| file.file_name()) {
            Some(name) => tr!(tr, "import-dialog-title", name = name.to_string_lossy().as_ref()),
            None => tr!(tr, "import-dialog-paste-title"),
        }
    }

    fn contents(&mut self, ui: &mut Ui, tr: &Translator, preview: &Arc<Preview>) {
        note(ui, tr!(tr, "import-dialog-advice"));
        let mut change = controls::choices(ui, tr, preview);
        if !preview.reading.stock.is_empty() {
            ui.checkbox(
                &mut self.takes_stock,
                tr!(tr, "import-dialog-take-stock", count = preview.reading.stock.len()),
            );
        }
        let wanted = table::HEADER_HEIGHT + ROW_HEIGHT * (preview.table().rows.len() as f32 + 0.5);
        let is_wrong = preview.obstacle.is_some() || !preview.reading.faults.is_empty();
        let banners = f32::from(
            u8::from(is_wrong)
                + u8::from(!preview.notes.is_empty())
                + u8::from(preview.unit_guess.is_some())
                + u8::from(preview.needs_yes()),
        );
        let room = (ui.ctx().content_rect().height() - SURROUND - banners * BANNER)
            .max(table::HEADER_HEIGHT + 3.0 * ROW_HEIGHT);
        change = table::show(ui, tr, preview, wanted.min(room), self.reveal.take(), &mut self.correction)
            .or(change);
        self.reveal = controls::remarks(ui, tr, preview, &mut self.wrong_shown);
        change = controls::guess_question(ui, tr, preview).or(change);
        change = controls::unit_question(ui, tr, preview).or(change);
        // Changes wait their turn, so that none is lost while a long list is read again.
        self.changes.extend(change);
        if let Some(change) = self.work.is_none().then(|| self.changes.pop_front()).flatten() {
            let preview = preview.clone();
            self.work = Some(Task::spawn(ui.ctx(), move || preview.changed(change)));
        }
    }

    fn buttons(&self, ui: &mut Ui, tr: &Translator, has_order: bool) -> Option<Answer> {
        let is_settled = self.work.is_none() && self.correction.is_none();
        let ready = self
            .preview
            .as_ref()
            .filter(|preview| is_settled && preview.obstacle.is_none() && !preview.needs_yes());
        let is_doubted = self.preview.as_ref().is_some_and(|preview| preview.unit_guess.is_some());
        let wrong = self.preview.as_ref().map_or(0, |preview| preview.reading.faults.len());
        let main = if self.file.is_none() && has_order { Answer::AddToOrder } else { Answer::NewOrder };
        // Enter never passes over a question or a wrong row.
        let is_chosen = match wrong {
            0 if is_doubted => {
                ui.add_enabled(ready.is_some(), Button::new(tr!(tr, "import-dialog-import"))).clicked()
            }
            0 => as_default(ui.add_enabled(ready.is_some(), primary_button(tr!(tr, "import-dialog-import")))),
            _ => ui
                .add_enabled(
                    ready.is_some(),
                    Button::new(tr!(tr, "import-dialog-import-rest", count = wrong)),
                )
                .clicked(),
        };
        let may_add = has_order && main == Answer::NewOrder && wrong == 0;
        let adds =
            may_add && ui.add_enabled(ready.is_some(), Button::new(tr!(tr, "import-dialog-add"))).clicked();
        let cancels = ui.button(tr!(tr, "win-cancel")).clicked();
        if let Some(preview) = &self.preview {
            let job = &preview.reading.job;
            let left_out = preview.reading.left_out.len();
            let counts = tr!(
                tr,
                "import-dialog-counts",
                rows = job.parts.len(),
                pieces = job.piece_count(),
                left_out = left_out
            );
            let counts = match wrong {
                0 => counts,
                _ => format!("{counts}. {}", tr!(tr, "import-dialog-wrong-rows", count = wrong)),
            };
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add(egui::Label::new(counts).truncate())
            });
        }
        let answers = [(is_chosen, main), (adds, Answer::AddToOrder), (cancels, Answer::Cancel)];
        answers.into_iter().find_map(|(is_given, answer)| is_given.then_some(answer))
    }
}

/// With the cutting that any new order starts with, and its stock too if `stock` is empty.
pub fn new_document(file: Option<&Path>, list: &Job, stock: &[Stock], shell: &Shell) -> Document {
    let mut empty = Document::new(&shell.new_order());
    empty.switch_unit(list.unit);
    let mut order = Order::clone(empty.order());
    order.terms.name = file.and_then(Path::file_stem).unwrap_or_default().to_string_lossy().into_owned();
    order.terms.details.customer.clone_from(&list.details.customer);
    // The shop's spare parts come after the list, so that its rows keep their numbers.
    let spares = std::mem::take(&mut order.parts);
    order.add_parts(list);
    order.parts.extend(spares);
    if !stock.is_empty() {
        order.stock.clear();
        order.add_stock(stock);
    }
    let mut document = Document::unsaved(order);
    document.set_unit(list.unit);
    document
}

impl Screen for Import {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        match Task::finished(&mut self.work) {
            Some(Ok(preview)) => {
                self.wrong_shown = 0;
                self.reveal = controls::wrong_row(&preview, 0);
                self.preview = Some(Arc::new(preview));
            }
            Some(Err(fault)) => shell.notices.error(self.located(fault)),
            None => {}
        }
        if self.preview.is_none() && self.work.is_none() {
            return vec![Request::CloseScreen];
        }
        let preview = self.preview.clone();
        let mut answer = None;
        let tr =
            shell.tr.with_unit(preview.as_ref().map_or(Unit::default(), |preview| preview.reading.job.unit));
        let is_wide = preview.as_ref().is_some_and(|preview| preview.columns.len() > 7);
        let width = if is_wide { WIDTH_OF_MANY_COLUMNS } else { WIDTH };
        let was_correcting = self.correction.is_some();
        let escaped = dialog(ui.ctx(), "import", &self.title(&tr), width, |ui| {
            match &preview {
                Some(preview) => self.contents(ui, &tr, preview),
                None => drop(ui.spinner()),
            }
            dialog_buttons(ui, |ui| answer = self.buttons(ui, &tr, document.is_some()));
        });
        let Some(answer) = answer.or((escaped && !was_correcting).then_some(Answer::Cancel)) else {
            return Vec::new();
        };
        let mut requests = vec![Request::CloseScreen];
        if let Some(preview) = preview.filter(|_| answer != Answer::Cancel) {
            let mut memory: Memory = shell.settings.sections.get(MEMORY);
            memory.remember(&preview.reading.layout, &preview.choices);
            shell.settings.sections.set(MEMORY, &memory);
            let list = &preview.reading.job;
            let stock = if self.takes_stock { &preview.reading.stock[..] } else { &[] };
            match document.filter(|_| answer == Answer::AddToOrder) {
                Some(document) => {
                    if document.order().parts.is_empty() && list.unit == Unit::Inch {
                        document.switch_unit(list.unit);
                    }
                    document.edit(|order| {
                        order.add_parts(list);
                        order.add_stock(stock);
                    });
                }
                None => requests.push(Request::AddDocument(Box::new(new_document(
                    self.file.as_deref(),
                    list,
                    stock,
                    shell,
                )))),
            }
            shell.notices.inform(msg!("import-dialog-done", rows = list.parts.len()));
            preview.dropped_rows().into_iter().for_each(|warning| shell.notices.warn(warning));
        }
        requests
    }
}
