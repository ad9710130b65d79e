//! Follows a search: says from the statistics which method suits each material, and adds the result to them.

use super::choice::{Choice, choose};
use super::features::{self, digest};
use crate::model::job::Job;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::plan::Plan;
use crate::model::verified::VerifiedPlan;
use crate::solver::optimise::{Observer, OptimiseError, Request, optimise};
use crate::solver::{BestFound, DEFAULT_METHOD, Learned, Method, Options, Problem, find_method};
use crate::store::{Solve, Store};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

/// How long a store that another process has locked is waited for.
const READING_TIMEOUT: Duration = Duration::from_millis(5);
const WRITING_TIMEOUT: Duration = Duration::from_millis(100);
/// The longest wait for a slow disk.
const LONGEST_RECORDING: Duration = Duration::from_secs(1);
/// About what a search without a time limit takes.
const OPEN_SECONDS: f64 = 1.0;
/// Times allowed count as equal within steps of this ratio.
const TIME_STEP: f64 = 1.05;

/// What a search was made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Order,
    Experiment,
    Training,
}

/// A plan, and what the laboratory has to say of it.
pub struct Solved {
    pub plan: VerifiedPlan,
    /// What `auto` chose for the material with the most pieces, and why.
    pub choice: Option<Message>,
    /// How much more the plan costs than the lower bound, as a share of it.
    pub gap: Option<f64>,
    pub recording: Recording,
}

/// Rows for the statistics, and a thread that has opened the store during the search.
pub struct Recording {
    pub solves: Vec<Solve>,
    to_store: mpsc::Sender<Vec<Solve>>,
    ended: mpsc::Receiver<Message>,
}

impl Recording {
    fn begin(home: &Path) -> Recording {
        let (to_store, solves) = mpsc::channel::<Vec<Solve>>();
        let (running, ended) = mpsc::channel();
        let home = home.to_owned();
        let record = move || {
            let open = || Store::open_within(&home, WRITING_TIMEOUT);
            let early = open();
            let Ok(solves) = solves.recv() else { return };
            let recorded =
                early.or_else(|_| open()).and_then(|mut store| store.record(&solves, DEFAULT_METHOD));
            // A store that is busy for a moment is not worth troubling anybody for.
            if let Some(error) = recorded.err().filter(|error| !error.is_busy()) {
                running.send(msg!("statistics-not-kept", cause = Message::from(error))).ok();
            }
        };
        std::thread::Builder::new().spawn(record).ok();
        Recording { solves: Vec::new(), to_store, ended }
    }

    /// Writes the rows, and waits for that until `deadline` at most. The writing goes on after it.
    /// Gives a warning if it has failed by then.
    pub fn finish(self, deadline: Option<Instant>) -> Option<Message> {
        let left =
            deadline.map_or(LONGEST_RECORDING, |deadline| deadline.saturating_duration_since(Instant::now()));
        self.to_store.send(self.solves).ok();
        self.ended.recv_timeout(left.min(LONGEST_RECORDING)).ok()
    }
}

/// A search of the laboratory's own, with the statistics in the user's folder, `home`.
pub fn solve(
    home: &Path,
    source: Source,
    job: &Arc<Job>,
    request: &Request,
    stop: &AtomicBool,
    observer: &mut dyn Observer,
) -> Result<Solved, OptimiseError> {
    let mut recorder = Recorder::new(home, source, job, request, stop, observer)?;
    optimise(job, request, stop, &mut recorder).map(|plan| recorder.finish(plan))
}

/// The observer of one search. It passes progress and plans on to another.
pub struct Recorder<'a> {
    observer: &'a mut dyn Observer,
    job: &'a Job,
    request: &'a Request,
    method: &'static dyn Method,
    stop: &'a AtomicBool,
    /// Whether the method runs as `auto` would run it, so that its result is evidence.
    is_usual: bool,
    store: Option<Store>,
    auto_options: Option<Options>,
    current: Solve,
    began: Instant,
    /// With the number of pieces that it was made for.
    choice: Option<(u32, Message)>,
    cost_and_bound: Option<[f64; 2]>,
    recording: Recording,
}

