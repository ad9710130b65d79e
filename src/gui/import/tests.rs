use crate::gui::shell::Request;
use crate::gui::tests::harness::Window;
use crate::model::job::Job;
use crate::model::length::Unit;
use crate::testing::mm;
use egui::{Key, Modifiers};
use std::sync::Arc;

fn open(window: &mut Window, name: &str, list: &str) {
    let path = window.folder.path().join(name);
    std::fs::write(&path, list).unwrap();
    window.ask(Request::OpenFile(path));
}

fn job(window: &mut Window) -> Arc<Job> {
    window.document().check().job.clone()
}

#[test]
fn a_file_is_previewed_and_becomes_a_new_order() {
    let mut window = Window::new();
    open(
        &mut window,
        "kitchen.csv",
        "Order 41\nName;Length;Width;Qty;Edge length 1\nSide;720;560;2;ABS\nTotal;;;2\n",
    );
    assert!(window.shows("720 × 560 mm") && window.shows("a total") && window.shows("Rows left out: 2"));
    window.press(Modifiers::NONE, Key::Enter);
    let job = job(&mut window);
    assert_eq!((job.name.as_str(), job.parts[0].size, job.parts[0].quantity), ("kitchen", mm(720, 560), 2));
    assert_eq!(job.details.bands[job.parts[0].details.edges[0].unwrap()].name, "ABS");
    assert!(!job.stock.is_empty() && window.document().is_modified() && window.document().location.is_none());
}

#[test]
fn reassigned_columns_and_units_are_remembered_for_the_same_header() {
    let mut window = Window::new();
    open(&mut window, "first.csv", "Foo;Bar;Baz\n56;72;2\n");
    for (list, choice) in [("column A “Foo”", "Width"), ("Sizes are in", "centimetres")] {
        window.click(list);
        window.click(choice);
    }
    window.click("Import");
    assert_eq!(job(&mut window).parts[0].size, mm(720, 560));

    let mut window = Window::in_folder(window.folder.clone());
    open(&mut window, "second.csv", "FOO;BAR;BAZ\n40;50;1\n");
    assert!(window.shows("500 × 400 mm") && window.shows("last time"));
    window.click("Detect again");
    assert!(window.shows("40 × 50 mm"));
}

#[test]
fn wrong_rows_are_shown_and_enter_does_not_drop_them() {
    let mut window = Window::new();
    open(&mut window, "bad.csv", "Name,Length,Width,Qty\nSide,720,560,2\nShelf,56O,540,4\n");
    assert!(window.shows("Row 3: column B “Length”: “56O” is not a size"));
    window.press(Modifiers::NONE, Key::Enter);
    assert!(window.app().tabs.all.is_empty());
    window.click("Import without the wrong row");
    assert_eq!(job(&mut window).parts.len(), 1);
    assert!(window.shows("not in the order: 3"));
}

#[test]
fn a_jotted_line_is_corrected_whole_and_escape_drops_only_the_typing() {
    let mut window = Window::new();
    window.paste("720 x 560 x 2\n564 x 540 x 4 x 9 x 7\n");
    window.click("564 x 540 x 4 x 9 x 7");
    window.type_text("1 x 1");
    window.press(Modifiers::NONE, Key::Escape);
    window.click("564 x 540 x 4 x 9 x 7");
    window.type_text("564 x 540 x 4\n");
    window.click("Import");
    assert_eq!((job(&mut window).parts[1].size, job(&mut window).piece_count()), (mm(564, 540), 6));
}

#[test]
fn a_pasted_list_is_added_to_the_order_in_one_step() {
    let mut window = Window::with_job(r#"{"stock": [{"length": 2800, "width": 2070}], "parts": []}"#);
    window.paste("720 x 560 x 2\n563,5х540 4\n");
    window.click("Import");
    assert_eq!((job(&mut window).piece_count(), window.app().tabs.all.len()), (6, 1));
    window.document().undo();
    assert_eq!(job(&mut window).piece_count(), 0);
}

#[test]
fn a_list_pasted_into_the_empty_window_starts_an_order() {
    let mut window = Window::new();
    window.paste("Side\t720\t560\t2");
    window.click("Import");
    assert!(window.app().tabs.all.is_empty(), "a guessed size needs a yes");
    window.click("Yes, that is right");
    window.click("Import");
    assert_eq!(job(&mut window).parts[0].label, "Side");
}

#[test]
fn an_inch_list_opens_in_inches_and_other_files_give_a_message() {
    let mut window = Window::new();
    open(&mut window, "photo.png", "\u{89}PNG\0\0\0\rIHDR");
    assert!(window.shows("not a parts list"));
    open(&mut window, "inches.txt", "34 1/2\" x 23 1/4\"");
    window.click("Import");
    assert_eq!(window.document().unit(), Unit::Inch);
}

#[test]
fn rows_of_stock_are_offered_as_the_orders_stock() {
    let mut window = Window::new();
    open(
        &mut window,
        "both.csv",
        "Type,Name,Length,Width,Qty\nBoard,Birch,2440,1220,2\nPart,Side,700,400,2\n",
    );
    window.click("Use the list’s row of stock as the order’s stock");
    window.click("Import");
    let job = job(&mut window);
    assert_eq!(
        (job.parts.len(), job.stock.len(), job.stock[0].size(), job.stock[0].quantity),
        (1, 1, mm(2440, 1220), Some(2))
    );
}
