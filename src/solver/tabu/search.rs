//! The course of the search: its start, its records, and the regions between them.

use super::decode::{Decoder, Task};
use super::list::{Entry, STARTS};
use super::memory::{NextStep, Region};
use super::plan::Plan;
use super::record::{Consumption, has_no_waste};
use super::section::Section;
use super::settings::Settings;
use super::step::{Budget, SearchEnded, Stepper};
use super::supply::Supply;
use super::target;
use crate::solver::control::Control;
use crate::solver::greedy;
use crate::solver::problem::Problem;
use crate::solver::random::{Draw, Random};
use crate::solver::sawing::compare_sums;
use crate::solver::solution::Solution;
use std::convert::Infallible;
use std::time::Instant;

/// The share of the best plan's waste that the first targets save. A region that fails halves it.
const FIRST_SHARE: f64 = 1.0 / 32.0;
/// After a region has failed on a single bin, the chance that the next target allows no waste at all.
const NO_WASTE_CHANCE: f64 = 0.4;
/// And the chance that the next region starts from a sorted list. Steps wear away the order that lays large pieces first.
const SORTED_CHANCE: f64 = 0.6;

/// One thread's search.
pub struct TabuSearch<'p> {
    problem: &'p Problem,
    stepper: Stepper<'p>,
    /// The plan from which each region starts.
    home: Plan,
    /// Of `home`.
    record: Option<Consumption>,
    /// The list from which a single bin is filled: that of the search's own last record, or a sorted one.
    list: Vec<Entry>,
}

impl<'p> TabuSearch<'p> {
    pub fn new(problem: &'p Problem, settings: Settings, random: Random) -> TabuSearch<'p> {
        TabuSearch {
            problem,
            stepper: Stepper::new(problem, settings, random),
            home: Plan::default(),
            record: None,
            list: Vec::new(),
        }
    }

    pub fn run(&mut self, control: &mut Control<'_>) {
        let deadline = self.stepper.settings.time_limit.map(|limit| Instant::now() + limit);
        let Err(SearchEnded) = self.search(&mut Budget { control, deadline });
    }

    fn search(&mut self, budget: &mut Budget<'_, '_>) -> Result<Infallible, SearchEnded> {
        greedy::open(self.problem, budget.control);
        for start in 0..STARTS.len() {
            budget.proceed()?;
            let list = self.stepper.signs.sorted_list(self.problem, start);
            let plan = self.stepper.decoder.decode(&list, &|| budget.interrupted()).ok_or(SearchEnded)?;
            self.report_own(plan, budget)?;
        }
        self.take_over(budget)?;
        let mut share = FIRST_SHARE;
        let mut has_failed = false;
        loop {
            let random = &mut self.stepper.random;
            let starts_anew = has_failed && self.home.has_one_bin();
            if starts_anew && random.chance(SORTED_CHANCE) {
                self.list = self.stepper.signs.sorted_list(self.problem, random.below(STARTS.len()));
            }
            // With no room for waste, a gap that is left soon ends a decode, so this may be the easier target.
            let allows_no_waste = starts_anew && random.chance(NO_WASTE_CHANCE);
            let mut plan =
                target::next(self.problem, &self.home, if allows_no_waste { 1.0 } else { share }, random);
            self.refill(&mut plan, budget)?;
            if has_failed {
                self.stepper.weights.reset();
                self.stepper.shake(&mut plan, budget)?;
            }
            has_failed = !self.search_region(plan, budget)?;
            if has_failed {
                share *= 0.5;
                self.take_over(budget)?;
            }
        }
    }

    /// Steps until a record is set, which is true, or until the region has stopped improving.
    fn search_region(&mut self, mut plan: Plan, budget: &mut Budget<'_, '_>) -> Result<bool, SearchEnded> {
        let unplaced_area = self.record.ok_or(SearchEnded)?.unplaced_area;
        let mut left_out_area = plan.left_out_area(self.problem);
        let mut region = Region::new(&plan, left_out_area, &self.stepper.settings);
        loop {
            if compare_sums(left_out_area, unplaced_area).is_le() && self.report_own(plan.clone(), budget)? {
                return Ok(true);
            }
            self.stepper.step(&mut plan, &mut region, budget)?;
            left_out_area = plan.left_out_area(self.problem);
            if region.end_step(&mut plan, left_out_area, &self.stepper.settings) == NextStep::Diversify {
                return Ok(false);
            }
        }
    }

    /// Decodes the sections that the target has added. A single one is decoded from the search's
    /// own list, as that of a plan that was taken over does not suit the decoder.
    fn refill(&mut self, plan: &mut Plan, budget: &mut Budget<'_, '_>) -> Result<(), SearchEnded> {
        budget.proceed()?;
        let is_alone = plan.has_one_bin();
        for old in plan.sections.iter_mut().filter(|section| is_alone || section.list.is_empty()) {
            let list = if is_alone { self.list.clone() } else { plan.left_out.clone() };
            let mut section = Section::new(old.bin, old.room);
            let task = Task { list: &list, most_waste: f64::INFINITY, interrupted: &|| budget.interrupted() };
            self.stepper.decoder.fill(task, &mut section, &mut plan.left_out).ok_or(SearchEnded)?;
            *old = section.into();
        }
        Ok(())
    }

    /// Goes on from a cheaper plan that another thread or method has found.
    fn take_over(&mut self, budget: &mut Budget<'_, '_>) -> Result<(), SearchEnded> {
        let Some(best) = budget.control.best() else { return Ok(()) };
        self.end_without_waste(&best.solution)?;
        let record = self.record.ok_or(SearchEnded)?;
        if record.compare_cost(best.score.unplaced_area, best.score.cost).is_le() {
            return Ok(());
        }
        let plan = Plan::of(self.problem, &best.solution);
        let list = plan.list();
        self.report(plan, budget)?;
        // Without the best fit, a list in the order of the corners may close the gaps of a layout.
        budget.proceed()?;
        let mut plain = Decoder::new(self.problem, self.stepper.settings.decoder, false);
        let restored = plain.decode(&list, &|| budget.interrupted()).ok_or(SearchEnded)?;
        self.report(restored, budget).map(drop)
    }

    fn report_own(&mut self, plan: Plan, budget: &mut Budget<'_, '_>) -> Result<bool, SearchEnded> {
        let is_record = self.report(plan, budget)?;
        if is_record {
            self.list = self.home.list();
        }
        Ok(is_record)
    }

    /// Whether `plan` is a record. If so it is offered, and becomes the home.
    fn report(&mut self, mut plan: Plan, budget: &mut Budget<'_, '_>) -> Result<bool, SearchEnded> {
        plan.sections.retain(|section| !section.list.is_empty());
        let mut supply = Supply::beside(self.problem, &plan);
        plan.sections.iter_mut().for_each(|section| supply.exchange(section));
        let consumption = Consumption::of(self.problem, &plan);
        if self.record.is_some_and(|record| consumption.compare(&record).is_ge()) {
            return Ok(false);
        }
        let solution = plan.solution();
        let outcome = self.end_without_waste(&solution);
        budget.control.offer(solution);
        (self.home, self.record) = (plan, Some(consumption));
        outcome.map(|()| true)
    }

    fn end_without_waste(&self, solution: &Solution) -> Result<(), SearchEnded> {
        let is_final = self.stepper.settings.stops_without_waste && has_no_waste(self.problem, solution);
        if is_final { Err(SearchEnded) } else { Ok(()) }
    }
}
