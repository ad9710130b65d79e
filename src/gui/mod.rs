//! The window.
//!
//! A screen is a small struct that implements [`shell::Screen`] and returns what the user asked for.
//! To add one, give it a [`shell::commands::Command`], list that in a menu, and open it in `App::run`.
//! Screens share [`widgets`], [`shell`], the [`grid`] of a table and the painter of a [`map`].

mod app;
mod edit;
mod grid;
mod guide;
mod import;
mod lab;
mod machine;
mod map;
mod order;
mod order_book;
mod plan;
mod print;
mod saw;
mod shell;
mod stock;
#[cfg(test)]
mod tests;
mod widgets;

#[cfg(feature = "benchmarks")]
pub use app::headless;
pub use app::start::{alert, run};
