//! Trims, the least strip, defects, matched grain and spare parts.

use std::time::Duration;

use super::best;
use crate::model::job::Goal;
use crate::model::length::Length;
use crate::model::plan::UnplacedReason;
use crate::solver::{MaterialProblem, Pattern, Placed, Solution, rework};
use crate::testing::{job, mm, random_job_with_rules, request, try_solve};

#[test]
fn a_side_without_trim_has_no_cut() {
    let plan = best(
        r#"{"cutting": {"kerf": 4, "trim": {"x_min": 10, "y_max": 15}}, "stock": [{"length": 1000, "width": 500}],
            "parts": [{"length": 990, "width": 485, "rotate": false}]}"#,
    );
    let map = &plan.plan().maps[0];
    assert_eq!(map.cuts.iter().map(|cut| cut.at).collect::<Vec<_>>(), [485, 6].map(Length::mm));
    assert_eq!((map.parts[0].x, map.parts[0].y), (Length::mm(10), Length::ZERO));
}

#[test]
fn each_rule_is_named_when_it_keeps_a_part_out() {
    let plan = best(
        r#"{"cutting": {"min_strip": 20}, "matches": [{"parts": [2, 3], "along": "length"}],
            "stock": [{"length": 1000, "width": 500, "defects": [{"x": 495, "y": 245, "length": 10, "width": 10}]}],
            "parts": [{"length": 990, "width": 100}, {"length": 600, "width": 300},
                      {"length": 600, "width": 100}, {"length": 450, "width": 100}]}"#,
    );
    let reasons: Vec<_> = plan.plan().unplaced.iter().map(|unplaced| unplaced.reason).collect();
    use UnplacedReason::{Defect, Match, Strip};
    assert_eq!(reasons, [Strip, Defect, Match, Match]);
}

#[test]
fn the_sound_part_of_a_flawed_leftover_is_kept() {
    let plan = best(
        r#"{"cutting": {"kerf": 4}, "offcuts": {"min_length": 400, "min_width": 400},
            "stock": [{"length": 2000, "width": 500, "defects": [{"x": 1900, "y": 0, "length": 30, "width": 500}]}],
            "parts": [{"length": 500, "width": 500}]}"#,
    );
    assert_eq!(
        plan.plan().maps[0].offcuts.iter().map(|offcut| offcut.size).collect::<Vec<_>>(),
        [mm(1396, 500)]
    );
}

#[test]
fn spare_parts_count_neither_as_placed_nor_toward_the_yield() {
    let plan = best(
        r#"{"stock": [{"length": 1000, "width": 1000}],
            "parts": [{"length": 1000, "width": 600, "quantity": 3, "rotate": false},
                      {"length": 500, "width": 400, "quantity": 0, "extra": 5}]}"#,
    );
    let summary = plan.summary();
    assert_eq!((summary.sheets, summary.placed, summary.spares, summary.unplaced), (3, 3, 5, 0));
    assert_eq!((summary.yield_share(), summary.waste_area()), (0.6, mm(500, 400).area()));
    assert_eq!(
        plan.plan().maps.iter().map(|map| (map.count, map.parts.len())).collect::<Vec<_>>(),
        [(2, 3), (1, 2)]
    );
}

#[test]
fn a_set_does_not_turn_on_stock_without_grain() {
    let plan = best(
        r#"{"stock": [{"length": 500, "width": 1000, "grain": false}], "matches": [{"parts": [0, 0], "along": "length"}],
            "parts": [{"length": 400, "width": 300, "quantity": 2}, {"length": 900, "width": 100, "rotate": false}]}"#,
    );
    assert_eq!((plan.summary().placed, plan.plan().unplaced[0].reason), (1, UnplacedReason::Match));
}

#[test]
fn a_plan_from_outside_that_breaks_a_rule_is_rejected() {
    let job = job(r#"{"cutting": {"min_strip": 20}, "parts": [{"length": 100, "width": 100}],
            "stock": [{"length": 500, "width": 100, "defects": [{"x": 200, "y": 50, "length": 1, "width": 1}]}]}"#);
    let material = MaterialProblem::new(&job, &job.validate().unwrap()[0], &[None]);
    let at = |x: i64| {
        let pieces = vec![Placed { at: [x, 0], item: 0, turned: false }];
        let checked =
            Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces }] }.check(&material.problem);
        ["unsound-defect", "unsound-strip"].map(|id| checked.as_ref().is_err_and(|fault| fault.tells_of(id)))
    };
    assert_eq!([100, 101, 201, 10].map(at), [[false, false], [true, false], [false, false], [false, true]]);
}

#[test]
fn with_stock_enough_nothing_that_fits_is_left_out_and_other_goals_keep_the_rules() {
    for seed in 0..120 {
        let mut job = random_job_with_rules(seed, seed % 5 != 0, seed % 4 == 0);
        job.stock.iter_mut().for_each(|stock| stock.quantity = None);
        let request = request("auto", &[], 20);
        let plan = try_solve(&job, &request).unwrap();
        let is_short =
            |unplaced: &&crate::model::plan::Unplaced| unplaced.reason == UnplacedReason::OutOfStock;
        assert_eq!(plan.plan().unplaced.iter().find(is_short), None, "seed {seed}: {job:?}");
        let quick =
            rework(&plan, Goal::MaterialThenSawing, (&request, Duration::ZERO), &false.into(), &mut drop);
        let (before, after) = (plan.summary(), quick.unwrap().summary());
        assert!(after.placed == before.placed && after.stock_area <= before.stock_area, "seed {seed}");
    }
}
