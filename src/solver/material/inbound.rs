//! From a job's material to a problem.

use super::{MaterialProblem, rules};
use crate::model::geometry::Size;
use crate::model::job::{Job, Stock, StockKind};
use crate::model::length::Length;
use crate::model::matches::Match;
use crate::model::plan::{CutMap, Placement, Unplaced, UnplacedReason};
use crate::model::validate::MaterialGroup;
use crate::solver::problem::{Bin, Item, Leftovers, Pair, Problem, Saw, UNLIMITED, X, Y};
use crate::solver::solution::{Pattern, Placed, Solution};
use crate::solver::translate::Grid;
use std::collections::HashMap;

impl<'j> MaterialProblem<'j> {
    /// `available` is what earlier materials have left of each stock entry.
    pub fn new(job: &'j Job, group: &MaterialGroup, available: &[Option<u32>]) -> MaterialProblem<'j> {
        let cutting = if group.is_bar { job.cutting.for_bars() } else { job.cutting };
        let in_stock =
            |&stock: &usize| available[stock] != Some(0) && !job.usable_area(&job.stock[stock]).is_empty();
        let mut stock_of_bin: Vec<usize> = group.stock.iter().copied().filter(in_stock).collect();
        let mut placeable = Vec::new();
        let mut unfit_parts = Vec::new();
        let mut matches: HashMap<usize, Match> = HashMap::new();
        for &index in group.parts.iter().filter(|&&part| job.parts[part].quantity > 0) {
            if job.why_kept_out(index, &stock_of_bin).is_some() {
                let reason = job.why_kept_out(index, &group.stock).unwrap_or(UnplacedReason::OutOfStock);
                unfit_parts.push(Unplaced { part: index, quantity: job.parts[index].quantity, reason });
            } else if let Some(own) = job.match_of(index) {
                placeable.extend((own.parts[0] == index).then_some(index));
                matches.insert(own.parts[0], own);
            } else {
                placeable.push(index);
            }
        }
        stock_of_bin
            .retain(|&stock| placeable.iter().any(|&part| job.why_kept_out(part, &[stock]).is_none()));

        let usable = |stock: &Stock| job.usable_area(stock).size;
        // The end of an endless roll is no real size, and need not lie on the grid.
        let real = |stock: &Stock| {
            if stock.length.is_some() { usable(stock) } else { Size::new(Length::ZERO, usable(stock).width) }
        };
        let size_of = |part: usize| matches.get(&part).map_or(job.parts[part].size, |own| own.size(job));
        let sizes = placeable
            .iter()
            .map(|&part| size_of(part))
            .chain(rules::sizes(job, &stock_of_bin))
            .chain(stock_of_bin.iter().map(|&stock| real(&job.stock[stock])));
        let grid = Grid::new(sizes, cutting.kerf);

        let mut rules = rules::translate(job, &stock_of_bin, grid);
        let (mut items, mut parts_of_item): (Vec<Item>, Vec<Vec<usize>>) = Default::default();
        let mut item_of: HashMap<(Pair, bool), usize> = HashMap::new();
        for index in placeable {
            let part = &job.parts[index];
            let mut size = grid.steps(size_of(index));
            if let Some(own) = matches.get(&index) {
                rules.sets.insert(items.len() as u32, own.rects(job));
                items.push(Item { size, count: own.set_count(job), may_turn: false, is_set: true });
                parts_of_item.push(vec![index]);
                continue;
            }
            if part.rotate && size[X] < size[Y] {
                size.reverse();
            }
            let item = *item_of.entry((size, part.rotate)).or_insert(items.len());
            if item == items.len() {
                items.push(Item { size, count: 0, may_turn: part.rotate, is_set: false });
                parts_of_item.push(Vec::new());
            }
            items[item].count += part.quantity;
            parts_of_item[item].push(index);
        }

        let prices = Prices::new(job, group, grid.step().0 as f64);
        let bin = |&index: &usize| {
            let stock = &job.stock[index];
            Bin {
                size: grid.steps(usable(stock)),
                count: available[index].unwrap_or(UNLIMITED),
                is_roll: stock.is_roll(),
                is_new: stock.kind != StockKind::Offcut,
                turns_all: !stock.grain,
                cost: prices.ranked(stock),
                gross_area: prices.gross_area(stock),
                lead: grid.lead(job.trim_of(stock)),
                leftovers: Leftovers {
                    trim: job.trim_of(stock),
                    least_offcut: job.least_offcut_of(stock),
                    worth: job.offcut_worth(stock, grid.step() * grid.step()),
                },
            }
        };
        let problem = Problem {
            items,
            bins: stock_of_bin.iter().map(bin).collect(),
            guillotine: cutting.guillotine,
            max_stages: cutting.max_stages.filter(|_| cutting.guillotine).unwrap_or(UNLIMITED),
            first_axis: cutting.first_cut.axis().filter(|_| cutting.guillotine).map(|axis| axis as usize),
            goal: job.goal,
            saw: Saw {
                grid,
                pace: cutting.pace,
                book: cutting.book(&group.material),
                labour: job.labour.to_f64() / 3600.0,
            },
            rules,
        };
        MaterialProblem { job, problem, parts_of_item, matches, stock_of_bin, unfit_parts }
    }
}

impl MaterialProblem<'_> {
    /// The layouts of `maps`, which are of this material, on stock that is available, and without spare parts.
    /// None if the searches cannot hold them as they lie.
    pub fn solution_of<'m>(&self, maps: impl Iterator<Item = &'m CutMap>) -> Option<Solution> {
        let items = self
            .parts_of_item
            .iter()
            .zip(0..)
            .flat_map(|(parts, item)| parts.iter().map(move |&part| (part, item)));
        let item_of: HashMap<usize, u32> = items.collect();
        let grid = self.problem.saw.grid;
        let pattern = |map: &CutMap| {
            let bin = self.stock_of_bin.binary_search(&map.stock).expect("the stock is available");
            let piece = |placed: &Placement| {
                let item = item_of[&placed.part];
                let rect = placed.rect(self.job);
                let Item { size, is_set, .. } = self.problem.items[item as usize];
                let turned = !is_set && grid.steps(rect.size) != size;
                Placed { at: grid.corner(self.problem.bins[bin].leftovers.trim, rect), item, turned }
            };
            let sets = self.job.sets_among(&map.parts).unwrap_or_default();
            let singles = map.parts.iter().filter(|placed| self.job.parts[placed.part].matched.is_none());
            let pieces = singles.chain(sets.iter().map(|set| &map.parts[set[0]])).map(piece).collect();
            Pattern { bin, count: map.count, pieces }
        };
        Some(Solution { patterns: maps.map(pattern).collect() })
            .filter(|solution| solution.check(&self.problem).is_ok())
    }
}

