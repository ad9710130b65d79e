//! Experiments: jobs × methods or option values × seeds.

mod design;
mod jobs;
mod journal;
pub mod presets;
pub mod results;
mod running;

pub use design::{Design, SEEDS, Variant, parse_variants};
pub use jobs::Jobs;
#[cfg(test)]
pub use journal::Status;
pub use journal::{Experiment, Run};
pub use running::Progress;
