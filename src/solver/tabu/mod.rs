//! The CETAMI-CUT tabu search: a priority list of the pieces is changed step by
//! step, and a decoder turns each list into a layout. See `docs/tabu.md`.

mod decode;
mod list;
mod memory;
mod moves;
mod neighbour;
mod plan;
mod record;
mod score;
mod search;
mod section;
mod settings;
mod step;
mod supply;
mod target;
#[cfg(test)]
mod tests;

use super::contract::{Description, Module};
use super::control::Control;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use search::TabuSearch;
use settings::Settings;

/// The method `tabu`.
pub struct Tabu;

impl Module for Tabu {
    type State<'p> = TabuSearch<'p>;

    fn describe(&self) -> Description {
        Description {
            id: "tabu",
            name: msg!("tabu-method"),
            about: msg!("tabu-about"),
            options: settings::describe(),
        }
    }

    fn validate(&self, problem: &Problem, options: &Options) -> Result<(), Message> {
        let settings = Settings::new(problem, options);
        if problem.guillotine && !settings.decoder.is_guillotine() {
            Err(msg!("tabu-decoder-is-free", decoder = settings.decoder.name()))
        } else if settings.weights.iter().all(|&weight| weight == 0.0) {
            Err(msg!("tabu-no-moves"))
        } else {
            problem.rules.decline_positions()
        }
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> TabuSearch<'p> {
        TabuSearch::new(problem, Settings::new(problem, options), random)
    }

    fn compute(&self, search: &mut TabuSearch<'_>, control: &mut Control<'_>) {
        search.run(control);
    }

    fn finalize(&self, _: TabuSearch<'_>) -> Option<Solution> {
        None
    }
}
