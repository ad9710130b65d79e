//! Opening a folder's store: creating the first, refusing a damaged one, and backing up an old one.

use super::error::{Result, StoreError};
use super::schema::{check, connect, create_folder, file_in, migrate, unavailable};
use super::{backup, numbering};
use crate::model::message::msg;
use rusqlite::{Connection, OpenFlags, TransactionBehavior};
use std::fs::{self, File};
use std::path::Path;
use std::time::Duration;

pub fn open(folder: &Path, migrations: &[&str], timeout: Duration) -> Result<Connection> {
    let file = file_in(folder);
    let attempt = || {
        if !file.exists() {
            create_first(folder, migrations)?;
        }
        let mut connection = connect(&file, OpenFlags::empty())?;
        connection.busy_timeout(timeout)?;
        let found = check(&connection, migrations.len())?;
        if found == 0 {
            return Err(StoreError::Damaged(msg!("stock-store-emptied")));
        } else if found < migrations.len() {
            backup::copy(&connection, &backup::automatic_name(folder, &format!("version-{found}"))?)?;
            migrate(&mut connection, migrations)?;
        }
        if !numbering::exists(folder) {
            // Only under the write lock, and if that fails, the next change writes the note.
            let locked = connection.transaction_with_behavior(TransactionBehavior::Immediate);
            locked.map(|db| numbering::note(folder, numbering::next_in(&db)?)).ok();
        }
        Ok(connection)
    };
    attempt().map_err(|error| backup::with_offer(error, folder).in_file(&file))
}

/// Makes a folder's first store. It appears whole, so an empty file is always a loss.
fn create_first(folder: &Path, migrations: &[&str]) -> Result<()> {
    create_folder(folder)?;
    let turn = File::create(folder.join("store.lock")).map_err(|error| unavailable(&error))?;
    // Where the system has no locks, this goes ahead without.
    turn.lock().ok();
    let file = file_in(folder);
    if file.exists() {
        Ok(())
    } else if numbering::exists(folder) || !backup::list(folder).is_empty() {
        Err(StoreError::Damaged(msg!("stock-store-gone")))
    } else {
        let partial = file.with_extension("partial");
        fs::remove_file(&partial).ok();
        migrate(&mut connect(&partial, OpenFlags::SQLITE_OPEN_CREATE)?, migrations)?;
        fs::rename(&partial, &file).map_err(|error| unavailable(&error))
    }
}
