//! Goal-driven ruin and recreate, after Gardeyn and Wauters (2022): allow only
//! bins that would beat the best solution, and anneal the area left out to zero.

mod books;
mod exchange;
mod frozen;
mod labour;
mod packing;
mod positions;
mod stock_choice;
mod target;
mod weights;

use super::contract::{Description, Method, Module};
use super::control::Control;
use super::greedy;
use super::layout::{Layout, Rooms, Tree};
use super::options::{OptionSpec, Options};
use super::problem::Problem;
use super::random::{Draw, Random};
use super::solution::Solution;
use crate::model::job::Goal;
use crate::model::message::{Message, msg};
use packing::Packing;
use target::{Aim, Planner};

/// Moves in one iteration, between looks at the clock and at the other threads.
const MOVES: f64 = 16.0;
/// In bins with more pieces than this a move is slow: an iteration makes
/// fewer, and free layouts are declined.
const CROWDED: f64 = 300.0;
/// The temperature at the start and at the end, in areas of a mean piece.
const HOT: f64 = 0.04;
const COLD: f64 = 0.006;
/// Rules on positions refuse many moves, and more heat makes up for that.
const RESTRICTED_HEAT: f64 = 1.7;
/// The share of the budget after which a target that is not reached is set afresh.
const PATIENCE: f64 = 0.12;
/// The same in iterations, where only a few slices of a roll are open.
const SLICE_PATIENCE: u32 = 300;

/// The share of the iterations after which the maps are pooled.
const POOL_CHANCE: f64 = 0.5;

/// With a choice of stock, a target is also given up after this many moves for each pair of pieces.
const MOVES_A_PAIR: u64 = 40;
const ATTEMPTS: usize = 4;
/// The share of the budget for [`stock_choice`], and the number of pieces beyond which it gets less.
const CHOICE_SHARE: f64 = 0.5;
const CHOICE_PIECES: f64 = 12.0;

