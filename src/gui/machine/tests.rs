use crate::gui::tests::harness::Window;
use crate::shop::settings::MachineFiles;
use egui::{Key, Modifiers};
use std::fs;

const SAWN: &str = r#"{"name": "Hall", "cutting": {"kerf": 6, "trim": 10}, "stock": [{"length": 2800, "width": 2070}],
    "parts": [{"label": "Shelf", "length": 563.5, "width": 540, "quantity": 4, "material": "Oak", "thickness": 18},
    {"label": "Back", "length": 900, "width": 700, "material": "Ply"}]}"#;

fn routed() -> String {
    SAWN.replace(r#""kerf""#, r#""guillotine": false, "kerf""#)
}

fn open(window: &mut Window) {
    window.click("File");
    window.click("Export for the machine…");
}

#[test]
fn a_saw_gets_ptx_from_the_export_menu_and_the_file_opens_as_an_order() {
    let mut window = Window::with_plan(SAWN);
    window.press(Modifiers::COMMAND, Key::P);
    window.click("Export ▾");
    assert!(!window.shows("G-code"));
    window.click("Patterns for a beam saw (PTX)");
    window.press(Modifiers::NONE, Key::Escape);
    window.click("Export ▾");
    window.click("Patterns for a beam saw (PTX)");
    assert!(window.shows("checked by simulation only"));
    let path = window.answer_dialog("hall.ptx");
    window.click("Save PTX…");
    assert!(fs::read_to_string(&path).unwrap().contains("PARTS_REQ,1,1,SHELF,1,563.5,540,4,"));

    window.press(Modifiers::NONE, Key::Escape);
    window.ask(crate::gui::shell::Request::OpenFile(path));
    let job = window.document().check().job.clone();
    assert_eq!((job.name.as_str(), job.piece_count(), job.stock.len()), ("hall", 5, 2));
    assert!(window.shows("kerf of 6 mm"));
}

#[test]
fn a_plan_that_ptx_cannot_hold_is_refused_before_a_file_is_asked_for() {
    let mut window = Window::with_plan(&SAWN.replace(r#""length": 2800"#, r#""kind": "roll""#));
    open(&mut window);
    assert!(window.shows("it is cut from a roll"));
}

#[test]
fn sheets_that_are_cut_are_warned_of_before_a_file_is_saved() {
    for job in [SAWN.to_owned(), routed().replace(r#""Ply""#, r#""Ply", "thickness": 4"#)] {
        let mut window = Window::with_plan(&job);
        open(&mut window);
        assert!(!window.shows("already cut"));
        window.press(Modifiers::NONE, Key::Escape);
        window.click("At the saw");
        (0..2).for_each(|_| window.press(Modifiers::NONE, Key::Space));
        window.press(Modifiers::NONE, Key::Escape);
        open(&mut window);
        assert!(window.shows("Map 1: some sheets are already cut"));
    }
}

#[test]
fn a_router_needs_a_thickness_and_a_tool_that_fits_and_keeps_its_settings() {
    let mut window = Window::with_plan(&routed());
    open(&mut window);
    assert!(window.shows("Map 2: the material has no thickness") && !window.shows("PTX"));
    window.fill("Thickness of Ply", "4");
    window.fill("Cutter diameter", "8");
    assert!(window.shows("The cutter of 8 mm is wider"));
    window.fill("Cutter diameter", "5");
    window.click("Tabs");
    assert!(window.shows("Passes: 4") && window.shows("checked by simulation only"));
    for folder in ["Hall", "Hall (2)"] {
        let parent = window.answer_dialog("");
        window.click("Save all maps…");
        let [oak, ply] = ["Hall-01.nc", "Hall-02.nc"]
            .map(|name| fs::read_to_string(parent.join(folder).join(name)).unwrap());
        assert!(oak.contains("Z-18.3") && oak.contains("X7.5 Y7.5") && ply.contains("Z-4.3"), "{oak}");
    }
    window.click("Next map");
    let path = window.answer_dialog("back.nc");
    window.click("Save this map…");
    assert!(fs::read_to_string(path).unwrap().contains("Back"));

    let settings = Window::in_folder(window.folder.clone()).app().shell.settings.clone();
    assert_eq!(MachineFiles::of(&settings.sections).router("").holding, crate::export::gcode::Holding::Tabs);
}

#[test]
fn each_saved_machine_has_settings_of_its_own() {
    let mut window = Window::with_plan(&routed());
    let job = window.document().check().job.clone();
    ["Large", "Small"].into_iter().for_each(|name| window.app().shell.settings.save_preset(name, &job));
    open(&mut window);
    window.fill("Spindle speed", "12000");
    window.click("Machine");
    window.click("Small");
    window.fill("Spindle speed", "24000");
    let files = MachineFiles::of(&window.app().shell.settings.sections);
    assert_eq!(["Large", "Small"].map(|name| files.router(name).spindle), [12_000, 24_000]);
}

#[test]
fn dxf_is_saved_as_a_file_a_map() {
    let mut window = Window::with_plan(SAWN);
    window.press(Modifiers::COMMAND, Key::P);
    window.click("Export ▾");
    let folder = window.answer_dialog("").join("Hall");
    window.click("A drawing for each map (DXF)");
    let [first, second] =
        ["Hall-01.dxf", "Hall-02.dxf"].map(|name| fs::read_to_string(folder.join(name)).unwrap());
    assert!(first.contains("Shelf") && !first.contains("Back") && second.contains("Back"));
}
