use super::Tabu;
use super::decode::{Decoder, DecoderKind};
use super::list::{Entry, Orientations};
use super::memory::{NextStep, Region};
use super::moves::{Move, Neighbourhood};
use super::score::{Score, Secondary};
use super::settings::{Settings, describe};
use crate::solver::contract::Module;
use crate::solver::control::{Control, Shared};
use crate::solver::options::Options;
use crate::solver::problem::{Bin, Item, Pair, Problem, UNLIMITED, X, Y};
use crate::solver::random::Random;
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::{MaterialProblem, Method};
use crate::testing::{random_job, request, try_solve};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::AtomicBool;

thread_local!(static ALLOCATIONS: Cell<u64> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Pieces that may not turn, cut freely from one endless roll.
fn roll_problem(width: i64, sizes: &[Pair]) -> Problem {
    let roll = Bin {
        size: [1 << 40, width],
        count: 1,
        is_roll: true,
        is_new: true,
        turns_all: false,
        cost: 1.0,
        gross_area: width as f64,
        lead: 0.0,
        leftovers: Default::default(),
    };
    let job = random_job(0, false, true);
    let template =
        MaterialProblem::new(&job, &job.validate().unwrap()[0], &vec![None; job.stock.len()]).problem;
    Problem {
        items: sizes.iter().map(|&size| Item { size, count: 1, may_turn: false, is_set: false }).collect(),
        bins: vec![roll],
        max_stages: UNLIMITED,
        goal: Default::default(),
        saw: Default::default(),
        rules: Default::default(),
        ..template
    }
}

fn in_order(pieces: usize) -> Vec<Entry> {
    (0..pieces as u32).map(|item| Entry { piece: item, item, turned: false }).collect()
}

fn options(settings: &[(&str, &str)]) -> Options {
    Options::new(&describe(), &request("tabu", settings, 0).settings).unwrap()
}

fn corners(problem: &Problem, kind: DecoderKind) -> Vec<Pair> {
    let mut decoder = Decoder::new(problem, kind);
    let mut pieces = decoder.decode(&in_order(problem.items.len()), &|| false).unwrap().pieces.clone();
    pieces.sort_by_key(|piece| piece.item);
    pieces.iter().map(|piece| piece.at).collect()
}

/// Divides 600 × 400 without waste, by cuts and by pinwheels, which no saw can make. Sorted by corner.
fn perfect_packing(seed: u64, splits: usize) -> (Problem, Solution) {
    let random = &mut Random::seed_from_u64(seed);
    let mut tiles: Vec<(Pair, Pair)> = vec![([0, 0], [600, 400])];
    for _ in 0..splits {
        let ([x, y], [length, width]) = tiles.swap_remove(random.random_range(0..tiles.len()));
        let mut two_lines = |side: i64| {
            let first = random.random_range(1..side - 1);
            (first, random.random_range(first + 1..side))
        };
        if length < 3 || width < 3 {
            tiles.push(([x, y], [length, width]));
            continue;
        }
        let (left, right) = two_lines(length);
        let (low, high) = two_lines(width);
        let spans = match random.random_range(0..3) {
            0 => vec![[0, left, 0, width], [left, length, 0, width]],
            1 => vec![[0, length, 0, low], [0, length, low, width]],
            _ => vec![
                [0, right, 0, low],
                [right, length, 0, high],
                [left, length, high, width],
                [0, left, low, width],
                [left, right, low, high],
            ],
        };
        tiles.extend(
            spans.iter().map(|span| ([x + span[0], y + span[2]], [span[1] - span[0], span[3] - span[2]])),
        );
    }
    tiles.sort_unstable();
    let sizes: Vec<Pair> = tiles.iter().map(|tile| tile.1).collect();
    let pieces =
        tiles.iter().zip(0..).map(|(tile, item)| Placed { at: tile.0, item, turned: false }).collect();
    (roll_problem(400, &sizes), Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces }] })
}

#[test]
fn sequential_construction_restores_a_perfect_packing() {
    for seed in 0..200 {
        let (problem, packing) = perfect_packing(seed, 1 + seed as usize % 40);
        let list = Orientations::new(&problem).list_of(&problem, &packing);
        let mut decoder = Decoder::new(&problem, DecoderKind::Sequential);
        assert_eq!(decoder.decode(&list, &|| false).unwrap().solution(), packing, "seed {seed}");
    }
}

