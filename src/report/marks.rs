//! What is written on the pieces: letters on those that are cut further, and numbers on offcuts.

use crate::model::geometry::Rect;
use crate::model::identity::SheetOfPlan;
use crate::model::verified::VerifiedPlan;
use std::ops::Range;

/// A to Z, then AA. I and O would be read as figures, and R marks offcuts.
pub fn strip_letter(strip: usize) -> String {
    const LETTERS: &[u8] = b"ABCDEFGHJKLMNPQSTUVWXYZ";
    let last = char::from(LETTERS[strip % LETTERS.len()]);
    match strip / LETTERS.len() {
        0 => last.to_string(),
        rounds => format!("{}{last}", strip_letter(rounds - 1)),
    }
}

/// An offcut's numbers in the rack on some `copies` of its map, once the store has given them.
pub fn rack_mark(plan: &VerifiedPlan, map: usize, offcut: usize, copies: Range<u32>) -> Option<String> {
    let first = plan.plan().offcut_number(SheetOfPlan { map, copy: copies.start }, offcut)?;
    Some(match copies.len() as u64 {
        0 | 1 => format!("R{first}"),
        count => format!("R{first}–{}", first + count - 1),
    })
}

/// For paper, whose lists must name every offcut: without a rack number, its place in the plan.
pub fn offcut_mark(plan: &VerifiedPlan, map: usize, offcut: usize, copies: Range<u32>) -> String {
    rack_mark(plan, map, offcut, copies).unwrap_or_else(|| format!("({}.{})", map + 1, offcut + 1))
}

/// What is said of a piece beside its part's number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PieceNote {
    Spare,
    /// Its set among those of the map, and its place in that, each from 0.
    Member {
        set: usize,
        place: usize,
        members: usize,
    },
}

pub const SPARE_SIGN: &str = "★";

impl PieceNote {
    /// For each part of a map, as it is on sheet `copy`.
    pub fn all(plan: &VerifiedPlan, map: usize, copy: u32) -> Vec<Option<PieceNote>> {
        let pieces = 0..plan.plan().maps[map].parts.len();
        let mut notes: Vec<Option<PieceNote>> =
            pieces.map(|at| (copy >= plan.ordered_copies(map, at)).then_some(PieceNote::Spare)).collect();
        for (set, members) in plan.sets(map).into_iter().enumerate() {
            for (place, &at) in members.iter().enumerate() {
                notes[at] = Some(PieceNote::Member { set, place, members: members.len() });
            }
        }
        notes
    }

    /// Short enough for a map.
    pub fn sign(self) -> String {
        match self {
            PieceNote::Spare => SPARE_SIGN.to_owned(),
            PieceNote::Member { place, members, .. } => format!("{}/{members}", place + 1),
        }
    }
}

/// Around each matched set of a map.
pub fn set_outlines(plan: &VerifiedPlan, map: usize) -> Vec<Rect> {
    let rect = |at: usize| plan.plan().maps[map].parts[at].rect(plan.job());
    plan.sets(map).into_iter().filter_map(|set| set.into_iter().map(rect).reduce(Rect::union)).collect()
}
