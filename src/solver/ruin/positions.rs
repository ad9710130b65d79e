//! Keeps the sheets of a search cuttable while defects or the least strip restrict where pieces lie.

use crate::solver::conform::thin_out;
use crate::solver::layout::{Arranger, Layout, Tree, fits_between_edges};
use crate::solver::problem::Problem;
use crate::solver::random::Random;
use crate::solver::solution::Placed;

pub struct Positions<'p> {
    problem: &'p Problem,
    arranger: Arranger,
    /// For each sheet, where its pieces lie, unless it has changed since that was settled.
    settled: Vec<Option<Vec<Placed>>>,
    before_change: Tree,
}

impl<'p> Positions<'p> {
    pub fn new(problem: &'p Problem) -> Positions<'p> {
        Positions {
            problem,
            arranger: Arranger::default(),
            settled: Vec::new(),
            before_change: Tree::default(),
        }
    }

    /// The sheets come in their order. `known` are positions that are sure to be right for this one.
    pub fn load(&mut self, sheet: usize, known: Option<&[Placed]>) {
        self.settled.truncate(sheet);
        self.settled.push(known.map(<[Placed]>::to_vec));
    }

    pub fn allows(&mut self, bin: usize, tree: &Tree) -> bool {
        self.arranger.allows(self.problem, bin, tree)
    }

    /// Makes the `change`, unless it leaves a thin strip. Defects are slow to look at, and wait for the end of the move.
    pub fn try_change(&mut self, bin: usize, tree: &mut Tree, change: impl FnOnce(&mut Tree)) -> bool {
        self.before_change.copy_from(tree);
        change(tree);
        let is_allowed = fits_between_edges(self.problem, bin, tree);
        if !is_allowed {
            std::mem::swap(tree, &mut self.before_change);
        }
        is_allowed
    }

    pub fn forget(&mut self, sheet: usize) {
        self.settled[sheet] = None;
    }

    /// Arranging knows the rules nearly, and the cut tree exactly, so a sheet may still lose pieces here.
    pub fn settle(
        &mut self,
        (sheet, bin): (usize, usize),
        tree: &mut Tree,
        removed: &mut Vec<u32>,
        random: &mut Random,
    ) {
        if self.settled[sheet].is_none() {
            self.settled[sheet] = Some(thin_out(self.problem, bin, tree, &mut self.arranger, removed));
            tree.settle(random);
        }
    }

    pub fn of(&self, sheet: usize) -> &[Placed] {
        self.settled[sheet].as_ref().expect("the sheets are settled before their pieces are read")
    }
}
