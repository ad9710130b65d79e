use super::*;
use crate::model::geometry::{Axis, Rect};
use crate::model::identity::SheetOfPlan;
use crate::model::length::Length;
use crate::model::plan::UnplacedReason;
use crate::model::verified::VerifiedPlan;
use crate::testing::{job, mm, random_edit, random_job, random_job_with_bars, random_job_with_rules, solve};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use std::collections::BTreeSet;

static NOTHING_CUT: BTreeSet<SheetOfPlan> = BTreeSet::new();

fn editor(plan: &VerifiedPlan) -> Editor<'_> {
    Editor { plan, cut: &NOTHING_CUT }
}

fn apply(plan: &VerifiedPlan, edit: Edit) -> Result<VerifiedPlan, &'static str> {
    editor(plan).apply(&edit, Scope::OneSheet).map(|edited| edited.plan).map_err(|refusal| refusal.id)
}

/// Each part of a map as its position in the list, x and y.
fn spots(plan: &VerifiedPlan, map: usize) -> Vec<(usize, i64, i64)> {
    let mut spots: Vec<_> = plan.plan().maps[map]
        .parts
        .iter()
        .map(|placed| (placed.part, placed.x.0 / 1_000_000, placed.y.0 / 1_000_000))
        .collect();
    spots.sort();
    spots
}

fn at(plan: &VerifiedPlan, part: usize) -> usize {
    plan.plan().maps[0].parts.iter().position(|placed| placed.part == part).unwrap()
}

/// A strip of 400 with parts 0 and 1, and one of 300 with parts 2 and 3.
fn two_strips(more: &str) -> VerifiedPlan {
    let plan = solve(&job(&format!(
        r#"{{"cutting": {{"first_cut": "rip" {more}}}, "offcuts": {{"min_length": 200, "min_width": 200}},
        "stock": [{{"length": 1000, "width": 1000}}], "parts": [
        {{"length": 600, "width": 400, "rotate": false}}, {{"length": 350, "width": 400, "rotate": false}},
        {{"length": 500, "width": 300, "rotate": false}}, {{"length": 450, "width": 300, "rotate": false}}]}}"#
    )));
    assert_eq!(spots(&plan, 0), [(0, 0, 0), (1, 600, 0), (2, 0, 400), (3, 500, 400)]);
    plan
}

#[test]
fn neighbours_of_different_sizes_change_places() {
    let plan = two_strips("");
    let swapped = apply(&plan, Edit::Swap([(0, at(&plan, 0)), (0, at(&plan, 1))])).unwrap();
    assert_eq!(spots(&swapped, 0)[..2], [(0, 350, 0), (1, 0, 0)]);
    assert_eq!(apply(&plan, Edit::Swap([(0, at(&plan, 0)), (0, at(&plan, 2))])).unwrap_err(), "edit-grain");
}

#[test]
fn a_strip_moves_among_the_others_and_to_a_new_sheet() {
    let plan = two_strips("");
    let strip = Pieces::OnMap { map: 0, parts: strip_of(plan.tree(0), at(&plan, 0)).unwrap() };
    let second = editor(&plan).places(&strip, &Sheet::Map(0)).open[1];
    let moved = apply(&plan, Edit::Move(strip.clone(), Sheet::Map(0), second)).unwrap();
    assert_eq!(spots(&moved, 0), [(0, 0, 300), (1, 600, 300), (2, 0, 0), (3, 500, 0)]);
    let empty = Sheet::Empty(plan.job().stock[0].clone().into());
    let place = editor(&plan).places(&strip, &empty).best().unwrap();
    let moved = apply(&plan, Edit::Move(strip, empty, place)).unwrap();
    assert_eq!(spots(&moved, 1), [(0, 0, 0), (1, 600, 0)]);
    assert_eq!(spots(&apply(&moved, Edit::CloseGaps(0)).unwrap(), 0), [(2, 0, 0), (3, 500, 0)]);
    assert_eq!(apply(&moved, Edit::Fill(0)).unwrap().plan().maps.len(), 1);
}

