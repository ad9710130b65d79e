//! Fills one bin with strips, and each strip with stacks.

use crate::solver::fit_index::FitIndex;
use crate::solver::problem::{Pair, Problem, X, Y, pair};
use crate::solver::solution::{Pattern, Placed};
use std::cmp::Reverse;

/// The ways of laying every item, widest first, of which the index holds those in demand.
struct Ways {
    entries: Vec<(u32, bool)>,
    entries_of_item: Vec<[Option<usize>; 2]>,
    index: FitIndex,
}

pub struct StripFiller<'p> {
    problem: &'p Problem,
    axis: usize,
    left: Vec<u32>,
    /// For bins with grain, and for those without.
    ways: [Ways; 2],
}

impl Ways {
    fn new(problem: &Problem, axis: usize, turns_all: bool) -> Ways {
        let size = |&(item, turned): &(u32, bool)| problem.items[item as usize].oriented(turned);
        let both = (0..problem.items.len() as u32).flat_map(|item| [(item, false), (item, true)]);
        let mut entries: Vec<(u32, bool)> = both
            .filter(|&(item, turned)| {
                problem.items[item as usize].count > 0
                    && (!turned || problem.items[item as usize].may_turn_if(turns_all))
            })
            .collect();
        entries.sort_by_key(|entry| Reverse((size(entry)[axis], size(entry)[1 - axis])));
        let mut entries_of_item = vec![[None; 2]; problem.items.len()];
        for (position, &(item, turned)) in entries.iter().enumerate() {
            entries_of_item[item as usize][usize::from(turned)] = Some(position);
        }
        let mut index = FitIndex::default();
        index.reset(entries.iter().map(size));
        Ways { entries, entries_of_item, index }
    }
}

impl<'p> StripFiller<'p> {
    pub fn new(problem: &'p Problem) -> StripFiller<'p> {
        let axis = problem.first_axis.unwrap_or(X);
        StripFiller {
            problem,
            axis,
            left: problem.demand(),
            ways: [false, true].map(|turns_all| Ways::new(problem, axis, turns_all)),
        }
    }

    pub fn left(&self, item: usize) -> u32 {
        self.left[item]
    }

    /// Fills `bin`, starting with `opener`, which fits it. The demand stays as it was.
    pub fn trial(&mut self, bin: usize, opener: usize) -> Pattern {
        let problem = self.problem;
        let mut room = self.problem.bins[bin].size;
        let full_length = room[X];
        let ways = problem.items[opener].ways_on(&problem.bins[bin]);
        let (turned, size) = ways.max_by_key(|(_, size)| size[self.axis]).expect("the opener fits the bin");
        let mut wanted = 0;
        if problem.bins[bin].is_roll && self.axis == Y {
            // Strips along a roll have no natural end: find a length that holds everything.
            let suitable =
                || problem.items.iter().zip(&self.left).filter(|(item, _)| item.fits_on(&problem.bins[bin]));
            let area: f64 = suitable().map(|(item, &left)| item.area() * f64::from(left)).sum();
            wanted = suitable().map(|(_, &left)| left as usize).sum();
            room[X] = ((area / room[Y] as f64) as i64).clamp(size[X], full_length);
        }
        loop {
            let pieces = self.fill(bin, room, (opener as u32, turned));
            pieces.iter().for_each(|piece| self.change(piece.item, 1));
            if pieces.len() >= wanted || room[X] == full_length {
                return Pattern { bin, count: 1, pieces };
            }
            room[X] = (room[X] + room[X] / 16 + 1).min(full_length);
        }
    }

    /// Takes `pieces` off the demand as often as it allows, up to `most` times.
    pub fn take_repeatedly(&mut self, pieces: &[Placed], most: u32) -> u32 {
        let mut items: Vec<u32> = pieces.iter().map(|piece| piece.item).collect();
        items.sort_unstable();
        let allowed = items
            .chunk_by(|first, second| first == second)
            .map(|run| self.left[run[0] as usize] / run.len() as u32);
        let times = allowed.fold(most, u32::min);
        items.into_iter().for_each(|item| self.change(item, -(times as i32)));
        times
    }

    fn fill(&mut self, bin: usize, room: Pair, opener: (u32, bool)) -> Vec<Placed> {
        let axis = self.axis;
        let across = 1 - self.axis;
        let ways = usize::from(self.problem.bins[bin].turns_all);
        let may_stack = self.problem.max_stages > 2;
        let mut pieces = Vec::new();
        let mut start = 0;
        let mut next = Some(opener);
        while let Some(first) = next {
            let extent = self.problem.items[first.0 as usize].oriented(first.1)[axis];
            let mut offset = 0;
            while let Some(base) = next {
                let span = self.problem.items[base.0 as usize].oriented(base.1)[across];
                let mut height = 0;
                while let Some((item, turned)) = next {
                    pieces.push(Placed { at: pair(axis, start + height, offset), item, turned });
                    self.change(item, -1);
                    height += self.problem.items[item as usize].oriented(turned)[axis];
                    next = self.widest(ways, extent - height, span).filter(|_| may_stack);
                }
                offset += span;
                next =
                    self.widest(ways, extent, room[across] - offset).filter(|_| self.problem.max_stages > 1);
            }
            start += extent;
            next = self.widest(ways, room[axis] - start, room[across]);
        }
        pieces
    }

    fn widest(&self, ways: usize, extent: i64, span: i64) -> Option<(u32, bool)> {
        let ways = &self.ways[ways];
        ways.index.first_fit(pair(self.axis, extent, span)).map(|entry| ways.entries[entry])
    }

    fn change(&mut self, item: u32, copies: i32) {
        let left = &mut self.left[item as usize];
        let was_wanted = *left > 0;
        *left = left.saturating_add_signed(copies);
        if was_wanted == (*left > 0) {
            return;
        }
        for ways in &mut self.ways {
            for entry in ways.entries_of_item[item as usize].into_iter().flatten() {
                let size = self.problem.items[item as usize].oriented(ways.entries[entry].1);
                ways.index.set(entry, Some(size).filter(|_| !was_wanted));
            }
        }
    }
}
