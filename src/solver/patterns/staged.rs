//! The most valuable map of two or three stages, by dynamic programming (Gilmore and Gomory, 1965).
//!
//! A sheet is a stack of strips, and a strip is a row of sections. With two stages a section is one
//! piece, and with three it is a stack of pieces. Any item may be taken any number of times.

use crate::solver::problem::{Pair, Problem, X, Y, fits, pair};
use crate::solver::solution::Placed;

/// Sizes are rounded down to a coarser step where a side would have more steps, or the table more cells.
/// No map is then worth more than the answer, but the answer's map may lose a piece.
const MOST_STEPS: i64 = 1 << 15;
const MOST_CELLS: i64 = 1 << 22;

/// One way of laying an item, in the table's steps. Strips run along its length.
#[derive(Clone, Copy)]
struct Way {
    length: usize,
    width: usize,
    item: u32,
    turned: bool,
}

/// The best strip of some width, as the last way that each of its sections may use.
struct Strip {
    width: usize,
    value: i32,
    sections: Vec<usize>,
}

/// The knapsack of one sheet, whose first cuts divide one axis. Values are whole numbers, so it is exact.
pub struct Staged {
    pub bin: usize,
    axis: usize,
    has_stacks: bool,
    length: usize,
    width: usize,
    /// From the shortest up.
    ways: Vec<Way>,
    /// The widths that a strip need have, as a narrower one would leave nothing more for the others.
    strip_widths: Vec<usize>,
}

/// What [`Staged::solve`] finds. Its memory serves one sheet after another.
#[derive(Default)]
pub struct Tables {
    /// For each number of the first ways, from none, and each width: the value of the best section.
    sections: Vec<i32>,
    strips: Vec<Strip>,
    /// For each width: the value of the best strips that fit it.
    sheet: Vec<i32>,
}

impl Tables {
    /// No map of the sheet is worth more.
    pub fn most(&self) -> i32 {
        self.sheet.last().copied().unwrap_or(0)
    }
}

/// Lets `best`, the most value for each room, use any number of things of `size`.
fn allow(best: &mut [i32], size: usize, value: i32) {
    for start in (size..best.len()).step_by(size) {
        let (before, after) = best.split_at_mut(start);
        after.iter_mut().zip(&before[start - size..]).for_each(|(sum, less)| *sum = (*sum).max(less + value));
    }
}

/// The numbers of the things that make up the last of `best`, given the size and value of each.
fn taken(best: &[i32], things: impl Iterator<Item = (usize, i32)> + Clone) -> Vec<usize> {
    let mut room = best.len() - 1;
    let next = || {
        let is_taken = |(size, value): (usize, i32)| {
            value > 0 && size <= room && best[room - size] + value == best[room]
        };
        let (number, (size, _)) = things.clone().enumerate().find(|&(_, thing)| is_taken(thing))?;
        room -= size;
        Some(number)
    };
    std::iter::from_fn(next).collect()
}

impl Staged {
    /// None if some piece is too small for the table to see.
    pub fn new(problem: &Problem, bin: usize, axis: usize) -> Option<Staged> {
        let sheet = &problem.bins[bin];
        let ways = || {
            let items = (0..).zip(&problem.items);
            items.flat_map(|(item, piece)| {
                piece.ways_on(sheet).map(move |(turned, size)| (item, turned, size))
            })
        };
        let most_widths = MOST_STEPS.min(MOST_CELLS / (1 + ways().count() as i64));
        let [along, across] = [1 + sheet.size[1 - axis] / MOST_STEPS, 1 + sheet.size[axis] / most_widths];
        let steps = |size: Pair| ((size[1 - axis] / along) as usize, (size[axis] / across) as usize);
        let way = |(item, turned, size): (u32, bool, Pair)| {
            let (length, width) = steps(size);
            (length > 0 && width > 0).then_some(Way { length, width, item, turned })
        };
        let mut ways: Vec<Way> = ways().map(way).collect::<Option<_>>()?;
        ways.sort_by_key(|way| way.length);
        let (length, width) = steps(sheet.size);
        let mut filled = vec![0; width + 1];
        ways.iter().for_each(|way| allow(&mut filled, way.width, way.width as i32));
        let mut strip_widths: Vec<usize> =
            filled.iter().rev().map(|&others| filled[width - others as usize] as usize).collect();
        strip_widths.dedup();
        strip_widths.retain(|&width| width > 0);
        Some(Staged { bin, axis, has_stacks: problem.max_stages > 2, length, width, ways, strip_widths })
    }

