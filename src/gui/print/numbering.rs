//! The numbers of a plan's offcuts, so that screen, paper and rack agree. Only looking at a plan uses none up.

use crate::files::Loaded;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::gui::widgets::notices::Notices;
use crate::model::verified::VerifiedPlan;
use crate::shop::rack;
use egui::Context;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Numbering {
    /// As the order has it.
    plan: Arc<VerifiedPlan>,
    task: Option<Task<VerifiedPlan>>,
    is_taken: bool,
    ctx: Context,
    home: PathBuf,
}

fn numbered(ctx: &Context, home: &Path, plan: &VerifiedPlan) -> VerifiedPlan {
    let Loaded { value, warnings } = rack::number_offcuts(home, plan.clone());
    warnings.into_iter().for_each(|warning| Notices::post(ctx, warning));
    value
}

impl Numbering {
    /// Begins with the numbers that the offcuts would get.
    pub fn foresee(ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>) -> Numbering {
        let mut numbering =
            Numbering { plan, task: None, is_taken: false, ctx: ctx.clone(), home: shell.home.clone() };
        numbering.look_again();
        numbering
    }

    pub fn look_again(&mut self) {
        let home = self.home.clone();
        let plan = VerifiedPlan::clone(&self.plan);
        self.task = Some(Task::spawn(&self.ctx, move || Ok(rack::foresee_numbers(&home, plan))));
    }

    /// Work for another thread, which has the store give the numbers for good.
    pub fn taker(&self) -> impl FnOnce() -> VerifiedPlan + Send + use<> {
        let Numbering { ctx, home, plan, .. } = self;
        let owned = (ctx.clone(), home.clone(), plan.clone());
        move || numbered(&owned.0, &owned.1, &owned.2)
    }

    pub fn take(&mut self) {
        if !std::mem::replace(&mut self.is_taken, true) {
            let take = self.taker();
            self.task = Some(Task::spawn(&self.ctx, move || Ok(take())));
        }
    }

    pub fn is_done(&self) -> bool {
        self.task.is_none()
    }

    /// Puts the numbered plan in the place of `plan`. Returns whether it just did.
    pub fn update(&mut self, plan: &mut Arc<VerifiedPlan>, shell: &mut Shell) -> bool {
        let numbered = Task::finished(&mut self.task).and_then(|result| shell.notices.report(result));
        numbered.map(|numbered| *plan = Arc::new(numbered)).is_some()
    }
}
