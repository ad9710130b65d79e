use super::*;
use crate::model::geometry::{Axis, Rect};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::plan::{CutMap, Plan};
use crate::model::saw::Pace;
use crate::model::verified::verify;
use crate::testing::{mm, random_job, solve};
use std::sync::Arc;

fn rect(x: i64, y: i64, length: i64, width: i64) -> Rect {
    Rect::new(Length::mm(x), Length::mm(y), mm(length, width))
}

fn rules(max_stages: u32) -> Rules<'static> {
    Rules {
        min_strip: Length::ZERO,
        defects: &[],
        sets: &[],
        kerf: Length::ZERO,
        max_stages,
        first_axis: None,
        least_offcut: Some(mm(100, 100)),
        pace: Pace::default(),
    }
}

fn ordered(parts: &[Rect], max_stages: u32, joining: Joining, may_move: bool) -> CutTree {
    CutTree::of_parts(parts, rect(0, 0, 2000, 1000), &rules(max_stages), (Axis::Y, joining), may_move)
        .unwrap()
}

fn settings(tree: &CutTree) -> Vec<i64> {
    tree.strokes().iter().map(|stroke| tree.setting(stroke).0 / Length::mm(1).0).collect()
}

#[test]
fn the_next_strip_begins_at_the_setting_that_the_last_one_ended_with() {
    let parts =
        [rect(0, 0, 700, 400), rect(700, 0, 500, 400), rect(0, 400, 700, 400), rect(700, 400, 500, 400)];
    let fixed = ordered(&parts, 3, Joining::Never, false);
    let moved = ordered(&parts, 3, Joining::Never, true);
    assert_eq!(settings(&fixed), [400, 400, 700, 500, 700, 500]);
    assert_eq!(settings(&moved), [400, 400, 700, 500, 500, 700]);
    let load_cuts_travel_handling = 120.0 + 6.0 * 8.0 + (2.0 * 10.0 + 4.0 * 2.0) + 3.0 * 10.0;
    assert_eq!(moved.seconds(&Pace::default()), load_cuts_travel_handling + 4.0 * 12.0);
}

#[test]
fn equal_parts_of_two_strips_are_sized_at_one_setting() {
    let parts =
        [rect(0, 0, 900, 400), rect(900, 0, 500, 380), rect(0, 400, 800, 400), rect(800, 400, 600, 380)];
    assert_eq!(settings(&ordered(&parts, 3, Joining::Never, true)), [400, 400, 900, 500, 800, 600, 380, 380]);
}

#[test]
fn waste_beside_equal_strips_stays_whole_if_the_stages_allow() {
    let parts = [rect(0, 0, 2000, 400), rect(0, 400, 1500, 300), rect(0, 700, 1500, 300)];
    let sizes = |tree: CutTree| tree.offcuts().iter().map(|offcut| offcut.size).collect::<Vec<_>>();
    assert_eq!(sizes(ordered(&parts, 3, Joining::ForOffcuts, true)), [mm(500, 600)]);
    assert_eq!(sizes(ordered(&parts, 2, Joining::ForOffcuts, true)), [mm(500, 300); 2]);
}

#[test]
fn a_pinwheel_has_no_tree() {
    let parts =
        [rect(0, 0, 600, 400), rect(600, 0, 400, 600), rect(400, 600, 600, 400), rect(0, 400, 400, 600)];
    let tree = |axis| {
        CutTree::of_parts(&parts, rect(0, 0, 2000, 1000), &rules(u32::MAX), (axis, Joining::Never), false)
    };
    assert!(tree(Axis::X).is_none() && tree(Axis::Y).is_none());
}

/// Mirrored, a layout has its waste, and bands that overhang, on the near sides.
#[test]
fn every_tree_of_placed_parts_passes_the_verifier_and_is_built_again_from_its_cuts() {
    let mut checked = 0;
    for seed in 0..150 {
        let plan = solve(&random_job(seed, true, false));
        let job: &Arc<Job> = plan.job();
        for joining in [Joining::Never, Joining::ForTime, Joining::ForOffcuts, Joining::ForCorner] {
            let rebuild = |map: &CutMap| {
                let area = map.usable_area(job);
                let mut map = map.clone();
                for placed in map.parts.iter_mut().filter(|_| seed % 2 == 0) {
                    placed.y = area.y + area.end(Axis::Y) - placed.rect(job).end(Axis::Y);
                }
                let parts: Vec<Rect> = map.parts.iter().map(|placed| placed.rect(job)).collect();
                let rules = Rules {
                    kerf: job.cutting.kerf,
                    first_axis: job.cutting.first_cut.axis(),
                    least_offcut: job.least_offcut_of(&job.stock[map.stock]),
                    ..rules(job.cutting.max_stages.unwrap_or(u32::MAX))
                };
                let mut axes =
                    Axis::BOTH.into_iter().filter(|&axis| rules.first_axis.is_none_or(|first| first == axis));
                let tree = axes
                    .find_map(|axis| CutTree::of_parts(&parts, area, &rules, (axis, joining), seed % 3 == 0))
                    .unwrap();
                tree.parts().for_each(|(at, rect)| (map.parts[at].x, map.parts[at].y) = (rect.x, rect.y));
                map.cuts = tree.strokes().iter().map(|stroke| stroke.cut).collect();
                map.offcuts = tree.offcuts();
                (map, tree)
            };
            let (maps, trees): (Vec<CutMap>, Vec<CutTree>) = plan.plan().maps.iter().map(rebuild).unzip();
            let again = verify(job.clone(), Plan { maps, ..plan.plan().clone() }).unwrap();
            for (index, tree) in trees.iter().enumerate() {
                assert_eq!(
                    again.tree(index).seconds(&Pace::default()),
                    tree.seconds(&Pace::default()),
                    "seed {seed}"
                );
                assert_eq!(again.tree(index).pieces_in_order(), tree.pieces_in_order(), "seed {seed}");
                checked += 1;
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}
