//! The question before a plan that is edited, printed or partly cut gives way to a new one.

use crate::gui::shell::commands::Command;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::primary_button;
use crate::i18n::tr;
use crate::model::message::{Message, msg};
use crate::shop::document::Document;
use egui::Ui;

pub struct KeepQuestion {
    reason: Message,
    /// How many maps can be kept.
    kept: usize,
}

impl KeepQuestion {
    /// None if nothing would be lost. Planning an order that is all cut once more is a repeat of it.
    pub fn about(document: &Document, kept: usize) -> Option<KeepQuestion> {
        let result = document.outcome()?;
        let marks = document.marks();
        let is_outdated = document.plan().is_none();
        let cut = marks.cut.all.len();
        let is_all_cut = cut == result.plan.plan().sheets().count();
        let is_repeat = !is_outdated && is_all_cut;
        let reason = if cut > 0 && (kept > 0 || !is_all_cut) && !is_repeat {
            msg!("keep-some-are-cut", count = cut)
        } else if result.is_edited() {
            msg!("keep-is-edited")
        } else if marks.is_printed && is_outdated && kept > 0 {
            msg!("keep-is-printed")
        } else {
            return None;
        };
        Some(KeepQuestion { reason, kept: if is_repeat { 0 } else { kept } })
    }
}

impl Screen for KeepQuestion {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        let tr = &shell.tr;
        let mut answer = None;
        let mut cancels = false;
        let escaped = dialog(ui.ctx(), "keep", &tr!(tr, "keep-title"), 680.0, |ui| {
            ui.label(tr.say(&self.reason));
            if self.kept > 0 {
                note(ui, tr!(tr, "keep-about"));
            }
            note(ui, tr!(tr, "keep-stays-in-results"));
            dialog_buttons(ui, |ui| {
                if self.kept > 0
                    && as_default(ui.add(primary_button(tr!(tr, "keep-and-plan", count = self.kept))))
                {
                    answer = Some(Command::OptimiseRest);
                }
                let all = ui.button(Command::OptimiseAll.name(tr));
                if if self.kept > 0 { all.clicked() } else { as_default(all) } {
                    answer = Some(Command::OptimiseAll);
                }
                cancels = ui.button(tr!(tr, "win-cancel")).clicked();
            });
        });
        let close = (escaped || cancels || answer.is_some()).then_some(Request::CloseScreen);
        close.into_iter().chain(answer.map(Request::Command)).collect()
    }
}
