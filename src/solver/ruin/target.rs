//! Sets the search a goal: bins which, if they hold every piece, beat the best solution.

use crate::solver::contract::Random;
use crate::solver::dice::Dice;
use crate::solver::layout::Frame;
use crate::solver::problem::{Problem, UNLIMITED, X, Y, area, fits};
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::tune::tune;

/// More sheets than this are not searched at once: the fullest rest are frozen.
const MOST_SHEETS: usize = 80;
const MOST_WAITING: usize = 400;
/// Unused offcuts that join a search, at most.
const MOST_FROM_RACK: usize = 12;
const EXCHANGE_TRIALS: usize = 300;

/// One criterion of the ranking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    PlaceMore,
    Cheaper,
    LargerLeftover,
    LessFromRack,
    /// The same bins in another way, which may have fewer maps or cuts.
    Tidier,
}

#[derive(Clone, Debug)]
pub struct Sheet {
    pub bin: usize,
    /// May be shorter than the bin, and than the pieces need.
    pub frame: Frame,
    pub pieces: Vec<Placed>,
    filled: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Target {
    pub sheets: Vec<Sheet>,
    pub frozen: Vec<Pattern>,
    pub left_out: Vec<u32>,
}

pub struct Planner<'p> {
    problem: &'p Problem,
    /// Made when first needed, as a rack may hold thousands of offcuts.
    frames: Vec<Option<Frame>>,
    unused: Vec<u32>,
    /// The side of a sheet that is preferred for the leftover.
    pub leftover_axis: Option<usize>,
}

