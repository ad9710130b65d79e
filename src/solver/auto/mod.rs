//! The default method: gives each thread to the modules that suit the problem.

mod rules;

use super::contract::{Description, Module, Random};
use super::control::Control;
use super::greedy;
use super::options::Options;
use super::problem::Problem;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use rand::SeedableRng;

pub struct Auto;

impl Module for Auto {
    type State<'p> = (&'p Problem, Random);

    fn describe(&self) -> Description {
        Description {
            id: "auto",
            name: msg!("method-auto"),
            about: msg!("method-auto-about"),
            options: Vec::new(),
        }
    }

    fn validate(&self, _: &Problem, _: &Options) -> Result<(), Message> {
        Ok(())
    }

    fn prepare<'p>(&self, problem: &'p Problem, _: &Options, random: Random) -> Self::State<'p> {
        (problem, random)
    }

    fn compute(&self, (problem, random): &mut Self::State<'_>, control: &mut Control<'_>) {
        greedy::open(problem, control);
        let mut turns = rules::schedule(problem);
        turns.retain(|turn| turn.weight > 0.0 && turn.method.accepts(problem, &turn.options).is_ok());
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

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}
