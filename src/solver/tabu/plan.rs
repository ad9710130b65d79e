//! The whole list with its layout: a segment for each bin, and a last one of the pieces left out.

use super::list::Entry;
use super::section::Section;
use crate::solver::problem::{Problem, X};
use crate::solver::solution::Solution;
use std::rc::Rc;

/// A position in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub segment: usize,
    pub index: usize,
}

/// Copies share their sections, so they are cheap to keep.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub sections: Vec<Rc<Section>>,
    pub left_out: Vec<Entry>,
}

impl Plan {
    /// The pieces keep their places, and are listed in the order that `solution` has.
    pub fn of(problem: &Problem, solution: &Solution) -> Plan {
        let mut pieces = 0;
        let mut entry = |item: u32, turned: bool| {
            pieces += 1;
            Entry { piece: pieces - 1, item, turned, contrary: false }
        };
        let mut plan = Plan::default();
        for pattern in &solution.patterns {
            for _ in 0..pattern.count {
                let mut section = Section::new(pattern.bin, problem.bins[pattern.bin].size);
                for piece in &pattern.pieces {
                    section.push(entry(piece.item, piece.turned), piece.at, piece.size(problem));
                }
                plan.sections.push(section.into());
            }
        }
        for (item, count) in (0..).zip(solution.missing(problem)) {
            plan.left_out.extend((0..count).map(|_| entry(item, false)));
        }
        plan
    }

    pub fn solution(&self) -> Solution {
        Solution { patterns: self.sections.iter().map(|section| section.pattern()).collect() }
    }

    /// On a single roll or sheet, every move decodes the whole list, and most change the layout beyond recognition.
    pub fn has_one_bin(&self) -> bool {
        self.sections.len() == 1
    }

    pub fn segment(&self, segment: usize) -> &[Entry] {
        self.sections.get(segment).map_or(&self.left_out, |section| &section.list)
    }

    pub fn entry(&self, place: Place) -> Entry {
        self.segment(place.segment)[place.index]
    }

    pub fn places(&self) -> impl Iterator<Item = Place> {
        (0..=self.sections.len())
            .flat_map(|segment| (0..self.segment(segment).len()).map(move |index| Place { segment, index }))
    }

    pub fn list(&self) -> Vec<Entry> {
        self.places().map(|place| self.entry(place)).collect()
    }

    pub fn left_out_area(&self, problem: &Problem) -> f64 {
        self.left_out.iter().map(|entry| problem.items[entry.item as usize].area()).sum()
    }

    /// Gives a section a room of `length`, and leaves out the pieces that end beyond it.
    pub fn resize(&mut self, problem: &Problem, section: usize, length: i64) {
        if self.sections[section].room[X] != length {
            self.sections[section] =
                self.sections[section].resized(problem, length, &mut self.left_out).into();
        }
    }
}
