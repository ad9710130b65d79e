//! Which of two solutions is the better, and the tidy form in which one is kept.

use super::problem::{Problem, X, Y, area};
use super::sawing::{Sawn, Work, compare_sums};
use super::solution::{Pattern, Placed, Solution};
use super::strips::Strips;
use crate::model::job::Goal;
use std::cmp::Ordering;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, OnceLock};

/// The largest leftover is sought on this many of the emptiest maps.
const MOST_LEFTOVERS: usize = 12;
/// In the overall score: what an area counts for, beside the same area of the dearest new stock.
const UNPLACED: f64 = 10.0;
const FROM_RACK: f64 = 0.1;
/// Well under 1, so that no leftover makes up for a sheet more.
const LEFTOVER: f64 = 0.25;

/// The criteria that need the cuts of few maps or none, in the order in which they decide.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    pub unplaced_area: f64,
    pub cost: f64,
    pub new_area: f64,
    /// The largest rectangle left over from new stock. More is better.
    pub leftover: f64,
    pub rack_area: f64,
    pub rack_leftover: f64,
    pub maps: usize,
}

impl Score {
    /// The first three criteria, which are quick to tell.
    pub fn of_material(problem: &Problem, solution: &Solution) -> Score {
        let missing = solution.missing(problem);
        let unplaced_area =
            problem.items.iter().zip(missing).map(|(item, count)| item.area() * f64::from(count)).sum();
        let mut score = Score { unplaced_area, ..Score::default() };
        for pattern in solution.patterns.iter().filter(|pattern| !pattern.pieces.is_empty()) {
            let bin = &problem.bins[pattern.bin];
            let amount = f64::from(pattern.count)
                * if bin.is_roll { bin.amount(pattern.reach(problem)[X]) } else { 1.0 };
            score.cost += amount * bin.cost;
            *(if bin.is_new { &mut score.new_area } else { &mut score.rack_area }) += amount * bin.gross_area;
        }
        score
    }

    pub fn is_complete(&self) -> bool {
        self.unplaced_area == 0.0
    }

    /// The material spent on a unit of the pieces' area, with the ranking's other criteria weighed in.
    pub fn overall(&self, problem: &Problem) -> f64 {
        let new_bins = problem.bins.iter().filter(|bin| bin.is_new);
        let dearest = new_bins.map(|bin| bin.cost / bin.gross_area).fold(0.0, f64::max);
        let bought = if dearest > 0.0 { self.cost / dearest } else { self.new_area };
        let kept = if problem.ranks_leftovers() && !problem.has_rolls() { self.leftover } else { 0.0 };
        (bought + FROM_RACK * self.rack_area + UNPLACED * self.unplaced_area - LEFTOVER * kept)
            / problem.piece_area()
    }

    /// `Less` is better.
    pub fn compare_material(&self, other: &Score) -> Ordering {
        compare_sums(self.unplaced_area, other.unplaced_area)
            .then(compare_sums(self.cost, other.cost))
            .then(compare_sums(self.new_area, other.new_area))
    }

    fn compare_leftovers(&self, other: &Score) -> Ordering {
        compare_sums(other.leftover, self.leftover)
            .then(compare_sums(self.rack_area, other.rack_area))
            .then(compare_sums(other.rack_leftover, self.rack_leftover))
            .then(self.maps.cmp(&other.maps))
    }
}

/// The cuts of one layout, chosen when they are first needed. Most solutions are beaten before that.
#[derive(Debug, Default)]
struct Cuts {
    usual: OnceLock<Arc<Sawn>>,
    for_leftover: OnceLock<Arc<Sawn>>,
}

impl Cuts {
    fn get(&self, problem: &Problem, pattern: &Pattern, for_leftover: bool) -> &Arc<Sawn> {
        let slot = if for_leftover { &self.for_leftover } else { &self.usual };
        slot.get_or_init(|| Arc::new(Sawn::best(problem, pattern, for_leftover)))
    }
}

