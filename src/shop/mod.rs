//! What a user does, for the window and the command line alike.

pub mod document;
pub mod optimise;
pub mod order_book;
pub mod plan_kinds;
pub mod printed;
pub mod rack;
pub mod sample;
pub mod sawing;
pub mod settings;