#[test]
fn a_refusal_names_its_rule() {
    let plan = solve(&job(r#"{"cutting": {"first_cut": "rip", "max_stages": 2}, "stock": [
    {"length": 1000, "width": 500, "quantity": 1, "material": "Oak"}, {"length": 1000, "width": 500, "material": "Ash"}],
    "parts": [{"length": 600, "width": 500, "material": "Oak", "rotate": false},
    {"length": 400, "width": 300, "material": "Oak", "rotate": false}, {"length": 100, "width": 100, "material": "Ash"},
    {"length": 390, "width": 190, "material": "Ash", "rotate": false}, {"length": 150, "width": 380, "material": "Ash", "rotate": false}]}"#));
    assert_eq!(spots(&plan, 0), [(0, 0, 0), (1, 600, 0)]);
    let layout = layout::Layout {
        job: plan.job(),
        stock: &plan.job().stock[0],
        parts: plan.plan().maps[0].parts.clone(),
    };
    let places = |part: usize| layout.places(&editor(&plan).placements(&Pieces::PutAside(part)));
    let refusals = [3, 4, 1].map(|part| places(part).best().unwrap_err().id);
    assert_eq!(refusals, ["edit-too-many-stages", "edit-grain", "edit-no-room"]);
    let other = editor(&plan).places(&Pieces::PutAside(2), &Sheet::Map(0));
    assert_eq!(other.best().unwrap_err().id, "edit-other-material");
}

#[test]
fn a_leftover_stays_what_the_operator_made_it() {
    let plan = two_strips("");
    let end = Rect::new(Length::ZERO, Length::mm(700), mm(1000, 300));
    assert_eq!(plan.plan().maps[0].offcuts, [end]);
    let wasted = apply(&plan, Edit::ToggleOffcut(0, end)).unwrap();
    let later = apply(&wasted, Edit::Swap([(0, at(&plan, 0)), (0, at(&plan, 1))])).unwrap();
    assert_eq!(later.summary().offcuts, 0);
    assert_eq!(apply(&later, Edit::ToggleOffcut(0, end)).unwrap().summary().offcuts, 1);
    let sliver = *editor(&plan).leftovers(0).last().unwrap();
    assert_eq!(apply(&plan, Edit::ToggleOffcut(0, sliver)).unwrap_err(), "edit-offcut-too-small");
}

#[test]
fn of_a_partly_cut_map_only_an_uncut_sheet_changes_and_the_others_keep_their_numbers() {
    let plan = solve(&job(
        r#"{"offcuts": {"min_length": 90, "min_width": 90}, "stock": [{"length": 1000, "width": 1000}],
        "parts": [{"length": 900, "width": 700, "quantity": 3}]}"#,
    ))
    .with_first_offcut_number(10);
    let first = SheetOfPlan { map: 0, copy: 0 };
    let editor = Editor { plan: &plan, cut: &[first].into() };
    let mirror = Edit::Mirror(0, Axis::Y);
    assert_eq!(editor.apply(&mirror, Scope::AllSheets).err().unwrap().id, "edit-map-is-cut");
    let edited = editor.apply(&mirror, Scope::OneSheet).unwrap().plan;
    assert_eq!(edited.id(), plan.id());
    assert_eq!([0, 1].map(|offcut| edited.plan().offcut_number(first, offcut)), [Some(10), Some(13)]);
    assert_eq!(edited.plan().offcut_number(SheetOfPlan { map: 1, copy: 0 }, 0), None);
}

#[test]
fn a_part_put_aside_is_unplaced_and_a_locked_map_refuses() {
    let plan = apply(&two_strips(""), Edit::PutAside { map: 0, parts: vec![0] }).unwrap();
    assert_eq!(plan.plan().unplaced[0].reason, UnplacedReason::PutAside);
    assert_eq!(apply(&plan, Edit::Fill(0)).unwrap().summary().unplaced, 0);
    assert_eq!(
        apply(&apply(&plan, Edit::Lock(0, true)).unwrap(), Edit::Fill(0)).unwrap_err(),
        "edit-map-is-locked"
    );
}

