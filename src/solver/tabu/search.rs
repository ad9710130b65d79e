//! The steps of the search. One iteration of its budget is one decoded list.

use super::decode::Decoder;
use super::list::{Entry, Orientations, STARTS};
use super::memory::{NextStep, Region};
use super::moves::{Move, Neighbourhood};
use super::score::{Score, has_no_waste};
use super::settings::Settings;
use crate::solver::control::Control;
use crate::solver::problem::Problem;
use crate::solver::random::Random;
use crate::solver::solution::Solution;
use rand::RngExt;
use std::time::Instant;

/// The search is over. Passed up with `?` from wherever a list is decoded.
struct SearchEnded;

pub struct TabuSearch<'p> {
    problem: &'p Problem,
    settings: Settings,
    random: Random,
    signs: Orientations,
    decoder: Decoder<'p>,
    list: Vec<Entry>,
    /// The best score that a list has decoded to.
    record: Option<Score>,
    /// The list of the best solution, whoever found it. New regions start near it.
    home: Vec<Entry>,
    best: Option<Solution>,
    deadline: Option<Instant>,
}

impl<'p> TabuSearch<'p> {
    pub fn new(problem: &'p Problem, mut settings: Settings, random: Random) -> TabuSearch<'p> {
        let signs = Orientations::new(problem);
        if !(0..problem.items.len() as u32).any(|item| signs.may_flip(item)) {
            settings.weights[Neighbourhood::Turn as usize] = 0.0;
        }
        TabuSearch {
            problem,
            decoder: Decoder::new(problem, settings.decoder),
            deadline: settings.time_limit.map(|limit| Instant::now() + limit),
            settings,
            random,
            signs,
            list: Vec::new(),
            record: None,
            home: Vec::new(),
            best: None,
        }
    }

    pub fn run(&mut self, control: &mut Control<'_>) {
        let Err(SearchEnded) = self.search(control);
    }

    pub fn into_best(self) -> Option<Solution> {
        self.best
    }

    fn search(&mut self, control: &mut Control<'_>) -> Result<std::convert::Infallible, SearchEnded> {
        let mut region = self.start(control)?;
        let mut step = 0;
        loop {
            self.take_over(&mut region, control)?;
            let secondary = self.settings.secondary(step);
            if let Some((chosen, score)) = self.best_neighbour(&region, step, control)? {
                region.make(chosen, score, &mut self.list, secondary);
            } else {
                // A step that decodes nothing must still use up the budget.
                self.proceed(control)?;
            }
            if region.end_step(&mut self.list, &self.settings) == NextStep::Diversify {
                region = self.diversify(control)?;
            }
            step += 1;
        }
    }

    /// Begins at the best of the sorted lists.
    fn start(&mut self, control: &mut Control<'_>) -> Result<Region, SearchEnded> {
        for start in 0..STARTS.len() {
            self.list = self.signs.sorted_list(self.problem, start);
            self.evaluate(control)?;
        }
        self.list.clone_from(&self.home);
        Ok(Region::new(&self.list, self.record.ok_or(SearchEnded)?, &self.settings))
    }

    /// Takes a better solution that another thread or module has found. The decoder
    /// may not restore it: then its list is only where the next region starts.
    fn take_over(&mut self, region: &mut Region, control: &mut Control<'_>) -> Result<(), SearchEnded> {
        let Some(better) = control.take_better() else { return Ok(()) };
        self.keep(better.solution.clone())?;
        self.home = self.signs.list_of(self.problem, &better.solution);
        let own = std::mem::replace(&mut self.list, self.home.clone());
        let score = self.evaluate(control)?;
        if score.compare_main(&region.score).is_lt() {
            *region = Region::new(&self.list, score, &self.settings);
        } else {
            self.list = own;
        }
        Ok(())
    }

    /// The best allowed member of a neighbourhood drawn by its probability.
    fn best_neighbour(
        &mut self,
        region: &Region,
        step: u64,
        control: &mut Control<'_>,
    ) -> Result<Option<(Move, Score)>, SearchEnded> {
        let neighbourhood =
            Neighbourhood::draw(self.settings.weights, &mut self.random).ok_or(SearchEnded)?;
        let secondary = self.settings.secondary(step);
        let record = self.record.ok_or(SearchEnded)?;
        let span = neighbourhood.span(self.list.len());
        let sample = self.settings.sample.map(|size| size as u64).filter(|&size| size < span);
        // The first of equal members wins, so each step begins elsewhere.
        let first = self.random.random_range(0..span);
        let mut best: Option<(Move, Score)> = None;
        for index in 0..sample.unwrap_or(span) {
            let member = match sample {
                Some(_) => neighbourhood.random_member(&self.list, &self.signs, &mut self.random),
                None => neighbourhood.member((first + index) % span, &self.list, &self.signs),
            };
            let Some(member) = member else { continue };
            member.apply(&mut self.list);
            let score = self.evaluate(control)?;
            member.inverse().apply(&mut self.list);
            let aspires = || self.settings.aspiration && score.compare_main(&record).is_lt();
            if best.is_none_or(|(_, best)| score.compare(&best, secondary).is_lt())
                && (aspires() || !region.bans(member.mark(&self.list)))
            {
                best = Some((member, score));
            }
        }
        Ok(best)
    }

    /// Leaves for a new region, some random moves away from the best list.
    fn diversify(&mut self, control: &mut Control<'_>) -> Result<Region, SearchEnded> {
        self.list.clone_from(&self.home);
        for _ in 0..self.settings.shake {
            let neighbourhood =
                Neighbourhood::draw(self.settings.weights, &mut self.random).ok_or(SearchEnded)?;
            if let Some(member) = neighbourhood.random_member(&self.list, &self.signs, &mut self.random) {
                member.apply(&mut self.list);
            }
            if control.interrupted() {
                return Err(SearchEnded);
            }
        }
        let score = self.evaluate(control)?;
        Ok(Region::new(&self.list, score, &self.settings))
    }

    fn is_late(deadline: Option<Instant>) -> bool {
        deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    fn proceed(&self, control: &mut Control<'_>) -> Result<(), SearchEnded> {
        if !Self::is_late(self.deadline) && control.proceed() { Ok(()) } else { Err(SearchEnded) }
    }

    /// Decodes and scores the list, and offers its layout if that is a record.
    fn evaluate(&mut self, control: &mut Control<'_>) -> Result<Score, SearchEnded> {
        self.proceed(control)?;
        let interrupted = || control.interrupted() || Self::is_late(self.deadline);
        let layout = self.decoder.decode(&self.list, &interrupted).ok_or(SearchEnded)?;
        let score = Score::of(self.problem, layout, self.record.map_or(i64::MAX, |record| record.last_reach));
        if self.record.is_none_or(|record| score.compare_main(&record).is_lt()) {
            let solution = layout.solution();
            self.record = Some(score);
            self.home.clone_from(&self.list);
            if control.offer(solution.clone()) {
                self.keep(solution)?;
            }
        }
        Ok(score)
    }

    fn keep(&mut self, solution: Solution) -> Result<(), SearchEnded> {
        let is_final = self.settings.stops_without_waste && has_no_waste(self.problem, &solution);
        self.best = Some(solution);
        if is_final { Err(SearchEnded) } else { Ok(()) }
    }
}
