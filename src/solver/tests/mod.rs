mod bars;
mod cases;
mod contract;
mod goals;
mod properties;
mod quality;
mod ranking;
mod sequence;
mod shop_rules;
mod stock_choice;

use crate::model::verified::VerifiedPlan;
use crate::solver::{MaterialProblem, Problem};
use crate::testing::{job, request, try_solve};

/// Of the first material.
pub fn problem_of(json: &str) -> Problem {
    let job = job(json);
    let available: Vec<Option<u32>> = job.stock.iter().map(|stock| stock.quantity).collect();
    MaterialProblem::new(&job, &job.groups_to_plan().unwrap()[0], &available).problem
}

fn best(json: &str) -> VerifiedPlan {
    try_solve(&job(json), &request("auto", &[], 600)).unwrap()
}
