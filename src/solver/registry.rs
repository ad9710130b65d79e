//! The modules that a user can choose.

use super::contract::Method;
use super::options::listed;
use crate::model::message::{Message, msg};
use std::sync::OnceLock;

pub const DEFAULT_METHOD: &str = "auto";

const BUILT_IN: &[&dyn Method] = &[
    &super::auto::Auto { methods },
    &super::ruin::Ruin,
    &super::patterns::Patterns,
    &super::skyline::Skyline,
    &super::bars::Bars,
    &super::tabu::Tabu,
    &super::exact::Exact,
    &super::greedy::Greedy,
];

static WITH_PLUGINS: OnceLock<Vec<&'static dyn Method>> = OnceLock::new();

pub fn methods() -> &'static [&'static dyn Method] {
    WITH_PLUGINS.get().map_or(BUILT_IN, Vec::as_slice)
}

/// Takes effect once, at the start of the process.
pub fn add_methods(plugins: Vec<&'static dyn Method>) {
    WITH_PLUGINS.get_or_init(|| [BUILT_IN, &plugins].concat());
}

pub fn find_method(id: &str) -> Result<&'static dyn Method, Message> {
    let found = methods().iter().copied().find(|method| method.description().id == id);
    found.ok_or_else(|| {
        msg!(
            "method-unknown",
            method = id,
            known = listed(methods().iter().map(|method| method.description().id))
        )
    })
}
