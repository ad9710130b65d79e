use super::{CABINET, Window};
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use egui::{Key, Role};
use egui_kittest::kittest::Queryable;

fn edited() -> Window {
    let mut window = Window::with_job(CABINET);
    window.control(Key::Num1);
    window.type_text("End\n");
    window
}

#[test]
fn a_saved_order_comes_back_from_the_start_page_with_its_plan() {
    let mut window = Window::with_plan(CABINET);
    window.answer_dialog("cabinet.json");
    window.click("Save");
    window.control(Key::W);
    let folder = window.folder.clone();
    drop(window);
    let mut window = Window::in_folder(folder);
    window.click("Cabinet");
    assert!(window.document().plan().is_some() && window.shows("Map 1 of 2"));
    window.answer_dialog("cabinet.json");
    window.control(Key::O);
    assert_eq!(window.app().tabs.all.len(), 1);
}

#[test]
fn closing_asks_before_changes_are_lost() {
    let mut window = edited();
    assert!(window.shows("Cabinet ●"));
    window.control(Key::Q);
    window.click("Cancel");
    window.control(Key::W);
    window.click("Save");
    assert_eq!(window.app().tabs.all.len(), 1, "the file dialog was cancelled");
    let path = window.answer_dialog("cabinet.json");
    window.control(Key::W);
    window.keys(&[Key::Enter]);
    assert!(window.app().tabs.all.is_empty() && path.exists());
}

#[test]
fn unsaved_work_is_offered_after_a_crash_and_not_after_it_is_declined() {
    let folder = edited().folder;
    let mut window = Window::in_folder(folder.clone());
    window.click("Restore");
    assert_eq!(window.parts()[0], "End 720 × 560 × 2");
    window.control(Key::W);
    window.click("Don’t save");
    drop(window);
    assert!(!Window::in_folder(folder).shows("Restore"));
}

#[test]
fn a_failed_save_says_so_and_keeps_the_order() {
    let mut window = edited();
    window.answer_dialog("no such folder/cabinet.json");
    window.control(Key::W);
    window.click("Save");
    assert!(window.shows("Cannot write") && window.document().is_modified());
}

#[test]
fn a_file_that_another_program_changed_is_not_replaced() {
    let mut window = edited();
    let path = window.answer_dialog("cabinet.json");
    window.control(Key::S);
    std::fs::write(&path, "theirs").unwrap();
    std::fs::File::options().write(true).open(&path).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    window.control(Key::S);
    assert!(window.shows("Another program has changed"));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "theirs");
}

#[derive(Debug)]
struct Dropped(std::path::PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &std::path::Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

#[test]
fn dropped_files_open_and_a_bad_one_names_its_fault() {
    let mut window = Window::new();
    for (name, text) in [("good.json", CABINET), ("bad.json", &CABINET.replace("720", "-5"))] {
        let path = window.folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        window.harness.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path)));
    }
    window.settle();
    assert_eq!(window.app().tabs.all.len(), 1);
    assert!(window.shows("parts[0].length: must be more than 0"));
}

#[test]
fn orders_lie_side_by_side_and_merge() {
    let mut window = edited();
    window.control(Key::N);
    window.type_text("Top\t900\t600\n");
    window.ask(Request::Command(Command::SideBySide));
    assert_eq!(window.harness.get_all_by_role(Role::Grid).count(), 2);
    window.ask(Request::Command(Command::Merge));
    window.click("Merge");
    let orders: Vec<&str> =
        window.document().check().job.parts.iter().map(|part| &*part.details.order).collect();
    assert_eq!(orders, ["Cabinet", "Cabinet", "Cabinet", "Order 2"]);
}

#[test]
fn typing_and_undo_go_to_the_same_order_when_two_are_in_sight() {
    let mut window = edited();
    window.control(Key::N);
    window.ask(Request::Command(Command::SideBySide));
    window.control(Key::Tab);
    window.type_text("Top\n");
    assert_eq!(window.parts()[..2], ["End 720 × 560 × 2", "Top 563.5 × 540 × 1"]);
    window.control(Key::Z);
    assert_eq!(window.parts()[..2], ["End 720 × 560 × 2", "Shelf 563.5 × 540 × 1"]);
    assert!(window.app().tabs.all[1].document.order().parts.is_empty());
}

#[test]
fn a_folder_that_takes_nothing_is_told_of_and_the_settings_are_saved_once_it_does() {
    let mut window = Window::with_job(CABINET);
    let home = window.app().shell.home.clone();
    std::fs::remove_dir_all(&home).ok();
    std::fs::write(&home, "in the way").unwrap();
    window.control(Key::Num1);
    window.type_text("End\n");
    window.control(Key::Plus);
    assert!(window.shows("would not survive a crash") && window.shows("only until you close"));
    std::fs::remove_file(&home).unwrap();
    let _folder = window.folder.clone();
    drop(window);
    assert_eq!(crate::shop::settings::Settings::load(&home).value.text_percent, 110);
}
