//! The command line. A command is one file, and one line in `COMMANDS` in `root.rs`.

mod arguments;
mod check;
mod completions;
mod confirm;
mod console;
#[cfg(feature = "gui")]
mod desktop;
mod experiment;
mod export;
mod generate;
mod help;
mod import;
mod machine_files;
mod manual;
mod methods;
mod orders;
mod progress;
mod root;
mod solve;
mod statistics;
mod stock;
mod subcommand;
mod summary;
mod table;
mod usage_error;
mod window;

pub use root::run;
