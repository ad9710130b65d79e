//! Choosing among several kinds of stock, and sharing it among materials.

use super::best;
use crate::model::job::{Goal, Job, Part, Stock};
use crate::model::length::{Area, Length};
use crate::model::money::Money;
use crate::testing::{job, mm, request, try_solve};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Up to seven pieces, for three sizes of sheet or for two or three rolls.
fn tiny_job(seed: u64) -> Job {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let stock = match seed % 3 {
        0 => [mm(2440, 1220), mm(1220, 610), mm(1525, 1525)].map(Stock::sheet).into(),
        count => [1067, 1600, 1270][..=count as usize]
            .iter()
            .map(|&width| Stock::roll(Length::mm(width)))
            .collect(),
    };
    let parts = (0..random.random_range(2..8)).map(|_| {
        let part = Part::new(mm(50 * random.random_range(4..28), 50 * random.random_range(3..20)), 1);
        Part { rotate: random.random_bool(0.8), ..part }
    });
    let parts = parts.collect();
    Job {
        stock,
        parts,
        goal: if seed.is_multiple_of(2) { Goal::Material } else { Goal::default() },
        ..Job::default()
    }
}

#[test]
fn with_a_choice_of_stock_the_searches_reach_what_is_proved() {
    for seed in 0..60 {
        let job = tiny_job(seed);
        let proved =
            try_solve(&Job { goal: Goal::Material, ..job.clone() }, &request("exact", &[], 1_000_000))
                .unwrap();
        assert!(proved.plan().run.least_material);
        for method in ["auto", "ruin"] {
            let used: Area = try_solve(&job, &request(method, &[], 6000)).unwrap().summary().stock_area;
            assert_eq!(used, proved.summary().stock_area, "{method} on job {seed}");
        }
    }
}

#[test]
fn a_pool_goes_to_those_that_gain_most_whatever_the_order_of_the_rows() {
    let mut job = job(r#"{"stock": [{"length": 1000, "width": 1000, "quantity": 12, "cost": 10},
        {"length": 1000, "width": 1000, "cost": 20, "material": "Oak"},
        {"length": 1000, "width": 1000, "cost": 100, "material": "Ash"},
        {"length": 1000, "width": 1000, "cost": 50, "material": "Elm"}],
        "parts": [{"length": 900, "width": 900, "quantity": 9, "material": "Oak"},
        {"length": 900, "width": 900, "quantity": 9, "material": "Ash"},
        {"length": 900, "width": 900, "quantity": 9, "material": "Elm"}]}"#);
    for _ in 0..3 {
        job.parts.rotate_left(1);
        let plan = try_solve(&job, &request("auto", &[], 50)).unwrap();
        assert_eq!(plan.summary().cost, Some(Money::ONE * (12 * 10 + 6 * 50 + 9 * 20)));
        assert!(!plan.plan().run.least_material, "each material's bound assumes that it has the whole pool");
    }
}

#[test]
fn a_bound_is_of_the_whole_order() {
    let plan = best(
        r#"{"stock": [{"length": 2000, "width": 1000, "quantity": 1, "cost": 10}, {"length": 1000, "width": 1000, "cost": 50}],
        "parts": [{"length": 900, "width": 900, "quantity": 2, "material": "Oak"},
        {"length": 900, "width": 900, "quantity": 2, "material": "Ash"}]}"#,
    );
    assert_eq!((plan.summary().sheets, plan.plan().run.lower_bound.sheets), (3, 2));
    let ample = best(
        r#"{"stock": [{"length": 1000, "width": 1000, "quantity": 3}],
        "parts": [{"length": 400, "width": 400, "quantity": 4, "material": "Oak"},
        {"length": 400, "width": 400, "quantity": 4, "material": "Ash"}]}"#,
    );
    assert!(ample.plan().run.least_material);
}
