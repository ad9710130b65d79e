use crate::gui::map::probe::Target;
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::gui::tests::harness::Window;
use crate::shop::document::Document;
use crate::shop::rack::tests::{held, item, order, order_of_rails};
use crate::store::{Kind, StockItem, Store};
use egui::Role;
use egui_kittest::kittest::Queryable;

fn store(window: &mut Window) -> Store {
    Store::open(&window.app().shell.home).unwrap()
}

fn with_stock(item: &[StockItem]) -> Window {
    let mut window = Window::new();
    store(&mut window).add(&item.iter().cloned().map(Into::into).collect::<Vec<_>>()).unwrap();
    window
}

fn optimise(window: &mut Window) {
    window.ask(Request::Command(Command::Optimise));
}

fn flip_switch(window: &mut Window) {
    window.harness.get_by_role_and_label(Role::CheckBox, "Use what the store holds").click();
    window.settle();
}

fn open_order(window: &mut Window, length: i64, width: i64, quantity: u32) {
    let job =
        crate::model::job::Job { goal: crate::model::job::Goal::Material, ..order(length, width, quantity) };
    window.ask(Request::AddDocument(Box::new(Document::new(&job))));
}

/// The number in the store of what the first map is cut from.
fn drawn(window: &mut Window) -> Option<u64> {
    let plan = window.document().plan().unwrap().clone();
    plan.job().stock[plan.plan().maps[0].stock].id
}

#[test]
fn stock_is_added_by_keyboard_found_counted_and_written_off() {
    let mut window = with_stock(&[item(Kind::Offcut, 500, 300, 1)]);
    window.click("Open the store");
    window.click("Add stock…");
    window.type_text("Birch\t18\t2800\t0\t5\n");
    assert!(window.shows("Width: must be more than 0"));
    window.fill("Width", "2070");
    assert_eq!(held(&store(&mut window)), [(2800, 2070, 5), (500, 300, 1)]);
    window.fill("Fits a part of", "720x560");
    assert!(window.shows("2800 × 2070") && !window.shows("500 × 300"));
    window.click("Birch, 18 mm");
    window.click("Correct the count…");
    window.type_text("1\tflooded\n");
    assert!(window.shows("−4  flooded"));
    window.click("Write off…");
    window.click("Write off");
    assert!(window.shows("⚠ none left"));
}

#[test]
fn an_order_draws_on_the_store_and_is_confirmed_with_corrections_and_undone() {
    let mut window = with_stock(&[item(Kind::Sheet, 2000, 1000, 3)]);
    open_order(&mut window, 2000, 700, 3);
    window.ask(Request::Command(Command::Show(crate::gui::shell::pages::Page::Stock)));
    flip_switch(&mut window);
    optimise(&mut window);
    assert!(window.shows("No stock of"));
    flip_switch(&mut window);
    optimise(&mut window);
    window.click("Confirm as cut…");
    assert_eq!(held(&store(&mut window)), [(2000, 1000, 3)]);
    window.click("Sheet 3 (map 1)");
    window.click("Into the store: offcut R2");
    window.fill("R3: Length", "1500");
    window.click("Confirm 2 sheets");
    assert_eq!(held(&store(&mut window)), [(2000, 1000, 1), (1500, 296, 1)]);
    assert!(window.shows("Cut: 2 of 3"));
    window.click("Confirm as cut…");
    window.click("Confirm 1 sheet");
    assert!(
        window.shows("✓ Cut on") && !window.shows("Confirm as cut…") && !window.shows("Reserve the stock…")
    );
    window.ask(Request::Command(Command::Confirm));
    assert!(window.shows("already confirmed on"));
    window.click("Undo the latest confirmation");
    assert!(window.shows("Cut: 2 of 3"));
    assert_eq!(held(&store(&mut window)), [(2000, 1000, 1), (1500, 296, 1)]);
}

