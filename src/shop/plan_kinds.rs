//! What each of several plans for one order is best at.

use crate::model::length::Area;
use crate::model::money::Money;
use crate::model::summary::Summary;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PlanKind {
    /// On the least material.
    Quickest,
    /// On the least material.
    LargestOffcut,
    Cheapest,
}

/// What a user who has not chosen yet gets.
const PREFERRED: [PlanKind; 3] = [PlanKind::Cheapest, PlanKind::Quickest, PlanKind::LargestOffcut];

fn material(plan: &Summary) -> (u32, Option<Money>, Area) {
    (plan.unplaced, plan.cost, if plan.cost.is_some() { Area(0) } else { plan.new_stock_area })
}

/// The position of the best plan of a kind. The other figures break a tie, so a beaten plan wins nothing.
fn best(plans: &[&Summary], kind: PlanKind) -> Option<usize> {
    let seconds = |plan: &Summary| (plan.minutes * 60.0).round() as u64;
    let offcuts = |plan: &Summary| Reverse((plan.largest_leftover, plan.offcut_area));
    let all = plans.iter().copied().enumerate();
    let best = match kind {
        PlanKind::Quickest => all.min_by_key(|&(_, plan)| (material(plan), seconds(plan), offcuts(plan))),
        PlanKind::LargestOffcut => {
            all.min_by_key(|&(_, plan)| (material(plan), offcuts(plan), seconds(plan)))
        }
        PlanKind::Cheapest => all
            .filter(|(_, plan)| plan.total.is_some())
            .min_by_key(|&(_, plan)| (plan.unplaced, plan.total, seconds(plan), offcuts(plan))),
    };
    best.map(|(position, _)| position)
}

/// For each plan, the kinds that it is the best of.
pub fn of(plans: &[&Summary]) -> Vec<Vec<PlanKind>> {
    let mut kinds = vec![Vec::new(); plans.len()];
    for kind in [PlanKind::Quickest, PlanKind::LargestOffcut, PlanKind::Cheapest] {
        if let Some(position) = best(plans, kind) {
            kinds[position].push(kind);
        }
    }
    kinds
}

/// What a user who chooses a plan of these kinds is taken to want.
pub fn most_wanted(kinds: &[PlanKind]) -> Option<PlanKind> {
    PREFERRED.into_iter().find(|kind| kinds.contains(kind))
}

/// The position of the plan to show first, where the user chose a plan of the `last` kind before.
pub fn preselect(plans: &[&Summary], last: Option<PlanKind>) -> Option<usize> {
    last.into_iter().chain(PREFERRED).find_map(|kind| best(plans, kind))
}

#[cfg(test)]
mod tests {
    use super::PlanKind::*;
    use super::*;

    fn plan(sheets: i128, minutes: f64, leftover: i128, total: Option<i128>) -> Summary {
        Summary {
            new_stock_area: Area(sheets),
            cost: total.map(|_| Money(sheets)),
            minutes,
            largest_leftover: Area(leftover),
            total: total.map(Money),
            ..Summary::default()
        }
    }

    #[test]
    fn a_plan_on_more_sheets_can_only_be_the_cheapest() {
        let plans = [&plan(3, 50.0, 9, Some(30)), &plan(3, 40.0, 5, Some(28)), &plan(4, 20.0, 20, Some(27))];
        assert_eq!(of(&plans), [[LargestOffcut], [Quickest], [Cheapest]]);
        assert_eq!([None, Some(LargestOffcut)].map(|last| preselect(&plans, last)), [Some(2), Some(0)]);
    }

    #[test]
    fn a_beaten_plan_is_of_no_kind_and_without_prices_the_quick_one_comes_first() {
        let plans = [&plan(3, 50.0, 9, None), &plan(3, 45.0, 9, None), &plan(3, 40.0, 5, None)];
        assert_eq!(of(&plans), [vec![], vec![LargestOffcut], vec![Quickest]]);
        assert_eq!(preselect(&plans, Some(Cheapest)), Some(2));
    }
}
