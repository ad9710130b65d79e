//! Reserving an order's stock, and releasing it.

use super::form::{Dialog, Question};
use crate::gui::print::Numbering;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::task::Task;
use crate::model::message::msg;
use crate::model::verify::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::rack;
use crate::store::Store;
use egui::{Context, Ui};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

const SECTION: &str = "rack";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Section {
    reserved_plan: Option<String>,
}

/// The id of the plan that this order last reserved stock for. Its next plan may use that stock.
pub fn reserved_plan(document: &Document) -> Option<String> {
    document.sections().get::<Section>(SECTION).reserved_plan
}

pub struct Reserve {
    plan: Arc<VerifiedPlan>,
    name: String,
    numbering: Numbering,
    /// Whether the plan has its stock reserved already, until that is known.
    asking: Option<Task<bool>>,
    dialog: Option<Dialog>,
}

impl Reserve {
    pub fn new(ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>, name: String) -> Reserve {
        let (home, asked) = (shell.home.clone(), plan.clone());
        let asking = Task::spawn(ctx, move || Ok(Store::open(&home)?.standing(&asked, None)?.is_reserved));
        Reserve {
            numbering: Numbering::start(ctx, shell, plan.clone()),
            plan,
            name,
            asking: Some(asking),
            dialog: None,
        }
    }

    fn question(&self, is_reserved: bool, replaces: Option<String>) -> Question {
        let (plan, name) = (self.plan.clone(), self.name.clone());
        let about = if is_reserved { msg!("rack-release-about") } else { msg!("rack-reserve-about") };
        let lines = [vec![about], rack::fetch_list(&plan)].concat();
        match is_reserved {
            true => Question::new(msg!("rack-release"), lines, move |home| {
                Store::open(home)?.release(&plan.id()).map(|_| msg!("stock-released"))
            }),
            false => Question::new(msg!("rack-reserve"), lines, move |home| {
                Store::open(home)?
                    .reserve(&plan, replaces.as_deref(), &name)
                    .map(|count| msg!("stock-reserved", count = count))
            }),
        }
    }
}

impl Screen for Reserve {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, mut document: Option<&mut Document>) -> Vec<Request> {
        self.numbering.update(&mut self.plan, shell, document.as_deref_mut());
        if let Some(result) = Task::finished(&mut self.asking) {
            let Some(is_reserved) = shell.notices.report(result) else { return vec![Request::CloseScreen] };
            let question = self.question(is_reserved, document.as_deref().and_then(reserved_plan));
            self.dialog = Some(Dialog::new(Box::new(question)));
        }
        let Some(is_done) = self.dialog.as_mut().and_then(|dialog| dialog.show(ui.ctx(), shell)) else {
            return Vec::new();
        };
        if let Some(document) = document.filter(|_| is_done) {
            document.set_section(SECTION, &Section { reserved_plan: Some(self.plan.id()) });
        }
        vec![Request::CloseScreen]
    }
}
