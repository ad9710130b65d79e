//! A map's cuts as a sawyer makes them, for the window, the view at the saw and paper alike.
//!
//! A plan trims all four edges first. A sawyer cleans only the two that go against the fence, and
//! cuts a far edge where a part or an offcut reaches it.

mod list;
#[cfg(test)]
mod tests;
mod words;

pub use list::{Action, Step, Steps};
pub use words::StepWords;
