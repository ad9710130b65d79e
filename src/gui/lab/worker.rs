//! An experiment or a training that runs in the background.

use crate::files::Loaded;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::i18n::{Translator, tr};
use crate::lab::experiment::results::{self, Line};
use crate::lab::experiment::{Experiment, Progress, Run};
use crate::model::message::Message;
use egui::mutex::Mutex;
use egui::{Context, ProgressBar, Ui};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Drawing more often would take the cores from the runs.
const REFRESH: Duration = Duration::from_millis(500);

/// An experiment with its results so far.
pub struct ExperimentResults {
    pub experiment: Experiment,
    pub runs: Vec<Run>,
    pub lines: Vec<Line>,
}

impl ExperimentResults {
    pub fn new(experiment: Experiment, runs: Vec<Run>) -> ExperimentResults {
        ExperimentResults { lines: results::table(&experiment.design.variants, &runs), experiment, runs }
    }
}

#[derive(Default)]
struct Shared {
    stop: AtomicBool,
    progress: Mutex<Progress>,
    news: Mutex<Option<ExperimentResults>>,
}

pub struct Worker {
    task: Task<Loaded<ExperimentResults>>,
    shared: Arc<Shared>,
}

impl Worker {
    pub fn start(
        ctx: &Context,
        shell: &Shell,
        parallel: usize,
        prepare: impl FnOnce() -> Result<Experiment, Message> + Send + 'static,
    ) -> Worker {
        let shared = Arc::new(Shared::default());
        let own = shared.clone();
        let window = ctx.clone();
        let home = shell.home.clone();
        let words = shell.tr.clone();
        let task = Task::spawn(ctx, move || {
            let mut experiment = prepare()?;
            let head = experiment.clone();
            let mut shown = None::<Instant>;
            let mut listener = |progress: Progress, runs: &[Run]| {
                *own.progress.lock() = progress;
                if shown.is_none_or(|shown| shown.elapsed() > REFRESH) {
                    let news = ExperimentResults::new(head.clone(), runs.to_vec());
                    *own.news.lock() = Some(news);
                    shown = Some(Instant::now());
                    window.request_repaint();
                }
            };
            let Loaded { value: runs, warnings } =
                experiment.run(&home, parallel, &words, &own.stop, &mut listener)?;
            Ok(Loaded { value: ExperimentResults::new(experiment, runs), warnings })
        });
        Worker { task, shared }
    }

    /// Newer findings than those before, if there are any. `slot` is emptied once the work has ended.
    pub fn poll(slot: &mut Option<Worker>, shell: &mut Shell) -> Option<ExperimentResults> {
        let worker = slot.as_ref()?;
        let Some(result) = worker.task.poll() else { return worker.shared.news.lock().take() };
        *slot = None;
        let Loaded { value, warnings } = shell.notices.report(result)?;
        warnings.into_iter().for_each(|warning| shell.notices.warn(warning));
        Some(value)
    }

    pub fn show(&self, ui: &mut Ui, tr: &Translator) {
        let progress = *self.shared.progress.lock();
        ui.horizontal(|ui| {
            if ui.button(tr!(tr, "win-stop")).clicked() {
                self.shared.stop.store(true, Ordering::Relaxed);
            }
            ui.add(
                ProgressBar::new(progress.done as f32 / progress.planned.max(1) as f32)
                    .desired_width(220.0)
                    .desired_height(10.0),
            );
            ui.label(tr.say(&progress.message()));
        });
        crate::gui::widgets::fields::note(ui, tr!(tr, "lab-background"));
    }
}
