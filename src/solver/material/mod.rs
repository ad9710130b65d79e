//! One material of a job as a problem, and the way back from its solution.

mod inbound;
mod outbound;
mod rules;

use std::collections::HashMap;

use crate::model::matches::Match;

use super::problem::Problem;
use crate::model::job::Job;
use crate::model::plan::Unplaced;

/// One material of a job as a [`Problem`], and the way back.
#[derive(Clone, Debug)]
pub struct MaterialProblem<'j> {
    job: &'j Job,
    pub problem: Problem,
    /// The parts that each item stands for, in the order of the list.
    parts_of_item: Vec<Vec<usize>>,
    /// A set is known by its first member.
    matches: HashMap<usize, Match>,
    stock_of_bin: Vec<usize>,
    /// Parts that no bin can hold.
    unfit_parts: Vec<Unplaced>,
}
