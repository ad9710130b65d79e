//! The window around the screens: its menus, its tabs, and the work with files.

mod autosave;
mod dialogs;
mod dispatch;
mod file_result;
mod files;
#[cfg(feature = "benchmarks")]
pub mod headless;
mod menu;
mod merge;
pub mod start;
mod store_watch;
mod tabs;
mod typeahead;
mod welcome;
pub mod window;
