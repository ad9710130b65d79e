//! Chooses the cuts for a layout: the best, by the goal, of a few trees that free its pieces.

use super::problem::{Pair, Problem, X, Y, fits};
use super::solution::{Pattern, Placed};
use super::strips::Strips;
use crate::model::geometry::{Axis, Rect};
use crate::model::job::Goal;
use crate::model::tree::{CutTree, Joining, Rules};
use std::cmp::Ordering;

/// Beyond this many pieces in a layout or in all, there is time for one tree each way only.
const MANY_PIECES: f64 = 3000.0;

/// A layout with its cuts.
#[derive(Debug)]
pub struct Sawn {
    /// As the tree numbers them, and where it has put them.
    pub pieces: Vec<Placed>,
    pub tree: CutTree,
    pub work: Work,
}

/// What sawing takes and leaves. Areas are in square steps.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Work {
    pub seconds: f64,
    /// The largest rectangle left over.
    pub leftover: f64,
    pub kept_area: f64,
    pub offcuts: u64,
    /// Of the offcuts kept.
    pub worth: f64,
}

/// Compares sums of floats, which differ in their last digits with the order of the terms.
pub fn compare_sums(first: f64, second: f64) -> Ordering {
    let close = (first - second).abs() <= 1e-11 * first.abs().min(second.abs());
    if close { Ordering::Equal } else { first.total_cmp(&second) }
}

impl Work {
    /// What it adds to the cost of the stock.
    pub fn cost(&self, problem: &Problem) -> f64 {
        self.seconds * problem.saw.labour - self.worth
    }

    /// By what the goal puts before the leftovers. `Less` is better.
    pub fn compare_for_goal(&self, other: &Work, problem: &Problem) -> Ordering {
        match problem.goal {
            Goal::MaterialThenOffcuts | Goal::Material => return Ordering::Equal,
            Goal::MaterialThenSawing => compare_sums(self.seconds, other.seconds),
            Goal::TotalCost => compare_sums(self.cost(problem), other.cost(problem)),
        }
        .then(compare_sums(other.leftover, self.leftover))
    }

    /// By the last criteria of every goal.
    pub fn compare_offcuts(&self, other: &Work) -> Ordering {
        compare_sums(other.kept_area, self.kept_area)
            .then(self.offcuts.cmp(&other.offcuts))
            .then(compare_sums(self.seconds, other.seconds))
    }

    pub fn compare(&self, other: &Work, problem: &Problem) -> Ordering {
        self.compare_for_goal(other, problem).then(self.compare_offcuts(other))
    }
}

/// A layout in true sizes, with each matched set as its members.
struct TrueSizes {
    area: Rect,
    parts: Vec<Rect>,
    sets: Vec<Vec<Rect>>,
}

impl TrueSizes {
    fn of(problem: &Problem, bin: usize, pieces: &[Placed]) -> TrueSizes {
        let bin = &problem.bins[bin];
        let rect = |at: Pair, size: Pair| problem.saw.grid.rect(bin.leftovers.trim, at, size);
        let reach = pieces.iter().map(|piece| piece.end(problem)[X]).max().unwrap_or(0);
        let area = rect([0, 0], if bin.is_roll { [reach, bin.size[Y]] } else { bin.size });
        let mut layout = TrueSizes { area, parts: Vec::with_capacity(pieces.len()), sets: Vec::new() };
        for piece in pieces {
            let whole = rect(piece.at, piece.size(problem));
            if !problem.items[piece.item as usize].is_set {
                layout.parts.push(whole);
                continue;
            }
            let moved = |member: &Rect| Rect::new(whole.x + member.x, whole.y + member.y, member.size);
            let members: Vec<Rect> = problem.rules.sets[&piece.item].iter().map(moved).collect();
            layout.parts.extend(&members);
            layout.sets.push(members);
        }
        layout
    }

    fn rules<'a>(&'a self, problem: &'a Problem, bin: usize) -> Rules<'a> {
        Rules {
            kerf: problem.saw.grid.kerf(),
            min_strip: problem.rules.min_strip,
            defects: problem.rules.defects_of(bin),
            sets: &self.sets,
            max_stages: problem.max_stages,
            first_axis: problem.first_axis.map(|axis| Axis::BOTH[axis]),
            least_offcut: problem.bins[bin].leftovers.least_offcut,
            pace: problem.saw.pace,
        }
    }
}

pub fn lies_on_defect(problem: &Problem, bin: usize, pieces: &[Placed]) -> bool {
    let blocked = problem.rules.blocked_on(bin);
    blocked.iter().any(|defect| pieces.iter().any(|piece| defect.meets(piece.at, piece.size(problem))))
}

