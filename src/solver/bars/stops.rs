//! Fewer different maps and fewer settings of the stop, on the same bars and with the same longest leftovers.

use super::repack::PAIRS_PER_ITERATION;
use super::row::{emptiest, merged};
use super::splits::Splits;
use crate::solver::control::Control;
use crate::solver::cover::Row;
use crate::solver::problem::Problem;
use crate::solver::random::{Draw, Random};
use std::collections::HashMap;

/// What a map counts for, in settings of the stop.
const MAP: f64 = 4.0;
const TEMPERATURE: f64 = 0.6;
/// A run takes at most this many iterations for each map.
const EFFORT: usize = 60;

/// Rows that can be found by their content.
struct Maps {
    /// Each with a count of 1.
    rows: Vec<Row>,
    counts: HashMap<Row, u32>,
    /// How strongly a map's bars count, from 0 to 1. Above 0, a map gains by growing before another is gone.
    growth: f64,
}

impl Maps {
    /// Changes how often `row` is cut, and returns what that adds to the work.
    fn change(&mut self, row: &Row, by: i64) -> f64 {
        if row.pieces.is_empty() {
            return 0.0;
        }
        if !self.counts.contains_key(row) {
            self.counts.insert(row.clone(), 0);
            self.rows.push(row.clone());
        }
        let count = self.counts.get_mut(row).expect("it has just been added");
        let settings = row.copies().count() as f64;
        let work = |count: u32| match count {
            0 => 0.0,
            _ => (MAP + settings) * f64::from(count).powf(self.growth) + 0.01 * settings * f64::from(count),
        };
        let before = work(*count);
        *count = (i64::from(*count) + by) as u32;
        work(*count) - before
    }

    fn drop_unused(&mut self) {
        self.rows.retain(|row| self.counts[row] > 0 || self.counts.remove(row).is_none());
    }
}

/// Anneals the rows by sharing out the pieces of two maps, on as many bars as both have.
pub fn fewer_settings(
    problem: &Problem,
    rows: &[Row],
    random: &mut Random,
    control: &mut Control<'_>,
) -> Vec<Row> {
    let mut maps = Maps { rows: Vec::new(), counts: HashMap::new(), growth: 0.0 };
    for row in rows {
        maps.change(&Row { count: 1, ..row.clone() }, row.count.into());
    }
    // For new stock and for the rack's: a bar that must keep its leftover.
    let mut longest = [true, false]
        .map(|is_new| emptiest(problem, rows, is_new).map(|row| Row { count: 1, ..rows[row].clone() }));
    let mut splits = Splits::default();
    let iterations = EFFORT * rows.len();
    let heat = TEMPERATURE * random.unit();
    for iteration in 0..iterations {
        if !control.proceed() {
            break;
        }
        let left = 1.0 - control.spent().max(iteration as f64 / iterations as f64);
        maps.growth = left.min(0.5);
        if iteration % (1 + rows.len() / 64) == 0 {
            maps.drop_unused();
        }
        for _ in 0..PAIRS_PER_ITERATION {
            let [first, second] = [(); 2].map(|()| &maps.rows[random.below(maps.rows.len())]);
            let most = maps.counts[first].min(maps.counts[second]) / if first == second { 2 } else { 1 };
            if most == 0 {
                continue;
            }
            let bars = i64::from(if random.chance(0.7) { most } else { 1 });
            let old = [first.clone(), second.clone()];
            let Some(new) = other_split(problem, &old, &mut splits, random) else { continue };
            let mut exchange = |from: &[Row; 2], to: &[Row; 2]| {
                let changes = from.iter().map(|row| (row, -bars)).chain(to.iter().map(|row| (row, bars)));
                changes.map(|(row, by)| maps.change(row, by)).sum::<f64>()
            };
            let added = exchange(&old, &new);
            let keeper = |row: &Row| {
                let is_as_good = |other: &&Row| {
                    problem.bins[other.bin].is_new == problem.bins[row.bin].is_new
                        && other.free(problem) >= row.free(problem)
                };
                if maps.counts.get(row).is_some_and(|&count| count > 0) {
                    Some(row)
                } else {
                    new.iter().find(is_as_good)
                }
                .cloned()
            };
            let keepers = (added <= random.tolerance(heat * left))
                .then(|| longest.each_ref().map(|row| row.as_ref().and_then(keeper)))
                .filter(|keepers| keepers.iter().flatten().count() == longest.iter().flatten().count());
            match keepers {
                Some(keepers) => longest = keepers,
                None => {
                    new.iter().for_each(|row| _ = maps.change(row, -bars));
                    old.iter().for_each(|row| _ = maps.change(row, bars));
                }
            }
        }
    }
    merged(maps.rows.iter().map(|row| Row { count: maps.counts[row], ..row.clone() }).collect())
}

/// A random one of the other ways in which the pieces of two bars fit them.
fn other_split(
    problem: &Problem,
    old: &[Row; 2],
    splits: &mut Splits,
    random: &mut Random,
) -> Option<[Row; 2]> {
    splits.list(problem, [&old[0].pieces, &old[1].pieces], random);
    let allowed = -old[1].free(problem)..=old[0].free(problem);
    let fitting: Vec<usize> =
        (0..splits.gains.len()).filter(|&split| allowed.contains(&splits.gains[split])).collect();
    let [mut first, mut second] = old.clone();
    splits.apply(random.pick(&fitting), [&mut first.pieces, &mut second.pieces]);
    first.pieces.sort_unstable();
    second.pieces.sort_unstable();
    (!old.contains(&first) || !old.contains(&second)).then_some([first, second])
}
