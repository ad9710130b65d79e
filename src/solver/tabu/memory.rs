//! What the search remembers: the tabu lists, and the best list of its region.

use super::moves::{Mark, Move};
use super::plan::Plan;
use super::settings::Settings;
use crate::solver::sawing::compare_sums;
use std::collections::VecDeque;

/// Bans the latest `size` moves that it was given.
struct TabuList {
    marks: VecDeque<Mark>,
    size: usize,
}

impl TabuList {
    fn new(size: usize) -> TabuList {
        TabuList { marks: VecDeque::new(), size }
    }

    fn push(&mut self, mark: Mark) {
        self.marks.push_front(mark);
        self.marks.truncate(self.size);
    }
}

/// What to do after a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NextStep {
    Continue,
    /// The list is the region's best again, and must be left by another way.
    Intensified,
    Diversify,
}

/// The search since it last diversified or set a record.
pub struct Region {
    best: Plan,
    /// The area that `best` leaves out.
    pub least_left_out: f64,
    /// The inverses of recent moves.
    local: TabuList,
    /// The first moves made from the region's best lists.
    global: TabuList,
    at_best: bool,
    idle_steps: u64,
    returns: u64,
}

impl Region {
    pub fn new(plan: &Plan, left_out_area: f64, settings: &Settings) -> Region {
        Region {
            best: plan.clone(),
            least_left_out: left_out_area,
            local: TabuList::new(settings.local_size),
            global: TabuList::new(settings.global_size),
            at_best: true,
            idle_steps: 0,
            returns: 0,
        }
    }

    pub fn bans(&self, mark: Mark) -> bool {
        self.local.marks.contains(&mark) || self.global.marks.contains(&mark)
    }

    /// Remembers a move that is about to be made in `plan`.
    pub fn note(&mut self, chosen: Move, plan: &Plan) {
        if std::mem::take(&mut self.at_best) {
            self.global.push(chosen.mark(plan));
        }
        self.local.push(chosen.inverse_mark(plan));
    }

    /// Ends a step that has led to `plan`, and takes that back to the region's best if it is due.
    pub fn end_step(&mut self, plan: &mut Plan, left_out_area: f64, settings: &Settings) -> NextStep {
        let order = compare_sums(left_out_area, self.least_left_out);
        if order.is_le() {
            self.best.clone_from(plan);
            self.least_left_out = left_out_area;
            self.at_best = true;
        }
        if order.is_lt() {
            (self.idle_steps, self.returns) = (0, 0);
            return NextStep::Continue;
        }
        self.idle_steps += 1;
        if self.idle_steps < settings.timeout * plan.sections.len() as u64 {
            return NextStep::Continue;
        }
        if self.returns >= settings.returns {
            return NextStep::Diversify;
        }
        plan.clone_from(&self.best);
        self.local.marks.clear();
        self.at_best = true;
        self.idle_steps = 0;
        self.returns += 1;
        NextStep::Intensified
    }
}
