//! Shares counted stock that serves several materials, by what each gains from it.
//!
//! Each material is first tried with all of the pool. While they want more of some entry than there
//! is, one of them must do with less, and the one that loses least is tried first.

use super::contract::Method;
use super::material::MaterialProblem;
use super::ruin::Ruin;
use super::runner::{Limits, Runner, first_plan};
use super::sawing::compare_sums;
use crate::model::job::Job;
use crate::model::validate::MaterialGroup;
use std::cmp::Ordering;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::atomic::{self, AtomicBool};
use std::time::Instant;

/// Of the quick search that tells what a material makes of some stock.
const TRIAL_ITERATIONS: u64 = 60;
/// After this many trials, the best sharing so far stands.
const MOST_TRIALS: usize = 200;
/// A large excess is given up in this many steps, and not sheet by sheet.
const STEPS: u32 = 4;

/// Numbers of sheets by position in the job's stock list.
pub type Amounts = BTreeMap<usize, u32>;

/// What one material makes of the stock that it may have.
#[derive(Clone, Default)]
struct Trial {
    /// See [`MaterialProblem::figures`].
    figures: [f64; 4],
    /// Of the pool.
    used: Amounts,
}

/// For each material: the most that it may take of the entries where it must do with less, and its trial.
type Sharing = Vec<(Amounts, Trial)>;

struct PoolSearch<'a> {
    job: &'a Job,
    groups: &'a [MaterialGroup],
    pool: Amounts,
    deadline: Option<Instant>,
    stop: &'a AtomicBool,
    trials: HashMap<(usize, Amounts), Trial>,
}

/// What to hold back for each of `groups` while the others are planned.
pub fn share_pool(
    job: &Job,
    groups: &[MaterialGroup],
    deadline: Option<Instant>,
    stop: &AtomicBool,
) -> Vec<Amounts> {
    let mut users = vec![0_u32; job.stock.len()];
    groups.iter().flat_map(|group| &group.stock).for_each(|&stock| users[stock] += 1);
    let shared = job.stock.iter().enumerate().filter(|&(index, _)| users[index] > 1);
    let pool: Amounts = shared.filter_map(|(index, stock)| Some((index, stock.quantity?))).collect();
    let mut search = PoolSearch { job, groups, pool, deadline, stop, trials: HashMap::new() };
    search.run().into_iter().map(|(_, trial)| trial.used).collect()
}

fn compare(first: &Sharing, second: &Sharing) -> Ordering {
    let sum = |sharing: &Sharing, figure: usize| {
        sharing.iter().map(|(_, trial)| trial.figures[figure]).sum::<f64>()
    };
    (0..4).fold(Ordering::Equal, |order, figure| {
        order.then(compare_sums(sum(first, figure), sum(second, figure)))
    })
}

impl PoolSearch<'_> {
    fn is_over(&self) -> bool {
        self.stop.load(atomic::Ordering::Relaxed)
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// Depth first, as doing with less never gains.
    fn run(&mut self) -> Sharing {
        let mut latest: Sharing =
            (0..self.groups.len()).map(|group| self.trial(group, Amounts::new())).collect();
        let mut waiting = vec![latest.clone()];
        let mut best: Option<Sharing> = None;
        let mut seen: HashSet<Vec<Amounts>> = HashSet::new();
        while let Some(sharing) = waiting.pop() {
            if self.is_over() || best.is_some() && self.trials.len().max(seen.len() / 8) > MOST_TRIALS {
                break;
            }
            let caps = sharing.iter().map(|(caps, _)| caps.clone()).collect();
            if best.as_ref().is_some_and(|best| compare(&sharing, best).is_ge()) || !seen.insert(caps) {
                continue;
            }
            match self.excess(&sharing) {
                Some((stock, excess)) => waiting.extend(self.ways_to_yield(&sharing, stock, excess)),
                None => best = Some(sharing.clone()),
            }
            latest = sharing;
        }
        best.unwrap_or(latest)
    }

    /// An entry of which more is wanted than there is, and how much more.
    fn excess(&self, sharing: &Sharing) -> Option<(usize, u32)> {
        let mut wanted = Amounts::new();
        for (&stock, &count) in sharing.iter().flat_map(|(_, trial)| &trial.used) {
            *wanted.entry(stock).or_default() += count;
        }
        let mut excesses =
            wanted.into_iter().map(|(stock, count)| (stock, count.saturating_sub(self.pool[&stock])));
        excesses.find(|&(_, excess)| excess > 0)
    }

    /// One for each material that uses `stock`, the best last.
    fn ways_to_yield(&mut self, sharing: &Sharing, stock: usize, excess: u32) -> Vec<Sharing> {
        let mut users: Vec<usize> =
            (0..sharing.len()).filter(|&group| sharing[group].1.used.contains_key(&stock)).collect();
        // Ties must not depend on the order of the rows.
        users.sort_by_cached_key(|&group| self.groups[group].material.key());
        let mut ways = Vec::new();
        for group in users {
            let (mut caps, trial) = sharing[group].clone();
            caps.insert(stock, trial.used[&stock].saturating_sub(excess.div_ceil(STEPS)));
            let mut way = sharing.clone();
            way[group] = self.trial(group, caps);
            ways.push(way);
        }
        ways.sort_by(|first, second| compare(second, first));
        ways
    }

    fn trial(&mut self, group: usize, caps: Amounts) -> (Amounts, Trial) {
        let key = (group, caps);
        let has_share = self.groups[group].stock.iter().any(|stock| self.pool.contains_key(stock));
        if has_share && !self.is_over() && !self.trials.contains_key(&key) {
            self.trials.insert(key.clone(), self.solve(&self.groups[group], &key.1));
        }
        let trial = self.trials.get(&key).cloned().unwrap_or_default();
        (key.1, trial)
    }

    fn solve(&self, group: &MaterialGroup, caps: &Amounts) -> Trial {
        let mut available: Vec<Option<u32>> = self.job.stock.iter().map(|stock| stock.quantity).collect();
        caps.iter().for_each(|(&stock, &most)| available[stock] = Some(most));
        let material = MaterialProblem::new(self.job, group, &available);
        let problem = &material.problem;
        let first = first_plan(problem);
        let limits = Limits {
            deadline: self.deadline,
            iterations: Some(TRIAL_ITERATIONS),
            threads: 1,
            seed: 0,
            patience: 1.0,
        };
        let options = Ruin.description().default_options();
        let search = Runner { method: &Ruin, options: &options, problem, limits, stop: self.stop };
        let found = search.run(&first, &mut |_, _| {}).unwrap_or(first);
        let used = material.stock_used(&found).into_iter().map(|used| (used.stock, used.quantity));
        let used = used.filter(|(stock, _)| self.pool.contains_key(stock)).collect();
        Trial { figures: material.figures(&found), used }
    }
}
