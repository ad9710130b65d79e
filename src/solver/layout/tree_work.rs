//! What a [`Tree`] takes to saw and what it leaves, estimated quickly enough for every move of a search.
//!
//! It counts the cuts, their travel and the handling just as the cut tree does. It guesses how many
//! settings of the fence a good order saves, and it joins no strips.

use super::slot::Slot;
use super::tree::{NONE, Tree};
use crate::solver::problem::{Bin, Pair, Problem, X, Y, area, pair};

/// Settings beyond this many on one sheet are taken to be shared with none.
const MOST_SETTINGS: usize = 64;
/// The first piece of a strip bears only this share of the strip's own cut, since others will follow.
const NEW_STRIP: f64 = 0.5;

/// A saw's pace in the searches' units.
#[derive(Clone, Copy, Debug)]
pub struct Rates {
    cut: f64,
    /// For a step of travel.
    travel: f64,
    setting: f64,
    handling: f64,
    /// The least offcut, shorter side first.
    least: Pair,
}

impl Rates {
    pub fn new(problem: &Problem, bin: &Bin) -> Rates {
        let pace = problem.saw.pace;
        let mut least =
            bin.leftovers.least_offcut.map_or([i64::MAX; 2], |least| problem.saw.grid.steps(least));
        least.sort_unstable();
        // A router takes as long for a part wherever it lies.
        let sawn = f64::from(problem.guillotine);
        Rates {
            cut: sawn * pace.cut.as_secs_f64(),
            travel: sawn * problem.saw.grid.step().0 as f64 / pace.speed.0 as f64,
            setting: sawn * pace.setting.as_secs_f64(),
            handling: sawn * pace.handling.as_secs_f64(),
            least,
        }
    }

    fn cut(&self, travel: i64) -> f64 {
        self.cut + self.travel * travel as f64
    }

    /// About what a part takes that is narrower than its strip.
    pub fn sizing(&self) -> f64 {
        self.cut + self.handling + 0.6 * self.setting
    }
}

/// The sums of one sheet so far.
struct Tally<'a> {
    rates: &'a Rates,
    seconds: f64,
    kept: f64,
    /// Settings that a later run of cuts could begin with, each with its run.
    open: [(i64, u8); MOST_SETTINGS],
    count: usize,
    /// How many more runs each can be linked with: one at either end.
    ends: [u8; MOST_SETTINGS],
    /// The settings of the runs that have only one. Equal ones are sawn in a row.
    single: [i64; MOST_SETTINGS],
    singles: usize,
}

impl Tally<'_> {
    fn leave(&mut self, size: Pair) {
        if size[X].min(size[Y]) >= self.rates.least[0] && size[X].max(size[Y]) >= self.rates.least[1] {
            self.kept += area(size);
        }
    }

    /// One piece is taken up and cut at these different settings.
    fn run(&mut self, settings: &[i64]) {
        self.seconds += self.rates.handling;
        if let [only] = *settings {
            if self.single[..self.singles].contains(&only) {
                return;
            } else if self.singles < MOST_SETTINGS {
                self.single[self.singles] = only;
                self.singles += 1;
            }
        }
        let shared = self.open[..self.count]
            .iter()
            .rposition(|&(setting, run)| self.ends[usize::from(run)] > 0 && settings.contains(&setting));
        let used = shared.map(|at| {
            self.ends[usize::from(self.open[at].1)] -= 1;
            std::mem::replace(&mut self.open[at].0, 0)
        });
        self.seconds += self.rates.setting * (settings.len() - usize::from(used.is_some())) as f64;
        let run = self.count;
        for &setting in settings.iter().filter(|&&setting| settings.len() == 1 || Some(setting) != used) {
            if self.count < MOST_SETTINGS {
                self.ends[run] = 2 - u8::from(used.is_some());
                self.open[self.count] = (setting, run as u8);
                self.count += 1;
            }
        }
    }
}

impl Tree {
    /// The seconds of the cuts in a bin of `size`, and the area of the offcuts.
    pub fn work(&self, size: Pair, rates: &Rates) -> (f64, f64) {
        let mut tally = Tally {
            rates,
            seconds: 0.0,
            kept: 0.0,
            open: [(0, 0); MOST_SETTINGS],
            count: 0,
            ends: [0; MOST_SETTINGS],
            single: [0; MOST_SETTINGS],
            singles: 0,
        };
        self.saw(self.root, size, &mut tally);
        (tally.seconds, tally.kept)
    }

    fn saw(&self, row: u32, size: Pair, tally: &mut Tally<'_>) {
        const MOST_IN_A_ROW: usize = 16;
        let along = self[row].axis();
        let width = size[1 - along];
        let slack = size[along] - self[row].size[along];
        let mut settings = [0; MOST_IN_A_ROW];
        let mut different = 0;
        let mut count = 0;
        for child in self.children(row) {
            let extent = self[child].size[along];
            count += 1;
            if different == MOST_IN_A_ROW {
                tally.seconds += tally.rates.setting;
            } else if !settings[..different].contains(&extent) {
                settings[different] = extent;
                different += 1;
            }
        }
        // The last piece of a full row takes no cut.
        let cuts = count - usize::from(slack == 0);
        if cuts > 0 {
            tally.seconds += cuts as f64 * tally.rates.cut(width);
            tally.run(&settings[..different.min(cuts)]);
        }
        tally.leave(pair(along, slack, width));
        for child in self.children(row) {
            let node = &self[child];
            if !node.is_piece() {
                self.saw(child, pair(along, node.size[along], width), tally);
            } else if node.size[1 - along] < width {
                tally.seconds += tally.rates.cut(node.size[along]);
                tally.run(&[node.size[1 - along]]);
                tally.leave(pair(along, node.size[along], width - node.size[1 - along]));
            }
        }
    }

    /// About the seconds that a piece of `size` adds in `slot`.
    pub fn added_seconds(&self, slot: &Slot, size: Pair, rates: &Rates) -> f64 {
        let along = slot.axis & 1;
        let extent = size[along];
        let span = size[1 - along];
        let [anchor, grouped] = slot.anchor;
        let node = &self[anchor];
        // A new strip's own first cut is shared with the pieces that will follow it.
        if anchor == self.root && grouped == 0 {
            let is_known = self.children(anchor).any(|child| self[child].size[along] == extent);
            let strip = rates.cut(slot.room[1 - along]) + if is_known { 0.0 } else { rates.setting };
            return rates.cut(extent) + rates.setting + NEW_STRIP * (strip + rates.handling);
        }
        let mut is_known = node.is_piece() && node.size[along] == extent;
        let mut neighbours = u32::from(node.is_piece() || grouped > 0);
        let mut child = if neighbours == 0 { node.first } else { NONE };
        while child != NONE {
            is_known |= self[child].size[along] == extent;
            neighbours += u32::from(self[child].size[1 - along] == slot.span);
            child = self[child].next;
        }
        let sizing = match span.cmp(&slot.span) {
            std::cmp::Ordering::Equal => 0.0,
            std::cmp::Ordering::Less => rates.sizing() + rates.travel * extent as f64,
            std::cmp::Ordering::Greater => {
                rates.sizing() * f64::from(neighbours) + rates.travel * slot.run as f64
            }
        };
        let block = if grouped > 0 { 2.0 * rates.sizing() } else { 0.0 };
        rates.cut(span.max(slot.span)) + if is_known { 0.0 } else { rates.setting } + sizing + block
    }
}
