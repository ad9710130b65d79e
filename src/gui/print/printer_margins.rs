//! Asks the chosen printer what it cannot reach of the chosen paper.

use crate::gui::shell::task::Task;
use crate::report::margins::Margins;
use crate::report::printer::Spooler;
use egui::Context;
use std::sync::Arc;

/// A printer's name, and the size of a page.
type Question = (String, [f32; 2]);

/// A printer on the network may be slow to answer, so it is asked only when the question changes.
#[derive(Default)]
pub struct PrinterMargins {
    asked: Option<Question>,
    task: Option<Task<Margins>>,
    answer: Margins,
}

impl PrinterMargins {
    /// None until the printer has answered this very question.
    pub fn ask(&mut self, ctx: &Context, spooler: &Arc<Spooler>, question: Question) -> Option<Margins> {
        if let Some(answer) = Task::finished(&mut self.task) {
            self.answer = answer.unwrap_or_default();
        }
        if self.task.is_none() && self.asked.as_ref() != Some(&question) {
            self.asked = Some(question.clone());
            let spooler = spooler.clone();
            self.task = Some(Task::spawn(ctx, move || Ok(spooler.margins(&question.0, question.1))));
        }
        self.task.is_none().then_some(self.answer)
    }
}
