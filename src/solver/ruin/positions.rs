//! Where the pieces of each sheet lie, while defects or the least strip restrict that.

use crate::solver::conform::thin_out;
use crate::solver::layout::{Arranger, Layout, Tree};
use crate::solver::problem::Problem;
use crate::solver::random::Random;
use crate::solver::sawing::can_be_cut;
use crate::solver::solution::Placed;

#[derive(Clone, Default)]
struct Sheet {
    pieces: Vec<Placed>,
    /// Arranging knows the rules nearly, and the cut tree exactly. This tells that it has been asked.
    is_confirmed: bool,
}

#[derive(Default)]
pub struct Positions {
    arranger: Arranger,
    sheets: Vec<Sheet>,
    /// Of the sheets that the present move has changed.
    proposed: Vec<Vec<Placed>>,
    before_change: Tree,
}

impl Positions {
    /// The sheets come in their order. `known` are positions that are sure to be right for this one.
    pub fn load(
        &mut self,
        (sheet, bin): (usize, usize),
        (problem, tree): (&Problem, &mut Tree),
        known: Option<&[Placed]>,
        removed: &mut Vec<u32>,
        random: &mut Random,
    ) {
        let pieces = match known {
            Some(pieces) => pieces.to_vec(),
            None => thin_out(problem, bin, tree, &mut self.arranger, removed),
        };
        tree.settle(random);
        self.sheets.truncate(sheet);
        self.sheets.push(Sheet { pieces, is_confirmed: true });
    }

    /// Makes the `change`, unless the tree can then not be arranged.
    pub fn try_change(
        &mut self,
        problem: &Problem,
        bin: usize,
        tree: &mut Tree,
        change: impl FnOnce(&mut Tree),
    ) -> bool {
        self.before_change.copy_from(tree);
        change(tree);
        let is_arranged = self.arranger.arrange(problem, bin, tree);
        if !is_arranged {
            std::mem::swap(tree, &mut self.before_change);
        }
        is_arranged
    }

    /// Tells whether the `turn`th sheet that a move has changed can be arranged.
    pub fn propose(&mut self, turn: usize, problem: &Problem, bin: usize, tree: &Tree) -> bool {
        self.proposed.resize_with(self.proposed.len().max(turn + 1), Vec::new);
        let is_arranged = self.arranger.arrange(problem, bin, tree);
        std::mem::swap(&mut self.proposed[turn], &mut self.arranger.pieces);
        is_arranged
    }

    pub fn accept(&mut self, changed: impl Iterator<Item = usize>) {
        for (sheet, pieces) in changed.zip(&mut self.proposed) {
            std::mem::swap(&mut self.sheets[sheet].pieces, pieces);
            self.sheets[sheet].is_confirmed = false;
        }
    }

    /// Takes pieces out of a sheet that turns out not to be cuttable.
    pub fn confirm(
        &mut self,
        (sheet, bin): (usize, usize),
        (problem, tree): (&Problem, &mut Tree),
        removed: &mut Vec<u32>,
        random: &mut Random,
    ) {
        let sheet = &mut self.sheets[sheet];
        if !std::mem::replace(&mut sheet.is_confirmed, true) && !can_be_cut(problem, bin, &sheet.pieces) {
            sheet.pieces = thin_out(problem, bin, tree, &mut self.arranger, removed);
            tree.settle(random);
        }
    }

    pub fn of(&self, sheet: usize) -> &[Placed] {
        &self.sheets[sheet].pieces
    }
}
