//! Bars, as they are entered and shown.

use super::harness::Window;
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::i18n::Translator;
use crate::model::geometry::Size;
use crate::model::job::Stock;
use crate::model::length::Length;
use crate::shop::document::cells::Column;
use crate::shop::document::{PartEntry, RowEdit};
use crate::testing::{TABLE_WITH_RAILS, mm};

#[test]
fn a_width_is_a_figure_or_the_word_for_a_bar_and_never_left_out() {
    let mut window = Window::with_job(TABLE_WITH_RAILS);
    let mut type_in = |column: Column, text: &str| {
        let edit = RowEdit::Set(vec![(0, column, text.into())]);
        window.document().edit(|order| {
            order.terms.details.oversize = Length::mm(2);
            order.edit_rows::<PartEntry>(edit, &Translator::new("ru"))
        });
        let check = window.document().check();
        check.part_fault.as_ref().map_or_else(|| Ok(check.job.parts[0].size), |fault| Err(fault.cause.id))
    };
    assert_eq!(type_in(Column::Width, ""), Err("cell-width-missing"));
    assert_eq!(type_in(Column::Material, "Oak 40x20"), Ok(Size::bar(Length::mm(902))));
    assert_eq!(type_in(Column::Width, "500"), Ok(mm(902, 502)));
    assert_eq!(type_in(Column::Width, "Хл"), Ok(Size::bar(Length::mm(902))));
}

#[test]
fn the_kind_of_a_stock_row_makes_it_a_bar() {
    let mut window = Window::with_job(TABLE_WITH_RAILS);
    let cells = vec![(0, Column::Kind, "Bar".into()), (0, Column::Width, String::new())];
    window.document().edit(|order| order.edit_rows::<Stock>(RowEdit::Set(cells), &Translator::new("en")));
    assert_eq!(window.document().check().job.stock[0].size(), Size::bar(Length::mm(2000)));
}

#[test]
fn bars_are_stacked_and_have_steps_beside_a_router() {
    let mut window =
        Window::with_plan(&TABLE_WITH_RAILS.replace(r#""kerf""#, r#""guillotine": false, "kerf""#));
    window.press(egui::Modifiers::NONE, egui::Key::PageDown);
    assert!(window.shows("Map 2 of 3") && window.shows("Map 3 of 3"));
    window.ask(Request::Command(Command::Saw));
    window.click("Next sheet");
    assert!(window.shows("Bar 2 of 4"));
    window.press(egui::Modifiers::NONE, egui::Key::Space);
    assert!(window.shows("Clean this edge"));
}
