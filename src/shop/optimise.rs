//! Optimising an order.

use super::plan_kinds::{self, PlanKind};
use super::rack;
use crate::files::Loaded;
use crate::lab::recorder::{Recorder, Solved, Source};
use crate::model::edit::{CutSheets, Kept};
use crate::model::identity::SheetOfPlan;
use crate::model::job::{Goal, Job};
use crate::model::message::{Message, msg};
use crate::model::plan::Plan;
use crate::model::summary::Summary;
use crate::model::verified::VerifiedPlan;
use crate::solver::optimise as solver;
use crate::solver::optimise::{Observer, OptimiseError, Request};
use crate::solver::{DEFAULT_METHOD, rework};
use crate::store::StoreError;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Of a search for a choice of plans, the share that finds the least material and the largest offcut.
const FIRST_SHARE: f64 = 0.5;
/// Of the time that is left then, the share for searching. The rest verifies the plans.
const SEARCHING_SHARE: f64 = 0.95;
/// Without a time limit the other plans take as long as the first, and at least this long.
const LEAST_TIME: Duration = Duration::from_millis(300);

/// A job, with what ties it to the order's earlier plans and to its file.
#[derive(Clone)]
pub struct OrderToPlan {
    pub job: Arc<Job>,
    /// The id of the order's last plan, whose reservation the new one may use.
    pub last_plan: Option<String>,
    /// Sets the order's plans apart from those of an identical order. Without it, equal plans get equal ids.
    pub mark: Option<String>,
    /// Named in a fault of the job.
    pub file: Option<PathBuf>,
    pub keep: Option<Keep>,
}

/// Maps of an earlier plan that the new one is to have as they are. Those that are cut always stay.
#[derive(Clone)]
pub struct Keep {
    pub plan: Arc<VerifiedPlan>,
    pub maps: Vec<usize>,
    /// Sheets that are cut, besides those that the store knows of.
    pub sawn: BTreeSet<SheetOfPlan>,
    /// The user has named the maps: each must be kept whole, and they come first. Otherwise they keep their numbers.
    pub is_exact: bool,
    /// Of a map that is partly cut, the other sheets are planned again too.
    pub frees_uncut: bool,
    /// What the rest is planned for, where the order has the usual goal.
    pub kind: Option<PlanKind>,
}

/// Draws on the store in the user's folder, `home`, if the order asks for that, and searches until the
/// request's budget is spent or `stop` is set. `warn` hears what the store lacks, before the search.
///
/// The plan has its id. The statistics get it from [`Solved::recording`], once the caller has time to wait.
pub fn optimise(
    home: &Path,
    order: &OrderToPlan,
    request: &Request,
    stop: &AtomicBool,
    observer: &mut dyn Observer,
    warn: &mut dyn FnMut(Message),
) -> Result<Solved, OptimiseError> {
    let mut job = order.job.clone();
    let mut request = request.clone();
    if job.from_stock {
        let start = Instant::now();
        let Loaded { value, warnings } = rack::draw(home, &job, order.last_plan.as_deref())?;
        warnings.into_iter().for_each(&mut *warn);
        job = Arc::new(value);
        request.time = request.time.map(|time| time.saturating_sub(start.elapsed()));
    }
    if let Some(file) = &order.file {
        job.groups_to_plan().map_err(|cause| OptimiseError::BadInput(cause.at(file.as_path())))?;
    }
    if let Some(keep) = &order.keep {
        let kept = keep_maps(home, keep, &job, warn).map_err(OptimiseError::BadInput)?;
        return optimise_rest(home, kept, keep, &request, stop, observer);
    }
    let mut recorder = Recorder::new(home, Source::Order, &job, &request, stop, observer)?;
    let plan = solver::optimise(&job, &request, stop, &mut recorder)?;
    Ok(recorder.finish(rack::identify(home, plan, order.mark.as_deref())))
}

/// `warn` hears of a map that is cut or locked, and does not hold for `job`.
fn keep_maps(home: &Path, keep: &Keep, job: &Job, warn: &mut dyn FnMut(Message)) -> Result<Kept, Message> {
    // Most orders need no store.
    let booked = rack::plan_history(home, &keep.plan).unwrap_or_default().booked;
    let cut = CutSheets { all: &booked | &keep.sawn, booked };
    let mut kept = Kept::new(&keep.plan, job, &keep.maps, &cut)?;
    if keep.frees_uncut {
        kept.free_uncut_sheets(&cut);
    } else if !keep.is_exact {
        kept.use_leftovers(&cut);
    }
    for (&map, fault) in &kept.faults {
        if keep.is_exact && keep.maps.contains(&map) {
            return Err(fault.clone());
        } else if cut.count_on(map) > 0 {
            warn(msg!("keep-cut-map-differs", cause = fault.clone()));
        } else if keep.plan.plan().maps[map].is_locked {
            warn(msg!("keep-locked-map-differs", cause = fault.clone()));
        }
    }
    Ok(kept)
}

