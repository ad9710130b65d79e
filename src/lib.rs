//! Cutmap plans how to cut rectangular parts from sheets and rolls.
//!
//! Other programs use it through its command line and its files. The library
//! offers only the entry point.

// Much of the core serves only the window.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod cli;
mod files;
mod i18n;
mod model;
mod shop;
mod solver;
#[cfg(test)]
mod testing;

pub use cli::run;
