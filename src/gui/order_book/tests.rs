use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::gui::tests::harness::Window;
use crate::model::length::Length;
use crate::shop::rack::{Change, StockItem};
use crate::testing::job;
use egui::{Key, Modifiers};

fn order(name: &str, label: &str) -> String {
    format!(
        r#"{{"name": "{name}", "customer": "Mill Lane", "due": "2031-02-03",
        "stock": [{{"length": 1000, "width": 600, "cost": 40, "material": "Oak MFC"}}],
        "parts": [{{"label": "{label}", "length": 500, "width": 600, "material": "Oak MFC"}}]}}"#
    )
}

/// The start page of a shop that has saved two planned orders.
fn with_two_orders() -> Window {
    let mut window = Window::new();
    for (name, label) in [("Hall", "Shelf"), ("Loft", "Door")] {
        let document = crate::shop::document::Document::new(&job(&order(name, label)));
        window.ask(Request::AddDocument(Box::new(document)));
        window.ask(Request::Command(Command::Optimise));
        window.answer_dialog(&format!("{name}.json"));
        window.ask(Request::Command(Command::Save));
        window.ask(Request::Command(Command::Close));
    }
    window
}

#[test]
fn the_start_page_finds_an_order_by_a_label_and_opens_it() {
    let mut window = with_two_orders();
    assert!(["Mill Lane", "2031-02-03", "Planned", "Plan “Hall”"].iter().all(|text| window.shows(text)));
    window.type_text("door");
    assert!(window.shows("Plan “Loft”") && !window.shows("Plan “Hall”"));
    window.press(Modifiers::NONE, Key::Enter);
    assert_eq!(window.document().name().unwrap(), "Loft");
}

#[test]
fn ticked_orders_are_planned_in_one_run_which_shares_its_cost() {
    let mut window = with_two_orders();
    window.click("Plan “Hall” with others");
    window.click("Plan “Loft” with others");
    window.click("Plan 2 in one run");
    assert_eq!(window.document().plan().unwrap().summary().sheets, 1);
    assert!(window.shows("Colour by order"));
    window.click("Summary");
    assert!(window.shows("Each order’s share") && window.shows("20.00"));
    window.answer_dialog("run.json");
    window.ask(Request::Command(Command::Save));
    let book = crate::shop::order_book::OrderBook::read(&window.app().shell.home).unwrap();
    assert_eq!(book.to_buy.iter().map(|row| row.needed).collect::<Vec<_>>(), [1]);
}

#[test]
fn a_new_order_draws_on_the_store_and_a_material_completes() {
    let mut window = Window::new();
    let material = job(&order("", "")).parts[0].material.clone();
    let sheet = StockItem {
        material,
        length: Some(Length::mm(2000)),
        width: Length::mm(900),
        quantity: Some(3),
        ..StockItem::default()
    };
    Change::Add(sheet.into()).apply(&window.app().shell.home).unwrap();
    window.app().shell.store_edition += 1;
    window.settle();
    window.ask(Request::Command(Command::New));
    window.type_text("Side\t700\t500\t1\toa\nTop\t700\t400\t1\tOka MFC\n");
    let materials = |window: &mut Window| {
        window.document().check().job.parts.iter().map(|part| part.material.name.clone()).collect::<Vec<_>>()
    };
    assert_eq!(materials(&mut window), ["Oak MFC", "Oka MFC"]);
    window.click("Did you mean Oak MFC?");
    assert_eq!(materials(&mut window), ["Oak MFC", "Oak MFC"]);
    assert!(window.document().order().stock.is_empty());
    window.click("Stock");
    assert!(window.shows("3 × 2000 × 900 mm in the rack"));
}

#[test]
fn a_quote_takes_a_further_line_and_keeps_the_plan() {
    let mut window = Window::with_plan(&order("Hall", "Shelf"));
    window.ask(Request::Command(Command::Quote));
    window.fill("Markup", "25");
    window.click("Add a line");
    window.fill("Item", "Delivery");
    window.fill("Price", "12.5");
    assert!(window.shows("50.00") && window.shows("62.50"));
    let file = window.answer_dialog("quote.pdf");
    window.click("Save as PDF…");
    assert!(file.exists() && window.document().plan().is_some());
}

#[test]
fn a_page_takes_the_keys_at_once_and_an_order_comes_back_from_its_own_window() {
    let mut window = Window::with_job(&order("Hall", "Shelf"));
    window.press(Modifiers::COMMAND, Key::Num5);
    window.type_text("Loft\n");
    assert_eq!(window.document().name().unwrap(), "Loft");
    window.ask(Request::Command(Command::Float));
    assert!(window.app().tabs.active().is_none() && window.shows("Customer"));
    let id = window.app().tabs.apart[0];
    window.app().tabs.bring_back(id);
    assert_eq!(window.document().name().unwrap(), "Loft");
}
