//! `auto` with shares that were learned elsewhere, in place of the rules alone.

use super::race::follow_rules;
use crate::model::message::Message;
use crate::solver::contract::{Description, Method};
use crate::solver::control::Control;
use crate::solver::greedy;
use crate::solver::options::Options;
use crate::solver::problem::Problem;
use crate::solver::random::Random;
use rand::SeedableRng;
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Clone, Copy)]
pub struct Share {
    /// None is the built-in rules.
    pub method: Option<&'static dyn Method>,
    /// Of the time of all threads together. The shares add up to 1.
    pub part: f64,
}

/// Stands in for `auto`, and gives the threads to methods by their shares.
pub struct Learned {
    auto: &'static dyn Method,
    shares: Vec<Share>,
    threads: usize,
    started: AtomicUsize,
}

impl Learned {
    pub fn new(auto: &'static dyn Method, shares: Vec<Share>, threads: usize) -> Learned {
        Learned { auto, shares, threads, started: 0.into() }
    }

    /// The shares are laid end to end over the threads, so that each runs unbroken for as long as it can.
    fn turns_of(&self, thread: usize) -> Vec<Share> {
        let (mut end, first) = (0.0, thread as f64);
        let turn = |share: &Share| {
            let start: f64 = end;
            end += share.part * self.threads as f64;
            Share { part: end.min(first + 1.0) - start.max(first), ..*share }
        };
        self.shares.iter().map(turn).filter(|turn| turn.part > 1e-6).collect()
    }
}

impl Method for Learned {
    fn description(&self) -> Description {
        self.auto.description()
    }

    fn release(&self) -> &str {
        self.auto.release()
    }

    fn accepts(&self, _: &Problem, _: &Options) -> Result<(), Message> {
        Ok(())
    }

    fn run(&self, problem: &Problem, options: &Options, mut random: Random, control: &mut Control<'_>) {
        greedy::open(problem, control);
        let mut left = 1.0;
        for turn in self.turns_of(self.started.fetch_add(1, Ordering::Relaxed) % self.threads) {
            control.slice(turn.part / left, |control| match turn.method {
                _ if control.is_exhausted() => {}
                None => follow_rules(problem, options, &mut random, control),
                Some(method) => {
                    let usual = method.description().default_options();
                    if method.accepts(problem, &usual).is_ok() {
                        method.run(problem, &usual, Random::from_rng(&mut random), control);
                    }
                    // Nobody asked for this plug-in, so its failure must not fail the order.
                    control.take_failure();
                }
            });
            left -= turn.part;
        }
        // Whatever a method declined or left unused.
        follow_rules(problem, options, &mut random, control);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shares_fill_whole_threads_first() {
        let learned = Learned::new(
            crate::solver::methods()[0],
            [0.75, 0.25].map(|part| Share { method: None, part }).to_vec(),
            2,
        );
        let parts = |thread| learned.turns_of(thread).iter().map(|turn| turn.part).collect::<Vec<f64>>();
        assert_eq!((parts(0), parts(1)), (vec![1.0], vec![0.5, 0.5]));
    }
}
