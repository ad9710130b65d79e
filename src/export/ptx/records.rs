//! What a PTX file lists, gathered map by map, and the limits of the format.

use super::cuts::{self, Cuts, Product};
use crate::model::geometry::Axis;
use crate::model::length::{Length, Unit};
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::tree::Piece;
use crate::model::verified::VerifiedPlan;
use std::collections::HashMap;
use std::hash::Hash;

pub const MOST_QUANTITY: u32 = 99_999;
const MOST_PARTS: usize = 9999;
const MOST_OFFCUTS: usize = 7500;
/// Boards are never more than the patterns, and have the same limit.
const MOST_PATTERNS: usize = 5000;
const MOST_CUTS: usize = 5000;

/// Records in the order in which they are first met, each with a quantity.
pub struct Tally<Record> {
    pub entries: Vec<(Record, u32)>,
    positions: HashMap<Record, usize>,
}

impl<Record> Default for Tally<Record> {
    fn default() -> Tally<Record> {
        Tally { entries: Vec::new(), positions: HashMap::new() }
    }
}

impl<Record: Clone + Eq + Hash> Tally<Record> {
    /// Returns the record's position.
    fn add(&mut self, record: Record, quantity: u32) -> usize {
        let position = *self.positions.entry(record.clone()).or_insert(self.entries.len());
        if position == self.entries.len() {
            self.entries.push((record, 0));
        }
        self.entries[position].1 += quantity;
        position
    }
}

/// Trims belong to the material in PTX, so one material may need several records.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct MaterialRecord {
    pub material: Material,
    /// Near and far in phase 1, then near and far in phase 2.
    pub trims: [Length; 4],
}

/// A part of the job, as it is cut from one material record.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartRecord {
    pub part: usize,
    pub material: usize,
    pub may_turn: bool,
}

/// A stock entry of the job, as it is used for one material record.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BoardRecord {
    pub stock: usize,
    pub material: usize,
}

/// One offcut of one map, so that it keeps its number in the rack.
#[derive(Clone, Copy)]
pub struct OffcutRecord {
    pub map: usize,
    pub offcut: usize,
    pub material: usize,
}

/// One map.
pub struct Pattern {
    pub map: usize,
    pub board: usize,
    pub material: usize,
    pub strip_axis: Axis,
    pub cuts: Cuts,
}

/// The whole file, before it is text.
#[derive(Default)]
pub struct Records {
    pub materials: Tally<MaterialRecord>,
    pub parts: Tally<PartRecord>,
    pub boards: Tally<BoardRecord>,
    pub offcuts: Vec<OffcutRecord>,
    pub patterns: Vec<Pattern>,
}

impl Records {
    pub fn add_pattern(&mut self, plan: &VerifiedPlan, index: usize) -> Result<&Cuts, Message> {
        let (job, map) = (plan.job(), &plan.plan().maps[index]);
        let (stock, blank, usable) = (&job.stock[map.stock], map.blank(job), map.usable_area(job));
        if stock.is_roll() {
            return Err(msg!("ptx-roll"));
        }
        let material = plan.material_of_map(index).clone();
        let sizes =
            [blank.size.length, blank.size.width, job.cutting.kerf, material.thickness.unwrap_or_default()];
        if sizes.into_iter().any(|size| size > largest_size(job.unit)) {
            return Err(msg!("ptx-too-large", most = largest_size(job.unit)));
        }
        let strip_axis = cuts::strip_axis(plan.tree(index));
        let [[near_rip, far_rip], [near_cross, far_cross]] = [strip_axis, strip_axis.other()]
            .map(|axis| [usable.start(axis), blank.end(axis) - usable.end(axis)]);
        let trims = [near_rip, far_rip, near_cross, far_cross];
        let material = self.materials.add(MaterialRecord { material, trims }, map.count);
        let board = self.boards.add(BoardRecord { stock: map.stock, material }, map.count);
        let parts = map.parts.iter().map(|placed| {
            let may_turn = job.parts[placed.part].may_turn_on(stock);
            self.parts.add(PartRecord { part: placed.part, material, may_turn }, map.count)
        });
        let parts: Vec<usize> = parts.collect();
        let first_offcut = self.offcuts.len();
        self.offcuts.extend((0..map.offcuts.len()).map(|offcut| OffcutRecord {
            map: index,
            offcut,
            material,
        }));
        let cuts = cuts::of_map(plan, index, &|piece| match piece {
            Piece::Part(placed) => Product::Part(parts[placed]),
            Piece::Offcut(offcut) => Product::Offcut(first_offcut + offcut),
        })?;
        if cuts.record_count > MOST_CUTS {
            return Err(msg!("ptx-too-many-cuts", most = MOST_CUTS));
        }
        Ok(&self.patterns.push_mut(Pattern { map: index, board, material, strip_axis, cuts }).cuts)
    }

    pub fn check_limits(&self) -> Result<(), Message> {
        let parts = self.parts.entries.iter().map(|&(_, quantity)| quantity);
        let mut quantities = parts.chain(self.boards.entries.iter().map(|&(_, quantity)| quantity));
        if self.patterns.len() > MOST_PATTERNS {
            Err(msg!("ptx-too-many-maps", most = MOST_PATTERNS))
        } else if self.parts.entries.len() > MOST_PARTS {
            Err(msg!("ptx-too-many-parts", most = MOST_PARTS))
        } else if self.offcuts.len() > MOST_OFFCUTS {
            Err(msg!("ptx-too-many-offcuts", most = MOST_OFFCUTS))
        } else if quantities.any(|quantity| quantity > MOST_QUANTITY) {
            Err(msg!("ptx-quantity-too-large", most = MOST_QUANTITY))
        } else {
            Ok(())
        }
    }
}

/// 9999.9 mm, or 999.9 inches.
fn largest_size(unit: Unit) -> Length {
    let tenths: i64 = if unit == Unit::Inch { 9_999 } else { 99_999 };
    Length(unit.length().0 / 10 * tenths)
}
