//! Sets the search a goal: bins which, if they hold every piece, beat the best solution.

use super::frozen::{Frozen, split_roll};
use crate::solver::layout::Frame;
use crate::solver::problem::{Problem, UNLIMITED, X, Y, area};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::{Pattern, Placed, Solution};

/// More sheets than this are not searched at once: the fullest rest are frozen.
const MOST_SHEETS: usize = 80;
const MOST_WAITING: usize = 400;
/// Unused offcuts that join a search, at most.
const MOST_FROM_RACK: usize = 12;
/// How much the leftover grows at once, as a share of its sheet, while the search has not stalled.
const LEFTOVER_STEP: f64 = 0.003;
/// The chance that a stalled search tries the leftover along the other edge.
const OTHER_EDGE_CHANCE: f64 = 0.3;

/// One criterion of the ranking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    PlaceMore,
    Cheaper,
    LargerLeftover,
    LessFromRack,
}

#[derive(Clone, Debug)]
pub struct Sheet {
    pub bin: usize,
    /// May be shorter than the bin, and than the pieces need.
    pub frame: Frame,
    pub pieces: Vec<Placed>,
    pub filled: f64,
    /// Whether the pieces lay so on this very bin.
    pub is_own: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Target {
    pub sheets: Vec<Sheet>,
    pub frozen: Frozen,
    pub left_out: Vec<u32>,
    /// Where some bins have defects: those that the target does not hold.
    pub spare_bins: Vec<usize>,
}

pub struct Planner<'p> {
    pub(super) problem: &'p Problem,
    /// Made when first needed, as a rack may hold thousands of offcuts.
    frames: Vec<Option<Frame>>,
    /// The bins of each kind that the target does not hold.
    pub(super) unused: Vec<u32>,
    /// The last target was not reached, so the next asks for the least step, or for something else.
    pub is_stalled: bool,
}

