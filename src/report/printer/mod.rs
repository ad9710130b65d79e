//! Hands a document to the system's printers.

#[cfg(not(windows))]
mod cups;
mod feed;
#[cfg(not(windows))]
mod media;
#[cfg(any(windows, test))]
pub mod shapes;
#[cfg(windows)]
mod windows;

#[cfg(not(windows))]
pub use cups::Spooler;
#[cfg(windows)]
pub use windows::Spooler;
