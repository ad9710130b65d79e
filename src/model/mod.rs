//! Jobs, plans and the one plan verifier. Knows no other folder and does no I/O.

pub mod carry_over;
pub mod costs;
pub mod decimal;
pub mod details;
pub mod edit;
mod fit;
pub mod flaws;
pub mod geometry;
mod groups;
pub mod identity;
pub mod job;
pub mod length;
pub mod limits;
pub mod matches;
pub mod material;
pub mod message;
pub mod money;
pub mod plan;
pub mod quote;
pub mod saw;
pub mod spares;
pub mod summary;
pub mod tree;
pub mod trim;
pub mod validate;
pub mod verified;
pub mod verify;
