//! Runs a module on worker threads, and keeps watch meanwhile.

use super::bounds::Bound;
use super::contract::Method;
use super::control::{Control, Shared};
use super::greedy;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::ranking::{Ranked, Score};
use super::sawing::compare_sums;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use rand::SeedableRng;
use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

const WATCH_INTERVAL: Duration = Duration::from_millis(50);
/// Cut trees are walked by recursion, and may be as deep as they have pieces.
const STACK_BYTES: usize = 64 << 20;
/// A search without limits makes at most this many rounds, each twice as long.
const OPEN_ROUNDS: u32 = 4;

/// With neither time nor iterations, a search ends once it stops improving.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub deadline: Option<Instant>,
    /// For each thread.
    pub iterations: Option<u64>,
    pub threads: usize,
    pub seed: u64,
    /// The share of its usual time that a search without limits may take.
    pub patience: f64,
}

#[derive(Clone, Debug)]
pub struct BestFound {
    pub(super) best: Arc<Ranked>,
    pub(super) bound: Bound,
}

/// A plain solution, at once, for any problem.
pub fn first_plan(problem: &Problem) -> BestFound {
    BestFound::of(problem, greedy::solve(problem))
}

impl BestFound {
    pub fn of(problem: &Problem, solution: Solution) -> BestFound {
        BestFound { best: Arc::new(Ranked::new(problem, solution, None)), bound: Bound::default() }
    }

    /// For comparing methods on one problem: see [`Score::overall`].
    pub fn overall_score(&self, problem: &Problem) -> f64 {
        self.best.score.overall(problem)
    }

    /// The cost as it is ranked, and what no complete solution can cost less than.
    pub fn cost_and_bound(&self) -> [f64; 2] {
        [self.best.score.cost, self.bound.cost]
    }

    /// Whether both hold the very same solution.
    pub fn is_same(&self, other: &BestFound) -> bool {
        Arc::ptr_eq(&self.best, &other.best)
    }
}

pub struct Runner<'a> {
    pub method: &'a dyn Method,
    pub options: &'a Options,
    pub problem: &'a Problem,
    pub limits: Limits,
    pub stop: &'a AtomicBool,
}

impl Runner<'_> {
    /// `fallback` stands in until the module has placed as much as it does.
    /// `watch` hears the share that is done and the best found so far.
    /// The error says that the module failed.
    pub fn run(
        &self,
        fallback: &BestFound,
        watch: &mut dyn FnMut(f64, &BestFound),
    ) -> Result<BestFound, Message> {
        if self.problem.items.is_empty() || self.stop.load(Ordering::Relaxed) {
            return Ok(fallback.clone());
        }
        let shared = Shared::new(self.problem, self.stop);
        let found = || {
            let places_enough = |best: &Arc<Ranked>| {
                compare_sums(best.score.unplaced_area, fallback.best.score.unplaced_area).is_le()
            };
            BestFound {
                best: shared.best().filter(places_enough).unwrap_or_else(|| fallback.best.clone()),
                bound: shared.bound(),
            }
        };
        if self.limits.deadline.is_some() || self.limits.iterations.is_some() {
            let time =
                self.limits.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
            self.round(&shared, 0, time, &mut || watch(f64::from(shared.percent()) / 100.0, &found()))?;
            return Ok(found());
        }
        let first_round = Duration::from_millis((3 * self.problem.piece_count()).clamp(50, 1500))
            .mul_f64(self.limits.patience);
        let start = Instant::now();
        for round in 0..OPEN_ROUNDS {
            let before = found().best.score;
            let done = || 1.0 - 0.5_f64.powf(start.elapsed().as_secs_f64() / first_round.as_secs_f64() / 2.0);
            self.round(&shared, round, Some(first_round * (1 << round)), &mut || watch(done(), &found()))?;
            if shared.is_over() || round > 0 && !has_gained(&before, &found().best.score) {
                break;
            }
        }
        Ok(found())
    }

    fn round(
        &self,
        shared: &Shared<'_>,
        round: u32,
        time: Option<Duration>,
        watch: &mut dyn FnMut(),
    ) -> Result<(), Message> {
        let Limits { iterations, threads, seed, .. } = self.limits;
        let mut seeds = Random::seed_from_u64(seed ^ (u64::from(round) << 48));
        let failed =
            |cause: String| msg!("method-failed", method = self.method.description().name, cause = cause);
        let (sender, failures) = mpsc::channel::<Message>();
        thread::scope(|scope| {
            for _ in 0..threads {
                let random = Random::from_rng(&mut seeds);
                let failures = sender.clone();
                let work = move || {
                    let mut control = Control::new(shared, time, iterations);
                    let run = AssertUnwindSafe(|| {
                        self.method.run(self.problem, self.options, random, &mut control)
                    });
                    let panicked = catch_unwind(run).err().map(|panic| failed(panic_text(&*panic)));
                    if let Some(failure) = panicked.or_else(|| control.take_failure()) {
                        // Nobody listens any more if another thread failed first.
                        failures.send(failure).ok();
                    }
                };
                if let Err(error) = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
                    sender.send(failed(error.to_string())).ok();
                }
            }
            drop(sender);
            loop {
                match failures.recv_timeout(WATCH_INTERVAL) {
                    Err(mpsc::RecvTimeoutError::Timeout) => watch(),
                    Err(mpsc::RecvTimeoutError::Disconnected) => return Ok(()),
                    Ok(failure) => {
                        shared.end();
                        return Err(failure);
                    }
                }
            }
        })
    }
}

/// Whether a round saved enough for another to be worth the wait.
fn has_gained(before: &Score, after: &Score) -> bool {
    after.compare_material(before).is_lt() || after.leftover > 1.03 * before.leftover
}

fn panic_text(panic: &(dyn Any + Send)) -> String {
    let literal = panic.downcast_ref::<&str>().map(|text| (*text).to_owned());
    literal.or_else(|| panic.downcast_ref::<String>().cloned()).unwrap_or_default()
}
