//! The settings of a CNC router.

use crate::model::job::Job;
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// Revolutions a minute.
pub const SPINDLE_SPEEDS: RangeInclusive<u64> = 1..=100_000;
/// GRBL reads no longer line.
pub const LINE_CHARS: usize = 79;

/// How one machine cuts, as the shop has set it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Router {
    /// Only those that the shop has set.
    millimetres: BTreeMap<Setting, f64>,
    pub spindle: u64,
    pub holding: Holding,
    pub origin: Corner,
    /// Clockwise round each part. Otherwise the milling is conventional.
    pub climb: bool,
    /// The shop's own G-code, before the spindle starts and after it stops.
    pub start_block: String,
    pub end_block: String,
}

/// What keeps a part in its place once it is cut round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Holding {
    Skin,
    Tabs,
    /// The table does, so the cutter goes through.
    Vacuum,
}

/// The corner of the sheet that lies at the machine's zero. X runs to the right and Y to the back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Corner {
    FrontLeft,
    FrontRight,
    BackLeft,
    BackRight,
}

impl Corner {
    /// Turn the plan's x and y into the machine's.
    pub fn signs(self) -> [i64; 2] {
        [[1, 1], [-1, 1], [1, -1], [-1, -1]][self as usize]
    }

    /// Seen from above. On paper, y runs towards the reader.
    pub fn mirrors_the_paper(self) -> bool {
        matches!(self, Corner::FrontLeft | Corner::BackRight)
    }
}

/// A setting that is a length, or for a feed the length of a minute's travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Setting {
    Tool,
    PassDepth,
    Feed,
    PlungeFeed,
    /// Only for the estimate of the time.
    RapidFeed,
    SafeHeight,
    /// How far below the sheet a cut goes that is to go through.
    Overcut,
    Skin,
    TabLength,
    TabHeight,
    TabSpacing,
    /// How far clamps reach onto the sheet.
    ClampReach,
}

impl Setting {
    pub fn name(self) -> Message {
        match self {
            Setting::Tool => msg!("router-tool"),
            Setting::PassDepth => msg!("router-pass-depth"),
            Setting::Feed => msg!("router-feed"),
            Setting::PlungeFeed => msg!("router-plunge-feed"),
            Setting::RapidFeed => msg!("router-rapid-feed"),
            Setting::SafeHeight => msg!("router-safe-height"),
            Setting::Overcut => msg!("router-overcut"),
            Setting::Skin => msg!("router-skin"),
            Setting::TabLength => msg!("router-tab-length"),
            Setting::TabHeight => msg!("router-tab-height"),
            Setting::TabSpacing => msg!("router-tab-spacing"),
            Setting::ClampReach => msg!("router-clamp-reach"),
        }
    }

    pub fn check(self, length: Length) -> Result<(), Message> {
        let [least, most] = match self {
            Setting::Tool | Setting::PassDepth => [0.1, 100.0],
            Setting::Feed | Setting::PlungeFeed | Setting::RapidFeed => [10.0, 200_000.0],
            Setting::SafeHeight => [1.0, 500.0],
            Setting::Overcut => [0.0, 1.0],
            Setting::Skin => [0.05, 1.0],
            Setting::TabLength => [2.0, 100.0],
            Setting::TabHeight => [0.5, 50.0],
            Setting::TabSpacing => [50.0, 5000.0],
            Setting::ClampReach => [0.0, 500.0],
        }
        .map(|millimetres| length_of(millimetres, Unit::Millimetre));
        if (least..=most).contains(&length) {
            Ok(())
        } else {
            Err(msg!("router-out-of-range", least = least, most = most))
        }
    }
}

fn length_of(number: f64, unit: Unit) -> Length {
    Length((number * unit.length().0 as f64).round() as i64)
}

impl Default for Router {
    fn default() -> Router {
        Router {
            millimetres: BTreeMap::new(),
            spindle: 18_000,
            holding: Holding::Skin,
            origin: Corner::FrontLeft,
            climb: false,
            start_block: String::new(),
            end_block: String::new(),
        }
    }
}

impl Router {
    /// What the shop has set, or else the usual figure for `job`.
    pub fn get(&self, setting: Setting, job: &Job) -> Length {
        if let Some(&millimetres) = self.millimetres.get(&setting) {
            return length_of(millimetres, Unit::Millimetre);
        }
        let [millimetres, inches] = match setting {
            // Were the real tool narrower, the parts would only be too large.
            Setting::Tool => return job.cutting.kerf,
            Setting::PassDepth => return self.get(Setting::Tool, job),
            Setting::Feed => [3000.0, 120.0],
            Setting::PlungeFeed => [1000.0, 40.0],
            Setting::RapidFeed => [10_000.0, 400.0],
            Setting::SafeHeight => [15.0, 0.625],
            Setting::Overcut | Setting::Skin => [0.3, 0.015625],
            Setting::TabLength => [8.0, 0.3125],
            Setting::TabHeight => [3.0, 0.125],
            Setting::TabSpacing => [600.0, 24.0],
            Setting::ClampReach => [0.0, 0.0],
        };
        length_of(if job.unit == Unit::Inch { inches } else { millimetres }, job.unit)
    }

    pub fn set(&mut self, setting: Setting, length: Length) {
        self.millimetres.insert(setting, length.in_unit(Unit::Millimetre));
    }

    /// Whether it can cut a plan of `job`.
    pub fn check(&self, job: &Job) -> Result<(), Message> {
        let (tool, kerf) = (self.get(Setting::Tool, job), job.cutting.kerf);
        if kerf == Length::ZERO {
            return Err(msg!("gcode-no-gap"));
        } else if tool > kerf {
            return Err(msg!("gcode-tool-too-wide", tool = tool, kerf = kerf));
        }
        for &setting in [Setting::Tool].iter().chain(self.millimetres.keys()) {
            setting.check(self.get(setting, job)).map_err(|cause| cause.at(setting.name()))?;
        }
        if !SPINDLE_SPEEDS.contains(&self.spindle) {
            let cause = msg!("must-be-whole", least = *SPINDLE_SPEEDS.start(), most = *SPINDLE_SPEEDS.end());
            return Err(cause.at(msg!("router-spindle")));
        }
        check_block(&self.start_block).map_err(|cause| cause.at(msg!("router-start-block")))?;
        check_block(&self.end_block).map_err(|cause| cause.at(msg!("router-end-block")))
    }
}

/// The commands are the shop's own affair. But GRBL acts on some characters at once, even in a comment.
fn check_block(block: &str) -> Result<(), Message> {
    for (line, text) in (1_usize..).zip(block.lines().map(str::trim)) {
        let is_unsafe = |letter: &char| !(' '..='}').contains(letter) || "!?".contains(*letter);
        if let Some(letter) = text.chars().find(is_unsafe) {
            return Err(msg!("router-block-character", line = line, character = letter.to_string()));
        } else if text.len() > LINE_CHARS {
            return Err(msg!("router-block-too-long", line = line, most = LINE_CHARS));
        }
    }
    Ok(())
}
