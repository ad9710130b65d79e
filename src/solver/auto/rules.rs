//! Which modules suit which kind of problem.

use crate::solver::contract::Method;
use crate::solver::options::Options;
use crate::solver::patterns::Patterns;
use crate::solver::problem::{Problem, Y, area};
use crate::solver::ruin::Ruin;
use crate::solver::skyline::Skyline;
use crate::solver::tune::tune;

/// A module's turn on a thread. The turns that it can take share the budget by weight.
pub struct Turn {
    pub method: &'static dyn Method,
    pub options: Options,
    pub weight: f64,
}

fn turn(method: &'static dyn Method, settings: &[(&str, &str)], weight: f64) -> Turn {
    let settings: Vec<(String, String)> =
        settings.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
    Turn {
        method,
        options: Options::new(&method.description().options, &settings).expect("the rules set valid options"),
        weight,
    }
}

pub fn schedule(problem: &Problem, (lane, lanes): (usize, usize)) -> Vec<Turn> {
    let pieces = problem.piece_count() as f64;
    let copies = pieces / problem.items.len() as f64;
    let bin_area = problem
        .bins
        .iter()
        .map(|bin| area(if bin.is_roll { [bin.size[Y]; 2] } else { bin.size }))
        .fold(0.0, f64::max);
    let bins = problem.piece_area() / bin_area;
    let free = f64::from(!problem.guillotine);
    let _ = (lane, lanes);
    if !problem.guillotine && problem.bins.len() == 1 && problem.has_rolls() {
        let small = f64::from(pieces < 1000.0);
        return vec![
            turn(&Patterns, &[], f64::from(copies >= 5.0 && bins >= 8.0) * 0.2),
            turn(&Ruin, &[], 0.15 * small),
            turn(&Skyline, &[], 1.0),
        ];
    }
    let patterns = if bins >= 40.0 && copies >= 4.0 {
        tune!("WSERIES", 5.0)
    } else if bins >= tune!("PBINS", 8.0) {
        tune!("WPAT", 0.5)
    } else {
        0.0
    };
    vec![
        turn(&Ruin, &[], tune!("WFIRST", 0.02) * f64::from(patterns > 0.0)),
        turn(&Patterns, &[], patterns),
        turn(&Ruin, &[], 1.0),
        turn(&Ruin, &[("sawable", "false")], free * tune!("WFREE", 1.5)),
    ]
}
