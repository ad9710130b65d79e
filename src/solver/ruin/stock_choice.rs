//! Anneals the cost itself, over a few bins at a time.
//!
//! A target fixes its bins before it knows what they can hold, so it misses a cheaper choice that has
//! little room to spare, or that shares the pieces between rolls. Here the bins follow the pieces: a
//! piece may open any bin, and each layout then moves to the cheapest bin that holds it.

use super::weights::Weights;
use crate::model::job::Goal;
use crate::solver::control::Control;
use crate::solver::layout::{Arranger, Frame, Layout, Tree};
use crate::solver::problem::{Problem, UNLIMITED, X, Y, area, fits};
use crate::solver::random::{Draw, Random};
use crate::solver::ranking::Ranked;
use crate::solver::solution::{Pattern, Solution};
use std::sync::Arc;

/// A round opens bins until it has this many pieces, and passes over a bin with more than [`MOST_ON_A_BIN`].
const OPEN_PIECES: usize = 20;
const MOST_ON_A_BIN: usize = 150;
/// Of a rack with more kinds of bin than this, a round sees a sample.
const MOST_KINDS: usize = 16;
const ITERATIONS_A_ROUND: u32 = 25;
const MOVES: u32 = 8;
/// The highest temperature of a round, as a share of what its bins cost.
const HOT: f64 = 0.08;
const EMPTY_CHANCE: f64 = 0.25;
const OTHER_BIN_CHANCE: f64 = 0.25;
/// How much cheaper a full sheet seems, which draws pieces off the emptiest.
const FULL_DISCOUNT: f64 = 0.15;

/// A bin in use.
#[derive(Clone)]
struct Sheet {
    bin: usize,
    tree: Tree,
}

/// A kind of bin that a round may use.
struct Kind {
    bin: usize,
    frame: Frame,
    /// How many the rest of the solution leaves.
    count: u32,
}

/// What stays fixed while some bins of a solution are searched.
struct Round<'a> {
    problem: &'a Problem,
    prices: &'a [f64],
    /// Under the goal of the total cost, where the work counts too.
    weights: Option<&'a Weights>,
    kinds: Vec<Kind>,
    rest: Vec<Pattern>,
}

pub fn search(problem: &Problem, random: &mut Random, control: &mut Control<'_>) {
    let prices = problem.prices();
    let weights = (problem.goal == Goal::TotalCost).then(|| Weights::new(problem));
    let is_open = |best: &Arc<Ranked>, control: &Control<'_>| {
        weights.is_some() || !control.bound().proves_least_material(&best.score)
    };
    while let Some(best) = control.best().filter(|best| is_open(best, control)) {
        let (open, rest) = split(&best.solution, random);
        if open.is_empty() || control.is_exhausted() {
            return;
        }
        let kinds = kinds(problem, &open, &rest, random);
        Round { problem, prices: &prices, weights: weights.as_ref(), kinds, rest }
            .anneal(&open, random, control);
    }
}

/// Some bins of `solution` by chance, and the others.
fn split(solution: &Solution, random: &mut Random) -> (Vec<Pattern>, Vec<Pattern>) {
    let mut rest = solution.patterns.clone();
    let mut candidates: Vec<usize> =
        (0..rest.len()).filter(|&at| rest[at].pieces.len() <= MOST_ON_A_BIN).collect();
    let mut open: Vec<Pattern> = Vec::new();
    while !candidates.is_empty()
        && open.iter().map(|pattern| pattern.pieces.len()).sum::<usize>() < OPEN_PIECES
    {
        let drawn = random.below(candidates.len());
        let pattern = &mut rest[candidates[drawn]];
        open.push(Pattern { count: 1, ..pattern.clone() });
        pattern.count -= 1;
        if pattern.count == 0 {
            candidates.swap_remove(drawn);
        }
    }
    rest.retain(|pattern| pattern.count > 0);
    (open, rest)
}

/// The bins that the pieces of `open` may go to.
fn kinds(problem: &Problem, open: &[Pattern], rest: &[Pattern], random: &mut Random) -> Vec<Kind> {
    let mut counts: Vec<u32> = problem.bins.iter().map(|bin| bin.count).collect();
    for pattern in rest.iter().filter(|pattern| problem.bins[pattern.bin].count != UNLIMITED) {
        counts[pattern.bin] -= pattern.count;
    }
    // Longer than all the pieces in one row, a roll is as good as endless.
    let row: i64 = open
        .iter()
        .flat_map(|pattern| &pattern.pieces)
        .map(|piece| piece.size(problem))
        .map(|size| size[X].max(size[Y]))
        .sum();
    let share = MOST_KINDS as f64 / problem.bins.len() as f64;
    let is_seen = |&bin: &usize| {
        open.iter().any(|pattern| pattern.bin == bin) || counts[bin] > 0 && random.chance(share)
    };
    let kind = |bin: usize| {
        let mut frame = Frame::new(problem, bin);
        if problem.bins[bin].is_roll {
            frame.size[X] = frame.size[X].min(row);
        }
        Kind { bin, frame, count: counts[bin] }
    };
    (0..counts.len()).filter(is_seen).map(kind).collect()
}

