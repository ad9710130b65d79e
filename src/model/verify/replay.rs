//! Makes a map's cuts in order, as the saw would.

use super::fault::{Rule, require};
use crate::model::geometry::{Axis, Rect};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::plan::{Cut, CutMap};
use std::collections::{BTreeMap, HashMap};

/// A cut that has been made, as the stage limit and the least strip need it.
struct MadeCut {
    stage: u32,
    axis: Axis,
    /// The piece that lay on the table.
    piece: Rect,
    /// What is left before and beyond the blade, if anything.
    leaves: [Option<Rect>; 2],
}

#[derive(Clone, Copy)]
struct Piece {
    rect: Rect,
    /// Stage and axis of the cut that made it.
    made_by: Option<(u32, Axis)>,
}

/// The pieces so far, found by the span that a cut along an axis would have.
#[derive(Default)]
struct Table(BTreeMap<(Axis, Length, Length, Length), Piece>);

impl Table {
    fn key(rect: Rect, axis: Axis) -> (Axis, Length, Length, Length) {
        (axis, rect.start(axis.other()), rect.end(axis.other()), rect.start(axis))
    }

    fn lay(&mut self, piece: Piece) {
        self.0.extend(Axis::BOTH.map(|axis| (Table::key(piece.rect, axis), piece)));
    }

    fn holds(&self, rect: Rect) -> bool {
        self.0.get(&Table::key(rect, Axis::X)).is_some_and(|piece| piece.rect == rect)
    }

    /// Removes the one piece that `cut` runs through from edge to edge.
    fn take(&mut self, cut: Cut, kerf: Length) -> Option<Piece> {
        let bound = |start: Length| (cut.axis, cut.from, cut.to, start);
        let before = self.0.range(bound(Length(i64::MIN))..bound(cut.at + kerf)).rev();
        let mut hit = before.map(|(_, piece)| *piece).take_while(|piece| cut.at < piece.rect.end(cut.axis));
        let piece = hit.next().filter(|_| hit.next().is_none())?;
        for axis in Axis::BOTH {
            self.0.remove(&Table::key(piece.rect, axis));
        }
        Some(piece)
    }
}

/// `wanted` holds the map's parts, then its offcuts. `sets` are positions among the parts.
pub fn replay(job: &Job, map: &CutMap, wanted: &[Rect], sets: &[Vec<usize>]) -> Result<(), Rule> {
    let cutting = job.cutting_of(&job.stock[map.stock]);
    let usable = map.usable_area(job);
    let parts = &wanted[..map.parts.len()];
    let first_axis = cutting.first_cut.axis();
    let one_strip = first_axis.filter(|&axis| !has_room_for_cut(parts, usable, axis, cutting.kerf));
    let mut table = Table::default();
    table.lay(Piece { rect: usable, made_by: one_strip.map(|axis| (1, axis)) });
    let mut blank = map.blank(job);
    let mut made = Vec::with_capacity(map.cuts.len());
    for (index, &cut) in map.cuts.iter().enumerate() {
        made.push(if cut.stage == 0 {
            trim(cut, &mut blank, usable, cutting.kerf).ok_or(Rule::BadTrim(index))?
        } else {
            let piece = table.take(cut, cutting.kerf).ok_or(Rule::NotEdgeToEdge(index))?;
            let stage = piece.made_by.map_or(1, |(stage, axis)| stage + u32::from(axis != cut.axis));
            require(cut.stage == stage, Rule::WrongStage { cut: index, stage })?;
            require(stage > 1 || first_axis.is_none_or(|axis| axis == cut.axis), Rule::FirstCut(index))?;
            let divided = divide(piece.rect, cut, cutting.kerf);
            for rect in divided.leaves.into_iter().flatten() {
                table.lay(Piece { rect, made_by: Some((stage, cut.axis)) });
            }
            divided
        });
    }
    // A cut through a part leaves it unfreed, so the culprit is sought only then.
    if let Some(&lost) = wanted.iter().find(|&&rect| !table.holds(rect)) {
        let crosses = |(&Cut { axis, at, .. }, made): (&Cut, &MadeCut)| {
            made.piece.contains(lost) && lost.start(axis) < at + cutting.kerf && at < lost.end(axis)
        };
        return Err(map
            .cuts
            .iter()
            .zip(&made)
            .position(crosses)
            .map_or(Rule::NotFreed(lost), Rule::ThroughPart));
    }
    if cutting.max_stages.is_none() && cutting.min_strip == Length::ZERO {
        return Ok(());
    }
    check_contents(&made, parts, sets, cutting.max_stages.unwrap_or(u32::MAX), cutting.min_strip)
}

