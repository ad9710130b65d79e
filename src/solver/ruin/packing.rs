//! A fixed set of bins and the pieces left out of them, with the move that
//! takes some pieces out and puts as many as it can back.

use super::frozen::Frozen;
use super::positions::Positions;
use super::target::Target;
use crate::solver::cover::{Map, MapPool};
use crate::solver::layout::{Layout, Tree};
use crate::solver::problem::{Pair, Problem, X, Y, area, fits};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::{Pattern, Solution};
use std::any::Any;
use std::rc::Rc;

/// Of the pieces left out, no more than this many are tried in one move.
const MOST_RETRIED: usize = 40;
/// A move takes up to this many bites, each of up to this many pieces.
const BITES: usize = 6;
const BITE: usize = 4;
/// A bite goes to the roomiest of up to this many random sheets.
const TOURNAMENT: usize = 12;
const SAME_SHEET_CHANCE: f64 = 0.1;
const MAKE_ROOM_CHANCE: f64 = 0.05;
/// The chance that the best slot so far is passed over.
const BLINK_CHANCE: f64 = 0.03;
/// How far the order of putting back strays from largest first.
const ORDER_NOISE: f64 = 0.4;
/// The most, in mean pieces, that gathering free space is expected to make up for.
const HOPE: f64 = 0.8;
/// Each iteration adds this share of its area to the value of a piece that is
/// out, and every value loses this share of what was added.
const PRESSURE: f64 = 0.003;
const RELIEF: f64 = 0.0003;
/// Relief touches every item, so it is given for this many iterations at once.
const RELIEF_INTERVAL: u32 = 64;

/// Under rules on positions: how many slots a piece tries, and what the area that widens a row counts for.
const TRIES: usize = 6;
const WIDENING_WEIGHT: f64 = 0.7;
/// A sheet takes on a further defect from an emptier one only if that is emptier by less than so many mean pieces.
const DEFECT_TOLERANCE: f64 = 5.0;

/// What the search reads of a bin without looking into its layout.
#[derive(Clone, Copy, Debug, Default)]
struct Outline {
    /// No slot is larger in either side, or in area.
    room: Pair,
    room_area: f64,
    /// More where the free space is gathered.
    merit: f64,
    turns_all: bool,
    /// Along each axis, whether its frame reaches to the edge of the bin.
    ends_at_edge: [bool; 2],
    touched: bool,
    /// The pool has been shown the layout as it is.
    is_pooled: bool,
}

#[derive(Clone, Copy)]
struct Position {
    sheet: usize,
    slot: usize,
    turned: bool,
    penalty: f64,
}

pub struct Packing<'p, L> {
    problem: &'p Problem,
    bins: Vec<usize>,
    layouts: Vec<L>,
    outlines: Vec<Outline>,

    /// Only under rules on positions, which only a search of trees takes on.
    positions: Option<Positions<'p>>,
    /// Unused bins that a sheet may move to, as they differ only in their defects.
    spare_bins: Vec<usize>,
    frozen: Frozen,
    left_out: Vec<u32>,
    /// What it costs to leave a piece of each item out.
    values: Vec<f64>,
    presses: u32,
    /// The sheets that the move has changed. `saved` has their earlier layouts.
    touched: Vec<(usize, Outline)>,
    saved: Vec<L>,
    removed: Vec<u32>,
    /// Priority, item, and whether it is newly removed.
    queue: Vec<(f64, u32, bool)>,
    failed: Vec<u32>,
    pub mean_area: f64,
}

fn as_tree(layout: &mut dyn Any) -> &mut Tree {
    layout.downcast_mut().expect("a search of free layouts declines rules on positions")
}

