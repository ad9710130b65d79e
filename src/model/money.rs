//! Exact prices, in the shop's own currency.

use super::decimal::{divide_rounding, format_scaled, parse_scaled};
use super::length::{Length, Unit, quantity_arithmetic};
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub};

/// Billionths, because a roll is priced by the millimetre.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Money(pub i128);

quantity_arithmetic!(Money, i128);

impl Money {
    pub const ONE: Money = Money(1_000_000_000);

    pub fn from_decimal(text: &str) -> Option<Money> {
        parse_scaled(text, Money::ONE.0).map(Money)
    }

    pub fn to_decimal(self) -> String {
        format_scaled(self.0, Money::ONE.0, 9)
    }

    /// The price of `length`, where `self` is the price of one `unit`.
    pub fn for_length(self, length: Length, unit: Unit) -> Money {
        Money(divide_rounding(self.0.saturating_mul(length.0.into()), unit.length().0.into()))
    }

    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Money::ONE.0 as f64
    }
}
