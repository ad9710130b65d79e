//! The knapsack against brute force, the bound against the exact method, and the cover of a pool.

use super::Patterns;
use super::blame::Blame;
use super::programme::Programme;
use super::staged::{Staged, Tables};
use super::stock::Stock;
use crate::solver::bounds::Bound;
use crate::solver::contract::Method;
use crate::solver::control::{Control, Shared};
use crate::solver::cover::{Map, Worth};
use crate::solver::exact::Exact;
use crate::solver::problem::{Pair, Problem, UNLIMITED, X, Y, fits, pair};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::tests::problem_of;
use crate::testing::{job, request, try_solve};
use rand::SeedableRng;
use serde_json::json;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::atomic::AtomicBool;

/// Two or three stages on sheets of about 16 by 12, with sides of up to `longest` and up to `copies` of each.
fn staged_job(random: &mut Random, sizes: usize, longest: usize, copies: usize) -> String {
    let mut part = || {
        json!({"length": 2 + random.below(longest - 1), "width": 2 + random.below(8),
               "quantity": 1 + random.below(copies), "rotate": random.chance(0.4)})
    };
    let parts: Vec<_> = (0..sizes).map(|_| part()).collect();
    let mut stock = vec![json!({"length": 14 + random.below(5), "width": 10 + random.below(4), "cost": 10})];
    if random.chance(0.4) {
        stock.push(json!({"length": 11, "width": 9, "cost": 6, "quantity": 2}));
    }
    let cutting = json!({"max_stages": 2 + random.below(2), "first_cut": random.pick(&["any", "rip", "cross"]),
                         "kerf": random.below(2)});
    json!({"goal": "material", "cutting": cutting, "stock": stock, "parts": parts}).to_string()
}

/// Tries every cut of every piece. With no `stages` left, a piece holds one item.
fn most(
    problem: &Problem,
    values: &[i32],
    room: Pair,
    axis: usize,
    stages: u32,
    known: &mut HashMap<(Pair, u32), i32>,
) -> i32 {
    if let Some(&value) = known.get(&(room, stages)) {
        return value;
    }
    let value = if stages == 0 {
        let fitting = problem
            .items
            .iter()
            .zip(values)
            .filter(|(item, _)| item.ways_on(&problem.bins[0]).any(|(_, size)| fits(size, room)));
        fitting.map(|(_, &value)| value).max().unwrap_or(0)
    } else {
        let cut = |at: i64| {
            most(problem, values, pair(axis, at, room[1 - axis]), 1 - axis, stages - 1, known)
                + most(problem, values, pair(axis, room[axis] - at, room[1 - axis]), axis, stages, known)
        };
        (1..=room[axis]).map(cut).max().unwrap_or(0)
    };
    known.insert((room, stages), value);
    value
}

/// The knapsack's answer, and the value of each of its maps, which must be sound.
fn solve(problem: &Problem, values: &[i32], axis: usize) -> (i32, Vec<i32>) {
    let mut endless = Problem { first_axis: Some(axis), ..problem.clone() };
    endless.items.iter_mut().for_each(|item| item.count = UNLIMITED);
    let (knapsack, mut tables) = (Staged::new(problem, 0, axis).unwrap(), Tables::default());
    knapsack.solve(values, &mut tables, || false).unwrap();
    let value = |pieces: Vec<Placed>| {
        let value = pieces.iter().map(|piece| values[piece.item as usize]).sum();
        Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces }] }.check(&endless).unwrap();
        value
    };
    (tables.most(), knapsack.maps(problem, &tables, 5).into_iter().map(value).collect())
}

#[test]
fn the_knapsack_finds_what_trying_every_cut_does() {
    let random = &mut Random::seed_from_u64(1);
    for _ in 0..150 {
        let json = staged_job(random, 5, 9, 1);
        let problem = problem_of(&json);
        let values: Vec<i32> =
            problem.items.iter().map(|item| (item.area() * 20.0 * random.unit()) as i32).collect();
        for axis in [X, Y] {
            let best =
                most(&problem, &values, problem.bins[0].size, axis, problem.max_stages, &mut HashMap::new());
            let (answer, maps) = solve(&problem, &values, axis);
            assert_eq!((answer, maps[0]), (best, best), "{json}");
        }
    }
}

#[test]
fn sizes_too_fine_for_the_table_give_a_sound_map_and_a_bound_that_holds() {
    // Three in a row are a thousandth too long, which the table cannot see.
    let problem = problem_of(
        r#"{"cutting": {"max_stages": 2}, "stock": [{"length": 3000.002, "width": 100}],
        "parts": [{"length": 1000.001, "width": 100, "rotate": false}]}"#,
    );
    assert_eq!(solve(&problem, &[1], Y), (3, vec![2]));
}

/// The cost that `method` reaches and the bound that it leaves.
fn run(method: &dyn Method, problem: &Problem, iterations: u64, maps: &[Map]) -> (f64, f64) {
    let stop = AtomicBool::new(false);
    let shared = Shared::new(problem, &stop);
    let mut control = Control::new(&shared, None, Some(iterations));
    control.pool.judge_by(Worth::by_area(problem));
    maps.iter().for_each(|map| control.pool.add(&Rc::new(map.clone())));
    method.run(problem, &method.description().default_options(), Random::seed_from_u64(1), &mut control);
    let best = shared.best().unwrap();
    best.solution.check(problem).unwrap();
    (best.score.cost, shared.bound().cost)
}

