use crate::gui::shell::Request;
use crate::gui::tests::harness::Window;
use crate::model::geometry::Rect;
use crate::model::verified::VerifiedPlan;
use egui::{Key, Modifiers, Pos2, Role};
use egui_kittest::kittest::Queryable;
use std::sync::Arc;

const TWO_MAPS: &str = r#"{"name": "Hall", "cutting": {"kerf": 4}, "offcuts": {"min_length": 200, "min_width": 100},
    "stock": [{"length": 1000, "width": 1000}],
    "parts": [{"label": "Top", "length": 900, "width": 700, "rotate": false},
              {"label": "Base", "length": 880, "width": 690, "rotate": false},
              {"label": "Rail", "length": 500, "width": 200, "rotate": false}]}"#;

impl Window {
    fn plan_now(&mut self) -> Arc<VerifiedPlan> {
        self.document().plan().unwrap().clone()
    }

    fn tap(&mut self, keys: &[Key]) {
        keys.iter().for_each(|&key| self.press(Modifiers::NONE, key));
    }

    /// Of a sheet of 1000 × 1000 that is fitted to the canvas.
    fn point_on_sheet(&self, x: f32, y: f32) -> Pos2 {
        let canvas = self.harness.get_by_role(Role::Canvas).rect().shrink(22.0);
        canvas.center() + egui::vec2(x - 500.0, y - 500.0) * canvas.height() / 1000.0
    }

    fn drag(&mut self, from: Pos2, to: Pos2) {
        self.harness.hover_at(from);
        self.harness.drag_at(from);
        self.harness.step();
        self.harness.hover_at(to);
        self.settle();
        self.harness.drop_at(to);
        self.settle();
    }
}

fn whereabouts(plan: &VerifiedPlan, part: usize) -> Option<(usize, Rect)> {
    let mut maps = plan.plan().maps.iter().enumerate();
    maps.find_map(|(index, map)| {
        Some((index, map.parts.iter().find(|placed| placed.part == part)?.rect(plan.job())))
    })
}

fn editing(json: &str) -> Window {
    let mut window = Window::with_plan(json);
    window.click("Change by hand");
    window
}

#[test]
fn a_part_is_dragged_along_its_sheet_to_another_and_to_the_tray() {
    let mut window = editing(TWO_MAPS);
    window.drag(window.point_on_sheet(250.0, 800.0), window.point_on_sheet(800.0, 790.0));
    let (map, moved) = whereabouts(&window.plan_now(), 2).unwrap();
    assert_eq!((map, moved.x.0 / 1_000_000, moved.y.0 / 1_000_000), (0, 500, 704));
    let card = window.harness.get_by_label("Map 2").rect().center();
    window.drag(window.point_on_sheet(800.0, 790.0), card);
    assert_eq!(whereabouts(&window.plan_now(), 2).unwrap().0, 1);
    window.drag(window.point_on_sheet(400.0, 300.0), card);
    assert!(window.shows("no room"));
    let tray = window.harness.get_by_label_contains("Drop a part here").rect().center();
    window.drag(window.point_on_sheet(400.0, 300.0), tray);
    assert_eq!((window.plan_now().plan().maps.len(), window.plan_now().summary().unplaced), (1, 1));
    for _ in 0..3 {
        window.press(Modifiers::COMMAND, Key::Z);
    }
    assert!(!window.plan_now().plan().is_edited());
}

#[test]
fn the_keyboard_moves_a_part_and_hears_which_rule_refuses() {
    let mut window = editing(TWO_MAPS);
    window.tap(&[Key::ArrowDown, Key::R]);
    assert!(window.shows("grain"));
    window.tap(&[Key::ArrowDown, Key::Space, Key::PageDown, Key::Enter]);
    assert_eq!(whereabouts(&window.plan_now(), 2).unwrap().0, 1);
    window.tap(&[Key::Delete]);
    window.click("Add a sheet ▾");
    window.click("Sheet 1000 × 1000 mm");
    window.click("Part 3 “Rail”");
    window.tap(&[Key::Enter]);
    assert_eq!(whereabouts(&window.plan_now(), 2).unwrap().0, 2);
}

#[test]
fn a_repeated_map_asks_for_one_sheet_or_all() {
    let mut window = editing(
        r#"{"stock": [{"length": 1000, "width": 1000}], "parts": [{"length": 900, "width": 700, "quantity": 3}]}"#,
    );
    let counts =
        |window: &mut Window| window.plan_now().plan().maps.iter().map(|map| map.count).collect::<Vec<u32>>();
    window.click("Mirror left to right");
    window.click("All 3 sheets");
    assert_eq!(counts(&mut window), [3]);
    window.click("Mirror top to bottom");
    window.tap(&[Key::Enter]);
    assert_eq!(counts(&mut window), [2, 1]);
}

#[test]
fn edits_locks_and_the_tray_are_saved_and_optimising_asks_first() {
    let mut window = editing(TWO_MAPS);
    window.tap(&[Key::ArrowDown, Key::ArrowDown, Key::Delete]);
    window.click("Lock this map");
    window.tap(&[Key::Escape]);
    let edited = window.plan_now();
    let path = window.answer_dialog("hall.json");
    window.press(Modifiers::COMMAND, Key::S);
    window.press(Modifiers::COMMAND, Key::W);
    window.ask(Request::OpenFile(path));
    assert_eq!(window.plan_now().plan(), edited.plan());
    assert!(window.shows("put aside"));
    window.tap(&[Key::F5]);
    window.click("Keep 1 map, plan the rest");
    let rest = window.plan_now();
    assert_eq!((&rest.plan().maps[0], rest.summary().unplaced), (&edited.plan().maps[0], 0));
    assert_eq!(window.document().results().len(), 2);
}

#[test]
fn a_cut_sheet_stays_when_the_order_grows_and_only_the_new_map_is_printed() {
    let mut window = Window::with_plan(TWO_MAPS);
    window.answer_dialog("hall.pdf");
    window.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::P);
    window.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::K);
    window.click("Sheet 2 (map 2)");
    window.harness.get_by_label_contains("Confirm 1").click();
    window.settle();
    assert_eq!(window.document().marks().pieces_cut, [1, 0, 1]);
    let before = window.plan_now();
    window
        .document()
        .edit(|order| order.add_parts(&crate::testing::job(r#"{"parts": [{"length": 950, "width": 950}]}"#)));
    window.settle();
    window.click("Keep 2 maps, plan the rest");
    let after = window.plan_now();
    assert_eq!((after.id(), after.plan().maps.len()), (before.id(), 3));
    assert_eq!(after.plan().offcut_numbers, before.plan().offcut_numbers);
    assert_eq!(window.document().marks().cut.booked.len(), 1);
    window.click("Change by hand");
    window.tap(&[Key::ArrowDown, Key::Delete]);
    assert!(window.shows("Map 1 is cut"));
    window.press(Modifiers::COMMAND, Key::P);
    assert!(window.shows("Only the map that changed"));
}
