//! The dialog in which the defects and the ragged edges of a sheet are marked, in the store or in an order.

mod editor;

use egui::{ScrollArea, Ui};

use super::form::{Attempt, applying};
use crate::gui::shell::commands::Command;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{dialog, dialog_buttons};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::primary_button;
use crate::i18n::tr;
use crate::model::job::{Job, Stock};
use crate::report::source::describe_stock;
use crate::shop::document::Document;
use crate::shop::rack::{Change, Piece, catalogue};
use editor::FlawEditor;

pub struct FlawDialog {
    stock: Stock,
    is_pile: bool,
    /// Its row in the order's own stock, unless it is in the store.
    row: Option<usize>,
    /// It lies on the saw, and the uncut sheets are planned again afterwards.
    is_at_saw: bool,
    editor: FlawEditor,
    attempt: Attempt,
    /// A field gives up its text a frame after it loses the focus.
    is_saving: bool,
}

impl FlawDialog {
    fn new(stock: Stock, row: Option<usize>, job: &Job, shell: &Shell) -> FlawDialog {
        let usual = match row {
            Some(_) => job.trim_of(&Stock { trim: None, ..stock.clone() }),
            None => catalogue::usual_trim(&shell.catalogue, job, &stock),
        };
        FlawDialog {
            is_pile: stock.is_pile(),
            row,
            is_at_saw: false,
            editor: FlawEditor::new(&stock, usual),
            attempt: Attempt::default(),
            is_saving: false,
            stock,
        }
    }

    pub fn of_piece(piece: &Piece, shell: &Shell) -> FlawDialog {
        let job = &shell.settings.new_order.0;
        FlawDialog {
            is_pile: piece.item.is_pile(),
            ..FlawDialog::new(piece.as_stock(job.unit), None, job, shell)
        }
    }

    /// None for a row that has no size yet.
    pub fn of_row(document: &Document, row: usize, shell: &Shell) -> Option<FlawDialog> {
        let stock = &document.order().stock.get(row)?.item;
        let has_size = stock.width > Default::default() && (stock.is_roll() || stock.length.is_some());
        has_size.then(|| FlawDialog::new(stock.clone(), Some(row), &document.order().terms, shell))
    }

    /// For a sheet of the document's plan.
    pub fn at_saw(document: &Document, stock: &Stock, shell: &Shell) -> FlawDialog {
        let row = document.order().stock.iter().position(|row| row.item == *stock && stock.id.is_none());
        FlawDialog { is_at_saw: true, ..FlawDialog::new(stock.clone(), row, &document.order().terms, shell) }
    }

    fn close(&self, is_saved: bool) -> Vec<Request> {
        let next = self.is_at_saw.then_some(if is_saved { Command::OptimiseUncut } else { Command::Saw });
        [Request::CloseScreen].into_iter().chain(next.map(Request::Command)).collect()
    }
}

impl Screen for FlawDialog {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        if self.attempt.has_succeeded(shell) {
            return self.close(true);
        }
        let tr = &shell.tr;
        let ctx = ui.ctx();
        let is_idle = !self.attempt.is_running();
        let saves = std::mem::take(&mut self.is_saving);
        let mut cancels = false;
        let escaped = dialog(ctx, "flaws", &tr!(tr, "flaws-title"), 720.0, |ui| {
            if !self.stock.is_roll() {
                ui.label(describe_stock(&self.stock, tr));
            }
            let height = ctx.content_rect().height() - 220.0;
            ScrollArea::vertical()
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| self.editor.show(ui, tr));
            if self.is_pile && !self.stock.is_roll() && !self.editor.flaws.defects.is_empty() {
                note(ui, tr!(tr, "flaws-leaves-pile"));
            }
            self.attempt.show_fault(ui, tr);
            dialog_buttons(ui, |ui| {
                let verb = if self.is_at_saw { tr!(tr, "flaws-save-and-plan") } else { tr!(tr, "win-save") };
                self.is_saving = ui.add_enabled(is_idle, primary_button(verb)).clicked();
                cancels = ui.add_enabled(is_idle, egui::Button::new(tr!(tr, "win-cancel"))).clicked();
            });
        });
        if self.is_saving {
            ctx.memory_mut(|memory| memory.stop_text_input());
            ctx.request_repaint();
        }
        if !saves {
            return if is_idle && (escaped || cancels) { self.close(false) } else { Vec::new() };
        }
        match (self.editor.checked(), self.row.zip(document)) {
            (Ok(flaws), _) if flaws == self.stock.flaws() => return self.close(false),
            (Ok(flaws), Some((row, document))) => {
                document.edit(|order| order.mark_flaws(row, flaws));
                return self.close(true);
            }
            (flaws, _) => {
                let piece = self.stock.id.unwrap_or_default();
                let work = flaws
                    .map(|flaws| applying(Change::MarkFlaws { piece, flaws, usual: self.editor.usual_trim }));
                self.attempt.start(ctx, &shell.home, work);
            }
        }
        Vec::new()
    }
}
