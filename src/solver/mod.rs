//! The searches, and what they share: the module contract, the runner, the
//! ranking and the bounds. Knows nothing of files, screens or languages.

mod auto;
mod bars;
mod bounds;
mod conform;
mod contract;
mod control;
mod cover;
mod exact;
mod fit_index;
mod greedy;
mod layout;
mod material;
pub mod optimise;
mod options;
mod patterns;
mod pool;
mod problem;
mod random;
mod sawing;
mod strips;

mod ranking;
mod registry;
mod rework;
mod ruin;
mod runner;
mod shop_rules;
mod skyline;
mod solution;
mod soundness;
mod spares;
mod tabu;
#[cfg(test)]
mod tests;
mod translate;

pub use auto::{Learned, Share, VERSION, allows};
pub use contract::{Description, Method, Module};
pub use control::Control;
#[cfg(any(test, fuzzing))]
pub use material::MaterialProblem;
pub use options::{OptionKind, OptionSpec, Options};
pub use problem::{Bin, Problem, UNLIMITED, X, Y};
pub use random::Random;
pub use registry::{DEFAULT_METHOD, add_methods, find_method, methods};
pub use rework::rework;
pub use runner::BestFound;
pub use solution::{Pattern, Placed, Solution};
