//! Column generation (Gilmore and Gomory, 1965): a linear programme mixes
//! patterns and prices the items, and annealing finds patterns that are worth
//! more at those prices. Copies are only ever counted, never placed one by one.

mod master;
mod pricing;
mod search;

use super::contract::{Description, Module};
use super::control::Control;
use super::options::{OptionSpec, Options};
use super::problem::{Problem, UNLIMITED, Y};
use super::random::Random;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use search::{ColumnGeneration, State};

/// The simplex holds a square of this many rows.
const MOST_ROWS: usize = 600;
/// With more pieces than this in a bin, patterns come too slowly.
const CROWDED: f64 = 2000.0;

pub struct Patterns;

impl Module for Patterns {
    type State<'p> = State<'p>;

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
        if problem.items.len() + problem.bins.len() > MOST_ROWS {
            return Err(msg!("declined-too-many-sizes", most = MOST_ROWS));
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

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> State<'p> {
        State { problem, random, moves: options.integer("moves") as usize }
    }

    fn compute(&self, state: &mut State<'_>, control: &mut Control<'_>) {
        ColumnGeneration::new(state).run(control);
    }

    fn finalize(&self, _: State<'_>) -> Option<Solution> {
        None
    }
}
