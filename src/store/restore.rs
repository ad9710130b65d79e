//! A backup that the user asks for, and going back to one.

use super::backup::{automatic_name, copy, list, open_backup, transfer};
use super::error::{Result, StoreError};
use super::handle::Store;
use super::numbering;
use super::schema::{self, unavailable};
use crate::model::message::msg;
use rusqlite::OpenFlags;
use std::fs;
use std::path::{Path, PathBuf};

fn refuse_own_file(folder: &Path, file: &Path) -> Result<()> {
    let is_own = file.exists() && file.canonicalize().ok() == Store::file_in(folder).canonicalize().ok();
    if is_own { Err(msg!("stock-backup-is-store").at(file).into()) } else { Ok(()) }
}

impl Store {
    /// Into `file`, or else into the folder of backups. Tells where it went.
    pub fn back_up(home: &Path, file: Option<&Path>) -> Result<PathBuf> {
        let store = Store::open(home)?;
        let folder = &store.folder;
        let file = file.map_or_else(|| automatic_name(folder, "backup"), |file| Ok(file.to_owned()))?;
        refuse_own_file(folder, &file)?;
        if file.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return Err(msg!("stock-backup-not-a-file").at(file.as_path()).into());
        }
        copy(&store.connection, &file).map(|()| file)
    }

    /// Replaces the store by a backup, or without a `file` by an empty one. Tells where the store that it
    /// replaced is kept, if there was one.
    pub fn restore(home: &Path, file: Option<&Path>) -> Result<Option<PathBuf>> {
        let folder = &super::folder::of(home)?;
        file.map_or(Ok(()), |file| refuse_own_file(folder, file))?;
        let source = file.map_or_else(schema::empty, open_backup)?;
        schema::create_folder(folder)?;
        let own = Store::file_in(folder);
        // Numbers given since the backup may be written on offcuts, and must not be given again.
        match next_number(&own) {
            Some(next) => numbering::note(folder, next)?,
            None if !own.exists() && list(folder).is_empty() => {}
            None => numbering::note_guess(folder, || {
                let backups = list(folder).into_iter().chain(file.map(PathBuf::from));
                backups.filter_map(|file| next_number(&file)).max().unwrap_or(0)
            })?,
        }
        let kept =
            own.exists().then(|| set_aside(folder, &own)).transpose().map_err(|error| error.in_file(&own))?;
        transfer(&source, &mut schema::connect(&own, OpenFlags::SQLITE_OPEN_CREATE)?)?;
        Store::open(home).map(|_| kept)
    }
}

fn next_number(file: &Path) -> Option<i64> {
    numbering::next_in(&schema::connect(file, OpenFlags::empty()).ok()?).ok()
}

/// A sound store is copied, so that other processes keep their file. A damaged one is moved as it is.
fn set_aside(folder: &Path, own: &Path) -> Result<PathBuf> {
    let current = schema::connect(own, OpenFlags::empty());
    match current.and_then(|current| match schema::check(&current, i32::MAX as usize)? {
        0 => Err(StoreError::damaged()),
        _ => Ok(current),
    }) {
        Ok(current) => {
            let kept = automatic_name(folder, "before-restore")?;
            copy(&current, &kept).map(|()| kept)
        }
        Err(StoreError::Damaged(_)) => {
            let kept = automatic_name(folder, "damaged")?;
            fs::rename(own, &kept).map(|()| kept).map_err(|error| unavailable(&error))
        }
        Err(other) => Err(other),
    }
}
