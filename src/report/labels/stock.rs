//! The sheets and rolls that labels are printed on.

use crate::model::message::{Message, msg};
use crate::report::Settings;
use crate::report::draw::{Frame, POINTS_IN_MM};
use crate::report::margins::Margins;
use crate::report::settings::Paper;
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
}

impl Default for LabelSettings {
    fn default() -> LabelSettings {
        let stock = LabelStock::A4By24;
        LabelSettings { stock, grid: A4_BY_24, roll_mm: [89.0, 36.0], hidden_fields: BTreeSet::new() }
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

/// A page of labels.
pub struct LabelSheet {
    /// In points.
    pub size: [f32; 2],
    pub grid: Grid,
    /// What printers cannot reach, whether or not this one says so.
    margins: Margins,
}

impl LabelSheet {
    pub fn of(settings: &Settings) -> Result<LabelSheet, Message> {
        let LabelSettings { stock, grid, roll_mm, .. } = settings.labels;
        let on_paper = |size, grid| LabelSheet { size, grid, margins: Margins::OFFICE };
        let sheet = match stock.ready_made() {
            Some((paper, grid)) => on_paper(paper.size(), grid),
            None if stock == LabelStock::Custom => on_paper(settings.page_size(), grid),
            None => {
                let size = roll_mm.map(|side| side * POINTS_IN_MM);
                let grid = Grid { count: [1, 1], label_mm: roll_mm, offset_mm: [0.0; 2], gap_mm: [0.0; 2] };
                LabelSheet { size, grid, margins: Margins::of_roll(size) }
            }
        };
        let Grid { label_mm: [width, height], offset_mm, gap_mm, .. } = sheet.grid;
        if !WIDTHS_MM.contains(&width) || !HEIGHTS_MM.contains(&height) {
            let size = |width: &f32, height: &f32| format!("{width} × {height}");
            let (least, most) =
                (size(WIDTHS_MM.start(), HEIGHTS_MM.start()), size(WIDTHS_MM.end(), HEIGHTS_MM.end()));
            return Err(msg!("labels-bad-size", least = least, most = most));
        }
        let fits = |last: Frame| last.right() <= sheet.size[0] + 0.5 && last.bottom() <= sheet.size[1] + 0.5;
        let forward = offset_mm.iter().chain(&gap_mm).all(|&distance| distance >= 0.0);
        if forward && sheet.places() > 0 && fits(sheet.frame(sheet.places() - 1)) {
            Ok(sheet)
        } else {
            Err(msg!("labels-grid-too-large", paper = settings.paper.name()))
        }
    }

    pub fn places(&self) -> usize {
        usize::from(self.grid.count[0]) * usize::from(self.grid.count[1])
    }

    /// The part of the page that a printer with these margins can print on.
    pub fn printable(&self, printer: Margins) -> Frame {
        self.margins.max(printer).room(self.size)
    }

    /// Places are counted row by row, from 0.
    pub fn frame(&self, place: usize) -> Frame {
        let (grid, columns) = (self.grid, usize::from(self.grid.count[0]));
        let start = |axis: usize, before: usize| {
            grid.offset_mm[axis] + before as f32 * (grid.label_mm[axis] + grid.gap_mm[axis])
        };
        let [x, y, width, height] =
            [start(0, place % columns), start(1, place / columns), grid.label_mm[0], grid.label_mm[1]]
                .map(|mm| mm * POINTS_IN_MM);
        Frame::new(x, y, width, height)
    }
}
