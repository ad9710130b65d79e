//! Cutmap plans how to cut rectangular parts from sheets and rolls.
//!
//! Other programs use it through its command line and its files. The library
//! offers only the entry point.

// Much of the core serves only the window.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

#[cfg(feature = "benchmarks")]
mod benchmarks;
mod cli;
mod export;
mod files;
#[cfg(any(fuzzing, test))]
mod fuzzing;
#[cfg(feature = "gui")]
mod gui;
mod i18n;
mod lab;
mod model;
mod plugins;
mod report;
mod shop;
mod solver;
mod store;
#[cfg(test)]
mod testing;

#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub use benchmarks::{Counting, run_benchmarks};
#[cfg(not(fuzzing))]
pub use cli::run;
#[cfg(fuzzing)]
pub use fuzzing::READERS;
