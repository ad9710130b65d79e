//! From a job to a verified plan: one material after another, each on all threads.

use super::contract::Method;
use super::material::MaterialProblem;
use super::options::Options;
use super::pool::{Amounts, share_pool};
use super::problem::Problem;
use super::registry::{DEFAULT_METHOD, find_method};
use super::runner::{BestFound, Limits, Runner, first_plan};
use super::spares;
use crate::model::job::{Goal, Job, StockKind};
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::plan::{LowerBound, Plan, RunRecord, Shortage, UnplacedReason};
use crate::model::validate::MaterialGroup;
use crate::model::verified::{VerifiedPlan, verify};
use crate::model::verify::Fault;
use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Kept back from the time allowed, for making, verifying and writing the plan.
const RESERVE: Duration = Duration::from_millis(35);
const RESERVE_PER_PIECE: Duration = Duration::from_micros(8);
const RESERVE_PER_ROW: Duration = Duration::from_micros(3);
const RESERVE_FOR_SPARES: Duration = Duration::from_millis(100);
/// The most of the time that goes to sharing stock among materials, and how long that is without a limit.
const SHARING_PART: f64 = 0.3;
const OPEN_SHARING: Duration = Duration::from_secs(1);
/// Iterations of the search that tells how much stock an order lacks.
const SHORTAGE_ITERATIONS: u64 = 500;

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub method: String,
    /// `(option, value)`, as in `--set`.
    pub settings: Vec<(String, String)>,
    /// With neither time nor iterations, the search ends once it stops improving.
    pub time: Option<Duration>,
    /// For each thread and material.
    pub iterations: Option<u64>,
    /// None is every core.
    pub threads: Option<usize>,
    pub seed: u64,
    /// Scales how long a search without a limit waits for an improvement.
    pub patience: f64,
}

impl Default for Request {
    fn default() -> Request {
        Request {
            method: DEFAULT_METHOD.to_owned(),
            settings: Vec::new(),
            time: None,
            iterations: None,
            threads: None,
            seed: 1,
            patience: 1.0,
        }
    }
}

impl Request {
    /// All but the deadline.
    pub(super) fn limits(&self) -> Limits {
        Limits {
            deadline: None,
            iterations: self.iterations,
            threads: self.thread_count(),
            seed: self.seed,
            patience: self.patience,
        }
    }

    pub fn thread_count(&self) -> usize {
        self.threads.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from)).max(1)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum OptimiseError {
    /// The job, the method or an option is wrong, or the method declines the job.
    BadInput(Message),
    /// A module panicked, or its plan did not pass the verifier.
    Failed(Message),
}

impl OptimiseError {
    pub fn message(&self) -> &Message {
        let (OptimiseError::BadInput(message) | OptimiseError::Failed(message)) = self;
        message
    }
}

/// Hears from a search some twenty times a second, on the thread that called [`optimise`].
pub trait Observer {
    /// The share that is done, from 0 to 1.
    fn progress(&mut self, _done: f64) {}

    /// Whether the plans on the way are worth making and verifying.
    fn wants_plans(&self) -> bool {
        false
    }

    fn improved(&mut self, _plan: VerifiedPlan) {}

    /// Before a material is searched, on its `share` of the time. May name another method for it,
    /// which takes the same options.
    fn begin_material(&mut self, _problem: &Problem, _share: f64) -> Option<Box<dyn Method>> {
        None
    }

    /// With the material's share of the plan.
    fn end_material(&mut self, _material: &Material, _problem: &Problem, _outcome: &BestFound, _plan: &Plan) {
    }
}

impl Observer for () {}

/// Blocks until the search ends. Setting `stop` ends it with the best plan so far.
pub fn optimise(
    job: &Arc<Job>,
    request: &Request,
    stop: &AtomicBool,
    observer: &mut dyn Observer,
) -> Result<VerifiedPlan, OptimiseError> {
    optimise_with(
        find_method(&request.method).map_err(OptimiseError::BadInput)?,
        job,
        request,
        stop,
        observer,
    )
}

