use super::{CABINET, Window};
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::gui::shell::pages::Page;
use crate::i18n::{self, Translator};
use crate::model::length::Length;
use crate::shop::settings::Settings;
use egui::{Key, Role};
use egui_kittest::kittest::Queryable;

#[test]
fn language_theme_and_text_size_change_at_once_and_are_remembered() {
    let mut window = Window::with_plan(CABINET);
    window.click("View");
    window.click("Light theme");
    window.control(Key::Plus);
    window.click("English ▾");
    window.click("Русский");
    assert!(window.shows("Раскроить") && window.shows("Карта 1 из 2"));
    assert_eq!((window.harness.ctx.theme(), window.harness.ctx.zoom_factor()), (egui::Theme::Light, 1.1));
    let saved = Settings::load(&window.app().shell.home).value;
    assert_eq!((saved.language.as_deref(), saved.text_percent), (Some("ru"), 110));
}

#[test]
fn cutting_settings_are_checked_saved_by_name_and_made_the_default() {
    let mut window = Window::with_job(CABINET);
    window.click("Cutting");
    window.fill("Kerf", "-1");
    assert!(window.shows("must not be negative"));
    window.fill("Kerf", "3,2");
    window.fill("Save as a machine", "Panel saw");
    window.fill("Kerf", "8");
    window.click("Machine");
    window.click("Panel saw");
    window.click("Start new orders like this one");
    window.control(Key::N);
    let job = &window.document().check().job;
    assert_eq!(
        (job.cutting.kerf, job.stock[0].width, job.parts.len()),
        (Length(3_200_000), Length::mm(700), 0)
    );
}

#[test]
fn a_band_comes_off_the_cut_size_and_both_sizes_are_named() {
    let mut window = Window::with_job(CABINET);
    window.click("Banding");
    window.click("Add a band");
    window.fill("Name", "ABS");
    window.fill("Thickness", "2");
    window.click("Take the band’s thickness off the cut size");
    window.control(Key::Num1);
    window.type_text("\t\t\t\t\t\t\ta\t\t1\t1\n");
    assert_eq!(window.parts()[0], "Side 716 × 558 × 2");
    assert!(window.shows("Finished length") && window.shows("Cut length"));
}

#[test]
fn a_field_of_the_shop_is_a_checked_column() {
    let mut window = Window::with_job(CABINET);
    window.click("Details");
    window.click("Add a field");
    window.click("Kind");
    window.click("Date");
    window.control(Key::Num1);
    window.keys(&[Key::End]);
    window.type_text("31.3.2027\nsoon\n");
    assert!(window.shows("write a date as"));
    window.click("Details");
    window.fill("Field name", "Due");
    assert_eq!(window.document().check().job.parts[0].details.fields["Due"], "2027-03-31");
}

#[test]
fn every_page_fits_the_window_in_every_language() {
    let mut window = Window::new();
    window.click("Try a sample kitchen");
    window.optimise();
    for language in i18n::languages() {
        let tr = Translator::new(&language.code);
        window.app().shell.tr = tr.clone();
        for page in [Page::Cutting, Page::Banding, Page::Details] {
            window.ask(Request::Command(Command::Show(page)));
            let plan_begins = window.harness.get_by_role(Role::Canvas).rect().left();
            for role in [Role::Button, Role::Label, Role::RadioButton, Role::CheckBox, Role::TextInput] {
                for node in window.harness.query_all_by_role(role) {
                    let rect = node.rect();
                    let limit =
                        if rect.left() < plan_begins && rect.top() > 100.0 { plan_begins } else { 1366.5 };
                    assert!(rect.right() <= limit, "{}: {node:?}", language.code);
                }
            }
        }
        assert!(window.shows(&Command::Print.name(&tr)), "{}", language.code);
    }
}
