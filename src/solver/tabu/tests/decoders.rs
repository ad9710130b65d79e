use super::cases::{decoded, in_order, perfect_packing, roll_problem, sheet_problem};
use crate::solver::MaterialProblem;
use crate::solver::problem::{Bin, Pair, Problem, X};
use crate::solver::random::Random;
use crate::solver::tabu::decode::{Decoder, DecoderKind, Task};
use crate::solver::tabu::list::Orientations;
use crate::solver::tabu::plan::Plan;
use crate::solver::tabu::section::Section;
use crate::testing::{random_job, request, try_solve};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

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

fn corners(problem: &Problem, kind: DecoderKind, best_fit: bool) -> Vec<Pair> {
    decoded(problem, kind, best_fit).sections[0].pattern().pieces.iter().map(|piece| piece.at).collect()
}

#[test]
fn sequential_construction_restores_a_perfect_packing() {
    for seed in 0..200 {
        let (problem, packing) = perfect_packing(seed, 1 + seed as usize % 40);
        let list = Plan::of(&problem, &packing).list();
        let mut decoder = Decoder::new(&problem, DecoderKind::Sequential, false);
        assert_eq!(decoder.decode(&list, &|| false).unwrap().solution(), packing, "seed {seed}");
    }
}

#[test]
fn each_decoder_follows_its_own_rule() {
    // The wide second piece shuts in a hole beside the first, which would hold the third.
    let problem = roll_problem(10, &[[4, 6], [2, 10], [3, 4]]);
    assert_eq!(corners(&problem, DecoderKind::BottomLeft, false), [[0, 0], [4, 0], [6, 0]]);
    assert_eq!(corners(&problem, DecoderKind::Block, false), [[0, 0], [4, 0], [0, 6]]);
    assert_eq!(corners(&problem, DecoderKind::Sequential, false), [[0, 0], [4, 0], [0, 6]]);
    // A longer third piece goes ahead of the second only where the front chooses the piece.
    let problem = roll_problem(10, &[[4, 6], [2, 10], [5, 4]]);
    assert_eq!(corners(&problem, DecoderKind::Block, false), [[0, 0], [4, 0], [6, 0]]);
    assert_eq!(corners(&problem, DecoderKind::Sequential, false), [[0, 0], [5, 0], [0, 6]]);
    // The first piece leaves 3 × 10 and 4 × 4. The second fits both, and the former more tightly.
    let mut problem = Problem { first_axis: Some(X), max_stages: 2, ..roll_problem(10, &[[4, 6], [3, 3]]) };
    problem.bins[0] = Bin { size: [7, 10], is_roll: false, ..problem.bins[0] };
    assert_eq!(corners(&problem, DecoderKind::Recursive, false), [[0, 0], [0, 6]]);
    assert_eq!(corners(&problem, DecoderKind::EmptyBin, false), [[0, 0], [4, 0]]);
}

#[test]
fn a_gap_prefers_a_piece_that_matches_it() {
    // Only the third piece spans what the first leaves of the width.
    let problem = sheet_problem([6, 10], &[[4, 6], [2, 3], [4, 4]]);
    let problem = Problem { first_axis: Some(X), max_stages: 2, ..problem };
    for kind in [DecoderKind::Sequential, DecoderKind::Recursive] {
        assert_eq!(corners(&problem, kind, false)[1], [0, 6], "{kind:?}");
        assert_eq!(corners(&problem, kind, true)[2], [0, 6], "{kind:?}");
    }
    // No piece spans the roll, but the last two do together.
    let problem = roll_problem(10, &[[4, 9], [2, 3], [2, 7]]);
    assert_eq!(corners(&problem, DecoderKind::Sequential, true), [[2, 0], [0, 0], [0, 3]]);
}

#[test]
fn a_decode_gives_up_once_it_has_wasted_too_much() {
    // The first piece leaves 4 × 1 beside it, and the second 4 × 2.
    let problem = sheet_problem([8, 10], &[[4, 9], [4, 8]]);
    for kind in [DecoderKind::Sequential, DecoderKind::Recursive] {
        let fill = |most_waste: f64| {
            let task = Task { list: &in_order(2), most_waste, interrupted: &|| false };
            Decoder::new(&problem, kind, true).fill(task, &mut Section::new(0, [8, 10]), &mut Vec::new())
        };
        assert_eq!((fill(3.0), fill(12.0)), (None, Some(())), "{kind:?}");
    }
}

#[test]
fn every_decoder_gives_plans_that_verify() {
    for kind in DecoderKind::ALL {
        for seed in 0..160 {
            let job = random_job(seed, kind.is_guillotine() && seed % 5 != 0, seed % 2 == 0);
            let settings = [
                ("decoder", kind.id()),
                ("sample-from", "2"),
                ("sample-size", "3"),
                ("intensify-after", "1"),
            ];
            if let Err(error) = try_solve(&job, &request("tabu", &settings, 60)) {
                panic!("{kind:?}, seed {seed}: {error:?}");
            }
        }
    }
}

#[test]
fn any_list_decodes_to_a_layout_that_can_be_cut_and_a_section_without_allocating() {
    for (kind, seed) in DecoderKind::ALL.into_iter().flat_map(|kind| (0..120).map(move |seed| (kind, seed))) {
        let job = random_job(1000 + seed, kind.is_guillotine(), seed % 2 == 0);
        let available: Vec<Option<u32>> = job.stock.iter().map(|stock| stock.quantity).collect();
        let translation = MaterialProblem::new(&job, &job.validate().unwrap()[0], &available);
        let problem = &translation.problem;
        let random = &mut Random::seed_from_u64(seed);
        let signs = Orientations::new(problem);
        let mut decoder = Decoder::new(problem, kind, seed % 3 != 0);
        let mut list = signs.sorted_list(problem, 0);
        list.shuffle(random);
        for entry in &mut list {
            entry.turned ^= signs.may_flip(entry.item) && random.random();
            entry.contrary = random.random();
        }
        let plan = decoder.decode(&list, &|| false).unwrap();
        assert_eq!(decoder.decode(&list, &|| false).unwrap(), plan);
        if let Some(first) = plan.sections.first() {
            let (mut section, mut left_out) = (Section::default(), Vec::new());
            let [cold, warm] = [(); 2].map(|()| {
                let before = ALLOCATIONS.get();
                section.reset(first.bin, first.room);
                let task = Task { list: &list, most_waste: f64::INFINITY, interrupted: &|| false };
                decoder.fill(task, &mut section, &mut left_out).unwrap();
                ALLOCATIONS.get() - before
            });
            assert!(cold > 0 && warm == 0, "{kind:?}, seed {seed}");
        }
        let best = crate::solver::ranking::Ranked::new(problem, plan.solution(), None).into();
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
        let mut decoder = Decoder::new(&problem, kind, true);
        let asked = Cell::new(0);
        let list = in_order(5000);
        assert!(decoder.decode(&list, &|| asked.replace(asked.get() + 1) >= 3).is_none(), "{kind:?}");
        assert_eq!(asked.get(), 4, "{kind:?}");
    }
}
