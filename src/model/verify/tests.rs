use super::*;
use crate::model::geometry::{Axis, Rect};
use crate::model::job::{FirstCut, StockKind};
use crate::model::length::Length;
use crate::model::plan::{Cut, Placement};
use crate::model::plan::{Unplaced, UnplacedReason};
use crate::model::verified::verify;
use crate::testing::{self, mm};
use std::sync::Arc;

fn cut(axis: Axis, [at, from, to]: [i64; 3], stage: u32) -> Cut {
    Cut { axis, at: Length::mm(at), from: Length::mm(from), to: Length::mm(to), stage }
}

fn place(part: usize, x: i64, y: i64) -> Placement {
    Placement { part, x: Length::mm(x), y: Length::mm(y), rotated: false }
}

/// One strip with a side and, beside it, two rails; the rest of the sheet is kept.
fn sound() -> (Job, Plan) {
    let job = testing::job(
        r#"{"cutting": {"kerf": 4, "trim": 10, "max_stages": 3, "first_cut": "cross"},
            "offcuts": {"min_length": 400, "min_width": 150},
            "stock": [{"length": 2000, "width": 1000, "quantity": 1, "material": "Oak"}],
            "parts": [{"length": 700, "width": 500, "rotate": false},
                      {"length": 300, "width": 100, "quantity": 2, "material": " o AK"}]}"#,
    );
    let map = CutMap {
        count: 1,
        parts: vec![place(0, 10, 10), place(1, 10, 514), place(1, 314, 514)],
        cuts: vec![
            cut(Axis::Y, [6, 0, 2000], 0),
            cut(Axis::Y, [990, 0, 2000], 0),
            cut(Axis::X, [6, 10, 990], 0),
            cut(Axis::X, [1990, 10, 990], 0),
            cut(Axis::X, [710, 10, 990], 1),
            cut(Axis::Y, [510, 10, 710], 2),
            cut(Axis::Y, [614, 10, 710], 2),
            cut(Axis::X, [310, 514, 614], 3),
            cut(Axis::X, [614, 514, 614], 3),
        ],
        offcuts: vec![Rect::new(Length::mm(714), Length::mm(10), mm(1276, 980))],
        ..CutMap::default()
    };
    (job, Plan { maps: vec![map], ..Plan::default() })
}

fn broken(damage: impl FnOnce(&mut Job, &mut CutMap)) -> Rule {
    let (mut job, mut plan) = sound();
    damage(&mut job, &mut plan.maps[0]);
    let fault = verify(Arc::new(job), plan).unwrap_err();
    assert!(!crate::i18n::Translator::new("ru").say(&fault.message()).contains("fault-"));
    fault.rule
}

#[test]
fn each_cut_knows_its_piece_its_setting_and_what_it_frees() {
    let (job, plan) = sound();
    let verified = verify(Arc::new(job), plan).unwrap();
    let tree = verified.tree(0);
    let strokes = tree.strokes();
    let settings: Vec<Length> = strokes.iter().map(|stroke| tree.setting(stroke)).collect();
    assert_eq!(settings, [10, 980, 10, 1980, 700, 500, 100, 300, 300].map(Length::mm));
    assert_eq!(strokes[6].piece, Rect::new(Length::mm(10), Length::mm(514), mm(700, 476)));
    assert_eq!(tree.piece(tree.freed_by(&strokes[5])[0]), Some(crate::model::tree::Piece::Part(0)));
}

#[test]
fn a_part_in_the_trim_is_out_of_bounds() {
    assert!(matches!(broken(|_, map| map.parts[0].x = Length(9_999_999)), Rule::OutOfBounds(_)));
    assert!(matches!(broken(|_, map| map.parts[2] = place(1, 1691, 514)), Rule::OutOfBounds(_)));
}

#[test]
fn overlaps_and_missing_kerfs_are_told_apart() {
    assert!(matches!(broken(|_, map| map.parts[2] = place(1, 300, 514)), Rule::Overlap(..)));
    assert!(matches!(broken(|_, map| map.parts[2].x = Length(313_999_999)), Rule::Kerf(..)));
    assert!(matches!(broken(|_, map| map.parts[1] = place(1, 10, 512)), Rule::Kerf(..)));
    assert!(matches!(broken(|_, map| map.offcuts[0].x = Length::mm(600)), Rule::Overlap(..)));
}

#[test]
fn a_part_with_grain_must_not_turn() {
    assert_eq!(broken(|_, map| map.parts[0].rotated = true), Rule::Grain(0));
}

#[test]
fn every_part_is_placed_or_listed_exactly() {
    assert_eq!(broken(|job, _| job.parts[1].quantity = 3), Rule::PartCount { part: 1, told: 2, ordered: 3 });
    assert_eq!(broken(|job, _| job.parts[1].quantity = 1), Rule::PartCount { part: 1, told: 2, ordered: 1 });
    let (mut job, mut plan) = sound();
    job.parts[1].quantity = 4;
    plan.unplaced = vec![Unplaced { part: 1, quantity: 1, reason: UnplacedReason::OutOfStock }; 2];
    assert_eq!(verify(Arc::new(job), plan).unwrap_err().rule, Rule::UnplacedEntry(1));
}

