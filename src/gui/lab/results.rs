//! The results of an experiment, as tables and plots.

use super::plots::{self, Curve};
use super::worker::ExperimentResults;
use super::{form, texts};
use crate::gui::widgets::fields::{choice, note, page_tab};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::lab::experiment::Run;
use crate::lab::experiment::results::{Line, against_option, numeric_options, percent};
use egui::{Label, RichText, Ui};
use std::collections::HashSet;
use std::path::PathBuf;

const MOST_REASONS: usize = 3;

#[derive(Clone, Copy, Default, PartialEq)]
enum View {
    #[default]
    Summary,
    Runs,
    Convergence,
    Boxes,
    Option,
}

impl View {
    fn about(self, tr: &Translator) -> String {
        match self {
            View::Summary => tr!(tr, "lab-summary-about"),
            View::Runs => tr!(tr, "lab-runs-about"),
            View::Convergence => tr!(tr, "lab-convergence-about"),
            View::Boxes => tr!(tr, "lab-boxes-about"),
            View::Option => tr!(tr, "lab-against-option-about"),
        }
    }
}

#[derive(Default)]
pub struct ResultsView {
    view: View,
    /// Of the plots. None is all classes together.
    class: Option<String>,
    option: String,
}

impl ResultsView {
    /// Returns a plan's file to open.
    pub fn show(&mut self, ui: &mut Ui, tr: &Translator, findings: &ExperimentResults) -> Option<PathBuf> {
        let options = numeric_options(&findings.experiment.design.variants);
        if self.view == View::Option && options.is_empty() {
            self.view = View::Summary;
        }
        if let Some(verdict) = texts::verdict(&findings.lines, tr).filter(|_| findings.experiment.is_finished)
        {
            ui.label(theme::bold(verdict));
        }
        ui.horizontal_wrapped(|ui| self.show_choices(ui, tr, findings, &options));
        note(ui, self.view.about(tr));
        let lines: Vec<&Line> = findings.lines.iter().filter(|line| line.class == self.class).collect();
        let plot = |ui: &mut Ui, axis: String, mut curves: Vec<Curve>| {
            curves.iter_mut().flat_map(|(_, points)| points).for_each(|point| point[1] *= 100.0);
            plots::curves(
                ui,
                tr,
                tr!(tr, "lab-waste"),
                (axis, &|place| tr.number(place, 3)),
                &curves,
                ui.available_height(),
            );
        };
        match self.view {
            View::Summary => show_summary(ui, tr, findings),
            View::Runs => return show_runs(ui, tr, findings),
            View::Convergence => {
                plot(
                    ui,
                    tr!(tr, "lab-time"),
                    lines
                        .iter()
                        .map(|line| (texts::variant(&line.variant, tr), line.curve.clone()))
                        .collect(),
                );
            }
            View::Boxes => plots::boxes(ui, tr, &lines),
            View::Option => plot(ui, self.option.clone(), against_option(&lines, &self.option)),
        }
        None
    }

    fn show_choices(
        &mut self,
        ui: &mut Ui,
        tr: &Translator,
        findings: &ExperimentResults,
        options: &[String],
    ) {
        for (view, name) in [
            (View::Summary, tr!(tr, "lab-summary")),
            (View::Runs, tr!(tr, "lab-runs")),
            (View::Convergence, tr!(tr, "lab-convergence")),
            (View::Boxes, tr!(tr, "lab-boxes")),
            (View::Option, tr!(tr, "lab-against-option")),
        ] {
            let has_content = view != View::Option || !options.is_empty();
            if has_content && page_tab(ui, view == self.view, &name, None).clicked() {
                self.view = view;
            }
        }
        if matches!(self.view, View::Summary | View::Runs) {
            return;
        }
        let named = |line: &Line| {
            (line.class.clone(), texts::class(line.class.as_deref(), &findings.experiment.design.jobs, tr))
        };
        let mut classes: Vec<(Option<String>, String)> = findings.lines.iter().map(named).collect();
        classes.dedup();
        ui.add_space(16.0);
        ui.weak(tr!(tr, "lab-class"));
        pick(ui, &tr!(tr, "lab-class"), &mut self.class, &classes);
        if self.view == View::Option {
            let options: Vec<_> = options.iter().map(|option| (option.clone(), option.clone())).collect();
            pick(ui, &tr!(tr, "lab-vary"), &mut self.option, &options);
        }
    }
}

/// A value that is no longer among the choices gives way to the last.
fn pick<T: Clone + PartialEq>(ui: &mut Ui, name: &str, value: &mut T, choices: &[(T, String)]) {
    let stand_in = choices.last().filter(|_| choices.iter().all(|(choice, _)| choice != value));
    if let Some(new) = choice(ui, name, value, choices).or(stand_in.map(|(last, _)| last.clone())) {
        *value = new;
    }
}

fn show_summary(ui: &mut Ui, tr: &Translator, findings: &ExperimentResults) {
    form::table(ui, &Line::headings(tr), 2, findings.lines.len(), |ui, row, column| {
        let line = &findings.lines[row];
        let text = match column {
            0 => texts::class(line.class.as_deref(), &findings.experiment.design.jobs, tr),
            1 => texts::variant(&line.variant, tr),
            _ => line.cells(tr)[column].clone(),
        };
        let text = match line.class {
            // Its figures are of fewer jobs than the others', and must not look comparable.
            _ if line.without_plan > 0 => RichText::new(text).weak(),
            None => theme::bold(text),
            Some(_) => text.into(),
        };
        ui.add(Label::new(text).truncate());
    });
}

fn show_runs(ui: &mut Ui, tr: &Translator, findings: &ExperimentResults) -> Option<PathBuf> {
    let headings = [
        tr!(tr, "lab-job"),
        tr!(tr, "lab-method"),
        String::new(),
        tr!(tr, "lab-seed"),
        tr!(tr, "lab-time"),
        tr!(tr, "lab-waste"),
        tr!(tr, "lab-gap"),
    ];
    // A cell is too narrow for a reason, so the first few are also given whole.
    let mut seen = HashSet::new();
    let reasons =
        findings.runs.iter().map(Run::reason).filter(|&reason| !reason.is_empty() && seen.insert(reason));
    reasons.take(MOST_REASONS).for_each(|reason| drop(ui.colored_label(Palette::of(ui).caution.ink, reason)));
    let mut wanted = None;
    form::table(ui, &headings, 3, findings.runs.len(), |ui, row, column| {
        let run = &findings.runs[row];
        let figures = findings.runs[row].figures();
        let text = match (column, figures.and_then(|figures| figures.plan)) {
            (2, Some(plan)) => {
                if ui.link(tr!(tr, "lab-open-map")).clicked() {
                    wanted = Some(findings.experiment.plan_file(plan));
                }
                return;
            }
            (0, _) => run.job.clone(),
            (1, _) => texts::variant(&run.variant, tr),
            (2, None) => run.reason().to_owned(),
            (3, _) => run.seed.to_string(),
            (4, _) => tr.number(run.seconds, 2),
            (5, _) => percent(figures.map(|figures| figures.waste), tr),
            _ => percent(figures.and_then(|figures| figures.gap), tr),
        };
        ui.add(Label::new(text).truncate());
    });
    wanted
}
