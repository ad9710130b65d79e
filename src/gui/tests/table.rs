use super::{CABINET, Window};
use crate::model::length::Unit;
use egui::{Event, Key, Modifiers, OutputCommand};
use egui_kittest::kittest::Queryable;

fn in_table() -> Window {
    let mut window = Window::with_job(CABINET);
    window.control(Key::Num1);
    window
}

#[test]
fn an_order_is_typed_with_the_keyboard_alone() {
    let mut window = Window::new();
    window.control(Key::N);
    window.type_text("Side\t72 cm\t560\t2\tOak\nShelf\t600-2*18\t563,5\nTop\t22 7/16\"\t1 196\n");
    assert_eq!(window.parts(), ["Side 720 × 560 × 2", "Shelf 564 × 563.5 × 1", "Top ≈569.913 × 1196 × 1"]);
    assert_eq!(window.document().check().job.parts[2].material.name, "Oak");
}

#[test]
fn rows_are_duplicated_deleted_and_left_out_and_all_is_undone() {
    let mut window = in_table();
    let original = window.parts();
    window.control(Key::D);
    window.keys(&[Key::ArrowDown]);
    window.control(Key::Delete);
    window.control(Key::L);
    assert_eq!(window.parts(), ["Side 720 × 560 × 2"; 2]);
    assert_eq!(window.document().check().job.details.left_out[0].part.label, "Door");
    (0..3).for_each(|_| window.control(Key::Z));
    assert_eq!(window.parts(), original);
    assert!(!window.document().is_modified());
    window.control(Key::Y);
    assert_eq!(window.parts().len(), 4);
}

#[test]
fn typing_into_a_selection_changes_every_row_in_one_step() {
    let mut window = in_table();
    window.keys(&[Key::Tab, Key::Tab, Key::Tab]);
    window.press(Modifiers::SHIFT, Key::ArrowDown);
    window.type_text("7\n");
    window.fill("Sets", "2");
    assert_eq!(window.parts(), ["Side 720 × 560 × 14", "Shelf 563.5 × 540 × 14", "Door 716 × 396 × 2"]);
    window.control(Key::Z);
    window.control(Key::Z);
    assert!(!window.document().can_undo());
}

#[test]
fn ranges_are_exchanged_with_a_spreadsheet() {
    let mut window = in_table();
    window.keys(&[Key::ArrowDown, Key::ArrowDown]);
    window.paste("Back\t700\t500\r\nRail\t564\t100\t4\r\n");
    assert_eq!(window.parts()[2..], ["Back 700 × 500 × 1", "Rail 564 × 100 × 4"]);
    window.harness.event(Event::Copy);
    window.harness.step();
    let copied = OutputCommand::CopyText("Back\t700\t500\t1\nRail\t564\t100\t4".to_owned());
    assert!(window.harness.output().platform_output.commands.contains(&copied));
}

#[test]
fn a_band_is_chosen_from_its_list() {
    let mut window = Window::with_job(
        &CABINET.replace("\"stock\"", r#""bands": [{"name": "Oak", "thickness": 2}], "stock""#),
    );
    window.control(Key::Num1);
    window.keys(&[Key::End]);
    window.press(Modifiers::ALT, Key::ArrowDown);
    window.keys(&[Key::Enter]);
    assert_eq!(window.document().check().job.parts[0].details.edges, [None, None, None, Some(0)]);
    assert!(window.shows("Band W2") && window.shows("Oak"));
}

#[test]
fn a_wrong_cell_says_why_and_optimise_leads_back_to_it() {
    let mut window = in_table();
    window.type_text("\t72O\n\n");
    assert!(window.shows("Length: “72O”"));
    window.keys(&[Key::F5]);
    assert!(window.document().outcome().is_none() && window.shows("Correct the marked cell"));
    window.type_text("1700\n");
    assert!(window.shows("too large for the stock"));
}

#[test]
fn a_click_on_a_heading_sorts() {
    let mut window = in_table();
    window.click("Width");
    assert_eq!(window.parts()[0], "Door 716 × 396 × 1");
}

#[test]
fn inches_on_screen_change_no_size() {
    let mut window = in_table();
    window.click("Unit on screen");
    window.click("in");
    window.control(Key::Num1);
    window.keys(&[Key::Tab, Key::F2, Key::Tab]);
    assert_eq!((window.document().unit(), window.document().is_modified()), (Unit::Inch, false));
    window.type_text("10\n");
    assert_eq!(window.parts()[0], "Side 720 × 254 × 2");
}

#[test]
fn a_command_takes_in_the_cell_that_is_being_typed() {
    let mut window = in_table();
    window.type_text("Left side");
    let path = window.answer_dialog("order.json");
    window.control(Key::S);
    assert_eq!(crate::testing::job(&std::fs::read_to_string(&path).unwrap()).parts[0].label, "Left side");
    window.type_text("\t700\n");
    assert_eq!(window.parts()[0], "Left side 700 × 560 × 2", "the table keeps the keyboard");
}

#[test]
fn a_list_of_choices_is_worked_by_keyboard() {
    let mut window = in_table();
    window.control(Key::Num2);
    window.press(Modifiers::ALT, Key::ArrowDown);
    window.keys(&[Key::ArrowDown, Key::ArrowDown, Key::Enter]);
    assert!(window.document().check().job.stock[0].is_roll());
}

#[test]
fn a_double_click_edits_a_cell_where_it_stands() {
    let mut window = Window::with_job(CABINET);
    let cell = window.harness.get_by_label("Length").rect().center_bottom() + egui::vec2(0.0, 10.0);
    window.harness.hover_at(cell);
    for pressed in [true, false, true, false] {
        let button = egui::PointerButton::Primary;
        let modifiers = Modifiers::NONE;
        window.harness.event(Event::PointerButton { pos: cell, button, pressed, modifiers });
    }
    window.settle();
    window.type_text("-2*18\n");
    assert_eq!(window.parts()[0], "Side 684 × 560 × 2");
}