#[test]
fn what_is_offered_is_taken_and_the_verifier_never_has_to_refuse() {
    let mut made = 0;
    for (seed, make) in (0..90)
        .flat_map(|seed| [random_job, random_job_with_rules, random_job_with_bars].map(|make| (seed, make)))
    {
        let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut plan = solve(&make(seed, seed % 3 != 0, seed % 4 == 0));
        for _ in 0..14 {
            let Some(edit) = random_edit(editor(&plan), random) else { continue };
            match editor(&plan).apply(&edit, Scope::OneSheet) {
                Ok(edited) => {
                    plan = edited.plan;
                    made += 1;
                }
                Err(refusal) => {
                    let is_fair = !matches!(edit, Edit::Move(..))
                        || ["edit-no-more-stock", "edit-map-is-locked"].contains(&refusal.id);
                    assert!(refusal.id.starts_with("edit-") && is_fair, "seed {seed}: {edit:?}: {refusal:?}");
                }
            }
        }
    }
    assert!(made > 500, "{made}");
}

#[test]
fn a_map_is_kept_as_far_as_the_order_still_has_its_parts() {
    let order = |doors: u32, width: u32| {
        job(&format!(
            r#"{{"stock": [{{"length": 1000, "width": 1000}}], "parts": [
        {{"label": "Door", "length": 900, "width": 900, "quantity": {doors}}}, {{"length": 800, "width": {width}}}]}}"#
        ))
    };
    let plan = solve(&order(3, 800));
    let keep = |changed| Kept::new(&plan, &changed, &[0, 1], &CutSheets::default()).unwrap();
    let kept = keep(order(2, 799));
    assert_eq!((kept.map_count(), kept.faults.len()), (1, 2));
    let rest = kept.rest();
    assert_eq!(rest.job.parts.iter().map(|part| part.size).collect::<Vec<_>>(), [mm(800, 799)]);
    let joined = kept.join(&rest, solve(&rest.job).plan().clone(), true).unwrap();
    assert_eq!(joined.plan().maps.iter().map(|map| map.count).collect::<Vec<u32>>(), [2, 1]);
    assert!(keep(order(4, 800)).faults.is_empty());
}

#[test]
fn one_more_part_goes_into_a_leftover_unless_the_map_is_cut() {
    let plan = solve(&job(
        r#"{"stock": [{"length": 1000, "width": 1000}], "parts": [{"length": 600, "width": 1000}]}"#,
    ));
    let more = job(r#"{"stock": [{"length": 1000, "width": 1000}],
        "parts": [{"length": 600, "width": 1000}, {"length": 300, "width": 300}]}"#);
    let sheet = BTreeSet::from([SheetOfPlan { map: 0, copy: 0 }]);
    for (all, left) in [(BTreeSet::new(), 0), (sheet, 1)] {
        let cut = CutSheets { all, ..CutSheets::default() };
        let mut kept = Kept::new(&plan, &more, &[0], &cut).unwrap();
        kept.use_leftovers(&cut);
        let rest = kept.rest();
        assert_eq!(rest.job.parts.len(), left);
        if left == 0 {
            let joined = kept.join(&rest, Default::default(), true).unwrap();
            assert_eq!((joined.summary().sheets, joined.summary().placed), (1, 2));
            assert_ne!(joined.plan().key_of(0), plan.plan().key_of(0));
        }
    }
}

#[test]
fn neighbours_slide_along_to_let_a_longer_part_change_places() {
    let plan = solve(&job(
        r#"{"cutting": {"first_cut": "rip", "max_stages": 2}, "stock": [{"length": 1000, "width": 800}], "parts": [
        {"length": 520, "width": 400, "rotate": false}, {"length": 510, "width": 400, "rotate": false},
        {"length": 450, "width": 400, "rotate": false}, {"length": 440, "width": 400, "rotate": false}]}"#,
    ));
    let strip_of = |plan: &VerifiedPlan, part: usize| spots(plan, 0)[part].2;
    for pair in [[0, 1], [2, 3]] {
        let swapped = apply(&plan, Edit::Swap(pair.map(|part| (0, at(&plan, part))))).unwrap();
        assert_eq!(strip_of(&swapped, pair[0]), strip_of(&plan, pair[1]));
    }
}
