use super::Window;
use crate::i18n::Translator;
use crate::model::job::Stock;
use crate::model::length::{Length, Unit};
use crate::shop::document::RowEdit;
use crate::shop::document::cells::Column;
use crate::shop::settings::Settings;
use egui::Key;

impl Window {
    fn choose_unit(&mut self, name: &str) {
        self.click("Unit on screen");
        self.click(name);
    }

    /// The first sheet and the kerf, in `unit`.
    fn terms(&mut self, unit: Unit) -> [String; 2] {
        let job = &self.document().check().job;
        let tr = Translator::new("en").with_unit(unit);
        [tr.size(job.stock[0].size()), tr.length(job.cutting.kerf)]
    }
}

#[test]
fn only_an_untouched_order_takes_the_usual_sizes_of_another_unit() {
    let mut window = Window::new();
    let home = window.app().shell.home.clone();
    Settings::default().merge_into(&home, &Default::default()).unwrap();
    let mut window = Window::in_folder(window.folder.clone());
    window.control(Key::N);
    window.choose_unit("in");
    assert_eq!(window.terms(Unit::Inch), ["96 × 48", "1/8"]);
    window.choose_unit("mm");
    assert_eq!(window.terms(Unit::Millimetre), ["2800 × 2070", "4"]);
    assert!(!window.document().is_modified());
    window.document().edit(|order| order.terms.cutting.kerf = Length::mm(3));
    window.choose_unit("in");
    assert_eq!(window.terms(Unit::Millimetre), ["2800 × 2070", "3"]);
}

#[test]
fn sizes_that_look_like_another_unit_are_questioned() {
    let is_questioned = |unit: &str, stock: &str, part: &str, words: &str| {
        let json = format!(r#"{{"unit": "{unit}", "stock": [{{{stock}}}], "parts": [{{{part}}}]}}"#);
        Window::with_plan(&json).shows(words)
    };
    let sheet = r#""length": 2800, "width": 2070"#;
    let part = r#""length": 720, "width": 560"#;
    assert!(!is_questioned("mm", sheet, part, "check the unit"));
    assert!(is_questioned("mm", sheet, r#""length": 0.72, "width": 0.56"#, "Part 1: only 0.72 × 0.56 mm"));
    assert!(is_questioned("mm", r#""kind": "roll", "length": 50, "width": 1500"#, part, "only 50 mm long"));
    assert!(is_questioned("in", r#""length": 96, "width": 48"#, part, "is very large"));
}

#[test]
fn a_sheet_that_becomes_a_roll_loses_its_length() {
    let mut window = Window::new();
    window.control(Key::N);
    let mut length_after = |column: Column, text: &str| {
        let edit = RowEdit::Set(vec![(0, column, text.to_owned())]);
        window.document().edit(|order| order.edit_rows::<Stock>(edit, &Translator::new("en")));
        window.document().order().stock[0].item.length
    };
    assert_eq!(length_after(Column::Kind, "Roll"), None);
    assert_eq!(length_after(Column::Length, "50 m"), Some(Length::mm(50_000)));
    assert_eq!(length_after(Column::Kind, "Roll"), Some(Length::mm(50_000)));
}
