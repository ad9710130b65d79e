//! The default method: gives each thread to the modules that suit the problem.

mod figures;
mod rules;
mod settings;
mod shares;

pub use settings::allows;
pub use shares::{Learned, Share};

use super::contract::{Description, Module};
use super::control::Control;
use super::greedy;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::solution::Solution;
use super::tabu::Tabu;
use crate::model::message::{Message, msg};
use rand::SeedableRng;
use rules::Turn;

/// Of the built-in rules. What other methods did against other rules is no evidence.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

pub struct Auto;

impl Module for Auto {
    type State<'p> = (&'p Problem, Options, Random);

    fn describe(&self) -> Description {
        Description {
            id: "auto",
            name: msg!("method-auto"),
            about: msg!("method-auto-about"),
            options: settings::describe(),
        }
    }

    fn validate(&self, _: &Problem, _: &Options) -> Result<(), Message> {
        Ok(())
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> Self::State<'p> {
        (problem, options.clone(), random)
    }

    fn compute(&self, (problem, options, random): &mut Self::State<'_>, control: &mut Control<'_>) {
        greedy::open(problem, control);
        follow_rules(problem, options, random, control);
    }

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}

fn follow_rules(problem: &Problem, options: &Options, random: &mut Random, control: &mut Control<'_>) {
    let is_open = |turn: &Turn| {
        turn.weight > 0.0
            && allows(options, turn.method)
            && turn.method.accepts(problem, &turn.options).is_ok()
    };
    let mut turns = rules::schedule(problem);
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
