//! Where the store lies: in the user's folder, or in one that is chosen for several computers to share.

use super::error::{Result, StoreError};
use super::schema::{self, file_in};
use super::{backup, numbering, open};
use crate::files::disk;
use crate::model::message::msg;
use rusqlite::{Connection, OpenFlags};
use std::fs;
use std::path::{Path, PathBuf};

/// In the user's folder. It holds the path of the chosen one.
const CHOICE: &str = "store.folder";
/// How the folders of services begin that copy files, and so do not pass on SQLite's locks.
const SYNCED_NAMES: [&str; 14] = [
    "dropbox",
    "onedrive",
    "googledrive",
    "mydrive",
    "shareddrives",
    "icloud",
    "mobiledocuments",
    "cloudstorage",
    "nextcloud",
    "owncloud",
    "yandexdisk",
    "яндексдиск",
    "pcloud",
    "synologydrive",
];
const SYNC_MARKERS: [&str; 2] = [".dropbox.cache", ".stfolder"];

/// None while the store is in the user's own folder.
pub fn chosen(home: &Path) -> Result<Option<PathBuf>> {
    let note = home.join(CHOICE);
    if !note.exists() {
        return Ok(None);
    }
    let text = disk::read(&note).map_err(StoreError::Unavailable)?;
    Ok(Some(String::from_utf8_lossy(&text).trim_end_matches(['\r', '\n']).into()))
}

/// A chosen folder with no trace of a store is out of reach, as a share is that is not mounted.
pub fn of(home: &Path) -> Result<PathBuf> {
    match chosen(home)? {
        None => Ok(home.to_owned()),
        Some(folder) if folder.is_absolute() && holds_store(&folder) => Ok(folder),
        Some(folder) => Err(StoreError::Unavailable(msg!("folder-out-of-reach", folder = folder.as_path()))),
    }
}

fn holds_store(folder: &Path) -> bool {
    file_in(folder).exists() || numbering::exists(folder)
}

/// Uses the store in `folder` from now on. If there is none, the present one is copied there, which it tells.
pub fn choose(home: &Path, folder: &Path) -> Result<bool> {
    let folder = std::path::absolute(folder).map_err(|error| schema::unavailable(&error))?;
    let Some(text) = folder.to_str().filter(|_| folder.is_dir()) else {
        return Err(msg!("folder-not-found", folder = folder.as_path()).into());
    };
    let is_copied = !holds_store(&folder);
    if is_copied {
        let present = of(home)?;
        let db = open::open(&present, schema::MIGRATIONS, schema::TIMEOUT)?;
        numbering::catch_up(&db, &present)?;
        backup::copy(&db, &file_in(&folder))?;
    }
    open::open(&folder, schema::MIGRATIONS, schema::TIMEOUT)?;
    schema::create_folder(home)?;
    if folder.canonicalize().ok() != home.canonicalize().ok() {
        disk::write(&home.join(CHOICE), text.as_bytes()).map_err(StoreError::Unavailable)?;
    } else if chosen(home)?.is_some() {
        fs::remove_file(home.join(CHOICE)).map_err(|error| schema::unavailable(&error))?;
    }
    Ok(is_copied)
}

/// Whether a service such as Dropbox keeps `folder`.
pub fn is_synced(folder: &Path) -> bool {
    let real = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
    folder.ancestors().chain(real.ancestors()).any(|outer| {
        let name = outer.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let name: String = name.chars().filter(|letter| letter.is_alphanumeric()).collect();
        SYNCED_NAMES.iter().any(|synced| name.starts_with(synced))
            || SYNC_MARKERS.iter().any(|marker| outer.join(marker).exists())
    })
}

/// Tells when any process has changed the store, or it has come into reach or gone out of it.
#[derive(Default)]
pub struct ChangeWatch {
    /// SQLite counts the changes that others make for as long as a connection is open.
    open: Option<(PathBuf, Connection)>,
    seen: Option<(PathBuf, i64)>,
}

impl ChangeWatch {
    pub fn has_changed(&mut self, home: &Path) -> bool {
        let file = of(home).ok().map(|folder| file_in(&folder)).filter(|file| file.exists());
        if self.open.as_ref().map(|(open, _)| open) != file.as_ref() {
            self.open =
                file.and_then(|file| Some((file.clone(), schema::connect(&file, OpenFlags::empty()).ok()?)));
        }
        let now = self.open.as_ref().and_then(|(file, db)| {
            Some((file.clone(), db.query_row("PRAGMA data_version", [], |row| row.get(0)).ok()?))
        });
        if now.is_none() {
            self.open = None;
        }
        std::mem::replace(&mut self.seen, now.clone()) != now
    }
}
