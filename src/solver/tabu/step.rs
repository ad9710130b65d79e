//! One step of the search: the choice of a move. One iteration of the budget is one decoded list.

use super::decode::Decoder;
use super::list::Orientations;
use super::memory::Region;
use super::moves::{Move, Neighbourhood};
use super::neighbour::{Neighbour, Origin};
use super::plan::Plan;
use super::score::{Secondary, Weights};
use super::settings::Settings;
use crate::solver::control::Control;
use crate::solver::problem::Problem;
use crate::solver::random::{Draw, Random};
use crate::solver::sawing::compare_sums;
use rand::seq::SliceRandom;
use std::time::Instant;

/// On a single bin, a decode is given up once its waste alone is sure to multiply the main score by this.
const MOST_WORSENING: f64 = 1.2;
/// On a single bin, the chance that a move is allowed which changes only the list. Most would be taken otherwise.
const SAME_LAYOUT_CHANCE: f64 = 0.1;

/// The search is over. Passed up with `?` from wherever a list is decoded.
pub struct SearchEnded;

/// The search's budget, which the option `stop-after` may cut short.
pub struct Budget<'a, 'c> {
    pub control: &'a mut Control<'c>,
    pub deadline: Option<Instant>,
}

impl Budget<'_, '_> {
    fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    pub fn interrupted(&self) -> bool {
        self.control.interrupted() || self.is_late()
    }

    pub fn proceed(&mut self) -> Result<(), SearchEnded> {
        if !self.is_late() && self.control.proceed() { Ok(()) } else { Err(SearchEnded) }
    }
}

/// Makes moves in a plan.
pub struct Stepper<'p> {
    pub settings: Settings,
    pub random: Random,
    pub signs: Orientations,
    pub decoder: Decoder<'p>,
    pub weights: Weights<'p>,
    steps: u64,
    members: Vec<Move>,
    tried: Neighbour,
    chosen: Neighbour,
}

impl<'p> Stepper<'p> {
    pub fn new(problem: &'p Problem, settings: Settings, random: Random) -> Stepper<'p> {
        Stepper {
            decoder: Decoder::new(problem, settings.decoder, settings.best_fit),
            settings,
            random,
            signs: Orientations::new(problem),
            weights: Weights::new(problem),
            steps: 0,
            members: Vec::new(),
            tried: Neighbour::default(),
            chosen: Neighbour::default(),
        }
    }

    /// Moves to the first allowed member of a neighbourhood that is no worse than `plan`, or else to the best.
    pub fn step(
        &mut self,
        plan: &mut Plan,
        region: &mut Region,
        budget: &mut Budget<'_, '_>,
    ) -> Result<(), SearchEnded> {
        let secondary = self.settings.secondary(self.steps);
        self.steps += 1;
        let (chosen, has_gained) = self.choose(plan, region, secondary, budget)?;
        if let Some(chosen) = chosen {
            region.note(chosen, plan);
            self.chosen.apply(plan);
        } else {
            // A step that decodes nothing must still use up the budget.
            budget.proceed()?;
        }
        if !has_gained {
            self.weights.raise(plan);
        }
        Ok(())
    }

    /// The move, whose neighbour is then `self.chosen`, and whether it betters the main score.
    fn choose(
        &mut self,
        plan: &Plan,
        region: &Region,
        secondary: Option<Secondary>,
        budget: &mut Budget<'_, '_>,
    ) -> Result<(Option<Move>, bool), SearchEnded> {
        let neighbourhood = Neighbourhood::draw(self.settings.weights, &mut self.random);
        if self.settings.sample.is_none() {
            neighbourhood.list_members(plan, &self.signs, &mut self.members);
            self.members.shuffle(&mut self.random);
        }
        let origin = Origin::new(plan, &self.weights);
        let worst = if plan.has_one_bin() { MOST_WORSENING * origin.score.main } else { f64::INFINITY };
        let mut best: Option<Move> = None;
        for index in 0..self.settings.sample.unwrap_or(self.members.len()) {
            let member = match self.settings.sample {
                Some(_) => neighbourhood.random_member(plan, &self.signs, &mut self.random),
                None => Some(self.members[index]),
            };
            let Some(member) = member else { break };
            budget.proceed()?;
            let limit = if best.is_some() { self.chosen.score.main } else { worst };
            let decoded =
                self.tried.decode(&origin, member, limit, &mut self.decoder, &|| budget.interrupted());
            let Some(score) = decoded else { continue };
            let is_same_layout = || score.compare(&origin.score, Some(Secondary::Moment)).is_eq();
            if plan.has_one_bin() && is_same_layout() && !self.random.chance(SAME_LAYOUT_CHANCE) {
                continue;
            }
            let aspires =
                self.settings.aspiration && compare_sums(score.left_out_area, region.least_left_out).is_lt();
            if best.is_some() && score.compare(&self.chosen.score, secondary).is_ge()
                || !aspires && region.bans(member.mark(plan))
            {
                continue;
            }
            best = Some(member);
            std::mem::swap(&mut self.tried, &mut self.chosen);
            if score.compare(&origin.score, secondary).is_le() {
                break;
            }
        }
        Ok((best, best.is_some() && self.chosen.score.compare(&origin.score, None).is_lt()))
    }

    /// Makes some random moves, whatever they lead to.
    pub fn shake(&mut self, plan: &mut Plan, budget: &mut Budget<'_, '_>) -> Result<(), SearchEnded> {
        for _ in 0..self.settings.shake.div_ceil(plan.sections.len().max(1)) {
            budget.proceed()?;
            let neighbourhood = Neighbourhood::draw(self.settings.weights, &mut self.random);
            let Some(member) = neighbourhood.random_member(plan, &self.signs, &mut self.random) else {
                continue;
            };
            let origin = Origin::new(plan, &self.weights);
            let decoded = self
                .tried
                .decode(&origin, member, f64::INFINITY, &mut self.decoder, &|| budget.interrupted());
            decoded.ok_or(SearchEnded)?;
            self.tried.apply(plan);
        }
        Ok(())
    }
}
