//! The rack in SQLite: materials, pieces of stock, a ledger, and the plans that draw on them.
//! The statistics of solves are in the same file.
//!
//! Every change is one transaction that takes the write lock first, so any
//! number of processes may share a store.

mod backup;
mod booking;
mod catalogue;
mod changes;
mod error;
mod flaws;
pub mod folder;
mod handle;
mod history;
mod ledger;
mod materials;
mod numbering;
mod offcut_use;
mod open;
mod orders;
mod piece;
mod plans;
mod restore;
mod schema;
mod search;
mod sql;
mod statistics;
#[cfg(test)]
mod tests;
mod time;
mod undo;

pub use backup::{folder_in as backup_folder, latest as latest_backup};
pub use booking::{Confirmation, Receipt};
pub use catalogue::{Catalogue, CatalogueEntry, SheetForSale};
pub use changes::Delivery;
pub use error::{Result, StoreError};
pub use handle::Store;
pub use history::PlanHistory;
pub use ledger::Movement;
pub use materials::Profile;
pub use offcut_use::OffcutUse;
pub use orders::{BookEntry, OrderRecord, OrderState, SheetsNeeded, ToBuy};
pub use piece::{Kind, Piece, StockItem, bare_number};
pub use plans::{PlanStatus, Reservation};
pub use search::{Filter, Found, Savings, Total};
pub use statistics::{DayTotal, Features, MethodResult, SOLVE_COLUMNS, Solve};
pub use time::Time;
