//! The laboratory: statistics, the learned choice of method, random jobs and experiments.

pub mod choice;
pub mod experiment;
pub mod features;
pub mod generator;
pub mod recorder;
pub mod statistics;
#[cfg(test)]
mod tests;
pub mod training;