/// The parts that a piece holds.
#[derive(Clone, Copy)]
struct Contents {
    parts: usize,
    /// The set that all of them belong to, if there is one.
    set: Option<usize>,
}

/// The rules that depend on what a piece holds. One stage more is allowed for sizing a piece that holds a single
/// part, and any number for one that holds only members of one set.
fn check_contents(
    made: &[MadeCut],
    parts: &[Rect],
    sets: &[Vec<usize>],
    most: u32,
    min_strip: Length,
) -> Result<(), Rule> {
    let mut contents: HashMap<Rect, Contents> =
        parts.iter().map(|&part| (part, Contents { parts: 1, set: None })).collect();
    for (set, members) in sets.iter().enumerate() {
        contents.extend(members.iter().map(|&at| (parts[at], Contents { parts: 1, set: Some(set) })));
    }
    let mut first_broken = None;
    // Backwards, the parts of each piece are known from the pieces it leaves.
    for (index, cut) in made.iter().enumerate().rev().filter(|(_, cut)| cut.stage > 0) {
        let leaves = || cut.leaves.iter().flatten();
        if leaves().any(|leaf| leaf.extent(cut.axis) < min_strip && !contents.contains_key(leaf)) {
            first_broken = Some(Rule::ThinStrip(index));
        }
        let held = leaves().filter_map(|leaf| contents.get(leaf).copied()).reduce(|near, far| Contents {
            parts: near.parts + far.parts,
            set: near.set.filter(|_| near.set == far.set),
        });
        let is_exempt = |held: Contents| held.set.is_some() || held.parts == 1 && cut.stage - 1 == most;
        if cut.stage > most && !held.is_some_and(is_exempt) {
            first_broken = Some(Rule::TooManyStages(index));
        }
        contents.extend(held.map(|held| (cut.piece, held)));
    }
    first_broken.map_or(Ok(()), Err)
}

fn divide(piece: Rect, cut: Cut, kerf: Length) -> MadeCut {
    let (start, end) = (piece.start(cut.axis), piece.end(cut.axis));
    let sides = [piece.with_span(cut.axis, start, cut.at), piece.with_span(cut.axis, cut.at + kerf, end)];
    let leaves = sides.map(|side| Some(side).filter(|side| !side.is_empty()));
    MadeCut { stage: cut.stage, axis: cut.axis, piece, leaves }
}

/// Takes an edge off `blank`, unless the cut misses it or enters the usable area.
fn trim(cut: Cut, blank: &mut Rect, usable: Rect, kerf: Length) -> Option<MadeCut> {
    let axis = cut.axis;
    let beyond = cut.at + kerf;
    let made = divide(*blank, cut, kerf);
    if cut.from >= cut.to {
        return None;
    } else if (blank.start(axis)..=usable.start(axis)).contains(&beyond) {
        *blank = blank.with_span(axis, beyond, blank.end(axis));
    } else if (usable.end(axis)..=blank.end(axis)).contains(&cut.at) {
        *blank = blank.with_span(axis, blank.start(axis), cut.at);
    } else {
        return None;
    }
    Some(made)
}

fn has_room_for_cut(parts: &[Rect], usable: Rect, axis: Axis, kerf: Length) -> bool {
    let mut spans: Vec<(Length, Length)> =
        parts.iter().map(|part| (part.start(axis), part.end(axis))).collect();
    spans.sort_unstable();
    let (first_start, mut reach) = spans[0];
    for &(start, end) in &spans[1..] {
        if start >= reach + kerf {
            return true;
        }
        reach = reach.max(end);
    }
    (first_start, reach) != (usable.start(axis), usable.end(axis))
}