/// [`optimise`], by a method that need not be in the registry.
pub fn optimise_with(
    method: &dyn Method,
    job: &Arc<Job>,
    request: &Request,
    stop: &AtomicBool,
    observer: &mut dyn Observer,
) -> Result<VerifiedPlan, OptimiseError> {
    let start = Instant::now();
    let options =
        Options::new(&method.description().options, &request.settings).map_err(OptimiseError::BadInput)?;
    let groups = job.groups_to_plan().map_err(OptimiseError::BadInput)?;
    if job.piece_count() == 0 {
        return Err(OptimiseError::BadInput(msg!("order-has-no-parts")));
    }
    let mut draft = Draft::new(job, method.description().id, request.seed);
    let mut reserve = RESERVE + RESERVE_PER_ROW * job.parts.len() as u32;
    if job.parts.iter().any(|part| part.extra > 0) {
        reserve += RESERVE_FOR_SPARES;
    }
    let unshared: Vec<MaterialProblem<'_>> = groups.iter().map(|group| draft.translate(group)).collect();
    for MaterialProblem { problem, .. } in &unshared {
        if !problem.items.is_empty() {
            let declined = |cause: Message| {
                OptimiseError::BadInput(msg!(
                    "method-declined",
                    method = method.description().name,
                    cause = cause
                ))
            };
            method.accepts(problem, &options).map_err(declined)?;
            reserve += RESERVE_PER_PIECE.mul_f64(problem.listed_pieces());
        }
    }
    let time = request.time.map(|time| time.saturating_sub(reserve));
    let deadline = time.and_then(|time| start.checked_add(time));
    let limits = request.limits();
    let sharing = time.map(|time| time.mul_f64(SHARING_PART));
    let sharing = sharing.or(request.iterations.is_none().then_some(OPEN_SHARING));
    draft.held_back = share_pool(job, &groups, sharing.and_then(|time| start.checked_add(time)), stop).into();

    // Time is shared out by the number of pieces, and what one material leaves goes to the rest.
    let all = job.piece_count() as f64;
    let mut rest = all;
    let mut preview = Preview::default();
    for (index, group) in groups.iter().enumerate() {
        let own: f64 = group.parts.iter().map(|&part| f64::from(job.parts[part].quantity)).sum();
        let material = draft.translate(group);
        let has_pieces = !material.problem.items.is_empty();
        let substitute = has_pieces.then(|| observer.begin_material(&material.problem, own / all)).flatten();
        let mut watch = |done: f64, found: &BestFound| {
            observer.progress((all - rest + own * done) / all);
            if observer.wants_plans() && !stop.load(Ordering::Relaxed) {
                preview.show(&draft, &material, found, &groups[index + 1..], observer);
            }
        };
        let fallback = first_plan(&material.problem);
        watch(0.0, &fallback);
        let now = Instant::now();
        let deadline = deadline
            .map(|deadline| now + deadline.saturating_duration_since(now).mul_f64(own / rest.max(1.0)));
        let search = Runner {
            method: substitute.as_deref().unwrap_or(method),
            options: &options,
            problem: &material.problem,
            limits: Limits { deadline, ..limits },
            stop,
        };
        let found = search.run(&fallback, &mut watch).map_err(OptimiseError::Failed)?;
        let found = material.bounded_for_order(found, &unshared[index]);
        let share = material.plan(&found);
        if has_pieces {
            observer.end_material(&group.material, &material.problem, &found, &share);
        }
        draft.add(share);
        rest -= own;
    }
    draft.plan.run.shortages = shortages(job, &groups, &draft.plan, request, stop);
    let plan = spares::add(draft.verified()?, stop).map_err(rejected);
    observer.progress(1.0);
    plan
}

pub(super) fn rejected(fault: Fault) -> OptimiseError {
    OptimiseError::Failed(msg!("plan-rejected", fault = fault.message()))
}

/// The plan of the materials that are done, and the stock that they have left.
#[derive(Clone)]
struct Draft<'j> {
    job: &'j Arc<Job>,
    plan: Plan,
    available: Vec<Option<u32>>,
    /// For each material that is still to come, its share of the stock that serves several.
    held_back: VecDeque<Amounts>,
}

impl<'j> Draft<'j> {
    fn new(job: &'j Arc<Job>, method: &str, seed: u64) -> Draft<'j> {
        let run = RunRecord { method: method.to_owned(), seed, least_material: true, ..RunRecord::default() };
        Draft {
            job,
            plan: Plan { run, ..Plan::default() },
            available: job.stock.iter().map(|stock| stock.quantity).collect(),
            held_back: VecDeque::new(),
        }
    }

    /// For the next material, which may have all that is not held back for later ones.
    fn translate(&self, group: &MaterialGroup) -> MaterialProblem<'j> {
        let mut available = self.available.clone();
        for (&stock, &count) in self.held_back.iter().skip(1).flatten() {
            available[stock] = available[stock].map(|left| left.saturating_sub(count));
        }
        MaterialProblem::new(self.job, group, &available)
    }

