//! What an order carries beside the sizes to cut. No solver reads any of it:
//! a part's size and quantity already account for everything here.

use super::geometry::Size;
use super::length::Length;
use super::money::Money;
use std::collections::BTreeMap;

/// Values of the shop's own fields, by field name.
pub type FieldValues = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PartDetails {
    /// The size after banding and machining, where it differs from the cut size.
    pub finished: Option<Size>,
    /// Positions in the order's bands, in the order of [`Edge::ALL`].
    pub edges: [Option<usize>; 4],
    /// The order that the part came from, in a merged run.
    pub order: String,
    pub fields: FieldValues,
}

/// An edge of an unturned part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    /// Runs along the length, at the least y.
    Length1,
    Length2,
    /// Runs along the width, at the least x.
    Width1,
    Width2,
}

impl Edge {
    pub const ALL: [Edge; 4] = [Edge::Length1, Edge::Length2, Edge::Width1, Edge::Width2];

    pub fn length_on(self, size: Size) -> Length {
        match self {
            Edge::Length1 | Edge::Length2 => size.length,
            Edge::Width1 | Edge::Width2 => size.width,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Band {
    pub name: String,
    pub thickness: Length,
    /// The price of a metre.
    pub price: Option<Money>,
}

/// A line that the shop adds to a quote, at the price that the customer sees.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct QuoteLine {
    pub text: String,
    pub price: Money,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldDefinition {
    pub name: String,
    pub scope: FieldScope,
    pub kind: FieldKind,
    /// The values that a [`FieldKind::Choice`] offers.
    pub choices: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldScope {
    Order,
    Part,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Text,
    /// Held as a plain decimal, `12.5`.
    Number,
    /// Held as `2026-12-31`.
    Date,
    Choice,
}
