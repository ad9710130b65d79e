//! Problems, lists and options that the tests share.

use crate::solver::MaterialProblem;
use crate::solver::options::Options;
use crate::solver::problem::{Bin, Item, Pair, Problem, UNLIMITED};
use crate::solver::random::Random;
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::tabu::decode::{Decoder, DecoderKind};
use crate::solver::tabu::list::Entry;
use crate::solver::tabu::plan::Plan;
use crate::solver::tabu::settings::describe;
use crate::testing::{random_job, request};
use rand::{RngExt, SeedableRng};

/// Pieces that may not turn, cut freely from one endless roll.
pub fn roll_problem(width: i64, sizes: &[Pair]) -> Problem {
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

pub fn in_order(pieces: usize) -> Vec<Entry> {
    (0..pieces as u32).map(|item| Entry { piece: item, item, turned: false, contrary: false }).collect()
}

pub fn options(settings: &[(&str, &str)]) -> Options {
    Options::new(&describe(), &request("tabu", settings, 0).settings).unwrap()
}

/// Divides 600 × 400 without waste, by cuts and by pinwheels, which no saw can make. Sorted by corner.
pub fn perfect_packing(seed: u64, splits: usize) -> (Problem, Solution) {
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

/// The same on any number of sheets of one `size`.
pub fn sheet_problem(size: Pair, sizes: &[Pair]) -> Problem {
    let mut problem = roll_problem(size[1], sizes);
    let gross_area = (size[0] * size[1]) as f64;
    problem.bins[0] = Bin { size, is_roll: false, count: UNLIMITED, gross_area, ..problem.bins[0] };
    Problem { goal: crate::model::job::Goal::Material, ..problem }
}

/// The items in their own order, decoded.
pub fn decoded(problem: &Problem, kind: DecoderKind, best_fit: bool) -> Plan {
    Decoder::new(problem, kind, best_fit).decode(&in_order(problem.items.len()), &|| false).unwrap()
}
