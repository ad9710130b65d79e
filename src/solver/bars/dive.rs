//! From amounts to whole bars: settles the rows that the programme is surest of, and solves the rest again.

use super::programme::{Programme, Relaxation};
use super::row::{merged, rows_of};
use crate::solver::control::Control;
use crate::solver::cover::{Rest, Row};
use crate::solver::greedy;
use crate::solver::problem::Problem;
use crate::solver::random::{Draw, Random};

/// A step settles about one in this many of the bars that are left.
const STEPS: f64 = 8.0;
/// A dead end frees up to this many bars, besides those of the last step.
const MOST_FREED: usize = 12;

/// A turn takes no more steps than this, so that one without an end lets others follow.
const MOST_STEPS: usize = 2000;

/// A plan in the making. It lasts from one turn of the search to the next.
pub struct Dive<'p> {
    problem: &'p Problem,
    pub programme: Programme<'p>,
    settled: Vec<Row>,
    /// How many rows were settled before the last step.
    before_step: usize,
}

impl<'p> Dive<'p> {
    pub fn new(problem: &'p Problem) -> Option<Dive<'p>> {
        Some(Dive { problem, programme: Programme::new(problem)?, settled: Vec::new(), before_step: 0 })
    }

    pub fn price(&self, rows: &[Row]) -> f64 {
        rows.iter().map(|row| self.programme.prices[row.bin] * f64::from(row.count)).sum()
    }

    /// Goes on until it has a plan or the budget ends. It backs out of whatever must cost over `cutoff`.
    pub fn advance(&mut self, cutoff: f64, random: &mut Random, control: &mut Control<'_>) -> Vec<Row> {
        for _ in 0..MOST_STEPS {
            if !control.proceed() {
                break;
            }
            let rest = Rest::after(self.problem, &self.settled);
            let allowed = cutoff - self.price(&self.settled);
            let relaxation = self.programme.solve(&rest, allowed, control);
            if relaxation.least_price > allowed {
                if self.settled.is_empty() {
                    break;
                }
                self.settled.truncate(self.before_step);
                self.free_some(random);
            } else if !self.settle(relaxation, random) {
                let rows = self.completed();
                self.settled.clear();
                self.before_step = 0;
                return rows;
            }
        }
        self.completed()
    }

    /// Takes one step, and tells whether there was anything to settle.
    pub fn settle(&mut self, relaxation: Relaxation, random: &mut Random) -> bool {
        let mut rest = Rest::after(self.problem, &self.settled);
        self.before_step = self.settled.len();
        let bars: f64 = relaxation.amounts.iter().map(|(_, amount)| amount).sum();
        let mut wanted = 1 + (bars / STEPS) as u32;
        let rank = |(row, amount): (Row, f64)| (amount + 0.3 * random.unit(), amount, row);
        let mut ranked: Vec<(f64, f64, Row)> = relaxation.amounts.into_iter().map(rank).collect();
        ranked.sort_by(|first, second| second.0.total_cmp(&first.0));
        for (_, amount, mut row) in ranked {
            let whole = (amount + 1e-3) as u32;
            row.count = whole.max(u32::from(wanted > 0)).min(rest.allows(&row));
            if row.count > 0 {
                wanted = wanted.saturating_sub(row.count);
                rest.take(&row);
                self.settled.push(row);
            }
        }
        self.settled.len() > self.before_step
    }

    fn free_some(&mut self, random: &mut Random) {
        for _ in 0..random.below(MOST_FREED + 1) {
            if !self.settled.is_empty() {
                let index = random.below(self.settled.len());
                self.settled[index].count -= 1;
                self.settled.retain(|row| row.count > 0);
            }
        }
        // If this too is a dead end, more must go.
        self.before_step = self.settled.len().saturating_sub(1);
    }

    /// What is settled, with the rest cut greedily.
    fn completed(&self) -> Vec<Row> {
        let rest = Rest::after(self.problem, &self.settled).of(self.problem);
        merged([rows_of(&greedy::solve(&rest)), self.settled.clone()].concat())
    }
}
