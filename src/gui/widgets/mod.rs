//! The small controls and the look that all screens share.

pub mod dialog;
pub mod fields;
pub mod notices;
pub mod table;
pub mod theme;