/// A solution with its score. Bins with the same pieces are merged, and listed in the order of cutting.
#[derive(Clone, Debug, Default)]
pub struct Ranked {
    pub solution: Solution,
    pub score: Score,
    /// One for each pattern.
    cuts: Vec<Arc<Cuts>>,
    /// The patterns that are sawn for the largest leftover, of new stock and of the rack's.
    with_leftover: Vec<usize>,
}

impl Ranked {
    /// Layouts that are also in `known` keep the cuts that they have there.
    ///
    /// # Panics
    /// If a guillotine layout cannot be sawn, which is a fault in the module that made it.
    pub fn new(problem: &Problem, solution: Solution, known: Option<&Ranked>) -> Ranked {
        let known = known.into_iter().flat_map(|known| known.solution.patterns.iter().zip(&known.cuts));
        let known: HashMap<(usize, &[Placed]), &Arc<Cuts>> =
            known.map(|(pattern, cuts)| ((pattern.bin, &pattern.pieces[..]), cuts)).collect();
        /// A map's bin, its length and its items.
        type Content = (usize, i64, Vec<u32>);
        let mut by_content: BTreeMap<Content, (Pattern, Arc<Cuts>)> = BTreeMap::new();
        for mut pattern in
            solution.patterns.into_iter().filter(|pattern| pattern.count > 0 && !pattern.pieces.is_empty())
        {
            let cuts = known.get(&(pattern.bin, &pattern.pieces[..])).map(|&cuts| cuts.clone());
            if cuts.is_none() {
                tidy(problem, &mut pattern);
            }
            let cuts = cuts.unwrap_or_default();
            let mut items: Vec<u32> = pattern.pieces.iter().map(|piece| piece.item).collect();
            items.sort_unstable();
            let length = if problem.bins[pattern.bin].is_roll { pattern.reach(problem)[X] } else { 0 };
            match by_content.entry((pattern.bin, length, items)) {
                Entry::Vacant(entry) => drop(entry.insert((pattern, cuts))),
                Entry::Occupied(mut entry) => {
                    let (old, old_cuts) = entry.get();
                    let count = old.count + pattern.count;
                    let work = |cuts: &Cuts, pattern: &Pattern| cuts.get(problem, pattern, false).work;
                    if problem.ranks_leftovers()
                        && pattern.pieces != old.pieces
                        && work(&cuts, &pattern).compare(&work(old_cuts, old), problem).is_lt()
                    {
                        entry.insert((pattern, cuts));
                    }
                    entry.get_mut().0.count = count;
                }
            }
        }
        // The rack's offcuts are cut first, and the emptiest sheet last.
        let mut merged: Vec<(Pattern, Arc<Cuts>)> = by_content.into_values().collect();
        merged.sort_by_cached_key(|(pattern, _)| {
            (problem.bins[pattern.bin].is_new, free_area(problem, pattern) as i128)
        });
        let (patterns, cuts): (Vec<Pattern>, Vec<Arc<Cuts>>) = merged.into_iter().unzip();
        let solution = Solution { patterns };
        let score = Score { maps: cuts.len(), ..Score::of_material(problem, &solution) };
        let mut ranked = Ranked { solution, score, cuts, with_leftover: Vec::new() };
        if problem.goal == Goal::MaterialThenOffcuts {
            ranked.score.leftover = ranked.keep_largest_leftover(problem, true);
            ranked.score.rack_leftover = ranked.keep_largest_leftover(problem, false);
        }
        ranked
    }

