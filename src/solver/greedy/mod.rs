//! One quick pass: strips of the widest pieces first. It takes any problem,
//! and gives the first plan that every search has to beat.

mod strips;

use super::conform::cuttable_part;
use super::contract::{Description, Module};
use super::control::Control;
use super::options::Options;
use super::problem::{Problem, UNLIMITED, area};
use super::random::Random;
use super::solution::{Pattern, Placed, Solution};
use crate::model::message::{Message, msg};
use std::cmp::Ordering;
use strips::StripFiller;

/// How many of the cheapest bins that hold a piece are filled on trial.
const TRIAL_BINS: usize = 6;

pub struct Greedy;

impl Module for Greedy {
    type State<'p> = (&'p Problem, Option<Solution>);

    fn describe(&self) -> Description {
        Description {
            id: "greedy",
            name: msg!("method-greedy"),
            about: msg!("method-greedy-about"),
            options: Vec::new(),
        }
    }

    fn validate(&self, _: &Problem, _: &Options) -> Result<(), Message> {
        Ok(())
    }

    fn prepare<'p>(&self, problem: &'p Problem, _: &Options, _: Random) -> Self::State<'p> {
        (problem, None)
    }

    fn compute(&self, (problem, solution): &mut Self::State<'_>, control: &mut Control<'_>) {
        *solution = control.proceed().then(|| solve(problem));
    }

    fn finalize(&self, (_, solution): Self::State<'_>) -> Option<Solution> {
        solution
    }
}

/// Gives a search that has no solution yet its first.
pub fn open(problem: &Problem, control: &mut Control<'_>) {
    if control.best().is_none() {
        control.offer(solve(problem));
    }
}

/// One bin, filled. None if the rules on positions leave `opener` no place on it.
fn trial(problem: &Problem, filler: &mut StripFiller<'_>, bin: usize, opener: usize) -> Option<Pattern> {
    if !problem.rules.restrict_positions() {
        return Some(filler.trial(bin, opener));
    }
    let ways = problem.items[opener].ways_on(&problem.bins[bin]);
    let mut alone = ways.map(|(turned, _)| {
        cuttable_part(problem, bin, &[Placed { at: [0, 0], item: opener as u32, turned }])
    });
    let alone = alone.find(|pieces| !pieces.is_empty())?;
    let filled = cuttable_part(problem, bin, &filler.trial(bin, opener).pieces);
    let has_opener = filled.iter().any(|piece| piece.item as usize == opener);
    // A counted bin may be the only one that has room for the opener.
    let is_better = has_opener || !filled.is_empty() && problem.bins[bin].count == UNLIMITED;
    Some(Pattern { bin, count: 1, pieces: if is_better { filled } else { alone } })
}

/// The largest piece left opens each bin, so a scarce large sheet goes to it.
pub fn solve(problem: &Problem) -> Solution {
    let mut filler = StripFiller::new(problem);
    let mut in_stock: Vec<u32> = problem.bins.iter().map(|bin| bin.count).collect();
    let mut bins: Vec<usize> = (0..problem.bins.len()).collect();
    bins.sort_by(|&first, &second| {
        let (first, second) = (&problem.bins[first], &problem.bins[second]);
        first
            .cost_per_area()
            .total_cmp(&second.cost_per_area())
            .then(area(first.size).total_cmp(&area(second.size)))
    });
    // Of sheets that are otherwise alike, the soundest go first.
    for alike in bins.chunk_by_mut(|&first, &second| {
        let [first, second] = [first, second].map(|bin| (problem.bins[bin].size, problem.bins[bin].cost));
        first == second
    }) {
        alike.sort_by_key(|&bin| problem.rules.defects_of(bin).len());
    }
    let mut items: Vec<usize> = (0..problem.items.len()).collect();
    items.sort_by(|&first, &second| problem.items[second].area().total_cmp(&problem.items[first].area()));
    let mut solution = Solution::default();
    for opener in items {
        while filler.left(opener) > 0 {
            let holding = bins
                .iter()
                .filter(|&&bin| in_stock[bin] > 0 && problem.items[opener].fits_on(&problem.bins[bin]));
            let trials = holding.filter_map(|&bin| trial(problem, &mut filler, bin, opener)).take(TRIAL_BINS);
            // Offcuts cost nothing, so among them the fullest wins.
            let price = |pattern: &Pattern| {
                [pattern.cost(problem), area(problem.bins[pattern.bin].size)]
                    .map(|paid| paid / pattern.piece_area(problem))
            };
            let cheaper = |first: &Pattern, second: &Pattern| {
                price(first).partial_cmp(&price(second)).unwrap_or(Ordering::Equal)
            };
            let Some(mut pattern) = trials.min_by(cheaper) else { break };
            pattern.count = filler.take_repeatedly(&pattern.pieces, in_stock[pattern.bin]);
            if in_stock[pattern.bin] != UNLIMITED {
                in_stock[pattern.bin] -= pattern.count;
            }
            solution.patterns.push(pattern);
        }
    }
    solution
}
