//! Copies of the whole store, and the folder that holds them.

use super::error::{Result, StoreError};
use super::schema::{self, MIGRATIONS};
use super::sql::value;
use super::time::Time;
use crate::files::disk;
use crate::model::message::msg;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, OpenFlags};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

const DAILY_KEPT: usize = 30;

pub fn folder_in(folder: &Path) -> PathBuf {
    folder.join("backups")
}

/// The files in the folder of backups, the latest first: their names begin with the date.
pub fn list(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder_in(folder)).into_iter().flatten().flatten();
    let mut files: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    files.retain(|file| file.extension().is_some_and(|ending| ending == "sqlite"));
    files.sort_by(|first, second| second.cmp(first));
    files
}

/// Says of a damaged store what can be done.
pub fn with_offer(error: StoreError, folder: &Path) -> StoreError {
    let StoreError::Damaged(cause) = error else { return error };
    StoreError::Damaged(match latest(folder) {
        Some(file) => msg!("stock-offer-backup", cause = cause, file = file.as_path()),
        None => msg!("stock-offer-no-backup", cause = cause),
    })
}

/// A file in the folder of backups that does not exist yet.
pub fn automatic_name(folder: &Path, occasion: &str) -> Result<PathBuf> {
    let backups = folder_in(folder);
    schema::create_folder(&backups)?;
    let time = jiff::ZonedDateTime::now().strftime("%Y-%m-%d-%H%M%S").to_string();
    let mut name = backups.join(format!("{time}-{occasion}.sqlite"));
    let mut attempt = 1;
    while name.exists() {
        attempt += 1;
        name = backups.join(format!("{time}-{occasion}-{attempt}.sqlite"));
    }
    Ok(name)
}

/// One transaction on both sides.
pub(super) fn transfer(from: &Connection, to: &mut Connection) -> Result<()> {
    match Backup::new(from, to)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(StoreError::Unavailable(msg!("stock-store-unavailable", cause = msg!("stock-store-busy")))),
    }
}

/// Replaces `file` whole or not at all.
pub fn copy(db: &Connection, file: &Path) -> Result<()> {
    let unwritable = |error: std::io::Error| StoreError::Unavailable(disk::unwritable(file, &error));
    let mut partial = file.as_os_str().to_owned();
    static COPIES: AtomicU32 = AtomicU32::new(0);
    partial.push(format!(".{}-{}.partial", std::process::id(), COPIES.fetch_add(1, Ordering::Relaxed)));
    let partial = PathBuf::from(partial);
    disk::check_writable(file).map_err(StoreError::Unavailable)?;
    fs::File::create(&partial).map_err(unwritable)?;
    let copied = schema::connect(&partial, OpenFlags::empty())
        .and_then(|mut copy| transfer(db, &mut copy))
        .map_err(|error| error.in_file(file))
        .and_then(|()| fs::rename(&partial, file).map_err(unwritable));
    if copied.is_err() {
        fs::remove_file(&partial).ok();
    }
    copied
}

pub(super) fn open_backup(file: &Path) -> Result<Connection> {
    let metadata = fs::metadata(file)
        .map_err(|error| msg!("file-unreadable", file = file, cause = disk::cause(&error)))?;
    let unsound = || StoreError::BadInput(msg!("stock-backup-unsound").at(file));
    if !metadata.is_file() {
        return Err(unsound());
    }
    let source = schema::connect(file, OpenFlags::empty())?;
    match schema::check(&source, MIGRATIONS.len()) {
        Ok(0) | Err(StoreError::Damaged(_)) => Err(unsound()),
        Ok(_) => Ok(source),
        Err(other) => Err(other.in_file(file)),
    }
}

/// Makes today's backup unless there is one, and removes the oldest. A failure must not stop the shop's work.
pub fn daily(db: &Connection, folder: &Path) {
    let today = Time::now().date();
    let mut daily = list(folder);
    daily.retain(|file| file.file_name().is_some_and(|name| name.to_string_lossy().contains("-daily")));
    let is_todays =
        |file: &PathBuf| file.file_name().is_some_and(|name| name.to_string_lossy().starts_with(&today));
    if daily.iter().any(is_todays) || value::<bool>(db, "SELECT 1 FROM pieces", []) != Ok(Some(true)) {
        return;
    }
    if automatic_name(folder, "daily").and_then(|file| copy(db, &file)).is_ok() {
        daily.iter().skip(DAILY_KEPT - 1).for_each(|old| drop(fs::remove_file(old)));
    }
}

/// The latest sound one in the folder of backups.
pub fn latest(folder: &Path) -> Option<PathBuf> {
    list(folder).into_iter().find(|file| open_backup(file).is_ok())
}
