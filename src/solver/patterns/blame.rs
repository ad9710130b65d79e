//! Learns from the dead ends of dives which items are hard to round.

use super::programme::Programme;
use crate::solver::cover::Map;

/// What is left of the blame after the next dead end.
const FADING: f64 = 0.95;

/// For each item, how much of it has lately been on maps that a dead end used only in part.
pub struct Blame(Vec<f64>);

impl Blame {
    pub fn new(items: usize) -> Blame {
        Blame(vec![0.0; items])
    }

    pub fn note(&mut self, dead_end: &Programme) {
        self.0.iter_mut().for_each(|blame| *blame *= FADING);
        for (map, amount) in dead_end.chosen().into_iter().filter(|&(_, amount)| amount < 0.999) {
            map.pieces.iter().for_each(|piece| self.0[piece.item as usize] += amount);
        }
    }

    /// That of the most blamed item on `map`, from 0 to 1.
    pub fn on(&self, map: &Map) -> f64 {
        let most = self.0.iter().copied().fold(1e-9, f64::max);
        map.pieces.iter().map(|piece| self.0[piece.item as usize] / most).fold(0.0, f64::max)
    }
}
