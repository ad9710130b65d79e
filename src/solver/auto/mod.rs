//! The default method: gives each thread to the modules that suit the problem.

use super::contract::{Description, Module, Random};
use super::control::Control;
use super::greedy;
use super::options::Options;
use super::problem::Problem;
use super::solution::Solution;
use crate::model::message::{Message, msg};

pub struct Auto;

impl Module for Auto {
    type State<'p> = &'p Problem;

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

    fn prepare<'p>(&self, problem: &'p Problem, _: &Options, _: Random) -> Self::State<'p> {
        problem
    }

    fn compute(&self, problem: &mut Self::State<'_>, control: &mut Control<'_>) {
        control.offer(greedy::solve(problem));
    }

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}
