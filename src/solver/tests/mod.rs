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
use crate::testing::{job, request, try_solve};

fn best(json: &str) -> VerifiedPlan {
    try_solve(&job(json), &request("auto", &[], 600)).unwrap()
}
