//! What a solver module is.

use super::control::Control;
use super::options::{OptionSpec, Options};
use super::problem::Problem;
use super::random::Random;
use super::solution::Solution;
use crate::model::message::Message;
use rand::SeedableRng;

#[derive(Clone, Debug)]
pub struct Description {
    /// The name in `--method`.
    pub id: &'static str,
    pub name: Message,
    /// One sentence on how it works and what it suits.
    pub about: Message,
    pub options: Vec<OptionSpec>,
}

impl Description {
    pub fn default_options(&self) -> Options {
        Options::new(&self.options, &[]).unwrap_or_default()
    }
}

/// A way of solving, in four steps. Every worker thread runs its own state.
pub trait Module: Sync {
    type State<'p>: 'p;

    fn describe(&self) -> Description;

    /// Kept with its results.
    fn version(&self) -> &str {
        env!("CARGO_PKG_VERSION")
    }

    /// May decline the problem, with a reason that the user can read.
    fn validate(&self, problem: &Problem, options: &Options) -> Result<(), Message>;

    /// Builds the working state.
    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> Self::State<'p>;

    /// Searches while `control` lets it, and offers it each improvement.
    fn compute(&self, state: &mut Self::State<'_>, control: &mut Control<'_>);

    /// The best solution that the state holds, if any.
    fn finalize(&self, state: Self::State<'_>) -> Option<Solution>;
}

/// A search that takes turns. Each call goes on from the last.
pub type Search<'p> = Box<dyn FnMut(&mut Control<'_>) + 'p>;

/// A [`Module`] without the type of its state, as the registry holds it.
pub trait Method: Sync {
    fn description(&self) -> Description;

    fn release(&self) -> &str;

    fn accepts(&self, problem: &Problem, options: &Options) -> Result<(), Message>;

    /// Prepares, computes, and offers what is finalized.
    fn run(&self, problem: &Problem, options: &Options, random: Random, control: &mut Control<'_>);

    /// Prepares a search for turns. Nothing is finalized, so it must offer what it finds.
    fn begin<'p>(&'p self, problem: &'p Problem, options: &'p Options, mut random: Random) -> Search<'p> {
        Box::new(move |control| self.run(problem, options, Random::from_rng(&mut random), control))
    }
}

impl<M: Module> Method for M {
    fn description(&self) -> Description {
        self.describe()
    }

    fn release(&self) -> &str {
        self.version()
    }

    fn accepts(&self, problem: &Problem, options: &Options) -> Result<(), Message> {
        self.validate(problem, options)
    }

    fn run(&self, problem: &Problem, options: &Options, random: Random, control: &mut Control<'_>) {
        let mut state = self.prepare(problem, options, random);
        self.compute(&mut state, control);
        if let Some(solution) = self.finalize(state) {
            control.offer(solution);
        }
    }

    fn begin<'p>(&'p self, problem: &'p Problem, options: &'p Options, random: Random) -> Search<'p> {
        let mut state = self.prepare(problem, options, random);
        Box::new(move |control| self.compute(&mut state, control))
    }
}
