use super::{LabPage, texts};
use crate::gui::shell::Request;
use crate::gui::shell::commands::Command;
use crate::gui::tests::harness::Window;
use crate::i18n::Translator;
use crate::lab::experiment::Variant;
use crate::lab::experiment::results::Line;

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
    window.fill("Jobs in each class", "1");
    window.click("More settings");
    window.fill("Methods with options", "nothing");
    assert!(window.shows("There is no method"));
    window.fill("Methods with options", "tabu");
    window.fill("Option to vary", "swap=0.2,0.8");
    window.fill("Iterations for each run, in place of a time", "2");
    window.click("Start");
    assert!(window.shows("Runs made: 4 of 4") && window.shows("tabu:swap=0.8"));
    for view in ["Convergence", "Box plot", "By option", "Runs"] {
        window.click(view);
    }
    window.click("Map");
    assert_eq!(window.document().plan().unwrap().plan().run.method, "tabu");
}

#[test]
fn the_verdict_compares_only_the_methods_that_planned_every_job() {
    let line = |method: &str, waste: f64, without_plan: usize| Line {
        class: None,
        variant: Variant::unlearned(method),
        wastes: vec![waste],
        without_plan,
        wins: 0,
        gap: None,
        curve: Vec::new(),
    };
    let verdict = |lines: &[Line]| texts::verdict(lines, &Translator::new("en")).unwrap_or_default();
    let quick = line("greedy", 0.2, 0);
    let partial = line("skyline", 0.01, 1);
    assert_eq!(
        verdict(&[quick.clone(), partial.clone(), line("ruin", 0.1, 0)]),
        "“Ruin and recreate” wasted least: 10.00% on average, against 20.00% for “Quick strips”. \
         Methods that did not plan every job are not counted."
    );
    assert!(verdict(&[quick.clone(), line("ruin", 0.2, 0)]).contains("are level"));
    assert!(verdict(&[partial.clone(), quick.clone()]).starts_with("Only “Quick strips”"));
    assert!(verdict(&[partial.clone(), partial]).starts_with("No method"));
    assert_eq!(verdict(&[quick]), "");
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
