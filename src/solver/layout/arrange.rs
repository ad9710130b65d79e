//! Gives the pieces of a [`Tree`] positions that keep off the defects and leave no strip too thin.
//!
//! The tree has widened its rows as the least strip needs. Here the children of each row that has a defect
//! are tried in other orders, and with the row's waste between them.

use std::ops::Range;

use super::tree::{NONE, Tree};
use crate::solver::problem::{Bin, Pair, Problem, X, fits, pair};
use crate::solver::random::mix;
use crate::solver::shop_rules::{Blocked, ThinMargins};
use crate::solver::solution::Placed;

/// How often children may be tried in rows with a defect, besides a few times for each piece.
const TRIES: usize = 200;
/// The children of a longer row are settled one by one, and only the next few are tried.
const MOST_REORDERED: usize = 24;

const VERDICTS: usize = 1 << 14;

/// A bit for each defect of the bin.
type DefectSet = u64;

/// The memory that arranging takes, kept from one layout to the next.
#[derive(Clone, Default)]
pub struct Arranger {
    /// The children of the rows that are being laid, those of the innermost last.
    order: Vec<Child>,
    /// Of the last layout that was arranged.
    pub pieces: Vec<Placed>,
    /// The node to take a piece from, if it could not be.
    culprit: u32,
    /// Digests of trees on bins, each with whether it could be arranged. A search meets the same ones again and again.
    verdicts: Vec<(u64, bool)>,
}

#[derive(Clone, Copy)]
struct Child {
    node: u32,
    /// Along its row.
    extent: i64,
    /// Its place in the row as it was first listed, from 1.
    rank: u32,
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
    /// Of the child before, if no defect was near it. Such children are tried in one order only.
    clear_rank: u32,
}

struct Search<'a> {
    memory: &'a mut Arranger,
    tree: &'a Tree,
    blocked: &'a [Blocked],
    thin: ThinMargins,
    is_roll: bool,
    tries_left: usize,
}

impl Arranger {
    /// Tells whether it found positions on `bin`, within the tree's frame.
    pub fn arrange(&mut self, problem: &Problem, bin: usize, tree: &Tree) -> bool {
        self.order.clear();
        self.pieces.clear();
        self.culprit = NONE;
        let mut search = Search {
            memory: self,
            tree,
            blocked: problem.rules.blocked_on(bin),
            thin: problem.rules.thin,
            is_roll: problem.bins[bin].is_roll,
            tries_left: TRIES + 4 * tree[tree.root].pieces as usize,
        };
        tree[tree.root].pieces == 0 || search.lay_bin(problem.bins[bin].size)
    }

