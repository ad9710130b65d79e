//! A small problem's pieces one by one, and sets of them.

use crate::solver::problem::{Item, Problem};

/// A set of pieces, one bit for each.
pub(super) type Set = u32;

/// The budget ran out.
pub(super) struct OutOfTime;

/// The item of each piece. Copies are neighbours.
#[derive(Clone)]
pub(super) struct Pieces<'p> {
    pub(super) problem: &'p Problem,
    pub(super) items: Vec<u32>,
    /// The pieces that are a copy of the one before.
    pub(super) copies: Set,
}

impl Pieces<'_> {
    pub(super) fn all(&self) -> Set {
        (1 << self.items.len()) - 1
    }

    pub(super) fn item(&self, piece: usize) -> &Item {
        &self.problem.items[self.items[piece] as usize]
    }

    pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
        (0..Set::BITS as usize).filter(move |piece| set >> piece & 1 == 1)
    }

    pub(super) fn area(&self, set: Set) -> f64 {
        Pieces::members(set).map(|piece| self.item(piece).area()).sum()
    }

    /// The pieces of `set` but for those that have an earlier copy in it, which can stand for them.
    pub(super) fn leaders(&self, set: Set) -> Set {
        set & !(self.copies & set << 1)
    }

    /// The subsets that hold the first piece, largest first. Of copies, they take the earliest.
    pub(super) fn subsets(&self, set: Set) -> impl Iterator<Item = Set> + use<> {
        let first = set & set.wrapping_neg();
        let followers = set & !self.leaders(set);
        let others = std::iter::successors(Some(set ^ first), move |&subset| {
            (subset > 0).then(|| (subset - 1) & (set ^ first))
        });
        others
            .map(move |subset| subset | first)
            .filter(move |&subset| subset & followers & !(subset << 1) == 0)
    }
}