#[test]
fn the_bound_never_passes_the_proved_optimum() {
    let random = &mut Random::seed_from_u64(2);
    let mut raised = 0;
    for _ in 0..150 {
        let json = staged_job(random, 3, 11, 3);
        let problem = problem_of(&json);
        let (optimum, proved) = run(&Exact, &problem, u64::MAX, &[]);
        assert_eq!(optimum, proved, "{json}");
        let (_, bound) = run(&Patterns, &problem, 100, &[]);
        assert!(bound <= optimum + 1e-9, "{bound} over {optimum} for {json}");
        raised += u32::from(bound > run(&Patterns, &problem, 0, &[]).1);
    }
    assert!(raised >= 5, "it beats the other bounds only {raised} times");
}

/// No rescaled area shows how many sheets it takes.
fn series(cutting: &str) -> String {
    format!(
        r#"{{"goal": "material", "cutting": {cutting}, "stock": [{{"length": 2500, "width": 1250}}], "parts": [
        {{"length": 720, "width": 560, "quantity": 400}}, {{"length": 764, "width": 310, "quantity": 650}},
        {{"length": 1180, "width": 430, "quantity": 210}}, {{"length": 395, "width": 275, "quantity": 930}},
        {{"length": 905, "width": 640, "quantity": 120}}]}}"#
    )
}

#[test]
fn a_series_of_two_or_three_stages_is_proved() {
    for stages in [2, 3] {
        let json = series(&format!(r#"{{"kerf": 3, "trim": 8, "max_stages": {stages}}}"#));

        let plan = try_solve(&job(&json), &request("auto", &[], 3000)).unwrap();
        let sheets = plan.summary().sheets;
        assert_eq!(plan.plan().run.lower_bound.sheets, sheets, "{stages} stages");
        assert_eq!(plan.remarks()[0].id, "fewest-sheets-possible");
        assert!(sheets > Bound::of(&problem_of(&json)).sheets);
    }
}

#[test]
fn without_a_stage_limit_the_knapsack_proves_nothing() {
    let problem = problem_of(&series(r#"{"kerf": 3}"#));
    assert_eq!(run(&Patterns, &problem, 200, &[]).1, run(&Patterns, &problem, 0, &[]).1);
}

#[test]
fn the_order_is_covered_from_maps_that_another_search_met() {
    // Each sheet is a pinwheel without waste, and no two have a size in common.
    let pinwheel = |number: i64| {
        let (left, right, low, high) = (11 + number, 61 + 2 * number, 23 + 3 * number, 79 - number);
        [
            ([0, 0], [right, low]),
            ([right, 0], [100 - right, high]),
            ([left, high], [100 - left, 100 - high]),
            ([0, low], [left, 100 - low]),
            ([left, low], [right - left, high - low]),
        ]
    };
    let parts = (0..8)
        .flat_map(pinwheel)
        .map(|(_, size)| json!({"length": size[X], "width": size[Y], "rotate": false}));
    let stock = json!([{"length": 100, "width": 100, "cost": 1}]);
    let job = json!({"goal": "material", "cutting": {"guillotine": false}, "stock": stock, "parts": parts.collect::<Vec<_>>()});
    let problem = problem_of(&job.to_string());
    let piece = |(at, size): (Pair, Pair)| {
        let item = problem.items.iter().position(|item| item.size == size).unwrap() as u32;
        Placed { at, item, turned: false }
    };
    let maps: Vec<Map> =
        (0..8).map(|number| Map::new(&problem, 0, pinwheel(number).map(piece).to_vec())).collect();
    let sheets = |maps: &[Map]| run(&Patterns, &problem, 5, maps).0 / problem.bins[0].cost;
    assert_eq!(sheets(&maps), 8.0);
    assert!(sheets(&[]) > 8.0);
}

#[test]
fn a_dead_end_blames_the_items_that_it_splits_among_maps() {
    let problem = problem_of(
        r#"{"stock": [{"length": 100, "width": 10}], "parts": [{"length": 100, "width": 10, "rotate": false},
        {"length": 41, "width": 10, "rotate": false}, {"length": 42, "width": 10, "rotate": false},
        {"length": 43, "width": 10, "rotate": false}]}"#,
    );
    let piece = |length: i64, at: i64| {
        let unit = problem.bins[0].size[X] / 100;
        let item = problem.items.iter().position(|item| item.size[X] == length * unit).unwrap() as u32;
        Placed { at: [at * unit, 0], item, turned: false }
    };
    // Half of each pair is the cheapest mix of three pieces, of which a sheet holds two.
    let pairs = [(41, 42), (42, 43), (43, 41)].map(|(one, other)| vec![piece(one, 0), piece(other, 50)]);
    let maps =
        pairs.into_iter().chain([vec![piece(100, 0)]]).map(|pieces| Rc::new(Map::new(&problem, 0, pieces)));
    let maps: Vec<Rc<Map>> = maps.collect();
    let stock = Stock::new(&problem);
    let mut programme = Programme::new(&stock, stock.rest(&[]), None, &maps);
    let stop = AtomicBool::new(false);
    programme.solve(&stock, &Control::new(&Shared::new(&problem, &stop), None, None));
    let mut blame = Blame::new(4);
    blame.note(&programme);
    assert_eq!(maps.iter().map(|map| blame.on(map).round()).collect::<Vec<f64>>(), [1.0, 1.0, 1.0, 0.0]);
}
