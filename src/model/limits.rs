//! The largest inputs that the program accepts, all well above real use.

use super::length::Length;
use super::money::Money;

pub const FILE_BYTES: u64 = 128 << 20;
pub const PART_TYPES: usize = 100_000;
pub const STOCK_ENTRIES: usize = 100_000;
/// Pieces in one job, and the largest quantity of anything.
pub const PIECES: u32 = 1_000_000;
/// Any side of a part or a sheet, and any kerf, trim or thickness: 1 km.
pub const SIDE: Length = Length::mm(1_000_000);
/// The length of a roll, which is also where an endless one ends: 1,000 km.
pub const ROLL_LENGTH: Length = Length::mm(1_000_000_000);
pub const PRICE: Money = Money(Money::ONE.0 * 1_000_000_000_000);
/// The number of a piece of stock in the store.
pub const STOCK_ID: u64 = 999_999_999_999;
/// Characters in a label or a name.
pub const TEXT_CHARS: usize = 1_000;
pub const THREADS: u64 = 1024;
/// The time allowed for one search: 30 days.
pub const SEARCH_SECONDS: u32 = 30 * 24 * 3600;
/// A parts list or a stock list as a file.
pub const LIST_BYTES: usize = 32 << 20;
/// A workbook once it is unpacked, and the text of all its cells.
pub const UNPACKED_BYTES: u64 = 128 << 20;
/// Rows of a list that are not empty, headings and totals among them.
pub const LIST_ROWS: usize = 2 * PART_TYPES;
pub const LIST_COLUMNS: usize = 500;
/// Differing headers in one list.
pub const LIST_HEADERS: usize = 200;
pub const LIST_CELLS: usize = 8_000_000;
/// What a plug-in may write in one run: lines, and the bytes of one.
pub const PLUGIN_LINES: usize = 100_000;
pub const PLUGIN_LINE_BYTES: u64 = 64 << 20;