#[test]
fn a_reserved_offcut_serves_its_own_order_again_and_no_other() {
    let mut window = with_stock(&[item(Kind::Sheet, 2000, 1000, 1), item(Kind::Offcut, 900, 500, 1)]);
    open_order(&mut window, 800, 500, 1);
    optimise(&mut window);
    window.click("Reserve the stock…");
    window.click("Reserve the stock");
    optimise(&mut window);
    assert_eq!(drawn(&mut window), Some(2));
    let file = window.folder.path().join("order.json");
    window.document().snapshot().save(&file).unwrap();
    assert!(Document::load(&file).unwrap().value.plan().is_some(), "the saved plan is still current");
    open_order(&mut window, 850, 500, 1);
    optimise(&mut window);
    assert_eq!(drawn(&mut window), Some(1));
}

#[test]
fn a_list_is_shown_before_it_is_added_and_a_backup_mends_a_damaged_store() {
    let mut window = Window::new();
    window.click("Open the store");
    std::fs::write(window.answer_dialog("list.csv"), "Material,Length,Width\nOak,900,400\n").unwrap();
    window.click("Lists and backups ▾");
    window.click("Import a stock list…");
    window.harness.get_by_role_and_label(Role::ComboBox, "Add the rows as").click();
    window.settle();
    window.click("Offcut");
    window.click("Add stock");
    assert_eq!(store(&mut window).piece(1).unwrap().item.kind, Kind::Offcut);
    window.answer_dialog("saved.sqlite");
    window.click("Lists and backups ▾");
    window.click("Back up the store…");
    std::fs::write(Store::file_in(&window.app().shell.home), "rubbish ".repeat(99)).unwrap();
    window.press(egui::Modifiers::NONE, egui::Key::F5);
    assert!(window.shows("the store is damaged"));
    window.answer_dialog("saved.sqlite");
    window.click("Restore a backup…");
    window.click("Restore a backup");
    assert!(window.shows("900 × 400"));
}

#[test]
fn a_cut_order_is_named_in_the_store_and_opens_again_as_cut_with_its_numbers() {
    let mut window = Window::with_plan(
        r#"{"offcuts": {"min_length": 200, "min_width": 200}, "stock": [{"length": 2000, "width": 1000}],
        "parts": [{"length": 2000, "width": 600}]}"#,
    );
    let title = |window: &mut Window| {
        let plan = window.document().plan().unwrap().clone();
        Target::Offcut(0).describe(&plan, 0, &Default::default(), &window.app().shell.tr).remove(0)
    };
    assert_eq!(title(&mut window), "Offcut to keep");
    let file = window.folder.path().join("order.json");
    window.document().snapshot().save(&file).unwrap();
    window.ask(Request::Command(Command::Confirm));
    window.click("Confirm 1 sheet");
    assert_eq!(store(&mut window).piece(1).unwrap().item.origin, "Order 1");

    let mut window = Window::in_folder(window.folder.clone());
    window.ask(Request::OpenFile(file));
    assert_eq!(title(&mut window), "Offcut to keep R1");
    assert!(window.shows("✓ Cut on") && !window.document().is_modified());
}

#[test]
fn every_empty_page_says_what_to_do() {
    let mut window = Window::new();
    window.click("Open the store");
    for page in ["History", "Materials and totals", "In the rack"] {
        window.click(page);
        assert!(window.shows("Press “Add"), "{page}");
    }
    window.fill("Fits a part of", "720x560");
    window.click("Show everything");
    assert!(window.shows("The store is empty"));
}

#[test]
fn two_identical_orders_are_both_confirmed_without_optimising_again() {
    let mut window = with_stock(&[item(Kind::Sheet, 2000, 1000, 2)]);
    for _ in 0..2 {
        open_order(&mut window, 2000, 1000, 1);
        optimise(&mut window);
    }
    for is_second in [false, true] {
        window.ask(Request::Command(Command::NextTab));
        window.click("Confirm as cut…");
        assert_eq!(window.shows("or another of its name"), is_second);
        window.click("Confirm 1 sheet");
    }
    assert_eq!(held(&store(&mut window)), [(2000, 1000, 0)]);
}

