use crate::gui::tests::harness::Window;
use crate::shop::document::Document;
use egui::{Key, Modifiers};

const JOB: &str = r#"{"name": "Hall", "cutting": {"kerf": 4}, "stock": [{"length": 1000, "width": 540}],
    "parts": [{"label": "Shelf", "length": 563.5, "width": 540, "quantity": 2, "rotate": false}]}"#;

fn at_the_saw(json: &str) -> Window {
    let mut window = Window::with_plan(json);
    window.click("At the saw");
    window
}

fn next(window: &mut Window) {
    window.press(Modifiers::NONE, Key::Space);
}

#[test]
fn one_key_leads_from_the_first_sheet_to_the_confirmation() {
    let mut window = at_the_saw(JOB);
    assert!(window.shows("Sheet 1 of 2") && window.shows("Lay on the table"));
    next(&mut window);
    assert!(["Step 1 of 1", "563.5", "#1 Shelf", "1000 × 540"].iter().all(|text| window.shows(text)));
    (0..5).for_each(|_| next(&mut window));
    assert!(window.shows("Every part is cut") && window.shows("Confirm as cut"));
    window.click("Back");
    assert!(window.shows("Sheet 2 of 2") && window.shows("Parts: 1. Offcuts: 0."));
    (0..2).for_each(|_| next(&mut window));
    assert!(window.shows("Confirm 2 sheets"));
}

#[test]
fn a_skipped_sheet_comes_up_before_the_end() {
    let mut window = at_the_saw(JOB);
    window.click("Next sheet");
    window.click("Next sheet");
    assert!(window.shows("Sheet 2 of 2") && window.shows("Lay on the table"));
    (0..3).for_each(|_| next(&mut window));
    assert!(window.shows("Sheet 1 of 2") && !window.shows("Already cut"));
    window.click("Next sheet");
    assert!(window.shows("Already cut"));
    window.click("Previous sheet");
    (0..3).for_each(|_| next(&mut window));
    assert!(window.shows("Every part is cut"));
}

#[test]
fn progress_is_saved_with_the_document() {
    let mut window = at_the_saw(JOB);
    (0..4).for_each(|_| next(&mut window));
    let path = window.folder.path().join("hall.json");
    window.document().snapshot().save(&path).unwrap();

    let mut window = Window::in_folder(window.folder.clone());
    window.ask(crate::gui::shell::Request::AddDocument(Box::new(Document::load(&path).unwrap().value)));
    window.click("At the saw");
    assert!(window.shows("Sheet 2 of 2") && window.shows("Step 1 of 1"));
}

#[test]
fn a_spoiled_part_goes_into_a_new_order() {
    let mut window = at_the_saw(JOB);
    window.click("Spoiled part");
    window.click("Part 1 “Shelf”: one more spoiled");
    window.click("Recut in a new order");
    let job = window.document().check().job.clone();
    assert_eq!(
        (job.name.as_str(), job.parts[0].label.as_str(), job.piece_count()),
        ("Hall – recut", "Shelf", 1)
    );
    assert!(window.shows("Sheet 1 of 2"));
}

#[test]
fn free_cutting_ticks_off_parts() {
    let mut window = at_the_saw(&JOB.replace("\"kerf\": 4", "\"guillotine\": false").replace("1000", "1200"));
    next(&mut window);
    assert!(window.shows("Part 1 of 2"));
    next(&mut window);
    assert!(window.shows("Part 2 of 2"));
}

#[test]
fn unplaced_parts_are_told_throughout_and_listed_at_the_end() {
    let mut window = at_the_saw(&JOB.replace("540}]", "540, \"quantity\": 1}]"));
    assert!(window.shows("Lay on the table") && window.shows("1 part is not in this plan"));
    (0..3).for_each(|_| next(&mut window));
    assert!(window.shows("The order is not complete") && window.shows("the stock ran out"));
    assert!(!window.shows("Every part is cut"));
}

#[test]
fn spoiled_parts_are_listed_at_the_end_and_their_new_order_does_not_take_the_confirmation() {
    let mut window = at_the_saw(JOB);
    window.click("Spoiled part");
    window.click("Part 1 “Shelf”: one more spoiled");
    window.click("Go on");
    (0..6).for_each(|_| next(&mut window));
    assert!(window.shows("still to be recut: 1") && window.shows("1 × Part 1 “Shelf”"));
    assert!(!window.shows("Every part is cut"));
    window.click("Recut in a new order");
    assert!(window.shows("The order is not complete") && window.shows("recut in “Hall – recut”"));
    window.click("Confirm as cut");
    assert!(window.shows("Confirm 2 sheets"));
}

#[test]
fn a_plan_that_places_nothing_does_not_go_to_the_saw() {
    let window = at_the_saw(&JOB.replace("1000", "500"));
    assert!(window.shows("nothing to cut") && !window.shows("Sheet 0 of 0"));
}

#[test]
fn a_roll_is_called_a_roll_and_an_unnamed_order_by_its_tab() {
    let window = at_the_saw(&JOB.replace("\"length\": 1000", "\"kind\": \"roll\"").replace("Hall", ""));
    assert!(window.shows("Roll 1 of 1") && window.shows("Order 1"));
}

#[test]
fn a_strip_is_explained_when_it_is_cut_off_and_named_when_it_is_cut_up() {
    let mut window = at_the_saw(&JOB.replace("\"width\": 540}]", "\"width\": 1200}]"));
    next(&mut window);
    assert!(window.shows("Mark and put aside: A") && window.shows("Next setting: "));
    next(&mut window);
    assert!(window.shows("Take A: ") && window.shows("Where it was cut from"));
}

#[test]
fn a_flaw_is_marked_and_only_the_uncut_sheets_are_planned_again() {
    let mut window = at_the_saw(&JOB.replace("\"quantity\": 2", "\"quantity\": 3"));
    window.app().tabs.active_mut().unwrap().choice = serde_json::from_str(r#"{"method": "greedy"}"#).unwrap();
    (0..3).for_each(|_| next(&mut window));
    window.click("This sheet has a flaw");
    window.click("Add by its figures");
    window.click("Save and plan the uncut sheets again");
    let plan = window.document().plan().unwrap().clone();
    let sheets: Vec<_> =
        plan.plan().maps.iter().map(|map| (map.stock, map.count, map.parts[0].x.0 / 1_000_000)).collect();
    assert_eq!(sheets, [(0, 1, 0), (1, 1, 30), (0, 1, 0)]);
    window.click("At the saw");
    assert!(window.shows("Sheet 2 of 3") && window.shows("marked corner"));
}

#[test]
fn a_spoiled_member_is_recut_with_its_set() {
    let matched = r#""matches": [{"parts": [0, 0], "along": "width"}], "name""#;
    let mut window = at_the_saw(&JOB.replace("\"name\"", matched).replace("540}]", "1200}]"));
    window.click("Spoiled part");
    window.click("Part 1 “Shelf”: one more spoiled");
    window.click("Recut in a new order");
    let job = window.document().check().job.clone();
    assert_eq!((job.piece_count(), job.matches().len()), (2, 1));
}
