//! From a table's rows to parts, with the status of every row.

mod banding;
mod bars;
mod cells;
mod non_parts;
mod part;
mod reader;
mod reading;
mod tables;

pub use cells::Cells;
pub use reading::{Reading, RowStatus};
