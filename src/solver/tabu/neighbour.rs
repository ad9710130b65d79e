//! The plan that a move leads to. Only the one or two sections that it changes are decoded.

use super::decode::{Decoder, Task};

use super::list::Entry;
use super::moves::Move;
use super::plan::Plan;
use super::score::{Score, Weights};
use super::section::Section;
use crate::solver::problem::area;
use std::rc::Rc;

/// What all the neighbours of one step are measured from.
pub struct Origin<'a> {
    pub plan: &'a Plan,
    pub weights: &'a Weights<'a>,
    /// Of the sections alone.
    shape: Score,
    pub score: Score,
}

/// The difference from a plan, in memory that is used again and again.
#[derive(Default)]
pub struct Neighbour {
    changed: Vec<usize>,
    sections: [Section; 2],
    left_out: Vec<Entry>,
    list: Vec<Entry>,
    pub score: Score,
}

impl<'a> Origin<'a> {
    pub fn new(plan: &'a Plan, weights: &'a Weights<'a>) -> Origin<'a> {
        let mut shape = Score::default();
        for (index, section) in plan.sections.iter().enumerate() {
            shape.add_section(section, index, 1.0);
        }
        let mut score = shape;
        score.add_left_out(&plan.left_out, weights);
        Origin { plan, weights, shape, score }
    }
}

impl Neighbour {
    /// None if it was `interrupted`, or as soon as its main score is sure to exceed `limit`.
    pub fn decode(
        &mut self,
        origin: &Origin<'_>,
        member: Move,
        limit: f64,
        decoder: &mut Decoder<'_>,
        interrupted: &dyn Fn() -> bool,
    ) -> Option<Score> {
        let plan = origin.plan;
        self.changed.clear();
        self.changed.extend([member.to.segment, member.from.segment]);
        self.changed.dedup();
        self.changed.retain(|&segment| segment < plan.sections.len());
        member.write(plan, plan.sections.len(), &mut self.left_out);
        // All waste beyond this is area left out, and no piece weighs less than its area.
        let free_area: f64 = self.changed.iter().map(|&index| plan.sections[index].free_area()).sum();
        let mut most_waste = free_area + limit - origin.score.left_out_area;
        self.score = origin.shape;
        for (&index, section) in self.changed.iter().zip(&mut self.sections) {
            let old = &plan.sections[index];
            member.write(plan, index, &mut self.list);

            self.list.append(&mut self.left_out);
            section.reset(old.bin, old.room);
            most_waste += 1e-9 * area(old.room);
            decoder.fill(Task { list: &self.list, most_waste, interrupted }, section, &mut self.left_out)?;
            most_waste -= section.free_area();
            self.score.add_section(old, index, -1.0);
            self.score.add_section(section, index, 1.0);
        }
        self.score.add_left_out(&self.left_out, origin.weights);
        Some(self.score)
    }

    /// Turns the plan that it was decoded from into this one.
    pub fn apply(&mut self, plan: &mut Plan) {
        for (&index, section) in self.changed.iter().zip(&mut self.sections) {
            std::mem::swap(Rc::make_mut(&mut plan.sections[index]), section);
        }
        std::mem::swap(&mut plan.left_out, &mut self.left_out);
    }
}