impl Round<'_> {
    fn anneal(&self, open: &[Pattern], random: &mut Random, control: &mut Control<'_>) {
        let due = |pattern: &Pattern| self.price(pattern.bin, pattern.reach(self.problem)[X]);
        let mut least: f64 = open.iter().map(due).sum();
        let mut removed = Vec::new();
        let mut sheets = Vec::new();
        for pattern in open {
            let kind = self.kinds.iter().find(|kind| kind.bin == pattern.bin).expect("an open bin is seen");
            sheets.push(self.load(kind, pattern, random, &mut removed));
        }
        // A free layout that cannot be sawn has been taken apart.
        let is_whole = self.recreate(&mut sheets, &mut removed, random);
        let mut arranger = Arranger::default();
        let temperature = least * HOT * random.unit().powi(2);
        if self.weights.is_some() {
            least = sheets.iter().map(|sheet| self.cost(sheet)).sum();
        }
        for _ in 0..ITERATIONS_A_ROUND {
            if !control.proceed() || !is_whole {
                return;
            }
            for _ in 0..MOVES {
                let mut next = sheets.clone();
                self.ruin(&mut next, &mut removed, random);
                if !self.recreate(&mut next, &mut removed, random)
                    || !next.iter().all(|sheet| arranger.allows(self.problem, sheet.bin, &sheet.tree))
                {
                    continue;
                }
                let cost: f64 = next.iter().map(|sheet| self.cost(sheet)).sum();
                if cost < least * (1.0 - 1e-10) {
                    least = cost;
                    control.offer(self.solution(&next));
                }
                if self.energy(&next) <= self.energy(&sheets) + random.tolerance(temperature) {
                    sheets = next;
                }
            }
        }
    }

    fn price(&self, bin: usize, reach: i64) -> f64 {
        self.prices[bin] * self.problem.bins[bin].amount(reach)
    }

    fn cost(&self, sheet: &Sheet) -> f64 {
        match self.weights {
            Some(weights) => weights.cost(self.problem, sheet.bin, 1, &sheet.tree),
            None => self.price(sheet.bin, sheet.tree.size()[X]),
        }
    }

    fn energy(&self, sheets: &[Sheet]) -> f64 {
        let of_sheet = |sheet: &Sheet| {
            let bin = &self.problem.bins[sheet.bin];
            let fill = if bin.is_roll { 1.0 } else { sheet.tree.piece_area() / area(bin.size) };
            self.cost(sheet) * (1.0 - FULL_DISCOUNT * fill * fill)
        };
        sheets.iter().map(of_sheet).sum()
    }

    fn solution(&self, sheets: &[Sheet]) -> Solution {
        Solution { patterns: sheets.iter().map(Sheet::pattern).chain(self.rest.iter().cloned()).collect() }
    }

    fn spare_kinds<'s>(&'s self, sheets: &'s [Sheet]) -> impl Iterator<Item = &'s Kind> {
        let used = |kind: &Kind| sheets.iter().filter(|sheet| sheet.bin == kind.bin).count();
        self.kinds.iter().filter(move |kind| used(kind) < kind.count as usize)
    }

    /// What `kind` cannot hold of `pattern` is removed.
    fn load(&self, kind: &Kind, pattern: &Pattern, random: &mut Random, removed: &mut Vec<u32>) -> Sheet {
        let bin = &self.problem.bins[kind.bin];
        let mut pieces = pattern.pieces.clone();
        let forbidden = pieces.extract_if(.., |piece| {
            piece.turned && !self.problem.items[piece.item as usize].may_turn_if(bin.turns_all)
        });
        removed.extend(forbidden.map(|piece| piece.item));
        let mut tree = Tree::default();
        tree.load(self.problem, kind.frame, &pieces, random, removed);
        Sheet { bin: kind.bin, tree }
    }

    fn ruin(&self, sheets: &mut Vec<Sheet>, removed: &mut Vec<u32>, random: &mut Random) {
        removed.clear();
        while !sheets.is_empty() && random.chance(EMPTY_CHANCE) {
            let emptied = sheets.swap_remove(random.below(sheets.len()));
            removed.extend(emptied.tree.pieces().iter().map(|piece| piece.item));
        }
        if !sheets.is_empty() && random.chance(OTHER_BIN_CHANCE) {
            let moved = sheets.swap_remove(random.below(sheets.len()));
            let kind = random.pick(&self.spare_kinds(sheets).collect::<Vec<&Kind>>());
            let sheet = self.load(kind, &moved.pattern(), random, removed);
            sheets.push(sheet);
        }
        for _ in 0..if sheets.is_empty() { 0 } else { random.below(3) + usize::from(removed.is_empty()) } {
            let bitten = random.below(sheets.len());
            sheets[bitten].tree.ruin(1 + random.below(3), random, removed);
            sheets[bitten].tree.settle(random);
        }
    }

    /// Returns whether every piece has found a place.
    fn recreate(&self, sheets: &mut Vec<Sheet>, removed: &mut Vec<u32>, random: &mut Random) -> bool {
        let noise = random.unit();
        let mut queue: Vec<(f64, u32)> = removed
            .drain(..)
            .map(|item| (self.problem.items[item as usize].area() * (1.0 - noise * random.unit()), item))
            .collect();
        queue.sort_unstable_by(|first, second| second.0.total_cmp(&first.0));
        if !queue.into_iter().all(|(_, item)| self.place(item, sheets, random)) {
            return false;
        }
        sheets.retain(|sheet| sheet.tree.piece_count() > 0);
        (0..sheets.len()).for_each(|sheet| self.move_to_cheapest(sheet, sheets, random));
        true
    }

    /// Puts a piece where it adds least to the cost, give or take some noise.
    fn place(&self, item: u32, sheets: &mut Vec<Sheet>, random: &mut Random) -> bool {
        let piece = &self.problem.items[item as usize];
        let mut best: Option<(f64, usize, usize, bool)> = None;
        for (index, sheet) in sheets.iter().enumerate() {
            let bin = &self.problem.bins[sheet.bin];
            let length = sheet.tree.size()[X];
            let rate = self.prices[sheet.bin] / bin.gross_area;
            for (turned, size) in piece.ways_on(bin) {
                for (slot, place) in
                    sheet.tree.slots().iter().enumerate().filter(|(_, slot)| fits(size, slot.room))
                {
                    // A slot's room includes all that is left of the frame.
                    let reach = length.max(sheet.tree.frame().size[X] - place.room[X] + size[X]);
                    let added = self.price(sheet.bin, reach) - self.price(sheet.bin, length);
                    let score =
                        added + rate * (0.1 * place.fit_penalty(size) + 0.5 * piece.area()) * random.unit();
                    if best.is_none_or(|best| score < best.0) {
                        best = Some((score, index, slot, turned));
                    }
                }
            }
        }
        let ways = self
            .spare_kinds(sheets)
            .flat_map(|kind| piece.ways_on(&self.problem.bins[kind.bin]).map(move |way| (kind, way)));
        let ways: Vec<_> = ways.collect();
        if !ways.is_empty() {
            let (kind, (turned, size)) = random.pick(&ways);
            let score = self.price(kind.bin, size[X]) * (0.2 + random.unit());
            if best.is_none_or(|best| score < best.0) {
                best = Some((score, sheets.len(), 0, turned));
                let empty = Pattern { bin: kind.bin, count: 1, pieces: Vec::new() };
                let sheet = self.load(kind, &empty, random, &mut Vec::new());
                sheets.push(sheet);
            }
        }
        best.map(|(_, sheet, slot, turned)| {
            sheets[sheet].tree.insert(slot, item, turned, piece.oriented(turned), random)
        })
        .is_some()
    }

    fn move_to_cheapest(&self, index: usize, sheets: &mut [Sheet], random: &mut Random) {
        let size = sheets[index].tree.size();
        let price = |bin: usize| self.price(bin, size[X]);
        let cheaper = self
            .spare_kinds(sheets)
            .filter(|kind| fits(size, kind.frame.size) && price(kind.bin) < price(sheets[index].bin));
        let Some(kind) = cheaper.min_by(|first, second| price(first.bin).total_cmp(&price(second.bin)))
        else {
            return;
        };
        let mut removed = Vec::new();
        let moved = self.load(kind, &sheets[index].pattern(), random, &mut removed);
        if removed.is_empty() && self.cost(&moved) < self.cost(&sheets[index]) {
            sheets[index] = moved;
        }
    }
}

impl Sheet {
    fn pattern(&self) -> Pattern {
        Pattern { bin: self.bin, count: 1, pieces: self.tree.pieces() }
    }
}
