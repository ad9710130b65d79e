//! Shares the budget among the programme, the repacking and the settings of the stop.

use super::aims::{Aim, Attempt};
use super::dive::Dive;
use super::row::{rows_of, solution_of, worth_by_length};
use super::stops::fewer_settings;
use crate::solver::bounds::Bound;
use crate::solver::control::Control;
use crate::solver::cover::{Rest, Row, Worth, proves_least};
use crate::solver::greedy;
use crate::solver::problem::Problem;
use crate::solver::random::{Draw, Random};
use crate::solver::ranking::Score;

/// Shares of the budget that is left: for the first relaxation, and for the dive from it.
const FIRST_SHARES: [f64; 2] = [0.6, 0.6];
/// With more lengths than this the relaxation is slow, so repacking first gets a share.
const MANY_LENGTHS: usize = 150;
const EARLY_SHARE: f64 = 0.06;
/// The rest is spent in rounds, after each of which the threads take the best plan of all.
const ROUNDS: u32 = 12;
/// The last rounds go to the leftovers even if the material is not proved.
const LEFTOVER_ROUNDS: u32 = 4;
/// A round makes no more tries than this, so that one without an end still offers its plan.
const MOST_TRIES: usize = 2000;

/// One thread's plan and what it has proved.
struct Search<'a> {
    problem: &'a Problem,
    random: &'a mut Random,
    rows: Vec<Row>,
    score: Score,
    /// By length, and by the prices of the relaxation once there are any.
    measures: [Worth; 2],
    is_proved: bool,
}

pub fn run(problem: &Problem, random: &mut Random, control: &mut Control<'_>) {
    greedy::open(problem, control);
    let Some(first) = control.best() else { return };
    let measures = [(); 2].map(|()| worth_by_length(problem));
    let (rows, score) = (rows_of(&first.solution), first.score);
    let mut search = Search { problem, random, rows, score, measures, is_proved: false };
    control.raise_bound(search.measures[0].bound(problem));
    search.share(control);
    if problem.items.len() > MANY_LENGTHS && !search.is_proved {
        control.slice(EARLY_SHARE, |control| search.improve_material(None, control));
    }
    let mut dive = Dive::new(problem);
    if let Some(dive) = dive.as_mut().filter(|_| !search.is_proved) {
        search.relax(dive, control);
    }
    for left in (1..=ROUNDS).rev().cycle() {
        if control.is_exhausted() {
            break;
        }
        control.slice(1.0 / f64::from(left), |control| {
            if problem.ranks_leftovers() && (search.is_proved || left <= LEFTOVER_ROUNDS) {
                search.improve_leftovers(control);
            } else {
                search.improve_material(dive.as_mut(), control);
            }
        });
    }
}

impl Search<'_> {
    fn relax(&mut self, dive: &mut Dive<'_>, control: &mut Control<'_>) {
        dive.programme.learn(&self.rows);
        let whole = Rest::after(self.problem, &[]);
        let mut relaxation =
            control.slice(FIRST_SHARES[0], |control| dive.programme.solve(&whole, f64::INFINITY, control));
        if let Some(worth) = relaxation.worth.take() {
            control.raise_bound(worth.bound(self.problem));
            self.measures[1] = worth;
        }
        dive.settle(relaxation, self.random);
        let rows =
            control.slice(FIRST_SHARES[1], |control| dive.advance(f64::INFINITY, self.random, control));
        self.consider(rows, control);
    }

    fn improve_material(&mut self, dive: Option<&mut Dive<'_>>, control: &mut Control<'_>) {
        // Waste that is gathered on one bar brings the saving of that bar nearer.
        let aims =
            &[Aim::LessMaterial, if self.score.is_complete() { Aim::LongerLeftover } else { Aim::PlaceMore }];
        control.slice(if dive.is_some() { 0.5 } else { 1.0 }, |control| self.pursue(aims, control));
        if let Some(dive) = dive.filter(|_| !self.is_proved) {
            let cutoff = self.cutoff(dive);
            let rows = dive.advance(cutoff, self.random, control);
            self.consider(rows, control);
        }
    }

    /// The most that a better plan can cost, in the programme's prices.
    fn cutoff(&self, dive: &Dive<'_>) -> f64 {
        if !self.score.is_complete() {
            return f64::INFINITY;
        }
        // With one price, only a whole bar can be saved.
        let has_one_price = dive.programme.prices.iter().all(|&price| price == 0.0 || price == 1.0);
        dive.price(&self.rows) - if has_one_price { 1.0 - 1e-4 } else { 1e-4 }
    }

    fn improve_leftovers(&mut self, control: &mut Control<'_>) {
        let aims = [Aim::LongerLeftover, Aim::LessFromRack, Aim::LongerRackLeftover];
        let aims = &aims[..if self.problem.bins.iter().all(|bin| bin.is_new) { 1 } else { 3 }];
        control.slice(0.5, |control| self.pursue(aims, control));
        let rows = fewer_settings(self.problem, &self.rows, self.random, control);
        self.consider(rows, control);
    }

    fn pursue(&mut self, aims: &[Aim], control: &mut Control<'_>) {
        let mut rows = self.rows.clone();
        for _ in 0..MOST_TRIES {
            if !control.proceed() {
                break;
            }
            let aim = self.random.pick(aims);
            let attempt = Attempt::new(self.problem, &self.measures, &rows, self.random);
            if let Some(better) = attempt.pursue(aim, control) {
                rows = better;
                if aim <= Aim::LessMaterial && control.bound().proves_least_material(&self.score_of(&rows)) {
                    break;
                }
            }
        }
        self.consider(rows, control);
    }

    fn score_of(&self, rows: &[Row]) -> Score {
        Score::of_material(self.problem, &solution_of(self.problem, rows))
    }

    fn consider(&mut self, rows: Vec<Row>, control: &mut Control<'_>) {
        let score = self.score_of(&rows);
        if rows != self.rows && score.compare_material(&self.score).is_le() {
            control.offer(solution_of(self.problem, &rows));
            (self.rows, self.score) = (rows, score);
        }
        self.share(control);
    }

    /// Goes on from the best plan of all threads, and tries to prove it.
    fn share(&mut self, control: &mut Control<'_>) {
        // For the total cost, the best plan may be one of more material.
        if let Some(best) = control.best().filter(|best| best.score.compare_material(&self.score).is_le()) {
            (self.rows, self.score) = (rows_of(&best.solution), best.score);
        }
        let Score { cost, new_area, .. } = self.score;
        self.is_proved = control.bound().proves_least_material(&self.score);
        if !self.is_proved
            && self.score.is_complete()
            && proves_least(self.problem, &self.measures, &self.score)
        {
            control.raise_bound(Bound { cost, new_area, ..Bound::default() });
            self.is_proved = true;
        }
    }
}
