//! The method for bars, against brute force and on jobs whose answers are known.

use crate::model::job::Job;
use crate::model::verified::{VerifiedPlan, verify};
use crate::solver::material::MaterialProblem;
use crate::solver::problem::{Problem, X};
use crate::solver::random::{Draw, Random};
use crate::solver::ranking::Score;
use crate::solver::runner::Runner;
use crate::solver::{BestFound, Solution, find_method};
use crate::testing::{job, request, try_solve};
use rand::SeedableRng;
use serde_json::{Value, json};
use std::sync::Arc;

fn bars_job(goal: &str, kerf: f64, stock: Value, parts: &[(f64, usize)]) -> Job {
    let parts: Vec<Value> =
        parts.iter().map(|(length, quantity)| json!({"length": length, "quantity": quantity})).collect();
    job(&json!({"goal": goal, "cutting": {"kerf": kerf}, "stock": stock, "parts": parts}).to_string())
}

fn solve(job: &Job, method: &str, iterations: u64) -> VerifiedPlan {
    try_solve(job, &request(method, &[], iterations)).unwrap()
}

/// The method's own result, which the verifier has passed.
fn search(job: Job, iterations: u64) -> (Problem, BestFound) {
    let job = Arc::new(job);
    let available: Vec<Option<u32>> = job.stock.iter().map(|stock| stock.quantity).collect();
    let material = MaterialProblem::new(&job, &job.validate().unwrap()[0], &available);
    let problem = &material.problem;
    let method = find_method("bars").unwrap();
    let (options, limits) =
        (method.description().default_options(), request("bars", &[], iterations).limits());
    let runner = Runner { method, options: &options, problem, limits, stop: &false.into() };
    let found = runner.run(&BestFound::of(problem, Solution::default()), &mut |_, _| {}).unwrap();
    verify(job.clone(), material.plan(&found)).unwrap();
    (problem.clone(), found)
}

/// Up to 7 pieces, with any mix of prices, offcuts and stock that runs out.
fn tiny_job(seed: u64) -> Job {
    let random = &mut Random::seed_from_u64(seed);
    let bar = |random: &mut Random| {
        let mut bar = json!({"length": 100 + 10 * random.below(10)});
        if random.chance(0.25) {
            bar["kind"] = "offcut".into();
        } else if seed.is_multiple_of(2) {
            bar["cost"] = (5 + random.below(8)).into();
        }
        if bar["kind"] == "offcut" || random.chance(0.3) {
            bar["quantity"] = (1 + random.below(2)).into();
        }
        bar
    };
    let stock = (0..=random.below(3)).map(|_| bar(random)).collect();
    let parts = [3, 2, 1, 1].map(|most| (20.0 + random.below(80) as f64, 1 + random.below(most)));
    bars_job("material-then-offcuts", random.pick(&[0.0, 2.5]), stock, &parts)
}

/// Tries every place for each of `pieces`. `bars` has the bin and the free length of each that is begun.
fn brute_force(problem: &Problem, pieces: &[usize], bars: &mut Vec<(usize, i64)>, score: Score) -> Score {
    let Some((&item, others)) = pieces.split_first() else {
        let free = bars.iter().filter(|&&(bin, _)| problem.bins[bin].is_new).map(|&(_, free)| free).max();
        let grid = problem.saw.grid;
        return Score { leftover: grid.length(free.unwrap_or(0)).0.max(0) as f64, ..score };
    };
    let item = problem.items[item];
    let unplaced = Score { unplaced_area: score.unplaced_area + item.area(), ..score };
    let mut scores = vec![brute_force(problem, others, bars, unplaced)];
    for bar in 0..bars.len() {
        bars[bar].1 -= item.size[X];
        if bars[bar].1 >= 0 {
            scores.push(brute_force(problem, others, bars, score));
        }
        bars[bar].1 += item.size[X];
    }
    for (index, bin) in problem.bins.iter().enumerate() {
        if item.size[X] <= bin.size[X]
            && bars.iter().filter(|bar| bar.0 == index).count() < bin.count as usize
        {
            bars.push((index, bin.size[X] - item.size[X]));
            let score =
                Score { cost: score.cost + bin.cost, new_area: score.new_area + bin.new_area(), ..score };
            scores.push(brute_force(problem, others, bars, score));
            bars.pop();
        }
    }
    let order = |first: &Score, second: &Score| {
        first.compare_material(second).then(second.leftover.total_cmp(&first.leftover))
    };
    scores.into_iter().min_by(order).unwrap()
}

