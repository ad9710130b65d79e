//! Exact fractions, so that a sum is rounded once, at its end.

use super::fault::Fault;
use crate::model::decimal::divide_rounding;

/// In lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ratio {
    numerator: i128,
    denominator: i128,
}

fn times(first: i128, second: i128) -> Result<i128, Fault> {
    first.checked_mul(second).ok_or(Fault::TooLarge)
}

impl Ratio {
    pub fn whole(number: impl Into<i128>) -> Ratio {
        Ratio { numerator: number.into(), denominator: 1 }
    }

    pub fn new(numerator: i128, denominator: i128) -> Result<Ratio, Fault> {
        if denominator == 0 {
            return Err(Fault::DivisionByZero);
        }
        let mut common = times(numerator, numerator.signum())?;
        let mut rest = times(denominator, denominator.signum())?;
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        let divisor = common * denominator.signum();
        Ok(Ratio { numerator: numerator / divisor, denominator: denominator / divisor })
    }

    pub fn plus(self, other: Ratio) -> Result<Ratio, Fault> {
        let sum =
            times(self.numerator, other.denominator)?.checked_add(times(other.numerator, self.denominator)?);
        Ratio::new(sum.ok_or(Fault::TooLarge)?, times(self.denominator, other.denominator)?)
    }

    pub fn times(self, other: Ratio) -> Result<Ratio, Fault> {
        Ratio::new(times(self.numerator, other.numerator)?, times(self.denominator, other.denominator)?)
    }

    pub fn over(self, other: Ratio) -> Result<Ratio, Fault> {
        self.times(Ratio::new(other.denominator, other.numerator)?)
    }

    pub fn negated(self) -> Ratio {
        Ratio { numerator: -self.numerator, ..self }
    }

    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    pub fn rounded(self) -> i128 {
        divide_rounding(self.numerator, self.denominator)
    }
}