/// Whether a sawable layout, just as it lies, keeps the rules on positions.
pub fn can_be_cut(problem: &Problem, bin: usize, pieces: &[Placed]) -> bool {
    let has_tree = || {
        let layout = TrueSizes::of(problem, bin, pieces);
        let rules = Rules { least_offcut: None, ..layout.rules(problem, bin) };
        let tree =
            |axis: Axis| CutTree::of_parts(&layout.parts, layout.area, &rules, (axis, Joining::Never), false);
        problem.first_axes().iter().any(|&axis| tree(Axis::BOTH[axis]).is_some())
    };
    pieces.iter().all(|piece| fits(piece.end(problem), problem.bins[bin].size))
        && !lies_on_defect(problem, bin, pieces)
        && (problem.rules.thin.is_empty() || pieces.is_empty() || has_tree())
}

impl Sawn {
    /// With `for_leftover`, the largest leftover comes before all else.
    ///
    /// # Panics
    /// If a guillotine layout cannot be sawn, which is a fault in the module that made it.
    pub fn best(problem: &Problem, pattern: &Pattern, for_leftover: bool) -> Sawn {
        let bin = &problem.bins[pattern.bin];
        if !problem.guillotine {
            let layout = TrueSizes::of(problem, pattern.bin, &pattern.pieces);
            let tree =
                CutTree::of_nested_parts(&layout.parts, layout.area, &layout.rules(problem, pattern.bin));
            return Sawn::new(problem, pattern, tree, &pattern.pieces);
        }
        let joinings: &[Joining] = match (problem.goal, bin.leftovers.least_offcut) {
            _ if for_leftover => &[Joining::Never, Joining::ForOffcuts, Joining::ForCorner],
            _ if problem.listed_pieces() > MANY_PIECES => &[Joining::Never],
            (Goal::TotalCost, Some(_)) => &[Joining::Never, Joining::ForTime, Joining::ForOffcuts],
            (Goal::MaterialThenSawing, _) | (_, None) => &[Joining::Never, Joining::ForTime],
            (_, Some(_)) => &[Joining::Never, Joining::ForOffcuts],
        };
        let mut layouts: Vec<Vec<Placed>> =
            Strips::each_way(problem, &pattern.pieces).map(|strips| strips.pieces()).collect();
        // A roll has been paid for up to its last piece, so it must not get shorter.
        if bin.is_roll {
            let reach = pattern.reach(problem)[X];
            layouts.retain(|pieces| pieces.iter().any(|piece| piece.end(problem)[X] == reach));
        }
        layouts.retain(|pieces| !lies_on_defect(problem, pattern.bin, pieces));
        if layouts.is_empty() || problem.rules.restrict_positions() {
            layouts.push(pattern.pieces.clone());
        }
        layouts.iter_mut().for_each(|pieces| pieces.sort_unstable());
        layouts.dedup();
        let mut ways = Vec::new();
        for pieces in &layouts {
            let layout = TrueSizes::of(problem, pattern.bin, pieces);
            let TrueSizes { area, ref parts, ref sets } = layout;
            let rules = layout.rules(problem, pattern.bin);
            let may_move = sets.is_empty() && rules.defects.is_empty();
            for (&axis, &joining) in problem
                .first_axes()
                .iter()
                .flat_map(|axis| joinings.iter().map(move |joining| (axis, joining)))
            {
                let tree = |may_move: bool| {
                    CutTree::of_parts(parts, area, &rules, (Axis::BOTH[axis], joining), may_move)
                };
                let keeps_length = |tree: &CutTree| {
                    !bin.is_roll || tree.parts().any(|(_, part)| part.end(Axis::X) == area.end(Axis::X))
                };
                let may_stay = |moved: &CutTree| {
                    !may_move || keeps_length(moved) && !moved.has_strip_under(rules.min_strip)
                };
                let tree =
                    tree(may_move).and_then(|moved| if may_stay(&moved) { Some(moved) } else { tree(false) });
                ways.extend(tree.map(|tree| Sawn::new(problem, pattern, tree, pieces)));
            }
        }
        let best = ways.into_iter().min_by(|first, second| {
            let leftover = compare_sums(second.work.leftover, first.work.leftover);
            if for_leftover { leftover } else { Ordering::Equal }
                .then(first.work.compare(&second.work, problem))
                .then(leftover)
        });
        best.expect("a guillotine layout can be sawn within the stage limit")
    }

    fn new(problem: &Problem, pattern: &Pattern, tree: CutTree, pieces: &[Placed]) -> Sawn {
        let grid = problem.saw.grid;
        let leftovers = problem.bins[pattern.bin].leftovers;
        let mut pieces = pieces.to_vec();
        // A tree that has the members of a set has moved nothing.
        if pieces.iter().all(|piece| !problem.items[piece.item as usize].is_set) {
            tree.parts().for_each(|(piece, rect)| pieces[piece].at = grid.corner(leftovers.trim, rect));
        }
        let offcuts = tree.offcuts();
        let kept_area = grid.cells(offcuts.iter().map(|offcut| offcut.size.area()).sum());
        let work = Work {
            seconds: tree.seconds(&problem.saw.pace),
            leftover: grid.cells(tree.largest_leftover()),
            kept_area,
            offcuts: offcuts.len() as u64,
            worth: kept_area * leftovers.worth,
        };
        Sawn { pieces, tree, work }
    }
}
