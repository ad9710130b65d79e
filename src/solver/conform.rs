//! Makes layouts keep the rules on positions, by arranging their pieces and, if need be, taking some out.

use std::collections::HashSet;

use rand::SeedableRng;

use super::layout::{Arranger, Frame, Layout, Tree};
use super::problem::Problem;
use super::random::Random;
use super::sawing::can_be_cut;
use super::solution::{Pattern, Placed, Solution};

/// Takes pieces out of `tree` until the rest can be cut on `bin`, and gives their positions.
pub fn thin_out(
    problem: &Problem,
    bin: usize,
    tree: &mut Tree,
    arranger: &mut Arranger,
    removed: &mut Vec<u32>,
) -> Vec<Placed> {
    while !(arranger.arrange(problem, bin, tree) && can_be_cut(problem, bin, &arranger.pieces)) {
        arranger.remove_culprit(tree, removed);
    }
    arranger.pieces.clone()
}

/// As many of the pieces as can be cut on `bin`. It may be none.
pub fn cuttable_part(problem: &Problem, bin: usize, pieces: &[Placed]) -> Vec<Placed> {
    if can_be_cut(problem, bin, pieces) {
        return pieces.to_vec();
    }
    let mut frame = Frame::new(problem, bin);
    let mut tree = Tree::default();
    let of_axis = |&axis: &usize| {
        frame.first_axis = Some(axis);
        tree.load(problem, frame, pieces, &mut Random::seed_from_u64(0), &mut Vec::new());
        let pieces = thin_out(problem, bin, &mut tree, &mut Arranger::default(), &mut Vec::new());
        (tree.piece_area(), pieces)
    };
    let ways = problem.first_axes().iter().map(of_axis);
    ways.reduce(|best, next| if next.0 > best.0 { next } else { best }).unwrap_or_default().1
}

/// `solution` with every layout cuttable, or none if that would cost a piece. Those of `known` are taken on trust.
pub fn whole(problem: &Problem, mut solution: Solution, known: Option<&Solution>) -> Option<Solution> {
    let known = known.iter().flat_map(|known| &known.patterns);
    let known: HashSet<(usize, &[Placed])> =
        known.map(|pattern| (pattern.bin, &pattern.pieces[..])).collect();
    for Pattern { bin, pieces, .. } in &mut solution.patterns {
        pieces.sort_unstable();
        if !known.contains(&(*bin, &pieces[..])) {
            *pieces = Some(cuttable_part(problem, *bin, pieces)).filter(|cut| cut.len() == pieces.len())?;
        }
    }
    Some(solution)
}
