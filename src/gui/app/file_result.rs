//! What work with files, on another thread, hands back to the window.

use crate::files::Loaded;
use crate::gui::shell::TabId;
use crate::model::job::Job;
use crate::model::message::Message;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::recovery::LeftCopies;
use crate::shop::document::{Document, Location, Snapshot};
use std::path::PathBuf;

/// What a piece of work with files has come to.
pub enum FileResult {
    Cancelled,
    Chosen(Vec<PathBuf>),
    Opened(Box<Loaded<Document>>),
    List(PathBuf, Vec<u8>),
    /// The parts and boards of a PTX file, which leave nothing to choose.
    Ptx(PathBuf, Box<Loaded<Job>>),
    Saved {
        tab: TabId,
        snapshot: Snapshot,
        location: Loaded<Location>,
        then_close: bool,
    },
    /// With the plan as it was printed, its offcuts numbered.
    Printed {
        path: PathBuf,
        plan: Box<VerifiedPlan>,
        warnings: Vec<Message>,
    },
    LeftCopies(LeftCopies),
}
