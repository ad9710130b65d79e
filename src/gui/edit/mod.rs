//! The screen on which a plan is changed by hand, with the mouse or the keyboard.

mod canvas;
mod held;
mod keys;
mod pointer;
mod screen;
mod sheets;
mod state;
#[cfg(test)]
mod tests;
mod tools;

pub use state::EditScreen;