impl<'p, L: Layout> Packing<'p, L> {
    pub fn new(problem: &'p Problem) -> Packing<'p, L> {
        Packing {
            problem,
            bins: Vec::new(),
            layouts: Vec::new(),
            outlines: Vec::new(),
            positions: problem.rules.restrict_positions().then(|| Positions::new(problem)),
            spare_bins: Vec::new(),
            frozen: Frozen::default(),
            left_out: Vec::new(),
            values: Vec::new(),
            presses: 0,
            touched: Vec::new(),
            saved: Vec::new(),
            removed: Vec::new(),
            queue: Vec::new(),
            failed: Vec::new(),
            mean_area: problem.piece_area() / problem.piece_count() as f64,
        }
    }

    /// Leaving a piece out costs its area again.
    pub fn reset_values(&mut self) {
        self.values.clear();
        self.values.extend(self.problem.items.iter().map(|item| item.area()));
    }

    pub fn load(&mut self, target: Target, random: &mut Random) {
        self.frozen = target.frozen;
        self.left_out = target.left_out;
        self.bins = target.sheets.iter().map(|sheet| sheet.bin).collect();
        self.layouts.resize_with(self.bins.len(), L::default);
        self.saved.resize_with(self.bins.len(), L::default);
        self.outlines.clear();
        for (index, sheet) in target.sheets.iter().enumerate() {
            self.layouts[index].load(self.problem, sheet.frame, &sheet.pieces, random, &mut self.left_out);
            if let Some(positions) = &mut self.positions {
                let is_inside =
                    sheet.pieces.iter().all(|piece| fits(piece.end(self.problem), sheet.frame.size));
                let is_unchanged =
                    sheet.is_own && is_inside && self.layouts[index].piece_count() == sheet.pieces.len();
                positions.load(index, is_unchanged.then_some(&sheet.pieces[..]));
            }
            let bin = &self.problem.bins[sheet.bin];
            let ends_at_edge = [X, Y].map(|axis| sheet.frame.size[axis] == bin.size[axis]);
            self.outlines.push(Outline { turns_all: bin.turns_all, ends_at_edge, ..Outline::default() });
            self.outline(index);
        }
        self.spare_bins = target.spare_bins;
        self.confirm(random);
    }

    pub fn is_complete(&self) -> bool {
        self.left_out.is_empty()
    }

    pub fn left_out_area(&self) -> f64 {
        self.left_out.iter().map(|&item| self.problem.items[item as usize].area()).sum()
    }

    /// Leaves out the pieces that turn out not to be cuttable where they lie.
    pub fn confirm(&mut self, random: &mut Random) {
        for sheet in 0..self.layouts.len() {
            let Some(positions) = &mut self.positions else { return };
            let tree = as_tree(&mut self.layouts[sheet]);
            positions.settle((sheet, self.bins[sheet]), tree, &mut self.left_out, random);
            self.outline(sheet);
        }
    }

    pub fn solution(&self) -> Solution {
        let used = (0..self.layouts.len()).filter(|&sheet| self.layouts[sheet].piece_count() > 0);
        let pieces = |sheet: usize| match &self.positions {
            Some(positions) => positions.of(sheet).to_vec(),
            None => self.layouts[sheet].pieces(),
        };
        let patterns = used.map(|sheet| Pattern { bin: self.bins[sheet], count: 1, pieces: pieces(sheet) });
        self.frozen.complete(self.problem, patterns.collect())
    }

    /// Shows the pool the sheets that have changed. Under rules on positions, a layout is not yet a map.
    pub fn pool_maps(&mut self, pool: &mut MapPool) {
        if self.positions.is_some() {
            return;
        }
        for ((outline, layout), &bin) in self.outlines.iter_mut().zip(&self.layouts).zip(&self.bins) {
            if !std::mem::replace(&mut outline.is_pooled, true) && !self.problem.bins[bin].is_roll {
                pool.add(&Rc::new(Map::new(self.problem, bin, layout.pieces())));
            }
        }
    }

    /// Makes the pieces that stay out dearer, until others leave in their place.
    pub fn press(&mut self) {
        for &item in &self.left_out {
            self.values[item as usize] += PRESSURE * self.problem.items[item as usize].area();
        }
        self.presses = (self.presses + 1) % RELIEF_INTERVAL;
        if self.presses == 0 {
            for (value, item) in self.values.iter_mut().zip(&self.problem.items) {
                *value -= RELIEF * f64::from(RELIEF_INTERVAL) * (*value - item.area());
            }
        }
    }

    /// One move, which is undone if it loses more than `tolerance`.
    pub fn step(&mut self, tolerance: f64, random: &mut Random) {
        if self.layouts.is_empty() {
            return;
        }
        let retried = self.left_out.len().min(MOST_RETRIED);
        let kept = self.left_out.len() - retried;
        for place in (kept..self.left_out.len()).rev().take_while(|_| kept > 0) {
            self.left_out.swap(place, random.below(place + 1));
        }
        let forced = self.ruin(kept, random);
        let noise = ORDER_NOISE * random.unit();
        self.queue.clear();
        let waiting = self.left_out[kept..]
            .iter()
            .map(|&item| (item, false))
            .chain(self.removed.iter().map(|&item| (item, true)));

        for (item, is_new) in waiting {
            self.queue.push((
                self.values[item as usize] * (1.0 + noise * (2.0 * random.unit() - 1.0)),
                item,
                is_new,
            ));
        }
        if let Some(place) = forced {
            self.queue[place].0 = f64::INFINITY;
        }
        self.queue.sort_unstable_by(|first, second| second.0.total_cmp(&first.0));
        let mut allowance =
            tolerance + self.left_out[kept..].iter().map(|&item| self.values[item as usize]).sum::<f64>();
        let hope = HOPE * self.mean_area;
        self.failed.clear();
        for position in 0..self.queue.len() {
            let (_, item, is_new) = self.queue[position];
            if !self.place(item, is_new, random) {
                self.failed.push(item);
                allowance -= self.values[item as usize];
                if allowance < -hope {
                    return self.end_move(false);
                }
            }
        }
        let gathered: f64 =
            self.touched.iter().map(|(sheet, before)| self.outlines[*sheet].merit - before.merit).sum();
        let accepted = (self.failed.is_empty() || allowance + gathered >= 0.0) && self.arrange_touched();
        if accepted {
            self.left_out.truncate(kept);
            self.left_out.extend_from_slice(&self.failed);
        }
        self.end_move(accepted);
    }

    /// Whether the rules on positions allow the sheets that the move has changed.
    fn arrange_touched(&mut self) -> bool {
        let Some(positions) = &mut self.positions else { return true };
        let touched = || self.touched.iter().map(|&(sheet, _)| sheet);
        let is_allowed =
            touched().all(|sheet| positions.allows(self.bins[sheet], as_tree(&mut self.layouts[sheet])));
        touched().filter(|_| is_allowed).for_each(|sheet| positions.forget(sheet));
        is_allowed
    }

    /// Lets two sheets, or a sheet and an unused bin, change their defects. The fuller should have the fewer.
    pub fn change_defects(&mut self, random: &mut Random) {
        let Some(positions) = self.positions.as_mut().filter(|_| !self.bins.is_empty()) else { return };
        let count = self.bins.len();
        let sheets = [random.below(count), random.below(count + self.spare_bins.len())];
        let bins =
            sheets.map(|sheet| *self.bins.get(sheet).unwrap_or_else(|| &self.spare_bins[sheet - count]));
        let filled = sheets.map(|sheet| self.layouts.get(sheet).map_or(0.0, L::piece_area));
        let defects = bins.map(|bin| self.problem.rules.defects_of(bin).len() as f64);
        let gain = (filled[0] - filled[1]) * (defects[0] - defects[1]);
        if gain < -DEFECT_TOLERANCE * self.mean_area
            || bins[0] == bins[1]
            || !self.problem.bins[bins[0]].is_like(&self.problem.bins[bins[1]])
        {
            return;
        }
        let moves = [(sheets[0], bins[1]), (sheets[1], bins[0])];
        if moves.iter().all(|&(sheet, bin)| {
            self.layouts.get_mut(sheet).is_none_or(|layout| positions.allows(bin, as_tree(layout)))
        }) {
            for (sheet, bin) in moves {
                match self.bins.get_mut(sheet) {
                    Some(own) => {
                        *own = bin;
                        positions.forget(sheet);
                    }
                    None => self.spare_bins[sheet - count] = bin,
                }
            }
        }
    }

    /// Returns the position in the queue of a piece that room was made for.
    fn ruin(&mut self, kept: usize, random: &mut Random) -> Option<usize> {
        self.removed.clear();
        let mut forced = None;
        if self.left_out.len() > kept && random.chance(MAKE_ROOM_CHANCE) {
            let place = random.below(self.left_out.len() - kept);
            let sheet = random.below(self.layouts.len());
            let item = &self.problem.items[self.left_out[kept + place] as usize];
            let size = item.oriented(item.may_turn_if(self.outlines[sheet].turns_all) && random.chance(0.5));
            if fits(size, self.layouts[sheet].frame().size) {
                self.touch(sheet);
                self.layouts[sheet].make_room(size, random, &mut self.removed);
                forced = Some(place);
            }
        }
        let bites = random.below(BITES) + usize::from(forced.is_none());
        let mut sheet = self.touched.first().map_or(usize::MAX, |touched| touched.0);
        for _ in 0..bites {
            if sheet == usize::MAX || !random.chance(SAME_SHEET_CHANCE) {
                sheet = random.below(self.layouts.len());
                for _ in 0..random.below(TOURNAMENT) {
                    let other = random.below(self.layouts.len());
                    if self.free_area(other) > self.free_area(sheet) {
                        sheet = other;
                    }
                }
            }
            self.touch(sheet);
            let most = 1 + random.below(BITE);
            self.layouts[sheet].ruin(most, random, &mut self.removed);
        }
        for position in 0..self.touched.len() {
            let sheet = self.touched[position].0;
            self.layouts[sheet].settle(random);
            self.outline(sheet);
        }
        forced
    }

    fn free_area(&self, sheet: usize) -> f64 {
        area(self.layouts[sheet].frame().size) - self.layouts[sheet].piece_area()
    }

    /// Puts a piece where it fits best, passing over a slot now and then.
    fn place(&mut self, item: u32, is_new: bool, random: &mut Random) -> bool {
        let mut refused = -1.0;
        for _ in 0..TRIES {
            let Some(Position { sheet, slot, turned, penalty }) =
                self.best_position(item, is_new, refused, random)
            else {
                break;
            };
            self.touch(sheet);
            let size = self.problem.items[item as usize].oriented(turned);
            let layout = &mut self.layouts[sheet];
            match &mut self.positions {
                None => layout.insert(slot, item, turned, size, random),
                Some(positions) => {
                    let insert = |tree: &mut Tree| tree.insert(slot, item, turned, size, random);
                    if !positions.try_change(self.bins[sheet], as_tree(layout), insert) {
                        refused = penalty;
                        continue;
                    }
                }
            }
            self.outline(sheet);
            return true;
        }
        false
    }

    /// Among those with a penalty above `refused`.
    fn best_position(&self, item: u32, is_new: bool, refused: f64, random: &mut Random) -> Option<Position> {
        let piece = &self.problem.items[item as usize];
        let sizes = [piece.size, piece.oriented(true)];
        let piece_area = piece.area();
        let thin = self.problem.rules.thin;
        let mut best = Position { sheet: usize::MAX, slot: 0, turned: false, penalty: f64::INFINITY };

        let mut search = |sheet: usize, outline: &Outline| {
            if outline.room_area < piece_area {
                return;
            }
            let ways = if piece.may_turn_if(outline.turns_all) { 2 } else { 1 };
            for (way, &size) in
                sizes[..ways].iter().enumerate().filter(|(_, size)| fits(**size, outline.room))
            {
                for (slot, place) in
                    self.layouts[sheet].slots().iter().enumerate().filter(|(_, slot)| fits(size, slot.room))
                {
                    let mut penalty = place.fit_penalty(size);
                    if penalty < best.penalty && !thin.is_empty() {
                        penalty += place
                            .widening(size, thin, outline.ends_at_edge)
                            .map_or(f64::INFINITY, |area| WIDENING_WEIGHT * area);
                    }
                    if penalty < best.penalty && penalty > refused {
                        let penalty = if random.chance(BLINK_CHANCE) { f64::MAX } else { penalty };
                        if penalty < best.penalty {
                            best = Position { sheet, slot, turned: way == 1, penalty };
                        }
                    }
                }
            }
        };
        // A piece that was already out has little chance in a sheet that has not changed.
        if is_new || self.left_out.len() > MOST_RETRIED / 4 {
            self.outlines.iter().enumerate().for_each(|(sheet, outline)| search(sheet, outline));
        } else {
            self.touched.iter().for_each(|&(sheet, _)| search(sheet, &self.outlines[sheet]));
        }
        (best.sheet != usize::MAX).then_some(best)
    }

    fn outline(&mut self, sheet: usize) {
        let (room, room_area) = self.layouts[sheet].largest_room();
        let free = self.free_area(sheet);
        let merit = 0.25 * room_area + 0.03 * free * free / (free + self.mean_area);
        self.outlines[sheet] = Outline { room, room_area, merit, is_pooled: false, ..self.outlines[sheet] };
    }

    fn touch(&mut self, sheet: usize) {
        if !self.outlines[sheet].touched {
            self.saved[self.touched.len()].copy_from(&self.layouts[sheet]);
            self.touched.push((sheet, self.outlines[sheet]));
            self.outlines[sheet].touched = true;
        }
    }

    fn end_move(&mut self, accepted: bool) {
        for ((sheet, before), saved) in self.touched.drain(..).zip(&mut self.saved) {
            self.outlines[sheet].touched = false;
            if !accepted {
                std::mem::swap(&mut self.layouts[sheet], saved);
                self.outlines[sheet] = before;
            }
        }
    }
}
