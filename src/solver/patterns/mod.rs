//! Column generation (Gilmore and Gomory, 1965): a linear programme mixes
//! patterns and prices the items, and annealing finds patterns that are worth
//! more at those prices. Copies are only ever counted, never placed one by one.

mod master;
mod pricing;
mod simplex;

use super::contract::{Description, Module, Random};
use super::control::Control;
use super::dice::Dice;
use super::greedy;
use super::layout::{Frame, Layout, Rooms, Tree};
use super::options::{OptionSpec, Options};
use super::problem::{Problem, UNLIMITED, X, Y, area};
use super::solution::{Pattern, Placed, Solution};
use super::tune::tune;
use crate::model::message::{Message, msg};
use master::{Master, cut};
use pricing::{Market, Pricer};

/// The simplex holds a square of this many rows.
const MOST_ROWS: usize = 600;
/// A slice of a roll is at most this many times as long as the longest item.
const SLICE_LENGTHS: f64 = 3.0;

pub struct Patterns;

pub struct State<'p> {
    problem: &'p Problem,
    random: Random,
    moves: usize,
}

impl Module for Patterns {
    type State<'p> = State<'p>;

    fn describe(&self) -> Description {
        let options = vec![OptionSpec::integer(
            "moves",
            msg!("patterns-moves"),
            1..=10_000,
            tune!("PMOVES", 100.0) as i64,
        )];
        Description {
            id: "patterns",
            name: msg!("method-patterns"),
            about: msg!("method-patterns-about"),
            options,
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        if problem.items.len() + problem.bins.len() > MOST_ROWS {
            return Err(msg!("declined-too-many-sizes", most = MOST_ROWS));
        }
        let longest =
            problem.items.iter().map(|item| item.size[X].max(item.size[Y]) as f64 * f64::from(item.count));
        let needed: f64 = longest.sum();
        let rolls = || problem.bins.iter().filter(|bin| bin.is_roll);
        if rolls().any(|roll| {
            roll.count != UNLIMITED || (roll.size[X] as f64) < needed || problem.first_axis == Some(Y)
        }) {
            return Err(msg!("declined-roll-slices"));
        }
        Ok(())
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> State<'p> {
        State { problem, random, moves: options.integer("moves") as usize }
    }

    fn compute(&self, state: &mut State<'_>, control: &mut Control<'_>) {
        if state.problem.guillotine || tune!("PFREE", 0.0) == 0.0 {
            Search::<Tree>::new(state).run(control)
        } else {
            Search::<Rooms>::new(state).run(control)
        }
    }

    fn finalize(&self, _: State<'_>) -> Option<Solution> {
        None
    }
}

struct Search<'a, L> {
    problem: &'a Problem,
    random: &'a mut Random,
    moves: usize,
    master: Master,
    pricer: Pricer<L>,
    frames: Vec<Frame>,
    by_area: Vec<u32>,
    /// The duals in units of area, smoothed over time.
    values: Vec<f64>,
    /// The area of a bin of cost 1.
    unit_area: f64,
    /// What is settled for good.
    fixed: Vec<Pattern>,
}

