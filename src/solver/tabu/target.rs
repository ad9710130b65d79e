//! The stock that a region of the search is given: a little less than the best plan takes.

use super::plan::Plan;
use super::section::Section;
use super::supply::Supply;
use crate::model::job::Goal;
use crate::solver::problem::{Problem, X, Y, area};
use crate::solver::random::{Draw, Random};

/// The chance of trying other stock, where there is a choice.
const OTHER_STOCK: f64 = 0.6;
/// How often other stock is drawn, in search of some that is cheaper and large enough.
const STOCK_DRAWS: usize = 16;

/// The `best` plan on stock that would better it if all its pieces found a place. Those that
/// have lost theirs are left out. The target saves `share` of the best plan's waste.
pub fn next(problem: &Problem, best: &Plan, share: f64, random: &mut Random) -> Plan {
    let mut plan = best.clone();
    if !plan.left_out.is_empty() && random.chance(0.5) {
        add_spare_stock(problem, &mut plan, random);
        return plan;
    }
    for (index, section) in best.sections.iter().enumerate() {
        let bin = &problem.bins[section.bin];
        plan.resize(problem, index, if bin.is_roll { section.reach[X] } else { bin.size[X] });
    }
    if problem.bins.len() > 1 && !plan.sections.is_empty() && random.chance(OTHER_STOCK) {
        let mut draws = (0..STOCK_DRAWS).map(|_| on_other_stock(problem, &plan, random));
        let needed: f64 = plan.sections.iter().map(|section| section.covered).sum();
        let room = |plan: &Plan| plan.sections.iter().map(|section| area(section.room)).sum::<f64>();
        if let Some(other) = draws.find(|other| room(other) >= needed) {
            return other;
        }
    }
    shorten_last(problem, &mut plan, share);
    plan
}

/// Whether the only target there can be is one sheet fewer.
pub fn counts_only_sheets(problem: &Problem) -> bool {
    problem.goal == Goal::Material && problem.bins.len() == 1 && !problem.has_rolls()
}

/// For a plan that lacks pieces: the whole of each bin, and one more if there is any.
fn add_spare_stock(problem: &Problem, plan: &mut Plan, random: &mut Random) {
    for index in 0..plan.sections.len() {
        plan.resize(problem, index, problem.bins[plan.sections[index].bin].size[X]);
    }
    let bin = random.below(problem.bins.len());
    if Supply::beside(problem, plan).has(bin) {
        plan.sections.push(Section::new(bin, problem.bins[bin].size).into());
    }
}

/// The last section is the one with the least used length, of new stock if there is any.
fn shorten_last(problem: &Problem, plan: &mut Plan, share: f64) {
    let key = |section: &Section| {
        (!problem.bins[section.bin].is_new, area([section.reach[X], section.room[Y]]) as i128)
    };
    let Some(last) = (0..plan.sections.len()).min_by_key(|&index| key(&plan.sections[index])) else { return };
    let Section { reach, room, .. } = *plan.sections[last];
    let waste = plan.sections.iter().map(|section| section.free_area()).sum::<f64>()
        - area([room[X] - reach[X], room[Y]]);
    let length = reach[X] - ((share * waste / room[Y] as f64) as i64).max(1);
    if length <= 0 || counts_only_sheets(problem) {
        remove(plan, last);
    } else {
        plan.resize(problem, last, length);
    }
}

fn remove(plan: &mut Plan, section: usize) {
    plan.left_out.extend_from_slice(&plan.sections.remove(section).list);
}

/// Gives up a section or two, or part of a roll, and spends less than that saves on random stock.
fn on_other_stock(problem: &Problem, plan: &Plan, random: &mut Random) -> Plan {
    let mut plan = plan.clone();
    let mut saved = 0.0;
    for _ in 0..plan.sections.len().min(1 + random.below(2)) {
        let index = random.below(plan.sections.len());
        let Section { bin, room, .. } = *plan.sections[index];
        let bin = &problem.bins[bin];
        let length = (random.unit() * room[X] as f64) as i64;
        if bin.is_roll && length > 0 && random.chance(0.5) {
            saved += bin.cost * (room[X] - length) as f64;
            plan.resize(problem, index, length);
        } else {
            saved += bin.cost * bin.amount(room[X]);
            remove(&mut plan, index);
        }
    }
    saved *= 1.0 - 1e-9;
    let mut supply = Supply::beside(problem, &plan);
    for _ in 0..STOCK_DRAWS {
        let index = random.below(problem.bins.len());
        let bin = &problem.bins[index];
        let affordable = (saved / bin.cost - bin.lead) as i64;
        let length = if bin.is_roll { affordable.min(bin.size[X]) } else { bin.size[X] };
        let open = plan.sections.iter().position(|section| section.bin == index);
        if let Some(open) = open.filter(|_| bin.is_roll && length > 0) {
            let before = plan.sections[open].room[X];
            let after = (before + length).min(bin.size[X]);
            saved -= bin.cost * (after - before) as f64;
            plan.resize(problem, open, after);
        } else if length > 0 && bin.cost * bin.amount(length) <= saved && supply.has(index) {
            saved -= bin.cost * bin.amount(length);
            supply.take(index);
            plan.sections.push(Section::new(index, [length, bin.size[Y]]).into());
        }
    }
    plan
}
