use super::LabPage;
use crate::gui::commands::Command;
use crate::gui::harness::Window;
use crate::gui::shell::Request;

fn open(window: &mut Window, page: LabPage) {
    window.ask(Request::Command(Command::Lab(page)));
}

#[test]
fn a_random_job_is_optimised_recorded_exported_and_cleared() {
    let mut window = Window::new();
    open(&mut window, LabPage::Generator);
    window.fill("Pieces in a job", "3");
    let folder = window.answer_dialog("jobs");
    window.click("Save to a folder…");
    assert_eq!(folder.read_dir().unwrap().count(), 10);
    window.click("Open as an order");
    window.ask(Request::Command(Command::Optimise));
    assert_eq!(window.document().outcome().unwrap().choice.as_ref().unwrap().id, "lab-chose-rules");
    open(&mut window, LabPage::Statistics);
    assert!(window.shows("Yield, %"));
    let file = window.answer_dialog("statistics.csv");
    window.click("Export as CSV…");
    assert_eq!(std::fs::read_to_string(file).unwrap().lines().count(), 2);
    window.click("Clear…");
    window.click("Delete");
    assert!(window.shows("Nothing is recorded yet"));
}

#[test]
fn an_experiment_runs_and_a_row_opens_its_map() {
    let mut window = Window::new();
    open(&mut window, LabPage::Experiments);
    window.fill("Methods", "nothing");
    assert!(window.shows("There is no method"));
    window.fill("Methods", "tabu");
    window.fill("Option to vary", "swap=0.2,0.8");
    window.fill("Jobs in each class", "1");
    window.fill("Iterations for each run, in place of a time", "2");
    window.click("Start");
    assert!(window.shows("Runs made: 12 of 12") && window.shows("tabu:swap=0.8"));
    for view in ["Convergence", "Box plot", "By option", "Runs"] {
        window.click(view);
    }
    window.click("Map");
    assert_eq!(window.document().plan().unwrap().plan().run.method, "tabu");
}

#[test]
fn training_adds_to_the_evidence() {
    let mut window = Window::new();
    open(&mut window, LabPage::Choice);
    window.fill("Number of jobs", "2");
    window.fill("Seconds for each run", "0");
    window.click("Train");
    assert!(window.shows("compared: 2"));
}
