//! Shares a turn among the exact pricing, the programme of the whole order and the dive.

use super::blame::Blame;
use super::dive::Dive;
use super::exact::ExactPricing;
use super::pricing::Pricing;
use super::programme::Programme;
use super::stock::Stock;
use crate::model::job::Goal;
use crate::solver::control::Control;
use crate::solver::cover::{Map, Worth};
use crate::solver::greedy;
use crate::solver::problem::{Problem, area};
use crate::solver::random::{Draw, Random};
use std::rc::Rc;

/// Shares of what is left of a turn: for exact pricing, for the whole order's programme, and for one of a dive.
const EXACT_SHARE: f64 = 0.4;
const ROOT_SHARE: f64 = 0.7;
const STEP_SHARE: f64 = 0.15;
/// Iterations without a gain that end the pricing of the whole order. They grow in number while pricing pays.
const LEAST_PATIENCE: usize = 10;
const MOST_PATIENCE: usize = 1000;
/// Pricing pays while it saves this much of a bin.
const PAYING_GAIN: f64 = 0.02;
/// A step of a dive has this much less patience.
const STEP_HASTE: usize = 50;
/// A step whose programme costs this many bins too much is given up without pricing.
const HOPELESS: f64 = 0.5;
/// Steps between two looks at the whole order, and the chance that the dive then starts afresh.
const STEPS: usize = 60;
const RESTART_CHANCE: f64 = 0.5;
/// A dive draws on this many of the pool's best maps for each constraint.
const MAPS_A_CONSTRAINT: usize = 30;
/// With this much of a bin to spare, dives fail by rounding and not by waste, and five times as many maps can help.
const WIDE_MARGIN: f64 = 0.2;

/// All of it lasts from one turn to the next.
pub struct Search {
    stock: Stock,
    random: Random,
    pricing: Pricing,
    /// Until it has come to its end.
    exact: Option<ExactPricing>,
    /// Of the whole order.
    root: Programme,
    patience: usize,
    dive: Option<Dive>,
    blame: Blame,
}

impl Search {
    pub fn new(problem: &Problem, moves: usize, random: Random) -> Search {
        let stock = Stock::new(problem);
        let first: Vec<Rc<Map>> =
            stock.maps_of(&greedy::solve(&stock.sliced)).into_iter().map(Rc::new).collect();
        Search {
            random,
            pricing: Pricing::new(&stock, moves),
            exact: ExactPricing::new(&stock, &first),
            root: Programme::new(&stock, stock.rest(&[]), None, &first),
            patience: if problem.has_many_copies() { MOST_PATIENCE / 4 } else { LEAST_PATIENCE },
            dive: None,
            blame: Blame::new(stock.sliced.items.len()),
            stock,
        }
    }

    pub fn run(&mut self, control: &mut Control<'_>) {
        if !control.pool.is_open() {
            control.pool.judge_by(Worth::by_area(&self.stock.sliced));
        }
        if let Some(exact) = &mut self.exact
            && control.slice(EXACT_SHARE, |control| exact.advance(&self.stock, control))
        {
            self.exact = None;
        }
        while control.proceed() {
            control.slice(ROOT_SHARE, |control| self.relax(control));
            if self.root.cost() <= cutoff(&self.stock, control) {
                control.offer(self.stock.completed(&self.root.rounded(&self.stock)));
                self.descend(control);
            }
        }
    }

    /// Lowers the cost of the whole order's programme, with the pool's maps and with new ones.
    fn relax(&mut self, control: &mut Control<'_>) {
        let Search { stock, root, .. } = self;
        if let Some(best) = control.best().filter(|_| !stock.sliced.has_rolls()) {
            for map in stock.maps_of(&best.solution) {
                root.admit(stock, &Rc::new(map), f64::INFINITY);
            }
        }
        root.sift(stock, control.pool.maps(), control);
        control.pool.judge_by(root.worth(stock));
        let (before, cutoff) = (root.cost(), cutoff(stock, control));
        // No dive can start while the cost is over the cutoff.
        let patience = |cost: f64| self.patience * if cost > cutoff { 4 } else { 1 };
        let has_stalled = self.pricing.improve(stock, root, patience, &mut self.random, control);
        control.pool.judge_by(root.worth(stock));
        if root.cost() < before - PAYING_GAIN {
            self.patience = MOST_PATIENCE.min(self.patience * 4);
            // What it has settled was chosen from worse maps.
            self.dive = None;
        } else if has_stalled {
            self.patience = LEAST_PATIENCE.max(self.patience / 4);
        }
    }

