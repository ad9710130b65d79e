//! Copies of the whole store, and going back to one.

use super::schema::{self, MIGRATIONS, unavailable};
use super::{Result, Store, StoreError};
use crate::files::disk;
use crate::model::message::msg;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, OpenFlags};
use std::fs;
use std::path::{Path, PathBuf};

/// A file in the folder of backups that does not exist yet.
pub fn automatic_name(folder: &Path, occasion: &str) -> Result<PathBuf> {
    let backups = folder.join("backups");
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
fn transfer(from: &Connection, to: &mut Connection) -> Result<()> {
    match Backup::new(from, to)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(StoreError::Unavailable(msg!("stock-store-unavailable", cause = msg!("stock-store-busy")))),
    }
}

/// Replaces `file` whole or not at all.
pub fn copy(db: &Connection, file: &Path) -> Result<()> {
    let unwritable = |error: std::io::Error| StoreError::Unavailable(disk::unwritable(file, &error));
    let mut partial = file.as_os_str().to_owned();
    partial.push(format!(".{}.partial", std::process::id()));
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

fn refuse_own_file(folder: &Path, file: &Path) -> Result<()> {
    let is_own = file.exists() && file.canonicalize().ok() == Store::file_in(folder).canonicalize().ok();
    if is_own { Err(msg!("stock-backup-is-store").at(file).into()) } else { Ok(()) }
}

impl Store {
    /// Into `file`, or else into the folder of backups. Tells where it went.
    pub fn back_up(folder: &Path, file: Option<&Path>) -> Result<PathBuf> {
        let store = Store::open(folder)?;
        let file = file.map_or_else(|| automatic_name(folder, "backup"), |file| Ok(file.to_owned()))?;
        refuse_own_file(folder, &file)?;
        if file.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return Err(msg!("stock-backup-not-a-file").at(file.as_path()).into());
        }
        copy(&store.connection, &file).map(|()| file)
    }

    /// Replaces the store by a backup. Tells where the store that it replaced is kept, if there was one.
    pub fn restore(folder: &Path, file: &Path) -> Result<Option<PathBuf>> {
        refuse_own_file(folder, file)?;
        let source = open_backup(file)?;
        schema::create_folder(folder)?;
        let own = Store::file_in(folder);
        let kept =
            own.exists().then(|| set_aside(folder, &own)).transpose().map_err(|error| error.in_file(&own))?;
        let mut target = schema::connect(&own, OpenFlags::SQLITE_OPEN_CREATE)?;
        let next = next_number(&target);
        transfer(&source, &mut target)?;
        // Numbers given since the backup may be written on offcuts, and must not be given again.
        Store::open(folder)?.connection.execute("UPDATE numbering SET next = max(next, ?)", [next])?;
        Ok(kept)
    }
}

fn next_number(db: &Connection) -> i64 {
    db.query_row("SELECT next FROM numbering", [], |row| row.get(0)).unwrap_or(1)
}

fn open_backup(file: &Path) -> Result<Connection> {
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

/// A sound store is copied, so that other processes keep their file. A damaged one is moved as it is.
fn set_aside(folder: &Path, own: &Path) -> Result<PathBuf> {
    let current = schema::connect(own, OpenFlags::empty());
    match current.and_then(|current| schema::check(&current, i32::MAX as usize).map(|_| current)) {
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