#[test]
fn each_decoder_follows_its_own_rule() {
    // The wide second piece shuts in a hole beside the first, which would hold the third.
    let problem = roll_problem(10, &[[4, 6], [2, 10], [3, 4]]);
    assert_eq!(corners(&problem, DecoderKind::BottomLeft), [[0, 0], [4, 0], [6, 0]]);
    assert_eq!(corners(&problem, DecoderKind::Block), [[0, 0], [4, 0], [0, 6]]);
    assert_eq!(corners(&problem, DecoderKind::Sequential), [[0, 0], [4, 0], [0, 6]]);
    // A longer third piece goes ahead of the second only where the front chooses the piece.
    let problem = roll_problem(10, &[[4, 6], [2, 10], [5, 4]]);
    assert_eq!(corners(&problem, DecoderKind::Block), [[0, 0], [4, 0], [6, 0]]);
    assert_eq!(corners(&problem, DecoderKind::Sequential), [[0, 0], [5, 0], [0, 6]]);
    // The first piece leaves 3 × 10 and 4 × 4. The second fits both, and the former more tightly.
    let mut problem = Problem { first_axis: Some(X), max_stages: 2, ..roll_problem(10, &[[4, 6], [3, 3]]) };
    problem.bins[0] = Bin { size: [7, 10], is_roll: false, ..problem.bins[0] };
    assert_eq!(corners(&problem, DecoderKind::Recursive), [[0, 0], [0, 6]]);
    assert_eq!(corners(&problem, DecoderKind::EmptyBin), [[0, 0], [4, 0]]);
}

#[test]
fn every_decoder_gives_plans_that_verify() {
    for kind in DecoderKind::ALL {
        for seed in 0..160 {
            let job = random_job(seed, kind.is_guillotine() && seed % 5 != 0, seed % 2 == 0);
            let settings = [("decoder", kind.id()), ("sample-from", "2"), ("sample-size", "3")];
            if let Err(error) = try_solve(&job, &request("tabu", &settings, 25)) {
                panic!("{kind:?}, seed {seed}: {error:?}");
            }
        }
    }
}

#[test]
fn any_list_decodes_without_allocating_to_a_layout_that_can_be_cut() {
    for (kind, seed) in DecoderKind::ALL.into_iter().flat_map(|kind| (0..120).map(move |seed| (kind, seed))) {
        let job = random_job(1000 + seed, kind.is_guillotine(), seed % 2 == 0);
        let available: Vec<Option<u32>> = job.stock.iter().map(|stock| stock.quantity).collect();
        let translation = MaterialProblem::new(&job, &job.validate().unwrap()[0], &available);
        let problem = &translation.problem;
        let random = &mut Random::seed_from_u64(seed);
        let signs = Orientations::new(problem);
        let mut decoder = Decoder::new(problem, kind);
        let mut list = signs.sorted_list(problem, 0);
        list.shuffle(random);
        list.iter_mut().for_each(|entry| entry.turned ^= signs.may_flip(entry.item) && random.random());
        let before = ALLOCATIONS.get();
        let layout = decoder.decode(&list, &|| false).unwrap();
        Score::of(problem, layout, 1);
        assert_eq!(ALLOCATIONS.get(), before, "{kind:?}, seed {seed}");
        let solution = layout.solution();
        assert!(list.is_empty() || ALLOCATIONS.get() > before, "the counter counts");
        assert_eq!(decoder.decode(&list, &|| false).unwrap().solution(), solution);
        let best = crate::solver::ranking::Ranked::new(problem, solution, None).into();
        let plan = translation.plan(&crate::solver::BestFound { best, bound: Default::default() });
        if let Err(fault) = crate::model::verified::verify(job.clone().into(), plan) {
            panic!("{kind:?}, seed {seed}: {fault:?}");
        }
    }
}

