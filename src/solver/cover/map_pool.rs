//! The good maps that one thread's searches have met, from which the order may be covered.

use super::row::{Rest, Row};
use super::worth::Worth;
use crate::solver::problem::{Problem, X};
use crate::solver::solution::{Pattern, Placed};
use std::collections::HashSet;
use std::rc::Rc;

/// A pool with more pieces than this keeps the better half of its maps.
const MOST_PIECES: usize = 120_000;

/// A layout, with what the programme reads of it.
#[derive(Clone, Debug)]
pub struct Map {
    pub row: Row,
    pub pieces: Vec<Placed>,
    /// How many times its bin's price is due: 1, or the length of a slice of a roll.
    pub amount: f64,
}

impl Map {
    pub fn new(problem: &Problem, bin: usize, pieces: Vec<Placed>) -> Map {
        let mut items: Vec<u32> = pieces.iter().map(|piece| piece.item).collect();
        items.sort_unstable();
        let ends = pieces.iter().map(|piece| piece.end(problem)[X]);
        let amount = if problem.bins[bin].is_roll { ends.max().unwrap_or(0) as f64 } else { 1.0 };
        Map { row: Row { bin, pieces: items, count: 1 }, pieces, amount }
    }

    /// Without the copies that `rest` does not want.
    pub fn still_wanted(&self, problem: &Problem, rest: &Rest) -> Map {
        let mut left = rest.demand.clone();
        let is_wanted = |piece: &&Placed| {
            let left = &mut left[piece.item as usize];
            left.checked_sub(1).map(|fewer| *left = fewer).is_some()
        };
        Map::new(problem, self.row.bin, self.pieces.iter().filter(is_wanted).copied().collect())
    }

    /// Takes up to `count` bins of what is still wanted of it off `rest`. None if that is nothing.
    pub fn cut(&self, problem: &Problem, rest: &mut Rest, count: u32) -> Option<Map> {
        let mut map = (count > 0).then(|| self.still_wanted(problem, rest))?;
        map.row.count = count.min(rest.allows(&map.row));
        (map.row.count > 0 && !map.pieces.is_empty()).then_some(map).inspect(|map| rest.take(&map.row))
    }

    /// By how much its pieces are worth less than its stock.
    pub fn loss(&self, worth: &Worth) -> f64 {
        self.amount * worth.holds[self.row.bin] - worth.of_pieces(&self.row.pieces)
    }

    pub fn pattern(&self) -> Pattern {
        Pattern { bin: self.row.bin, count: self.row.count, pieces: self.pieces.clone() }
    }

    fn digest(&self) -> u64 {
        self.row.digest(self.amount.to_bits())
    }
}

/// No two of its maps hold the same pieces on the same stock. It takes none until it is opened.
#[derive(Default)]
pub struct MapPool {
    maps: Vec<Rc<Map>>,
    known: HashSet<u64>,
    pieces: usize,
    /// What pieces and bins are worth at present, by which maps are told to be good.
    worth: Option<Worth>,
    /// A map that falls short of its bin's worth by more is not taken.
    most_loss: f64,
}

impl MapPool {
    /// Opens the pool, or changes how it judges maps.
    pub fn judge_by(&mut self, worth: Worth) {
        self.worth = Some(worth);
        self.most_loss = f64::INFINITY;
    }

    pub fn is_open(&self) -> bool {
        self.worth.is_some()
    }

    pub fn maps(&self) -> &[Rc<Map>] {
        &self.maps
    }

    fn loss(&self, map: &Map) -> f64 {
        self.worth.as_ref().map_or(f64::INFINITY, |worth| map.loss(worth))
    }

    /// Takes a map that is good and new.
    pub fn add(&mut self, map: &Rc<Map>) {
        if !map.pieces.is_empty() && self.loss(map) < self.most_loss && self.known.insert(map.digest()) {
            self.pieces += map.pieces.len();
            self.maps.push(map.clone());
            if self.pieces > MOST_PIECES {
                self.halve();
            }
        }
    }

    /// Up to `count` maps, from the least loss up.
    pub fn best(&self, count: usize) -> Vec<Rc<Map>> {
        let mut ranked: Vec<(f64, &Rc<Map>)> = self.maps.iter().map(|map| (self.loss(map), map)).collect();
        ranked.sort_by(|first, second| first.0.total_cmp(&second.0));
        ranked.into_iter().take(count).map(|(_, map)| map.clone()).collect()
    }

    fn halve(&mut self) {
        self.maps = self.best(self.maps.len() / 2);
        self.most_loss = self.maps.last().map_or(f64::INFINITY, |map| self.loss(map));
        self.known = self.maps.iter().map(|map| map.digest()).collect();
        self.pieces = self.maps.iter().map(|map| map.pieces.len()).sum();
    }
}
