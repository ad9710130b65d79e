//! Which modules suit which kind of problem.

use crate::model::job::Goal;
use crate::solver::bars::Bars;
use crate::solver::contract::Method;
use crate::solver::options::Options;
use crate::solver::patterns::Patterns;
use crate::solver::problem::{Problem, Y, area};
use crate::solver::ruin::Ruin;
use crate::solver::skyline::Skyline;

/// A module's turn on a thread. The turns that it can take share the budget by weight.
pub struct Turn {
    pub method: &'static dyn Method,
    pub options: Options,
    pub weight: f64,
}

pub fn turn(method: &'static dyn Method, settings: &[(&str, &str)], weight: f64) -> Turn {
    let settings: Vec<(String, String)> =
        settings.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
    Turn {
        method,
        options: Options::new(&method.description().options, &settings).expect("the rules set valid options"),
        weight,
    }
}

/// For a problem that the method for bars takes. It does not weigh the work of sawing against anything.
pub fn schedule_for_bars(problem: &Problem) -> Vec<Turn> {
    let weighs_work = matches!(problem.goal, Goal::MaterialThenSawing | Goal::TotalCost);
    vec![turn(&Bars, &[], 1.0), turn(&Ruin, &[], f64::from(weighs_work))]
}

/// Every thread takes the same turns with its own random numbers.
pub fn schedule(problem: &Problem) -> Vec<Turn> {
    let pieces = problem.piece_count() as f64;
    let copies = pieces / problem.items.len() as f64;
    // A roll counts as squares of its width.
    let bin_areas =
        problem.bins.iter().map(|bin| area(if bin.is_roll { [bin.size[Y]; 2] } else { bin.size }));
    let bins = problem.piece_area() / bin_areas.fold(0.0, f64::max);
    // Maps repeat only where there are many bins and many copies.
    let repeats = f64::from(copies >= 4.0 && bins >= 40.0);
    let free = f64::from(!problem.guillotine);
    if !problem.guillotine && problem.bins.len() == 1 && problem.has_rolls() {
        let sawn = if bins >= 8.0 { 1.0 } else { 0.15 * f64::from(pieces < 1000.0) };
        return vec![turn(&Patterns, &[], repeats), turn(&Ruin, &[], sawn), turn(&Skyline, &[], 1.0)];
    }
    // Every sawable layout is a free one too, and is found faster, so free cutting starts from those.
    vec![
        turn(&Patterns, &[], 3.0 * repeats),
        turn(&Ruin, &[], 1.0),
        turn(&Ruin, &[("sawable", "false")], 1.5 * free),
    ]
}
