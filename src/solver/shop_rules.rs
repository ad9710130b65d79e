//! The rules of a shop that bear on where pieces may lie: the least strip, defects and matched sets.

use std::collections::HashMap;

use super::translate::Pair;
use crate::model::geometry::Rect;
use crate::model::length::Length;
use crate::model::message::{Message, msg};

/// Empty for most problems.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ShopRules {
    pub min_strip: Length,
    pub thin: ThinMargins,
    /// For each bin, unless none has any.
    pub defects: Vec<Defects>,
    /// For each item that is a matched set: its members, from the set's corner.
    pub sets: HashMap<u32, Vec<Rect>>,
}

/// The margins, in steps from `start` up to but not including `end`, that would leave a strip too thin.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ThinMargins {
    pub start: i64,
    pub end: i64,
}

impl ThinMargins {
    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn contains(self, margin: i64) -> bool {
        self.start <= margin && margin < self.end
    }
}

/// The defects within the usable area of one bin.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Defects {
    pub rects: Vec<Rect>,
    /// The same in steps.
    pub blocked: Vec<Blocked>,
}

/// A piece lies on this defect if, on both axes, it begins before `end` and ends after `start`.
/// A piece's size has a kerf added, so `start` may lie beyond `end`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blocked {
    pub start: Pair,
    pub end: Pair,
}

impl Blocked {
    pub fn meets(&self, at: Pair, size: Pair) -> bool {
        [0, 1].into_iter().all(|axis| at[axis] < self.end[axis] && at[axis] + size[axis] > self.start[axis])
    }
}

impl ShopRules {
    /// Whether pieces that fit side by side may yet be impossible to cut where they lie.
    pub fn restrict_positions(&self) -> bool {
        self.has_defects() || !self.thin.is_empty()
    }

    pub fn has_defects(&self) -> bool {
        !self.defects.is_empty()
    }

    pub fn defects_of(&self, bin: usize) -> &[Rect] {
        self.defects.get(bin).map_or(&[], |defects| &defects.rects)
    }

    pub fn blocked_on(&self, bin: usize) -> &[Blocked] {
        self.defects.get(bin).map_or(&[], |defects| &defects.blocked)
    }

    /// For a method that knows neither rule.
    pub fn decline_positions(&self) -> Result<(), Message> {
        match self.restrict_positions() {
            true if self.has_defects() => Err(msg!("declined-defects")),
            true => Err(msg!("declined-min-strip")),
            false => Ok(()),
        }
    }
}
