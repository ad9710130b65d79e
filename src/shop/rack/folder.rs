//! Choosing the store's folder, so that the office and the saw can share one store.

use crate::model::message::{Message, msg};
use crate::store::{Result, folder};
use std::path::Path;

pub use folder::ChangeWatch;

pub fn choose(home: &Path, new: &Path) -> Result<Message> {
    Ok(match folder::choose(home, new)? {
        true => msg!("folder-copied", folder = new),
        false => msg!("folder-joined", folder = new),
    })
}

/// Says where the store is.
pub fn describe(home: &Path) -> Result<Message> {
    Ok(msg!("folder-is", folder = folder::of(home)?.as_path()))
}

pub fn sync_warning(folder: &Path) -> Option<Message> {
    folder::is_synced(folder).then(|| msg!("folder-is-synced", folder = folder))
}

/// What the user must know of the store's folder: that it is out of reach, or not safe.
pub fn trouble(home: &Path) -> Option<Message> {
    folder::of(home).map_or_else(|error| Some(error.into()), |folder| sync_warning(&folder))
}
