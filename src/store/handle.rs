//! An open store, and its transactions.

use super::error::Result;
use super::open::open;
use super::{backup, folder, numbering, schema};
use rusqlite::{Connection, OpenFlags, TransactionBehavior};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// A look at the store must not hold up a plan that does not need it.
const SHORT_TIMEOUT: Duration = Duration::from_millis(200);

/// An open store.
pub struct Store {
    pub(super) connection: Connection,
    pub(super) folder: PathBuf,
}

impl Store {
    /// Here and below, `home` is the user's folder, which may name another for the store.
    pub fn file_in(home: &Path) -> PathBuf {
        schema::file_in(&folder::of(home).unwrap_or_else(|_| home.to_owned()))
    }

    /// Creates the store on first use, and brings an older one up to date.
    pub fn open(home: &Path) -> Result<Store> {
        Store::open_within(home, schema::TIMEOUT)
    }

    /// [`Store::open`], which waits no longer than `timeout` for another process.
    pub fn open_within(home: &Path, timeout: Duration) -> Result<Store> {
        let folder = folder::of(home)?;
        Ok(Store { connection: open(&folder, schema::MIGRATIONS, timeout)?, folder })
    }

    /// For a look that must not make a store: None where the shop has none yet.
    pub fn open_if_any(home: &Path) -> Result<Option<Store>> {
        schema::file_in(&folder::of(home)?).exists().then(|| Store::open(home)).transpose()
    }

    /// For reading the rack at once, which every version of the store has.
    pub fn open_as_is(home: &Path) -> Result<Store> {
        Store::open_with_version(home, SHORT_TIMEOUT).map(|(store, _)| store)
    }

    /// For reading the statistics at once, if the store is up to date.
    pub fn open_if_current(home: &Path, timeout: Duration) -> Option<Store> {
        let (store, version) = Store::open_with_version(home, timeout).ok()?;
        (version == schema::MIGRATIONS.len()).then_some(store)
    }

    /// With its version. This neither creates, checks nor migrates a store.
    fn open_with_version(home: &Path, timeout: Duration) -> Result<(Store, usize)> {
        let folder = folder::of(home)?;
        let connection = schema::connect(&schema::file_in(&folder), OpenFlags::empty())?;
        connection.busy_timeout(timeout)?;
        let version = schema::version(&connection, schema::MIGRATIONS.len())?;
        Ok((Store { connection, folder }, version))
    }

    /// A change of the rack: all of `work` or nothing.
    pub(super) fn change<T>(&mut self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        backup::daily(&self.connection, &self.folder);
        let folder = self.folder.clone();
        let value = self.transaction(|db| {
            numbering::catch_up(db, &folder)?;
            let value = work(db)?;
            numbering::note(&folder, numbering::next_in(db)?).map(|()| value)
        })?;
        // An empty rack was not worth a backup before.
        backup::daily(&self.connection, &self.folder);
        Ok(value)
    }

    pub(super) fn transaction<T>(&mut self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        let transaction = self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let value = work(&transaction)?;
        transaction.commit()?;
        Ok(value)
    }

    /// `work` sees the store as it is at one moment. What it changes is not kept.
    pub(super) fn view<T>(&self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        work(&*self.connection.unchecked_transaction()?)
    }
}
