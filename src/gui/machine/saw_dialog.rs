//! The dialog that saves a plan as PTX.

use super::saving;
use crate::export::{MachineFormat, ptx};
use crate::files::disk;
use crate::gui::print::Numbering;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::fields::banner_text;
use crate::gui::widgets::theme::{Palette, primary_button};
use crate::i18n::tr;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::source::Source;
use crate::shop::document::Document;
use crate::shop::settings::MachineFiles;
use egui::{Context, Ui};
use std::sync::Arc;

const WIDTH: f32 = 520.0;

/// Says what the file is and whether the format can hold the plan, and then saves it.
pub struct SawDialog {
    name: String,
    numbering: Numbering,
    trial: Option<Task<Vec<Message>>>,
    /// The warnings, or why there can be no file.
    verdict: Option<Result<Vec<Message>, Message>>,
    /// Ends with what to tell the user and the plan with its offcuts numbered, or nothing if they cancel.
    saving: Option<Task<Option<(Message, VerifiedPlan)>>>,
}

impl SawDialog {
    pub fn new(ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>, name: String) -> SawDialog {
        let numbering = Numbering::foresee(ctx, shell, plan.clone());
        let (tr, settings) = (shell.tr.clone(), saving::whole_plan(&name));
        let trial =
            Task::spawn(ctx, move || Ok(ptx::write(&Source::new(&plan, &tr, &settings), false)?.warnings));
        SawDialog { name, numbering, trial: Some(trial), verdict: None, saving: None }
    }

    fn save(&mut self, ctx: &Context, shell: &Shell) {
        let (tr, picker, folder) = (shell.tr.clone(), shell.picker.clone(), shell.last_folder());
        let (name, numbered) = (self.name.clone(), self.numbering.taker());
        let short_names = MachineFiles::of(&shell.settings.sections).short_ptx_names;
        self.saving = Some(Task::spawn(ctx, move || {
            let filter = saving::filter(MachineFormat::Ptx, &tr);
            let Some(path) = picker.save(filter.0.clone(), filter, folder, &name) else { return Ok(None) };
            let plan = numbered();
            disk::write(
                &path,
                &ptx::write(&Source::new(&plan, &tr, &saving::whole_plan(&name)), short_names)?.bytes,
            )?;
            Ok(Some((msg!("print-saved", file = path.as_path()), plan)))
        }));
    }

    fn contents(&self, ui: &mut Ui, shell: &mut Shell, cut_sheets: Option<Message>) {
        let (tr, palette) = (&shell.tr, Palette::of(ui));
        ui.label(tr!(tr, "ptx-about"));
        match &self.verdict {
            Some(Err(cause)) => return banner_text(ui, palette.bad, tr.say(cause)),
            Some(Ok(warnings)) => cut_sheets
                .iter()
                .chain(warnings)
                .for_each(|warning| banner_text(ui, palette.caution, tr.say(warning))),
            None => {}
        }
        banner_text(ui, palette.caution, tr!(tr, "machine-simulated-only"));
        let mut files = MachineFiles::of(&shell.settings.sections);
        if ui.checkbox(&mut files.short_ptx_names, tr!(tr, "ptx-short-names")).changed() {
            files.keep_in(&mut shell.settings.sections);
        }
    }
}

impl Screen for SawDialog {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        self.verdict = Task::finished(&mut self.trial).or(self.verdict.take());
        if let Some(Some((news, plan))) =
            Task::finished(&mut self.saving).and_then(|result| shell.notices.report(result))
        {
            document.into_iter().for_each(|document| document.take_offcut_numbers(&plan));
            shell.notices.inform(news);
            return vec![Request::CloseScreen];
        }
        let is_ready = self.saving.is_none() && matches!(self.verdict, Some(Ok(_)));
        let (mut saves, mut cancels) = (false, false);
        let escaped = dialog(ui.ctx(), "ptx", &tr!(shell.tr, "machine-format-ptx"), WIDTH, |ui| {
            self.contents(ui, shell, document.as_deref().and_then(saving::warning_of_cut_sheets));
            dialog_buttons(ui, |ui| {
                saves = as_default(ui.add_enabled(is_ready, primary_button(tr!(shell.tr, "ptx-save"))));
                cancels = ui.button(tr!(shell.tr, "win-cancel")).clicked();
            });
        });
        if saves {
            self.save(ui.ctx(), shell);
        }
        // A failure to save must not go unseen.
        Vec::from_iter(((escaped || cancels) && self.saving.is_none()).then_some(Request::CloseScreen))
    }
}
