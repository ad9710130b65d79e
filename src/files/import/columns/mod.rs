//! What a table's columns mean, and how its numbers are written.

mod assign;
mod choices;
mod column;
mod guess;
mod header;
mod heading;
mod layout;
mod notation;
mod role;
mod sample;
mod sides;

pub use choices::Choices;
pub use column::column_letters;
pub use layout::{Layout, holds_list, named_columns};
pub use role::Role;
