//! Makes pieces fit given bars, by sharing out those of two bars at a time.

use super::row::{common_step, load};
use super::splits::Splits;
use crate::solver::control::Control;
use crate::solver::problem::{Problem, X};
use crate::solver::random::{Draw, Random};

/// Pairs that count as one iteration.
pub const PAIRS_PER_ITERATION: usize = 32;
/// The search gives up after this many pairs for each bar without a new least excess.
const PATIENCE: usize = 30;

/// One bar, which may hold too much for the time being.
pub struct Slot {
    /// None holds the pieces that are left unplaced.
    pub bin: Option<usize>,
    pub pieces: Vec<u32>,
    /// The length that it may still take. An excess is negative.
    pub free: i64,
}

impl Slot {
    pub fn new(problem: &Problem, bin: usize, pieces: Vec<u32>) -> Slot {
        Slot { bin: Some(bin), free: problem.bins[bin].size[X] - load(problem, &pieces), pieces }
    }
}

fn excess(free: i64) -> i64 {
    (-free).max(0)
}

/// Tells whether no slot has an excess in the end.
pub fn repack(problem: &Problem, slots: &mut [Slot], random: &mut Random, control: &mut Control<'_>) -> bool {
    let mut total: i64 = slots.iter().map(|slot| excess(slot.free)).sum();
    if slots.len() < 2 || slots.iter().map(|slot| i128::from(slot.free)).sum::<i128>() < 0 {
        return total == 0;
    }
    let step = common_step(problem);
    // How much harm is worth taking differs from job to job, so each try draws its own.
    let longest = problem.bins.iter().map(|bin| bin.size[X]).max().unwrap_or(0) as f64;
    let temperature = longest * 3e-5 * 30_f64.powf(random.unit().powi(3));
    let (mut least, mut idle) = (total, 0);
    let mut splits = Splits::default();
    let (mut overfull, mut roomy, mut choices) = (Vec::new(), Vec::new(), Vec::new());
    while total > 0 && idle < PATIENCE * slots.len() && control.proceed() {
        overfull.clear();
        overfull.extend((0..slots.len()).filter(|&slot| slots[slot].free < 0));
        roomy.clear();
        roomy.extend((0..slots.len()).filter(|&slot| slots[slot].free >= step));
        for _ in 0..PAIRS_PER_ITERATION {
            let mut among = |likely: &[usize], chance: f64| match !likely.is_empty() && random.chance(chance)
            {
                true => random.pick(likely),
                false => random.below(slots.len()),
            };
            let pair = [among(&overfull, 0.7), among(&roomy, 0.6)];
            let Ok([first, second]) = slots.get_disjoint_mut(pair) else { continue };
            splits.list(problem, [&first.pieces, &second.pieces], random);
            let excess_at = |gain: i64| excess(first.free - gain) + excess(second.free + gain);
            let before = excess_at(0);
            let mut limit = before + random.tolerance(temperature) as i64;
            choices.clear();
            for (split, &gain) in splits.gains.iter().enumerate() {
                let after = excess_at(gain);
                if after <= limit {
                    if after < limit && after < before {
                        limit = after;
                        choices.clear();
                    }
                    choices.push(split);
                }
            }
            let split = random.pick(&choices);
            let gain = splits.gains[split];
            total += excess_at(gain) - before;
            splits.apply(split, [&mut first.pieces, &mut second.pieces]);
            first.free -= gain;
            second.free += gain;
            if total == 0 {
                break;
            }
        }
        idle = if total < least { 0 } else { idle + PAIRS_PER_ITERATION };
        least = least.min(total);
    }
    total == 0
}
