//! Which of two solutions is the better, and the tidy form in which one is kept.

use super::cut_tree::{CutTree, Event};
use super::problem::{Pair, Problem, X, Y, area};
use super::solution::{Pattern, Solution};
use std::cmp::{Ordering, Reverse};
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

/// The criteria, in the order in which they decide.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    pub unplaced_area: f64,
    pub cost: f64,
    pub new_area: f64,
    /// The largest rectangle left over from new stock. More is better.
    pub leftover: f64,
    pub rack_area: f64,
    pub rack_leftover: f64,
    pub maps: usize,
    pub cuts: u64,
}

/// Compares sums of floats, which differ in their last digits with the order of the terms.
pub fn compare_sums(first: f64, second: f64) -> Ordering {
    let close = (first - second).abs() <= 1e-11 * first.abs().min(second.abs());
    if close { Ordering::Equal } else { first.total_cmp(&second) }
}

impl Score {
    /// The first three criteria, which are quick to tell.
    pub fn of_material(problem: &Problem, solution: &Solution) -> Score {
        let missing = solution.missing(problem);
        let unplaced_area =
            problem.items.iter().zip(missing).map(|(item, count)| item.area() * f64::from(count)).sum();
        let mut score = Score { unplaced_area, ..Score::default() };
        for pattern in solution.patterns.iter().filter(|pattern| !pattern.pieces.is_empty()) {
            let bin = &problem.bins[pattern.bin];
            let amount = f64::from(pattern.count)
                * if bin.is_roll { bin.amount(pattern.reach(problem)[X]) } else { 1.0 };
            score.cost += amount * bin.cost;
            *(if bin.is_new { &mut score.new_area } else { &mut score.rack_area }) += amount * bin.gross_area;
        }
        score
    }

    pub fn is_complete(&self) -> bool {
        self.unplaced_area == 0.0
    }

    /// `Less` is better.
    pub fn compare_material(&self, other: &Score) -> Ordering {
        compare_sums(self.unplaced_area, other.unplaced_area)
            .then(compare_sums(self.cost, other.cost))
            .then(compare_sums(self.new_area, other.new_area))
    }

    /// `Less` is better.
    pub fn compare(&self, other: &Score, problem: &Problem) -> Ordering {
        let material = self.compare_material(other);
        if !problem.ranks_leftovers {
            return material;
        }
        material
            .then(compare_sums(other.leftover, self.leftover))
            .then(compare_sums(self.rack_area, other.rack_area))
            .then(compare_sums(other.rack_leftover, self.rack_leftover))
            .then((self.maps, self.cuts).cmp(&(other.maps, other.cuts)))
    }
}

/// A tidy solution: strips in sawing order, and bins with the same pieces merged.
#[derive(Clone, Debug, Default)]
pub struct Ranked {
    pub solution: Solution,
    /// One for each pattern.
    pub shapes: Vec<Shape>,
    pub score: Score,
}

#[derive(Clone, Debug, Default)]
pub struct Shape {
    /// None in free cutting.
    pub tree: Option<CutTree>,
    /// The true area of the largest rectangle left over.
    pub leftover: f64,
    pub cuts: u64,
}

impl Shape {
    /// # Panics
    /// If a guillotine layout cannot be sawn, which is a fault in the module that made it.
    pub fn of(problem: &Problem, pattern: &Pattern) -> Shape {
        let bin = &problem.bins[pattern.bin];
        if !problem.guillotine {
            let size = if bin.is_roll { [pattern.reach(problem)[X], bin.size[Y]] } else { bin.size };
            return Shape { tree: None, leftover: far_corner_leftover(problem, pattern, size), cuts: 0 };
        }
        let trees = problem
            .first_axes()
            .iter()
            .filter_map(|&axis| CutTree::new(problem, bin.size, &pattern.pieces, axis));
        let shapes =
            trees.map(|tree| Shape::of_tree(problem, if bin.is_roll { tree.shortened() } else { tree }));
        let length = |shape: &Shape| shape.tree.as_ref().filter(|_| bin.is_roll).map(CutTree::length);
        let best =
            shapes.min_by(|first, second| length(first).cmp(&length(second)).then(first.compare(second)));
        best.expect("a guillotine layout can be sawn within the stage limit")
    }

