//! JSON with exact numbers: reading that names the place of a fault, and writing.

mod field;
mod names;
mod object;
mod record;
mod shallow;
mod text;
mod write;

pub use field::Field;
pub use names::{Names, name_of};
pub use object::{Object, read};
pub use record::{Json, Record};
pub use write::to_bytes;
