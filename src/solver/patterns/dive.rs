//! From amounts to whole bins: settles the maps that the programme is surest of, and backs out of a dead end.

use super::blame::Blame;
use super::programme::Programme;
use super::stock::Stock;
use crate::solver::cover::{Map, Rest};
use crate::solver::random::{Draw, Random};
use std::rc::Rc;

/// A step settles about one in this many of the bins that are open.
const STEPS: f64 = 8.0;
/// The chance that it also settles a further map of which the programme has a whole bin.
const WHOLE_CHANCE: f64 = 0.8;
/// In choosing among maps: what being full and chance count beside the amount.
const FILL_WEIGHT: f64 = 1.5;
const NOISE: f64 = 0.3;
/// Where the hard maps go first: what their blame counts beside their waste.
const BLAME_WEIGHT: f64 = 2.0;
/// A dead end frees up to this many bins, besides those of the last step.
const MOST_FREED: usize = 20;
const QUOTA_CHANCE: f64 = 0.7;

/// A plan in the making.
pub struct Dive {
    pub settled: Vec<Map>,
    /// How many maps were settled before the last step's choices.
    before_step: usize,
    /// The number of bins in the whole plan.
    quota: Option<u32>,
    /// The maps that the next programme starts with.
    starts: Vec<Rc<Map>>,
}

impl Dive {
    /// Among sheets of like prices, their number decides how many can be cheap ones. So that may be settled first.
    pub fn new(stock: &Stock, root: &Programme, blame: Option<&Blame>, random: &mut Random) -> Dive {
        let has_quota = !stock.has_one_price() && !stock.sliced.has_rolls() && random.chance(QUOTA_CHANCE);
        let quota = has_quota.then(|| (root.bins() + 1e-3) as u32 + u32::from(random.chance(0.6)));
        let mut dive = Dive { settled: Vec::new(), before_step: 0, quota, starts: root.best_maps() };
        if !has_quota {
            dive.settle(stock, root, blame, random);
        }
        dive
    }

    /// For what is not settled.
    pub fn programme(&self, stock: &Stock) -> Programme {
        let settled: u32 = self.settled.iter().map(|map| map.row.count).sum();
        let quota = self.quota.map(|bins| bins.saturating_sub(settled));
        Programme::new(stock, stock.rest(&self.settled), quota, &self.starts)
    }

    /// Takes one step, and tells whether there was anything to settle. With `blame`, the hard maps go first.
    pub fn settle(
        &mut self,
        stock: &Stock,
        programme: &Programme,
        blame: Option<&Blame>,
        random: &mut Random,
    ) -> bool {
        let problem = &stock.sliced;
        let mut rest: Rest = programme.rest.clone();
        self.starts = programme.best_maps();
        let mut chosen = programme.chosen();
        let before = self.settled.len();
        // A bin or two of each map stay open, as the last copies of an item seldom fill a map of their own.
        for (map, amount) in &mut chosen {
            let sure = (*amount - 0.5 - 1.5 * random.unit()) as u32;
            if let Some(map) = map.cut(problem, &mut rest, sure) {
                *amount -= f64::from(map.row.count);
                self.settled.push(map);
            }
        }
        self.before_step = self.settled.len();
        let mut wanted = 1 + (chosen.iter().map(|(_, amount)| amount).sum::<f64>() / STEPS) as u32;
        let rank = |(map, amount): (&Rc<Map>, f64)| {
            let map = map.still_wanted(problem, &rest);
            let fill = map.pattern().piece_area(problem) / stock.unit_area;
            let urgency = match blame {
                Some(blame) => BLAME_WEIGHT * blame.on(&map) - fill,
                // Full bins go first, so that what stays for the end is the least.
                None => amount + FILL_WEIGHT * fill,
            };
            (urgency + NOISE * random.unit(), amount, map)
        };
        let mut ranked: Vec<(f64, f64, Map)> = chosen.into_iter().map(rank).collect();
        ranked.sort_by(|first, second| second.0.total_cmp(&first.0));
        for (_, amount, map) in ranked {
            let is_sure = blame.is_none() && amount > 0.999;
            if (wanted > 0 || is_sure && random.chance(WHOLE_CHANCE)) && rest.allows(&map.row) > 0 {
                wanted = wanted.saturating_sub(1);
                self.settled.extend(map.cut(problem, &mut rest, 1));
            }
        }
        self.settled.len() > before
    }

    /// Takes back the last step's choices, and some bins by chance.
    pub fn back_out(&mut self, random: &mut Random) {
        self.settled.truncate(self.before_step);
        for _ in 0..=random.below(MOST_FREED) {
            if !self.settled.is_empty() {
                let index = random.below(self.settled.len());
                self.starts.push(Rc::new(self.settled[index].clone()));
                self.settled[index].row.count -= 1;
                self.settled.retain(|map| map.row.count > 0);
            }
        }
        self.before_step = self.settled.len();
    }
}
