//! Whatever the job, a method's plan passes the verifier or the method declines.

use crate::model::job::{Cutting, FirstCut, Job, Stock};
use crate::model::length::Length;
use crate::model::trim::Trim;
use crate::model::verified::verify;
use crate::solver::material::MaterialProblem;
use crate::solver::optimise::OptimiseError;
use crate::solver::runner::Runner;
use crate::solver::{BestFound, Solution, methods};
use crate::testing::{job, mm, random_job, request, try_solve};
use std::sync::Arc;

fn methods_for_sheets() -> impl Iterator<Item = &'static str> {
    methods().iter().map(|method| method.description().id).filter(|&id| id != "bars")
}

#[test]
fn every_method_gives_plans_that_verify() {
    for method in methods_for_sheets() {
        let jobs = (0..240).map(|seed| random_job(seed, seed % 3 != 0, seed % 4 == 0));
        let solved = jobs.filter(|job| solves(method, job)).count();
        assert!(solved >= 5, "{method} took only {solved} jobs");
    }
}

#[test]
fn every_method_keeps_any_mix_of_a_shops_rules_or_declines() {
    for method in methods_for_sheets() {
        let jobs =
            (0..150).map(|seed| crate::testing::random_job_with_rules(seed, seed % 3 != 0, seed % 4 == 0));
        let solved = jobs.filter(|job| solves(method, job)).count();
        let least = if ["auto", "ruin", "greedy"].contains(&method) { 150 } else { 1 };
        assert!(solved >= least, "{method} took only {solved} jobs");
    }
}

#[test]
fn bars_are_planned_beside_sheets_and_rolls_under_any_rules() {
    for seed in 0..100 {
        assert!(
            solves("auto", &crate::testing::random_job_with_bars(seed, seed % 3 != 0, seed % 4 == 0)),
            "{seed}"
        );
    }
}

#[test]
fn every_method_meets_every_cutting_setting() {
    let sawn = [None, Some(2), Some(3)].into_iter().flat_map(|stages| {
        [FirstCut::Any, FirstCut::Rip, FirstCut::Cross].map(|first_cut| (true, stages, first_cut))
    });
    let settings =
        sawn.chain([(false, None, FirstCut::Any)]).flat_map(|(guillotine, max_stages, first_cut)| {
            let allowances = [[0, 0], [3, 0], [0, 10], [3, 10]].map(|pair| pair.map(Length::mm));
            allowances.map(|[kerf, trim]| Cutting {
                guillotine,
                kerf,
                trim: Trim::all(trim),
                max_stages,
                first_cut,
                ..Cutting::default()
            })
        });
    let parts = job(r#"{"parts": [{"length": 400, "width": 310, "quantity": 2}, {"length": 620, "width": 150, "rotate": false},
    {"length": 210, "width": 190, "quantity": 3}, {"length": 120, "width": 500, "rotate": false}]}"#).parts;
    for (cutting, roll) in settings.flat_map(|cutting| [(cutting, false), (cutting, true)]) {
        let stock = if roll { Stock::roll(Length::mm(700)) } else { Stock::sheet(mm(900, 700)) };
        let job = Arc::new(Job { cutting, stock: vec![stock], parts: parts.clone(), ..Job::default() });
        let material = MaterialProblem::new(&job, &job.validate().unwrap()[0], &[None]);
        let problem = &material.problem;
        for &method in methods() {
            let id = method.description().id;
            let options = method.description().default_options();
            let takes_it = match id {
                "bars" => false,
                "skyline" => roll && !cutting.guillotine,
                "patterns" => !roll || cutting.first_cut != FirstCut::Rip,
                _ => true,
            };
            assert_eq!(method.accepts(problem, &options).is_ok(), takes_it, "{id}: {cutting:?}");
            if takes_it {
                // With nothing to fall back on, the plan is the method's own.
                let limits = request(id, &[], 60).limits();
                let search = Runner { method, options: &options, problem, limits, stop: &false.into() };
                let found = search.run(&BestFound::of(problem, Solution::default()), &mut |_, _| {}).unwrap();
                let plan = verify(job.clone(), material.plan(&found)).unwrap();
                assert_eq!(plan.summary().placed, 7, "{id}: {cutting:?}");
            }
        }
    }
}

/// The verifier has passed any plan that comes back.
fn solves(method: &str, job: &Job) -> bool {
    match try_solve(job, &request(method, &[], 60)) {
        Ok(_) => true,
        Err(OptimiseError::BadInput(message)) if message.id == "method-declined" => false,
        Err(error) => panic!("{method}: {:?} for {job:?}", error.message()),
    }
}