impl<'a> Recorder<'a> {
    pub fn new(
        home: &Path,
        source: Source,
        job: &'a Job,
        request: &'a Request,
        stop: &'a AtomicBool,
        observer: &'a mut dyn Observer,
    ) -> Result<Recorder<'a>, OptimiseError> {
        let method = find_method(&request.method).map_err(OptimiseError::BadInput)?;
        let specs = method.description().options;
        let options = Options::new(&specs, &request.settings).map_err(OptimiseError::BadInput)?;
        let is_auto = request.method == DEFAULT_METHOD;
        // Only the choice of methods changes what the rules do.
        let relevant = request.settings.iter().filter(|(name, _)| !is_auto || name.starts_with("use-"));
        let is_usual =
            Options::new(&specs, &relevant.cloned().collect::<Vec<_>>()) == Options::new(&specs, &[]);
        let settings: Vec<String> =
            request.settings.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let current = Solve {
            source: ["order", "experiment", "training"][source as usize],
            method: request.method.clone(),
            options: settings.join(" "),
            version: method.release().to_owned(),
            iterations: request.iterations,
            threads: request.thread_count(),
            seed: request.seed,
            ..Solve::default()
        };
        Ok(Recorder {
            observer,
            job,
            request,
            method,
            stop,
            is_usual,
            store: is_auto.then(|| Store::open_if_current(home, READING_TIMEOUT)).flatten(),
            auto_options: is_auto.then_some(options),
            current,
            began: Instant::now(),
            choice: None,
            cost_and_bound: Some([0.0; 2]),
            recording: Recording::begin(home),
        })
    }

    /// Takes the plan that the search has come to.
    pub fn finish(self, plan: VerifiedPlan) -> Solved {
        let costs = self.cost_and_bound.filter(|&[_, bound]| bound > 0.0 && plan.plan().unplaced.is_empty());
        Solved {
            plan,
            choice: self.choice.map(|(_, sentence)| sentence),
            gap: costs.map(|[cost, bound]| (cost / bound - 1.0).max(0.0)),
            recording: self.recording,
        }
    }

    fn choose(&mut self) -> Option<Choice> {
        let options = self.auto_options.as_ref()?;
        if !options.switch("learn") {
            return Some(Choice::rules(msg!("lab-reason-not-learning")));
        } else if self.request.iterations.is_some() {
            return Some(Choice::rules(msg!("lab-reason-repeatable")));
        }
        let seconds = self.current.seconds_allowed.unwrap_or(OPEN_SECONDS);
        Some(choose(self.store.as_ref(), &self.current.features, seconds, options).unwrap_or_else(|_| {
            self.store = None;
            Choice::rules(msg!("lab-reason-little-data"))
        }))
    }
}

impl Observer for Recorder<'_> {
    fn progress(&mut self, done: f64) {
        self.observer.progress(done);
    }

    fn wants_plans(&self) -> bool {
        self.observer.wants_plans()
    }

    fn improved(&mut self, plan: VerifiedPlan) {
        self.observer.improved(plan);
    }

    fn begin_material(&mut self, problem: &Problem, share: f64) -> Option<Box<dyn Method>> {
        let solve = &mut self.current;
        self.began = Instant::now();
        solve.features = features::of(problem);
        solve.job = features::digest_of(problem);
        solve.seconds_allowed = self.request.time.map(|time| time.as_secs_f64() * share);
        let timed = solve.seconds_allowed.filter(|_| self.is_usual && solve.iterations.is_none());
        let version = digest(crate::solver::VERSION.bytes().map(i64::from));
        solve.contest = timed.map(|seconds| {
            digest([solve.job, seconds.log(TIME_STEP).round() as i64, solve.threads as i64, version])
        });
        let pieces = solve.features.pieces;
        let Choice { shares, sentence } = self.choose()?;
        if self.choice.as_ref().is_none_or(|&(most, _)| pieces > most) {
            self.choice = Some((pieces, sentence));
        }
        if shares.is_empty() {
            return None;
        }
        self.current.contest = None;
        Some(Box::new(Learned::new(self.method, shares, self.current.threads)))
    }

    fn end_material(&mut self, material: &Material, problem: &Problem, found: &BestFound, plan: &Plan) {
        let mut solve = Solve {
            material: material.clone(),
            seconds: self.began.elapsed().as_secs_f64(),
            unplaced: plan.unplaced.iter().map(|unplaced| unplaced.quantity).sum(),
            bound: plan.run.lower_bound,
            score: found.overall_score(problem),
            contest: self.current.contest.filter(|_| !self.stop.load(Ordering::Relaxed)),
            ..self.current.clone()
        };
        for map in &plan.maps {
            solve.part_area += (map.part_area(self.job) * map.count).square_metres();
            solve.stock_area += (map.blank(self.job).size.area() * map.count).square_metres();
            match map.length {
                Some(length) => solve.roll_length += length * map.count,
                None => solve.sheets += map.count,
            }
        }
        self.recording.solves.push(solve);
        let [cost, bound] = found.cost_and_bound();
        let is_bounded = bound > 0.0 || cost == 0.0;
        self.cost_and_bound =
            self.cost_and_bound.filter(|_| is_bounded).map(|sums| [sums[0] + cost, sums[1] + bound]);
    }
}
