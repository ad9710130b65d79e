//! The one reader of parts lists, in three layers:
//!
//! 1. [`source`] turns bytes into tables of cells;
//! 2. [`columns`] finds the header, each column's role, the unit and the decimal mark;
//! 3. [`rows`] turns rows into parts, and says why it leaves a row out.
//!
//! A [`ptx`] file says what each field is, and so needs only the first.

pub mod columns;
mod load;
pub mod memory;
mod opencutlist;
mod options;
pub mod ptx;
pub mod rows;
pub mod source;
pub mod table;
#[cfg(test)]
mod tests;
mod values;
mod vocabulary;
mod words;

pub use columns::Choices;
#[cfg(any(test, feature = "benchmarks", fuzzing))]
pub use load::parse;
pub use load::{is_json, load_order};
pub use options::{Defaults, Options};
