//! One bin of a plan, with the part of the list that lies in it.

use super::list::Entry;
use crate::solver::problem::{Pair, Problem, X, Y, area};
use crate::solver::solution::{Pattern, Placed};

/// A sheet or a length of roll, and its pieces.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pub bin: usize,
    /// The part of the bin that pieces may use.
    pub room: Pair,
    pub list: Vec<Entry>,
    /// One for each entry, which is turned as its sign says.
    corners: Vec<Pair>,
    pub reach: Pair,
    pub covered: f64,
    /// Of the pieces' area about the bin's start.
    pub moment: f64,
}

impl Section {
    pub fn new(bin: usize, room: Pair) -> Section {
        Section { bin, room, ..Section::default() }
    }

    /// Empties it, and keeps its memory.
    pub fn reset(&mut self, bin: usize, room: Pair) {
        self.list.clear();
        self.corners.clear();
        (self.bin, self.room) = (bin, room);
        (self.reach, self.covered, self.moment) = ([0, 0], 0.0, 0.0);
    }

    pub fn push(&mut self, entry: Entry, at: Pair, size: Pair) {
        self.list.push(entry);
        self.corners.push(at);
        self.reach = [X, Y].map(|axis| self.reach[axis].max(at[axis] + size[axis]));
        self.covered += area(size);
        self.moment += area(size) * (at[X] as f64 + 0.5 * size[X] as f64);
    }

    pub fn free_area(&self) -> f64 {
        area(self.room) - self.covered
    }

    /// The same with a room of `length`. The pieces that end beyond that go to `left_out`.
    pub fn resized(&self, problem: &Problem, length: i64, left_out: &mut Vec<Entry>) -> Section {
        let mut section = Section::new(self.bin, [length, self.room[Y]]);
        for (&entry, &at) in self.list.iter().zip(&self.corners) {
            let size = problem.items[entry.item as usize].oriented(entry.turned);
            if at[X] + size[X] <= length { section.push(entry, at, size) } else { left_out.push(entry) }
        }
        section
    }

    pub fn pattern(&self) -> Pattern {
        let placed = |(entry, &at): (&Entry, &Pair)| Placed { at, item: entry.item, turned: entry.turned };
        Pattern { bin: self.bin, count: 1, pieces: self.list.iter().zip(&self.corners).map(placed).collect() }
    }
}
