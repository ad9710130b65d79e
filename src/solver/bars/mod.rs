//! Cutting in one dimension. Column generation (Gilmore and Gomory, 1961) with an
//! exact knapsack gives a plan and a bound, and repacking pairs of bars closes the gap.

mod aims;
mod dive;
mod knapsack;
mod mix;
mod programme;
mod repack;
mod row;
mod search;
mod splits;
mod stops;

use super::contract::{Description, Module};
use super::control::Control;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::solution::Solution;
use crate::model::message::{Message, msg};

/// The method for bars and profiles.
pub struct Bars;

impl Module for Bars {
    type State<'p> = (&'p Problem, Random);

    fn describe(&self) -> Description {
        Description {
            id: "bars",
            name: msg!("method-bars"),
            about: msg!("method-bars-about"),
            options: Vec::new(),
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        if !problem.is_of_bars() {
            return Err(msg!("declined-not-bars"));
        } else if !problem.rules.sets.is_empty() {
            return Err(msg!("declined-matches"));
        }
        problem.rules.decline_positions()
    }

    fn prepare<'p>(&self, problem: &'p Problem, _: &Options, random: Random) -> Self::State<'p> {
        (problem, random)
    }

    fn compute(&self, (problem, random): &mut Self::State<'_>, control: &mut Control<'_>) {
        search::run(problem, random, control);
    }

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}