#[test]
fn counted_stock_is_not_overdrawn() {
    assert_eq!(broken(|_, map| map.count = 2), Rule::StockCount { stock: 0, used: 2, held: 1 });
}

#[test]
fn materials_and_thicknesses_do_not_mix() {
    assert_eq!(broken(|job, _| job.parts[0].material.name = "Ash".into()), Rule::WrongMaterial(0));
    assert_eq!(
        broken(|job, _| job.parts[1].material.thickness = Some(Length::mm(8))),
        Rule::WrongMaterial(1)
    );
}

#[test]
fn references_must_exist() {
    assert_eq!(broken(|_, map| map.stock = 7), Rule::UnknownStock(7));
    assert_eq!(broken(|_, map| map.parts[0].part = 7), Rule::UnknownPart(7));
    assert_eq!(broken(|_, map| map.parts.clear()), Rule::EmptyMap);
}

#[test]
fn a_kept_offcut_is_large_enough() {
    assert!(matches!(broken(|job, _| job.offcuts = Some(mm(1000, 1000))), Rule::SmallOffcut(_)));
}

#[test]
fn a_map_is_no_longer_than_its_roll() {
    let on_roll = |job: &mut Job, map: &mut CutMap| {
        (job.stock[0].kind, job.stock[0].length) = (StockKind::Roll, Some(Length::mm(1500)));
        map.length = Some(Length::mm(1990));
    };
    assert_eq!(broken(on_roll), Rule::RollLength);
}

#[test]
fn the_replay_finds_cuts_that_cannot_be_made() {
    assert_eq!(broken(|_, map| map.cuts[0].at = Length::mm(7)), Rule::BadTrim(0));
    assert_eq!(broken(|_, map| map.cuts.swap(4, 5)), Rule::NotEdgeToEdge(4));
    assert_eq!(broken(|_, map| map.cuts[5].to = Length::mm(700)), Rule::NotEdgeToEdge(5));
    assert_eq!(broken(|_, map| map.cuts[8].at = Length::mm(613)), Rule::ThroughPart(8));
    assert!(matches!(broken(|_, map| map.cuts.truncate(8)), Rule::NotFreed(_)));
}

#[test]
fn the_replay_counts_stages() {
    assert_eq!(broken(|_, map| map.cuts[6].stage = 3), Rule::WrongStage { cut: 6, stage: 2 });
    assert_eq!(broken(|job, _| job.cutting.first_cut = FirstCut::Rip), Rule::FirstCut(4));
    assert_eq!(broken(|job, _| job.cutting.max_stages = Some(2)), Rule::TooManyStages(7));
}

#[test]
fn one_stage_more_may_size_a_single_part() {
    let (mut job, mut plan) = sound();
    (job.cutting.max_stages, job.parts[1].quantity) = (Some(2), 1);
    plan.maps[0].parts.pop();
    plan.maps[0].cuts.pop();
    assert!(verify(Arc::new(job), plan).is_ok());
}

#[test]
fn defects_and_thin_strips_are_found() {
    let spot = |x: i64, y: i64| vec![Rect::new(Length::mm(x), Length::mm(y), mm(2, 2))];
    let side = Rect::new(Length::mm(10), Length::mm(10), mm(700, 500));
    assert_eq!(broken(|job, _| job.stock[0].defects = spot(709, 509)), Rule::OnDefect(side));
    assert!(matches!(broken(|job, _| job.stock[0].defects = spot(1000, 500)), Rule::OnDefect(_)));
    assert_eq!(broken(|job, _| job.cutting.min_strip = Length::mm(93)), Rule::ThinStrip(8));
    let (mut job, plan) = sound();
    // The blade may pass through a defect, and a strip may be just as wide as the least.
    (job.stock[0].defects, job.cutting.min_strip) = (spot(710, 100), Length::mm(92));
    assert!(verify(Arc::new(job), plan).is_ok());
}

#[test]
fn a_set_lies_together_and_is_free_of_the_stage_limit() {
    let matched = |along: Axis| Some(crate::model::job::Matched { key: 0, along, places: vec![0, 1] });
    assert_eq!(broken(|job, _| job.parts[1].matched = matched(Axis::Y)), Rule::BrokenSet(1));
    let (mut job, plan) = sound();
    job.cutting.max_stages = Some(2);
    assert_eq!(verify(Arc::new(job.clone()), plan.clone()).unwrap_err().rule, Rule::TooManyStages(7));
    job.parts[1].matched = matched(Axis::X);
    assert_eq!(verify(Arc::new(job), plan).unwrap().sets(0), [[1, 2]]);
}

#[test]
fn no_more_pieces_are_cut_than_may_be_spare() {
    let (mut job, plan) = sound();
    (job.parts[1].quantity, job.parts[1].extra) = (0, 1);
    let fault = verify(Arc::new(job.clone()), plan.clone()).unwrap_err();
    assert_eq!(fault.rule, Rule::PartCount { part: 1, told: 2, ordered: 0 });
    job.parts[1].quantity = 1;
    let plan = verify(Arc::new(job), plan).unwrap();
    assert_eq!([0, 1, 2].map(|at| plan.ordered_copies(0, at)), [1, 1, 0]);
}
