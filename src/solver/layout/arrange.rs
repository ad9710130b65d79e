//! Gives the pieces of a [`Tree`] positions that keep off the defects and leave no strip too thin.
//!
//! A row whose children differ by a thin margin is cut wider than all of them. Then the children of each
//! row that has a defect are tried in other orders, and with the row's waste between them.

use std::ops::Range;

use super::tree::{NONE, Tree};
use crate::solver::problem::{Pair, Problem, X, pair};
use crate::solver::shop_rules::Blocked;
use crate::solver::solution::Placed;

/// How often pieces may be tried near a defect, besides once for each.
static TRIES: std::sync::LazyLock<usize> =
    std::sync::LazyLock::new(|| std::env::var("AT").map_or(400, |v| v.parse().unwrap()));
/// The children of a longer row are settled one by one, and only the next few are tried.
const MOST_REORDERED: usize = 24;

/// A bit for each defect of the bin.
type DefectSet = u128;

/// The memory that arranging takes, kept from one layout to the next.
#[derive(Clone, Default)]
pub struct Arranger {
    /// Of each node, with its rows widened.
    sizes: Vec<Pair>,
    /// The children of the rows that are being laid, those of the innermost last.
    order: Vec<u32>,
    /// Of the last layout that was arranged.
    pub pieces: Vec<Placed>,
    /// The node to take a piece from, if it could not be.
    culprit: u32,
}

/// What is left of a row.
#[derive(Clone)]
struct Rest {
    axis: usize,
    /// Positions in the arranger's order.
    children: Range<usize>,
    at: Pair,
    span: i64,
    /// Its waste along the axis. A roll has none, as it is cut off at its last piece.
    slack: Option<i64>,
    /// How far the children can move before they leave the frame.
    play: i64,
    /// Whether the children go to the far side of the row.
    is_far: bool,
    defects: DefectSet,
}

struct Search<'a> {
    memory: &'a mut Arranger,
    tree: &'a Tree,
    blocked: &'a [Blocked],
    thin: Range<i64>,
    is_roll: bool,
    tries_left: usize,
}

impl Arranger {
    /// Tells whether it found positions on `bin`, within the tree's frame.
    pub fn arrange(&mut self, problem: &Problem, bin: usize, tree: &Tree) -> bool {
        self.sizes.resize(tree.nodes.len(), [0, 0]);
        self.order.clear();
        self.pieces.clear();
        self.culprit = NONE;
        let mut search = Search {
            memory: self,
            tree,
            blocked: problem.rules.blocked_on(bin),
            thin: problem.rules.thin.clone(),
            is_roll: problem.bins[bin].is_roll,
            tries_left: *TRIES + 4 * tree[tree.root].pieces as usize,
        };
        tree[tree.root].pieces == 0 || search.lay_bin(problem.bins[bin].size)
    }

    /// Whether the rules on positions, if there are any, can be kept.
    pub fn allows(&mut self, problem: &Problem, bin: usize, tree: &Tree) -> bool {
        !problem.rules.restrict_positions() || self.arrange(problem, bin, tree)
    }

    /// Removes the piece that is most likely in the way of the last arrangement.
    pub fn remove_culprit(&self, tree: &mut Tree, removed: &mut Vec<u32>) {
        let mut node = if self.culprit == NONE { tree.root } else { self.culprit };
        while !tree[node].is_piece() {
            let emptiest = tree
                .children(node)
                .min_by(|&first, &second| tree[first].filled.total_cmp(&tree[second].filled));
            node = emptiest.expect("an empty tree is always arranged");
        }
        tree.remove(node, removed);
    }
}

