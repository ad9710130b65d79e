//! A store's file: connecting to it, telling whether it is sound and ours, and migrating it.

use super::error::{Result, StoreError};
use crate::files::disk;
use crate::model::message::msg;
use rusqlite::{Connection, OpenFlags, TransactionBehavior};
use std::fs::{self};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// A store's version is how many of these it has had. A released one never changes.
pub const MIGRATIONS: &[&str] = &[
    include_str!("../../migrations/001_rack.sql"),
    include_str!("../../migrations/002_statistics.sql"),
    include_str!("../../migrations/003_shop.sql"),
    include_str!("../../migrations/004_flaws.sql"),
];

/// "CutM"
const APPLICATION_ID: i32 = 0x4375_744d;
/// How long to wait for another process's transaction.
pub const TIMEOUT: Duration = Duration::from_secs(15);

/// A store with nothing in it, in memory.
pub fn empty() -> Result<Connection> {
    let mut connection = Connection::open_in_memory()?;
    migrate(&mut connection, MIGRATIONS).map(|()| connection)
}

pub fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).map_err(|error| unavailable(&error))
}

pub fn unavailable(error: &std::io::Error) -> StoreError {
    StoreError::Unavailable(msg!("stock-store-unavailable", cause = disk::cause(error)))
}

pub fn connect(file: &Path, flags: OpenFlags) -> Result<Connection> {
    // An absolute path cannot be taken for a "file:" address.
    let file = std::path::absolute(file).map_err(|error| unavailable(&error))?;
    let connection = Connection::open_with_flags(file, flags | OpenFlags::SQLITE_OPEN_READ_WRITE)?;
    connection.busy_timeout(TIMEOUT)?;
    connection.set_prepared_statement_cache_capacity(64);
    connection.pragma_update(None, "foreign_keys", true)?;
    Ok(connection)
}

/// The version of a store that is sound and no newer than `newest`. An empty file has version 0.
pub fn check(db: &Connection, newest: usize) -> Result<usize> {
    let found = version(db, newest)?;
    let verdict: String = db.query_row("PRAGMA quick_check(1)", [], |row| row.get(0))?;
    if verdict == "ok" { Ok(found) } else { Err(StoreError::damaged()) }
}

pub fn version(db: &Connection, newest: usize) -> Result<usize> {
    let (application, version, tables): (i32, i64, i64) = db.query_row(
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
         FROM pragma_application_id, pragma_user_version",
        [],
        |row| row.try_into(),
    )?;
    if version > newest as i64 {
        Err(StoreError::Unavailable(msg!("stock-store-newer")))
    } else if (version, tables) == (0, 0) || application == APPLICATION_ID && version > 0 {
        Ok(version as usize)
    } else {
        Err(StoreError::damaged())
    }
}

pub(super) fn migrate(connection: &mut Connection, migrations: &[&str]) -> Result<()> {
    let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    // Asked again under the lock, because another process may have been first.
    for migration in &migrations[version(&transaction, migrations.len())?..] {
        transaction.execute_batch(migration)?;
    }
    transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
    transaction.pragma_update(None, "user_version", migrations.len() as i64)?;
    Ok(transaction.commit()?)
}

pub fn file_in(folder: &Path) -> PathBuf {
    folder.join("store.sqlite")
}
