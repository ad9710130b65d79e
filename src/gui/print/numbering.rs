//! Has the store number a plan's offcuts, so that screen, paper and rack agree.

use crate::files::Loaded;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::rack;
use egui::Context;
use std::sync::Arc;

pub struct Numbering {
    task: Option<Task<Loaded<VerifiedPlan>>>,
    ctx: Context,
}

impl Numbering {
    pub fn start(ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>) -> Numbering {
        let home = shell.home.clone();
        let task = Task::spawn(ctx, move || Ok(rack::number_offcuts(&home, VerifiedPlan::clone(&plan))));
        Numbering { task: Some(task), ctx: ctx.clone() }
    }

    pub fn is_done(&self) -> bool {
        self.task.is_none()
    }

    /// Puts the numbered plan in the place of `plan`, here and in the document. Returns whether it just did.
    pub fn update(
        &mut self,
        plan: &mut Arc<VerifiedPlan>,
        shell: &mut Shell,
        document: Option<&mut Document>,
    ) -> bool {
        let Some(numbered) = Task::finished(&mut self.task).and_then(|result| shell.notices.report(result))
        else {
            return false;
        };
        numbered.warnings.into_iter().for_each(|warning| shell.notices.warn(warning));
        *plan = Arc::new(numbered.value);
        document.into_iter().for_each(|document| document.take_offcut_numbers(plan));
        // The map behind a dialog is already drawn for this frame.
        self.ctx.request_repaint();
        true
    }
}
