//! How well a list fills the stock that it is given: the main score, and the secondary ones that break its ties.

use super::list::Entry;
use super::plan::Plan;
use super::section::Section;
use crate::solver::problem::{Item, Problem, X, area};
use crate::solver::sawing::compare_sums;
use std::cmp::Ordering;

/// What a piece as large as a sheet weighs more than a tiny one, which is easier to place later.
const BULK: f64 = 1.25;
/// What a piece's weight gains from a step that leaves it out, and betters nothing.
const RAISE: f64 = 0.002;
/// The same on a single bin, whose regions are short.
const RAISE_ON_ONE_BIN: f64 = 0.01;
/// After this many such steps, the gains shrink to a share.
const FADING: (u64, f64) = (64, 0.9);

/// A score of the layout's shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Secondary {
    /// Less where the pieces left out are small, and the emptiest sheets hold little.
    Overhang,
    /// The moment of the parts' area about the start, with the bins laid end to end.
    Moment,
}

/// Less is better throughout. Each figure is a sum over the sections and the pieces left out.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    /// The stock is fixed, so the cutting ratio rises as this falls.
    pub left_out_area: f64,
    /// The same by the pieces' [`Weights`]: the main score.
    pub main: f64,
    overhang: f64,
    moment: f64,
}

/// The factor on the area of a piece that is left out. It is at least 1, and more for large
/// pieces and for those that are often left out.
pub struct Weights<'p> {
    items: &'p [Item],
    /// [`BULK`] for a unit of area.
    bulk: f64,
    /// For each item.
    gains: Vec<f64>,
    raises: u64,
}

impl<'p> Weights<'p> {
    pub fn new(problem: &'p Problem) -> Weights<'p> {
        let largest = problem.bins.iter().map(|bin| area(bin.size)).fold(1.0, f64::max);
        let bulk = if problem.has_rolls() { 0.0 } else { BULK / largest };
        Weights { items: &problem.items, bulk, gains: vec![0.0; problem.items.len()], raises: 0 }
    }

    pub fn reset(&mut self) {
        self.gains.fill(0.0);
    }

    pub fn raise(&mut self, plan: &Plan) {
        let gain = if plan.has_one_bin() { RAISE_ON_ONE_BIN } else { RAISE };
        for entry in &plan.left_out {
            self.gains[entry.item as usize] += gain;
        }
        self.raises += 1;
        let (period, share) = FADING;
        if self.raises.is_multiple_of(period) {
            // The floor keeps a gain from fading into the slow, subnormal numbers.
            self.gains.iter_mut().for_each(|gain| *gain = if *gain < 1e-9 { 0.0 } else { share * *gain });
        }
    }
}

impl Score {
    /// Counts the section at `index` in, or with `times` of -1 out.
    pub fn add_section(&mut self, section: &Section, index: usize, times: f64) {
        self.overhang -= times * section.free_area() * section.free_area();
        let start = index as f64 * section.room[X] as f64;
        self.moment += times * (section.moment + start * section.covered);
    }

    /// Counts the pieces that are left out.
    pub fn add_left_out(&mut self, left_out: &[Entry], weights: &Weights<'_>) {
        for entry in left_out {
            let area = weights.items[entry.item as usize].area();
            self.left_out_area += area;
            self.main += area * (1.0 + weights.bulk * area + weights.gains[entry.item as usize]);
            self.overhang += area * area;
        }
    }

    pub fn compare(&self, other: &Score, secondary: Option<Secondary>) -> Ordering {
        compare_sums(self.main, other.main).then_with(|| match secondary {
            Some(Secondary::Overhang) => compare_sums(self.overhang, other.overhang),
            Some(Secondary::Moment) => compare_sums(self.moment, other.moment),
            None => Ordering::Equal,
        })
    }
}
