//! What is written on the pieces: letters on those that are cut further, and numbers on offcuts.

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
