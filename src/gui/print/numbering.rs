//! Has the store number a plan's offcuts, so that screen, paper and rack agree.

use crate::files::Loaded;
use crate::gui::shell::Shell;
use crate::gui::task::Task;
use crate::model::verify::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::rack;
use egui::Context;
use std::sync::Arc;

pub struct Numbering(Option<Task<Loaded<VerifiedPlan>>>);

impl Numbering {
    pub fn start(ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>) -> Numbering {
        let home = shell.home.clone();
        Numbering(Some(Task::spawn(ctx, move || Ok(rack::number_offcuts(&home, VerifiedPlan::clone(&plan))))))
    }

    pub fn is_done(&self) -> bool {
        self.0.is_none()
    }

    /// Puts the numbered plan in the place of `plan`, here and in the document. Returns whether it just did.
    pub fn update(
        &mut self,
        plan: &mut Arc<VerifiedPlan>,
        shell: &mut Shell,
        document: Option<&mut Document>,
    ) -> bool {
        let Some(numbered) = Task::finished(&mut self.0).and_then(|result| shell.notices.report(result))
        else {
            return false;
        };
        numbered.warnings.into_iter().for_each(|warning| shell.notices.warn(warning));
        let before = std::mem::replace(plan, Arc::new(numbered.value));
        document.into_iter().for_each(|document| document.exchange_plan(&before, plan.clone()));
        true
    }
}
