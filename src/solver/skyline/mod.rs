//! Free cutting of a roll: fix a length, and fill the valleys of a stepped
//! front (Wei and others, 2011) by beam search. Pieces that a search leaves
//! out are worth more in the next.

mod beam;
mod front;
mod sums;

use super::contract::{Description, Module, Random};
use super::control::Control;
use super::dice::Dice;
use super::greedy;
use super::options::{OptionSpec, Options};
use super::problem::{Problem, X, Y};
use super::solution::{Pattern, Solution};
use super::tune::tune;
use crate::model::message::{Message, msg};
use beam::{Attempt, Beam};

/// Bounds the beam's width times the pieces, and so its memory.
const MOST_NODES: f64 = 1.0e6;

pub struct Skyline;

pub struct State<'p> {
    problem: &'p Problem,
    random: Random,
    growth: f64,
}

impl Module for Skyline {
    type State<'p> = State<'p>;

    fn describe(&self) -> Description {
        let options =
            vec![OptionSpec::number("growth", msg!("skyline-growth"), 1.0..=4.0, tune!("GROW", 1.05))];
        Description {
            id: "skyline",
            name: msg!("method-skyline"),
            about: msg!("method-skyline-about"),
            options,
        }
    }

    fn validate(&self, problem: &Problem, _: &Options) -> Result<(), Message> {
        match problem.bins[..] {
            _ if problem.guillotine => Err(msg!("declined-saw")),
            [roll] if roll.is_roll => Ok(()),
            _ => Err(msg!("declined-not-one-roll")),
        }
    }

    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, random: Random) -> State<'p> {
        State { problem, random, growth: options.number("growth") }
    }

    fn compute(&self, State { problem, random, growth }: &mut State<'_>, control: &mut Control<'_>) {
        greedy::open(problem, control);
        let (roll, pieces) = (&problem.bins[0], problem.piece_count() as f64);
        let mean_area = problem.piece_area() / pieces;
        let mut beam = Beam::new(problem);
        let mut urgency = vec![1.0; problem.items.len()];
        let (mut width, mut stride) = (1.0_f64, 0.5);
        let mut runs = 0;
        while let Some(best) = control.best().filter(|_| !control.is_exhausted()) {
            let reach: i64 = best
                .solution
                .patterns
                .iter()
                .map(|pattern| pattern.reach(problem)[X] * i64::from(pattern.count))
                .sum();
            let longest = if best.score.is_complete() { roll.size[X].min(reach - 1) } else { roll.size[X] };
            let shortest = control.bound().roll_reach;
            if longest < shortest {
                return;
            }
            // With no waste allowed, a search is pruned so hard that it may be the easier one.
            let is_perfect =
                shortest as f64 * roll.size[Y] as f64 - problem.piece_area() < mean_area && pieces < 1000.0;
            let length = if is_perfect && random.chance(tune!("PERFECT", 0.4)) {
                shortest
            } else {
                longest - (stride * (longest - shortest) as f64) as i64
            };
            let spread = |random: &mut Random, centre: f64, factor: f64| {
                centre * factor.powf(2.0 * random.unit() - 1.0)
            };
            let power = spread(random, tune!("POWER", 0.7), tune!("POWERF", 1.5));
            let slender = tune!("SLENDER", 0.5) * random.unit();
            let noise = tune!("SNOISE", 0.1);
            let mut value = |(item, urgency): (&super::problem::Item, &f64)| {
                let bulk = (1.0 - slender) * item.area()
                    + slender * (item.size[X] as f64).hypot(item.size[Y] as f64).powi(2) / 2.0;
                urgency * mean_area * (bulk / mean_area).powf(power) * (1.0 + noise * random.unit())
            };
            let attempt = Attempt {
                size: [length, roll.size[Y]],
                values: problem.items.iter().zip(&urgency).map(&mut value).collect(),
                up: if length < 4 * roll.size[Y] && random.chance(tune!("FLIP", 0.4)) { Y } else { X },
                width: width as usize,
                narrowest_valley: random.chance(tune!("NARROW", 0.5)),
                step_penalty: mean_area * spread(random, tune!("STEPP", 1.0), tune!("STEPF", 3.0)),
                waste_penalty: spread(random, tune!("WASTEP", 10.0), tune!("WASTEF", 3.0)),
            };
            runs += 1;
            if let Some(pieces) = beam.search(&attempt, control) {
                if tune!("LOG", 0.0) > 0.0 {
                    eprint!(
                        "[{} r{runs} w{} n{} s{:.2} w{:.1} p{power:.2}] ",
                        length - shortest,
                        attempt.width,
                        attempt.narrowest_valley as u8,
                        attempt.step_penalty / mean_area,
                        attempt.waste_penalty
                    );
                }
                control.offer(Solution { patterns: vec![Pattern { bin: 0, count: 1, pieces }] });
                continue;
            }
            for (urgency, &left) in urgency.iter_mut().zip(beam.left_out()) {
                *urgency +=
                    if left > 0 { tune!("URGE", 0.05) } else { 0.0 } + tune!("CALM", 0.05) * (1.0 - *urgency);
            }
            stride *= 0.7;
            width = (width * *growth).min(MOST_NODES / pieces).clamp(1.0, tune!("MAXW", 1e9));
        }
    }

    fn finalize(&self, _: State<'_>) -> Option<Solution> {
        None
    }
}
