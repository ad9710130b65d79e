//! The progress bar, which shows only on a terminal.

use crate::i18n::{Translator, tr};
use crate::solver::optimise::Observer;
use indicatif::{ProgressBar, ProgressStyle};

const STEPS: u64 = 1000;

/// Clears itself when dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(translator: &Translator) -> Progress {
        let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {msg}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        Progress(ProgressBar::new(STEPS).with_style(style).with_message(tr!(translator, "cli-progress")))
    }
}

impl Observer for Progress {
    fn progress(&mut self, done: f64) {
        self.0.set_position((done * STEPS as f64) as u64);
    }
}
