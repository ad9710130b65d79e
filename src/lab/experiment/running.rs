//! Making the runs that an experiment still lacks.

use super::design::Variant;
use super::jobs::Subject;
use super::journal::{Experiment, Figures, Run, Status};
use crate::files::{Loaded, disk, plan};
use crate::i18n::Translator;
use crate::lab::recorder::{Solved, Source, solve};
use crate::model::length::Unit;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::solver::optimise::{Observer, OptimiseError, Request};
use std::collections::HashMap;
use std::path::Path;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::mpsc;
use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Progress {
    pub done: usize,
    pub planned: usize,
    /// An estimate, from the runs so far.
    pub left: Option<Duration>,
}

impl Progress {
    pub fn message(&self) -> Message {
        let done = msg!("lab-progress", done = self.done, planned = self.planned);
        let Some(seconds) = self.left.filter(|_| self.done < self.planned).map(|left| left.as_secs()) else {
            return done;
        };
        msg!(
            "lab-progress-left",
            progress = done,
            time = format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        )
    }
}

struct Task<'a> {
    number: usize,
    subject: &'a Subject,
    variant: &'a Variant,
    seed: u64,
}

/// Notes the waste of each better plan.
struct Curve {
    start: Instant,
    points: Vec<[f64; 2]>,
}

impl Curve {
    fn note(&mut self, plan: &VerifiedPlan) {
        self.points.push([
            (self.start.elapsed().as_secs_f64() * 1e3).round() / 1e3,
            1.0 - plan.summary().yield_share(),
        ]);
    }
}

impl Observer for Curve {
    fn wants_plans(&self) -> bool {
        true
    }

    fn improved(&mut self, plan: VerifiedPlan) {
        self.note(&plan);
    }
}

impl Experiment {
    /// Makes `parallel` runs at a time until all are made or `stop` is set, and returns all so far.
    /// `listener` hears of them after each. A journal that cannot be kept is only a warning.
    pub fn run(
        &mut self,
        home: &Path,
        parallel: usize,
        words: &Translator,
        stop: &AtomicBool,
        listener: &mut dyn FnMut(Progress, &[Run]),
    ) -> Result<Loaded<Vec<Run>>, Message> {
        let design = self.design.clone();
        let subjects = self.design.jobs.load()?;
        let lock = self.lock()?;
        let key = |job: &str, digest: i64, variant: &Variant, seed: u64| {
            (job.to_owned(), digest, variant.to_string(), seed)
        };
        let mut earlier: HashMap<_, Run> = self
            .runs()
            .into_iter()
            .map(|run| (key(&run.job, run.digest, &run.variant, run.seed), run))
            .collect();
        // Plans of earlier runs keep their files, even if jobs have come or gone since.
        let mut number = earlier.values().filter_map(|run| run.figures()?.plan).max().unwrap_or(0);
        let mut runs = Vec::new();
        let mut tasks = Vec::new();
        for subject in &subjects {
            for seed in (0..design.seeds).map(|offset| design.first_seed.wrapping_add(offset)) {
                for variant in &design.variants {
                    number += 1;
                    match earlier.remove(&key(&subject.name, subject.digest, variant, seed)) {
                        Some(run) => runs.push(run),
                        None => tasks.push(Task { number, subject, variant, seed }),
                    }
                }
            }
        }
        let resumed = runs.len();
        let start = Instant::now();
        let next = AtomicUsize::new(0);
        self.planned = resumed + tasks.len();
        let mut kept = self.save(&runs);
        let this = &*self;
        let mut report = |runs: &[Run]| {
            let made = (runs.len() - resumed) as f64;
            let to_make = (this.planned - runs.len()) as f64;
            let each = if made > 0.0 {
                Some(start.elapsed().as_secs_f64() / made)
            } else {
                design.seconds.map(|seconds| seconds / parallel as f64)
            };
            let left = each.and_then(|each| Duration::try_from_secs_f64(each * to_make).ok());
            listener(Progress { done: runs.len(), planned: this.planned, left }, runs);
        };
        report(&runs);
        std::thread::scope(|scope| {
            let (sender, made) = mpsc::channel();
            for sender in vec![sender; parallel] {
                let tasks = &tasks;
                let next = &next;
                scope.spawn(move || {
                    let own = std::iter::from_fn(|| tasks.get(next.fetch_add(1, Relaxed)));
                    own.map_while(|task| this.make(task, home, words, stop))
                        .try_for_each(|run| sender.send(run).ok())
                });
            }
            for run in made {
                kept = kept.clone().and(this.append(&run));
                runs.push(run);
                report(&runs);
            }
        });
        let place = |run: &Run| design.variants.iter().position(|variant| *variant == run.variant);
        let order: HashMap<&str, usize> =
            subjects.iter().map(|subject| subject.name.as_str()).zip(0..).collect();
        runs.sort_by_cached_key(|run| (order[run.job.as_str()], run.seed, place(run)));
        self.is_finished = runs.len() == self.planned;
        drop(lock);
        let kept =
            kept.and(if self.is_finished && design.is_training { self.delete() } else { self.save(&runs) });
        Ok(Loaded {
            value: runs,
            warnings: kept.err().map(|cause| msg!("lab-journal-lost", cause = cause)).into_iter().collect(),
        })
    }