    /// No map is worth more than this if the items have these `values`, none of which is negative.
    pub fn ceiling(&self, values: &[f64]) -> f64 {
        let rate = |way: &Way| values[way.item as usize] / (way.length * way.width) as f64;
        self.ways.iter().map(rate).fold(0.0, f64::max) * (self.length * self.width) as f64
    }

    /// None if it was told to `give_up`. The [`Staged::ceiling`] of the `values` must fit an `i32`.
    pub fn solve(&self, values: &[i32], tables: &mut Tables, give_up: impl Fn() -> bool) -> Option<()> {
        let Tables { sections, strips, sheet } = tables;
        sections.clear();
        sections.resize(self.width + 1, 0);
        for way in &self.ways {
            let start = sections.len();
            sections.extend_from_within(start - self.width - 1..);
            let (best, value) = (&mut sections[start..], values[way.item as usize]);
            if !self.has_stacks {
                best[way.width..].iter_mut().for_each(|best| *best = value.max(*best));
            } else if value > best[way.width] {
                allow(best, way.width, value);
            }
        }
        strips.clear();
        *sheet = vec![0; self.width + 1];
        let mut strip = vec![0; self.length + 1];
        for &width in &self.strip_widths {
            if give_up() {
                return None;
            }
            let column = sections[width..].iter().step_by(self.width + 1).skip(1);
            let offers = self.ways.iter().map(|way| way.length).zip(column.copied());
            for (length, value) in offers.clone() {
                if value > strip[length] {
                    allow(&mut strip, length, value);
                }
            }
            let value = strip[self.length];
            if value > sheet[width] {
                allow(sheet, width, value);
                strips.push(Strip { width, value, sections: taken(&strip, offers) });
            }
        }
        Some(())
    }

    /// The best map first, and then the best around each of some other strips: `count` at most.
    pub fn maps(&self, problem: &Problem, tables: &Tables, count: usize) -> Vec<Vec<Placed>> {
        let Tables { strips, sheet, .. } = tables;
        let mut firsts: Vec<&Strip> = strips.iter().collect();
        firsts.sort_by_key(|strip| -strip.value - sheet[self.width - strip.width]);
        let around = |first: &Strip| {
            let offers = strips.iter().map(|strip| (strip.width, strip.value));
            let others = taken(&sheet[..=self.width - first.width], offers);
            let mut pieces = Vec::new();
            let mut side = self.lay(problem, tables, first, 0, &mut pieces);
            others
                .into_iter()
                .for_each(|other| side = self.lay(problem, tables, &strips[other], side, &mut pieces));
            pieces
        };
        firsts.into_iter().take(count).map(around).collect()
    }

    /// Lays the pieces of `strip` from `side` on, in their true sizes. Returns its other side.
    fn lay(
        &self,
        problem: &Problem,
        tables: &Tables,
        strip: &Strip,
        side: i64,
        pieces: &mut Vec<Placed>,
    ) -> i64 {
        let best = |ways: usize, width: usize| tables.sections[ways * (self.width + 1) + width];
        let mut reach = pair(self.axis, side, 0);
        for &last in &strip.sections {
            let mut at = pair(self.axis, side, reach[1 - self.axis]);
            let (mut ways, mut width) = (last + 1, strip.width);
            while best(ways, width) > 0 {
                if best(ways - 1, width) == best(ways, width) {
                    ways -= 1;
                    continue;
                }
                let Way { item, turned, width: taken, .. } = self.ways[ways - 1];
                let piece = Placed { at, item, turned };
                let end = piece.end(problem);
                if fits(end, problem.bins[self.bin].size) {
                    pieces.push(piece);
                    at[self.axis] = end[self.axis];
                    reach = [X, Y].map(|axis| reach[axis].max(end[axis]));
                }
                width = if self.has_stacks { width - taken } else { 0 };
            }
        }
        reach[self.axis]
    }
}