#[test]
fn parts_of_no_material_are_told_which_offcuts_they_could_use() {
    let mut window = with_stock(&[item(Kind::Offcut, 900, 500, 1)]);
    window.click("New order");
    window.type_text("Shelf\t800\t400\t1\n");
    optimise(&mut window);
    assert!(window.shows("The store has offcuts of: Oak") && !window.shows("Optimise with the offcuts"));
}

#[test]
fn an_unnamed_orders_reservation_goes_by_its_tab() {
    let mut window = with_stock(&[item(Kind::Sheet, 2000, 1000, 1)]);
    open_order(&mut window, 2000, 1000, 1);
    window.document().edit(|order| order.terms.name.clear());
    optimise(&mut window);
    window.click("Reserve the stock…");
    window.click("Reserve the stock");
    assert_eq!(store(&mut window).reservations().unwrap()[0].name, "Order 1");
}

const ONE_SHEET: &str = r#"{"offcuts": {"min_length": 200, "min_width": 200},
    "stock": [{"length": 2000, "width": 1000}], "parts": [{"label": "Dor", "length": 2000, "width": 600}]}"#;

fn cut_order() -> Window {
    let mut window = Window::with_plan(ONE_SHEET);
    window.ask(Request::Command(Command::Confirm));
    window.click("Confirm 1 sheet");
    window
}

#[test]
fn a_cut_order_stays_cut_when_it_is_named_and_is_uncut_by_an_undo_in_the_history() {
    let mut window = cut_order();
    window.document().edit(|order| order.terms.name = "Doors".into());
    window.settle();
    assert!(window.shows("✓ Cut on"));
    assert_eq!(window.document().plan().unwrap().plan().offcut_numbers[&0], 1);
    window.ask(Request::Command(Command::Store));
    window.click("History");
    window.click("Undo confirmation");
    window.click("Undo confirmation");
    window.press(egui::Modifiers::NONE, egui::Key::Escape);
    assert!(window.shows("Confirm as cut") && !window.shows("✓ Cut on"));
}

#[test]
fn an_order_that_is_cut_is_not_merged_unasked() {
    let mut window = cut_order();
    open_order(&mut window, 500, 500, 1);
    window.ask(Request::Command(Command::Merge));
    assert!(window.shows("all its parts are cut again"));
    let ticks = window
        .harness
        .get_all_by_role(Role::CheckBox)
        .map(|tick| egui_kittest::kittest::NodeT::accesskit_node(&tick).toggled());
    let ticks: Vec<_> = ticks.map(|tick| tick == Some(true.into())).collect();
    assert_eq!(ticks[ticks.len() - 2..], [false, true]);
}

#[test]
fn a_store_that_has_gone_comes_back_from_the_latest_backup() {
    let mut window = cut_order();
    std::fs::remove_file(Store::file_in(&window.app().shell.home)).unwrap();
    window.ask(Request::Command(Command::Store));
    window.click("Restore the latest backup…");
    window.click("Restore a backup");
    assert!(window.shows("The store does not know the material or thickness of R1"));
}

#[test]
fn bars_are_added_without_a_width_and_confirmed_with_a_shorter_offcut() {
    let mut window = with_stock(&[]);
    window.click("Open the store");
    window.click("Add stock…");
    window.type_text("Oak 40 × 20");
    window.click("Bar");
    assert!(!window.shows("Width"));
    window.fill("Length, along the grain", "4000");
    assert_eq!(held(&store(&mut window)), [(4000, 0, 1)]);
    window.click("◀ Orders");
    window.ask(Request::AddDocument(Box::new(Document::new(&order_of_rails()))));
    optimise(&mut window);
    window.click("Confirm as cut…");
    assert!(window.shows("Bar 1 (map 1)"));
    window.fill("R2: Length", "1500");
    window.click("Confirm as cut");
    assert_eq!(held(&store(&mut window)), [(4000, 0, 0), (1500, 0, 1)]);
}
