//! The searches, and what they share: the module contract, the runner, the
//! ranking and the bounds. Knows nothing of files, screens or languages.

mod auto;
mod bounds;
mod contract;
mod control;
mod cut_tree;
mod dice;
mod fit_index;
mod greedy;
mod layout;
mod options;
mod patterns;
mod problem;
#[cfg(test)]
mod properties;
mod ranking;
mod registry;
mod ruin;
mod runner;
mod skyline;
mod solution;
mod tabu;
mod translate;

pub use contract::{Description, Method};
pub use options::{OptionKind, OptionSpec, Options};
pub use problem::Problem;
pub use registry::{DEFAULT_METHOD, find_method, methods};
pub use runner::{Limits, Outcome, Search, first_plan};
pub use translate::Translation;
