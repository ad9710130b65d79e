//! The largest inputs that the program accepts, all well above real use. `docs/files.md` states them.

use super::length::Length;
use super::money::Money;

// Orders

pub const PART_TYPES: usize = 100_000;
pub const STOCK_ENTRIES: usize = 100_000;
/// Stock entries, each counted once for every material that it serves.
pub const STOCK_CHOICES: usize = 10_000_000;
/// Pieces in one job, and the largest quantity of anything.
pub const PIECES: u32 = 1_000_000;
/// Any side of a part or a sheet, and any kerf, trim or thickness: 1 km.
pub const SIDE: Length = Length::mm(1_000_000);
/// The length of a roll, which is also where an endless one ends: 1,000 km.
pub const ROLL_LENGTH: Length = Length::mm(1_000_000_000);
pub const PRICE: Money = Money(Money::ONE.0 * 1_000_000_000_000);
/// The number of a piece of stock in the store.
pub const STOCK_ID: u64 = 999_999_999_999;
/// On one stock entry.
pub const DEFECTS: usize = 60;
/// Matches in one job, and the members of one.
pub const MATCHES: usize = 1_000;
pub const MATCH_MEMBERS: usize = 100;
/// Characters in a label or a name.
pub const TEXT_CHARS: usize = 1_000;
/// Brackets within brackets in a typed length.
pub const SUM_DEPTH: u32 = 32;

// JSON files

pub const FILE_BYTES: u64 = 128 << 20;
/// Lists and objects within each other.
pub const JSON_DEPTH: usize = 128;
/// Members of one object.
pub const JSON_MEMBERS: usize = 10_000;
/// Labels, names and values of extra fields in one file.
pub const JSON_TEXTS: usize = 5_000_000;
/// The cuts of one map, and its offcuts.
pub const MAP_CUTS: usize = 8 * PIECES as usize;

// Lists

/// A parts list or a stock list as a file.
pub const LIST_BYTES: usize = 32 << 20;
/// A workbook once it is unpacked, and the text of all its cells.
pub const UNPACKED_BYTES: u64 = 128 << 20;
/// Rows of a list that are not empty, headings and totals among them.
pub const LIST_ROWS: usize = 2 * PART_TYPES;
pub const LIST_COLUMNS: usize = 500;
/// Headings and notes, which are rows without two figures, and their text. Each costs far more than a part.
pub const LIST_NOTES: usize = 20_000;
pub const LIST_NOTE_BYTES: usize = 1 << 20;
/// Differing headers in one list.
pub const LIST_HEADERS: usize = 200;
pub const LIST_CELLS: usize = 8_000_000;

// Paper and exports, each built in memory

pub const PRINTED_MAPS: usize = 50_000;
pub const LABELS: usize = 500_000;
/// Parts and offcuts in a DXF, CSV or XLSX file, where a map that repeats is listed once.
pub const EXPORTED_PIECES: usize = 200_000;

// Searches

pub const THREADS: u64 = 1024;
/// The time allowed for one search: 30 days.
pub const SEARCH_SECONDS: u32 = 30 * 24 * 3600;
/// Methods and settings that one experiment compares.
pub const EXPERIMENT_VARIANTS: usize = 1000;
/// In the generated jobs of one recipe together, which are all held in memory.
pub const EXPERIMENT_PIECES: u64 = 2_000_000;
/// A plug-in's options, the choices of one, and the words of its command.
pub const PLUGIN_ENTRIES: usize = 100;
/// What a plug-in may write in one run: lines, and the bytes of one.
pub const PLUGIN_LINES: usize = 100_000;
pub const PLUGIN_LINE_BYTES: u64 = 64 << 20;

/// For any one time of a saw's pace.
pub const PACE_SECONDS: u32 = 3600;

/// Further lines of a quote, which must stay on one page.
pub const QUOTE_LINES: usize = 12;
