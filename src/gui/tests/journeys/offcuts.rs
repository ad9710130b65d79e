use super::{Window, in_both_languages};
use crate::model::message::msg;
use crate::shop::rack::tests::held;
use crate::store::Store;

const CABINET: &str = "A\t720\t560\t2\nB\t564\t500\t1\n";

impl Window {
    /// By the button above a plan of one sheet.
    fn confirm_sheet(&mut self) {
        self.choose(msg!("rack-confirm"));
        self.expect_nothing_clipped();
        self.choose(msg!("rack-book", count = 1));
    }

    fn store(&mut self) -> Store {
        Store::open(&self.app().shell.home).unwrap()
    }

    /// When the latest movement was.
    fn confirmed_at(&mut self) -> String {
        let moment = self.store().history(None, 1).unwrap()[0].at.moment();
        self.app().shell.tr.moment(moment)
    }
}

#[test]
fn a_cut_is_confirmed_and_its_offcut_serves_the_second_order() {
    in_both_languages(|window| {
        window.type_order(CABINET);
        window.press_optimise();
        window.confirm_sheet();
        window.expect(msg!("rack-confirmed", sheets = msg!("stock-booked", count = 1), numbers = "R1"));

        window.type_order("C\t500\t300\t4\n");
        assert!(window.document().order().terms.from_stock);
        assert_eq!(window.document().order().stock.len(), 1, "offcuts alone do not replace the usual sheet");
        window.press_optimise();

        let plan = window.document().plan().unwrap().clone();
        assert!(plan.plan().maps.iter().all(|map| plan.job().stock[map.stock].id.is_some()));
        window.expect_nothing_clipped();
        window.confirm_sheet();

        window.choose(msg!("rack-title"));
        window.choose(msg!("rack-open"));
        let area = window.store().savings().unwrap().area;
        let area = window.app().shell.tr.area(area);
        window.expect(msg!("stock-saved", count = 1, area = area));
        for page in [msg!("rack-page-pieces"), msg!("rack-page-materials"), msg!("rack-page-history")] {
            window.choose(page);
            window.expect_nothing_clipped();
        }
    });
}

#[test]
fn confirming_twice_changes_nothing_and_a_new_plan_of_the_order_warns() {
    in_both_languages(|window| {
        window.type_order(CABINET);
        window.press_optimise();
        window.confirm_sheet();
        let time = window.confirmed_at();
        let before = held(&window.store());

        window.choose(msg!("rack-title"));
        window.choose(msg!("rack-confirm"));
        window.expect(msg!("stock-already-booked", time = &time));
        assert!(!window.shows(&window.say(msg!("rack-book", count = 1))));
        window.expect_nothing_clipped();
        window.choose(msg!("win-close"));

        window.press_optimise();
        window.expect(msg!("rack-cut-before", time = &time));
        window.choose(msg!("rack-confirm"));
        window.expect(msg!("rack-confirm-again", time = &time));
        window.expect_nothing_clipped();
        window.choose(msg!("win-cancel"));
        assert_eq!(held(&window.store()), before);
    });
}

#[test]
fn the_view_at_the_saw_leads_through_every_cut_to_the_confirmation() {
    in_both_languages(|window| {
        window.type_order(CABINET);
        window.press_optimise();
        let cuts = crate::report::steps::Steps::of(window.document().plan().unwrap(), 0).all.len();
        window.choose(msg!("saw-command"));
        window.expect(msg!("saw-lay", count = 1));
        window.choose(msg!("saw-start"));
        for cut in 1..=cuts {
            window.expect(msg!("saw-step-of", step = cut, steps = cuts));
            window.expect_nothing_clipped();
            window.choose(msg!("saw-done"));
        }
        window.expect(msg!("saw-count"));
        window.choose(msg!("saw-done"));
        window.expect(msg!("saw-finished"));
        window.choose(msg!("saw-confirm"));
        window.choose(msg!("rack-book", count = 1));
        let time = window.confirmed_at();
        window.expect(msg!("rack-is-cut", time = time));
    });
}