/// Costs for ranking: of a sheet, or of one step of a roll.
struct Prices<'j> {
    job: &'j Job,
    grid: f64,
    /// What new stock without a price is ranked at.
    per_area: f64,
}

impl<'j> Prices<'j> {
    fn new(job: &'j Job, group: &MaterialGroup, grid: f64) -> Prices<'j> {
        // With no prices at all, a sheet costs its area in the job's unit.
        let is_bar = group.is_bar;
        let unit = job.unit.length();
        let one = if is_bar { Size::bar(unit) } else { Size::new(unit, unit) };
        let mut prices = Prices { job, grid, per_area: (grid / unit.0 as f64) * (grid / one.width.0 as f64) };
        let rate = |stock: &Stock| {
            Some(prices.stated(stock).filter(|_| stock.kind != StockKind::Offcut)? / prices.gross_area(stock))
        };
        let mut rates: Vec<f64> = group.stock.iter().filter_map(|&stock| rate(&job.stock[stock])).collect();
        if rates.is_empty() {
            // Materials that share stock must be ranked in one currency.
            rates = job
                .stock
                .iter()
                .filter(|stock| stock.is_bar() == is_bar)
                .filter_map(rate)
                .filter(|&rate| rate > 0.0)
                .collect();
        }
        if !rates.is_empty() {
            prices.per_area = rates.iter().sum::<f64>() / rates.len() as f64;
        }
        prices
    }

    fn gross_area(&self, stock: &Stock) -> f64 {
        let length = if stock.is_roll() { 1.0 } else { stock.size().length.0 as f64 / self.grid };
        length * (stock.width.0 as f64 / self.grid)
    }

    fn stated(&self, stock: &Stock) -> Option<f64> {
        let share = if stock.is_roll() { self.grid / self.job.unit.length().0 as f64 } else { 1.0 };
        stock.cost.map(|cost| cost.to_f64() * share)
    }

    fn ranked(&self, stock: &Stock) -> f64 {
        let unpriced =
            if stock.kind == StockKind::Offcut { 0.0 } else { self.per_area * self.gross_area(stock) };
        self.stated(stock).unwrap_or(unpriced)
    }
}