impl<'p> Planner<'p> {
    pub fn new(problem: &'p Problem) -> Planner<'p> {
        Planner { problem, frames: vec![None; problem.bins.len()], unused: Vec::new(), leftover_axis: None }
    }

    /// None if no set of bins could reach the goal from `solution`.
    pub fn target(&mut self, goal: Goal, solution: &Solution, random: &mut Random) -> Option<Target> {
        let mut target = self.open(solution, random);
        match goal {
            Goal::PlaceMore => self.add_missing(&mut target, solution),
            Goal::Cheaper => {
                self.add_from_rack(&mut target, random);
                // Of two plans that cost the same, the one with less new stock wins.
                let tie_break =
                    1e-7 * self.problem.bins.iter().map(|bin| bin.cost / bin.gross_area).fold(1e-9, f64::max);
                let bins = &self.problem.bins;
                self.exchange(
                    &mut target,
                    |bin| {
                        bins[bin].cost + if bins[bin].is_new { tie_break * bins[bin].gross_area } else { 0.0 }
                    },
                    random,
                )?;
            }
            Goal::LargerLeftover => {
                if target.sheets.iter().any(|sheet| self.problem.bins[sheet.bin].is_new) {
                    self.add_from_rack(&mut target, random);
                }
                self.shorten_last(&mut target, true)?;
            }
            Goal::LessFromRack => {
                if target.sheets.iter().any(|sheet| self.problem.bins[sheet.bin].is_new) {
                    self.shorten_last(&mut target, false);
                }
                let bins = &self.problem.bins;
                self.exchange(
                    &mut target,
                    |bin| if bins[bin].is_new { 0.0 } else { bins[bin].gross_area },
                    random,
                )?;
            }
            Goal::Tidier => drop(self.shorten_last(&mut target, false)),
        }
        Some(target)
    }

    fn empty_sheet(&mut self, bin: usize) -> Sheet {
        let frame = *self.frames[bin].get_or_insert_with(|| Frame::new(self.problem, bin));
        Sheet { bin, frame, pieces: Vec::new(), filled: 0.0 }
    }

    /// The solution's own bins, with rolls ending at their last piece.
    fn open(&mut self, solution: &Solution, random: &mut Random) -> Target {
        let problem = self.problem;
        self.unused = problem.bins.iter().map(|bin| bin.count).collect();
        let mut frozen = solution.patterns.clone();
        let mut copies: Vec<(f64, usize)> = Vec::new();
        for (index, pattern) in frozen.iter().enumerate() {
            if self.unused[pattern.bin] != UNLIMITED {
                self.unused[pattern.bin] -= pattern.count;
            }
            let waste = 1.0 - pattern.piece_area(problem) / area(problem.bins[pattern.bin].size);
            // The emptiest sheets are likely to be opened, but so is one of each pattern.
            copies.extend(
                (1..=pattern.count.min(MOST_SHEETS as u32))
                    .map(|copy| (waste * (1.0 + random.unit()) / f64::from(copy), index)),
            );
        }
        copies.sort_by(|first, second| second.0.total_cmp(&first.0));
        let mut sheets = Vec::new();
        for &(_, index) in copies.iter().take(MOST_SHEETS) {
            let pattern = &mut frozen[index];
            pattern.count -= 1;
            let mut sheet = Sheet {
                pieces: pattern.pieces.clone(),
                filled: pattern.piece_area(problem),
                ..self.empty_sheet(pattern.bin)
            };
            if problem.bins[pattern.bin].is_roll {
                sheet.frame.size[X] = pattern.reach(problem)[X];
            }
            sheets.push(sheet);
        }
        frozen.retain(|pattern| pattern.count > 0);
        Target { sheets, frozen, left_out: Vec::new() }
    }

    fn add_missing(&mut self, target: &mut Target, solution: &Solution) {
        let missing = solution.missing(self.problem);
        let each = (MOST_WAITING / missing.iter().filter(|&&count| count > 0).count().max(1)).max(1);
        target.left_out = (0..)
            .zip(missing)
            .flat_map(|(item, count)| std::iter::repeat_n(item, each.min(count as usize)))
            .collect();
        for sheet in &mut target.sheets {
            sheet.frame.size = self.problem.bins[sheet.bin].size;
        }
        // Pieces that move to these make way for the missing ones.
        let spare =
            (0..self.unused.len()).flat_map(|bin| std::iter::repeat_n(bin, self.unused[bin].min(4) as usize));
        for bin in spare.take(MOST_FROM_RACK).collect::<Vec<usize>>() {
            target.sheets.push(self.empty_sheet(bin));
        }
    }

    fn add_from_rack(&mut self, target: &mut Target, random: &mut Random) {
        let bins = &self.problem.bins;
        let is_free = |&bin: &usize| !bins[bin].is_new && bins[bin].cost == 0.0;
        let mut rack: Vec<usize> = (0..bins.len())
            .filter(is_free)
            .flat_map(|bin| std::iter::repeat_n(bin, self.unused[bin].min(4) as usize))
            .collect();
        for _ in 0..rack.len().min(MOST_FROM_RACK) {
            let bin = rack.swap_remove(random.below(rack.len()));
            self.unused[bin] -= u32::from(self.unused[bin] != UNLIMITED);
            target.sheets.push(self.empty_sheet(bin));
        }
    }

    /// Keeps a strip at the end or side of the emptiest sheet clear: the one
    /// that it has, or with `wider` a larger one.
    fn shorten_last(&self, target: &mut Target, wider: bool) -> Option<()> {
        let problem = self.problem;
        let mut room = target.sheets.iter().map(|sheet| area(sheet.frame.size) - sheet.filled).sum::<f64>();
        let on_new_stock = target.sheets.iter().any(|sheet| problem.bins[sheet.bin].is_new);
        let candidates = target.sheets.iter_mut().filter(|sheet| {
            !problem.bins[sheet.bin].is_roll && problem.bins[sheet.bin].is_new == on_new_stock
        });
        let free = |sheet: &Sheet| area(sheet.frame.size) - sheet.filled;
        let last = candidates.max_by(|first, second| free(first).total_cmp(&free(second)))?;
        let (size, reach) = (
            last.frame.size,
            Pattern { bin: last.bin, count: 1, pieces: last.pieces.clone() }.reach(problem),
        );
        let used = |axis: usize| reach[axis] as f64 / size[axis] as f64;
        let roomier = problem.first_axis.unwrap_or(if used(X) <= used(Y) { X } else { Y });
        let axis = problem.first_axis.or(self.leftover_axis.filter(|_| wider)).unwrap_or(roomier);
        let step = if wider { 1 + (tune!("STEP", 0.002) * size[axis] as f64) as i64 } else { 0 };
        let extent = if axis == roomier { reach[axis] } else { (used(roomier) * size[axis] as f64) as i64 };
        last.frame.size[axis] = (extent - step).max(0);
        // Under a stage limit the strip stays whole only if the first cuts run along it.
        if problem.max_stages != UNLIMITED {
            last.frame.first_axis = Some(axis);
        }
        room -= area(size) - area(last.frame.size);
        (room >= 0.0).then_some(())
    }

    /// Swaps a few bins for others, so that the `price` of all is lower and as much room as possible is left.
    fn exchange(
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
        let trials = if problem.bins.len() == 1 { 4 * priced.len() } else { EXCHANGE_TRIALS };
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
            let promise = room
                * (1.0 + tune!("XNOISE", 0.2) * random.unit() * f64::from(problem.bins.len() > 1))
                - tune!("MOVED", 0.002) * moved;
            if room >= 0.0
                && best.as_ref().is_none_or(|best| promise > best.0)
                && self.holds_every_size(target, &exchange)
            {
                best = Some((promise, exchange));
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
            // The new bin keeps what it can of an old layout.
            let turns_alike = |old: &Sheet| sheet_allows(problem, bin, old);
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
        for _ in 0..=random.below(if bins.len() == 1 { 1 } else { 5 }) {
            let sheet = random.pick(priced);
            if !exchange.dropped.contains(&sheet) {
                exchange.dropped.push(sheet);
                let Sheet { bin, frame, .. } = target.sheets[sheet];
                budget += price(bin) * bins[bin].amount(frame.size[X]);
            }
        }
        budget *= 1.0 - 1e-9;
        for _ in 0..12 {
            let bin = random.pick(on_offer);
            let returned = exchange.dropped.iter().filter(|&&sheet| target.sheets[sheet].bin == bin).count();
            if exchange.added.iter().filter(|added| added.0 == bin).count()
                >= self.unused[bin] as usize + returned
            {
                continue;
            }
            let affordable = (budget / price(bin) - bins[bin].lead) * (1.0 - tune!("RSTEP", 0.0005));
            let length =
                if bins[bin].is_roll { bins[bin].size[X].min(affordable as i64) } else { bins[bin].size[X] };
            let due = price(bin) * bins[bin].amount(length);
            if length > 0 && due <= budget {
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

fn sheet_allows(problem: &Problem, bin: usize, old: &Sheet) -> bool {
    problem.bins[bin].turns_all || !problem.bins[old.bin].turns_all
}

#[derive(Default)]
struct Exchange {
    /// Positions among the target's sheets.
    dropped: Vec<usize>,
    /// Bins, each with the length that is taken of it.
    added: Vec<(usize, i64)>,
}
