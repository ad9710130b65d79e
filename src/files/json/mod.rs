//! JSON with exact numbers: reading that names the place of a fault, and writing.

mod object;
mod read;
mod record;
mod shallow;
mod text;
mod write;

pub use object::Object;
pub use read::{Context, Field};
pub use record::{Json, Record};
pub use write::to_bytes;

/// The newest version of the job and plan formats.
pub const FORMAT: u32 = 2;

/// The words that a file uses for the values of an enum.
pub type Names<T> = &'static [(&'static str, T)];

pub fn name_of<T: PartialEq>(names: Names<T>, value: T) -> &'static str {
    names.iter().find(|(_, named)| *named == value).map(|(name, _)| *name).expect("every value has a name")
}