    /// Whether a plan within `cutoff` hangs on a few choices among single pieces, which a dive should then make first.
    fn is_hard_to_round(&self, cutoff: f64) -> bool {
        let problem = &self.stock.sliced;
        self.stock.has_one_price()
            && problem.goal != Goal::MaterialThenOffcuts
            && !problem.has_many_copies()
            && (WIDE_MARGIN..1.0).contains(&(cutoff - self.root.cost()))
    }

    /// Some steps of the dive.
    fn descend(&mut self, control: &mut Control<'_>) {
        let mut cutoff = cutoff(&self.stock, control);
        let breadth = MAPS_A_CONSTRAINT * if self.is_hard_to_round(cutoff) { 5 } else { 1 };
        let mut maps = control.pool.best(breadth * self.root.constraints());
        let values = self.pricing.values.clone();
        for _ in 0..STEPS {
            if self.root.cost() > cutoff || !control.proceed() {
                break;
            }
            if let Some(maps) = self.step(cutoff, &mut maps, control) {
                control.offer(self.stock.completed(&maps));
                cutoff = self::cutoff(&self.stock, control);
            }
        }
        if !control.is_exhausted() {
            self.dive.take_if(|_| self.random.chance(RESTART_CHANCE));
        } else if let Some(dive) = &self.dive {
            control.offer(self.stock.completed(&dive.settled));
        }
        self.pricing.values = values;
    }

    /// Solves the programme of what is not settled, and goes on or backs out. Gives the maps of a finished dive.
    fn step(&mut self, cutoff: f64, maps: &mut Vec<Rc<Map>>, control: &mut Control<'_>) -> Option<Vec<Map>> {
        let blame = self.is_hard_to_round(cutoff).then_some(&self.blame);
        let Search { stock, random, pricing, .. } = self;
        let dive = self.dive.get_or_insert_with(|| Dive::new(stock, &self.root, blame, random));
        let allowed = cutoff - stock.total(&dive.settled);
        let mut programme = dive.programme(stock);
        programme.sift(stock, maps, control);
        let usual = self.patience / STEP_HASTE;
        let patience = |cost: f64| match cost {
            // A quota may call for other maps than the pool has.
            _ if dive.settled.is_empty() => 2 * LEAST_PATIENCE,
            _ if cost > allowed + HOPELESS * (1 + usual) as f64 || cost <= 1.0 => 0,
            _ if cost > allowed => usual + 2,
            _ => usual,
        };
        let known = control.pool.maps().len();
        control
            .slice(STEP_SHARE, |control| pricing.improve(stock, &mut programme, patience, random, control));
        maps.extend(control.pool.maps().iter().skip(known).cloned());
        let is_within = programme.cost() <= allowed;
        // The last bin counts whole in the programme, however large its leftover.
        let is_last = programme.cost() <= 1.001_f64.min(allowed + 1.0);
        let has_settled = (is_within || is_last) && dive.settle(stock, &programme, blame, random);
        let is_finished = is_within && !has_settled || stock.rest(&dive.settled).is_done();
        let finished = is_finished.then(|| dive.settled.clone());
        if dive.settled.is_empty() {
            self.dive = None;
        } else if is_finished || !has_settled {
            self.blame.note(&programme);
            dive.back_out(random);
        }
        finished
    }
}

/// The most that the programme of a better plan can cost.
fn cutoff(stock: &Stock, control: &Control<'_>) -> f64 {
    let Some(best) = control.best().filter(|best| best.score.is_complete()) else { return f64::INFINITY };
    let problem = &stock.sliced;
    let paid = stock.total(&stock.maps_of(&best.solution));
    if !stock.has_one_price() {
        return paid - 1e-4;
    }
    // With one price, only a whole sheet can be saved, or a share of the last.
    let sheet = problem.bins.iter().filter(|bin| bin.is_new).map(|bin| area(bin.size)).fold(1.0, f64::max);
    paid - if problem.goal == Goal::MaterialThenOffcuts { best.score.leftover / sheet } else { 1.0 - 1e-3 }
}
