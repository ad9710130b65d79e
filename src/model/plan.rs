//! A plan as a solver or a file gives it. Only a
//! [`VerifiedPlan`](super::verified::VerifiedPlan) may be shown, printed or booked.

use super::geometry::{Axis, Rect, Size};
use super::job::Job;
use super::length::{Area, Length};
use super::message::{Message, msg};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub maps: Vec<CutMap>,
    pub unplaced: Vec<Unplaced>,
    pub run: RunRecord,
    /// What the store books it under. See [`VerifiedPlan::id`](super::verified::VerifiedPlan::id).
    pub id: Option<String>,
    /// Given by the store, which remembers them, so no file holds them. See [`Plan::offcut_number`].
    pub offcut_numbers: OffcutNumbers,
    /// Once it has been edited: how many offcuts it had as first made. Each map then has an [`Origin`].
    pub offcuts_as_made: Option<u64>,
}

/// The number of each map's first offcut, by the map's key.
pub type OffcutNumbers = BTreeMap<u64, u64>;

/// What the store knows a map by, whatever has happened to the maps around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Origin {
    /// Its position in the plan as first made, or a digest if it has changed since.
    pub key: u64,
    /// The sheets that it had, some of which may have gone to maps of their own.
    pub copies: u32,
    /// Of the plan as first made. A changed map has a run of numbers of its own.
    pub offcuts_before: Option<u64>,
}

/// One layout, and the number of sheets that are cut to it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct CutMap {
    /// Position in the job's stock list.
    pub stock: usize,
    pub count: u32,
    /// On a roll: from its start to the far edge of the last part.
    pub length: Option<Length>,
    pub parts: Vec<Placement>,
    /// In the order of sawing. Free cutting has none.
    pub cuts: Vec<Cut>,
    /// The leftovers that are worth keeping.
    pub offcuts: Vec<Rect>,
    pub origin: Option<Origin>,
    /// It is kept when the rest is planned again.
    pub is_locked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Placement {
    /// Position in the job's parts list.
    pub part: usize,
    pub x: Length,
    pub y: Length,
    pub rotated: bool,
}

/// Removes the band from `at` to `at + kerf` along `axis`, between `from` and
/// `to` on the other axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cut {
    pub axis: Axis,
    pub at: Length,
    pub from: Length,
    pub to: Length,
    /// 0 for a trim, and for the cut that takes a length off a roll.
    pub stage: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unplaced {
    pub part: usize,
    pub quantity: u32,
    pub reason: UnplacedReason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnplacedReason {
    TooLarge,
    /// It would fit untrimmed.
    Trim,
    /// It would fit turned.
    Grain,
    /// These three: it would fit without that rule.
    Defect,
    Strip,
    Match,
    NoMaterial,
    OutOfStock,
    /// By the operator.
    PutAside,
}

/// How a plan was made, and what the search learned on the way.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RunRecord {
    pub method: String,
    pub seed: u64,
    pub lower_bound: LowerBound,
    /// No plan can use less material.
    pub least_material: bool,
    /// The method set out to prove that, and did not finish.
    pub proof_ran_out: bool,
    /// The stock that would finish an order whose stock ran out.
    pub shortages: Vec<Shortage>,
}

/// What any complete plan needs. Each is 0 where the job has no such stock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LowerBound {
    pub sheets: u32,
    pub roll_length: Length,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortage {
    /// Position in the job's stock list.
    pub stock: usize,
    /// An unplaced part, which tells the material.
    pub part: usize,
    /// Further sheets or rolls.
    pub quantity: u32,
}

impl UnplacedReason {
    pub fn message(self) -> Message {
        match self {
            UnplacedReason::TooLarge => msg!("unplaced-too-large"),
            UnplacedReason::Trim => msg!("unplaced-trim"),
            UnplacedReason::Grain => msg!("unplaced-grain"),
            UnplacedReason::Defect => msg!("unplaced-defect"),
            UnplacedReason::Strip => msg!("unplaced-strip"),
            UnplacedReason::Match => msg!("unplaced-match"),
            UnplacedReason::NoMaterial => msg!("unplaced-no-material"),
            UnplacedReason::OutOfStock => msg!("unplaced-out-of-stock"),
            UnplacedReason::PutAside => msg!("unplaced-put-aside"),
        }
    }
}

impl Cut {
    /// From edge to edge of `piece`.
    pub fn through(piece: Rect, axis: Axis, at: Length, stage: u32) -> Cut {
        Cut { axis, at, from: piece.start(axis.other()), to: piece.end(axis.other()), stage }
    }
}

impl Placement {
    pub fn shifted(self, axis: Axis, by: Length) -> Placement {
        match axis {
            Axis::X => Placement { x: self.x + by, ..self },
            Axis::Y => Placement { y: self.y + by, ..self },
        }
    }
    pub fn rect(&self, job: &Job) -> Rect {
        let size = job.parts[self.part].size;
        Rect::new(self.x, self.y, if self.rotated { size.turned() } else { size })
    }
}

impl CutMap {
    /// How many pieces of each part one sheet has, by the part's position in the job's list.
    pub fn part_counts(&self) -> BTreeMap<usize, u32> {
        let mut counts: BTreeMap<usize, u32> = BTreeMap::new();
        self.parts.iter().for_each(|placed| *counts.entry(placed.part).or_default() += 1);
        counts
    }

    pub fn is_sawn(&self, job: &Job) -> bool {
        job.cutting_of(&job.stock[self.stock]).guillotine
    }

    /// The untrimmed sheet, or the length taken off the roll.
    pub fn blank(&self, job: &Job) -> Rect {
        let stock = &job.stock[self.stock];
        let length = self.length.filter(|_| stock.is_roll()).unwrap_or(stock.size().length);
        Rect::new(Length::ZERO, Length::ZERO, Size::new(length, stock.width))
    }

    /// On one sheet.
    pub fn part_area(&self, job: &Job) -> Area {
        self.parts.iter().map(|placed| job.parts[placed.part].size.area()).sum()
    }

    pub fn usable_area(&self, job: &Job) -> Rect {
        let stock = &job.stock[self.stock];
        let whole = job.usable_area(stock);
        if stock.is_roll() { whole.with_span(Axis::X, whole.x, self.blank(job).size.length) } else { whole }
    }
}
