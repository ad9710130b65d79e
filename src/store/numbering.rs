//! A note of the next piece number, kept beside the store.
//!
//! It outlives a store that is lost or damaged. So it shows that there was one, and numbers that
//! are written on boards are never given again.

use super::error::{Result, StoreError};
use super::sql::execute;
use crate::files::disk;
use crate::model::limits;
use rusqlite::Connection;
use std::path::{Path, PathBuf};

/// Passed over when nothing tells how far a lost store had counted.
const UNKNOWN_NUMBERS: i64 = 1000;

fn file_in(folder: &Path) -> PathBuf {
    folder.join("store.next-number")
}

pub fn exists(folder: &Path) -> bool {
    file_in(folder).exists()
}

fn noted(folder: &Path) -> Option<i64> {
    let text = String::from_utf8(disk::read(&file_in(folder)).ok()?).ok()?;
    text.trim().parse().ok().filter(|next| (1..=limits::STOCK_ID as i64).contains(next))
}

pub fn next_in(db: &Connection) -> Result<i64> {
    Ok(db.query_row("SELECT next FROM numbering", [], |row| row.get(0))?)
}

/// Makes the store count on from the note, which is ahead once an older copy has taken its place.
pub fn catch_up(db: &Connection, folder: &Path) -> Result<()> {
    execute(db, "UPDATE numbering SET next = ?1 WHERE next < ?1", [noted(folder)]).map(drop)
}

/// Raises the note to `next`.
pub fn note(folder: &Path, next: i64) -> Result<()> {
    if noted(folder).is_some_and(|noted| noted >= next) {
        return Ok(());
    }
    disk::write(&file_in(folder), format!("{next}\n").as_bytes()).map_err(StoreError::Unavailable)
}

/// For a store that cannot be read. `known` is how far its backups had counted.
pub fn note_guess(folder: &Path, known: impl FnOnce() -> i64) -> Result<()> {
    match noted(folder) {
        Some(_) => Ok(()),
        None => note(folder, (known() / UNKNOWN_NUMBERS + 2) * UNKNOWN_NUMBERS),
    }
}
