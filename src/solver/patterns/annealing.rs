//! Fills one bin with the most valuable pieces that it can find, by annealing.

use crate::solver::layout::{Frame, Layout};
use crate::solver::problem::{Bin, Pair, Problem, area, fits};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::Placed;

/// The first temperature, in areas of a mean piece.
const HEAT: f64 = 0.03;
/// A move takes out up to this many pieces.
const BITE: usize = 4;
/// In choosing a piece: what its size, the area that it likely wastes and chance count beside its profit.
const SIZE_BONUS: f64 = 0.4;
const SPOIL_WEIGHT: f64 = 0.7;
const NOISE: f64 = 0.6;

/// One way of laying an item.
#[derive(Clone, Copy)]
struct Way {
    size: Pair,
    area: f64,
    /// How much it is wanted, before the waste that it would cause.
    appeal: f64,
    item: u32,
    turned: bool,
}

/// The layouts and lists of one annealing, kept for the next.
#[derive(Default)]
pub struct Annealer<L> {
    layout: L,
    saved: L,
    best: L,
    /// From the smallest area up.
    ways: Vec<Way>,
    /// Copies of each item that the bin may still take.
    left: Vec<u32>,
    removed: Vec<u32>,
    added: Vec<u32>,
}

/// What a bin is filled from. Values are in units of area.
pub struct PricingInput<'a> {
    pub problem: &'a Problem,
    pub values: &'a [f64],
    pub demand: &'a [u32],
    /// The items from the smallest area up.
    pub by_area: &'a [u32],
    pub moves: usize,
}

impl<L: Layout> Annealer<L> {
    /// The best layout that the moves from `start` reach.
    pub fn improve(
        &mut self,
        input: &PricingInput<'_>,
        bin: &Bin,
        frame: Frame,
        start: &[Placed],
        random: &mut Random,
    ) -> Vec<Placed> {
        let moves = input.moves;
        self.list_ways(input, bin, random);
        self.removed.clear();
        self.layout.load(input.problem, frame, start, random, &mut self.removed);
        self.left.clear();
        self.left.extend_from_slice(input.demand);
        self.removed.iter().for_each(|&item| self.left[item as usize] += 1);
        start.iter().for_each(|piece| self.left[piece.item as usize] -= 1);
        self.fill(random);
        self.best.copy_from(&self.layout);
        let mean_area = self.layout.piece_area() / self.layout.piece_count().max(1) as f64;
        let heat = HEAT * mean_area;
        // Both are counted from the value of the start.
        let mut value = 0.0;
        let mut best_value = 0.0;
        for done in 0..moves {
            self.saved.copy_from(&self.layout);
            self.removed.clear();
            self.layout.ruin(1 + random.below(BITE), random, &mut self.removed);
            self.layout.settle(random);
            self.removed.iter().for_each(|&item| self.left[item as usize] += 1);
            self.fill(random);
            let worth = |items: &[u32]| items.iter().map(|&item| input.values[item as usize]).sum::<f64>();
            let gain = worth(&self.added) - worth(&self.removed);
            if gain >= 0.0 || -gain < random.tolerance(heat * (1.0 - done as f64 / moves as f64)) {
                value += gain;
                if value > best_value {
                    best_value = value;
                    self.best.copy_from(&self.layout);
                }
            } else {
                std::mem::swap(&mut self.layout, &mut self.saved);
                self.added.iter().for_each(|&item| self.left[item as usize] += 1);
                self.removed.iter().for_each(|&item| self.left[item as usize] -= 1);
            }
        }
        self.best.pieces()
    }

    fn list_ways(&mut self, input: &PricingInput<'_>, bin: &Bin, random: &mut Random) {
        let charge = 1.0 - SIZE_BONUS * (0.5 + random.unit());
        self.ways.clear();
        for &item in input.by_area.iter().filter(|&&item| input.demand[item as usize] > 0) {
            let way = |(turned, size): (bool, Pair)| Way {
                size,
                area: area(size),
                appeal: input.values[item as usize] - charge * area(size),
                item,
                turned,
            };
            self.ways.extend(input.problem.items[item as usize].ways_on(bin).map(way));
        }
    }

    /// Gives one slot after another the piece that suits it best, with some noise.
    fn fill(&mut self, random: &mut Random) {
        self.added.clear();
        let noise = NOISE * random.unit();
        'next_piece: loop {
            let slots = self.layout.slots();
            let mut first = random.below(slots.len().max(1));
            let other = random.below(slots.len().max(1));
            if random.chance(0.5) && !slots.is_empty() && area(slots[other].room) < area(slots[first].room) {
                first = other;
            }
            for index in (first..slots.len()).chain(0..first) {
                let slot = &slots[index];
                let room_area = area(slots[index].room);
                let mut best = None;
                let mut best_score = f64::NEG_INFINITY;
                for way in self.ways.iter().take_while(|way| way.area <= room_area) {
                    if fits(way.size, slot.room) && self.left[way.item as usize] > 0 {
                        let score = way.appeal
                            - SPOIL_WEIGHT * slot.likely_waste(way.size, self.layout.frame().least)
                            + noise * way.area * random.unit();
                        if score > best_score {
                            best = Some(*way);
                            best_score = score;
                        }
                    }
                }
                if let Some(Way { item, turned, size, .. }) = best {
                    self.layout.insert(index, item, turned, size, random);
                    self.left[item as usize] -= 1;
                    self.added.push(item);
                    continue 'next_piece;
                }
            }

            return;
        }
    }
}
