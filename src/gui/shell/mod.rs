//! What every screen may use, and how a screen plugs into the window.

pub mod commands;
pub mod pages;
pub mod picker;
mod screen;
pub mod task;

pub use screen::{Request, Screen, Shell, TabId};
