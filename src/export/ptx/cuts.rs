//! A map's cut tree as PTX has it: pieces side by side, the direction changing with each phase.

use crate::model::geometry::{Axis, Rect};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::plan::CutMap;
use crate::model::tree::{CutTree, NodeId, Piece};
use crate::model::verified::VerifiedPlan;

const MOST_PHASES: u32 = 9;

/// What a piece is when it leaves the saw, by its position among the file's parts or offcuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    Part(usize),
    Offcut(usize),
}

/// One `CUTS` record. It is waste if it has neither a product nor inner cuts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CutRecord {
    /// Across the cut, without the kerf.
    pub size: Length,
    /// 0 for a last piece that needs no cut.
    pub repeats: u32,
    pub product: Option<Product>,
    pub inner: Vec<CutRecord>,
}

impl CutRecord {
    pub fn pieces(&self) -> u32 {
        self.repeats.max(1)
    }
}

/// The cuts of one map.
#[derive(Default)]
pub struct Cuts {
    /// Those of phase 1.
    pub strips: Vec<CutRecord>,
    pub phases: u32,
    pub record_count: usize,
    /// Some piece lies nearer the origin than on the map.
    pub has_closed_gap: bool,
}

/// Along which the strips are measured.
pub fn strip_axis(tree: &CutTree) -> Axis {
    tree.split(CutTree::ROOT).map_or(Axis::Y, |split| split.axis)
}

/// Whether pieces may be moved up where a gap is too narrow to be sawn out as a piece of waste.
fn may_close_gaps(job: &Job, map: &CutMap) -> bool {
    job.stock[map.stock].defects.is_empty()
        && job.cutting.min_strip == Length::ZERO
        && map.parts.iter().all(|placed| job.parts[placed.part].matched.is_none())
}

pub fn of_map(
    plan: &VerifiedPlan,
    index: usize,
    product: &dyn Fn(Piece) -> Product,
) -> Result<Cuts, Message> {
    let (job, map, tree) = (plan.job(), &plan.plan().maps[index], plan.tree(index));
    let mut holds_piece: Vec<bool> = vec![false; tree.nodes().len()];
    for node in (0..holds_piece.len()).rev() {
        holds_piece[node] = tree.piece(node).is_some()
            || tree.split(node).is_some_and(|split| split.children.iter().any(|&child| holds_piece[child]));
    }
    let mut walk = Walk {
        tree,
        holds_piece,
        product,
        kerf: job.cutting.kerf,
        blank: map.blank(job),
        has_closed_gap: false,
    };
    let strips = walk.divide(CutTree::ROOT, strip_axis(tree), 1)?;
    if walk.has_closed_gap && !may_close_gaps(job, map) {
        return Err(msg!("ptx-gap-too-narrow"));
    }
    let (phases, record_count) = depth_and_count(&strips);
    Ok(Cuts { strips, phases, record_count, has_closed_gap: walk.has_closed_gap })
}

fn depth_and_count(cuts: &[CutRecord]) -> (u32, usize) {
    let inner = cuts.iter().map(|cut| depth_and_count(&cut.inner));
    inner.fold((0, 0), |(depth, count), inner| (depth.max(inner.0 + 1), count + inner.1 + 1))
}

/// The way down one map's tree.
struct Walk<'a> {
    tree: &'a CutTree,
    /// For each node, whether a part or an offcut lies in it.
    holds_piece: Vec<bool>,
    product: &'a dyn Fn(Piece) -> Product,
    kerf: Length,
    blank: Rect,
    has_closed_gap: bool,
}

impl Walk<'_> {
    /// What all the cuts along `axis` make of `node`, from the origin on, without the waste.
    fn slices(&self, node: NodeId, axis: Axis) -> Vec<NodeId> {
        let mut slices: Vec<NodeId> = Vec::new();
        let mut waiting: Vec<NodeId> = vec![node];
        while let Some(node) = waiting.pop() {
            match self.tree.split(node).filter(|split| split.axis == axis) {
                Some(split) => waiting.extend(split.children.iter().rev()),
                None => slices.extend(self.holds_piece[node].then_some(node)),
            }
        }
        slices
    }

    fn divide(&mut self, node: NodeId, axis: Axis, phase: u32) -> Result<Vec<CutRecord>, Message> {
        if phase > MOST_PHASES {
            return Err(msg!("ptx-too-many-phases", most = MOST_PHASES));
        }
        let whole = self.tree.rect(node);
        // The first two phases meet the board's own edge, beyond any trim.
        let far_edge = if phase <= 2 { self.blank.end(axis) } else { whole.end(axis) };
        let mut records: Vec<CutRecord> = Vec::new();
        let mut at = whole.start(axis);
        for slice in self.slices(node, axis) {
            let rect = self.tree.rect(slice);
            let gap = rect.start(axis) - at;
            if gap > self.kerf {
                records.push(CutRecord {
                    size: gap - self.kerf,
                    repeats: 1,
                    product: None,
                    inner: Vec::new(),
                });
                at = rect.start(axis);
            } else {
                self.has_closed_gap |= gap > Length::ZERO;
            }
            // A strip still has its raw ends, so no part is finished in phase 1.
            let product = self.tree.piece(slice).filter(|_| phase > 1).map(self.product);
            let inner =
                if product.is_some() { Vec::new() } else { self.divide(slice, axis.other(), phase + 1)? };
            let size = rect.extent(axis);
            let repeats = u32::from(at + size != far_edge);
            match records.last_mut() {
                Some(last)
                    if repeats > 0 && (last.size, last.product, &last.inner) == (size, product, &inner) =>
                {
                    last.repeats += 1
                }
                _ => records.push(CutRecord { size, repeats, product, inner }),
            }
            at += size + self.kerf;
        }
        Ok(records)
    }
}
