//! What no complete solution can do without.
//!
//! Dual feasible functions (Carlier, Clautiaux and Moukrim, 2007) rescale sizes
//! so that whatever fitted a bin still does. The rescaled area is then a bound.

use super::problem::{Bin, Problem, UNLIMITED, X, Y, area};
use super::ranking::{Ranked, Score};
use super::sawing::compare_sums;

/// The number of multiplications that the pairs of functions may take.
const EFFORT: usize = 3_000_000;
/// The number of sets of sheets that the search for the cheapest may look at.
const MOST_SETS: u32 = 50_000;
/// Keeps a sum that is whole but for rounding from being rounded up.
const SLACK: f64 = 1.0 - 1e-11;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bound {
    pub cost: f64,
    pub new_area: f64,
    /// Where all the stock is sheets.
    pub sheets: u32,
    /// Steps of length, where all the stock is one roll.
    pub roll_reach: i64,
    /// A module set out to prove the best solution, and did not finish.
    pub proof_ran_out: bool,
}

impl Bound {
    pub fn of(problem: &Problem) -> Bound {
        let of_one_bin = |bin: &Bin, amount: f64| Bound {
            cost: amount * bin.cost,
            new_area: amount * bin.new_area(),
            ..Bound::default()
        };
        match &problem.bins[..] {
            [roll] if roll.is_roll => {
                let roll_reach = least_reach(problem, roll);
                // Each further roll saves a kerf, which matters where the trim is less.
                let is_sound = roll.lead >= 0.0 || roll.count == 1 || problem.piece_count() == 1;
                let saved = if is_sound { 0.0 } else { -roll.lead * (roll_reach / roll.size[X]) as f64 };
                Bound { roll_reach, ..of_one_bin(roll, roll.amount(roll_reach) - saved) }
            }
            [sheet] => {
                let sheets = (rescaled_area(problem, sheet) * SLACK).ceil();
                Bound { sheets: sheets as u32, ..of_one_bin(sheet, sheets) }
            }
            _ if problem.has_rolls() || problem.bins.is_empty() => Bound::default(),
            bins => {
                let holds: Vec<f64> = bins.iter().map(|bin| area(bin.size)).collect();
                Bound::of_cover(problem, problem.piece_area(), &holds)
            }
        }
    }

    /// For sheets, by any measure in which the pieces add up to `wanted` and no bin has more than it `holds`.
    pub fn of_cover(problem: &Problem, wanted: f64, holds: &[f64]) -> Bound {
        let cheapest = |price: fn(&Bin) -> f64| {
            let useful = problem.bins.iter().zip(holds).filter(|&(_, &area)| area > 0.0);
            let offers = useful.map(|(bin, &area)| Offer { price: price(bin), area, count: bin.count });
            cheapest_cover(offers.collect(), wanted * SLACK)
        };
        let largest = holds.iter().copied().fold(0.0, f64::max);
        Bound {
            cost: cheapest(|bin| bin.cost),
            new_area: cheapest(Bin::new_area),
            sheets: (wanted / largest * SLACK).ceil() as u32,
            ..Bound::default()
        }
    }

    /// Takes a solution that is proved to use the least material as the bound.
    pub fn raise_to(&mut self, problem: &Problem, best: &Ranked) {
        self.cost = best.score.cost;
        self.new_area = best.score.new_area;
        match (&problem.bins[..], &best.solution.patterns[..]) {
            ([roll], [pattern]) if roll.is_roll && pattern.count == 1 => {
                self.roll_reach = pattern.reach(problem)[X]
            }
            ([sheet], patterns) if !sheet.is_roll => {
                self.sheets = patterns.iter().map(|pattern| pattern.count).sum()
            }
            _ => {}
        }
    }

    pub fn proves_least_material(&self, score: &Score) -> bool {
        score.is_complete()
            && compare_sums(score.cost, self.cost).is_le()
            && compare_sums(score.new_area, self.new_area).is_le()
    }

    pub fn ends_search(&self, problem: &Problem, score: &Score) -> bool {
        !problem.ranks_leftovers() && self.proves_least_material(score)
    }
}

#[derive(Clone, Copy)]
enum Rescale {
    /// Sizes under the threshold vanish, and those that leave less than it take all.
    Threshold(i64),
    /// Sizes are rounded down to shares of this many steps (Fekete and Schepers).
    Steps(i64),
    /// Counts how many pieces of this size a size displaces.
    Displaced(i64),
}

impl Rescale {
    /// The share of `whole` that `size` is taken to need.
    fn share(self, size: i64, whole: i64) -> f64 {
        let ratio = |part: i64, whole: i64| part as f64 / whole as f64;
        match self {
            Rescale::Threshold(least) if size > whole - least => 1.0,
            Rescale::Threshold(least) if size < least => 0.0,
            Rescale::Threshold(_) => ratio(size, whole),
            Rescale::Steps(steps) if size * (steps + 1) % whole == 0 => ratio(size, whole),
            Rescale::Steps(steps) => ratio(size * (steps + 1) / whole, steps),
            Rescale::Displaced(unit) if 2 * size > whole => 1.0 - ratio((whole - size) / unit, whole / unit),
            Rescale::Displaced(_) if 2 * size == whole => 0.5,
            Rescale::Displaced(unit) => ratio(size / unit, whole / unit),
        }
    }
}

