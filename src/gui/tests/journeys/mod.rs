//! What a newcomer does, from the welcome screen to the end, in English and in Russian.

mod cabinet;
mod experiment;
mod mistakes;
mod offcuts;
mod pasted_list;
mod roll_and_inches;

use super::Window;
use crate::model::message::{Message, msg};
use crate::report::tests::read_pdf;
use egui::{Role, Shape, vec2};
use egui_kittest::kittest::Queryable;

fn in_both_languages(journey: impl Fn(&mut Window)) {
    for language in ["en", "ru"] {
        journey(&mut Window::speaking(language));
    }
}

impl Window {
    fn say(&self, message: Message) -> String {
        self.harness.state().shell.tr.say(&message)
    }

    /// What the user would type in the window's language.
    fn either<'t>(&self, english: &'t str, russian: &'t str) -> &'t str {
        if self.harness.state().shell.tr.language() == "ru" { russian } else { english }
    }

    /// Clicks what bears this label.
    fn choose(&mut self, label: Message) {
        self.click(&self.say(label));
    }

    #[track_caller]
    fn expect(&self, message: Message) {
        let text = self.say(message);
        assert!(self.shows(&text), "the window does not show “{text}”");
    }

    /// Fails if any text ends in an ellipsis for lack of room, or is cut off at a side.
    #[track_caller]
    fn expect_nothing_clipped(&self) {
        for clipped in &self.harness.output().shapes {
            let Shape::Text(text) = &clipped.shape else { continue };
            let ink = text.visual_bounding_rect();
            let room = clipped.clip_rect.expand(1.0);
            let is_cut_off = ink.is_positive() && (ink.left() < room.left() || ink.right() > room.right());
            assert!(
                !text.galley.elided && !is_cut_off,
                "“{}” at {ink:?} is clipped to {room:?}",
                text.galley.text()
            );
        }
    }

    /// Starts a new order. In `rows`, `\t` is Tab and `\n` is Enter.
    fn type_order(&mut self, rows: &str) {
        if !self.shows(&self.say(msg!("win-tagline"))) {
            self.choose(msg!("win-menu-file"));
        }
        self.choose(msg!("win-new"));
        self.type_text(rows);
    }

    /// Clicks the first row of the table, below this heading.
    fn click_first_row(&mut self, heading: Message) {
        let heading = self.say(heading);
        let cell = self.harness.get_by_role_and_label(Role::ColumnHeader, &heading).rect().center_bottom()
            + vec2(0.0, 10.0);
        self.harness.hover_at(cell);
        self.harness.drag_at(cell);
        self.harness.drop_at(cell);
        self.settle();
    }

    /// With the usual method and time, and waits for the plan.
    fn press_optimise(&mut self) {
        self.choose(msg!("win-optimise"));
        assert!(self.document().plan().is_some(), "there is no plan");
    }

    /// From the print manager. Returns the text of each page.
    fn save_pdf(&mut self) -> Vec<String> {
        let path = self.answer_dialog("printed.pdf");
        self.choose(msg!("print-save-pdf"));
        read_pdf(&std::fs::read(path).unwrap())
    }
}
