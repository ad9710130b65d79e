//! Goal-driven ruin and recreate, after Gardeyn and Wauters (2022): allow only
//! bins that would beat the best solution, and anneal the area left out to zero.

mod packing;
mod target;

use super::contract::{Description, Module, Random};
use super::control::Control;
use super::dice::Dice;
use super::greedy;
use super::layout::{Layout, Rooms, Tree};
use super::options::{OptionSpec, Options};
use super::problem::Problem;
use super::ranking::Ranked;
use super::solution::Solution;
use super::tune::tune;
use crate::model::message::{Message, msg};
use packing::Packing;
use std::sync::Arc;
use target::{Goal, Planner};

/// Moves in one iteration, between looks at the clock and at the other threads.
const MOVES: usize = 16;

pub struct Ruin;

pub struct State<'p> {
    problem: &'p Problem,
    random: Random,
    heat: f64,
    sawable: bool,
}

impl Module for Ruin {
    type State<'p> = State<'p>;

    fn describe(&self) -> Description {
        let options = vec![
            OptionSpec::number("heat", msg!("ruin-heat"), 0.0..=100.0, 1.0),
            OptionSpec::switch("sawable", msg!("ruin-sawable"), true),
        ];
        Description { id: "ruin", name: msg!("method-ruin"), about: msg!("method-ruin-about"), options }
    }

    fn validate(&self, _: &Problem, _: &Options) -> Result<(), Message> {
        Ok(())
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> State<'p> {
        State {
            problem,
            random,
            heat: options.number("heat"),
            sawable: problem.guillotine || options.switch("sawable"),
        }
    }

    fn compute(&self, state: &mut State<'_>, control: &mut Control<'_>) {
        greedy::open(state.problem, control);
        if state.sawable {
            pursue_goals::<Tree>(state, control)
        } else {
            pursue_goals::<Rooms>(state, control)
        }
    }

    fn finalize(&self, _: State<'_>) -> Option<Solution> {
        None
    }
}

/// Shares the budget among the criteria of the ranking that are still open.
fn pursue_goals<L: Layout>(state: &mut State<'_>, control: &mut Control<'_>) {
    let problem = state.problem;
    let mut search = Search::<L> {
        problem,
        packing: Packing::new(problem),
        planner: Planner::new(problem),
        random: &mut state.random,
        heat: state.heat,
    };
    // With one size of sheet, a leftover that keeps growing saves the sheet in the end.
    let leftover_leads = problem.ranks_leftovers
        && problem.bins.iter().filter(|bin| bin.is_new || bin.cost > 0.0).count() <= 1
        && !problem.has_rolls();
    let cheaper_share = match (problem.ranks_leftovers, problem.bins.iter().all(|bin| bin.is_roll)) {
        (false, _) => 1.0,
        (true, true) => 0.97,
        (true, false) => 0.6,
    };
    let uses_rack = problem.bins.iter().any(|bin| !bin.is_new);
    let shares = [
        (Goal::PlaceMore, 0.7),
        (Goal::Cheaper, if leftover_leads { 0.0 } else { cheaper_share }),
        (Goal::LargerLeftover, if uses_rack { 0.6 } else { 0.98 }),
        (Goal::LessFromRack, 0.6),
        (Goal::LargerLeftover, if uses_rack { 0.8 } else { 0.0 }),
        (Goal::Tidier, 1.0),
    ];
    for (goal, share) in shares {
        if share > 0.0 && (problem.ranks_leftovers || matches!(goal, Goal::PlaceMore | Goal::Cheaper)) {
            control.slice(share, |control| search.pursue(goal, control));
        }
    }
}

struct Search<'a, L> {
    problem: &'a Problem,
    packing: Packing<'a, L>,
    planner: Planner<'a>,
    random: &'a mut Random,
    heat: f64,
}

impl<L: Layout> Search<'_, L> {
    fn is_open(goal: Goal, best: &Ranked, control: &Control<'_>) -> bool {
        match goal {
            Goal::PlaceMore => !best.score.is_complete(),
            Goal::Cheaper => !control.bound().proves_least_material(&best.score),
            Goal::LessFromRack => best.score.rack_area > 0.0,
            Goal::LargerLeftover | Goal::Tidier => true,
        }
    }

    fn aim(&mut self, goal: Goal, solution: &Solution) -> bool {
        let target = self.planner.target(goal, solution, self.random);
        target.map(|target| self.packing.load(target, self.random)).is_some()
    }

    fn pursue(&mut self, goal: Goal, control: &mut Control<'_>) {
        let emphasis = if goal == Goal::PlaceMore { 1.0 } else { tune!("EMPH", 1.05) };
        self.packing.set_values(emphasis);
        self.planner.leftover_axis = Some(control.lane.0 % 2).filter(|_| tune!("AXIS", 0.0) > 0.0);
        let mut start: Option<Arc<Ranked>> = None;
        let (mut least_left_out, mut aimed_at) = (f64::INFINITY, 0.0);
        let patience = if self.problem.bins.len() > 1 { tune!("PATIENCE", 0.15) } else { 1.0 };
        let (hot, cold) = (tune!("HOT", 0.035), tune!("COLD", 0.003));
        let mut count = 0_u64;
        while control.proceed() {
            let spent = control.spent();
            let news =
                control.take_better().or_else(|| control.best().filter(|_| spent > aimed_at + patience));
            if let Some(best) = news {
                if !Self::is_open(goal, &best, control) || !self.aim(goal, &best.solution) {
                    return;
                }
                (start, least_left_out, aimed_at) = (Some(best), f64::INFINITY, spent);
            }
            let temperature = self.heat * self.packing.mean_area * hot * (cold / hot).powf(spent);
            for _ in 0..MOVES {
                self.packing.step(self.random.tolerance(temperature), self.random);
                if self.packing.is_complete() {
                    break;
                }
            }
            count += 1;
            if goal == Goal::PlaceMore && self.packing.left_out_area() < least_left_out {
                least_left_out = self.packing.left_out_area();
                control.offer(self.packing.solution());
            } else if goal != Goal::PlaceMore {
                self.packing.press(tune!("PRESS", 0.004));
                if count % 64 == 0 {
                    self.packing.relax(emphasis, tune!("RELAX", 0.02));
                }
            }
            if self.packing.is_complete() {
                let solution = self.packing.solution();
                control.offer(solution.clone());
                if goal != Goal::Tidier
                    && (!control.best().is_some_and(|best| Self::is_open(goal, &best, control))
                        || !self.aim(goal, &solution))
                {
                    return;
                }
                (least_left_out, aimed_at) = (f64::INFINITY, spent);
            }
        }
        if tune!("LOG", 0.0) > 0.0 {
            eprintln!(
                "{goal:?} {count} iterations, left {}",
                self.packing.left_out_area() / self.packing.mean_area
            );
        }
        drop(start);
    }
}