    /// None if it was stopped, since a run that is cut short compares with nothing.
    fn make(&self, task: &Task<'_>, home: &Path, words: &Translator, stop: &AtomicBool) -> Option<Run> {
        let Task { subject, variant, seed, .. } = *task;
        let request = Request {
            patience: 1.0,
            method: variant.method.clone(),
            settings: variant.settings.clone(),
            time: self.design.seconds.map(Duration::from_secs_f64),
            iterations: self.design.iterations,
            threads: Some(self.design.threads),
            seed,
        };
        let source = if self.design.is_training { Source::Training } else { Source::Experiment };
        let mut curve = Curve { start: Instant::now(), points: Vec::new() };
        let job = subject.job.clone().map_err(OptimiseError::Failed);
        let solved = job.and_then(|job| solve(home, source, &job, &request, stop, &mut curve));
        let seconds = curve.start.elapsed().as_secs_f64();
        let status = match solved {
            _ if stop.load(Relaxed) => return None,
            Ok(solved) => Status::Done(self.figures(task.number, solved, curve)),
            Err(OptimiseError::BadInput(cause)) if cause.id == "method-declined" => {
                Status::Declined(words.say(&cause))
            }
            Err(error) => Status::Failed(words.say(error.message())),
        };
        let Subject { name, class, digest, .. } = subject;
        Some(Run {
            job: name.clone(),
            class: class.clone(),
            digest: *digest,
            variant: variant.clone(),
            seed,
            seconds,
            status,
        })
    }

    fn figures(
        &self,
        number: usize,
        Solved { plan, gap, recording, .. }: Solved,
        mut curve: Curve,
    ) -> Figures {
        curve.note(&plan);
        let score = recording.solves.iter().map(|solve| solve.score).sum();
        recording.finish(None);
        let is_kept =
            !self.design.is_training && disk::write(&self.plan_file(number), &plan::to_bytes(&plan)).is_ok();
        let summary = plan.summary();
        let bound = plan.plan().run.lower_bound;
        Figures {
            pieces: plan.job().piece_count(),
            unplaced: summary.unplaced,
            sheets: summary.sheets,
            roll_length: summary.roll_length.in_unit(Unit::Millimetre),
            bound_sheets: bound.sheets,
            bound_roll_length: bound.roll_length.in_unit(Unit::Millimetre),
            waste: 1.0 - summary.yield_share(),
            gap,
            score,
            curve: curve.points,
            plan: is_kept.then_some(number),
        }
    }
}
