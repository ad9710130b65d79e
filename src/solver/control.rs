//! A search's link to the outside: its budget, the stop signal, and the best
//! solution that all threads share.

use super::bounds::Bound;
use super::conform;
use super::cover::MapPool;
use super::problem::Problem;
use super::ranking::{Ranked, Score};
use super::solution::Solution;
use crate::model::message::Message;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// What the threads of one search have in common.
pub struct Shared<'a> {
    problem: &'a Problem,
    stop: &'a AtomicBool,
    /// The best solution cannot be bettered, or a thread has failed.
    ended: AtomicBool,
    bound: Mutex<Bound>,
    best: Mutex<Option<Arc<Ranked>>>,
    /// Counts the changes of `best`.
    version: AtomicU64,
    percent: AtomicU32,
}

/// The guarded values are replaced whole, so a panic cannot leave one half-made.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Shared<'a> {
    pub fn new(problem: &'a Problem, stop: &'a AtomicBool) -> Shared<'a> {
        let bound = Mutex::new(Bound::of(problem));
        Shared {
            problem,
            stop,
            ended: false.into(),
            bound,
            best: None.into(),
            version: 0.into(),
            percent: 0.into(),
        }
    }

    pub fn best(&self) -> Option<Arc<Ranked>> {
        lock(&self.best).clone()
    }

    pub fn bound(&self) -> Bound {
        *lock(&self.bound)
    }

    #[cfg(test)]
    pub fn forget_bound(&self) {
        *lock(&self.bound) = Bound::default();
    }

    pub fn percent(&self) -> u32 {
        self.percent.load(Relaxed)
    }

    pub fn end(&self) {
        self.ended.store(true, Relaxed);
    }

    pub fn is_over(&self) -> bool {
        self.stop.load(Relaxed) || self.ended.load(Relaxed)
    }
}

/// A stretch of time, of iterations or of both. It ends with the first that does.
#[derive(Clone, Copy, Debug)]
struct Budget {
    start: Instant,
    time: Option<Duration>,
    first_iteration: u64,
    iterations: Option<u64>,
}

impl Budget {
    fn spent(&self, iteration: u64) -> f64 {
        let share = |used: f64, whole: f64| if used >= whole { 1.0 } else { used / whole };
        let by_time =
            self.time.map_or(0.0, |time| share(self.start.elapsed().as_secs_f64(), time.as_secs_f64()));
        self.iterations
            .map_or(0.0, |count| share((iteration - self.first_iteration) as f64, count as f64))
            .max(by_time)
    }
}

/// One thread's handle on a search.
pub struct Control<'a> {
    shared: &'a Shared<'a>,
    /// What this thread's modules hand on to one another, beside the best solution.
    pub pool: MapPool,
    gain: f64,

    whole: Budget,
    budget: Budget,
    iteration: u64,
    seen_version: u64,
    failure: Option<Message>,
}

