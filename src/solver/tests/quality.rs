//! A guard on the material that the default method uses.
//!
//! Each job in the file has the material that six seeds out of six reach, and that one greedy pass misses.
//! So a change of the random numbers alone does not fail this test. Lower a figure when a search beats it.

use super::cases::figure;
use crate::testing::{job, request, try_solve};
use serde_json::Value;

#[test]
fn no_kind_of_job_takes_more_material_than_it_did() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../../tests/data/quality.json")).unwrap();
    assert_eq!(cases.len(), 20);
    for case in cases {
        let job = job(&case["job"].to_string());
        let plan = try_solve(&job, &request("auto", &[], 1500)).unwrap();
        let used = figure(&plan, "cost");
        assert!(plan.plan().unplaced.is_empty(), "{}", job.name);
        assert!(used < case["material"].as_f64().unwrap() + 1e-6, "{} takes {used}", job.name);
    }
}
