//! Backing the store up, and going back to a backup.

use crate::model::message::{Message, msg};
use crate::store::{self, Result, Store};
use std::path::{Path, PathBuf};

pub fn backup_folder(home: &Path) -> Option<PathBuf> {
    Some(store::backup_folder(&store::folder::of(home).ok()?)).filter(|folder| folder.is_dir())
}

/// The latest sound one.
pub fn latest_backup(home: &Path) -> Result<Option<PathBuf>> {
    Ok(store::latest_backup(&store::folder::of(home)?))
}

/// Into `file`, or else into the folder of backups.
pub fn back_up(home: &Path, file: Option<&Path>) -> Result<Message> {
    let file = Store::back_up(home, file)?;
    Ok(msg!("stock-backed-up", file = file.as_path()))
}

/// Without a `file`, the store starts empty. The message says where the one that is replaced is kept.
pub fn restore(home: &Path, file: Option<&Path>) -> Result<Message> {
    Ok(match Store::restore(home, file)? {
        Some(kept) => msg!("stock-restored-and-kept", file = kept.as_path()),
        None => msg!("stock-restored"),
    })
}
