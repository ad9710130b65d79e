//! Exact lengths and areas, and the units that files give them in.

use super::decimal::{format_scaled, parse_scaled};
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Unit {
    #[default]
    Millimetre,
    Inch,
}

impl Unit {
    /// One of this unit.
    pub const fn length(self) -> Length {
        match self {
            Unit::Millimetre => Length(1_000_000),
            Unit::Inch => Length(25_400_000),
        }
    }
}

/// Nanometres, which hold both 0.001 mm and 1/64 inch exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length(pub i64);

/// Square nanometres.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Area(pub i128);

impl Length {
    pub const ZERO: Length = Length(0);

    pub const fn mm(millimetres: i64) -> Length {
        Length(millimetres * Unit::Millimetre.length().0)
    }

    /// Reads a plain decimal such as `563.5`, to the nearest nanometre.
    /// An absurd value saturates, and so fails any range check.
    pub fn from_decimal(text: &str, unit: Unit) -> Option<Length> {
        let nanometres = parse_scaled(text, unit.length().0.into())?;
        Some(Length(nanometres.clamp(i64::MIN.into(), i64::MAX.into()) as i64))
    }

    /// A plain decimal that [`Length::from_decimal`] reads back unchanged.
    pub fn to_decimal(self, unit: Unit) -> String {
        format_scaled(self.0.into(), unit.length().0.into(), 9)
    }

    /// For drawing only: geometry stays in integers.
    pub fn in_unit(self, unit: Unit) -> f64 {
        self.0 as f64 / unit.length().0 as f64
    }
}

impl Area {
    /// The length of bars that have this area.
    pub fn of_bars(self) -> Length {
        Length(self.0.try_into().unwrap_or(i64::MAX))
    }

    pub fn square_metres(self) -> f64 {
        self.0 as f64 / 1e18
    }

    /// This area as a share of `whole`, or 0 of nothing.
    pub fn share_of(self, whole: Area) -> f64 {
        if whole.0 == 0 { 0.0 } else { self.0 as f64 / whole.0 as f64 }
    }
}

/// Addition, subtraction, sums and whole multiples for an integer newtype.
macro_rules! quantity_arithmetic {
    ($name:ident, $integer:ty) => {
        impl Add for $name {
            type Output = $name;
            fn add(self, other: $name) -> $name {
                $name(self.0.saturating_add(other.0))
            }
        }
        impl AddAssign for $name {
            fn add_assign(&mut self, other: $name) {
                *self = *self + other;
            }
        }
        impl Sub for $name {
            type Output = $name;
            fn sub(self, other: $name) -> $name {
                $name(self.0.saturating_sub(other.0))
            }
        }
        impl Mul<u32> for $name {
            type Output = $name;
            fn mul(self, times: u32) -> $name {
                $name(self.0.saturating_mul(<$integer>::from(times)))
            }
        }
        impl Sum for $name {
            fn sum<I: Iterator<Item = $name>>(terms: I) -> $name {
                terms.fold($name(0), Add::add)
            }
        }
    };
}
pub(super) use quantity_arithmetic;

quantity_arithmetic!(Length, i64);
quantity_arithmetic!(Area, i128);

impl Mul for Length {
    type Output = Area;
    fn mul(self, other: Length) -> Area {
        Area(i128::from(self.0) * i128::from(other.0))
    }
}
