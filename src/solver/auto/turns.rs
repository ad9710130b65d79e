//! Runs the modules that the rules name, each for its share of a thread's budget.

use super::rules::{self, Turn};
use super::settings::allows;
use crate::solver::control::Control;
use crate::solver::options::Options;
use crate::solver::problem::Problem;
use crate::solver::random::Random;
use crate::solver::tabu::Tabu;
use rand::SeedableRng;

pub(super) fn follow_rules(
    problem: &Problem,
    options: &Options,
    random: &mut Random,
    control: &mut Control<'_>,
) {
    let is_open = |turn: &Turn| {
        turn.weight > 0.0
            && allows(options, turn.method)
            && turn.method.accepts(problem, &turn.options).is_ok()
    };
    let mut turns = rules::schedule_for_bars(problem);
    if !is_open(&turns[0]) {
        turns = rules::schedule(problem);
    }
    turns.retain(is_open);
    if turns.is_empty() {
        // The tabu search takes any problem, so it stands in for methods that are switched off.
        turns.extend(Some(rules::turn(&Tabu, &[], 1.0)).filter(is_open));
    }
    let mut weight_left: f64 = turns.iter().map(|turn| turn.weight).sum();
    for turn in turns {
        if !control.is_exhausted() {
            control.slice(turn.weight / weight_left, |control| {
                turn.method.run(problem, &turn.options, Random::from_rng(random), control)
            });
        }
        weight_left -= turn.weight;
    }
}