#[test]
fn a_decode_gives_up_within_a_few_pieces_of_an_interruption() {
    let problem =
        roll_problem(1000, &(0..5000).map(|index| [10 + index % 89, 10 + index % 97]).collect::<Vec<_>>());
    for kind in DecoderKind::ALL {
        let mut decoder = Decoder::new(&problem, kind);
        let asked = Cell::new(0);
        let list = in_order(5000);
        assert!(decoder.decode(&list, &|| asked.replace(asked.get() + 1) >= 3).is_none(), "{kind:?}");
        assert_eq!(asked.get(), 4, "{kind:?}");
    }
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

/// The length that a search reaches, and the share of its iterations that it uses.
fn search(
    problem: &Problem,
    given: Option<Solution>,
    settings: &[(&str, &str)],
    iterations: u64,
) -> (i64, f64) {
    let stop = AtomicBool::new(false);
    let shared = Shared::new(problem, &stop);
    if let Some(solution) = given {
        Control::new(&shared, None, None).offer(solution);
    }
    let mut control = Control::new(&shared, None, Some(iterations));
    Tabu.run(problem, &options(settings), Random::seed_from_u64(1), &mut control);
    (shared.best().unwrap().solution.patterns[0].reach(problem)[X], control.spent())
}

#[test]
fn the_search_finds_a_perfect_packing_and_stops_there() {
    let problems = (0..20).map(|seed| perfect_packing(seed, 4).0);
    let unsorted: Vec<Problem> = problems.filter(|problem| search(problem, None, &[], 6).0 > 600).collect();
    assert!(unsorted.len() >= 5, "sorting alone solves too many");
    for problem in &unsorted {
        let (length, spent) = search(problem, None, &[], 50_000);
        assert!(length == 600 && spent < 1.0, "{length}, {spent}");
    }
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
fn neighbourhoods_hold_each_real_change_once() {
    let mut problem = roll_problem(10, &[[1, 2], [3, 4], [5, 6], [7, 8], [20, 9]]);
    problem.items.iter_mut().skip(2).for_each(|item| item.may_turn = true);
    let signs = Orientations::new(&problem);
    let list = in_order(5);
    for (neighbourhood, size) in
        [(Neighbourhood::Swap, 10), (Neighbourhood::Shift, 16), (Neighbourhood::Turn, 2)]
    {
        let mut lists = vec![list.clone()];
        for member in
            (0..neighbourhood.span(5)).filter_map(|number| neighbourhood.member(number, &list, &signs))
        {
            let mut changed = list.clone();
            member.apply(&mut changed);
            assert!(!lists.contains(&changed));
            lists.push(changed.clone());
            member.inverse().apply(&mut changed);
            assert_eq!(changed, list);
        }
        assert_eq!(lists.len() - 1, size);
    }
}

#[test]
fn a_stalled_region_is_revisited_by_another_way_and_then_left() {
    let problem = roll_problem(10, &[[1, 1]; 4]);
    let chosen = [("local-list", "0.25"), ("intensify-after", "2"), ("diversify-after", "1")];
    let settings = Settings::new(&problem, &options(&chosen));
    let best = in_order(4);
    let mut list = in_order(4);
    let mut region = Region::new(&list, Score::default(), &settings);
    let step = |region: &mut Region, list: &mut [Entry], chosen: Move| {
        region.make(chosen, Score::default(), list, None);
        region.end_step(list, &settings)
    };
    let (first, second) = (Move::Shift { from: 0, to: 2 }, Move::Swap(0, 3));
    assert_eq!(step(&mut region, &mut list, first), NextStep::Continue);
    assert!(region.bans(first.inverse().mark(&list)));
    assert_eq!(step(&mut region, &mut list, second), NextStep::Intensified);
    assert_eq!(list, best);
    assert!(region.bans(first.mark(&list)) && !region.bans(second.mark(&list)));
    assert_eq!(step(&mut region, &mut list, second), NextStep::Continue);
    assert_eq!(step(&mut region, &mut list, first), NextStep::Diversify);
}

#[test]
fn secondary_scores_take_turns_and_break_ties() {
    let problem = roll_problem(10, &[[6, 3], [4, 7], [1, 7]]);
    let settings = Settings::new(&problem, &options(&[("secondary-period", "2")]));
    let overhang = Some(Secondary::Overhang);
    let moment = Some(Secondary::Moment);
    assert_eq!(
        [0, 1, 2, 3, 4].map(|step| settings.secondary(step)),
        [overhang, overhang, moment, moment, overhang]
    );
    let mut decoder = Decoder::new(&problem, DecoderKind::Sequential);
    let mut layout = decoder.decode(&in_order(3), &|| false).unwrap().clone();
    let tight = Score::of(&problem, &layout, 6);
    assert_eq!(layout.pieces[2].at[Y], 3);
    layout.pieces[2].at[X] += 1;
    let loose = Score::of(&problem, &layout, 6);
    assert!(tight.compare(&loose, None).is_eq());
    assert!(tight.compare(&loose, overhang).is_lt() && tight.compare(&loose, moment).is_lt());
}
