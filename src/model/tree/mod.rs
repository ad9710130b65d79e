//! A map as one tree of positioned cuts: building it, ordering it and timing it.

mod clean_offcuts;
mod cut_tree;
mod free_offcuts;
mod from_cuts;
mod from_parts;
mod joins;
mod order;
#[cfg(test)]
mod tests;
mod wide_strips;

pub use cut_tree::{CutTree, NodeId, Piece, Split, Stroke};
pub use free_offcuts::{clear_of, free_rooms, rooms_apart};
pub use from_cuts::trim_cuts;
pub use joins::{Joining, Rules};