impl<'a, L: Layout> Search<'a, L> {
    fn new(state: &'a mut State<'_>) -> Search<'a, L> {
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
        Search {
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

    fn run(&mut self, control: &mut Control<'_>) {
        let first = greedy::solve(&self.master.rest.clone_with_sizes(&self.frames));
        self.adopt(&first);
        control.offer(self.joined(first.patterns));
        for share in [0.05, tune!("PROOT", 0.5)] {
            control.slice(share, |control| self.generate(control));
            self.offer_rounded(control);
        }
        if tune!("LOG", 0.0) > 0.0 {
            eprintln!("LP {:.2} cols {}", self.master.simplex.cost(), self.master.patterns.len());
        }
        // The dive: settle the patterns that the programme is surest of, and price the rest again.
        while !control.is_exhausted() && self.fix_surest() {
            self.master.restart();
            let bins_left = self.master.rest.piece_area() / self.unit_area;
            control.slice(1.0 / (1.0 + bins_left / (1.0 + bins_left / tune!("PDIVE", 20.0))), |control| {
                self.generate(control)
            });
            if tune!("LOG", 0.0) > 1.0 {
                eprintln!(
                    "dive {:.2}",
                    self.master.simplex.cost() + self.fixed.iter().map(|p| p.count as f64).sum::<f64>()
                );
            }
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
            let pull = tune!("PSMOOTH", 0.1);
            for (value, dual) in self.values.iter_mut().zip(&self.master.simplex.duals) {
                *value += pull * (dual.clamp(0.0, 1.5) * self.unit_area - *value);
            }
            starts.clear();
            starts.extend(self.master.simplex.chosen());
            for _ in 0..tune!("PBATCH", 4.0) as usize {
                let start = (!starts.is_empty() && !self.random.chance(tune!("PFRESH", 0.1)))
                    .then(|| &self.master.patterns[self.random.pick(&starts).0]);
                let bin = start.map_or_else(|| self.random.pick(&in_stock), |start| start.bin);
                let (rest, mut frame) = (&self.master.rest, self.frames[bin]);
                if rest.bins[bin].is_roll {
                    let drawn = ((frame.size[X] as f64 * self.random.unit()) as i64).max(frame.least[X]);
                    frame.size[X] =
                        start.map_or(drawn, |start| start.reach(rest)[X] - self.random.below(2) as i64);
                }
                let market =
                    Market { problem: rest, values: &self.values, demand: &demand, by_area: &self.by_area };
                let pieces: &[Placed] = start.map_or(&[], |start| &start.pieces);
                let layout =
                    self.pricer.improve(&market, &rest.bins[bin], frame, pieces, self.moves, self.random);
                let pattern = Pattern { bin, count: 1, pieces: layout.pieces() };
                let column = self.master.column(&pattern);
                if column.reduced_cost(&self.master.simplex.duals) < tune!("PADMIT", 0.01) {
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
    fn fix_surest(&mut self) -> bool {
        let mut chosen: Vec<(usize, f64)> =
            self.master.simplex.chosen().filter(|&(_, amount)| amount > 1e-3).collect();
        let fill = |column: usize| self.master.patterns[column].piece_area(self.problem) / self.unit_area;
        chosen.sort_by(|first, second| {
            (second.1 + tune!("PFILL", 1.0) * fill(second.0))
                .total_cmp(&(first.1 + tune!("PFILL", 1.0) * fill(first.0)))
        });
        let bins_left = self.master.rest.piece_area() / self.unit_area;
        let mut wanted = 1 + (bins_left / tune!("PDIVE", 20.0)) as u32;
        let before = self.master.rest.piece_count();
        for (rank, &(column, amount)) in chosen.iter().enumerate() {
            let pattern = &self.master.patterns[column];
            let whole = (amount + 1e-4 - tune!("PKEEP", 0.0)) as u32;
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
        let mut rest = self.master.rest.clone_with_sizes(&self.frames);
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
            let (mut pieces, mut start) = (Vec::new(), 0);
            for slice in slices.iter().flat_map(|slice| std::iter::repeat_n(slice, slice.count as usize)) {
                pieces.extend(
                    slice
                        .pieces
                        .iter()
                        .map(|piece| Placed { at: [start + piece.at[X], piece.at[Y]], ..*piece }),
                );
                start += slice.reach(self.problem)[X];
            }
            patterns.push(Pattern { bin: slices[0].bin, count: 1, pieces });
        }
        Solution { patterns }
    }
}

impl Problem {
    /// The same problem with each roll as long as its slices.
    fn clone_with_sizes(&self, frames: &[Frame]) -> Problem {
        let mut sliced = self.clone();
        sliced.bins.iter_mut().zip(frames).for_each(|(bin, frame)| bin.size = frame.size);
        sliced
    }
}