impl Search<'_> {
    fn size(&self, node: u32) -> Pair {
        self.memory.sizes[node as usize]
    }

    fn measure(&mut self, node: u32) -> Pair {
        let tree = self.tree;
        let mut size = tree[node].size;
        if !tree[node].is_piece() {
            let (along, across) = (tree[node].axis(), 1 - tree[node].axis());
            size = [0, 0];
            for child in tree.children(node) {
                let own = self.measure(child);
                size = pair(along, size[along] + own[along], size[across].max(own[across]));
            }
            let is_thin = |&child: &u32| self.thin.contains(&(size[across] - self.size(child)[across]));
            if let Some(narrower) = tree.children(node).find(is_thin) {
                size[across] += self.thin.end;
                self.memory.culprit = narrower;
            }
        }
        self.memory.sizes[node as usize] = size;
        size
    }

    fn lay_bin(&mut self, bin: Pair) -> bool {
        let root = self.tree.root;
        let size = self.measure(root);
        let all = (1 << self.blocked.len()) - 1;
        let along = self.tree[root].axis();
        if !self.is_roll || along == X {
            return self.lay_row(root, [0, 0], bin, all, false);
        }
        // Strips along a roll end together, so it takes a longer piece to get past a defect.
        let mut lengths: Vec<i64> =
            self.blocked.iter().map(|defect| defect.end[X].max(self.thin.end)).collect();
        lengths.push(0);
        lengths.sort_unstable();
        lengths.into_iter().any(|lost| {
            let room = [size[X] + lost, bin[1 - X]];
            let is_far = room[X] > self.tree[root].size[X];
            room[X] <= self.tree.frame.size[X] && self.lay_row(root, [0, 0], room, all, is_far)
        })
    }

    /// Lays the children of `row` in a `room` that is as wide as the cuts around it make it.
    fn lay_row(&mut self, row: u32, at: Pair, room: Pair, defects: DefectSet, is_far: bool) -> bool {
        let axis = self.tree[row].axis();
        let extent = self.size(row)[axis];
        let first = self.memory.order.len();
        self.memory.order.extend(self.tree.children(row));
        self.memory.order[first..].reverse();
        let is_open = self.is_roll && row == self.tree.root && axis == X;
        let rest = Rest {
            axis,
            children: first..self.memory.order.len(),
            at,
            span: room[1 - axis],
            slack: (!is_open).then_some(room[axis] - extent),
            play: room[axis].min(self.tree.frame.size[axis] - at[axis]) - extent,
            is_far,
            defects,
        };
        let before = self.memory.pieces.len();
        let is_laid = self.lay_rest(rest);
        if !is_laid {
            self.memory.pieces.truncate(before);
        }
        self.memory.order.truncate(first);
        is_laid
    }

    /// Whether what follows can move on by `shift`, and leave no thin strip before or behind.
    fn may_shift(&self, shift: i64, slack: Option<i64>, play: i64) -> bool {
        shift <= play
            && !self.thin.contains(&shift)
            && slack.is_none_or(|slack| !self.thin.contains(&(slack - shift)))
    }

    /// The shift that puts a defect into the waste before `start`.
    fn shift_past(&self, defect: usize, axis: usize, start: i64, slack: Option<i64>) -> i64 {
        let mut shift = self.blocked[defect].end[axis] - start;
        if self.thin.contains(&shift) {
            shift = self.thin.end;
        }
        slack.filter(|slack| self.thin.contains(&(slack - shift))).unwrap_or(shift)
    }

    /// The least shift above `last` that is worth trying.
    fn next_shift(&self, last: i64, rest: &Rest) -> Option<i64> {
        let past = members(rest.defects)
            .map(|defect| self.shift_past(defect, rest.axis, rest.at[rest.axis], rest.slack));
        past.chain([0]).filter(|&shift| shift > last && self.may_shift(shift, rest.slack, rest.play)).min()
    }

    fn meeting(&self, defects: DefectSet, at: Pair, size: Pair) -> DefectSet {
        members(defects)
            .filter(|&defect| self.blocked[defect].meets(at, size))
            .map(|defect| 1 << defect)
            .sum()
    }

    fn lay_rest(&mut self, mut rest: Rest) -> bool {
        let axis = rest.axis;
        'next_child: while let Some(first) = rest.children.clone().next() {
            rest.defects = self.meeting(rest.defects, rest.at, pair(axis, i64::MAX / 2, rest.span));
            let is_final = rest.defects == 0 || rest.children.len() > MOST_REORDERED;
            let choices = if rest.defects == 0 { 1 } else { rest.children.len().min(MOST_REORDERED) };
            let mut last = -1;
            while let Some(shift) = self.next_shift(last, &rest) {
                last = shift;
                for choice in first..first + choices {
                    let child = self.memory.order[choice];
                    let is_twin =
                        |&other: &u32| self.tree[other].is_piece() && self.size(other) == self.size(child);
                    if self.tree[child].is_piece() && self.memory.order[first..choice].iter().any(is_twin) {
                        continue;
                    }
                    let mut next = Rest {
                        children: first + 1..rest.children.end,
                        slack: rest.slack.map(|slack| slack - shift),
                        play: rest.play - shift,
                        ..rest.clone()
                    };
                    next.at[axis] += shift;
                    let before = self.memory.pieces.len();
                    if self.lay_child(child, &next) {
                        next.at[axis] += self.size(child)[axis];
                        self.memory.order.swap(first, choice);
                        if is_final {
                            rest = next;
                            continue 'next_child;
                        } else if self.lay_rest(next) {
                            return true;
                        }
                        self.memory.order.swap(first, choice);
                        self.memory.pieces.truncate(before);
                    } else if self.tries_left == 0 {
                        return false;
                    }
                }
            }
            return false;
        }
        true
    }

    /// Lays `child` at the start of `rest`.
    fn lay_child(&mut self, child: u32, rest: &Rest) -> bool {
        let (along, across) = (rest.axis, 1 - rest.axis);
        let node = &self.tree[child];
        let size = self.size(child);
        let slack = rest.span - size[across];
        let play = rest.span.min(self.tree.frame.size[across] - rest.at[across]) - size[across];
        if !self.may_shift(0, Some(slack), play) {
            self.memory.culprit = child;
            return false;
        }
        let mut at = rest.at;
        let far = if rest.is_far && slack <= play { slack } else { 0 };
        let room = pair(along, size[along], rest.span);
        let defects = self.meeting(rest.defects, at, room);
        if defects != 0 {
            let Some(left) = self.tries_left.checked_sub(1) else { return false };
            self.tries_left = left;
        }
        if !node.is_piece() {
            // A roll ends with a part, so none of its widened strips may end with waste alone.
            let is_far = self.is_roll && along == X && size[X] > node.size[X];
            let mut shortened = (at, room);
            shortened.0[across] += far;
            shortened.1[across] -= far;
            return far > 0 && self.lay_row(child, shortened.0, shortened.1, defects, false)
                || self.lay_row(child, at, room, defects, is_far);
        }
        let past = members(defects).map(|defect| self.shift_past(defect, across, at[across], Some(slack)));
        let is_clear = |&shift: &i64| {
            let moved = pair(along, at[along], at[across] + shift);
            shift >= 0 && self.may_shift(shift, Some(slack), play) && self.meeting(defects, moved, size) == 0
        };
        let Some(shift) = [far, 0].into_iter().chain(past).find(is_clear) else {
            self.memory.culprit = child;
            return false;
        };
        at[across] += shift;
        self.memory.pieces.push(Placed { at, item: node.item, turned: node.turned });
        true
    }
}

fn members(mut set: DefectSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}