/// With one size of sheet, the share for saving one. It mostly ends early, and the work of sawing gets the rest.
const CHEAPER_SHARE: f64 = 0.2;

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

    fn validate(&self, problem: &Problem, options: &Options) -> Result<(), Message> {
        let is_free = !problem.guillotine && !options.switch("sawable");
        if is_free && problem.pieces_per_bin() > CROWDED {
            Err(msg!("declined-crowded", most = CROWDED))
        } else if is_free {
            problem.rules.decline_positions()
        } else {
            Ok(())
        }
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> State<'p> {
        State {
            problem,
            random,
            heat: options.number("heat")
                * if problem.rules.restrict_positions() { RESTRICTED_HEAT } else { 1.0 },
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

/// Whether there is more than one kind of stock to pay for. Sheets that differ only in their defects are of one kind.
fn has_choice(problem: &Problem) -> bool {
    let mut paid = problem.bins.iter().filter(|bin| bin.is_new || bin.cost > 0.0);
    paid.next().is_some_and(|first| paid.any(|other| !other.is_like(first) || !problem.rules.has_defects()))
}

fn choose_stock(problem: &Problem, random: &mut Random, control: &mut Control<'_>) {
    if has_choice(problem) {
        let share = CHOICE_SHARE * (CHOICE_PIECES / problem.piece_count() as f64).min(1.0);
        control.slice(share, |control| stock_choice::search(problem, random, control));
    }
}

/// Goes on from a solution that already uses little material, toward the problem's own goal.
pub struct Rework(pub Solution);

impl Method for Rework {
    fn description(&self) -> Description {
        Ruin.describe()
    }

    fn release(&self) -> &str {
        Ruin.version()
    }

    fn accepts(&self, _: &Problem, _: &Options) -> Result<(), Message> {
        Ok(())
    }

    fn run(&self, problem: &Problem, _: &Options, mut random: Random, control: &mut Control<'_>) {
        control.offer(self.0.clone());
        if problem.goal == Goal::TotalCost {
            choose_stock(problem, &mut random, control);
        }
        labour::search(problem, &mut random, control);
    }
}

/// Shares the budget among the criteria of the ranking that are still open.
fn pursue_goals<L: Layout>(state: &mut State<'_>, control: &mut Control<'_>) {
    let problem = state.problem;
    let mut search = TargetSearch::<L> {
        problem,
        packing: Packing::new(problem),
        planner: Planner::new(problem),
        random: &mut state.random,
        heat: state.heat,
    };
    // With one size of sheet, a leftover that keeps growing saves the sheet in the end.
    let has_choice = has_choice(problem);
    let ranks_leftover = problem.goal == Goal::MaterialThenOffcuts;
    let leftover_leads = ranks_leftover && !has_choice && !problem.has_rolls();
    let cheaper_share = match problem.goal {
        Goal::Material => 1.0,
        _ if leftover_leads => 0.0,
        Goal::MaterialThenOffcuts if problem.bins.iter().all(|bin| bin.is_roll) => 0.97,
        _ if problem.has_rolls() || has_choice => 0.6,
        _ => CHEAPER_SHARE,
    };
    control.slice(0.7, |control| search.pursue(Aim::PlaceMore, control));
    choose_stock(problem, search.random, control);
    let uses_rack = problem.bins.iter().any(|bin| !bin.is_new);
    let leftover_shares = [
        (Aim::LargerLeftover, if uses_rack { 0.6 } else { 0.9 }),
        (Aim::LessFromRack, 0.6),
        (Aim::LargerLeftover, if uses_rack { 0.6 } else { 0.0 }),
    ];
    let shares = [(Aim::Cheaper, cheaper_share)]
        .into_iter()
        .chain(leftover_shares.into_iter().filter(|_| ranks_leftover));
    for (aim, share) in shares.filter(|&(_, share)| share > 0.0) {
        control.slice(share, |control| search.pursue(aim, control));
    }
    if problem.ranks_leftovers() {
        labour::search(problem, search.random, control);
    }
}

struct TargetSearch<'a, L> {
    problem: &'a Problem,
    packing: Packing<'a, L>,
    planner: Planner<'a>,
    random: &'a mut Random,
    heat: f64,
}

impl<L: Layout> TargetSearch<'_, L> {
    /// Sets the next target beyond `solution`, and tells whether there is one.
    fn aim(&mut self, aim: Aim, solution: &Solution, is_stalled: bool, control: &Control<'_>) -> bool {
        let is_open = control.best().is_some_and(|best| match aim {
            Aim::PlaceMore => !best.score.is_complete(),
            Aim::Cheaper => !control.bound().proves_least_material(&best.score),
            Aim::LessFromRack => best.score.rack_area > 0.0,
            Aim::LargerLeftover => true,
        });
        // Targets are drawn by chance, and a long step may be impossible where a short one is not.
        for attempt in 0..if is_open { ATTEMPTS } else { 0 } {
            self.planner.is_stalled = is_stalled || attempt > 0;
            if let Some(target) = self.planner.target(aim, solution, self.random) {
                self.packing.load(target, self.random);
                return true;
            }
        }
        false
    }

    fn pursue(&mut self, aim: Aim, control: &mut Control<'_>) {
        self.packing.reset_values();
        let most_moves = if frozen::is_long_roll(self.problem) {
            u64::from(SLICE_PATIENCE) * MOVES as u64
        } else if aim == Aim::Cheaper && self.problem.bins.len() > 1 {
            MOVES_A_PAIR * self.problem.piece_count().pow(2)
        } else {
            u64::MAX
        };
        let moves = (MOVES * CROWDED / self.problem.pieces_per_bin()).clamp(1.0, MOVES) as u32;
        let mut effort = Effort::from(0.0);
        while control.proceed() {
            let spent = control.spent();
            let is_stalled = spent > effort.since + PATIENCE || u64::from(effort.moves) > most_moves;
            if let Some(best) = control.take_better().or_else(|| is_stalled.then(|| control.best())?) {
                if !self.aim(aim, &best.solution, is_stalled, control) {
                    return;
                }
                effort = Effort::from(spent);
            }
            let temperature = self.heat * self.packing.mean_area * HOT * (COLD / HOT).powf(spent);
            if self.problem.rules.has_defects() {
                self.packing.change_defects(self.random);
            }
            for _ in 0..moves {
                self.packing.step(self.random.tolerance(temperature), self.random);
                if self.packing.is_complete() {
                    break;
                }
            }
            if control.pool.is_open() && self.random.chance(POOL_CHANCE) {
                self.packing.pool_maps(&mut control.pool);
            }
            effort.moves = effort.moves.saturating_add(moves);
            let places_more = aim == Aim::PlaceMore && self.packing.left_out_area() < effort.least_left_out;
            if places_more || self.packing.is_complete() {
                self.packing.confirm(self.random);
            }
            if self.packing.is_complete() {
                let solution = self.packing.solution();
                control.offer(solution.clone());
                if !control.is_exhausted() && !self.aim(aim, &solution, false, control) {
                    return;
                }
                effort = Effort::from(spent);
            } else if aim != Aim::PlaceMore {
                self.packing.press();
            } else if self.packing.left_out_area() < effort.least_left_out {
                effort.least_left_out = self.packing.left_out_area();
                control.offer(self.packing.solution());
            }
        }
    }
}

/// What has been spent on the present target.
struct Effort {
    /// The share of the budget that was spent when it was set.
    since: f64,
    moves: u32,
    least_left_out: f64,
}

impl From<f64> for Effort {
    fn from(since: f64) -> Effort {
        Effort { since, moves: 0, least_left_out: f64::INFINITY }
    }
}
