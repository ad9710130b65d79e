//! What the words at the top of one column say.

use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{Senses, exact_senses, misspelt, senses, words};
use crate::files::lengths::units;
use crate::model::length::Length;

pub const DIMENSIONS: [Sense; 4] = [Sense::Length, Sense::Width, Sense::Height, Sense::Depth];
pub const DIRECTIONS: [Sense; 4] = [Sense::Left, Sense::Right, Sense::Top, Sense::Bottom];
/// Letters that stand for a side or a thickness in one language or another.
const SIDE_LETTERS: &str = "lwbhdsaxyztegдшвт";

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub text: String,
    pub senses: Senses,
    /// Those of the first word.
    pub first: Senses,
    /// Words that mean nothing here. Of two rival columns, the one with fewer wins.
    pub unknown: usize,
    /// The 1 of `Edge length 1`.
    pub number: Option<u8>,
    /// The L of `L` or `Edge L1`, and then the W of `L x W`.
    pub letters: Vec<char>,
    pub unit: Option<Length>,
}

impl Heading {
    pub fn new(text: &str) -> Heading {
        let mut heading = Heading { text: text.to_owned(), ..Heading::default() };
        let words = words(&without_legend(text));
        for (index, word) in words.iter().enumerate() {
            let is_last = index + 1 == words.len();
            // "w" is a Polish preposition, but not in `Edge W1`.
            let is_numbered = words.get(index + 1).is_some_and(|next| next.parse::<u8>().is_ok());
            let mut meant = senses(word);
            if let Some(unit) = units::named(word).filter(|_| is_last || word != "in" && word != "po") {
                // The 2 of m2 makes it an area.
                heading.unit = Some(unit);
                if words.get(index + 1).is_some_and(|power| ["2", "3", "²", "³"].contains(&power.as_str()))
                {
                    meant = Senses::of(Sense::Foreign);
                }
            } else if let Ok(number) = word.parse() {
                heading.number = Some(number);
            } else if let Some(letters) = side_letters(word)
                .filter(|_| is_last || is_numbered || !meant.has(Sense::Filler) || index == 0)
            {
                heading.letters.extend(letters);
            } else if let Some(sense) = exact_senses(word).is_empty().then(|| misspelt(word)).flatten() {
                heading.unknown += 1;
                meant = Senses::of(sense);
            } else if meant.is_empty() && word != "in" {
                heading.unknown += 1;
            }
            if index == 0 {
                heading.first = meant;
            }
            heading.senses = heading.senses.with(meant);
        }
        // Grams, and not the Polish letter for a thickness.
        if text.contains("(g)") || text.contains("[g]") || text.contains('%') {
            heading.senses = heading.senses.with(Senses::of(Sense::Foreign));
        } else if text.contains(['€', '$', '£', '₽']) {
            heading.senses = heading.senses.with(Senses::of(Sense::Price));
        }
        if heading.letters.len() > 2 {
            heading.letters.retain(|&letter| letter != 'x');
        }
        if heading.unit.is_none() && (text.contains("(\")") || text.contains('″') || text.contains("[\"]"))
        {
            heading.unit = Some(units::INCH);
        }
        heading
    }

    pub fn has(&self, sense: Sense) -> bool {
        self.senses.has(sense)
    }

    pub fn has_any(&self, senses: &[Sense]) -> bool {
        self.senses.has_any(senses)
    }

    /// It has words, and none says what the column holds.
    pub fn is_unknown(&self) -> bool {
        self.unknown > 0 && self.senses.without(&[Sense::Filler, Sense::Stock]).is_empty()
    }

    /// This text with the meaning of another.
    pub fn meaning(&self, english: &str) -> Heading {
        Heading { text: self.text.clone(), unit: self.unit, ..Heading::new(english) }
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// `Edge length 1` is about banding, and `Length without edge` is not.
    pub fn is_about_edges(&self) -> bool {
        self.first.has(Sense::Edge) || self.has(Sense::Edge) && !self.has_any(&[Sense::With, Sense::Without])
    }

    /// `Grain length` is about the grain, and `Length (grain)` is not.
    pub fn is_about_turning(&self) -> bool {
        self.has_any(&[Sense::Rotate, Sense::Grain, Sense::Texture]) && !self.first.has_any(&DIMENSIONS)
    }

    /// Whether it is only a letter such as `L`, with at most a unit and words that fit a size.
    pub fn letter(&self) -> Option<char> {
        use Sense::*;
        let is_plain = self.unknown == 0
            && !self.has_any(&DIMENSIONS)
            && !self.has_any(&[
                Thickness, Quantity, Name, Material, Number, Note, Order, Owner, Kind, Colour, Unit,
            ]);
        match self.letters[..] {
            [letter] if is_plain => Some(letter),
            _ => None,
        }
    }
}

/// `L`, or `LxW`.
fn side_letters(word: &str) -> Option<Vec<char>> {
    let letters: Vec<char> = word.chars().collect();
    let is_joined = letters.len() % 2 == 1 && letters.iter().skip(1).step_by(2).all(|by| "xх".contains(*by));
    let sides: Vec<char> = letters.into_iter().step_by(2).collect();
    (is_joined && sides.iter().all(|&side| SIDE_LETTERS.contains(side))).then_some(sides)
}

/// Drops brackets that explain the values, as in `Can rotate (0=No / 1=Yes)`.
fn without_legend(text: &str) -> String {
    let pieces = text.split_inclusive([')', ']']).take(8).map(|piece| match piece.split_once(['(', '[']) {
        Some((name, legend)) if legend.contains(['=', '/']) => name,
        _ => piece,
    });
    pieces.collect()
}
