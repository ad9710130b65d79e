//! The program, run as a user would run it.

mod bad_input;
mod import;
mod languages;
mod shop;
mod solve;
mod stock;
