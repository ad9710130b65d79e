//! The most valuable pieces for every length of bar at once, by dynamic programming.

use super::row::common_step;
use crate::solver::cover::Worth;
use crate::solver::problem::{Problem, X};

/// Lengths are rounded up to a coarser step where the table would have more cells than this.
const MOST_CELLS: i64 = 1 << 26;
const MOST_STEPS: i64 = 1 << 18;
/// No bar is worth more than this, so sums fit an `i32`.
const FULL_VALUE: f64 = 1e9;

/// Copies of one item that are taken or left together. Sizes that double make up any count.
struct Batch {
    item: u32,
    copies: usize,
}

/// A bounded knapsack. Values are whole numbers, so its answers are exact.
pub struct Knapsack {
    /// Whether no length was rounded, so that its answers bound those of the problem.
    pub is_exact: bool,
    pub lengths: Vec<usize>,
    pub rooms: Vec<usize>,
    pub values: Vec<i32>,
    /// The most that fits each room.
    pub best: Vec<i32>,
    batches: Vec<Batch>,
    /// For each batch and room: whether the batch improved on those before it.
    taken: Vec<bool>,
}

impl Knapsack {
    pub fn new(problem: &Problem) -> Knapsack {
        let longest = problem.bins.iter().map(|bin| bin.size[X]).max().unwrap_or(0);
        let most_copies = problem.items.iter().map(|item| (longest / item.size[X]).min(item.count.into()));
        let batches: i64 = most_copies.map(|copies| i64::from(copies.max(1).ilog2()) + 1).sum();
        let most_steps = (MOST_CELLS / batches.max(1)).min(MOST_STEPS);
        let exact_step = common_step(problem);
        let step = exact_step * (1 + longest / exact_step / most_steps);
        Knapsack {
            is_exact: step == exact_step,
            lengths: problem.items.iter().map(|item| ((item.size[X] + step - 1) / step) as usize).collect(),
            rooms: problem.bins.iter().map(|bin| (bin.size[X] / step) as usize).collect(),
            values: Vec::new(),
            best: Vec::new(),
            batches: Vec::new(),
            taken: Vec::new(),
        }
    }

    /// Fills the table for values in proportion to `prices`, none of which is negative.
    pub fn solve(&mut self, prices: &[f64], demand: &[u32]) {
        let width = self.rooms.iter().max().unwrap_or(&0) + 1;
        let rates = prices.iter().zip(&self.lengths).map(|(price, &length)| price / length as f64);
        let scale = FULL_VALUE / (rates.fold(1e-12, f64::max) * width as f64);
        self.values = prices.iter().map(|price| (price * scale) as i32).collect();
        self.batches.clear();
        for item in (0..prices.len()).filter(|&item| self.values[item] > 0) {
            let mut left = (demand[item] as usize).min((width - 1) / self.lengths[item]);
            let mut copies = 1;
            while left > 0 {
                self.batches.push(Batch { item: item as u32, copies });
                left -= copies;
                copies = left.min(2 * copies);
            }
        }
        self.taken.resize(self.batches.len() * width, false);
        self.best = vec![0; width];
        let mut next = vec![0; width];
        for (batch, taken) in self.batches.iter().zip(self.taken.chunks_exact_mut(width)) {
            let length = self.lengths[batch.item as usize] * batch.copies;
            let value = self.values[batch.item as usize] * batch.copies as i32;
            next[..length].copy_from_slice(&self.best[..length]);
            taken[..length].fill(false);
            let choices = self.best[length..].iter().zip(&self.best);
            for ((next, taken), (&without, &before)) in
                next[length..].iter_mut().zip(&mut taken[length..]).zip(choices)
            {
                *taken = before + value > without;
                *next = without.max(before + value);
            }
            std::mem::swap(&mut self.best, &mut next);
        }
    }

    pub fn worth(&self) -> Worth {
        Worth {
            values: self.values.iter().map(|&value| value.into()).collect(),
            holds: self.rooms.iter().map(|&room| self.best[room].into()).collect(),
        }
    }

    /// The pieces that are worth `best[room]`, in no order.
    pub fn pieces(&self, mut room: usize) -> Vec<u32> {
        let mut pieces = Vec::new();
        for (batch, taken) in self.batches.iter().zip(self.taken.chunks_exact(self.best.len())).rev() {
            if taken[room] {
                pieces.extend(std::iter::repeat_n(batch.item, batch.copies));
                room -= self.lengths[batch.item as usize] * batch.copies;
            }
        }
        pieces
    }
}
