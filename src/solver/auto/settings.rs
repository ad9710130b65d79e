//! The options of the automatic choice.

use crate::model::message::msg;
use crate::solver::contract::Method;
use crate::solver::options::{OptionSpec, Options};
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// `use-tabu`. Options have static names, so each is made once and kept.
fn switch_name(method: &str) -> &'static str {
    static NAMES: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    let name = format!("use-{method}");
    let name: &'static str = names.get(name.as_str()).copied().unwrap_or_else(|| name.leak());
    names.insert(name);
    name
}

pub fn allows(options: &Options, method: &dyn Method) -> bool {
    options.switch(switch_name(method.description().id))
}

pub fn describe(others: &[&dyn Method]) -> Vec<OptionSpec> {
    let weight = |id, label| OptionSpec::number(id, label, 0.0..=10.0, 1.0);
    let mut options = vec![
        OptionSpec::switch("learn", msg!("lab-auto-learn"), true),
        OptionSpec::integer("neighbours", msg!("lab-auto-neighbours"), 2..=200, 20),
        OptionSpec::integer("evidence", msg!("lab-auto-evidence"), 2..=200, 6),
        weight("weight-pieces", msg!("lab-auto-weight-pieces")),
        weight("weight-copies", msg!("lab-auto-weight-copies")),
        weight("weight-size", msg!("lab-auto-weight-size")),
        weight("weight-spread", msg!("lab-auto-weight-spread")),
        weight("weight-turning", msg!("lab-auto-weight-turning")),
        weight("weight-terms", msg!("lab-auto-weight-terms")),
        weight("weight-time", msg!("lab-auto-weight-time")),
    ];
    options.extend(others.iter().map(|method| method.description()).map(|method| {
        OptionSpec::switch(switch_name(method.id), msg!("lab-auto-use", method = method.name), true)
    }));
    options
}
