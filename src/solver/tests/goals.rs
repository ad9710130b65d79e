//! The goals for time and for the total cost.

use crate::model::job::{Goal, Job, StockKind};
use crate::model::length::Length;
use crate::model::money::Money;
use crate::model::summary::Summary;
use crate::solver::rework;
use crate::testing::{job, random_job, request, solve, try_solve};
use std::time::Duration;

const CABINETS: &str = r#"{"cutting": {"kerf": 4, "trim": 10, "max_stages": 3}, "stock": [{"length": 2800, "width": 2070, "thickness": 18}],
    "parts": [{"length": 720, "width": 560, "quantity": 12, "rotate": false}, {"length": 564, "width": 560, "quantity": 6, "rotate": false},
    {"length": 562, "width": 540, "quantity": 12, "rotate": false}, {"length": 716, "width": 296, "quantity": 12, "rotate": false},
    {"length": 564, "width": 100, "quantity": 12}, {"length": 2100, "width": 320, "quantity": 6, "rotate": false}]}"#;

fn best_for(goal: Goal, job: &Job) -> Summary {
    try_solve(&Job { goal, ..job.clone() }, &request("auto", &[], 1500)).unwrap().summary()
}

#[test]
fn the_same_sheets_are_sawn_in_much_less_time() {
    let [plain, quick] =
        [Goal::Material, Goal::MaterialThenSawing].map(|goal| best_for(goal, &job(CABINETS)));
    assert_eq!(quick.sheets, plain.sheets);
    assert!(quick.minutes < 0.92 * plain.minutes, "{} against {}", quick.minutes, plain.minutes);
}

#[test]
fn sheets_are_made_alike_so_that_they_can_be_stacked() {
    let mut stacked = job(CABINETS);
    stacked.cutting.stack = Length::mm(60);
    let [single, books] = [job(CABINETS), stacked].map(|job| best_for(Goal::MaterialThenSawing, &job));
    assert_eq!(books.sheets, single.sheets);
    assert!(books.minutes < 0.75 * single.minutes, "{} against {}", books.minutes, single.minutes);
}

#[test]
fn the_total_cost_needs_prices() {
    let unpriced = Job { goal: Goal::TotalCost, ..job(CABINETS) };
    assert!(
        try_solve(&unpriced, &request("auto", &[], 9)).unwrap_err().message().tells_of("total-needs-price")
    );
}

#[test]
fn any_plan_can_be_reworked_for_time_or_money_and_loses_no_part() {
    let mut minutes = [0.0; 2];
    let mut totals = [Money(0); 2];
    for seed in 0..120 {
        let mut job = Job {
            labour: Money::ONE * 40,
            offcut_value: 0.5,
            ..random_job(seed, seed % 3 != 0, seed % 4 == 0)
        };
        job.cutting.stack = Length::mm(20 * (seed as i64 % 5));
        for stock in &mut job.stock {
            stock.material.thickness = Some(Length::mm(18));
            let price = if stock.is_roll() { Money::from_f64(0.02) } else { Money::ONE * 30 };
            stock.cost = (stock.kind != StockKind::Offcut).then_some(price);
        }
        job.stock[0].cost.get_or_insert_default();
        let plan = solve(&job);
        let before = plan.summary();
        let reworked = |goal| {
            rework(&plan, goal, (&request("auto", &[], 60), Duration::ZERO), &false.into(), &mut |_| {})
                .unwrap()
                .summary()
        };
        let [quick, cheap] = [Goal::MaterialThenSawing, Goal::TotalCost].map(reworked);
        assert!(quick.placed == before.placed && cheap.placed == before.placed, "seed {seed}");
        assert!(quick.cost <= before.cost, "seed {seed}");
        minutes = [minutes[0] + before.minutes, minutes[1] + quick.minutes];
        totals = [totals[0] + before.total.unwrap(), totals[1] + cheap.total.unwrap()];
    }
    assert!(minutes[1] < 0.98 * minutes[0] && totals[1] < totals[0], "{minutes:?} {totals:?}");
}