    /// Finds the pattern with the largest leftover, and lays its pieces so that a search sees it.
    fn keep_largest_leftover(&mut self, problem: &Problem, of_new_stock: bool) -> f64 {
        let mut largest: Option<(usize, Arc<Sawn>)> = None;
        let patterns = self.solution.patterns.iter().enumerate().rev();
        for (index, pattern) in patterns
            .filter(|(_, pattern)| problem.bins[pattern.bin].is_new == of_new_stock)
            .take(MOST_LEFTOVERS)
        {
            let least = largest.as_ref().map_or(0.0, |(_, sawn)| sawn.work.leftover);
            if free_area(problem, pattern) <= least {
                break;
            }
            let sawn = self.cuts[index].get(problem, pattern, true);
            if sawn.work.leftover > least {
                largest = Some((index, sawn.clone()));
            }
        }
        let Some((index, sawn)) = largest else { return 0.0 };
        self.solution.patterns[index].pieces.clone_from(&sawn.pieces);
        self.with_leftover.push(index);
        sawn.work.leftover
    }

    pub fn has_largest_leftover(&self, pattern: usize) -> bool {
        self.with_leftover.contains(&pattern)
    }

    pub fn sawn(&self, problem: &Problem, pattern: usize) -> &Sawn {
        self.cuts[pattern].get(problem, &self.solution.patterns[pattern], self.has_largest_leftover(pattern))
    }

    /// Of all the maps together.
    pub fn work(&self, problem: &Problem) -> Work {
        let mut all = Work::default();
        for (index, pattern) in self.solution.patterns.iter().enumerate() {
            let work = self.sawn(problem, index).work;
            let sheets = f64::from(pattern.count);
            all.seconds += work.seconds * problem.books(pattern.count);
            all.leftover =
                all.leftover.max(if problem.bins[pattern.bin].is_new { work.leftover } else { 0.0 });
            all.kept_area += work.kept_area * sheets;
            all.offcuts += work.offcuts * u64::from(pattern.count);
            all.worth += work.worth * sheets;
        }
        all
    }

    /// `Less` is better.
    pub fn compare(&self, other: &Ranked, problem: &Problem) -> Ordering {
        let total = |ranked: &Ranked| ranked.score.cost + ranked.work(problem).cost(problem);
        let material = self.score.compare_material(&other.score);
        match problem.goal {
            Goal::Material => return material,
            Goal::MaterialThenOffcuts => material,
            Goal::MaterialThenSawing => {
                material.then_with(|| self.work(problem).compare_for_goal(&other.work(problem), problem))
            }
            Goal::TotalCost => compare_sums(self.score.unplaced_area, other.score.unplaced_area)
                .then_with(|| compare_sums(total(self), total(other)))
                .then_with(|| compare_sums(other.work(problem).leftover, self.work(problem).leftover)),
        }
        .then(self.score.compare_leftovers(&other.score))
        .then_with(|| self.work(problem).compare_offcuts(&other.work(problem)))
    }

    /// Whether a solution that uses this `material` could be better.
    pub fn may_lose_to(&self, material: &Score, problem: &Problem) -> bool {
        match problem.goal {
            Goal::TotalCost => compare_sums(material.unplaced_area, self.score.unplaced_area).is_le(),
            _ => material.compare_material(&self.score).is_le(),
        }
    }
}

fn free_area(problem: &Problem, pattern: &Pattern) -> f64 {
    let bin = &problem.bins[pattern.bin];
    let length = if bin.is_roll { pattern.reach(problem)[X] } else { bin.size[X] };
    area([length, bin.size[Y]]) - pattern.piece_area(problem)
}

/// Sorts the pieces, and on a sawn roll pushes them together.
fn tidy(problem: &Problem, pattern: &mut Pattern) {
    if problem.guillotine && !problem.rules.restrict_positions() {
        let is_roll = problem.bins[pattern.bin].is_roll;
        let ways = Strips::each_way(problem, &pattern.pieces).take(if is_roll { 2 } else { 1 });
        let shortest =
            ways.min_by_key(Strips::length).expect("a guillotine layout can be sawn within the stage limit");
        if is_roll {
            pattern.pieces = shortest.pieces();
        }
    }
    pattern.pieces.sort_unstable();
}
