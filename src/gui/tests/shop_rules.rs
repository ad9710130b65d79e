//! Matched grain, spare parts, defects and trims by side, as they are entered.

use egui::{Key, Modifiers};

use super::CABINET;
use super::harness::Window;
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::model::length::Length;
use crate::shop::document::cells::Column;
use crate::shop::document::{Document, PartEntry, RowEdit};

fn members(window: &mut Window) -> Vec<Vec<usize>> {
    window.document().check().job.matches().into_iter().map(|one| one.parts).collect()
}

#[test]
fn a_match_is_ordered_in_its_dialog_and_follows_its_rows_into_a_file() {
    let mut window = Window::with_job(CABINET);
    window.control(Key::Num1);
    window.press(Modifiers::SHIFT, Key::ArrowDown);
    window.ask(Request::Command(Command::MatchGrain));
    window.click("▼ Later");
    window.click("▼ Later");
    window.click("▲ Earlier");
    window.click("▲ Earlier");
    window.click("Save");
    assert_eq!(members(&mut window), [[0, 0, 1]]);
    let tr = crate::i18n::Translator::new("en");
    let mut edit = |edit: RowEdit| window.document().edit(|order| order.edit_rows::<PartEntry>(edit, &tr));
    edit(RowEdit::Sort(Column::Label));
    edit(RowEdit::Set(vec![(1, Column::Length, "5oo".into())]));
    let path = window.folder.path().join("cabinet.json");
    window.document().snapshot().save(&path).unwrap();
    let order = Document::load(&path).unwrap().value.order().clone();
    assert_eq!(order.matches()[0].parts, [2, 2, 1]);
    window.document().undo();
    window.control(Key::Num1);
    window.ask(Request::Command(Command::MatchGrain));
    window.click("Do not match");
    assert!(members(&mut window).is_empty());
}

#[test]
fn spare_parts_have_a_column_only_when_asked_for_and_can_be_every_new_orders() {
    let mut window = Window::with_job(CABINET);
    assert!(!window.document().check().part_columns.contains(&Column::Extra));
    window.ask(Request::Command(Command::ListSpares));
    let cells = [Column::Length, Column::Width, Column::Quantity, Column::Extra]
        .into_iter()
        .zip(["100", "40", "0", "3"]);
    let edit = RowEdit::Set(cells.map(|(column, text)| (3, column, text.into())).collect());
    window.document().edit(|order| order.edit_rows::<PartEntry>(edit, &crate::i18n::Translator::new("en")));
    window.optimise();
    let summary = window.document().plan().unwrap().summary();
    assert_eq!((summary.placed, summary.spares), (4, 3));
    let job = window.document().check().job.clone();
    window.app().shell.settings.set_new_order(&job, job.unit);
    window.control(Key::N);
    window.type_text("Top\t500\t400\n");
    assert_eq!(window.parts(), [" 100 × 40 × 0", "Top 500 × 400 × 1"]);
}

#[test]
fn a_defect_off_its_sheet_is_refused_and_a_sound_one_takes_a_sheet_off_the_pile() {
    let mut window = Window::with_job(CABINET);
    window.control(Key::Num2);
    window.ask(Request::Command(Command::MarkFlaws));
    window.click("Add by its figures");
    window.fill("From the left 1", "1590");
    window.click("Save");
    assert!(window.shows("beyond the edge"));
    window.fill("From the left 1", "800");
    window.click("Save");
    let stock = window.document().check().job.stock.clone();
    assert_eq!(
        (stock[0].defects.len(), stock[1].quantity, stock[1].defects[0].x),
        (0, Some(1), Length::mm(800))
    );
    assert_eq!(stock[1].trim.unwrap().uniform(), Some(Length::mm(10)));
}

#[test]
fn each_side_gets_a_trim_of_its_own() {
    let mut window = Window::with_job(CABINET);
    window.control(Key::Num3);
    assert!(!window.shows("Trim, right") && !window.shows("Least strip"));
    window.click("More settings");
    window.click("A trim for each side");
    window.fill("Trim, right", "0");
    assert_eq!(window.document().check().job.cutting.trim.sides(), [10, 0, 10, 10].map(Length::mm));
}
