//! Changing a plan by hand, and keeping some of its maps for a new one. Each gives a verified plan or a refusal.

mod change;
mod draft;
mod fill;
mod keep;
mod layout;
mod places;
mod strips;
#[cfg(test)]
mod tests;

pub use change::{Edit, Edited, Editor, Pieces, Sheet};
pub use draft::Scope;
pub use keep::{CutSheets, Kept, pair_parts};
pub use places::{Place, Places};
pub use strips::strip_of;
