use super::{CABINET, Window};
use crate::gui::plan::PlanView;
use egui::{Event, Key, Modifiers, Role};
use egui_kittest::kittest::Queryable;

impl Window {
    fn view(&mut self) -> &PlanView {
        &self.app().tabs.active().unwrap().plan_view
    }
}

#[test]
fn the_sample_kitchen_becomes_a_pdf() {
    let mut window = Window::new();
    window.click("Try a sample kitchen");
    window.optimise();
    assert!(window.document().plan().unwrap().plan().unplaced.is_empty());
    window.click("Summary");
    assert!(window.shows("Oak, 18 mm") && window.shows("Edge banding") && window.shows("Total cost: "));
    let path = window.answer_dialog("kitchen");
    window.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::P);
    assert!(std::fs::read(path.with_extension("pdf")).unwrap().starts_with(b"%PDF"));
}

#[test]
fn arrows_step_through_the_cuts_and_on_to_the_next_map() {
    let mut window = Window::with_job(CABINET);
    window.optimise();
    window.keys(&[Key::ArrowDown; 2]);
    assert!(window.shows("Clean this edge"));
    window.keys(&[Key::End, Key::ArrowRight, Key::ArrowRight]);
    assert_eq!((window.view().map, window.view().step), (1, Some(0)));
    window.click("Map 1");
    window.click("Step 3");
    window.keys(&[Key::ArrowUp]);
    assert_eq!((window.view().map, window.view().step), (0, Some(1)));
}

#[test]
fn stop_keeps_the_best_plan_and_another_order_is_edited_meanwhile() {
    let mut window = Window::new();
    window.click("Try a sample kitchen");
    window.click("Time");
    window.click("15 min");
    window.harness.key_press(Key::F5);
    while !window.shows("Yield: ") {
        window.harness.step();
    }
    assert!(window.document().plan().is_none(), "a plan on the way cannot be printed");
    window.harness.key_press_modifiers(Modifiers::COMMAND, Key::N);
    window.harness.run_steps(3);
    window.harness.event(Event::Text("Top".into()));
    window.harness.key_press_modifiers(Modifiers::COMMAND, Key::Tab);
    window.harness.run_steps(3);
    window.click("Stop");
    assert!(window.document().plan().is_some());
    assert_eq!(window.app().tabs.all[1].document.order().parts[0].item.part.label, "Top");
}

#[test]
fn unplaced_parts_are_shown_with_their_cause() {
    let window = Window::with_plan(&CABINET.replace("716", "1590"));
    assert!(window.shows("1 part is not in this plan"));
    assert!(window.shows("Part 3 “Door”") && window.shows("too large after trim"));
}

#[test]
fn an_edit_bars_the_old_plan_until_it_is_brought_back() {
    let mut window = Window::with_plan(CABINET);
    window.control(Key::Num1);
    window.type_text("\t500\n");
    assert!(window.shows("out of date"));
    let path = window.answer_dialog("old.pdf");
    window.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::P);
    assert!(!path.exists() && window.shows("Optimise first"));
    window.optimise();
    window.click("Results (2)");
    window.click("Bring back");
    assert_eq!(window.parts()[0], "Side 720 × 560 × 2");
    assert!(window.document().plan().is_some());
}

#[test]
fn a_row_leads_to_its_map_and_a_part_to_its_row() {
    let mut window = Window::with_plan(CABINET);
    window.control(Key::Num1);
    window.keys(&[Key::ArrowDown, Key::ArrowDown]);
    assert_eq!(window.view().map, 1);
    window.click("Map 1");
    let canvas = window.harness.get_by_role(Role::Canvas).rect();
    let on_side = canvas.center() - egui::vec2(canvas.width() / 4.0, 0.0);
    window.harness.hover_at(on_side);
    window.harness.run_steps(40);
    assert!(window.shows("Cut size: 720 × 560 mm"));
    window.harness.drag_at(on_side);
    window.harness.drop_at(on_side);
    window.settle();
    window.control(Key::Delete);
    assert_eq!(window.parts(), ["Shelf 563.5 × 540 × 1", "Door 716 × 396 × 1"]);
}

#[test]
fn the_map_zooms_and_fits_again() {
    let mut window = Window::with_plan(CABINET);
    window.click("Zoom in");
    assert!(window.view().camera.zoom > 1.0);
    window.click("Fit to view");
    assert_eq!(window.view().camera.zoom, 1.0);
}

#[test]
fn a_method_shows_its_own_options_and_may_decline() {
    let mut window = Window::with_job(CABINET);
    let tabu = crate::solver::find_method("tabu").unwrap().description();
    let tr = window.app().shell.tr.clone();
    window.click("Cutting");
    window.click("More settings");
    window.harness.run_steps(20);
    window.harness.get_by_label("Method: Automatic ▾").scroll_to_me();
    window.harness.run_steps(40);
    window.click("Method: Automatic ▾");
    window.click(&tr.say(&tabu.name));
    window.click("Options of this method");
    window.harness.run_steps(20);
    assert!(tabu.options.iter().all(|option| window.shows(&tr.say(&option.label))));
    let crate::solver::OptionKind::Choice(decoders) = &tabu.options[0].kind else { panic!("no decoders") };
    let free = decoders.iter().find(|(id, _)| *id == "bottom-left").unwrap();
    window.harness.get_by_label(&tr.say(&free.1)).click_accesskit();
    window.settle();
    window.keys(&[Key::F5]);
    assert!(window.shows("cannot plan this order") && window.document().outcome().is_none());
}

#[test]
fn one_press_gives_a_choice_that_is_remembered_and_saved() {
    let mut window = Window::new();
    window.click("Try a sample kitchen");
    let job = window.document().check().job.clone();
    let plans = crate::shop::optimise::tests::choice_of(&job);
    let order = window.document().order().clone();
    let results =
        plans.into_iter().map(|plan| crate::shop::document::PlanResult::new(plan, order.clone(), None));
    window.document().add_results(results.collect(), None);
    window.settle();
    let totals = window.document().choices().iter().map(|choice| choice.summary.total).min().unwrap();
    assert_eq!(window.document().outcome().unwrap().summary.total, totals);
    window.harness.get_by_label_contains("Largest offcut").click();
    window.settle();
    assert!(window.document().outcome().unwrap().summary.total > totals);
    assert_eq!(window.app().shell.settings.plan_kind, Some(crate::shop::plan_kinds::PlanKind::LargestOffcut));
    let ids = |window: &mut Window| {
        let document = window.document();
        (document.plan().unwrap().id(), document.choices().len())
    };
    let before = ids(&mut window);
    let path = window.answer_dialog("kitchen.json");
    window.control(Key::S);
    window.control(Key::W);
    window.ask(crate::gui::shell::Request::OpenFile(path));
    assert!(before.1 > 1 && ids(&mut window) == before && window.shows("Quickest to saw"));
}