    fn of_tree(problem: &Problem, tree: CutTree) -> Shape {
        let mut shape = Shape::default();
        tree.saw(&mut |event| match event {
            Event::Cut { .. } => shape.cuts += 1,
            Event::Leftover { size, .. } => shape.leftover = shape.leftover.max(true_area(problem, size)),
            Event::Piece(_) => {}
        });
        Shape { tree: Some(tree), ..shape }
    }

    fn compare(&self, other: &Shape) -> Ordering {
        other.leftover.total_cmp(&self.leftover).then(self.cuts.cmp(&other.cuts))
    }
}

/// The area of an empty rectangle without the kerf that its size includes.
pub fn true_area(problem: &Problem, size: Pair) -> f64 {
    area(size.map(|side| (side - problem.kerf).max(0)))
}

/// The largest empty rectangle that touches the corner opposite the origin.
fn far_corner_leftover(problem: &Problem, pattern: &Pattern, size: Pair) -> f64 {
    let mut ends: Vec<Pair> = pattern.pieces.iter().map(|piece| piece.end(problem)).collect();
    ends.sort_unstable_by_key(|&end| Reverse(end));
    ends.push([0, 0]);
    let (mut largest, mut blocked) = (0.0_f64, 0);
    for end in ends {
        largest = largest.max(true_area(problem, [size[X] - end[X], size[Y] - blocked]));
        blocked = blocked.max(end[Y]);
    }
    largest
}

impl Ranked {
    pub fn new(problem: &Problem, solution: Solution) -> Ranked {
        let mut by_content: BTreeMap<(usize, i64, Vec<u32>), (Pattern, Shape)> = BTreeMap::new();
        for mut pattern in
            solution.patterns.into_iter().filter(|pattern| pattern.count > 0 && !pattern.pieces.is_empty())
        {
            let shape = Shape::of(problem, &pattern);
            match &shape.tree {
                Some(tree) => pattern.pieces = tree.pieces(),
                None => pattern.pieces.sort_unstable(),
            }
            let mut items: Vec<u32> = pattern.pieces.iter().map(|piece| piece.item).collect();
            items.sort_unstable();
            let length = if problem.bins[pattern.bin].is_roll { pattern.reach(problem)[X] } else { 0 };
            match by_content.entry((pattern.bin, length, items)) {
                Entry::Vacant(entry) => drop(entry.insert((pattern, shape))),
                Entry::Occupied(mut entry) => {
                    let count = entry.get().0.count + pattern.count;
                    if shape.compare(&entry.get().1).is_lt() {
                        entry.insert((pattern, shape));
                    }
                    entry.get_mut().0.count = count;
                }
            }
        }
        // The rack's offcuts are cut first, and the sheet with the large leftover last.
        let mut merged: Vec<(Pattern, Shape)> = by_content.into_values().collect();
        let is_new = |pattern: &Pattern| problem.bins[pattern.bin].is_new;
        merged.sort_by(|first, second| {
            is_new(&first.0).cmp(&is_new(&second.0)).then(first.1.leftover.total_cmp(&second.1.leftover))
        });
        let (patterns, shapes): (Vec<Pattern>, Vec<Shape>) = merged.into_iter().unzip();
        let solution = Solution { patterns };
        let mut score = Score { maps: shapes.len(), ..Score::of_material(problem, &solution) };
        for (pattern, shape) in solution.patterns.iter().zip(&shapes) {
            let leftover = if is_new(pattern) { &mut score.leftover } else { &mut score.rack_leftover };
            *leftover = leftover.max(shape.leftover);
            score.cuts += shape.cuts * u64::from(pattern.count);
        }
        Ranked { solution, shapes, score }
    }
}
