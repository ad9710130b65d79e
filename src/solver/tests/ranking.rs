//! What an operator cares about beside the number of sheets.

use super::best;
use crate::model::length::Length;
use crate::model::plan::{Shortage, UnplacedReason};
use crate::model::verified::VerifiedPlan;
use crate::testing::{job, mm, request, try_solve};

fn stock_used(plan: &VerifiedPlan) -> Vec<(usize, u32)> {
    let mut used: Vec<(usize, u32)> = plan.summary().stock.iter().map(|row| (row.stock, row.count)).collect();
    used.sort_unstable();
    used
}

#[test]
fn an_offcut_takes_parts_off_the_new_sheet() {
    let plan = best(
        r#"{"stock": [{"length": 2000, "width": 1000}, {"kind": "offcut", "length": 450, "width": 1000, "quantity": 1}],
            "parts": [{"length": 900, "width": 1000}, {"length": 400, "width": 1000}]}"#,
    );
    assert_eq!(stock_used(&plan), [(0, 1), (1, 1)]);
}

#[test]
fn the_least_offcut_that_serves_is_drawn() {
    let plan = best(
        r#"{"stock": [{"kind": "offcut", "length": 900, "width": 900, "quantity": 1},
                      {"kind": "offcut", "length": 620, "width": 300, "quantity": 1},
                      {"kind": "offcut", "length": 400, "width": 400, "quantity": 2}],
            "parts": [{"length": 300, "width": 300, "quantity": 2}]}"#,
    );
    assert_eq!(stock_used(&plan), [(1, 1)]);
}

#[test]
fn unpriced_stock_is_ranked_at_the_mean_price_and_shows_no_money() {
    let plan = best(
        r#"{"stock": [{"length": 2000, "width": 1000, "cost": 40}, {"length": 1000, "width": 1000}],
            "parts": [{"length": 900, "width": 900}]}"#,
    );
    assert_eq!((stock_used(&plan), plan.summary().cost), (vec![(1, 1)], None));
}

#[test]
fn the_leftover_goes_to_whichever_edge_is_larger() {
    let plan = best(
        r#"{"cutting": {"max_stages": 2}, "offcuts": {}, "stock": [{"length": 2000, "width": 1000}],
            "parts": [{"length": 660, "width": 400, "quantity": 3, "rotate": false}]}"#,
    );
    assert_eq!(plan.plan().maps[0].offcuts[0].size, mm(2000, 600));
}

#[test]
fn counted_stock_for_any_material_goes_where_it_places_most() {
    let plan = best(
        r#"{"stock": [{"length": 1000, "width": 1000, "quantity": 3}],
            "parts": [{"length": 900, "width": 900, "quantity": 2, "material": "Pine"},
                      {"length": 950, "width": 900, "quantity": 2, "material": "Ash"}]}"#,
    );
    let unplaced = plan.plan().unplaced[0];
    assert_eq!((unplaced.part, unplaced.quantity, unplaced.reason), (0, 1, UnplacedReason::OutOfStock));
    assert_eq!(plan.plan().run.shortages, [Shortage { stock: 0, part: 0, quantity: 1 }]);
}

#[test]
fn each_part_that_fits_nothing_has_its_reason() {
    let plan = best(
        r#"{"cutting": {"trim": 10}, "stock": [{"length": 1000, "width": 500, "material": "Oak"}],
            "parts": [{"length": 1200, "width": 100}, {"length": 990, "width": 100},
                      {"length": 100, "width": 900, "rotate": false}, {"length": 50, "width": 50, "material": "Ash"},
                      {"length": 100, "width": 900}]}"#,
    );
    let reasons: Vec<UnplacedReason> = plan.plan().unplaced.iter().map(|unplaced| unplaced.reason).collect();
    assert_eq!(
        reasons,
        [UnplacedReason::TooLarge, UnplacedReason::Trim, UnplacedReason::Grain, UnplacedReason::NoMaterial]
    );
    assert_eq!(plan.summary().placed, 1);
}

#[test]
fn many_copies_become_a_few_maps_that_mix_the_parts() {
    let job = job(r#"{"goal": "material", "stock": [{"length": 1000, "width": 1000}],
            "parts": [{"length": 700, "width": 700, "quantity": 100000}, {"length": 1000, "width": 300, "quantity": 100000},
                      {"length": 700, "width": 300, "quantity": 100000}]}"#);
    let summary = try_solve(&job, &request("patterns", &[], 200)).unwrap().summary();
    assert_eq!((summary.sheets, summary.maps), (100_000, 1));
}

#[test]
fn a_long_roll_is_improved_a_few_slices_at_a_time() {
    let part = |index: i64| {
        format!(r#"{{"length": {}, "width": {}}}"#, 100 + index * 37 % 700, 80 + index * 53 % 500)
    };
    let parts: Vec<String> = (0..320).map(part).collect();
    let job = job(&format!(
        r#"{{"cutting": {{"max_stages": 3}}, "stock": [{{"kind": "roll", "width": 1500}}], "parts": [{}]}}"#,
        parts.join(",")
    ));
    let length = |method| try_solve(&job, &request(method, &[], 150)).unwrap().summary().roll_length;
    assert!(length("ruin") < length("greedy"));
}

#[test]
fn the_skyline_finds_a_pinwheel_with_no_waste() {
    let job = job(r#"{"cutting": {"guillotine": false}, "stock": [{"kind": "roll", "width": 500}],
            "parts": [{"length": 300, "width": 200, "quantity": 2, "rotate": false},
                      {"length": 200, "width": 300, "quantity": 2, "rotate": false}, {"length": 100, "width": 100}]}"#);
    assert_eq!(
        try_solve(&job, &request("skyline", &[], 3000)).unwrap().summary().roll_length,
        Length::mm(500)
    );
}
