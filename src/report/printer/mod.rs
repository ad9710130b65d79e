//! Hands a document to the system's printers.

#[cfg(not(windows))]
mod cups;
#[cfg(any(windows, test))]
mod shapes;
#[cfg(windows)]
mod windows;

#[cfg(not(windows))]
pub use cups::Spooler;
#[cfg(windows)]
pub use windows::Spooler;

use super::Document;
use super::settings::Paper;

/// What the printer's queue calls the document.
fn job_name(document: &Document) -> String {
    document.title.chars().filter(|letter| !letter.is_control()).take(60).collect()
}

/// The paper of this size, either way up.
fn known_paper(width: f32, height: f32) -> Option<Paper> {
    Paper::ALL.into_iter().find(|paper| [[width, height], [height, width]].contains(&paper.size()))
}
