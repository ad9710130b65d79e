//! What the runner promises of any module.

use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::solver::optimise::{Observer, OptimiseError, Request, optimise, optimise_with};
use crate::solver::*;
use crate::testing::{job, random_job, request, try_solve};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

const SQUARES: &str = r#"{"stock": [{"length": 1000, "width": 1000}], "parts": [{"length": 500, "width": 500, "quantity": 2}]}"#;

/// A module whose `compute` is the given function.
struct Scripted<F>(F);

impl<F: Fn(&mut Control<'_>) + Sync> Module for Scripted<F> {
    type State<'p> = ();

    fn describe(&self) -> Description {
        Description { id: "scripted", ..find_method("greedy").unwrap().description() }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        if problem.has_rolls() { Err(msg!("declined-saw")) } else { Ok(()) }
    }

    fn prepare(&self, _: &Problem, _: &Options, _: Random) {}

    fn compute(&self, (): &mut (), control: &mut Control<'_>) {
        self.0(control);
    }

    fn finalize(&self, (): ()) -> Option<Solution> {
        None
    }
}

fn run(
    json: &str,
    threads: usize,
    compute: impl Fn(&mut Control<'_>) + Sync,
) -> Result<VerifiedPlan, OptimiseError> {
    let request = Request { threads: Some(threads), ..request("scripted", &[], u64::MAX) };
    optimise_with(&Scripted(compute), &Arc::new(job(json)), &request, &false.into(), &mut ())
}

fn squares_at(corners: [[i64; 2]; 2]) -> Solution {
    Solution {
        patterns: vec![Pattern {
            bin: 0,
            count: 1,
            pieces: corners.map(|at| Placed { at, item: 0, turned: false }).to_vec(),
        }],
    }
}

#[test]
fn a_panic_becomes_a_message_and_ends_the_other_threads() {
    let started = AtomicU32::new(0);
    let compute = |control: &mut Control<'_>| {
        assert!(started.fetch_add(1, Ordering::Relaxed) > 0, "out of ideas");
        while control.proceed() {}
    };
    let Err(OptimiseError::Failed(message)) = run(SQUARES, 2, compute) else { panic!("no failure") };
    assert!(crate::i18n::Translator::new("en").say(&message).contains("out of ideas"));
}

#[test]
fn a_wrong_layout_never_becomes_a_plan() {
    let free = SQUARES.replacen('{', r#"{"cutting": {"guillotine": false},"#, 1);
    let error = run(&free, 1, |control| assert!(control.offer(squares_at([[0, 0], [0, 0]])))).unwrap_err();
    assert_eq!(error.message().id, "plan-rejected");
}

#[test]
fn a_module_may_decline() {
    let roll = SQUARES.replace(r#""length": 1000"#, r#""kind": "roll""#);
    assert!(
        matches!(run(&roll, 1, |_| {}), Err(OptimiseError::BadInput(message)) if message.id == "method-declined")
    );
}

#[test]
fn one_thread_is_handed_what_another_found() {
    let started = AtomicU32::new(0);
    let handed = AtomicU32::new(0);
    let compute = |control: &mut Control<'_>| {
        if started.fetch_add(1, Ordering::Relaxed) == 0 {
            control.offer(squares_at([[0, 0], [0, 1]]));
            return assert!(control.take_better().is_none(), "its own plan is no news");
        }
        while control.take_better().is_none() {
            std::thread::yield_now();
        }
        handed.fetch_add(1, Ordering::Relaxed);
    };
    assert_eq!(run(SQUARES, 2, compute).unwrap().summary().sheets, 1);
    assert_eq!(handed.into_inner(), 1);
}

#[test]
fn auto_goes_on_when_a_method_that_it_chose_fails() {
    static FAILING: Scripted<fn(&mut Control<'_>)> = Scripted(|control| control.fail(msg!("plugin-hung")));
    let job = Arc::new(job(SQUARES));
    let request = request("auto", &[], 50);
    let solve = |method: &dyn Method| optimise_with(method, &job, &request, &false.into(), &mut ());
    assert_eq!(solve(&FAILING).unwrap_err().message().id, "plugin-hung");
    let learned = Learned::new(
        crate::solver::find_method("auto").unwrap(),
        vec![Share { method: Some(&FAILING), part: 1.0 }],
        1,
    );
    assert_eq!(solve(&learned).unwrap().summary().sheets, 1);
}

/// Presses Stop as soon as a plan has been shown.
struct StopAtFirstPlan<'a>(&'a AtomicBool, Option<VerifiedPlan>);

impl Observer for StopAtFirstPlan<'_> {
    fn progress(&mut self, _: f64) {
        self.0.store(self.1.is_some(), Ordering::Relaxed);
    }

    fn wants_plans(&self) -> bool {
        true
    }

    fn improved(&mut self, plan: VerifiedPlan) {
        self.1 = Some(plan);
    }
}

#[test]
fn stop_ends_an_endless_search_with_a_whole_plan() {
    let job = Arc::new(job(include_str!("../../../tests/data/cases/two-materials.json")));
    for method in ["auto", "ruin", "patterns", "tabu"] {
        let stop = AtomicBool::new(false);
        let plan = optimise(&job, &request(method, &[], u64::MAX), &stop, &mut StopAtFirstPlan(&stop, None))
            .unwrap();
        assert_eq!(plan.summary().placed, 5, "{method}");
    }
}

#[test]
fn stop_ends_an_endless_search_of_bars() {
    let job = Arc::new(job(r#"{"stock": [{"length": 6000}], "parts": [{"length": 1700, "quantity": 5}]}"#));
    let stop = AtomicBool::new(false);
    let plan = optimise(&job, &request("bars", &[], u64::MAX), &stop, &mut StopAtFirstPlan(&stop, None));
    assert_eq!(plan.unwrap().summary().placed, 5);
}

#[test]
fn a_search_ends_at_its_bound() {
    let job = job(&SQUARES.replacen('{', r#"{"goal": "material","#, 1));
    let plan = try_solve(&job, &request("auto", &[], u64::MAX)).unwrap();
    assert_eq!(plan.remarks()[0].id, "fewest-sheets-possible");
}

#[test]
fn the_same_seed_and_iterations_give_the_same_plan() {
    for method in methods().iter().map(|method| method.description().id) {
        for seed in 0..12 {
            let job = random_job(seed, seed % 2 == 0, seed % 3 == 0);
            let solve = || try_solve(&job, &request(method, &[], 80)).map(|plan| plan.plan().clone());
            assert_eq!(solve(), solve(), "{method}, seed {seed}");
        }
    }
}
