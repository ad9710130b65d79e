//! Anneals the work of sawing, on the stock that the best solution has.

use super::books::Books;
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
/// In units of the weights: the temperature of a try, and its price for a mean piece that is out.
const STACKING_TEMPERATURE: f64 = 30.0;
const STACKING_PENALTY: f64 = 1000.0;
/// The same for annealing. Its price rises while a piece is out and slowly falls while none is.
const FIRST_TEMPERATURE: f64 = 20.0;
const LAST_TEMPERATURE: f64 = 2.0;
const FIRST_PENALTY: f64 = 100.0;
const PENALTY_RISE: f64 = 1.005;
const PENALTY_FALL: f64 = 0.999;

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
                let tolerance = random.tolerance(weights.unit * STACKING_TEMPERATURE);
                tried.step(tolerance, weights.unit * STACKING_PENALTY, random);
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
    let mut penalty = FIRST_PENALTY;
    let mut next_offer = 0.1;

    while !books.is_empty() && control.proceed() {
        let spent = control.spent();
        let temperature =
            weights.unit * FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE).powf(spent);
        for _ in 0..MOVES {
            books.step(random.tolerance(temperature), weights.unit * penalty, random);

            if books.is_complete() && books.cost() < least {
                least = books.cost();
                found = Some(books.patterns());
            }
        }
        penalty =
            (penalty * if books.is_complete() { PENALTY_FALL } else { PENALTY_RISE }).clamp(5.0, 5000.0);
        if spent > next_offer
            && let Some(patterns) = found.take()
        {
            control.offer(Solution { patterns: [patterns, rest.clone()].concat() });
            next_offer = spent + 0.02;
        }
    }
    if let Some(patterns) = found {
        control.offer(Solution { patterns: [patterns, rest].concat() });
    }
}
