//! Column generation (Gilmore and Gomory, 1965): a linear programme mixes
//! maps and prices the items. Maps that are worth more at those prices come from
//! a knapsack, from annealing and from the pool. Copies are only ever counted.

mod annealing;
mod blame;
mod dive;
mod exact;
mod pricing;
mod programme;
mod search;
mod staged;
mod stock;
#[cfg(test)]
mod tests;

use super::contract::{Description, Module};
use super::control::Control;
use super::cover::MOST_CONSTRAINTS;
use super::greedy;
use super::options::{OptionSpec, Options};
use super::problem::{Problem, UNLIMITED, Y};
use super::random::Random;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use search::Search;

/// With more pieces than this in a bin, patterns come too slowly.
const CROWDED: f64 = 2000.0;

pub struct Patterns;

impl Module for Patterns {
    type State<'p> = (&'p Problem, Search);

    fn describe(&self) -> Description {
        let options = vec![OptionSpec::integer("moves", msg!("patterns-moves"), 1..=10_000, 30)];
        Description {
            id: "patterns",
            name: msg!("method-patterns"),
            about: msg!("method-patterns-about"),
            options,
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        if problem.items.len() + problem.bins.len() > MOST_CONSTRAINTS {
            return Err(msg!("declined-too-many-sizes", most = MOST_CONSTRAINTS));
        }
        if problem.pieces_per_bin() > CROWDED && !problem.has_rolls() {
            return Err(msg!("declined-crowded", most = CROWDED));
        }
        let rolls = || problem.bins.iter().filter(|bin| bin.is_roll);
        if rolls().any(|roll| {
            roll.count != UNLIMITED || !problem.never_runs_out(roll) || problem.first_axis == Some(Y)
        }) {
            return Err(msg!("declined-roll-slices"));
        }
        if problem.has_rolls() { problem.rules.decline_positions() } else { Ok(()) }
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> Self::State<'p> {
        (problem, Search::new(problem, options.integer("moves") as usize, random))
    }

    fn compute(&self, (problem, search): &mut Self::State<'_>, control: &mut Control<'_>) {
        greedy::open(problem, control);
        search.run(control);
    }

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}
