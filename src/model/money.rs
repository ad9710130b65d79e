//! Exact prices, in the shop's own currency.

use super::decimal::{divide_rounding, format_scaled, parse_scaled};
use super::length::{Length, Unit, quantity_arithmetic};
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub};
use std::time::Duration;

/// Billionths, because a roll is priced by the millimetre.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Money(pub i128);

quantity_arithmetic!(Money, i128);

impl Money {
    pub const ONE: Money = Money(1_000_000_000);

    pub const CENT: Money = Money(Money::ONE.0 / 100);

    pub fn in_cents(self) -> Money {
        Money(divide_rounding(self.0, Money::CENT.0) * Money::CENT.0)
    }

    /// `part` of `whole` of it.
    pub fn share(self, part: i128, whole: i128) -> Money {
        Money(divide_rounding(self.0.saturating_mul(part), whole.max(1)))
    }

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

    /// The same decimal as a number of seconds, which are read and written as money is.
    pub fn as_seconds(self) -> Duration {
        Duration::from_nanos(self.0.try_into().unwrap_or_default())
    }

    pub fn of_seconds(time: Duration) -> Money {
        Money(time.as_nanos() as i128)
    }

    /// To a ten-thousandth.
    pub fn from_f64(amount: f64) -> Money {
        Money((amount * 1e4).round() as i128 * (Money::ONE.0 / 10_000))
    }

    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Money::ONE.0 as f64
    }
}
