//! Generates patterns, then settles them a few at a time.

use super::master::{Master, cut};
use super::pricing::{Pricer, PricingInput};
use crate::solver::conform::cuttable_part;
use crate::solver::control::Control;
use crate::solver::greedy;
use crate::solver::layout::{Frame, Layout};
use crate::solver::problem::{Problem, UNLIMITED, X, area};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::{Pattern, Placed, Solution};

/// A slice of a roll is at most this many times as long as the longest item.
const SLICE_LENGTHS: f64 = 3.0;
/// The shares of the budget before a first rounding, and of the rest before the dive.
const ROOT_SHARES: [f64; 2] = [0.05, 0.7];
/// A step of the dive settles at least one bin in this many.
const DIVE_STEPS: f64 = 12.0;
/// How fast the prices follow the duals, which swing too wildly to be used as they are.
const SMOOTHING: f64 = 0.06;
/// Patterns sought between two solves of the programme.
const BATCH: usize = 4;
/// The chance that a pattern is sought from an empty bin, not from one in use.
const FRESH_CHANCE: f64 = 0.2;
/// Patterns that only just fail to help are kept, as the dive may need them.
const NEAR_MISS: f64 = 0.02;

pub struct State<'p> {
    pub(super) problem: &'p Problem,
    pub(super) random: Random,
    pub(super) moves: usize,
}

pub struct ColumnGeneration<'a> {
    problem: &'a Problem,
    random: &'a mut Random,
    moves: usize,
    master: Master,
    pricer: Pricer,
    frames: Vec<Frame>,
    by_area: Vec<u32>,
    /// The duals in units of area, smoothed over time.
    values: Vec<f64>,
    /// The area of a bin of cost 1.
    unit_area: f64,
    /// What is settled for good.
    fixed: Vec<Pattern>,
}

