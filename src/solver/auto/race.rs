//! Races the modules that the rules enter: they take turns in rounds, and the one that gains most gets more of the next.

use super::rules::{Entry, Rules};
use crate::solver::contract::Search;
use crate::solver::control::Control;
use crate::solver::cover::{MapPool, Worth};
use crate::solver::options::Options;
use crate::solver::problem::Problem;
use crate::solver::random::Random;
use rand::SeedableRng;

/// Shares of what is left, by which each round is twice as long as the last.
const ROUNDS: [f64; 3] = [1.0 / 7.0, 1.0 / 3.0, 1.0];
/// Multiplies the weight of the module that gains most in a round.
const LEAD: f64 = 6.0;

/// A module in the race.
struct Entrant<'p> {
    search: Search<'p>,
    weight: f64,
    /// Multiplies the weight. It falls back toward 1 in each round.
    lead: f64,
}

impl<'p> Entrant<'p> {
    fn new(entry: &'p Entry, problem: &'p Problem, random: &mut Random) -> Entrant<'p> {
        let search = entry.method.begin(problem, &entry.options, Random::from_rng(random));
        Entrant { search, weight: entry.weight, lead: 1.0 }
    }

    fn claim(&self) -> f64 {
        self.weight * self.lead
    }
}

pub(super) fn follow_rules(
    problem: &Problem,
    options: &Options,
    random: &mut Random,
    control: &mut Control<'_>,
) {
    if control.is_exhausted() {
        return;
    }
    let rule = Rules { problem, options }.rule();
    if rule.pools_maps {
        control.pool.judge_by(Worth::by_area(problem));
    }
    let entrants = rule.entries.iter().map(|entry| Entrant::new(entry, problem, random)).collect();
    control.slice(1.0 - rule.finish.as_ref().map_or(0.0, |finish| finish.weight), |control| {
        race(entrants, control)
    });
    control.pool = MapPool::default();
    if let Some(finish) = rule.finish.filter(|_| !control.is_exhausted()) {
        finish.method.run(problem, &finish.options, Random::from_rng(random), control);
    }
}

fn race(mut entrants: Vec<Entrant<'_>>, control: &mut Control<'_>) {
    if let [only] = &mut entrants[..] {
        return (only.search)(control);
    }
    for (round, share) in ROUNDS.into_iter().enumerate() {
        let rates = control.slice(share, |control| take_turns(&mut entrants, control));
        // Whichever module comes first gains much on the first plan, so that tells nothing.
        let counted = rates.into_iter().enumerate().skip(usize::from(round == 0));
        let leader =
            counted.filter(|&(_, rate)| rate > 0.0).max_by(|first, second| first.1.total_cmp(&second.1));
        entrants.iter_mut().for_each(|entrant| entrant.lead = entrant.lead.sqrt());
        if let Some((leader, _)) = leader {
            entrants[leader].lead *= LEAD;
        }
    }
}

/// One round. Gives what each module gained for its share of it.
fn take_turns(entrants: &mut [Entrant<'_>], control: &mut Control<'_>) -> Vec<f64> {
    let mut left: f64 = entrants.iter().map(Entrant::claim).sum();
    let turn = |entrant: &mut Entrant<'_>| {
        let (claim, before) = (entrant.claim(), control.gain());
        if !control.is_exhausted() {
            control.slice(claim / left, &mut entrant.search);
        }
        left -= claim;
        (control.gain() - before) / claim
    };
    entrants.iter_mut().map(turn).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::control::Shared;
    use crate::solver::solution::{Pattern, Placed, Solution};
    use crate::solver::tests::problem_of;
    use std::cell::Cell;
    use std::sync::atomic::AtomicBool;

    /// The iterations that each of two modules gets, if the `gaining` one shortens the roll in every turn.
    fn iterations(gaining: Option<usize>) -> [u32; 2] {
        let problem = problem_of(
            r#"{"cutting": {"guillotine": false}, "stock": [{"kind": "roll", "width": 10}],
            "parts": [{"length": 1, "width": 1, "quantity": 20}]}"#,
        );
        let row = |length: i64| {
            let piece =
                |number: i64| Placed { at: [number % length, number / length], item: 0, turned: false };
            Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces: (0..20).map(piece).collect() }] }
        };
        let stop = AtomicBool::new(false);
        let shared = Shared::new(&problem, &stop);
        let mut control = Control::new(&shared, None, Some(7000));
        let (length, counts) = (&Cell::new(20), &[Cell::new(0), Cell::new(0)]);
        control.offer(row(20));
        let entrant = |number: usize| {
            let search = move |control: &mut Control<'_>| {
                while control.proceed() {
                    counts[number].set(counts[number].get() + 1);
                }
                if gaining == Some(number) {
                    assert!(control.offer(row(length.replace(length.get() - 1) - 1)));
                }
            };
            Entrant { search: Box::new(search), weight: 1.0, lead: 1.0 }
        };
        race(vec![entrant(0), entrant(1)], &mut control);
        counts.each_ref().map(Cell::get)
    }

    #[test]
    fn the_module_that_gains_gets_most_of_the_time() {
        assert_eq!(iterations(None), [3500, 3500]);
        let [first, second] = iterations(Some(0));
        assert!(first > 2 * second && first + second == 7000, "{first} and {second}");
        let [first, second] = iterations(Some(1));
        assert!(second > 5 * first && first + second == 7000, "{first} and {second}");
    }
}
