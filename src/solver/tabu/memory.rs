//! What the search remembers: the tabu lists, and the best list of its region.

use super::list::Entry;
use super::moves::{Mark, Move};
use super::score::{Score, Secondary};
use super::settings::Settings;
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

/// The search since it last diversified.
pub struct Region {
    best: Vec<Entry>,
    pub score: Score,
    /// The inverses of recent moves.
    local: TabuList,
    /// The first moves made from the region's best lists.
    global: TabuList,
    at_best: bool,
    /// Counts the step that reached the best list too.
    idle_steps: u64,
    returns: u64,
}

impl Region {
    pub fn new(list: &[Entry], score: Score, settings: &Settings) -> Region {
        Region {
            best: list.to_vec(),
            score,
            local: TabuList::new(settings.local_size),
            global: TabuList::new(settings.global_size),
            at_best: true,
            idle_steps: 1,
            returns: 0,
        }
    }

    pub fn bans(&self, mark: Mark) -> bool {
        self.local.marks.contains(&mark) || self.global.marks.contains(&mark)
    }

    /// Applies `chosen`, which leads to `score`, and remembers it.
    pub fn make(&mut self, chosen: Move, score: Score, list: &mut [Entry], secondary: Option<Secondary>) {
        if std::mem::take(&mut self.at_best) {
            self.global.push(chosen.mark(list));
        }
        chosen.apply(list);
        self.local.push(chosen.inverse().mark(list));
        if score.compare(&self.score, secondary).is_lt() {
            self.best.copy_from_slice(list);
            self.at_best = true;
            self.idle_steps = 0;
            // The secondary scores can undo each other's gains for ever, so only the main one renews the stay.
            if score.compare_main(&self.score).is_lt() {
                self.returns = 0;
            }
            self.score = score;
        }
    }

    /// Ends a step, and takes `list` back to the region's best if that is due.
    pub fn end_step(&mut self, list: &mut [Entry], settings: &Settings) -> NextStep {
        self.idle_steps += 1;
        if self.idle_steps <= settings.timeout {
            return NextStep::Continue;
        }
        if self.returns >= settings.returns {
            return NextStep::Diversify;
        }
        list.copy_from_slice(&self.best);
        self.local.marks.clear();
        self.at_best = true;
        self.idle_steps = 1;
        self.returns += 1;
        NextStep::Intensified
    }
}