fn optimise_rest(
    home: &Path,
    kept: Kept,
    keep: &Keep,
    request: &Request,
    stop: &AtomicBool,
    observer: &mut dyn Observer,
) -> Result<Solved, OptimiseError> {
    let rest = kept.rest();
    let goal = match keep.kind.filter(|_| rest.job.goal == Goal::default()) {
        Some(PlanKind::Cheapest) if rest.job.unpriced_stock().is_none() => Goal::TotalCost,
        Some(PlanKind::Cheapest | PlanKind::Quickest) => Goal::MaterialThenSawing,
        Some(PlanKind::LargestOffcut) | None => rest.job.goal,
    };
    let job = Arc::new(Job { goal, ..rest.job.clone() });
    let mut observer = PartOfSearch { observer, share: 1.0, is_whole_order: false };
    let mut recorder = Recorder::new(home, Source::Order, &job, request, stop, &mut observer)?;
    let mut planned = Plan { run: keep.plan.plan().run.clone(), ..Plan::default() };
    planned.run.shortages.clear();
    if !job.parts.is_empty() {
        let plan = solver::optimise(&job, request, stop, &mut recorder)?;
        planned = rack::prefer_rack(&plan).unwrap_or(plan).plan().clone();
    }
    Ok(recorder.finish(kept.join(&rest, planned, !keep.is_exact).map_err(OptimiseError::Failed)?))
}

/// Passes on the progress of one search as its `share` of the whole, and its plans if they are the order's.
struct PartOfSearch<'a> {
    observer: &'a mut dyn Observer,
    share: f64,
    is_whole_order: bool,
}

impl Observer for PartOfSearch<'_> {
    fn progress(&mut self, done: f64) {
        self.observer.progress(done * self.share);
    }

    fn wants_plans(&self) -> bool {
        self.is_whole_order && self.observer.wants_plans()
    }

    fn improved(&mut self, plan: VerifiedPlan) {
        self.observer.improved(plan);
    }
}

/// [`optimise`] in the same time for up to three plans, each the best of some [`plan_kinds::PlanKind`].
/// An order with a goal or a method of its own gets one, and so do free cutting and the rest of a plan.
pub fn optimise_for_choice(
    home: &Path,
    order: &OrderToPlan,
    request: &Request,
    stop: &AtomicBool,
    observer: &mut dyn Observer,
    warn: &mut dyn FnMut(Message),
) -> Result<(Solved, Vec<VerifiedPlan>), OptimiseError> {
    let is_usual = order.job.goal == Goal::default() && request.method == DEFAULT_METHOD;
    if !is_usual || order.keep.is_some() || !order.job.cutting.guillotine {
        let solved = optimise(home, order, request, stop, observer, warn)?;
        let plans = vec![solved.plan.clone()];
        return Ok((solved, plans));
    }
    let start = Instant::now();
    let time = request.time.map(|time| time.mul_f64(FIRST_SHARE));
    let first = Request { time, patience: FIRST_SHARE, ..request.clone() };
    let solved = optimise(
        home,
        order,
        &first,
        stop,
        &mut PartOfSearch { observer, share: FIRST_SHARE, is_whole_order: true },
        warn,
    )?;
    let left =
        request.time.map_or(start.elapsed().max(LEAST_TIME), |time| time.saturating_sub(start.elapsed()));
    let mut goals = vec![Goal::MaterialThenSawing];
    goals.extend(solved.plan.job().unpriced_stock().is_none().then_some(Goal::TotalCost));
    let share = 1.0 / goals.len() as f64;
    let mut plans = vec![solved.plan.clone()];
    for (index, goal) in goals.into_iter().enumerate().take_while(|_| !stop.load(Ordering::Relaxed)) {
        let cheapest = plans.iter().min_by_key(|plan| plan.summary().total).unwrap_or(&solved.plan);
        let mut progress =
            |done: f64| observer.progress(FIRST_SHARE + (1.0 - FIRST_SHARE) * share * (index as f64 + done));
        let plan =
            rework(cheapest, goal, (request, left.mul_f64(share * SEARCHING_SHARE)), stop, &mut progress)?;
        plans.insert(index, rack::identify(home, plan, order.mark.as_deref()));
    }
    let summaries: Vec<Summary> = plans.iter().map(VerifiedPlan::summary).collect();
    let kinds = plan_kinds::of(&summaries.iter().collect::<Vec<&Summary>>());
    let best = plans.into_iter().zip(kinds).filter(|(_, kinds)| !kinds.is_empty());
    Ok((solved, best.map(|(plan, _)| plan).collect()))
}

impl From<StoreError> for OptimiseError {
    fn from(error: StoreError) -> OptimiseError {
        match error {
            StoreError::BadInput(cause) => OptimiseError::BadInput(cause),
            other => OptimiseError::Failed(other.into()),
        }
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::i18n::Translator;
    use crate::testing::request;

    pub fn choice_of(job: &Job) -> Vec<VerifiedPlan> {
        let home = tempfile::tempdir().unwrap();
        let order =
            OrderToPlan { job: Arc::new(job.clone()), last_plan: None, mark: None, file: None, keep: None };
        let request = request("auto", &[], 300);
        optimise_for_choice(home.path(), &order, &request, &false.into(), &mut (), &mut drop).unwrap().1
    }

    #[test]
    fn the_sample_kitchen_gets_a_quick_plan_on_the_same_sheets() {
        let kitchen = crate::shop::sample::kitchen(&Translator::new("en"));
        let plans = choice_of(&kitchen);
        let [quick, offcut] = [&plans[0], &plans[plans.len() - 1]].map(VerifiedPlan::summary);
        assert!(quick.minutes < offcut.minutes && quick.largest_leftover < offcut.largest_leftover);
        assert_eq!(quick.sheets, offcut.sheets);
        assert!(plans.iter().all(|plan| **plan.job() == kitchen));
        assert_eq!(choice_of(&Job { goal: Goal::TotalCost, ..kitchen }).len(), 1);
    }
}
