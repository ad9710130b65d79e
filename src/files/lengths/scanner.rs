//! Reads one measure: a number or a fraction, with its units.

use super::fault::Fault;
use super::numeral;
use super::ratio::Ratio;
use super::units::{self, FOOT, INCH, MILLIMETRE};
use crate::model::decimal::parse_scaled;
use crate::model::length::Length;

/// Decimals are read to this fineness, far below a nanometre in any unit.
const FINENESS: i128 = 1_000_000_000_000;
const FRACTION_SLASHES: [char; 2] = ['/', '⁄'];
const FRACTION_SIGNS: [(char, i128, i128); 9] = [
    ('½', 1, 2),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure {
    pub amount: Ratio,
    /// None for a bare number.
    pub unit: Option<Length>,
}

impl Measure {
    pub fn length(self, usual_unit: Length) -> Result<Length, Fault> {
        let nanometres = self.amount.times(Ratio::whole(self.unit.unwrap_or(usual_unit).0))?.rounded();
        nanometres.try_into().map(Length).map_err(|_| Fault::TooLarge)
    }

    pub fn plus(self, other: Measure, usual_unit: Length) -> Result<Measure, Fault> {
        let own_unit = self.unit.unwrap_or(usual_unit);
        let scale = Ratio::new(other.unit.unwrap_or(usual_unit).0.into(), own_unit.0.into())?;
        Ok(Measure {
            amount: self.amount.plus(other.amount.times(scale)?)?,
            unit: self.unit.or(other.unit).map(|_| own_unit),
        })
    }

    pub fn negated(self) -> Measure {
        Measure { amount: self.amount.negated(), ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Scanner<'t> {
    rest: &'t str,
    /// The unit of a bare number.
    pub unit: Length,
    decimal_mark: Option<char>,
    /// Whether a dash with spaces round it subtracts.
    typed: bool,
}

impl<'t> Scanner<'t> {
    pub fn written(text: &'t str, unit: Length, decimal_mark: Option<char>) -> Scanner<'t> {
        let rest = text.trim().trim_start_matches(['~', '≈', '=']);
        Scanner { rest, unit, decimal_mark, typed: false }
    }

    pub fn typed(text: &'t str, unit: Length, decimal_mark: char) -> Scanner<'t> {
        Scanner { typed: true, ..Scanner::written(text, unit, Some(decimal_mark)) }
    }

    /// Passes over spaces and one of `signs`, if that is what comes next.
    pub fn take(&mut self, signs: &[char]) -> bool {
        self.rest.trim_start().strip_prefix(signs).map(|rest| self.rest = rest).is_some()
    }

    pub fn take_minus(&mut self) -> bool {
        self.take(&['-', '−', '–'])
    }

    pub fn finish(&self, measure: Measure) -> Result<Measure, Fault> {
        if self.rest.trim().is_empty() { Ok(measure) } else { Err(Fault::NotALength) }
    }

    /// The whole text as one measure.
    pub fn whole_measure(mut self) -> Result<Measure, Fault> {
        let negative = !self.take(&['+']) && self.take_minus();
        let measure = self.measure(true)?;
        self.finish(if negative { measure.negated() } else { measure })
    }

    /// `22 7/16"`, or two such in falling units: `4' 1 1/8"`, `1 m 20 cm`.
    pub fn measure(&mut self, may_be_fraction: bool) -> Result<Measure, Fault> {
        let first = self.simple_measure(may_be_fraction)?;
        let Some(large) = first.unit else { return Ok(first) };
        let mut ahead = *self;
        if large == FOOT {
            ahead.take_joining_dash();
        }
        let Ok(mut second) = ahead.simple_measure(true) else { return Ok(first) };
        second.unit = second.unit.or((large == FOOT).then_some(INCH));
        if second.unit.is_none_or(|small| small >= large) {
            return Ok(first);
        }
        *self = ahead;
        second.plus(first, self.unit)
    }

    fn take_joining_dash(&mut self) -> bool {
        let is_tight = !self.rest.starts_with(char::is_whitespace);
        (is_tight || !self.typed) && self.take(&['-', '–', '‑'])
    }

    fn simple_measure(&mut self, may_be_fraction: bool) -> Result<Measure, Fault> {
        self.rest = self.rest.trim_start();
        if let Some((numerator, denominator)) = may_be_fraction.then(|| self.fraction()).flatten() {
            return Ok(Measure { amount: Ratio::new(numerator, denominator)?, unit: self.take_unit() });
        }
        let digits = numeral::leading(self.rest);
        self.rest = &self.rest[digits.len()..];
        let fraction = if digits.contains(numeral::MARKS) { None } else { self.fraction_after_whole() };
        let unit = self.take_unit();
        // Only millimetres run into thousands, so 22.125 inches is a fraction in every country.
        let is_point = unit.unwrap_or(self.unit) != MILLIMETRE && digits.contains('.');
        let plain = numeral::plain(digits, if is_point { Some('.') } else { self.decimal_mark })?;
        let scaled = parse_scaled(&plain, FINENESS).ok_or(Fault::NotALength)?;
        if scaled == i128::MAX {
            return Err(Fault::TooLarge);
        }
        let (numerator, denominator) = fraction.unwrap_or((0, 1));
        Ok(Measure { amount: Ratio::new(scaled, FINENESS)?.plus(Ratio::new(numerator, denominator)?)?, unit })
    }

    /// The 7/16 of `22 7/16` and `22-7/16`. In `600-36/2` the dash subtracts.
    fn fraction_after_whole(&mut self) -> Option<(i128, i128)> {
        let mut ahead = *self;
        let has_dash = ahead.take_joining_dash();
        ahead.rest = ahead.rest.trim_start();
        let (numerator, denominator) = ahead.fraction()?;
        let is_rule_mark = denominator.count_ones() == 1;
        (numerator < denominator && (is_rule_mark || !has_dash || !self.typed)).then(|| {
            *self = ahead;
            (numerator, denominator)
        })
    }

    fn fraction(&mut self) -> Option<(i128, i128)> {
        for (sign, numerator, denominator) in FRACTION_SIGNS {
            if self.take(&[sign]) {
                return Some((numerator, denominator));
            }
        }
        let (numerator, rest) = integer(self.rest)?;
        let (denominator, rest) = integer(rest.strip_prefix(FRACTION_SLASHES)?)?;
        self.rest = rest;
        Some((numerator, denominator))
    }

    fn take_unit(&mut self) -> Option<Length> {
        let (unit, rest) = units::leading(self.rest.trim_start())?;
        self.rest = rest;
        Some(unit)
    }
}

fn integer(text: &str) -> Option<(i128, &str)> {
    let digits = numeral::leading(text);
    Some((digits.parse().ok()?, &text[digits.len()..]))
}
