//! What a table's columns mean, and how its numbers are written.

mod assign;
mod choices;
mod column;
mod edges;
mod evidence;
mod guess;
mod header;
mod heading;
mod layout;
mod lengths;
mod notation;
mod opencutlist;
mod role;
mod sample;
mod sides;

pub use choices::Choices;
pub use column::column_letters;
pub use layout::{Layout, holds_list, is_known_heading, named_columns};
pub use role::Role;
