//! Splits a heading or a cell into words, and looks up what they mean.

use super::vocabulary::{Sense, VOCABULARY};
use std::collections::HashMap;
use std::sync::LazyLock;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// A longer text is prose, and its start tells enough.
const MOST_CHARS: usize = 120;

static SENSES: LazyLock<HashMap<String, Senses>> = LazyLock::new(|| {
    let mut senses: HashMap<String, Senses> = HashMap::new();
    for &(sense, words) in VOCABULARY {
        for word in words.split_whitespace() {
            let entry = senses.entry(fold(word)).or_default();
            *entry = entry.with(Senses::of(sense));
        }
    }
    senses
});

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Senses(u128);

impl Senses {
    pub fn of(sense: Sense) -> Senses {
        Senses(1 << sense as u32)
    }

    pub fn with(self, other: Senses) -> Senses {
        Senses(self.0 | other.0)
    }

    pub fn without(self, senses: &[Sense]) -> Senses {
        Senses(senses.iter().fold(self.0, |left, &sense| left & !Senses::of(sense).0))
    }

    pub fn has(self, sense: Sense) -> bool {
        self.0 & Senses::of(sense).0 != 0
    }

    pub fn has_any(self, senses: &[Sense]) -> bool {
        senses.iter().any(|&sense| self.has(sense))
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

/// Lower case, and Latin letters without their accents.
fn fold(word: &str) -> String {
    let mut folded = String::new();
    for letter in word.chars().flat_map(char::to_lowercase) {
        match letter {
            'ß' => folded.push_str("ss"),
            'ł' => folded.push('l'),
            'ё' => folded.push('е'),
            'й' | 'ї' => folded.push(letter),
            _ if letter.is_ascii() => folded.push(letter),
            _ => folded.extend(letter.nfd().filter(|&mark| !is_combining_mark(mark))),
        }
    }
    folded
}

/// Folded words. `EdgeLength1` is three.
pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut last = ' ';
    for letter in text.chars().take(MOST_CHARS).nfc() {
        if last.is_lowercase() && letter.is_uppercase() || last.is_numeric() != letter.is_numeric() {
            spaced.push(' ');
        }
        match letter {
            '#' | '№' | '°' | 'º' => spaced.push_str(" nr "),
            _ => spaced.push(if letter.is_alphanumeric() { letter } else { ' ' }),
        }
        last = letter;
    }
    spaced.split_whitespace().map(fold).collect()
}

/// What a folded word means by itself.
pub fn exact_senses(word: &str) -> Senses {
    SENSES.get(word).copied().unwrap_or_default()
}

/// The same, or what its two halves mean, as in `Zuschnittlänge` and `cutlength`.
pub fn senses(word: &str) -> Senses {
    let halves = |(at, _): (usize, char)| {
        let (head, tail) = word.split_at(at);
        let heads = [Some(head), head.strip_suffix(['s', 'n'])].into_iter().flatten();
        let head = heads.filter(|head| head.chars().count() >= 3).find_map(|head| SENSES.get(head))?;
        SENSES.get(tail).filter(|_| tail.chars().count() >= 2).map(|tail| head.with(*tail))
    };
    SENSES.get(word).copied().or_else(|| word.char_indices().find_map(halves)).unwrap_or_default()
}

/// The sense of a needed column whose name is one slip away from `word`, as `Lenght` is.
pub fn misspelt(word: &str) -> Option<Sense> {
    static NAMES: LazyLock<Vec<(String, Sense)>> = LazyLock::new(|| {
        let needed = |sense: &Sense| matches!(sense, Sense::Length | Sense::Width | Sense::Quantity);
        let lists = VOCABULARY.iter().filter(|(sense, _)| needed(sense));
        let names =
            lists.flat_map(|&(sense, names)| names.split_whitespace().map(move |name| (fold(name), sense)));
        names.filter(|(name, _)| name.chars().count() >= 5).collect()
    });
    let is_near = |name: &str| {
        name.chars().next() == word.chars().next()
            && name.len().abs_diff(word.len()) <= 2
            && strsim::osa_distance(name, word) == 1
    };
    NAMES.iter().find(|(name, _)| is_near(name)).map(|&(_, sense)| sense)
}

/// Which of the `wanted` senses has a word that begins with `start`, if only one has: `лев` is left.
pub fn shortened(start: &str, wanted: &[Sense]) -> Option<Sense> {
    let begins =
        |&&(_, names): &&(Sense, &str)| names.split_whitespace().any(|name| fold(name).starts_with(start));
    let mut found = VOCABULARY.iter().filter(|(sense, _)| wanted.contains(sense)).filter(begins);
    found.next().filter(|_| found.next().is_none()).map(|&(sense, _)| sense)
}

/// What all the words of a text mean.
pub fn all_senses(text: &str) -> Senses {
    words(text).iter().map(|word| senses(word)).fold(Senses::default(), Senses::with)
}

/// Whether the text has words, and each has one of the `wanted` senses.
pub fn is_only(text: &str, wanted: &[Sense]) -> bool {
    let words = words(text);
    !words.is_empty() && words.iter().all(|word| senses(word).has_any(wanted))
}

pub fn starts_with(text: &str, wanted: &[Sense]) -> bool {
    words(text).first().is_some_and(|word| senses(word).has_any(wanted))
}
