//! The order of the cuts.

use crate::model::length::Length;
use crate::testing::{job, mm, random_job, solve};

#[test]
fn trims_come_first_and_then_each_piece_gets_all_its_cuts_in_a_row() {
    for seed in 0..100 {
        let plan = solve(&random_job(seed, true, seed % 4 == 0));
        for strokes in (0..plan.plan().maps.len()).map(|map| plan.tree(map).strokes()) {
            let mut pieces: Vec<_> =
                strokes.iter().map(|stroke| stroke.split.map(|(node, _)| node)).collect();
            pieces.dedup();
            assert!(pieces.iter().skip(1).all(Option::is_some), "seed {seed}");
            assert_eq!(
                pieces.iter().collect::<std::collections::HashSet<_>>().len(),
                pieces.len(),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_roll_is_cut_off_and_trimmed_on_three_sides() {
    let plan =
        solve(&job(r#"{"cutting": {"kerf": 2, "trim": 10}, "stock": [{"kind": "roll", "width": 520}],
            "parts": [{"length": 700, "width": 500, "rotate": false}]}"#));
    let settings: Vec<Length> =
        plan.tree(0).strokes().iter().map(|stroke| plan.tree(0).setting(stroke)).collect();
    assert_eq!(settings, [710, 10, 500, 10].map(Length::mm));
}

#[test]
fn free_cutting_keeps_offcuts_a_kerf_away_from_the_parts() {
    let plan = solve(&job(
        r#"{"cutting": {"guillotine": false, "kerf": 6}, "offcuts": {"min_length": 300, "min_width": 100},
            "stock": [{"length": 2000, "width": 1000}], "parts": [{"length": 700, "width": 500, "rotate": false}]}"#,
    ));
    let sizes: Vec<_> = plan.plan().maps[0].offcuts.iter().map(|offcut| offcut.size).collect();
    assert_eq!(sizes, [mm(1294, 1000), mm(700, 494)]);
}
