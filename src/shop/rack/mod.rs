//! What a user does with the store. Each action takes the user's folder, `home`, and may wait on the disk.

mod backups;
mod booking;
mod changes;
mod contents;
mod done;
mod identity;
pub mod lists;
pub mod messages;
mod offer;
mod supply;
pub mod tables;
#[cfg(test)]
pub mod tests;

pub use crate::store::{
    Confirmation, Delivery, Filter, Found, Kind, MaterialRecord, Movement, Piece, PlanHistory, PlanStatus,
    Profile, Reservation, Result, StockItem, StoreError, Time, Total, backup_folder, bare_number,
    latest_backup,
};
pub use backups::{back_up, restore};
pub use booking::{
    ConfirmOptions, Undo, confirm, is_reserved, last_cut, plan_history, prepare_confirmation, release,
    renew_reservation, reserve, undo,
};
pub use changes::{Change, describe_material};
pub use contents::{Contents, Overview};
pub use identity::{identify, mark_of_order, number_offcuts, prefer_rack};
pub use messages::fetch_list;
pub use offer::Offer;
pub use supply::{draw, stock_to_add, supply};
