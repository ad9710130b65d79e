//! What the automatic choice knows, and its training.

use super::form;
use super::worker::Worker;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme;
use crate::i18n::tr;
use crate::lab::experiment::Experiment;
use crate::lab::generator::COUNTS;
use crate::lab::training::{self, TrainingStatus, USUAL_JOBS, USUAL_SECONDS};
use crate::model::message::msg;
use egui::Ui;

pub struct Training {
    jobs: u64,
    seconds: f64,
    status: Option<TrainingStatus>,
    loading: Option<Task<TrainingStatus>>,
    worker: Option<Worker>,
}

impl Default for Training {
    fn default() -> Training {
        Training { jobs: USUAL_JOBS, seconds: USUAL_SECONDS, status: None, loading: None, worker: None }
    }
}

impl Training {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, is_new: bool) {
        let was_running = self.worker.is_some();
        if Worker::poll(&mut self.worker, shell).is_some_and(|findings| findings.experiment.is_finished) {
            shell.notices.inform(msg!("lab-trained"));
        }
        if is_new || was_running && self.worker.is_none() {
            let home = shell.home.clone();
            self.loading = Some(Task::spawn(ui.ctx(), move || training::status(&home)));
        }
        if let Some(status) = Task::finished(&mut self.loading) {
            self.status = shell.notices.report(status);
        }
        let tr = &shell.tr;
        ui.set_max_width(ui.available_width().min(720.0));
        ui.label(tr!(tr, "lab-choice-about"));
        note(ui, tr!(tr, "lab-choice-settings"));
        ui.add_space(10.0);
        if let Some(worker) = &self.worker {
            return worker.show(ui, tr);
        }
        let Some(known) = &self.status else { return };
        ui.label(theme::bold(tr!(tr, "lab-choice-known", solves = known.solves, compared = known.compared)));
        if known.compared == 0 && known.stopped.is_none() {
            ui.label(tr!(tr, "lab-choice-untrained"));
        }
        ui.add_space(10.0);
        form::whole(ui, tr, &tr!(tr, "lab-count"), &mut self.jobs, COUNTS);
        form::seconds(ui, tr, &mut self.seconds);
        ui.add_space(10.0);
        ui.horizontal(|ui| {
            let home = shell.home.clone();
            let jobs = self.jobs;
            let seconds = self.seconds;
            let stopped = known.stopped.clone();
            let train = tr!(tr, "lab-train");
            if let Some(stopped) = stopped.clone()
                && ui.add(theme::primary_button(tr!(tr, "lab-resume"))).clicked()
            {
                self.worker = Some(Worker::start(ui.ctx(), shell, 1, move || Ok(stopped)));
            }
            if ui
                .add(if stopped.is_some() { egui::Button::new(train) } else { theme::primary_button(train) })
                .clicked()
            {
                self.worker = Some(Worker::start(ui.ctx(), shell, 1, move || {
                    stopped.iter().try_for_each(Experiment::delete)?;
                    training::begin(&home, jobs, seconds)
                }));
            }
        });
    }
}
