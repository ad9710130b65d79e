//! The sheets and rolls that labels are printed on, as the settings name them.

use super::paper::Paper;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

/// A smaller label cannot hold legible text and a code.
pub const WIDTHS_MM: RangeInclusive<f32> = 38.0..=300.0;

pub const HEIGHTS_MM: RangeInclusive<f32> = 20.0..=300.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LabelSettings {
    pub stock: LabelStock,
    /// For [`LabelStock::Custom`], which lies on the paper of the maps.
    pub grid: Grid,
    /// The width and height of a label on a roll.
    pub roll_mm: [f32; 2],
    /// The extra fields that stay off the labels.
    pub hidden_fields: BTreeSet<String>,
    /// And the usual ones.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub hidden: BTreeSet<LabelField>,
}

/// What a label shows besides a piece's name and size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LabelField {
    Order,
    Customer,
    Sheet,
    Material,
    Edges,
    Code,
}

impl Default for LabelSettings {
    fn default() -> LabelSettings {
        let stock = LabelStock::A4By24;
        LabelSettings {
            stock,
            grid: A4_BY_24,
            roll_mm: [89.0, 36.0],
            hidden_fields: BTreeSet::new(),
            hidden: BTreeSet::new(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum LabelStock {
    #[serde(rename = "a4-3x8")]
    #[value(name = "a4-3x8")]
    A4By24,
    #[serde(rename = "a4-2x7")]
    #[value(name = "a4-2x7")]
    A4By14,
    #[serde(rename = "letter-3x10")]
    #[value(name = "letter-3x10")]
    LetterBy30,
    #[serde(rename = "custom")]
    Custom,
    #[serde(rename = "roll")]
    Roll,
}

/// Each pair is across, then down.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    pub count: [u8; 2],
    pub label_mm: [f32; 2],
    /// From the corner of the paper to the first label.
    pub offset_mm: [f32; 2],
    pub gap_mm: [f32; 2],
}

const A4_BY_24: Grid =
    Grid { count: [3, 8], label_mm: [70.0, 37.0], offset_mm: [0.0, 0.5], gap_mm: [0.0; 2] };

const A4_BY_14: Grid =
    Grid { count: [2, 7], label_mm: [99.1, 38.1], offset_mm: [4.65, 15.15], gap_mm: [2.5, 0.0] };

const LETTER_BY_30: Grid =
    Grid { count: [3, 10], label_mm: [66.675, 25.4], offset_mm: [4.7625, 12.7], gap_mm: [3.175, 0.0] };

impl LabelStock {
    pub const ALL: [LabelStock; 5] = {
        use LabelStock::*;
        [A4By24, A4By14, LetterBy30, Custom, Roll]
    };

    /// The paper and the grid of a sheet that is sold ready made.
    pub fn ready_made(self) -> Option<(Paper, Grid)> {
        match self {
            LabelStock::A4By24 => Some((Paper::A4, A4_BY_24)),
            LabelStock::A4By14 => Some((Paper::A4, A4_BY_14)),
            LabelStock::LetterBy30 => Some((Paper::Letter, LETTER_BY_30)),
            LabelStock::Custom | LabelStock::Roll => None,
        }
    }
}