    /// Whether the rules on positions, if there are any, can be kept.
    pub fn allows(&mut self, problem: &Problem, bin: usize, tree: &Tree) -> bool {
        if !problem.rules.restrict_positions() {
            return true;
        }
        let is_plain = problem.rules.blocked_on(bin).is_empty() && !problem.bins[bin].is_roll;
        let is_inside = fits_between_edges(problem, bin, tree);
        if is_plain || !is_inside {
            return is_inside;
        }
        self.verdicts.resize(VERDICTS, (0, false));
        let frame =
            tree.frame.size.into_iter().fold(bin as u64 + 1, |digest, side| mix(digest ^ side as u64));
        let digest = digest(tree, tree.root, frame);
        let entry = digest as usize % VERDICTS;
        if self.verdicts[entry].0 != digest {
            self.verdicts[entry] = (digest, self.arrange(problem, bin, tree));
        }
        self.verdicts[entry].1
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

/// Whether the tree keeps to its frame, and ends no thin strip away from an edge of the bin. This is quick.
pub fn fits_between_edges(problem: &Problem, bin: usize, tree: &Tree) -> bool {
    let Bin { size, is_roll, .. } = problem.bins[bin];
    let root = tree.root;
    let along = tree[root].axis();
    let has_thin_end = problem.rules.thin.contains(size[along] - tree.size()[along]) && !tree.stretches(root);
    fits(tree.size(), tree.frame.size)
        && (is_roll || !has_thin_end && tree.child_with_thin_margin(root, size[1 - along]).is_none())
}

impl Search<'_> {
    fn lay_bin(&mut self, bin: Pair) -> bool {
        let root = self.tree.root;
        let size = self.tree.size();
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
            let is_far = lost > 0 || self.tree.is_widened(root);
            room[X] <= self.tree.frame.size[X] && self.lay_row(root, [0, 0], room, all, is_far)
        })
    }

    /// Lays the children of `row` in a `room` that is as wide as the cuts around it make it.
    fn lay_row(&mut self, row: u32, at: Pair, room: Pair, defects: DefectSet, is_far: bool) -> bool {
        let axis = self.tree[row].axis();
        let mut extent = self.tree[row].size[axis];
        let first = self.memory.order.len();
        let child = |node: u32| Child { node, extent: self.tree[node].size[axis], rank: 0 };
        self.memory.order.extend(self.tree.children(row).map(child));
        self.memory.order[first..].reverse();
        self.memory.order[first..].iter_mut().zip(1..).for_each(|(child, rank)| child.rank = rank);
        if self.thin.contains(room[axis] - extent)
            && let Some(widened) =
                self.memory.order[first..].iter_mut().find(|child| self.tree.is_widened(child.node))
        {
            widened.extent += room[axis] - std::mem::replace(&mut extent, room[axis]);
        }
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
            clear_rank: 0,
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
            && !self.thin.contains(shift)
            && slack.is_none_or(|slack| !self.thin.contains(slack - shift))
    }

    /// The shift that puts a defect into the waste before `start`.
    fn shift_past(&self, defect: usize, axis: usize, start: i64, slack: Option<i64>) -> i64 {
        let mut shift = self.blocked[defect].end[axis] - start;
        if self.thin.contains(shift) {
            shift = self.thin.end;
        }
        slack.filter(|slack| self.thin.contains(slack - shift)).unwrap_or(shift)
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

    /// False if no order of the children can put the defect into waste.
    fn may_hide(&self, defect: usize, rest: &Rest) -> bool {
        let Blocked { start, end } = self.blocked[defect];
        let (along, across) = (rest.axis, 1 - rest.axis);

        let clear_side = (start[across] - rest.at[across]).max(rest.at[across] + rest.span - end[across]);
        let children = &self.memory.order[rest.children.clone()];
        let far_end =
            rest.at[along] + rest.slack.unwrap_or(0) + children.iter().map(|child| child.extent).sum::<i64>();
        rest.slack.is_none_or(|slack| slack >= end[along].min(far_end) - start[along].max(rest.at[along]))
            || children.iter().any(|child| {
                !self.tree[child.node].is_piece() || self.tree[child.node].size[across] <= clear_side
            })
    }

    fn lay_rest(&mut self, mut rest: Rest) -> bool {
        let axis = rest.axis;
        'next_child: while let Some(first) = rest.children.clone().next() {
            rest.defects = self.meeting(rest.defects, rest.at, pair(axis, i64::MAX / 2, rest.span));
            let is_final = rest.defects == 0 || rest.children.len() > MOST_REORDERED;
            let choices = if rest.defects == 0 { 1 } else { rest.children.len().min(MOST_REORDERED) };
            if !is_final && !members(rest.defects).all(|defect| self.may_hide(defect, &rest)) {
                self.memory.culprit = self.memory.order[first].node;
                return false;
            }
            let mut last = -1;
            while let Some(shift) = self.next_shift(last, &rest) {
                last = shift;
                for choice in first..first + choices {
                    let Child { node: child, extent, rank } = self.memory.order[choice];
                    let is_twin = |other: &Child| {
                        self.tree[other.node].is_piece()
                            && self.tree[other.node].size == self.tree[child].size
                    };
                    let is_clear =
                        shift == 0 && self.meeting(rest.defects, rest.at, pair(axis, extent, rest.span)) == 0;
                    if is_clear && !is_final && rank < rest.clear_rank
                        || self.tree[child].is_piece() && self.memory.order[first..choice].iter().any(is_twin)
                    {
                        continue;
                    } else if rest.defects != 0 {
                        let Some(left) = self.tries_left.checked_sub(1) else { return false };
                        self.tries_left = left;
                    }
                    let mut next = Rest {
                        children: first + 1..rest.children.end,
                        slack: rest.slack.map(|slack| slack - shift),
                        play: rest.play - shift,
                        clear_rank: if is_clear { rank } else { 0 },
                        ..rest.clone()
                    };
                    next.at[axis] += shift;
                    let before = self.memory.pieces.len();
                    if self.lay_child(child, extent, &next) {
                        next.at[axis] += extent;
                        self.memory.order.swap(first, choice);
                        if is_final {
                            rest = next;
                            continue 'next_child;
                        } else if self.lay_rest(next) {
                            return true;
                        }
                        self.memory.order.swap(first, choice);
                        self.memory.pieces.truncate(before);
                    }
                }
            }
            return false;
        }
        true
    }

    /// Lays `child` at the start of `rest`.
    fn lay_child(&mut self, child: u32, extent: i64, rest: &Rest) -> bool {
        let (along, across) = (rest.axis, 1 - rest.axis);
        let node = &self.tree[child];
        let size = node.size;
        let slack = rest.span - size[across];
        let play = rest.span.min(self.tree.frame.size[across] - rest.at[across]) - size[across];
        if play < 0 || self.thin.contains(slack) && !self.tree.stretches(child) {
            self.memory.culprit = child;
            return false;
        }
        let mut at = rest.at;
        let far = if rest.is_far && slack <= play { slack } else { 0 };
        let room = pair(along, extent, rest.span);
        let defects = self.meeting(rest.defects, at, room);
        if !node.is_piece() {
            // A roll ends with a part, so none of its widened strips may end with waste alone.
            let is_far = self.is_roll && along == X && self.tree.is_widened(child);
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

/// Of the sizes under `node` in their order, which is all that arranging depends on.
fn digest(tree: &Tree, node: u32, before: u64) -> u64 {
    let own = &tree[node];
    let start = mix(before
        ^ (own.size[X] as u64).rotate_left(32)
        ^ own.size[1 - X] as u64
        ^ u64::from(own.pieces) << 52
        ^ u64::from(own.axis) << 63);
    tree.children(node).fold(start, |so_far, child| digest(tree, child, so_far))
}

fn members(mut set: DefectSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}
