//! An open order: its rows, its undo history and its plans.

pub mod cells;
mod check;
mod map_marks;
mod matching;
mod order;
mod parts;
mod plans;
pub mod recovery;
mod result;
mod row_edit;
mod rows;
mod snapshot;
mod state;
mod stock;
#[cfg(test)]
mod tests;
mod unfit_parts;
mod unit_warnings;

pub use map_marks::MapMarks;
pub use matching::MatchDraft;
pub use order::{Order, OrderItem};
pub use parts::{PartEntry, band_names, part_field};
pub use result::PlanResult;
pub use row_edit::RowEdit;
pub use rows::Row;
pub use snapshot::{Location, Snapshot};
pub use state::Document;
pub use stock::kind_names;
pub use unit_warnings::UnitGuess;
