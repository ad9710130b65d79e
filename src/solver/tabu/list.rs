//! The signed priority list: every piece once, each with a sign for its turn.

use crate::solver::problem::{Pair, Problem, X, Y};

use std::cmp::Reverse;

/// One piece in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    /// Tells the copies of an item apart, for the tabu lists.
    pub piece: u32,
    pub item: u32,
    pub turned: bool,
    /// A second sign: the piece takes the other cut, or the other side of its step, than the decoder would choose.
    pub contrary: bool,
}

/// For each item, whether some stock takes it as it is, and whether turned.
pub struct Orientations(Vec<[bool; 2]>);

type SortKey = fn(Pair) -> (i128, i64);

/// The orders from which a search may start: by a key, with long sides along an axis.
pub const STARTS: [(SortKey, usize); 6] =
    [(by_area, X), (by_length, X), (by_width, Y), (by_area, Y), (by_length, Y), (by_width, X)];

fn by_area(size: Pair) -> (i128, i64) {
    (i128::from(size[X]) * i128::from(size[Y]), size[X])
}

fn by_length(size: Pair) -> (i128, i64) {
    (size[X].into(), size[Y])
}

fn by_width(size: Pair) -> (i128, i64) {
    (size[Y].into(), size[X])
}

impl Orientations {
    pub fn new(problem: &Problem) -> Orientations {
        let signs = problem.items.iter().map(|item| {
            let possible = [true, item.size[X] != item.size[Y]];
            let mut signs = [false; 2];
            for (turned, _) in problem.bins.iter().flat_map(|bin| item.ways_on(bin)) {
                signs[usize::from(turned)] = true;
                if signs == possible {
                    break;
                }
            }
            signs
        });
        Orientations(signs.collect())
    }

    pub fn may_flip(&self, item: u32) -> bool {
        self.0[item as usize] == [true; 2]
    }

    /// The sign that lays an item's long side along `axis`, if it has the choice.
    fn along(&self, problem: &Problem, item: usize, axis: usize) -> bool {
        let size = problem.items[item].size;
        let wanted = size[axis] < size[1 - axis];
        if self.0[item][usize::from(wanted)] { wanted } else { !wanted }
    }

    /// One of the [`STARTS`], largest first.
    pub fn sorted_list(&self, problem: &Problem, start: usize) -> Vec<Entry> {
        let (key, axis) = STARTS[start];
        let mut items: Vec<(usize, bool)> =
            (0..problem.items.len()).map(|item| (item, self.along(problem, item, axis))).collect();
        items.sort_by_key(|&(item, turned)| Reverse(key(problem.items[item].oriented(turned))));
        let ways = items.into_iter().flat_map(|way| (0..problem.items[way.0].count).map(move |_| way));
        ways.zip(0..)
            .map(|((item, turned), piece)| Entry { piece, item: item as u32, turned, contrary: false })
            .collect()
    }
}
