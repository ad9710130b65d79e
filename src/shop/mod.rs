//! What a user does, for the window and the command line alike.

pub mod document;
pub mod rack;
pub mod sample;
pub mod sawing;
pub mod settings;
