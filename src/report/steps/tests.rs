use super::list::Output;
use super::*;
use crate::i18n::Translator;
use crate::model::geometry::Axis;
use crate::model::length::Length;
use crate::model::tree::Piece;
use crate::testing::{job, random_job, solve};
use std::collections::HashSet;

/// Each step as its pieces, its setting and what it gives.
fn told(json: &str) -> Vec<String> {
    let plan = solve(&job(json));
    let steps = Steps::of(&plan, 0);
    let words = StepWords { plan: &plan, map: 0, copies: 0..1, steps: &steps, tr: &Translator::new("en") };
    let line = |step: &Step| {
        let all = [
            words.marks(step),
            words.short_setting(step),
            words.remark(step).unwrap_or_default(),
            words.gives(step),
            words.left(step).unwrap_or_default(),
        ];
        all.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" | ").replace('\u{a0}', " ")
    };
    steps.all.iter().map(line).collect()
}

#[test]
fn two_edges_are_cleaned_and_equal_cuts_of_equal_strips_are_one_step() {
    let steps = told(
        r#"{"goal": "material", "cutting": {"kerf": 4, "trim": 10, "first_cut": "rip", "max_stages": 2}, "stock": [{"length": 2800, "width": 1250}],
        "parts": [{"length": 718, "width": 564, "quantity": 6, "rotate": false}]}"#,
    );
    assert_eq!(
        steps,
        ["≈ 10 | clean the top edge", "≈ 10 | clean the left edge", "564 ×2 | A, B", "A, B | 718 ×3 | #1 ×6"]
    );
}

#[test]
fn what_is_only_left_over_is_checked_unless_a_far_trim_gives_it_a_cut_of_its_own() {
    let sheet = |trim: u32| {
        format!(
            r#"{{"cutting": {{"kerf": 4, "trim": {trim}}}, "stock": [{{"length": {}, "width": {}}}], "parts": [
            {{"length": 700, "width": 500, "rotate": false}}, {{"length": 564, "width": 500, "rotate": false}}]}}"#,
            1268 + 2 * trim,
            500 + 2 * trim
        )
    };
    assert_eq!(told(&sheet(0)), ["700 | #1 | What is left is #2. Check 564."]);
    assert_eq!(told(&sheet(10))[2..], ["700 | A", "564 | B", "A, B | 500 | #1, #2"]);
}

#[test]
fn a_side_beyond_the_fence_is_measured_from_the_other_edge() {
    let job = r#"{"cutting": {"kerf": 4, "trim": 10, "fences": {"rip": 1300}}, "stock": [{"length": 1020, "width": 2070}],
        "parts": [{"length": 1000, "width": 1896, "rotate": false}, {"length": 1000, "width": 150, "rotate": false}]}"#;
    assert_eq!(
        told(job)[2..4],
        ["≈ 10 | clean the bottom edge", "150 | from the far edge | A | What is left is B. Check 1896."]
    );
    assert_eq!(told(&job.replace("1300", "2000"))[2..4], ["1896 | A", "150 | B"]);
}

/// Makes the steps on real rectangles, by their settings alone.
#[test]
fn a_sawyer_who_follows_the_steps_gets_every_piece_once_and_to_size() {
    for seed in 0..200 {
        let mut job = random_job(seed, true, seed % 4 == 0);
        job.cutting.fences.rip = Length::mm(400);
        job.cutting.fences.cross = Length::mm(500);
        let plan = solve(&job);
        for (index, map) in plan.plan().maps.iter().enumerate() {
            let steps = Steps::of(&plan, index);
            let mut table = vec![map.blank(&job)];
            let mut marks = HashSet::new();
            for step in steps.all.iter().filter(|step| step.action != Action::CutOffRoll) {
                let axis = step.axis;
                assert!(
                    step.pieces
                        .iter()
                        .all(|&(node, _)| node == 0 || marks.contains(steps.mark(node).unwrap()))
                );
                for line in &step.lines {
                    let at = line.start(axis);
                    let holds = |piece: &crate::model::geometry::Rect| {
                        piece.start(axis.other()) == line.start(axis.other())
                            && piece.start(axis) < at + job.cutting.kerf.max(Length(1))
                            && at < piece.end(axis)
                    };
                    let piece =
                        table.swap_remove(table.iter().position(holds).expect("a piece under the cut"));
                    let blade = match step.action {
                        Action::Measure => piece.start(axis) + step.setting,
                        Action::Clean => piece.start(axis) + step.setting - job.cutting.kerf,
                        Action::MeasureFarSide => piece.end(axis) - step.setting - job.cutting.kerf,
                        _ => piece.end(axis) - step.setting,
                    };
                    assert_eq!(blade, at, "seed {seed}: {step:?}");
                    let sides = [
                        piece.with_span(axis, piece.start(axis), blade),
                        piece.with_span(axis, blade + job.cutting.kerf, piece.end(axis)),
                    ];
                    table.extend(sides.into_iter().filter(|side| !side.is_empty()));
                }
                for output in step.outputs() {
                    match output {
                        Output::Aside(node) => {
                            assert!(marks.insert(steps.mark(node).unwrap()), "seed {seed}")
                        }
                        Output::Finished(piece) => {
                            let rect = match piece {
                                Piece::Part(at) => map.parts[at].rect(&job),
                                Piece::Offcut(at) => map.offcuts[at],
                            };
                            table.swap_remove(
                                table
                                    .iter()
                                    .position(|&piece| piece == rect)
                                    .unwrap_or_else(|| panic!("seed {seed}")),
                            );
                        }
                    }
                }
            }
            let finished = steps
                .all
                .iter()
                .flat_map(Step::outputs)
                .filter(|output| matches!(output, Output::Finished(_)));
            let is_whole =
                Axis::BOTH.iter().all(|&axis| map.parts[0].rect(&job).end(axis) == map.blank(&job).end(axis))
                    && map.parts.len() == 1;
            assert!(finished.count() == map.parts.len() + map.offcuts.len() || is_whole, "seed {seed}");
        }
    }
}
