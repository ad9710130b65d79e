//! What a user does with the store. Each action takes the user's folder, `home`, and may wait on the disk.

mod backups;
mod booking;
pub mod catalogue;
mod changes;
mod contents;
mod done;
pub mod folder;
mod identity;
pub mod lists;
pub mod messages;
mod offer;
mod supply;
pub mod tables;
#[cfg(test)]
pub mod tests;

pub use crate::store::{
    Catalogue, CatalogueEntry, Confirmation, Delivery, Filter, Found, Kind, Movement, OffcutUse, Piece,
    PlanHistory, PlanStatus, Profile, Reservation, Result, SheetForSale, StockItem, StoreError, Time, Total,
    bare_number,
};
pub use backups::{back_up, backup_folder, latest_backup, restore};
pub use booking::{
    ConfirmOptions, Undo, confirm, confirm_prepared, is_reserved, last_cut, plan_history,
    prepare_confirmation, release, renew_reservation, reserve, undo,
};
pub use changes::{Change, describe_material};
pub use contents::{Contents, Overview};
pub use identity::{foresee_numbers, identify, mark_of_order, number_offcuts, prefer_rack};
pub use messages::fetch_list;
pub use offer::Offer;
pub use supply::{draw, stock_to_add, supply};
