//! A map as a program for a CNC router, in the G-code that GRBL, LinuxCNC and Mach3 share.

mod order;
mod outline;
mod program;
mod router;
mod tabs;
#[cfg(test)]
mod tests;
mod toolpath;

pub use program::to_text;
pub use router::{Corner, Holding, Router, SPINDLE_SPEEDS, Setting};
pub use toolpath::{Toolpath, warnings};
