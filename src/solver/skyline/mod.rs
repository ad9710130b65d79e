//! Free cutting of a roll: fix a length, and fill the valleys of a stepped
//! front (Wei and others, 2011) by beam search. Pieces that a search leaves
//! out are worth more in the next.

mod beam;
mod front;
mod sums;

use super::contract::{Description, Module};
use super::control::Control;
use super::greedy;
use super::options::{OptionSpec, Options};
use super::problem::{Item, Pair, Problem, X, Y, area};
use super::random::{Draw, Random};
use super::solution::{Pattern, Solution};
use crate::model::message::{Message, msg};
use beam::{Attempt, Beam};

/// Bounds the beam's width times the pieces, and so its memory.
const MOST_NODES: f64 = 1.0e6;

/// The chance of aiming straight at the bound, where that leaves no room for waste.
const NO_WASTE_CHANCE: f64 = 0.08;
/// How fast an item's urgency follows whether it was left out.
const LEARNING: f64 = 0.04;

pub struct Skyline;

pub struct State<'p> {
    problem: &'p Problem,
    random: Random,
    growth: f64,
    /// Multiplies the value of each item.
    urgency: Vec<f64>,
    /// Of the beam.
    width: f64,
    /// How far toward the bound a length is tried.
    stride: f64,
}

impl Module for Skyline {
    type State<'p> = State<'p>;

    fn describe(&self) -> Description {
        let options = vec![OptionSpec::number("growth", msg!("skyline-growth"), 1.0..=4.0, 1.01)];
        Description {
            id: "skyline",
            name: msg!("method-skyline"),
            about: msg!("method-skyline-about"),
            options,
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        match problem.bins[..] {
            _ if problem.guillotine => Err(msg!("declined-saw")),
            [roll] if roll.is_roll => problem.rules.decline_positions(),
            _ => Err(msg!("declined-not-one-roll")),
        }
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> State<'p> {
        State {
            problem,
            random,
            growth: options.number("growth"),
            urgency: vec![1.0; problem.items.len()],
            width: 1.0,
            stride: 0.5,
        }
    }

    fn compute(&self, state: &mut State<'_>, control: &mut Control<'_>) {
        let problem = state.problem;
        greedy::open(problem, control);
        let roll = &problem.bins[0];
        let pieces = problem.piece_count() as f64;
        let mut beam = Beam::new(problem);
        while let Some(best) = control.best().filter(|_| !control.is_exhausted()) {
            let patterns = best.solution.patterns.iter();
            let reach: i64 =
                patterns.map(|pattern| pattern.reach(problem)[X] * i64::from(pattern.count)).sum();
            let longest = if best.score.is_complete() { roll.size[X].min(reach - 1) } else { roll.size[X] };
            let shortest = control.bound().roll_reach;
            if longest < shortest {
                return;
            }
            // With no waste allowed, a search is pruned so hard that it may be the easier one.
            let is_tight = area([shortest, roll.size[Y]]) < problem.piece_area() * (1.0 + 1.0 / pieces)
                && pieces < 1000.0;
            let length = if is_tight && state.random.chance(NO_WASTE_CHANCE) {
                shortest
            } else {
                longest - (state.stride * (longest - shortest) as f64) as i64
            };
            if let Some(pieces) =
                beam.search(&state.attempt([length, roll.size[Y]], state.width as usize), control)
            {
                control.offer(Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces }] });
                continue;
            }
            for (urgency, &left) in state.urgency.iter_mut().zip(beam.left_out()) {
                *urgency += LEARNING * (f64::from(left > 0) + 1.0 - *urgency);
            }
            state.stride = if state.stride < 0.01 { 0.0 } else { 0.7 * state.stride };
            state.width = (state.width * state.growth).min(MOST_NODES / pieces).max(1.0);
        }
    }

    fn finalize(&self, _: State<'_>) -> Option<Solution> {
        None
    }
}

impl State<'_> {
    /// Each search has preferences of its own, as no one set suits every job.
    fn attempt(&mut self, size: Pair, width: usize) -> Attempt {
        let problem = self.problem;
        let random = &mut self.random;
        let mean_area = problem.piece_area() / problem.piece_count() as f64;
        let mut around = |centre: f64, factor: f64| centre * factor.powf(2.0 * random.unit() - 1.0);
        let power = around(0.7, 1.5);
        let step_penalty = mean_area * around(0.45, 3.0);
        let waste_penalty = around(6.0, 3.0);
        // Long thin pieces are as hard to place late as large ones.
        let by_diagonal = 0.8 * random.unit();
        let value = |(item, urgency): (&Item, &f64)| {
            let diagonal = (item.size[X] as f64).hypot(item.size[Y] as f64);
            let bulk = (1.0 - by_diagonal) * item.area() + by_diagonal * diagonal * diagonal / 2.0;
            urgency * mean_area * (bulk / mean_area).powf(power) * (1.0 + 0.1 * random.unit())
        };
        Attempt {
            size,
            values: problem.items.iter().zip(&self.urgency).map(value).collect(),
            up: if size[X] < 4 * size[Y] && random.chance(0.2) { Y } else { X },
            width,
            narrowest_valley: random.chance(0.75),
            step_penalty,
            waste_penalty,
        }
    }
}
