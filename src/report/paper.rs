//! The sizes of paper, and which way round it lies.

use super::draw::POINTS_IN_MM;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Paper {
    A4,
    A3,
    Letter,
    Legal,
}

impl Paper {
    pub const ALL: [Paper; 4] = [Paper::A4, Paper::A3, Paper::Letter, Paper::Legal];

    /// The same in every language, and to CUPS.
    pub fn name(self) -> &'static str {
        ["A4", "A3", "Letter", "Legal"][self as usize]
    }

    /// Upright, in points.
    pub fn size(self) -> [f32; 2] {
        match self {
            Paper::A4 => [210.0 * POINTS_IN_MM, 297.0 * POINTS_IN_MM],
            Paper::A3 => [297.0 * POINTS_IN_MM, 420.0 * POINTS_IN_MM],
            Paper::Letter => [612.0, 792.0],
            Paper::Legal => [612.0, 1008.0],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Orientation {
    Portrait,
    Landscape,
}
