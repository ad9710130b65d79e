//! The stock as the programme sees it: a roll is any number of short slices, and the dearest bin costs 1.

use crate::solver::cover::{Map, Rest};
use crate::solver::greedy;
use crate::solver::layout::Frame;
use crate::solver::problem::{Problem, UNLIMITED, X, area};
use crate::solver::solution::{Pattern, Solution};

/// A slice of a roll is at most this many times as long as the longest item.
const SLICE_LENGTHS: i64 = 3;

/// The bins of one problem, with their prices.
pub struct Stock {
    /// The problem with each roll as long as a slice.
    pub sliced: Problem,
    pub frames: Vec<Frame>,
    /// Of each sheet, and of a step of each roll.
    pub prices: Vec<f64>,
    /// The area of the largest bin.
    pub unit_area: f64,
    dearest: f64,
}

impl Stock {
    pub fn new(problem: &Problem) -> Stock {
        let mut sliced = problem.clone();
        if problem.has_rolls() && problem.max_stages != UNLIMITED {
            // Slices are parted by cuts of stage 1.
            sliced.first_axis = Some(X);
        }
        for roll in sliced.bins.iter_mut().filter(|bin| bin.is_roll) {
            let lengths = problem.items.iter().flat_map(|item| item.ways_on(roll)).map(|(_, size)| size[X]);
            roll.size[X] = SLICE_LENGTHS * lengths.max().unwrap_or(1);
        }
        let frames = (0..sliced.bins.len()).map(|bin| Frame::new(&sliced, bin)).collect();
        let mut prices = problem.prices();
        let bins = sliced.bins.iter().zip(&prices);
        let whole = bins.map(|(bin, price)| price * if bin.is_roll { bin.size[X] as f64 } else { 1.0 });
        let dearest = whole.fold(f64::MIN_POSITIVE, f64::max);
        prices.iter_mut().for_each(|price| *price /= dearest);
        let unit_area = sliced.bins.iter().map(|bin| area(bin.size)).fold(0.0, f64::max);
        Stock { sliced, frames, prices, unit_area, dearest }
    }

    /// Whether all the stock that costs anything is sheets of one price.
    pub fn has_one_price(&self) -> bool {
        !self.sliced.has_rolls() && self.prices.iter().all(|&price| price == 0.0 || price == 1.0)
    }

    pub fn price_of_cost(&self, cost: f64) -> f64 {
        cost / self.dearest
    }

    /// Of one bin cut to `map`.
    pub fn price(&self, map: &Map) -> f64 {
        self.prices[map.row.bin] * map.amount
    }

    pub fn total(&self, maps: &[Map]) -> f64 {
        maps.iter().map(|map| self.price(map) * f64::from(map.row.count)).sum()
    }

    pub fn rest(&self, maps: &[Map]) -> Rest {
        Rest::after(&self.sliced, maps.iter().map(|map| &map.row))
    }

    pub fn maps_of(&self, solution: &Solution) -> Vec<Map> {
        let map = |pattern: &Pattern| {
            let mut map = Map::new(&self.sliced, pattern.bin, pattern.pieces.clone());
            map.row.count = pattern.count;
            map
        };
        solution.patterns.iter().map(map).collect()
    }

    /// `maps`, with the rest cut greedily and the slices of each roll end to end.
    pub fn completed(&self, maps: &[Map]) -> Solution {
        let rest = greedy::solve(&self.rest(maps).of(&self.sliced));
        let all = maps.iter().map(Map::pattern).chain(rest.patterns);
        let (mut slices, mut patterns): (Vec<Pattern>, Vec<Pattern>) =
            all.partition(|pattern| self.sliced.bins[pattern.bin].is_roll);
        slices.sort_by_key(|slice| slice.bin);
        for slices in slices.chunk_by(|first, second| first.bin == second.bin) {
            patterns.push(Pattern::end_to_end(&self.sliced, slices[0].bin, slices.iter()));
        }
        Solution { patterns }
    }
}
