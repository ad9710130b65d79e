//! The default method: gives each thread to the modules that suit the problem.

mod race;
mod rules;
mod settings;
mod shares;

pub use settings::allows;
pub use shares::{Learned, Share};

use super::contract::{Description, Method, Module};
use super::control::Control;
use super::greedy;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use race::follow_rules;

/// Of the built-in rules. What other methods did against other rules is no evidence, so the suffix rises when they change.
pub const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), "+2");

pub struct Auto {
    /// Every method there is, this one first. Each of the others gets a switch among the options.
    pub methods: fn() -> &'static [&'static dyn Method],
}

impl Module for Auto {
    type State<'p> = (&'p Problem, Options, Random);

    fn describe(&self) -> Description {
        Description {
            id: "auto",
            name: msg!("method-auto"),
            about: msg!("method-auto-about"),
            options: settings::describe(&(self.methods)()[1..]),
        }
    }

    fn version(&self) -> &str {
        VERSION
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
