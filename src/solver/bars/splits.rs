//! Every way of sharing some pieces between two bars.

use super::row::length;
use crate::solver::problem::Problem;
use crate::solver::random::{Draw, Random};

/// Of longer rows, only so many pieces can move at once.
const MOST_MOVED: usize = 10;

/// The pieces of two bars that may change sides. A split is a set of them, one bit each, for the first bar.
#[derive(Default)]
pub struct Splits {
    /// The side and the place of each piece that may move.
    places: Vec<(usize, usize)>,
    items: Vec<u32>,
    /// For each split, the length that the first bar gains by it.
    pub gains: Vec<i64>,
}

impl Splits {
    pub fn list(&mut self, problem: &Problem, bars: [&[u32]; 2], random: &mut Random) {
        self.places.clear();
        let total = bars[0].len() + bars[1].len();
        for side in 0..2 {
            let count = bars[side].len();
            if total <= MOST_MOVED || count <= MOST_MOVED / 2 {
                self.places.extend((0..count).map(|place| (side, place)));
                continue;
            }
            for _ in 0..MOST_MOVED - bars[1 - side].len().min(MOST_MOVED / 2) {
                let place = (side, random.below(count));
                if !self.places.contains(&place) {
                    self.places.push(place);
                }
            }
        }
        self.items.clear();
        self.items.extend(self.places.iter().map(|&(side, place)| bars[side][place]));
        let own = self.places.iter().zip(&self.items).filter(|((side, _), _)| *side == 0);
        self.gains.clear();
        self.gains.push(-own.map(|(_, &item)| length(problem, item)).sum::<i64>());
        for &item in &self.items {
            let (known, added) = (self.gains.len(), length(problem, item));
            self.gains.extend_from_within(..);
            self.gains[known..].iter_mut().for_each(|gain| *gain += added);
        }
    }

    /// `bars` are those that were listed. Their pieces end in no order.
    pub fn apply(&mut self, split: usize, bars: [&mut Vec<u32>; 2]) {
        self.places.sort_unstable();
        for &(side, place) in self.places.iter().rev() {
            bars[side].swap_remove(place);
        }
        for (bit, &item) in self.items.iter().enumerate() {
            bars[usize::from(split >> bit & 1 == 0)].push(item);
        }
    }
}
