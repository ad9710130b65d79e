//! Lengths as people write them: `563,5`, `1 196`, `56 cm`, `22 7/16`, `4' 1 1/8"`.
//!
//! Nothing here checks a range: a result may be zero, negative or huge.

mod arithmetic;
mod fault;
mod numeral;
mod ratio;
mod scanner;
#[cfg(test)]
mod tests;
mod typed;
pub mod units;
mod written;

pub use fault::excerpt;
pub use typed::{TIMES, parse_size, parse_typed};
pub use written::{LengthHint, length_hint, parse_written, plain_number};
