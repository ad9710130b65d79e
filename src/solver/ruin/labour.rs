//! Anneals the work of sawing, on the stock that the best solution has.

use super::books::{Books, knob};
use super::weights::Weights;
use crate::model::job::Goal;
use crate::solver::control::Control;
use crate::solver::layout::Frame;
use crate::solver::problem::{Problem, UNLIMITED, X, Y, pair};
use crate::solver::random::{Draw, Random};
use crate::solver::ranking::Ranked;
use crate::solver::solution::{Pattern, Solution};

/// Moves in one iteration.
const MOVES: u32 = 16;
/// A move takes as long as its layouts are large, so a larger one is left as it is.
const MOST_ON_A_BIN: usize = 1000;
const MOST_BOOKS: usize = 60;
/// The share of a round in which books are put together, and the iterations that one try gets.
const STACKING_SHARE: f64 = 0.4;
const STACKING_ITERATIONS: u32 = 60;

pub fn search(problem: &Problem, random: &mut Random, control: &mut Control<'_>) {
    let weights = Weights::new(problem);
    let Some(best) = control.best() else { return };
    let rounds = best.solution.patterns.len().div_ceil(MOST_BOOKS);
    for round in 0..rounds {
        control.slice(1.0 / (rounds - round) as f64, |control| anneal(problem, &weights, random, control));
    }
}

/// What a pattern may take of its bin without loss to the criteria that come before the work.
fn frame(problem: &Problem, best: &Ranked, index: usize) -> Option<Frame> {
    let pattern = &best.solution.patterns[index];
    let mut frame = Frame::new(problem, pattern.bin);
    let reach = pattern.reach(problem);
    if problem.bins[pattern.bin].is_roll {
        frame.size[X] = reach[X];
    }
    if best.has_largest_leftover(index) {
        let grid = problem.saw.grid;
        let strip = |axis: usize| {
            grid.cells(grid.size(pair(axis, frame.size[axis] - reach[axis], frame.size[1 - axis])).area())
        };
        let axis = [X, Y].into_iter().find(|&axis| strip(axis) >= best.sawn(problem, index).work.leftover)?;
        frame.size[axis] = reach[axis];
        // Under a stage limit the strip stays whole only if the first cuts run along it.
        frame.first_axis = frame.first_axis.or((problem.max_stages != UNLIMITED).then_some(axis));
    }
    (pattern.pieces.len() <= MOST_ON_A_BIN).then_some(frame)
}

/// Tries to saw more sheets at once. Each try is kept if the other books can soon take in what it leaves out.
fn stack<'a>(
    mut books: Books<'a>,
    weights: &Weights,
    random: &mut Random,
    control: &mut Control<'_>,
) -> Books<'a> {
    while control.proceed() {
        let mut tried = books.clone();
        if !tried.stack(random) {
            continue;
        }
        for _ in (0..STACKING_ITERATIONS).take_while(|_| control.proceed()) {
            for _ in 0..MOVES {
                tried.step(random.tolerance(weights.unit * 30.0), weights.unit * 1000.0, random);
            }
            if tried.is_complete() && tried.cost() < books.cost() {
                books = tried;
                break;
            }
        }
    }
    books
}

fn anneal(problem: &Problem, weights: &Weights, random: &mut Random, control: &mut Control<'_>) {
    let Some(best) = control.best() else { return };
    let mut books = Books::new(problem, weights);
    let mut rest: Vec<Pattern> = Vec::new();
    let share = MOST_BOOKS as f64 / best.solution.patterns.len() as f64;
    for (index, pattern) in best.solution.patterns.iter().enumerate() {
        let frame = frame(problem, &best, index).filter(|_| random.chance(share));
        if !frame.is_some_and(|frame| books.add(pattern, frame, random)) {
            rest.push(pattern.clone());
        }
    }
    if problem.saw.book > 1 && problem.goal != Goal::MaterialThenOffcuts && !books.is_empty() {
        books = control.slice(STACKING_SHARE, |control| stack(books, weights, random, control));
    }
    let mut least = f64::INFINITY;
    let mut found: Option<Vec<Pattern>> = None;
    let mut penalty = knob(18, 100.0);
    let mut next_offer = 0.1;
    let mut moves = 0;
    let mut feas = 0;
    while !books.is_empty() && control.proceed() {
        let spent = control.spent();
        let temperature = weights.unit * knob(19, 12.0) * (knob(20, 2.0) / knob(19, 12.0)).powf(spent);
        for _ in 0..MOVES {
            books.step(random.tolerance(temperature), weights.unit * penalty, random);
            moves += 1;
            feas += u32::from(books.is_complete());
            if books.is_complete() && books.cost() < least {
                least = books.cost();
                found = Some(books.patterns());
            }
        }
        penalty = (penalty * if books.is_complete() { 1.0 - knob(21, 0.005) } else { 1.0 + knob(22, 0.005) })
            .clamp(5.0, 5000.0);
        if spent > next_offer
            && let Some(patterns) = found.take()
        {
            control.offer(Solution { patterns: [patterns, rest.clone()].concat() });
            next_offer = spent + 0.02;
        }
    }
    if knob(23, 0.0) > 0.0 {
        eprintln!(
            "moves {moves} feasible {feas} penalty {penalty:.0} least {:.1} sheets {}",
            least / 60.0,
            best.solution.patterns.len()
        );
    }
    found
        .into_iter()
        .for_each(|patterns| _ = control.offer(Solution { patterns: [patterns, rest.clone()].concat() }));
}
