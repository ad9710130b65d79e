//! The work on one sheet, in the operator's terms: strips, and what comes off the saw.

use crate::model::geometry::Rect;
use crate::model::identity::SheetOfPlan;
use crate::model::verify::{Step, VerifiedPlan};
use std::collections::{HashMap, HashSet};

/// Something finished, by its position among the map's parts or offcuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    Part(usize),
    Offcut(usize),
}

pub struct Sequence<'a> {
    pub steps: &'a [Step],
    /// The pieces of stage 1 that are cut further, from the origin on.
    pub strips: Vec<Rect>,
    /// In no order of sawing.
    pieces: Vec<(Rect, Piece)>,
    piece_at: HashMap<Rect, Piece>,
}

impl<'a> Sequence<'a> {
    pub fn of(plan: &'a VerifiedPlan, index: usize) -> Sequence<'a> {
        let (map, steps) = (&plan.plan().maps[index], plan.steps(index));
        let parts =
            map.parts.iter().enumerate().map(|(at, placed)| (placed.rect(plan.job()), Piece::Part(at)));
        let offcuts = map.offcuts.iter().enumerate().map(|(at, rect)| (*rect, Piece::Offcut(at)));
        let mut pieces: Vec<(Rect, Piece)> = parts.chain(offcuts).collect();
        pieces.sort_by_key(|&(rect, piece)| (matches!(piece, Piece::Offcut(_)), rect));
        let cut_across: HashSet<Rect> =
            steps.iter().filter(|step| step.cut.stage == 2).map(|step| step.piece).collect();
        let first_stage = steps.iter().filter(|step| step.cut.stage == 1);
        let mut strips: Vec<Rect> = first_stage
            .flat_map(|step| step.leaves)
            .flatten()
            .filter(|rect| cut_across.contains(rect))
            .collect();
        strips.sort();
        Sequence { steps, strips, piece_at: pieces.iter().copied().collect(), pieces }
    }

    pub fn piece_at(&self, rect: Rect) -> Option<Piece> {
        self.piece_at.get(&rect).copied()
    }

    /// The strip that `rect` lies in.
    pub fn strip_of(&self, rect: Rect) -> Option<usize> {
        let last_before =
            self.strips.partition_point(|strip| strip.x <= rect.x && strip.y <= rect.y).checked_sub(1)?;
        self.strips[last_before].contains(rect).then_some(last_before)
    }

    /// The strip that `rect` is.
    pub fn strip_at(&self, rect: Rect) -> Option<usize> {
        self.strips.binary_search(&rect).ok()
    }

    pub fn freed_by(&self, step: &Step) -> impl Iterator<Item = Piece> {
        step.leaves.into_iter().filter_map(|rect| self.piece_at(rect?))
    }

    /// Every piece once, as it comes off the saw. What no cut frees follows, from the origin on.
    pub fn pieces_in_order(&self) -> Vec<Piece> {
        let freed = self.steps.iter().flat_map(|step| self.freed_by(step));
        let mut seen = HashSet::new();
        freed.chain(self.pieces.iter().map(|(_, piece)| *piece)).filter(|piece| seen.insert(*piece)).collect()
    }
}

/// A to Z, then AA. I and O would be read as figures, and R marks offcuts.
pub fn strip_letter(strip: usize) -> String {
    const LETTERS: &[u8] = b"ABCDEFGHJKLMNPQSTUVWXYZ";
    let last = char::from(LETTERS[strip % LETTERS.len()]);
    match strip / LETTERS.len() {
        0 => last.to_string(),
        rounds => format!("{}{last}", strip_letter(rounds - 1)),
    }
}

/// An offcut's number in the rack, once the store has given it one.
/// Without a `copy`, the numbers that it has on all the sheets of its map.
pub fn rack_mark(plan: &VerifiedPlan, map: usize, offcut: usize, copy: Option<u32>) -> Option<String> {
    let copies = u64::from(plan.plan().maps[map].count);
    let first = plan.plan().offcut_number(SheetOfPlan { map, copy: copy.unwrap_or(0) }, offcut)?;
    Some(if copy.is_none() && copies > 1 {
        format!("R{first}–{}", first + copies - 1)
    } else {
        format!("R{first}")
    })
}

/// For paper, whose lists must name every offcut: without a rack number, its place in the plan.
pub fn offcut_mark(plan: &VerifiedPlan, map: usize, offcut: usize, copy: Option<u32>) -> String {
    rack_mark(plan, map, offcut, copy).unwrap_or_else(|| format!("({}.{})", map + 1, offcut + 1))
}
