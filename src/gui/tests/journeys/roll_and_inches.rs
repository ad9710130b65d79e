use super::in_both_languages;
use crate::model::length::Length;
use crate::model::message::msg;

#[test]
fn a_roll_is_planned() {
    in_both_languages(|window| {
        window.type_order(window.either("Banner\t3000\t900\t2\n", "Баннер\t3000\t900\t2\n"));
        window.choose(msg!("win-step-stock"));
        window.click_first_row(msg!("win-column-kind"));
        window.choose(msg!("cell-roll"));
        window.type_text("\t\t1370\n");
        window.press_optimise();
        window.expect(msg!("paper-roll-length"));
        window.expect_nothing_clipped();
        // The trim, two banners and the kerf between them.
        assert_eq!(window.document().outcome().unwrap().summary.roll_length, Length::mm(6014));

        window.choose(msg!("print-command"));
        assert!(window.save_pdf().concat().contains("6014"));
    });
}

#[test]
fn an_order_in_inches_is_typed_and_printed_in_fractions() {
    in_both_languages(|window| {
        window.choose(msg!("win-new"));
        window.choose(msg!("win-unit"));
        window.choose(msg!("win-unit-in"));
        window.type_text("A\t34 1/2\t23 1/4\t2\nB\t22 7/16\t11.75\t3\n");
        window.press_optimise();
        assert!(window.shows("96 × 48"));
        window.expect_nothing_clipped();

        window.choose(msg!("print-command"));
        let paper = window.save_pdf().concat();
        assert!(paper.contains("34 1/2 × 23 1/4") && paper.contains("22 7/16 × 11 3/4"), "{paper}");
    });
}

#[test]
fn a_list_in_inches_gets_a_sheet_in_inches() {
    in_both_languages(|window| {
        window.paste("Side\t34 1/2\t23 1/4\t2");
        window.choose(msg!("import-dialog-guess-right"));
        window.choose(msg!("import-dialog-import"));
        assert!(window.shows("96 × 48"));
    });
}