/// For about `most` functions along `axis`: the share of each item, unturned and turned.
fn shares(problem: &Problem, bin: &Bin, axis: usize, most: usize) -> Vec<Vec<[f64; 2]>> {
    let whole = bin.size[axis];
    let sides = problem.items.iter().flat_map(|item| item.ways_on(bin)).map(|(_, size)| size[axis]);
    let mut thresholds: Vec<i64> = sides
        .map(|side| if 2 * side > whole { whole - side + 1 } else { side })
        .filter(|&side| 2 * side <= whole)
        .collect();
    thresholds.sort_unstable();
    thresholds.dedup();
    let stride = (2 * thresholds.len()).div_ceil(most).max(1);
    let by_threshold = thresholds
        .into_iter()
        .step_by(stride)
        .flat_map(|least| [Rescale::Threshold(least), Rescale::Displaced(least)]);
    let functions = [Rescale::Threshold(0)]
        .into_iter()
        .chain((1..=most.min(6) as i64).map(Rescale::Steps))
        .chain(by_threshold);
    let of_function = |function: Rescale| {
        let of_item = |item: &super::problem::Item| {
            let mut ways = item.ways_on(bin).map(|(_, size)| function.share(size[axis], whole));
            let first = ways.next().unwrap_or(0.0);
            [first, ways.next().unwrap_or(first)]
        };
        problem.items.iter().map(of_item).collect()
    };
    functions.map(of_function).collect()
}

/// In sheets.
fn rescaled_area(problem: &Problem, sheet: &Bin) -> f64 {
    let most = (EFFORT / problem.items.len().max(1)).isqrt().max(1);
    let lengths = shares(problem, sheet, X, most);
    let widths = shares(problem, sheet, Y, most);
    let total = |lengths: &[[f64; 2]], widths: &[[f64; 2]]| {
        let items = problem.items.iter().zip(lengths).zip(widths);
        items
            .map(|((item, length), width)| {
                f64::from(item.count) * (length[0] * width[0]).min(length[1] * width[1])
            })
            .sum::<f64>()
    };
    lengths.iter().flat_map(|lengths| widths.iter().map(|widths| total(lengths, widths))).fold(0.0, f64::max)
}

fn least_reach(problem: &Problem, roll: &Bin) -> i64 {
    let lengths = |item: &super::problem::Item| item.ways_on(roll).map(|(_, size)| size[X]);
    let longest = problem.items.iter().filter_map(|item| lengths(item).min()).max().unwrap_or(0);
    let total = |widths: &Vec<[f64; 2]>| {
        let least = |item: &super::problem::Item, widths: &[f64; 2]| {
            lengths(item)
                .zip(widths)
                .map(|(length, width)| length as f64 * width)
                .fold(f64::INFINITY, f64::min)
        };
        problem
            .items
            .iter()
            .zip(widths)
            .map(|(item, widths)| f64::from(item.count) * least(item, widths))
            .sum::<f64>()
    };
    let most = (EFFORT / 20 / problem.items.len().max(1)).max(1);
    longest.max((shares(problem, roll, Y, most).iter().map(total).fold(0.0, f64::max) * SLACK).ceil() as i64)
}

/// The least price of sheets that have the `wanted` area. Where there are
/// too many sets to try, sheets may be taken in part.
fn cheapest_cover(mut offers: Vec<Offer>, wanted: f64) -> f64 {
    offers.sort_by(|first, second| (first.price / first.area).total_cmp(&(second.price / second.area)));
    let mut best = f64::INFINITY;
    let mut sets_left = if offers.len() <= 16 { MOST_SETS } else { 0 };
    cover(&offers, wanted, 0.0, &mut best, &mut sets_left);
    if sets_left > 0 && best.is_finite() { best } else { cover_in_part(&offers, wanted) }
}

struct Offer {
    price: f64,
    area: f64,
    count: u32,
}

fn cover_in_part(offers: &[Offer], mut wanted: f64) -> f64 {
    let take = |offer: &Offer| {
        let taken = (wanted / offer.area)
            .clamp(0.0, if offer.count == UNLIMITED { f64::INFINITY } else { offer.count.into() });
        wanted -= taken * offer.area;
        taken * offer.price
    };
    offers.iter().map(take).sum()
}

fn cover(offers: &[Offer], wanted: f64, paid: f64, best: &mut f64, sets_left: &mut u32) {
    if wanted <= 0.0 {
        *best = best.min(paid);
    } else if let [offer, others @ ..] = offers {
        for count in (0..=offer.count.min((wanted / offer.area).ceil() as u32)).rev().map(f64::from) {
            if *sets_left == 0 {
                return;
            }
            *sets_left -= 1;
            let wanted = wanted - count * offer.area;
            let paid = paid + count * offer.price;
            if paid + cover_in_part(others, wanted) < *best {
                cover(others, wanted, paid, best, sets_left);
            }
        }
    }
}
