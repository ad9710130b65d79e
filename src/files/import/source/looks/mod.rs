//! What a workbook shows beyond its values: hidden rows, merged cells, and units and zeros in number formats.

pub mod ods;
mod sheet;
pub mod xls;
pub mod xlsx;

pub use sheet::{Looks, NumberLook};