#[test]
fn tiny_jobs_get_the_best_plan_and_a_sound_bound() {
    let (mut complete, mut proved) = (0, 0);
    for seed in 0..120 {
        let (problem, BestFound { best, bound }) = search(tiny_job(seed), 1500);
        let pieces: Vec<usize> = (problem.items.iter().enumerate())
            .flat_map(|(index, item)| std::iter::repeat_n(index, item.count as usize))
            .collect();
        let least = brute_force(&problem, &pieces, &mut Vec::new(), Score::default());
        assert!(best.score.compare_material(&least).is_eq(), "seed {seed}: {:?} for {least:?}", best.score);
        if least.is_complete() {
            assert_eq!(best.score.leftover, least.leftover, "seed {seed}");
            assert!(bound.cost <= least.cost * (1.0 + 1e-9), "seed {seed}: {bound:?}");
            assert!(bound.new_area <= least.new_area * (1.0 + 1e-9), "seed {seed}: {bound:?}");
            assert!(bound.sheets <= best.solution.patterns.iter().map(|pattern| pattern.count).sum());
            complete += 1;
            proved += usize::from(bound.proves_least_material(&best.score));
        }
    }
    assert!(complete >= 60 && 10 * proved >= 7 * complete, "{proved} of {complete} proved");
}

#[test]
fn auto_cuts_triplets_without_waste_and_stops() {
    let random = &mut Random::seed_from_u64(1);
    let mut triplet = |_| {
        let (first, second) = (380 + random.below(100), 250 + random.below(20));
        [first, second, 1000 - first - second].map(|length| (length as f64, 1))
    };
    let parts: Vec<(f64, usize)> = (0..20).flat_map(&mut triplet).collect();
    let plan = solve(&bars_job("material", 0.0, json!([{"length": 1000}]), &parts), "auto", 200_000);
    assert_eq!(plan.summary().sheets, 20);
    assert!(plan.plan().run.least_material);
}

#[test]
fn the_relaxation_proves_what_lengths_alone_cannot() {
    // The lengths would fit 8 of the long bars, but no bar holds more than two pieces.
    let stock = json!([{"length": 1000, "cost": 10}, {"length": 700, "cost": 8}]);
    let job = bars_job("material", 0.0, stock, &[(360.0, 10), (370.0, 10)]);
    let (_, found) = search(job, 200);
    assert_eq!((found.best.score.cost, found.bound.cost), (100.0, 100.0));
}

#[test]
fn lengths_too_fine_for_the_knapsack_still_fit_exactly() {
    let parts = [(2500.001, 2), (1999.997, 2), (1500.002, 2), (2400.003, 1), (1800.001, 1), (1799.996, 1)];
    let plan = solve(&bars_job("material", 0.0, json!([{"length": 6000}]), &parts), "bars", 3000);
    assert_eq!(plan.summary().sheets, 3);
}

#[test]
fn equal_lengths_are_gathered_so_that_the_stop_moves_least() {
    let parts = [(500.0, 2), (300.0, 2), (200.0, 2)];
    let plan = solve(&bars_job("material-then-offcuts", 0.0, json!([{"length": 1000}]), &parts), "bars", 500);
    assert_eq!((plan.summary().sheets, plan.summary().maps), (2, 1));
}

#[test]
fn the_same_seed_gives_the_same_bars() {
    let parts: Vec<(f64, usize)> = (0..12).map(|index| (400.0 + 137.0 * index as f64, 3 + index)).collect();
    let job = bars_job("material-then-offcuts", 3.0, json!([{"length": 6000}, {"length": 5000}]), &parts);
    assert_eq!(solve(&job, "bars", 600).plan(), solve(&job, "bars", 600).plan());
}

#[test]
fn auto_plans_the_bars_that_the_method_declines() {
    let job = job(r#"{"cutting": {"kerf": 3, "min_strip": 50}, "stock": [{"length": 1000}],
        "parts": [{"length": 490, "quantity": 2}]}"#);
    assert_eq!(try_solve(&job, &request("bars", &[], 10)).unwrap_err().message().id, "method-declined");
    assert_eq!(solve(&job, "auto", 50).summary().placed, 2);
}
