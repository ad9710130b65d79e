//! Chooses a cheaper set of bins, close to the present one.

use super::target::{Planner, Sheet, Target};
use crate::solver::problem::{X, Y, area, fits};
use crate::solver::random::{Draw, Random};

const TRIALS: usize = 300;
/// A trial gives up at most this many bins, and tries this many in their place.
const MOST_DROPPED: usize = 5;
const MOST_ADDED: usize = 12;
/// How much shorter a roll gets at once, while the search has not stalled.
const ROLL_STEP: f64 = 0.0005;

const SETTLE_CHANCE: f64 = 0.3;

#[derive(Default)]
struct Exchange {
    /// Positions among the target's sheets.
    dropped: Vec<usize>,
    /// Bins, each with the length that is taken of it.
    added: Vec<(usize, i64)>,
}

impl Planner<'_> {
    /// Swaps a few bins for others, so that the `price` of all is lower and as much room as possible is left.
    pub(super) fn exchange(
        &mut self,
        target: &mut Target,
        price: impl Fn(usize) -> f64,
        random: &mut Random,
    ) -> Option<()> {
        let problem = self.problem;
        let priced: Vec<usize> =
            (0..target.sheets.len()).filter(|&sheet| price(target.sheets[sheet].bin) > 0.0).collect();
        let on_offer: Vec<usize> = (0..problem.bins.len()).filter(|&bin| price(bin) > 0.0).collect();
        let spare_room: f64 = target.sheets.iter().map(|sheet| area(sheet.frame.size) - sheet.filled).sum();
        let mut best: Option<(f64, Exchange)> = None;
        let trials = if problem.bins.len() == 1 { 4 * priced.len() } else { TRIALS };
        for _ in 0..if priced.is_empty() { 0 } else { trials } {
            let exchange = self.draw_exchange(target, &priced, &on_offer, &price, random);
            let dropped = || exchange.dropped.iter().map(|&sheet| &target.sheets[sheet]);
            let gained = exchange
                .added
                .iter()
                .map(|&(bin, length)| area([length, problem.bins[bin].size[Y]]))
                .sum::<f64>();
            let room = spare_room + gained - dropped().map(|sheet| area(sheet.frame.size)).sum::<f64>();
            let moved: f64 = dropped()
                .filter(|sheet| exchange.added.iter().all(|added| added.0 != sheet.bin))
                .map(|sheet| sheet.filled)
                .sum();
            // Noise lets another set have its turn when one has failed.
            let promise =
                room * (1.0 + 0.2 * random.unit() * f64::from(problem.bins.len() > 1)) - 0.002 * moved;
            if room >= 0.0
                && best.as_ref().is_none_or(|best| promise > best.0)
                && self.holds_every_size(target, &exchange)
            {
                best = Some((promise, exchange));
                // The roomiest set has failed, so any other may have its turn.
                if self.is_stalled && problem.bins.len() > 1 && random.chance(SETTLE_CHANCE) {
                    break;
                }
            }
        }
        let Exchange { mut dropped, added } = best?.1;
        dropped.sort_unstable();
        let mut dropped: Vec<Sheet> =
            dropped.iter().rev().map(|&sheet| target.sheets.swap_remove(sheet)).collect();
        dropped.sort_by(|first, second| first.filled.total_cmp(&second.filled));
        for (bin, length) in added {
            let mut sheet = self.empty_sheet(bin);
            sheet.frame.size[X] = length;
            if target.frozen.roll.is_some() {
                sheet.frame.first_axis = dropped[0].frame.first_axis;
            }
            // The new bin keeps what it can of an old layout.
            let turns_alike = |old: &Sheet| problem.bins[bin].turns_all || !problem.bins[old.bin].turns_all;
            if let Some(old) = dropped
                .iter()
                .rposition(|old| old.bin == bin)
                .or_else(|| dropped.iter().rposition(turns_alike))
            {
                sheet.pieces = dropped.remove(old).pieces;
            }
            target.sheets.push(sheet);
        }
        target.left_out.extend(dropped.iter().flat_map(|sheet| &sheet.pieces).map(|piece| piece.item));
        Some(())
    }

    fn draw_exchange(
        &self,
        target: &Target,
        priced: &[usize],
        on_offer: &[usize],
        price: &impl Fn(usize) -> f64,
        random: &mut Random,
    ) -> Exchange {
        let bins = &self.problem.bins;
        let mut exchange = Exchange::default();
        let mut budget = 0.0;
        for _ in 0..=random.below(if bins.len() == 1 { 1 } else { MOST_DROPPED }) {
            let sheet = random.pick(priced);
            if !exchange.dropped.contains(&sheet) {
                exchange.dropped.push(sheet);
                let Sheet { bin, frame, .. } = target.sheets[sheet];
                budget += price(bin) * bins[bin].amount(frame.size[X]);
            }
        }
        budget *= 1.0 - 1e-9;
        for _ in 0..MOST_ADDED {
            let bin = random.pick(on_offer);
            let returned = exchange.dropped.iter().filter(|&&sheet| target.sheets[sheet].bin == bin).count();
            if exchange.added.iter().filter(|added| added.0 == bin).count()
                >= self.unused[bin] as usize + returned
            {
                continue;
            }
            let affordable = (budget / price(bin) - bins[bin].lead)
                * (1.0 - if self.is_stalled { 0.0 } else { ROLL_STEP });
            let length =
                if bins[bin].is_roll { bins[bin].size[X].min(affordable as i64) } else { bins[bin].size[X] };
            let due = price(bin) * bins[bin].amount(length);
            let is_second_roll = target.frozen.roll.is_some() && !exchange.added.is_empty();
            if length > 0 && due <= budget && !is_second_roll {
                budget -= due;
                exchange.added.push((bin, length));
            }
        }
        exchange
    }

    /// Whether each piece that loses its bin fits one of the others when that is empty.
    fn holds_every_size(&self, target: &Target, exchange: &Exchange) -> bool {
        let bins = &self.problem.bins;
        let staying = target
            .sheets
            .iter()
            .enumerate()
            .filter(|(index, _)| !exchange.dropped.contains(index))
            .map(|(_, sheet)| (sheet.bin, sheet.frame.size));
        let rooms =
            exchange.added.iter().map(|&(bin, length)| (bin, [length, bins[bin].size[Y]])).chain(staying);
        let mut moved = exchange
            .dropped
            .iter()
            .flat_map(|&sheet| &target.sheets[sheet].pieces)
            .map(|piece| &self.problem.items[piece.item as usize]);
        moved.all(|item| {
            rooms.clone().any(|(bin, room)| item.ways_on(&bins[bin]).any(|(_, size)| fits(size, room)))
        })
    }
}
