//! The list of experiments, and the one that is open.

use super::design::DesignForm;
use super::form::{self, FileTask};
use super::results::ResultsView;
use super::texts;
use super::worker::{ExperimentResults, Worker};
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::theme;
use crate::i18n::tr;
use crate::lab::experiment::{Experiment, Progress, results};
use crate::lab::generator::Recipe;
use egui::{Align, Button, Frame, Layout, Panel, ScrollArea, Ui};
use std::sync::Arc;

#[derive(Default)]
pub struct Experiments {
    form: DesignForm,
    earlier: Vec<Experiment>,
    listing: Option<Task<Vec<Experiment>>>,
    open: Option<Arc<ExperimentResults>>,
    opening: Option<Task<ExperimentResults>>,
    view: ResultsView,
    worker: Option<Worker>,
    file_task: FileTask,
    is_asking: bool,
}

impl Experiments {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, recipe: &Recipe, is_new: bool) -> Option<Request> {
        self.poll(ui, shell, is_new);
        let list = Panel::left("lab-experiments")
            .frame(Frame::new().inner_margin(egui::Margin { right: 10, ..Default::default() }));
        list.resizable(false)
            .exact_size(200.0)
            .show(ui, |ui| ui.add_enabled_ui(self.worker.is_none(), |ui| self.show_list(ui, shell)));
        let body = Frame::new().inner_margin(egui::Margin { left: 14, ..Default::default() });
        body.show(ui, |ui| self.show_open(ui, shell, recipe)).inner
    }

    fn poll(&mut self, ui: &Ui, shell: &mut Shell, is_new: bool) {
        let was_running = self.worker.is_some();
        let opened = Task::finished(&mut self.opening).and_then(Result::ok);
        if let Some(findings) = Worker::poll(&mut self.worker, shell).or(opened) {
            self.open = Some(Arc::new(findings));
        }
        if self.file_task.poll(shell) || is_new || was_running && self.worker.is_none() {
            let home = shell.home.clone();
            self.listing = Some(Task::spawn(ui.ctx(), move || Ok(Experiment::all(&home))));
        }
        if let Some(Ok(all)) = Task::finished(&mut self.listing) {
            self.earlier = all.into_iter().filter(|experiment| !experiment.design.is_training).collect();
        }
    }

    fn show_list(&mut self, ui: &mut Ui, shell: &Shell) {
        ui.with_layout(Layout::top_down_justified(Align::Min), |ui| {
            if ui.selectable_label(self.open.is_none(), tr!(shell.tr, "lab-new-experiment")).clicked() {
                self.open = None;
            }
            ScrollArea::vertical().show(ui, |ui| {
                for experiment in &self.earlier {
                    let is_open =
                        self.open.as_ref().is_some_and(|open| open.experiment.folder == experiment.folder);
                    let methods: Vec<String> = experiment
                        .design
                        .variants
                        .iter()
                        .map(|variant| texts::variant(variant, &shell.tr))
                        .collect();
                    let name =
                        format!("{}{}", experiment.begun(), if experiment.is_finished { "" } else { " …" });
                    if ui.add(Button::selectable(is_open, name)).on_hover_text(methods.join("\n")).clicked() {
                        let experiment = experiment.clone();
                        self.opening = Some(Task::spawn(ui.ctx(), move || {
                            Ok(ExperimentResults::new(experiment.clone(), experiment.runs()))
                        }));
                    }
                }
            });
        });
    }

    fn show_open(&mut self, ui: &mut Ui, shell: &Shell, recipe: &Recipe) -> Option<Request> {
        match (&self.worker, self.open.clone()) {
            (Some(worker), _) => worker.show(ui, &shell.tr),
            (None, Some(open)) => drop(ui.horizontal(|ui| self.show_actions(ui, shell, &open))),
            (None, None) => {
                let design = ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.form.show(ui, shell, recipe))
                    .inner?;
                let home = shell.home.clone();
                let prepare = move || Ok(Experiment::resumed(&home, design));
                self.worker = Some(Worker::start(ui.ctx(), shell, self.form.parallel as usize, prepare));
            }
        }
        self.view.show(ui, &shell.tr, self.open.as_deref()?).map(Request::OpenFile)
    }

    fn show_actions(&mut self, ui: &mut Ui, shell: &Shell, open: &Arc<ExperimentResults>) {
        let tr = &shell.tr;
        let own = open.clone();
        if !open.experiment.is_finished && ui.add(theme::primary_button(tr!(tr, "lab-resume"))).clicked() {
            let experiment = open.experiment.clone();
            self.worker =
                Some(Worker::start(ui.ctx(), shell, self.form.parallel as usize, move || Ok(experiment)));
        }
        ui.label(tr.say(
            &Progress { done: open.runs.len(), planned: open.experiment.planned, left: None }.message(),
        ));
        let buttons = |ui: &mut Ui| {
            self.is_asking |= ui.button(format!("{}…", tr!(tr, "lab-delete"))).clicked();
            ui.button(tr!(tr, "lab-export")).clicked()
        };
        if ui.with_layout(Layout::right_to_left(Align::Center), buttons).inner {
            self.file_task.export(ui.ctx(), shell, open.experiment.begun(), move || {
                results::to_csv(&own.experiment, &own.runs)
            });
        } else if form::confirm_deletion(ui.ctx(), tr, &mut self.is_asking, tr!(tr, "lab-delete-question")) {
            self.file_task.begin(ui.ctx(), move || own.experiment.delete().map(|()| None));
            self.open = None;
        }
    }
}
