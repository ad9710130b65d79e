//! The order of the cuts.

use crate::model::length::Length;
use crate::model::verify::Step;
use crate::testing::{job, mm, random_job, solve};

#[test]
fn trims_come_first_then_one_piece_at_a_time_from_the_widest_setting_down() {
    for seed in 0..100 {
        let plan = solve(&random_job(seed, true, seed % 4 == 0));
        for steps in (0..plan.plan().maps.len()).map(|map| plan.steps(map)) {
            let cuts = &steps[steps.iter().take_while(|step| step.cut.stage == 0).count()..];
            assert!(cuts.iter().all(|step| step.cut.stage > 0), "seed {seed}");
            let continues = |first: &Step, second: &Step| {
                first.leaves[1] == Some(second.piece) && first.cut.axis == second.cut.axis
            };
            let runs: Vec<&[Step]> = cuts.chunk_by(continues).collect();
            assert!(
                runs.iter().all(|run| run.is_sorted_by(|first, second| first.setting >= second.setting)),
                "seed {seed}"
            );
            for (index, run) in runs.iter().enumerate() {
                let within = |later: &&&[Step]| run[0].piece.contains(later[0].piece);
                assert_eq!(
                    runs[index..].iter().take_while(within).count(),
                    runs[index..].iter().filter(within).count(),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn a_roll_is_cut_off_and_trimmed_on_three_sides() {
    let plan =
        solve(&job(r#"{"cutting": {"kerf": 2, "trim": 10}, "stock": [{"kind": "roll", "width": 520}],
            "parts": [{"length": 700, "width": 500, "rotate": false}]}"#));
    let settings: Vec<Length> = plan.steps(0).iter().map(|step| step.setting).collect();
    assert_eq!(settings, [710, 10, 500, 10].map(Length::mm));
    assert_eq!(plan.steps(0)[3].frees, [None, Some(0)]);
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
