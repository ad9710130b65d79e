//! Measurements of speed, which tests must not make.

pub use memory::Counting;
use std::process::ExitCode;

const BENCHMARKS: &[(&str, fn())] = &[
    ("bars", bars::run),
    ("choice", choice::quality),
    ("choice-speed", choice::speed),
    ("decodes", decodes::run),
    ("first-plan", first_plan::run),
    #[cfg(feature = "gui")]
    ("frames", frames::run),
    ("growth", growth::run),
    ("orders", orders::run),
    ("rack", rack::run),
    ("pdf", pdf::run),
];

mod bars;
mod choice;
mod decodes;
mod first_plan;
#[cfg(feature = "gui")]
mod frames;
mod growth;
mod memory;
mod orders;
mod pdf;
mod rack;

/// Runs the benchmarks that the arguments name, or all of them.
pub fn run_benchmarks() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let names: Vec<&str> = BENCHMARKS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("no benchmark {unknown}; there are: {}", names.join(", "));
        return ExitCode::from(2);
    }
    for (name, run) in
        BENCHMARKS.iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name))
    {
        println!("== {name}");
        run();
    }
    ExitCode::SUCCESS
}
