//! Exchanges some bars for others that are less material and may still hold the pieces.

use super::repack::Slot;
use crate::solver::cover::Worth;
use crate::solver::problem::{Bin, Problem, X};
use crate::solver::random::{Draw, Random};
use crate::solver::sawing::compare_sums;

/// Exchanges that are drawn to choose one from.
const DRAWS: usize = 200;
/// Two lengths may need many bars of each to differ by little.
const MOST_EXCHANGED: f64 = 30.0;

/// What may be exchanged.
pub struct Exchange<'a> {
    pub problem: &'a Problem,
    pub measures: &'a [Worth; 2],
    /// The bars of each bin that no slot and no row has.
    pub stock: &'a [u32],
    /// Whether it is the area drawn from the rack that is to fall.
    pub spares_rack: bool,
}

impl Exchange<'_> {
    /// Changes the bars of `slots` from `first` on, and tells whether it found an exchange.
    /// Their pieces may then no longer fit.
    pub fn apply(&self, slots: &mut Vec<Slot>, first: usize, random: &mut Random) -> bool {
        let Some((given, taken)) = self.choose(slots, first, random) else { return false };
        let mut emptied = Vec::new();
        for bin in given {
            let of_bin = (first..slots.len()).filter(|&slot| slots[slot].bin == Some(bin));
            let emptiest = of_bin.max_by_key(|&slot| slots[slot].free).expect("only open bars are given up");
            emptied.push(slots.swap_remove(emptiest).pieces);
        }
        slots.extend(
            taken.into_iter().map(|bin| Slot::new(self.problem, bin, emptied.pop().unwrap_or_default())),
        );
        for item in emptied.concat() {
            let Some(roomiest) = slots.iter_mut().max_by_key(|slot| slot.free) else { return false };
            roomiest.free -= self.problem.items[item as usize].size[X];
            roomiest.pieces.push(item);
        }
        true
    }

    /// The bins to give up and those to take, once for each bar.
    fn choose(&self, slots: &[Slot], first: usize, random: &mut Random) -> Option<(Vec<usize>, Vec<usize>)> {
        let bins = &self.problem.bins;
        let is_open = |&bin: &usize| !self.spares_rack || !bins[bin].is_new;
        let used: Vec<usize> = slots[first..].iter().filter_map(|slot| slot.bin).filter(is_open).collect();
        let offered: Vec<usize> =
            (0..bins.len()).filter(|&bin| self.stock[bin] > 0).filter(is_open).collect();
        if used.is_empty() {
            return None;
        }
        let spare = self.measures.each_ref().map(|worth| {
            let spare = |slot: &Slot| Some(worth.holds[slot.bin?] - worth.of_pieces(&slot.pieces));
            slots.iter().filter_map(spare).sum::<f64>()
        });
        let mut in_use = vec![0; bins.len()];
        used.iter().for_each(|&bin| in_use[bin] += 1);
        let mut best = None;
        let mut best_ease = -1.0;
        for _ in 0..DRAWS {
            let some = |random: &mut Random| MOST_EXCHANGED.powf(random.unit().powi(2)) as usize;
            let (mut given, mut taken) = (Vec::new(), Vec::new());
            for _ in 0..=random.below(2) {
                let bin = random.pick(&used);
                if !given.contains(&bin) {
                    given.extend(std::iter::repeat_n(bin, some(random).min(in_use[bin])));
                }
            }
            let mut spare = [0, 1]
                .map(|at| spare[at] - given.iter().map(|&bin| self.measures[at].holds[bin]).sum::<f64>());
            let kinds = if offered.is_empty() { 0 } else { 1 + random.below(3) };
            for kinds_left in (0..kinds).rev() {
                let bin = random.pick(&offered);
                let most = if kinds_left > 0 { some(random) } else { 4 * MOST_EXCHANGED as usize };
                if !given.contains(&bin) && !taken.contains(&bin) {
                    for _ in 0..most.min(self.stock[bin] as usize) {
                        if spare.iter().all(|&left| left >= 0.0) {
                            break;
                        }
                        taken.push(bin);
                        spare = [0, 1].map(|at| spare[at] + self.measures[at].holds[bin]);
                    }
                }
            }
            // Room to spare makes an exchange easy, and so do few bars.
            let ease = (1.0 + spare[0]) * random.unit().powi(2) / (4 + given.len()) as f64;
            if spare.iter().all(|&left| left >= 0.0) && ease > best_ease && self.saves(&given, &taken) {
                (best, best_ease) = (Some((given, taken)), ease);
            }
        }
        best
    }

    fn saves(&self, given: &[usize], taken: &[usize]) -> bool {
        let compare = |figure: fn(&Bin) -> f64| {
            let sum =
                |bins: &[usize]| bins.iter().map(|&bin| figure(&self.problem.bins[bin])).sum::<f64>() + 0.0;
            compare_sums(sum(taken), sum(given))
        };
        let material = compare(|bin| bin.cost).then(compare(Bin::new_area));
        if self.spares_rack { material.then(compare(|bin| bin.gross_area)) } else { material }.is_lt()
    }
}
