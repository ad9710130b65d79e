use super::cases::{options, perfect_packing, roll_problem, sheet_problem};
use crate::solver::contract::Module;
use crate::solver::control::{Control, Shared};
use crate::solver::problem::{Bin, Problem, X};
use crate::solver::random::Random;
use crate::solver::ranking::Ranked;
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::tabu::Tabu;
use crate::solver::{MaterialProblem, Method, greedy};
use crate::testing::{random_job, request, try_solve};
use rand::SeedableRng;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// The best that a search reaches, and the share of its iterations that it uses.
fn run(
    problem: &Problem,
    given: Option<Solution>,
    settings: &[(&str, &str)],
    iterations: u64,
) -> (Arc<Ranked>, f64) {
    let stop = AtomicBool::new(false);
    let shared = Shared::new(problem, &stop);
    if let Some(solution) = given {
        Control::new(&shared, None, None).offer(solution);
    }
    let mut control = Control::new(&shared, None, Some(iterations));
    Tabu.run(problem, &options(settings), Random::seed_from_u64(1), &mut control);
    (shared.best().unwrap(), control.spent())
}

/// The same with the length of a roll.
fn search(
    problem: &Problem,
    given: Option<Solution>,
    settings: &[(&str, &str)],
    iterations: u64,
) -> (i64, f64) {
    let (best, spent) = run(problem, given, settings, iterations);
    (best.solution.patterns[0].reach(problem)[X], spent)
}

#[test]
fn the_same_seed_and_iterations_give_the_same_plan() {
    let mut differing = 0;
    for seed in 0..12 {
        let job = random_job(seed, seed % 2 == 0, seed % 3 == 0);
        let maps = |seed: u64| {
            let request = crate::solver::optimise::Request { seed, ..request("tabu", &[], 300) };
            try_solve(&job, &request).unwrap().plan().maps.clone()
        };
        assert_eq!(maps(7), maps(7));
        differing += usize::from(maps(7) != maps(8));
    }
    assert!(differing > 0, "the seed matters");
}

#[test]
fn a_free_decoder_declines_a_saw_and_a_search_needs_a_move() {
    let problem = Problem { guillotine: true, ..roll_problem(10, &[[1, 1]]) };
    let refusal =
        |settings: &[(&str, &str)]| Tabu.validate(&problem, &options(settings)).err().map(|cause| cause.id);
    assert_eq!(refusal(&[("decoder", "block")]), Some("tabu-decoder-is-free"));
    assert_eq!(refusal(&[("swap", "0"), ("shift", "0"), ("turn", "0")]), Some("tabu-no-moves"));
    assert_eq!(refusal(&[]), None);
}

#[test]
fn the_search_finds_most_small_perfect_packings_and_stops_there() {
    let problems = (0..30).map(|seed| perfect_packing(seed, 5).0);
    let unsorted: Vec<Problem> = problems.filter(|problem| search(problem, None, &[], 6).0 > 600).collect();
    assert!(unsorted.len() >= 5, "sorting alone solves too many");
    let results: Vec<(i64, f64)> =
        unsorted.iter().map(|problem| search(problem, None, &[], 50_000)).collect();
    assert!(results.iter().all(|&(length, spent)| (length == 600) == (spent < 1.0)), "{results:?}");
    // The best fit can rule a perfect packing out, where a piece matches a gap by chance.
    let perfect = results.iter().filter(|&&(length, _)| length == 600).count();
    assert!(4 * perfect >= 3 * results.len(), "{results:?}");
}

#[test]
fn the_search_goes_on_from_a_solution_that_it_is_handed() {
    let (problem, mut loose) = perfect_packing(5, 30);
    assert!(search(&problem, None, &[], 10).0 > 601);
    loose.patterns[0].pieces.iter_mut().for_each(|piece| piece.at[X] += 1);
    assert_eq!(search(&problem, Some(loose.clone()), &[], 10), (600, 0.7));
    assert_eq!(search(&problem, Some(loose), &[("stop-without-waste", "false")], 10).0, 600);
}

#[test]
fn it_is_never_worse_than_the_greedy_pass() {
    for seed in 0..100 {
        let job = random_job(seed, seed % 3 != 0, seed % 2 == 0);
        let available: Vec<Option<u32>> = job.stock.iter().map(|stock| stock.quantity).collect();
        let problem = MaterialProblem::new(&job, &job.validate().unwrap()[0], &available).problem;
        let greedy = Ranked::new(&problem, greedy::solve(&problem), None);
        let (best, _) = run(&problem, None, &[], 1 + seed % 20);
        assert!(best.compare(&greedy, &problem).is_le(), "seed {seed}");
    }
}

#[test]
fn pieces_change_sheets_until_one_is_saved() {
    // Each three fill a sheet, but the two longest together leave a gap that nothing fits.
    let lengths = [49, 26, 25, 44, 29, 27, 42, 30, 28, 37, 32, 31, 36, 33, 31];
    let problem = sheet_problem([100, 10], &lengths.map(|length| [length, 10]));
    for decoder in ["sequential", "recursive", "block"] {
        let cost = |iterations: u64| run(&problem, None, &[("decoder", decoder)], iterations).0.score.cost;
        assert_eq!((cost(6), cost(50_000)), (6.0, 5.0), "{decoder}");
    }
}

#[test]
fn it_finds_the_cheapest_mix_of_stock() {
    // The large sheet is cheaper for its area, but two small ones cost less than it does.
    let mut problem = sheet_problem([30, 10], &[[9, 10], [8, 10]]);
    let large = problem.bins[0];
    problem.bins.push(Bin { size: [10, 10], cost: 0.4, gross_area: 100.0, ..large });
    let pieces = [(0, 0), (1, 9)].map(|(item, x)| Placed { at: [x, 0], item, turned: false });
    let given = Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces: pieces.to_vec() }] };
    let settings = [("stop-without-waste", "false")];
    let cost = |iterations: u64| run(&problem, Some(given.clone()), &settings, iterations).0.score.cost;
    assert_eq!((cost(6), cost(20_000)), (1.0, 0.8));
}