impl<'a> ColumnGeneration<'a> {
    pub fn new(state: &'a mut State<'_>) -> ColumnGeneration<'a> {
        let problem = state.problem;
        let mut rest = problem.clone();
        if problem.has_rolls() && problem.max_stages != UNLIMITED {
            // Slices are parted by cuts of stage 1.
            rest.first_axis = Some(X);
        }
        let mut frames: Vec<Frame> = (0..rest.bins.len()).map(|bin| Frame::new(&rest, bin)).collect();
        for (frame, roll) in frames.iter_mut().zip(&rest.bins).filter(|(_, bin)| bin.is_roll) {
            let longest = rest
                .items
                .iter()
                .flat_map(|item| item.ways_on(roll))
                .map(|(_, size)| size[X])
                .max()
                .unwrap_or(1);
            frame.size[X] = (SLICE_LENGTHS * longest as f64) as i64;
        }
        let unit_area = frames.iter().map(|frame| area(frame.size)).fold(0.0, f64::max);
        let rate = rest.bins.iter().map(|bin| bin.cost_per_area()).fold(0.0, f64::max);
        let mut by_area: Vec<u32> = (0..rest.items.len() as u32).collect();
        by_area.sort_by(|&first, &second| {
            rest.items[first as usize].area().total_cmp(&rest.items[second as usize].area())
        });
        let values = rest.items.iter().map(|item| item.area()).collect();
        let master = Master::new(rest, if rate > 0.0 { rate * unit_area } else { 1.0 });
        ColumnGeneration {
            problem,
            random: &mut state.random,
            moves: state.moves,
            master,
            pricer: Pricer::default(),
            frames,
            by_area,
            values,
            unit_area,
            fixed: Vec::new(),
        }
    }

    pub fn run(&mut self, control: &mut Control<'_>) {
        let first = greedy::solve(&self.sliced_rest());
        self.adopt(&first);
        control.offer(self.joined(first.patterns));
        for share in ROOT_SHARES {
            control.slice(share, |control| self.generate(control));
            self.offer_rounded(control);
        }
        // The dive: settle the patterns that the programme is surest of, and price the rest again.
        while !control.is_exhausted() && self.fix_most_used() {
            self.master.restart();
            let bins_left = self.master.rest.piece_area() / self.unit_area;
            control.slice(1.0 / (1.0 + bins_left / (1.0 + bins_left / DIVE_STEPS)), |control| {
                self.generate(control)
            });
        }
        self.offer_rounded(control);
    }

    fn adopt(&mut self, solution: &Solution) {
        for pattern in solution
            .patterns
            .iter()
            .filter(|pattern| pattern.reach(self.problem)[X] <= self.frames[pattern.bin].size[X])
        {
            let pattern = self.master.still_wanted(pattern.clone());
            let column = self.master.column(&pattern);
            self.master.admit(pattern, column);
        }
    }

    fn generate(&mut self, control: &mut Control<'_>) {
        self.master.simplex.solve(|| control.interrupted());
        let demand = self.master.rest.demand();
        let in_stock: Vec<usize> =
            (0..self.frames.len()).filter(|&bin| self.master.rest.bins[bin].count > 0).collect();
        let mut starts: Vec<(usize, f64)> = Vec::new();
        while !in_stock.is_empty() && control.proceed() {
            if let Some(best) = control.take_better().filter(|_| !self.problem.has_rolls()) {
                self.adopt(&best.solution);
            }

            for (value, dual) in self.values.iter_mut().zip(&self.master.simplex.duals) {
                *value += SMOOTHING * (dual.clamp(0.0, 1.5) * self.unit_area - *value);
            }
            starts.clear();
            starts.extend(self.master.simplex.chosen());
            for _ in 0..BATCH {
                let start = (!starts.is_empty() && !self.random.chance(FRESH_CHANCE))
                    .then(|| &self.master.patterns[self.random.pick(&starts).0]);
                let bin = start.map_or_else(|| self.random.pick(&in_stock), |start| start.bin);
                let rest = &self.master.rest;
                let mut frame = self.frames[bin];
                if rest.bins[bin].is_roll {
                    let drawn = ((frame.size[X] as f64 * self.random.unit()) as i64).max(frame.least[X]);
                    frame.size[X] =
                        start.map_or(drawn, |start| start.reach(rest)[X] - self.random.below(2) as i64);
                }
                let input = PricingInput {
                    problem: rest,
                    values: &self.values,
                    demand: &demand,
                    by_area: &self.by_area,
                };
                let pieces: &[Placed] = start.map_or(&[], |start| &start.pieces);
                let layout =
                    self.pricer.improve(&input, &rest.bins[bin], frame, pieces, self.moves, self.random);
                let mut pattern = Pattern { bin, count: 1, pieces: layout.pieces() };
                if rest.rules.restrict_positions() {
                    pattern.pieces = cuttable_part(rest, bin, &pattern.pieces);
                }
                let column = self.master.column(&pattern);
                if column.reduced_cost(&self.master.simplex.duals) < NEAR_MISS {
                    self.master.admit(pattern, column);
                }
            }
            self.master.simplex.solve(|| control.interrupted());
            if self.master.is_crowded() {
                self.master.restart();
                self.master.simplex.solve(|| control.interrupted());
            }
        }
    }

    /// Tells whether anything is left to plan.
    fn fix_most_used(&mut self) -> bool {
        let mut chosen: Vec<(usize, f64)> =
            self.master.simplex.chosen().filter(|&(_, amount)| amount > 1e-3).collect();
        // Full bins go first, so that what stays for the end is the least.
        let merit = |&(column, amount): &(usize, f64)| {
            amount + 2.0 * self.master.patterns[column].piece_area(self.problem) / self.unit_area
        };
        chosen.sort_by(|first, second| merit(second).total_cmp(&merit(first)));
        let bins_left = self.master.rest.piece_area() / self.unit_area;
        let mut wanted = 1 + (bins_left / DIVE_STEPS) as u32;
        let before = self.master.rest.piece_count();
        for (rank, &(column, amount)) in chosen.iter().enumerate() {
            let pattern = &self.master.patterns[column];
            let whole = (amount + 1e-4) as u32;
            let is_intact = || self.master.still_wanted(pattern.clone()).pieces.len() == pattern.pieces.len();
            if whole > 0 || rank == 0 || wanted > 0 && amount > 0.5 && is_intact() {
                let fixed = cut(&mut self.master.rest, pattern, whole.max(1));
                wanted = wanted.saturating_sub(fixed.count);
                self.fixed.push(fixed);
            }
        }
        (1..before).contains(&self.master.rest.piece_count())
    }

    /// Cuts the whole part of each amount, and the rest greedily.
    fn offer_rounded(&mut self, control: &mut Control<'_>) {
        let mut rest = self.sliced_rest();
        let mut patterns = self.fixed.clone();
        for (column, amount) in self.master.simplex.chosen() {
            patterns.push(cut(&mut rest, &self.master.patterns[column], (amount + 0.2) as u32));
        }
        patterns.extend(greedy::solve(&rest).patterns);
        control.offer(self.joined(patterns));
    }

    /// Lays the slices of each roll end to end.
    fn joined(&self, patterns: Vec<Pattern>) -> Solution {
        let (mut slices, mut patterns): (Vec<Pattern>, Vec<Pattern>) =
            patterns.into_iter().partition(|pattern| self.problem.bins[pattern.bin].is_roll);
        slices.sort_by_key(|slice| slice.bin);
        for slices in slices.chunk_by(|first, second| first.bin == second.bin) {
            patterns.push(Pattern::end_to_end(self.problem, slices[0].bin, slices.iter()));
        }
        Solution { patterns }
    }

    /// What is still to be cut, with each roll as long as a slice.
    fn sliced_rest(&self) -> Problem {
        let mut sliced = self.master.rest.clone();
        sliced.bins.iter_mut().zip(&self.frames).for_each(|(bin, frame)| bin.size = frame.size);
        sliced
    }
}
