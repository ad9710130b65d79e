//! The modules that a user can choose.

use super::contract::Method;
use super::options::listed;
use crate::model::message::{Message, msg};

pub const DEFAULT_METHOD: &str = "auto";

pub fn methods() -> &'static [&'static dyn Method] {
    &[
        &super::auto::Auto,
        &super::ruin::Ruin,
        &super::patterns::Patterns,
        &super::skyline::Skyline,
        &super::tabu::Tabu,
        &super::greedy::Greedy,
    ]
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