impl<'a> Control<'a> {
    pub fn new(shared: &'a Shared<'a>, time: Option<Duration>, iterations: Option<u64>) -> Control<'a> {
        let whole = Budget { start: Instant::now(), time, first_iteration: 0, iterations };
        Control {
            shared,
            pool: MapPool::default(),
            gain: 0.0,
            whole,
            budget: whole,
            iteration: 0,
            seen_version: 0,
            failure: None,
        }
    }

    /// Counts one iteration, reports the percentage, and tells whether to make it.
    pub fn proceed(&mut self) -> bool {
        if self.shared.is_over() || self.spent() >= 1.0 {
            return false;
        }
        self.iteration += 1;
        if self.iteration < 256 || self.iteration.is_multiple_of(256) {
            self.report((100.0 * self.whole.spent(self.iteration)) as u32);
        }
        true
    }

    /// For a module that measures its own progress.
    pub fn report(&self, percent: u32) {
        self.shared.percent.fetch_max(percent, Relaxed);
    }

    /// The time and the iterations that the budget still has.
    pub fn left(&self) -> (Option<Duration>, Option<u64>) {
        let Budget { start, time, first_iteration, iterations } = self.budget;
        (
            time.map(|time| time.saturating_sub(start.elapsed())),
            iterations.map(|count| count.saturating_sub(self.iteration - first_iteration)),
        )
    }

    /// Whether the whole search has been stopped, or has nothing left to find.
    pub fn is_over(&self) -> bool {
        self.shared.is_over()
    }

    /// Says why the module cannot go on. It should then return.
    pub fn fail(&mut self, cause: Message) {
        self.failure = Some(cause);
    }

    pub fn take_failure(&mut self) -> Option<Message> {
        self.failure.take()
    }

    /// Records that no solution uses less material than the best, or that time ran out before that was shown.
    pub fn conclude_proof(&mut self, is_proved: bool) {
        let Some(best) = self.best() else { return };
        let mut bound = lock(&self.shared.bound);
        if !is_proved {
            bound.proof_ran_out = true;
        } else if best.score.is_complete() {
            bound.raise_to(self.shared.problem, &best);
        }
        if bound.ends_search(self.shared.problem, &best.score) {
            self.shared.end();
        }
    }

    /// Records what a module has proved that no complete solution can do without.
    pub fn raise_bound(&mut self, proved: Bound) {
        let best = self.best();
        let mut bound = lock(&self.shared.bound);
        bound.cost = bound.cost.max(proved.cost);
        bound.new_area = bound.new_area.max(proved.new_area);
        bound.sheets = bound.sheets.max(proved.sheets);
        if best.is_some_and(|best| bound.ends_search(self.shared.problem, &best.score)) {
            self.shared.end();
        }
    }

    /// Whether to give up in the middle of an iteration. Work that may take
    /// more than a few milliseconds asks this as it goes.
    pub fn interrupted(&self) -> bool {
        self.shared.is_over() || self.budget.time.is_some_and(|time| self.budget.start.elapsed() >= time)
    }

    /// The share of the budget that is used up, from 0 to 1.
    pub fn spent(&self) -> f64 {
        self.budget.spent(self.iteration)
    }

    /// Whether [`Control::proceed`] would refuse.
    pub fn is_exhausted(&self) -> bool {
        self.shared.is_over() || self.spent() >= 1.0
    }

    /// Runs `work` on a `share` of the budget that is left. It starts without
    /// knowing the best solution, so [`Control::take_better`] hands that to it.
    pub fn slice<T>(&mut self, share: f64, work: impl FnOnce(&mut Control<'a>) -> T) -> T {
        let outer = self.budget;
        let share = share.clamp(0.0, 1.0);
        let (time, iterations) = self.left();
        self.budget = Budget {
            start: Instant::now(),
            time: time.map(|time| time.mul_f64(share)),
            first_iteration: self.iteration,
            iterations: iterations.map(|count| (count as f64 * share).ceil() as u64),
        };
        self.seen_version = 0;
        let result = work(self);
        self.budget = outer;
        result
    }

    /// Reports a solution, and tells whether it is the best so far.
    pub fn offer(&mut self, solution: Solution) -> bool {
        let problem = self.shared.problem;
        let known = self.best();
        if known
            .as_ref()
            .is_some_and(|best| !best.may_lose_to(&Score::of_material(problem, &solution), problem))
        {
            return false;
        }
        let solution = match problem.rules.restrict_positions() {
            true => conform::whole(problem, solution, known.as_ref().map(|known| &known.solution)),
            false => Some(solution),
        };
        let Some(solution) = solution else { return false };
        let ranked = Ranked::new(problem, solution, known.as_deref());
        let loses_to = |best: &Option<Arc<Ranked>>| {
            best.as_ref().is_some_and(|best| ranked.compare(best, problem).is_ge())
        };
        // Comparing may choose cuts, which the other threads should not have to wait for.
        if loses_to(&known) {
            return false;
        }
        let mut best = lock(&self.shared.best);
        if loses_to(&best) {
            return false;
        }
        if self.bound().ends_search(problem, &ranked.score) {
            self.shared.end();
        }
        if let Some(best) = &*best {
            self.gain += best.score.overall(problem) - ranked.score.overall(problem);
        }
        *best = Some(Arc::new(ranked));
        self.seen_version = self.shared.version.fetch_add(1, Relaxed) + 1;
        true
    }

    /// By how much this thread's offers have lowered the best [overall score](Score::overall).
    pub fn gain(&self) -> f64 {
        self.gain
    }

    /// The best solution, if it is news: another thread or module found it.
    pub fn take_better(&mut self) -> Option<Arc<Ranked>> {
        let version = self.shared.version.load(Relaxed);
        if std::mem::replace(&mut self.seen_version, version) == version { None } else { self.best() }
    }

    pub fn best(&self) -> Option<Arc<Ranked>> {
        self.shared.best()
    }

    pub fn bound(&self) -> Bound {
        self.shared.bound()
    }
}
