//! The window.
//!
//! A screen is a small struct that implements [`shell::Screen`] and returns what
//! the user asked for. To add one, give it a [`commands::Command`], list that in
//! a menu, and open it in `App::run`. Screens share [`task`] for work that may
//! wait, [`notices`] for messages, [`fields`] for typed values, [`map`] for
//! painting a plan, and [`theme`] for every colour.

mod app;
mod commands;
mod dialogs;
mod dispatch;
mod fields;
mod filing;
mod grid;
mod guide;
#[cfg(test)]
mod harness;
#[cfg(feature = "benchmarks")]
pub mod headless;
mod import;
mod keeper;
mod lab;
mod map;
mod menu;
mod merge;
mod notices;
mod order;
mod picker;
mod plan;
mod print;
mod saw;
mod shell;
mod start;
mod stock;
mod tabs;
mod task;
#[cfg(test)]
mod tests;
mod theme;
mod typeahead;
mod welcome;

pub use start::{alert, run};
