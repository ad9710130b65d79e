//! The rack in SQLite: materials, pieces of stock, a ledger, and the plans that draw on them.
//! The statistics of solves are in the same file.
//!
//! Every change is one transaction that takes the write lock first, so any
//! number of processes may share a store.

mod backup;
mod booking;
mod error;
mod ids;
mod ledger;
mod materials;
mod numbering;
mod piece;
mod plans;
mod schema;
mod search;
mod statistics;
mod stocking;
#[cfg(test)]
mod tests;
mod undo;

pub use booking::{Choices, Receipt};
pub use error::StoreError;
pub use ids::Trace;
pub use ledger::{Movement, Time};
pub use materials::{MaterialRecord, Profile};
pub use piece::{Goods, Kind, Piece, bare_number};
pub use plans::{Reservation, Standing};
pub use search::{Filter, Found, Savings, Total};
pub use statistics::{DayTotal, Entry, Features, SOLVE_COLUMNS, Solve};
pub use stocking::Delivery;

use rusqlite::{Connection, OpenFlags, TransactionBehavior};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// A look at the store must not hold up a plan that does not need it.
const PEEK_PATIENCE: Duration = Duration::from_millis(200);

pub type Result<T> = std::result::Result<T, StoreError>;

/// An open store.
pub struct Store {
    connection: Connection,
    folder: PathBuf,
}

impl Store {
    pub fn file_in(folder: &Path) -> PathBuf {
        folder.join("store.sqlite")
    }

    /// Creates the store on first use, and brings an older one up to date.
    pub fn open(folder: &Path) -> Result<Store> {
        Store::open_within(folder, schema::PATIENCE)
    }

    /// [`Store::open`], which waits no longer than `patience` for another process.
    pub fn open_within(folder: &Path, patience: Duration) -> Result<Store> {
        let connection = schema::open(folder, schema::MIGRATIONS, patience)?;
        Ok(Store { connection, folder: folder.to_owned() })
    }

    /// For reading the rack at once, which every version of the store has.
    pub fn peek(folder: &Path) -> Result<Store> {
        Store::as_it_is(folder, PEEK_PATIENCE).map(|(store, _)| store)
    }

    /// For reading the statistics at once, if the store is up to date.
    pub fn glance(folder: &Path, patience: Duration) -> Option<Store> {
        let (store, version) = Store::as_it_is(folder, patience).ok()?;
        (version == schema::MIGRATIONS.len()).then_some(store)
    }

    /// With its version. This neither creates, checks nor migrates a store.
    fn as_it_is(folder: &Path, patience: Duration) -> Result<(Store, usize)> {
        let connection = schema::connect(&Store::file_in(folder), OpenFlags::empty())?;
        connection.busy_timeout(patience)?;
        let version = schema::version(&connection, schema::MIGRATIONS.len())?;
        Ok((Store { connection, folder: folder.to_owned() }, version))
    }

    /// A change of the rack: all of `work` or nothing.
    fn change<T>(&mut self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        self.back_up_daily();
        let folder = self.folder.clone();
        let value = self.transaction(|db| {
            numbering::catch_up(db, &folder)?;
            let value = work(db)?;
            numbering::note(&folder, numbering::next_in(db)?).map(|()| value)
        })?;
        // An empty rack was not worth a backup before.
        self.back_up_daily();
        Ok(value)
    }

    fn transaction<T>(&mut self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        let transaction = self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let value = work(&transaction)?;
        transaction.commit()?;
        Ok(value)
    }

    /// `work` sees the store as it is at one moment. What it changes is not kept.
    fn view<T>(&self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        work(&*self.connection.unchecked_transaction()?)
    }
}

/// Every row of a query.
fn rows<T>(
    db: &Connection,
    sql: &str,
    params: impl rusqlite::Params,
    read: impl FnMut(&rusqlite::Row<'_>) -> rusqlite::Result<T>,
) -> Result<Vec<T>> {
    Ok(db.prepare_cached(sql)?.query_map(params, read)?.collect::<rusqlite::Result<_>>()?)
}

/// The first column of a query's first row, if it has one.
fn value<T: rusqlite::types::FromSql>(
    db: &Connection,
    sql: &str,
    params: impl rusqlite::Params,
) -> Result<Option<T>> {
    Ok(rusqlite::OptionalExtension::optional(db.prepare_cached(sql)?.query_row(params, |row| row.get(0)))?)
}

fn execute(db: &Connection, sql: &str, params: impl rusqlite::Params) -> Result<usize> {
    Ok(db.prepare_cached(sql)?.execute(params)?)
}
