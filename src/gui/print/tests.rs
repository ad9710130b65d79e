use super::PrintManager;
use crate::gui::tests::harness::Window;
use crate::report::paper::Paper;
use crate::report::presets::Presets;
use crate::report::printer::Spooler;
use crate::report::tests::read_pdf;
use egui::{Key, Modifiers, Shape};
use std::fs;

const JOB: &str = r#"{"name": "Hall", "stock": [{"length": 2800, "width": 2070}], "parts": [
    {"label": "Shelf", "length": 563.5, "width": 540, "quantity": 4, "material": "Oak"},
    {"label": "Back", "length": 900, "width": 700, "material": "Ply"}]}"#;

/// With the stand-ins for `lp` and `lpstat` that the test's folder holds, if any.
fn open(window: &mut Window) {
    let plan = window.document().plan().unwrap().clone();
    let spooler = Spooler::stand_in(window.folder.path());
    let ctx = window.harness.ctx.clone();
    let manager = PrintManager::new(&ctx, &window.app().shell, plan, Some("Hall".into()), false, spooler);
    window.app().open_screen(manager);
    window.settle();
}

fn painted_texts(window: &Window) -> Vec<String> {
    let text = |shape: &Shape| {
        if let Shape::Text(text) = shape { Some(text.galley.text().to_owned()) } else { None }
    };
    window.harness.output().shapes.iter().filter_map(|clipped| text(&clipped.shape)).collect()
}

#[test]
fn without_a_printer_it_says_so_and_saves_what_it_shows() {
    let mut window = Window::with_plan(JOB);
    open(&mut window);
    assert!(window.shows("No printer was found") && window.shows("3 pages"));
    window.click("Ply");
    window.fill("Shop name", "Mill Lane");
    assert!(window.shows("2 pages"));
    let path = window.answer_dialog("hall.pdf");
    window.click("Save as PDF…");
    let pages = read_pdf(&fs::read(path).unwrap());
    assert!(pages.len() == 2 && pages[1].contains("563.5") && pages[1].contains("Mill Lane"), "{pages:?}");

    let path = window.answer_dialog("hall.dxf");
    window.click("Export ▾");
    window.click("Drawing for CAD and CNC (DXF)");
    assert!(fs::read_to_string(path).unwrap().contains("Shelf"));
}

#[test]
fn only_the_page_in_sight_is_painted() {
    let mut window = Window::with_plan(JOB);
    open(&mut window);
    let paints = |window: &Window, text: &str| painted_texts(window).iter().any(|painted| painted == text);
    assert!(paints(&window, "Stock to fetch or buy") && !paints(&window, "Map 2 of 2"));
    window.click("Page 3");
    assert!(paints(&window, "Map 2 of 2") && !paints(&window, "Stock to fetch or buy"));
}

#[test]
fn settings_are_remembered_and_saved_under_a_name() {
    let mut window = Window::with_plan(JOB);
    open(&mut window);
    window.click("A3");
    window.fill("A name for these settings", "Saw");
    window.click("Save");
    window.click("Letter");
    window.press(Modifiers::NONE, Key::Escape);
    assert!(!window.shows("Whole page"));
    let presets = Presets::of(&Window::in_folder(window.folder.clone()).app().shell.settings.sections);
    assert_eq!((presets.current.paper, presets.named["Saw"].paper), (Paper::Letter, Paper::A3));
}

#[test]
fn the_store_numbers_the_offcuts_for_paper_and_window_alike() {
    let mut window = Window::with_plan(
        &JOB.replace("\"stock\"", r#""offcuts": {"min_length": 900, "min_width": 900}, "stock""#),
    );
    open(&mut window);
    assert!(painted_texts(&window).contains(&"R1".to_owned()));
    let numbers_after_leaving = |window: &mut Window| {
        window.press(Modifiers::NONE, Key::Escape);
        window.document().plan().unwrap().plan().offcut_numbers.clone()
    };
    assert!(numbers_after_leaving(&mut window).is_empty(), "a look uses up no number");
    open(&mut window);
    window.answer_dialog("maps.pdf");
    window.click("Save as PDF…");
    assert_eq!(numbers_after_leaving(&mut window)[&0], 1);
}

#[cfg(unix)]
#[test]
fn labels_go_to_the_printer_from_the_chosen_place() {
    let mut window = Window::with_plan(JOB);
    fs::write(window.folder.path().join("lpstat"), "echo Office").unwrap();
    fs::write(window.folder.path().join("lp"), "cat > job").unwrap();
    open(&mut window);
    window.click("Labels");
    window.click("Label 23");
    window.click("Print");
    assert!(window.shows("Sent to Office"));
    let pages = read_pdf(&fs::read(window.folder.path().join("job")).unwrap());
    assert_eq!(pages.iter().map(|page| page.matches("Hall").count()).collect::<Vec<_>>(), [2, 3]);
}

#[cfg(unix)]
#[test]
fn the_pages_follow_the_margins_of_the_chosen_printer() {
    let mut window = Window::with_plan(JOB);
    fs::write(window.folder.path().join("lpstat"), "[ $1 = -e ] && echo Office && echo LaserJet").unwrap();
    fs::write(window.folder.path().join("lp"), "cat > job").unwrap();
    open(&mut window);
    let highest_text_mm = |window: &mut Window| {
        window.click("Print");
        let job = lopdf::Document::load(window.folder.path().join("job")).unwrap();
        let operations = job.get_and_decode_page_content(job.get_pages()[&1]).unwrap().operations;
        let texts = operations.iter().filter(|operation| operation.operator == "Tm");
        297.0 - texts.map(|text| text.operands[5].as_float().unwrap()).fold(0.0, f32::max) * 25.4 / 72.0
    };
    let usual = highest_text_mm(&mut window);
    assert!(!window.shows("Widened for the printer"));
    window.click("Printer");
    window.click("LaserJet");
    assert!(window.shows("10 mm at the sides, 13.1 mm at the top and bottom"));
    assert!((highest_text_mm(&mut window) - usual - 3.05).abs() < 0.05);
}
