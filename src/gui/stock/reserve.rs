//! Reserving an order's stock, and releasing it.

use super::form::{Dialog, Question};
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::model::message::msg;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::rack;
use egui::{Context, Ui};
use std::sync::Arc;

pub struct Reserve {
    plan: Arc<VerifiedPlan>,
    name: String,

    /// Whether the plan has its stock reserved already, until that is known.
    asking: Option<Task<bool>>,
    dialog: Option<Dialog>,
}

impl Reserve {
    pub fn new(ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>, name: String) -> Reserve {
        let home = shell.home.clone();
        let asked = plan.clone();
        let asking = Task::spawn(ctx, move || Ok(rack::is_reserved(&home, &asked)?));
        Reserve { plan, name, asking: Some(asking), dialog: None }
    }

    fn question(&self, is_reserved: bool) -> Question {
        let plan = self.plan.clone();
        let name = self.name.clone();
        let about = if is_reserved { msg!("rack-release-about") } else { msg!("rack-reserve-about") };
        let lines = [vec![about], rack::fetch_list(&plan)].concat();
        match is_reserved {
            true => Question::new(msg!("rack-release"), lines, move |home| {
                Ok(rack::release(home, &plan.id())?.message)
            }),
            false => {
                Question::new(msg!("rack-reserve"), lines, move |home| rack::reserve(home, &plan, &name))
            }
        }
    }
}

impl Screen for Reserve {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        if let Some(result) = Task::finished(&mut self.asking) {
            let Some(is_reserved) = shell.notices.report(result) else { return vec![Request::CloseScreen] };
            let question = self.question(is_reserved);
            self.dialog = Some(Dialog::new(Box::new(question)));
        }
        let has_closed = self.dialog.as_mut().and_then(|dialog| dialog.show(ui.ctx(), shell)).is_some();
        has_closed.then_some(Request::CloseScreen).into_iter().collect()
    }
}