impl<'p> Planner<'p> {
    pub fn new(problem: &'p Problem) -> Planner<'p> {
        Planner { problem, frames: vec![None; problem.bins.len()], unused: Vec::new(), is_stalled: false }
    }

    /// None if no set of bins could reach the goal from `solution`.
    pub fn target(&mut self, aim: Aim, solution: &Solution, random: &mut Random) -> Option<Target> {
        let mut target = self.open(aim, solution, random);
        match aim {
            Aim::PlaceMore => self.add_missing(&mut target, solution),
            Aim::Cheaper => {
                self.add_from_rack(&mut target, random);
                let prices = self.problem.prices();
                self.exchange(&mut target, |bin| prices[bin], random)?;
            }
            Aim::LargerLeftover => {
                if target.sheets.iter().any(|sheet| self.problem.bins[sheet.bin].is_new) {
                    self.add_from_rack(&mut target, random);
                }
                let other_edge = self.is_stalled && random.chance(OTHER_EDGE_CHANCE);
                self.shorten_last(&mut target, true, other_edge)?;
            }
            Aim::LessFromRack => {
                if target.sheets.iter().any(|sheet| self.problem.bins[sheet.bin].is_new) {
                    self.shorten_last(&mut target, false, false);
                }
                let bins = &self.problem.bins;
                self.exchange(
                    &mut target,
                    |bin| if bins[bin].is_new { 0.0 } else { bins[bin].gross_area },
                    random,
                )?;
            }
        }
        if self.problem.rules.has_defects() {
            let mut left: Vec<u32> = self.problem.bins.iter().map(|bin| bin.count).collect();
            target.sheets.iter().for_each(|sheet| left[sheet.bin] -= 1);
            target.frozen.patterns.iter().for_each(|pattern| left[pattern.bin] -= pattern.count);
            target.spare_bins = (0..left.len()).filter(|&bin| left[bin] > 0).collect();
        }
        Some(target)
    }

    pub(super) fn empty_sheet(&mut self, bin: usize) -> Sheet {
        let frame = *self.frames[bin].get_or_insert_with(|| Frame::new(self.problem, bin));
        Sheet { bin, frame, pieces: Vec::new(), filled: 0.0, is_own: false }
    }

    /// The solution's own bins, with rolls ending at their last piece.
    fn open(&mut self, aim: Aim, solution: &Solution, random: &mut Random) -> Target {
        let problem = self.problem;
        self.unused = problem.bins.iter().map(|bin| bin.count).collect();
        let mut frozen = solution.patterns.clone();
        let mut copies: Vec<(f64, usize)> = Vec::new();
        for (index, pattern) in frozen.iter().enumerate() {
            if self.unused[pattern.bin] != UNLIMITED {
                self.unused[pattern.bin] -= pattern.count;
            }
            let waste = 1.0 - pattern.piece_area(problem) / area(problem.bins[pattern.bin].size);
            // The emptiest sheets are likely to be opened, but so is one of each pattern.
            copies.extend(
                (1..=pattern.count.min(MOST_SHEETS as u32))
                    .map(|copy| (waste * (1.0 + random.unit()) / f64::from(copy), index)),
            );
        }
        copies.sort_by(|first, second| second.0.total_cmp(&first.0));
        let mut sheets = Vec::new();
        for &(_, index) in copies.iter().take(MOST_SHEETS) {
            let pattern = &mut frozen[index];
            pattern.count -= 1;
            let mut sheet = Sheet {
                pieces: pattern.pieces.clone(),
                filled: pattern.piece_area(problem),
                is_own: true,
                ..self.empty_sheet(pattern.bin)
            };
            if problem.bins[pattern.bin].is_roll {
                sheet.frame.size[X] = pattern.reach(problem)[X];
            }
            sheets.push(sheet);
        }
        frozen.retain(|pattern| pattern.count > 0);
        let mut frozen = Frozen { patterns: frozen, roll: None };
        if let [sheet] = &mut sheets[..]
            && aim != Aim::PlaceMore
            && let Some((open, rest)) = split_roll(problem, &sheet.pieces, random)
        {
            sheet.frame.size[X] = open.reach(problem)[X];
            sheet.filled = open.piece_area(problem);
            if problem.max_stages != UNLIMITED {
                sheet.frame.first_axis = Some(X);
            }
            sheet.pieces = open.pieces;
            frozen.roll = Some(rest);
        }
        Target { sheets, frozen, ..Target::default() }
    }

    fn add_missing(&mut self, target: &mut Target, solution: &Solution) {
        let missing = solution.missing(self.problem);
        let each = (MOST_WAITING / missing.iter().filter(|&&count| count > 0).count().max(1)).max(1);
        target.left_out = (0..)
            .zip(missing)
            .flat_map(|(item, count)| std::iter::repeat_n(item, each.min(count as usize)))
            .collect();
        for sheet in &mut target.sheets {
            sheet.frame.size = self.problem.bins[sheet.bin].size;
        }
        // Pieces that move to these make way for the missing ones.
        let spare =
            (0..self.unused.len()).flat_map(|bin| std::iter::repeat_n(bin, self.unused[bin].min(4) as usize));
        for bin in spare.take(MOST_FROM_RACK).collect::<Vec<usize>>() {
            target.sheets.push(self.empty_sheet(bin));
        }
    }

    fn add_from_rack(&mut self, target: &mut Target, random: &mut Random) {
        let bins = &self.problem.bins;
        let is_free = |&bin: &usize| !bins[bin].is_new && bins[bin].cost == 0.0;
        let mut rack: Vec<usize> = (0..bins.len())
            .filter(is_free)
            .flat_map(|bin| std::iter::repeat_n(bin, self.unused[bin].min(4) as usize))
            .collect();
        for _ in 0..rack.len().min(MOST_FROM_RACK) {
            let bin = rack.swap_remove(random.below(rack.len()));
            self.unused[bin] -= u32::from(self.unused[bin] != UNLIMITED);
            target.sheets.push(self.empty_sheet(bin));
        }
    }

    /// Keeps a strip at the end or side of the emptiest sheet clear: the one
    /// that it has, or with `wider` a larger one.
    fn shorten_last(&self, target: &mut Target, wider: bool, other_edge: bool) -> Option<()> {
        let problem = self.problem;
        let mut room = target.sheets.iter().map(|sheet| area(sheet.frame.size) - sheet.filled).sum::<f64>();
        let on_new_stock = target.sheets.iter().any(|sheet| problem.bins[sheet.bin].is_new);
        let candidates = target.sheets.iter_mut().filter(|sheet| {
            !problem.bins[sheet.bin].is_roll && problem.bins[sheet.bin].is_new == on_new_stock
        });
        let free = |sheet: &Sheet| area(sheet.frame.size) - sheet.filled;
        let last = candidates.max_by(|first, second| free(first).total_cmp(&free(second)))?;
        let size = last.frame.size;
        let reach = Pattern { bin: last.bin, count: 1, pieces: last.pieces.clone() }.reach(problem);
        let used = |axis: usize| reach[axis] as f64 / size[axis] as f64;
        let roomier = problem.first_axis.unwrap_or(if used(X) <= used(Y) { X } else { Y });
        let axis = problem.first_axis.unwrap_or(if other_edge { 1 - roomier } else { roomier });
        let stride = if self.is_stalled { 0.0 } else { LEFTOVER_STEP };
        let step = if wider { 1 + (stride * size[axis] as f64) as i64 } else { 0 };
        let extent = if axis == roomier { reach[axis] } else { (used(roomier) * size[axis] as f64) as i64 };
        last.frame.size[axis] = (extent - step).max(0);
        // Under a stage limit the strip stays whole only if the first cuts run along it.
        if problem.max_stages != UNLIMITED {
            last.frame.first_axis = Some(axis);
        }
        room -= area(size) - area(last.frame.size);
        (room >= 0.0).then_some(())
    }
}
