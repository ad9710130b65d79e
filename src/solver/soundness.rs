//! Tests a solution from outside before it may become the best, so that a
//! faulty one cannot displace a sound one. The plan's verifier still has the last word.

use super::problem::{Problem, X, Y, fits};
use super::sawing::{can_be_cut, lies_on_defect};
use super::solution::{Pattern, Solution};
use super::strips::Strips;
use crate::model::geometry::{Rect, Size};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::verify::check_spacing;

impl Solution {
    pub fn check(&self, problem: &Problem) -> Result<(), Message> {
        let mut demand = problem.demand();
        let mut in_stock: Vec<u32> = problem.bins.iter().map(|bin| bin.count).collect();
        for (index, pattern) in self.patterns.iter().enumerate() {
            let take = |counts: &mut [u32], entry: usize| {
                counts
                    .get_mut(entry)
                    .and_then(|left| left.checked_sub(pattern.count).map(|rest| *left = rest))
            };
            let counted = take(&mut in_stock, pattern.bin).is_some()
                && pattern.pieces.iter().all(|piece| take(&mut demand, piece.item as usize).is_some());
            let checked = if counted { check_layout(problem, pattern) } else { Err(msg!("unsound-counts")) };
            checked.map_err(|cause| cause.at(msg!("map-numbered", number = index + 1)))?;
        }
        Ok(())
    }
}

fn check_layout(problem: &Problem, pattern: &Pattern) -> Result<(), Message> {
    let bin = &problem.bins[pattern.bin];
    let mut rects = Vec::with_capacity(pattern.pieces.len());
    for piece in &pattern.pieces {
        if piece.turned && !problem.items[piece.item as usize].may_turn_if(bin.turns_all) {
            return Err(msg!("unsound-grain"));
        } else if !fits([0, 0], piece.at) || !fits(piece.at, bin.size) || !fits(piece.end(problem), bin.size)
        {
            return Err(msg!("unsound-bounds"));
        }
        let at = piece.at.map(Length);
        let size = piece.size(problem).map(Length);
        rects.push(Rect::new(at[X], at[Y], Size::new(size[X], size[Y])));
    }
    check_spacing(&rects, Length::ZERO).map_err(|_| msg!("unsound-overlap"))?;
    let is_sawable = || Strips::each_way(problem, &pattern.pieces).next().is_some();
    if problem.guillotine && !is_sawable() {
        Err(msg!("unsound-cuts"))
    } else if lies_on_defect(problem, pattern.bin, &pattern.pieces) {
        Err(msg!("unsound-defect"))
    } else if problem.rules.restrict_positions() && !can_be_cut(problem, pattern.bin, &pattern.pieces) {
        Err(msg!("unsound-strip"))
    } else {
        Ok(())
    }
}
