//! From a finished plan to one for another goal, without searching for the least material again.

use super::contract::Method;
use super::material::MaterialProblem;
use super::optimise::rejected;
use super::optimise::{OptimiseError, Request};
use super::ruin::Rework;
use super::runner::{BestFound, Limits, Runner};
use super::{greedy, spares};
use crate::model::job::{Goal, Job};
use crate::model::plan::{CutMap, Plan};
use crate::model::verified::{VerifiedPlan, verify};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

/// The new plan is for the same job. Searches for `time`, or for the request's iterations if it has any. `progress` hears the share that is done.
pub fn rework(
    plan: &VerifiedPlan,
    goal: Goal,
    (request, time): (&Request, Duration),
    stop: &AtomicBool,
    progress: &mut dyn FnMut(f64),
) -> Result<VerifiedPlan, OptimiseError> {
    let start = Instant::now();
    let job = Arc::new(Job { goal, ..Job::clone(plan.job()) });
    let groups = job.groups_to_plan().map_err(OptimiseError::BadInput)?;
    let mut available: Vec<Option<u32>> = job.stock.iter().map(|stock| stock.quantity).collect();
    let adjust = |available: &mut [Option<u32>], map: &CutMap, change: fn(u32, u32) -> u32| {
        available[map.stock] = available[map.stock].map(|count| change(count, map.count));
    };
    plan.plan().maps.iter().for_each(|map| adjust(&mut available, map, u32::saturating_sub));
    let mut reworked = Plan { run: plan.plan().run.clone(), ..Plan::default() };
    let mut done = 0.0;
    let layouts = plan.ordered_layouts();
    for group in &groups {
        let own = || layouts.iter().filter(|map| group.parts.binary_search(&map.parts[0].part).is_ok());
        own().for_each(|map| adjust(&mut available, map, u32::saturating_add));
        let material = MaterialProblem::new(&job, group, &available);
        let problem = &material.problem;
        let method = Rework(material.solution_of(own()).unwrap_or_else(|| greedy::solve(problem)));
        let before = BestFound::of(problem, method.0.clone());
        let share = problem.piece_count() as f64 / job.piece_count() as f64;
        let deadline = request.iterations.is_none().then(|| start + time.mul_f64(done + share));
        let options = method.description().default_options();
        let runner = Runner {
            method: &method,
            options: &options,
            problem,
            limits: Limits { deadline, ..request.limits() },
            stop,
        };
        let found = runner
            .run(&before, &mut |part, _| progress(done + part * share))
            .map_err(OptimiseError::Failed)?;
        done += share;
        // The proof was of the other plan's material.
        reworked.run.least_material &= found.best.score.compare_material(&before.best.score).is_le();
        let Plan { maps, unplaced, .. } = material.plan(&found);
        maps.iter().for_each(|map| adjust(&mut available, map, u32::saturating_sub));
        reworked.maps.extend(maps);
        reworked.unplaced.extend(unplaced);
    }
    reworked.unplaced.sort_by_key(|unplaced| unplaced.part);
    verify(plan.job().clone(), reworked).and_then(|plan| spares::add(plan, stop)).map_err(rejected)
}
