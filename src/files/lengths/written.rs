//! Lengths and numbers in a file's cells, where there is no arithmetic.

use super::fault::Fault;
use super::numeral;
use super::scanner::Scanner;
use super::units::MILLIMETRE;
use crate::model::length::Length;
use crate::model::message::Message;

/// Bytes in the longest text that is worth looking at.
const LONGEST: usize = 100;

/// Bare numbers are in `unit`. Without a `decimal_mark`, `1,196` is an error.
pub fn parse_written(text: &str, unit: Length, decimal_mark: Option<char>) -> Result<Length, Message> {
    let measure = Scanner::written(text, unit, decimal_mark).whole_measure();
    measure.and_then(|measure| measure.length(unit)).map_err(|fault| fault.about(text))
}

/// A number with no unit, as a plain decimal such as `1196.5`.
pub fn plain_number(text: &str, decimal_mark: Option<char>) -> Result<String, Message> {
    let digits = numeral::leading(text);
    let plain = if digits == text { numeral::plain(digits, decimal_mark) } else { Err(Fault::NotALength) };
    plain.map_err(|fault| fault.about(text))
}

/// What a length shows of its writer's habits, before unit and decimal mark are known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LengthHint {
    /// The figure, with any doubtful mark taken as decimal.
    pub amount: f64,
    pub unit: Option<Length>,
    pub is_fraction: bool,
    /// The decimal mark that it proves.
    pub proven_mark: Option<char>,
    /// The mark in `1,196`, which proves nothing.
    pub doubtful_mark: Option<char>,
}

/// None if the text is not a length.
pub fn length_hint(text: &str) -> Option<LengthHint> {
    if text.len() > LONGEST || text.starts_with(char::is_alphabetic) {
        return None;
    }
    let digits = numeral::leading(&text[text.find(char::is_numeric)?..]);
    let proven_mark = numeral::proven_mark(digits);
    let doubtful_mark =
        digits.chars().find(|letter| numeral::MARKS.contains(letter) && proven_mark.is_none());
    // Every cell of a list is glanced at several times, and most are plain.
    if let Some(amount) = text.parse().ok().filter(|amount: &f64| digits == text && amount.is_finite()) {
        return Some(LengthHint { amount, unit: None, is_fraction: false, proven_mark, doubtful_mark });
    }
    let measure = Scanner::written(text, MILLIMETRE, doubtful_mark).whole_measure().ok()?;
    Some(LengthHint {
        amount: measure.amount.to_f64(),
        unit: measure.unit,
        is_fraction: text.contains(|letter: char| matches!(letter, '/' | '⁄' | '¼'..='¾' | '⅓'..='⅞')),
        proven_mark,
        doubtful_mark,
    })
}
