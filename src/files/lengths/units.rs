//! The words and signs for units of length.

use crate::model::length::{Length, Unit};

pub const MILLIMETRE: Length = Length::mm(1);
pub const CENTIMETRE: Length = Length::mm(10);
pub const METRE: Length = Length::mm(1000);
pub const INCH: Length = Unit::Inch.length();
pub const FOOT: Length = Length(12 * INCH.0);

const NAMES: &[(Length, &str)] = &[
    (MILLIMETRE, "mm мм millimeter millimeters millimetre millimetres milimetros"),
    (CENTIMETRE, "cm см centimeter centimeters centimetre centimetres centimetros zentimeter"),
    (Length::mm(100), "dm дм"),
    (METRE, "m м meter meters metre metres metros"),
    (INCH, "\" ″ ” “ '' ′′ ’’ in ins inch inches zoll po pouce pouces pulg pulgada pulgadas cal cale cali"),
    (INCH, "дюйм дюйма дюймы дюймов дюймах"),
    (FOOT, "' ′ ’ ‘ ft foot feet фт"),
];

/// The length of the unit that `word` names.
pub fn named(word: &str) -> Option<Length> {
    let word = word.to_lowercase();
    NAMES.iter().find(|(_, names)| names.split(' ').any(|name| name == word)).map(|&(unit, _)| unit)
}

/// The unit that `text` starts with, and the text after it.
pub fn leading(text: &str) -> Option<(Length, &str)> {
    let is_word = text.starts_with(char::is_alphabetic);
    let belongs = |letter: char| {
        if is_word { letter.is_alphabetic() } else { "\"″”“'′’‘".contains(letter) }
    };
    let rest = text.trim_start_matches(belongs);
    let name = &text[..text.len() - rest.len()];
    let unit = Some(name).filter(|name| !name.is_empty()).and_then(named)?;
    Some((unit, rest.strip_prefix('.').filter(|_| is_word).unwrap_or(rest)))
}
