use super::*;
use crate::solver::bounds::Bound;
use crate::solver::control::Shared;
use crate::solver::problem::fits;
use crate::solver::problem::{Bin, Item, UNLIMITED, X, Y, area};
use crate::solver::random::Draw;
use crate::solver::solution::{Pattern, Placed};
use crate::solver::strips::Strips;
use crate::testing::{job, request, try_solve};
use rand::SeedableRng;

fn tiny_problem(seed: u64, most_pieces: u32, scale: usize) -> Problem {
    let random = &mut Random::seed_from_u64(seed);
    let mut bins = Vec::new();
    for _ in 0..random.pick(&[1, 1, 2]) {
        let is_roll = random.chance(0.25);
        let size = [3, 3].map(|least| (scale * least + random.below(2 * scale)) as i64);
        let gross_area = if is_roll { size[Y] as f64 } else { area(size) };
        let count = random.pick(&[UNLIMITED, UNLIMITED, 1]);
        let cost = gross_area * random.pick(&[1.0, 1.0, 1.5]);
        bins.push(Bin {
            size,
            count,
            is_roll,
            is_new: true,
            turns_all: random.chance(0.2),
            cost,
            gross_area,
            lead: 1.0,
            leftovers: Default::default(),
        });
    }
    let mut items = Vec::new();
    let mut left = most_pieces;
    while left > 0 {
        let size = [(); 2].map(|()| 1 + random.below(3 * scale) as i64);
        items.push(Item {
            size,
            count: random.pick(&[1, 1, 2]).min(left),
            may_turn: random.chance(0.5),
            is_set: false,
        });
        left -= items.last().unwrap().count;
    }
    let guillotine = random.chance(0.6);
    Problem {
        items,
        bins,
        guillotine,
        max_stages: if guillotine { random.pick(&[2, 3, UNLIMITED]) } else { UNLIMITED },
        first_axis: random.pick(&[None, Some(X), Some(Y)]).filter(|_| guillotine),
        goal: crate::model::job::Goal::Material,
        saw: Default::default(),
        rules: Default::default(),
    }
}

fn optimum(problem: &Problem) -> Score {
    let stop = false.into();
    let shared = Shared::new(problem, &stop);
    // With no bound to stop it early, the search stands on its own.
    shared.forget_bound();
    let mut control = Control::new(&shared, None, Some(u64::MAX));
    let mut search = BranchAndBound::new(problem, &mut control);
    assert!(search.branch(search.pieces.all(), Score::default()).is_ok());
    let best = shared.best().unwrap();
    assert_eq!(best.solution.check(problem), Ok(()));
    best.score
}

/// Tries every piece at every whole position of every open or new bin, and nowhere.
fn brute_force(problem: &Problem, items: &[u32], solution: &mut Solution, best: &mut Score) {
    let [item, rest @ ..] = items else {
        let sawable = |pattern: &Pattern| {
            problem.first_axes().iter().any(|&axis| Strips::new(problem, &pattern.pieces, axis).is_some())
        };
        let score = Score::of_material(problem, solution);
        if score.compare_material(best).is_lt()
            && (!problem.guillotine || solution.patterns.iter().all(sawable))
        {
            *best = score;
        }
        return;
    };
    let try_in = |solution: &mut Solution, sheet: usize, best: &mut Score| {
        let bin = &problem.bins[solution.patterns[sheet].bin];
        for (turned, size) in problem.items[*item as usize].ways_on(bin) {
            for at in
                (0..=bin.size[X] - size[X]).flat_map(|x| (0..=bin.size[Y] - size[Y]).map(move |y| [x, y]))
            {
                let piece = Placed { at, item: *item, turned };
                let inside = |first: &Placed, second: &Placed| {
                    fits(first.at.map(|start| start + 1), second.end(problem))
                };
                if !solution.patterns[sheet]
                    .pieces
                    .iter()
                    .any(|other| inside(other, &piece) && inside(&piece, other))
                {
                    solution.patterns[sheet].pieces.push(piece);
                    brute_force(problem, rest, solution, best);
                    solution.patterns[sheet].pieces.pop();
                }
            }
        }
    };
    for sheet in 0..solution.patterns.len() {
        try_in(solution, sheet, best);
    }
    for (bin, stock) in problem.bins.iter().enumerate() {
        if solution.patterns.iter().filter(|pattern| pattern.bin == bin).count() < stock.count as usize {
            solution.patterns.push(Pattern { bin, count: 1, pieces: Vec::new() });
            try_in(solution, solution.patterns.len() - 1, best);
            solution.patterns.pop();
        }
    }
    brute_force(problem, rest, solution, best);
}

#[test]
fn agrees_with_brute_force() {
    for seed in 0..40 {
        let problem = tiny_problem(seed, 4, 1);
        let items: Vec<u32> =
            (0..).zip(problem.demand()).flat_map(|(item, count)| vec![item; count as usize]).collect();
        let mut best = Score { unplaced_area: f64::INFINITY, ..Score::default() };
        brute_force(&problem, &items, &mut Solution::default(), &mut best);
        assert!(optimum(&problem).compare_material(&best).is_eq(), "seed {seed}: {problem:?}");
    }
}

#[test]
fn no_bound_exceeds_the_optimum() {
    let mut tight = 0;
    for seed in 0..300 {
        let problem = tiny_problem(seed, 6, 1 + seed as usize % 5);
        let bound = Bound::of(&problem);
        let optimum = optimum(&problem);
        if optimum.is_complete() {
            assert!(
                bound.cost <= optimum.cost + 1e-9 && bound.new_area <= optimum.new_area + 1e-9,
                "seed {seed}: {problem:?}"
            );
            tight += u32::from(bound.proves_least_material(&optimum));
        }
    }
    assert!(tight > 100, "only {tight} bounds are tight");
}

/// The area allows one sheet, but only a router could cut it.
const PINWHEEL: &str = r#"{"goal": "material", "stock": [{"length": 500, "width": 500}], "parts": [
    {"length": 300, "width": 200, "quantity": 4}, {"length": 100, "width": 100}]}"#;

#[test]
fn proves_its_plan_or_says_that_time_ran_out() {
    let remarks = |iterations| {
        let plan = try_solve(&job(PINWHEEL), &request("exact", &[], iterations)).unwrap();
        plan.remarks().iter().map(|remark| remark.id).collect::<Vec<_>>()
    };
    assert_eq!(remarks(100_000), ["fewest-sheets-possible"]);
    assert_eq!(remarks(2), ["proof-ran-out"]);
}

#[test]
fn declines_a_large_job_and_gives_the_limit() {
    let error = try_solve(&job(&PINWHEEL.replace(": 4}", ": 40}")), &request("exact", &[], 1)).unwrap_err();
    assert!(crate::i18n::Translator::new("en").say(error.message()).contains("at most 14 pieces"));
}
