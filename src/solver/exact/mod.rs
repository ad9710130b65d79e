//! Branch and bound for small jobs: every way of sharing the pieces among bins
//! is tried or ruled out, so the least material is proved.

mod free;
mod pieces;
mod sawn;
mod search;
#[cfg(test)]
mod tests;

use super::contract::{Description, Method, Module};
use super::control::Control;
use super::greedy;
use super::options::Options;
use super::problem::Problem;
use super::random::Random;
use super::ranking::Score;
use super::ruin::Ruin;
use super::solution::Solution;
use crate::model::message::{Message, msg};
use search::BranchAndBound;

const MOST_SAWN: u64 = 14;
const MOST_FREE: u64 = 9;
const MOST_BINS: usize = 12;

pub struct Exact;

impl Module for Exact {
    type State<'p> = (&'p Problem, Random);

    fn describe(&self) -> Description {
        Description {
            id: "exact",
            name: msg!("method-exact"),
            about: msg!("method-exact-about"),
            options: Vec::new(),
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        let most = if problem.guillotine { MOST_SAWN } else { MOST_FREE };
        if problem.piece_count() > most || problem.bins.len() > MOST_BINS {
            return Err(msg!("declined-too-large", pieces = most, stock = MOST_BINS));
        } else if !problem.rules.sets.is_empty() {
            return Err(msg!("declined-matches"));
        }
        problem.rules.decline_positions()
    }

    fn prepare<'p>(&self, problem: &'p Problem, _: &Options, random: Random) -> Self::State<'p> {
        (problem, random)
    }

    fn compute(&self, (problem, random): &mut Self::State<'_>, control: &mut Control<'_>) {
        greedy::open(problem, control);
        let mut search = BranchAndBound::new(problem, control);
        let is_proved = search.branch(search.pieces.all(), Score::default()).is_ok();
        control.conclude_proof(is_proved);
        // The proof is of the material alone. The leftover is left to a search.
        if problem.ranks_leftovers() && !control.is_exhausted() {
            let options = Ruin.describe().default_options();
            Ruin.run(problem, &options, random.clone(), control);
        }
    }

    fn finalize(&self, _: Self::State<'_>) -> Option<Solution> {
        None
    }
}
