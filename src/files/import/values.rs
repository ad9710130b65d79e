//! The words in cells that are not sizes: yes and no, the grain, the banded edges, the kind of a row.

use super::vocabulary::Sense;
use super::words::{all_senses, exact_senses, is_only, words};
use crate::files::lengths::{length_hint, units};
use crate::model::length::Length;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grain {
    Free,
    AlongLength,
    AlongWidth,
    /// As the writer's screen shows the part, which only a column of heights settles.
    Upright,
    Level,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Sheet,
    Banding,
    Hardware,
    /// Solid wood or veneer.
    Lumber,
    /// Timber that is sure to be bought by length.
    Bar,
    Stock,
}

/// A mark whose absence means no.
pub fn is_tick(text: &str) -> bool {
    ["x", "X", "х", "Х", "×", "+", "*", "✓", "✔", "☑", "√", "•"].contains(&text)
}

fn number(text: &str) -> Option<f64> {
    length_hint(text).filter(|seen| seen.unit.is_none()).map(|seen| seen.amount)
}

pub fn yes_or_no(text: &str) -> Option<bool> {
    if let Some(number) = number(text) {
        // Some databases write true as -1.
        return [0.0, 1.0].contains(&number.abs()).then_some(number != 0.0);
    }
    let senses = words(text).first().map(|word| exact_senses(word)).unwrap_or_default();
    if senses.has_any(&[Sense::No, Sense::Lock, Sense::Disabled]) || ["-", "–", "—", "☐", "✗"].contains(&text)
    {
        Some(false)
    } else {
        (is_tick(text) || senses.has_any(&[Sense::Yes, Sense::Enabled, Sense::Rotate])).then_some(true)
    }
}

pub fn grain(text: &str) -> Option<Grain> {
    let senses = all_senses(text);
    Some(match yes_or_no(text) {
        _ if senses.has(Sense::Lock) && !senses.has(Sense::No) => Grain::AlongLength,
        Some(false) => Grain::Free,
        _ if senses.has_any(&[Sense::Across, Sense::Width]) || number(text) == Some(2.0) => Grain::AlongWidth,
        _ if senses.has_any(&[Sense::Along, Sense::Length, Sense::Height]) => Grain::AlongLength,
        _ if senses.has(Sense::Upright) => Grain::Upright,
        _ if senses.has(Sense::Level) => Grain::Level,
        Some(true) => Grain::AlongLength,
        None if senses.has_any(&[Sense::With, Sense::Grain]) => Grain::AlongLength,
        None => return None,
    })
}

pub fn kind(text: &str) -> Option<Kind> {
    let senses = all_senses(text);
    if senses.has(Sense::Sheet) {
        Some(Kind::Sheet)
    } else if senses.has(Sense::Banding)
        || senses.has(Sense::Edge) && is_only(text, &[Sense::Edge, Sense::Filler])
    {
        Some(Kind::Banding)
    } else if is_only(text, &[Sense::Stock]) {
        Some(Kind::Stock)
    } else if senses.has(Sense::Hardware) {
        Some(Kind::Hardware)
    } else {
        senses.has(Sense::Lumber).then_some(Kind::Lumber)
    }
}

/// What a bar has in place of a width, as each language of the window writes it.
pub fn says_bar(text: &str) -> bool {
    ["bar", "хлыст", "stange", "barra", "barre", "sztanga"].contains(&text.to_lowercase().as_str())
}

/// The unit of a row's sizes. Metres in such a column measure its quantity instead.
pub fn unit(text: &str) -> Option<Length> {
    units::named(text.trim_end_matches('.')).filter(|&unit| unit != units::METRE && unit != units::FOOT)
}

/// Which edges `2L-1W`, `L1, W2` or `all` bands, in the order of [`Edge::ALL`].
pub fn banded_edges(text: &str) -> Option<[bool; 4]> {
    if text == "4" || all_senses(text).has(Sense::All) {
        return Some([true; 4]);
    } else if text.is_empty() || yes_or_no(text) == Some(false) {
        return Some([false; 4]);
    }
    let mut edges = [false; 4];
    for pair in words(text).chunks(2) {
        let [first, second] = pair else { return None };
        let is_count = first.parse::<usize>().is_ok();
        let (number, side) = if is_count { (first, second) } else { (second, first) };
        let number = number.parse::<usize>().ok().filter(|&number| number <= 2)?;
        let start = match side.as_str() {
            "l" | "д" | "d" | "long" => 0,
            "w" | "s" | "b" | "c" | "a" | "k" | "ш" | "к" | "short" => 2,
            _ => return None,
        };
        edges[start + if is_count { 0 } else { number.checked_sub(1)? }..start + number].fill(true);
    }
    Some(edges)
}
