//! Stock lists in CSV and XLSX, by the reader of parts lists and the writers of a plan's tables.

mod columns;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub use read::{import, load};
pub use write::export;
