//! Job, plan and document files, and parts lists.

pub mod disk;
pub mod document;
pub mod home;
pub mod import;
pub mod job;
pub mod json;
pub mod lengths;
pub mod numbers;
pub mod order_sections;
pub mod plan;
pub mod sections;
#[cfg(test)]
mod tests;

use crate::model::message::Message;

/// What a file held, and what the reader passed over on the way.
#[derive(Clone, Debug)]
pub struct Loaded<T> {
    pub value: T,
    pub warnings: Vec<Message>,
}
