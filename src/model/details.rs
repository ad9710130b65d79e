//! What an order carries beside the sizes to cut. No solver reads any of it:
//! a part's size and quantity already account for everything here.

use super::geometry::Size;
use super::job::Part;
use super::length::Length;
use super::money::Money;
use std::collections::BTreeMap;

/// Values of the shop's own fields, by field name.
pub type FieldValues = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PartDetails {
    /// The size after banding and machining, where it differs from the cut size.
    pub finished: Option<Size>,
    /// Positions in [`OrderDetails::bands`], in the order of [`Edge::ALL`].
    pub edges: [Option<usize>; 4],
    /// The order that the part came from, in a merged run.
    pub order: String,
    pub fields: FieldValues,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OrderDetails {
    /// How many times the list was multiplied.
    pub sets: u32,
    pub bands: Vec<Band>,
    /// Whether the bands' thickness was taken off the finished sizes.
    pub deduct_bands: bool,
    /// What was added to each finished length and width for later machining.
    pub oversize: Length,
    pub field_definitions: Vec<FieldDefinition>,
    pub fields: FieldValues,
    pub left_out: Vec<LeftOut>,
}

impl Default for OrderDetails {
    fn default() -> OrderDetails {
        OrderDetails {
            sets: 1,
            bands: Vec::new(),
            deduct_bands: false,
            oversize: Length::ZERO,
            field_definitions: Vec::new(),
            fields: FieldValues::new(),
            left_out: Vec::new(),
        }
    }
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

/// A row that stays in the list but is not cut.
#[derive(Clone, Debug, PartialEq)]
pub struct LeftOut {
    /// Its position among all the rows, those left out included, from 0.
    pub row: usize,
    pub part: Part,
}
