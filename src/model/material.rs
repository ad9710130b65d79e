//! What a part or a sheet is made of, and when two of those are the same.

use super::length::Length;

/// Either field may be left open: an empty name, or no thickness.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Material {
    pub name: String,
    pub thickness: Option<Length>,
}

/// A material in the form that is compared.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MaterialKey {
    pub name: String,
    pub thickness: Option<Length>,
}

/// A name without its spacing and letter case.
pub fn fold_name(name: &str) -> String {
    // Going through upper case makes "ß" meet "SS".
    let letters = name.chars().filter(|letter| !letter.is_whitespace());
    letters.flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect()
}

impl Material {
    /// Whether the name holds two sizes, as a bar's does: "Oak 40 × 20".
    pub fn names_a_section(&self) -> bool {
        let letters: Vec<char> = fold_name(&self.name).chars().filter(|&letter| letter != '"').collect();
        letters
            .windows(3)
            .any(|three| three[0].is_numeric() && "×xх*".contains(three[1]) && three[2].is_numeric())
    }

    pub fn key(&self) -> MaterialKey {
        MaterialKey { name: fold_name(&self.name), thickness: self.thickness }
    }
}

impl MaterialKey {
    /// Whether stock of this material can supply parts of `wanted`.
    pub fn serves(&self, wanted: &MaterialKey) -> bool {
        (self.name.is_empty() || self.name == wanted.name)
            && (self.thickness.is_none() || self.thickness == wanted.thickness)
    }

    /// Whether the two agree wherever both say something.
    pub fn agrees_with(&self, other: &MaterialKey) -> bool {
        let names = self.name.is_empty() || other.name.is_empty() || self.name == other.name;
        names && self.thickness.zip(other.thickness).is_none_or(|(own, others)| own == others)
    }
}
