//! Enums as words.

/// The words that a file uses for the values of an enum.
pub type Names<T> = &'static [(&'static str, T)];

pub fn name_of<T: PartialEq>(names: Names<T>, value: T) -> &'static str {
    names.iter().find(|(_, named)| *named == value).map(|(name, _)| *name).expect("every value has a name")
}