    fn add(&mut self, share: Plan) {
        self.held_back.pop_front();
        for map in &share.maps {
            self.available[map.stock] =
                self.available[map.stock].map(|count| count.saturating_sub(map.count));
        }
        let run = &mut self.plan.run;
        run.lower_bound.sheets += share.run.lower_bound.sheets;
        run.lower_bound.roll_length += share.run.lower_bound.roll_length;
        run.least_material &= share.run.least_material && share.unplaced.is_empty();
        run.proof_ran_out |= share.run.proof_ran_out;
        self.plan.maps.extend(share.maps);
        self.plan.unplaced.extend(share.unplaced);
    }

    fn verified(mut self) -> Result<VerifiedPlan, OptimiseError> {
        self.plan.unplaced.sort_by_key(|unplaced| unplaced.part);
        verify(self.job.clone(), self.plan).map_err(rejected)
    }
}

/// Makes whole plans on the way, with first plans for the materials still to come.
#[derive(Default)]
struct Preview {
    shown: Option<BestFound>,
    /// Large plans are shown less often, to leave the cores to the search.
    next: Option<Instant>,
}

impl Preview {
    fn show(
        &mut self,
        done: &Draft<'_>,
        current: &MaterialProblem<'_>,
        found: &BestFound,
        later: &[MaterialGroup],
        observer: &mut dyn Observer,
    ) {
        let start = Instant::now();
        if self.shown.as_ref().is_some_and(|shown| shown.is_same(found))
            || self.next.is_some_and(|next| start < next)
        {
            return;
        }
        let mut draft = done.clone();
        draft.add(current.plan(found));
        for group in later {
            let material = draft.translate(group);
            draft.add(material.plan(&first_plan(&material.problem)));
        }
        // What is proved is told only of the finished plan.
        draft.plan.run =
            RunRecord { lower_bound: LowerBound::default(), least_material: false, ..draft.plan.run };
        if let Ok(plan) = draft.verified() {
            observer.improved(plan);
        }
        *self = Preview { shown: Some(found.clone()), next: Some(start + start.elapsed() * 20) };
    }
}

/// Plans the parts for which the stock ran out on unlimited new stock.
fn shortages(
    job: &Job,
    groups: &[MaterialGroup],
    plan: &Plan,
    request: &Request,
    stop: &AtomicBool,
) -> Vec<Shortage> {
    let short = || plan.unplaced.iter().filter(|unplaced| unplaced.reason == UnplacedReason::OutOfStock);
    let (Some(_), Ok(method)) = (short().next(), find_method(DEFAULT_METHOD)) else { return Vec::new() };
    let mut rest = Job { goal: Goal::Material, ..job.clone() };
    rest.parts.iter_mut().for_each(|part| part.quantity = 0);
    // Further sheets would not have the defects of those that ran out.
    rest.stock.iter_mut().for_each(|stock| stock.defects.clear());
    short().for_each(|unplaced| rest.parts[unplaced.part].quantity = unplaced.quantity);
    let available: Vec<Option<u32>> =
        job.stock.iter().map(|stock| (stock.kind == StockKind::Offcut).then_some(0)).collect();
    let options = method.description().default_options();
    let limits = Limits {
        deadline: request.iterations.is_none().then(|| Instant::now() + RESERVE / 2),
        iterations: Some(SHORTAGE_ITERATIONS),
        threads: 1,
        seed: 0,
        patience: 1.0,
    };
    let of_group = |group: &MaterialGroup| {
        let parts = group.parts.iter().copied().filter(|&part| rest.parts[part].quantity > 0).collect();
        let material = MaterialProblem::new(&rest, &MaterialGroup { parts, ..group.clone() }, &available);
        let problem = &material.problem;
        let first = first_plan(&material.problem);
        let searched =
            Runner { method, options: &options, problem, limits, stop }.run(&first, &mut |_, _| {});
        material.stock_used(&searched.unwrap_or(first))
    };
    groups.iter().flat_map(of_group).collect()
}
