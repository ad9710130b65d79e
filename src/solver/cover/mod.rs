//! Covering an order with maps by a linear programme: what the methods for sheets and for bars share.

mod map_pool;
mod master;
mod row;
mod simplex;
mod worth;

pub use map_pool::{Map, MapPool};
pub use master::{MOST_CONSTRAINTS, Master};
pub use row::{Rest, Row};
pub use worth::{Worth, proves_least};
