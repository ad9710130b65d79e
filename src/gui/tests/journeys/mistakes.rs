use super::{Window, in_both_languages};
use crate::gui::shell::Request;
use crate::model::job::Job;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use crate::shop::document::Document;
use crate::shop::rack::tests::{item, order};
use crate::store::{Kind, Store};
use crate::testing::{self, mm};
use egui::{Key, Modifiers};

fn too_large(length: i64, width: i64) -> Message {
    msg!("misfit-size", cause = msg!("unplaced-too-large"), size = mm(length, width))
}

#[test]
fn a_part_too_large_is_told_at_once_and_mended() {
    in_both_languages(|window| {
        window.type_order("A\t7200\t560\t2\nB\t564\t540\t1\n");
        window.expect(too_large(2780, 2050));
        window.press_optimise();
        window.expect(msg!("paper-unplaced-title", count = 2));
        window.expect_nothing_clipped();

        window.click_first_row(msg!("win-column-length"));
        window.type_text("720\n");
        window.expect(msg!("win-out-of-date"));
        window.press_optimise();
        assert_eq!(window.document().outcome().unwrap().summary.placed, 3);
    });
}

#[test]
fn a_part_too_large_for_what_the_store_holds_is_told_before_optimising() {
    in_both_languages(|window| {
        let mut store = Store::open(&window.app().shell.home).unwrap();
        store.add(&[item(Kind::Sheet, 2440, 1220, 5).into()]).unwrap();
        let mut job = Job { from_stock: true, ..order(2600, 600, 1) };
        job.cutting.trim = crate::model::trim::Trim::all(Length::mm(10));
        window.ask(Request::AddDocument(Box::new(Document::new(&job))));
        window.expect(too_large(2420, 1200));

        window.click_first_row(msg!("win-column-length"));
        window.type_text("2400\n");
        assert!(window.document().check().unfit_parts.is_empty());
    });
}

#[test]
fn sizes_typed_in_the_wrong_unit_are_mended_with_one_click() {
    in_both_languages(|window| {
        for (rows, answer) in [
            ("A\t72\t56\t2\n", msg!("import-dialog-centimetres")),
            ("A\t0.72\t0.56\t2\n", msg!("import-dialog-metres")),
        ] {
            window.type_order(rows);
            window.expect_nothing_clipped();
            window.choose(answer);
            assert_eq!(window.parts(), ["A 720 × 560 × 2"]);
        }

        window.type_order("A\t22 7/16\t11 3/64\t1\n");
        window.choose(msg!("import-dialog-inches"));
        assert_eq!(window.document().unit(), Unit::Inch);
        window.click_first_row(msg!("paper-column-label"));
        window.type_text("\nB\t720\t560\t1\n");
        window.choose(msg!("import-dialog-millimetres"));
        let sizes = window.document().check().job.clone();
        assert_eq!(window.app().shell.tr.size(sizes.parts[0].size), "22 7/16 × 11 3/64");
        assert_eq!(sizes.parts[1].size, mm(720, 560));

        window.type_order("A\t72\t56\t2\n");
        window.choose(msg!("import-dialog-millimetres"));
        assert!(!window.shows(&window.say(msg!("import-dialog-centimetres"))));
        assert_eq!(window.parts(), ["A 72 × 56 × 2"]);
    });
}

#[test]
fn switching_the_unit_can_be_undone_and_leaves_the_question_standing() {
    in_both_languages(|window| {
        window.type_order("A\t30\t22\t3\n");
        let switch = |window: &mut Window| {
            window.app().tabs.active_mut().unwrap().document.switch_unit(Unit::Inch);
            window.settle();
        };
        switch(window);
        window.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(window.document().unit(), Unit::Millimetre);
        assert_eq!(window.parts(), ["A 30 × 22 × 3"]);

        switch(window);
        window.expect(msg!("win-meant-unit", size = "30 × 22"));
        window.choose(msg!("import-dialog-inches"));
        assert_eq!(window.document().check().job.parts[0].size.length, Length::mm(762));
    });
}

#[test]
fn a_list_in_metres_is_questioned_before_it_is_imported() {
    in_both_languages(|window| {
        window.paste("Name\tLength\tWidth\tQty\nSide\t0.72\t0.56\t2\n");
        window.keys(&[Key::Enter]);
        assert!(window.app().tabs.all.is_empty());
        window.choose(msg!("import-dialog-metres"));
        window.choose(msg!("import-dialog-import"));
        assert_eq!(window.parts(), ["Side 720 × 560 × 2"]);
    });
}

#[test]
fn closing_without_saving_asks_first() {
    in_both_languages(|window| {
        window.type_order("A\t720\t560\t2\n");
        let path = window.answer_dialog("order.json");
        for answer in [msg!("win-cancel"), msg!("win-save")] {
            window.choose(msg!("win-close-order"));
            window.expect(msg!("win-unsaved-title"));
            window.expect_nothing_clipped();
            window.choose(answer);
        }
        window.expect(msg!("win-tagline"));
        assert_eq!(testing::job(&std::fs::read_to_string(path).unwrap()).parts[0].size, mm(720, 560));
    });
}
