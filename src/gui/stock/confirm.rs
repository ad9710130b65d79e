//! "Confirm as cut": shows a plan's movements, takes corrections, and books them.

use super::checklist::Checklist;
use super::form::{Attempt, Input, Work, faults};
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::{self, Palette, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::identity::SheetOfPlan;
use crate::model::message::msg;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::Document;
use crate::shop::document::cells::{Read, read_text};
use crate::shop::rack::{self, Confirmation, PlanStatus, Undo};
use crate::shop::sawing::Progress;
use egui::{Button, Context, Ui};
use std::collections::BTreeSet;
use std::sync::Arc;

pub struct Confirm {
    plan: Arc<VerifiedPlan>,
    name: String,
    /// The sheets that are cut so far, as the view for the saw tells.
    sawn: BTreeSet<SheetOfPlan>,
    /// The plan with its offcuts' numbers, and how it stands in the store.
    loading: Option<Task<(VerifiedPlan, PlanStatus)>>,
    status: PlanStatus,
    list: Checklist,
    place: Input,
    attempt: Attempt,
}

impl Confirm {
    pub fn new(
        ctx: &Context,
        shell: &Shell,
        plan: Arc<VerifiedPlan>,
        document: &Document,
        name: String,
    ) -> Confirm {
        let home = shell.home.clone();
        let asked = plan.clone();
        let loading = Task::spawn(ctx, move || Ok(rack::prepare_confirmation(&home, &asked)?));
        Confirm {
            sawn: Progress::of(&plan, document.sections()).sheets_begun(&plan),
            plan,
            name,
            loading: Some(loading),
            status: PlanStatus::default(),
            list: Checklist::default(),
            place: Input::new(msg!("stock-offcut-place"), ""),
            attempt: Attempt::default(),
        }
    }

    fn booking(&self, tr: &Translator) -> Read<Work> {
        let confirmation = Confirmation {
            sheets: Some(self.list.ticked().collect()),
            offcuts: self.list.corrections(tr)?,
            place: self.place.read(read_text)?,
            fallback_name: self.name.clone(),
        };
        let plan = self.plan.clone();
        Ok(Arc::new(move |home| Ok(rack::confirm_prepared(home, &plan, &confirmation)?.message)))
    }

    fn show_choices(&mut self, ui: &mut Ui, tr: &Translator) {
        let PlanStatus { booked, missing, cut_before, .. } = &self.status;
        if let Some(time) = booked.values().max().filter(|_| self.list.open() == 0) {
            ui.label(tr!(tr, "stock-already-booked", time = time.moment()));
            return;
        }
        if let Some(time) = cut_before {
            let warning = format!("⚠ {}", tr!(tr, "rack-confirm-again", time = time.moment()));
            theme::banner(Palette::of(ui).caution).show(ui, |ui| ui.label(warning));
        }
        note(ui, tr!(tr, "rack-confirm-about"));
        if !missing.is_empty() {
            faults(ui, missing, tr);
        }
        self.list.show(ui, &self.plan, tr);
        if self.list.has_offcuts() {
            ui.horizontal(|ui| {
                ui.label(tr.say(&self.place.name));
                self.place.field(ui, 160.0, tr);
            });
        }
    }
}

impl Screen for Confirm {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, _: Option<&mut Document>) -> Vec<Request> {
        match Task::finished(&mut self.loading).map(|result| shell.notices.report(result)) {
            Some(Some((numbered, status))) => {
                self.list = Checklist::new(numbered.plan(), &status, &self.sawn);
                self.status = status;
                self.plan = Arc::new(numbered);
            }
            Some(None) => return vec![Request::CloseScreen],
            None if self.attempt.has_succeeded(shell) => return vec![Request::CloseScreen],
            None => {}
        }
        let tr = &shell.tr;
        let is_idle = !self.attempt.is_running();
        let mut work = None;
        let mut cancels = false;
        let title = tr!(tr, "rack-confirm");
        let escaped = dialog(ui.ctx(), "confirm", title.trim_end_matches('…'), 700.0, |ui| {
            if self.loading.is_some() {
                drop(ui.spinner())
            } else {
                self.show_choices(ui, tr)
            }
            self.attempt.show_fault(ui, tr);
            dialog_buttons(ui, |ui| {
                let count = self.list.ticked().count();
                let book = match self.plan.has_roll_or_bar() {
                    true => tr!(tr, "saw-confirm"),
                    false => tr!(tr, "rack-book", count = count),
                };
                if count > 0 && as_default(ui.add_enabled(is_idle, primary_button(book))) {
                    work = Some(self.booking(tr));
                }
                let leave = if count > 0 { tr!(tr, "win-cancel") } else { tr!(tr, "win-close") };
                let leave = ui.add_enabled(is_idle, Button::new(leave));
                cancels =
                    if count == 0 && self.loading.is_none() { as_default(leave) } else { leave.clicked() };
                let is_booked = !self.status.booked.is_empty();
                if is_booked && ui.add_enabled(is_idle, Button::new(tr!(tr, "rack-undo-latest"))).clicked() {
                    let id = self.plan.id();
                    let undo: Work = Arc::new(move |home| Ok(rack::undo(home, Undo::Latest(&id))?.message));
                    work = Some(Ok(undo));
                }
            });
        });
        work.into_iter().for_each(|work| self.attempt.start(ui.ctx(), &shell.home, work));
        (is_idle && (escaped || cancels)).then_some(Request::CloseScreen).into_iter().collect()
    }
}
