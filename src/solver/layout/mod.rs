//! One bin whose pieces can be taken out and put in quickly: what local
//! searches work on. [`Tree`] keeps it sawable, and [`Rooms`] cuts freely.

mod arrange;
mod rooms;
mod slot;
mod tree;
mod tree_slots;
mod tree_work;

pub use arrange::{Arranger, fits_between_edges};
pub use rooms::Rooms;
pub use slot::{Frame, Layout};
pub use tree::Tree;
pub use tree_work::Rates;
