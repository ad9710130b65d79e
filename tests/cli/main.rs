//! The program, run as a user would run it.

mod bad_input;
mod day;
mod export;
mod faults;
mod help;
mod import;
mod keep;
mod lab;
mod languages;
mod limits;
mod plugins;
mod shop;
mod solve;
mod stock;
