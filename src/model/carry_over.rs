//! Keeps a plan for an order that has changed only in what the saw does not see: names, labels,
//! fields, bands, prices and the order of rows.

use super::geometry::Size;
use super::job::Matched;
use super::job::{Job, Part, Stock};
use super::material::MaterialKey;
use super::plan::Plan;
use super::verified::{VerifiedPlan, verify};
use std::collections::{HashMap, VecDeque};
use std::hash::Hash;
use std::sync::Arc;

/// A plan for the changed order, under the id and with the offcut numbers that it had.
pub struct CarriedOver {
    pub plan: VerifiedPlan,
    /// The new position of each part in the list.
    pub new_part: Vec<usize>,
}

/// What makes two rows of parts the same to the saw.
#[derive(PartialEq, Eq, Hash)]
struct ToCut {
    size: Size,
    quantity: u32,
    extra: u32,
    rotate: bool,
    matched: Option<Matched>,
    material: MaterialKey,
}

impl ToCut {
    fn of(part: &Part) -> ToCut {
        ToCut {
            size: part.size,
            quantity: part.quantity,
            extra: part.extra,
            rotate: part.rotate,
            matched: part.matched.clone(),
            material: part.material.key(),
        }
    }
}

/// What makes two rows of stock the same to the saw.
fn to_cut_from(stock: &Stock) -> impl Eq + Hash + use<> {
    let Stock {
        kind,
        length,
        width,
        quantity,
        trim,
        defects,
        offcuts,
        grain,
        material,
        id,
        cost: _,
        place: _,
    } = stock;
    (*kind as u8, *length, *width, *quantity, *trim, defects.clone(), *offcuts, *grain, material.key(), *id)
}

impl Job {
    /// This order's own stock, followed by what was drawn from the store for `solved`.
    pub fn with_stock_drawn_for(&self, solved: &Job) -> Job {
        if !solved.from_stock {
            return self.clone();
        }
        let own = self.stock.iter().filter(|stock| stock.id.is_none());
        let drawn = solved.stock.iter().filter(|stock| stock.id.is_some());
        Job { stock: own.chain(drawn).cloned().collect(), ..self.clone() }
    }
}

impl VerifiedPlan {
    /// None if `changed` cuts something else, in another way or from other stock.
    pub fn carry_over(&self, changed: &Job) -> Option<CarriedOver> {
        let old = self.job();
        let terms = |job: &Job| (job.unit, job.cutting.rules(), job.offcuts, job.from_stock, job.parts.len());
        if terms(old) != terms(changed) {
            return None;
        }
        // The goal stays the one that the plan was asked for.
        let new = Job { goal: old.goal, ..changed.with_stock_drawn_for(old) };
        if new == **old {
            return Some(CarriedOver { plan: self.clone(), new_part: (0..new.parts.len()).collect() });
        }
        let whole = |paired: Vec<Option<usize>>| paired.into_iter().collect::<Option<Vec<usize>>>();
        let new_part = whole(pair_rows(&old.parts, &new.parts, ToCut::of, |part| part.label.clone()))?;
        let new_stock = whole(pair_rows(&old.stock, &new.stock, to_cut_from, |stock| stock.cost))?;
        if new_stock.len() != new.stock.len() {
            return None;
        }
        let mut plan = Plan { id: Some(self.id()), ..self.plan().clone() };
        plan.renumber(&new_part, &new_stock);
        // At other prices, another choice of stock may be cheaper.
        let keeps_prices = old.stock.iter().zip(&new_stock).all(|(own, &at)| own.cost == new.stock[at].cost);
        plan.run.least_material &= keeps_prices || new.stock.len() == 1;
        Some(CarriedOver { plan: verify(Arc::new(new), plan).ok()?, new_part })
    }
}

impl Plan {
    pub fn renumber(&mut self, new_part: &[usize], new_stock: &[usize]) {
        for map in &mut self.maps {
            map.stock = new_stock[map.stock];
            map.parts.iter_mut().for_each(|placed| placed.part = new_part[placed.part]);
        }
        self.unplaced.iter_mut().for_each(|unplaced| unplaced.part = new_part[unplaced.part]);
        self.unplaced.sort_by_key(|unplaced| unplaced.part);
        for shortage in &mut self.run.shortages {
            shortage.stock = new_stock[shortage.stock];
            shortage.part = new_part[shortage.part];
        }
    }
}

/// The new position of each old row, where the new list has one of its `kind`.
///
/// Among rows of one kind, each follows itself as far as that can be told, so that the left door
/// stays where the printed map has it: an unchanged row first, then one of the same `name`.
pub fn pair_rows<T: PartialEq, K: Eq + Hash, N: Eq + Hash>(
    old: &[T],
    new: &[T],
    kind: impl Fn(&T) -> K,
    name: impl Fn(&T) -> N,
) -> Vec<Option<usize>> {
    let mut paired: Vec<Option<usize>> =
        (0..old.len()).map(|row| (new.get(row) == Some(&old[row])).then_some(row)).collect();
    let mut is_taken: Vec<bool> = (0..new.len()).map(|row| paired.get(row) == Some(&Some(row))).collect();
    for (by_name, unchanged) in [(true, true), (true, false), (false, false)] {
        let key = |row: &T| (kind(row), by_name.then(|| name(row)));
        let mut free: HashMap<_, VecDeque<usize>> = HashMap::new();
        for row in (0..new.len()).filter(|&row| !is_taken[row]) {
            free.entry(key(&new[row])).or_default().push_back(row);
        }
        for (row, partner) in old.iter().zip(&mut paired).filter(|(_, partner)| partner.is_none()) {
            let Some(rows) = free.get_mut(&key(row)) else { continue };
            let found = rows.iter().position(|&other| !unchanged || new[other] == *row);
            *partner = found.and_then(|position| rows.remove(position));
            partner.iter().for_each(|&taken| is_taken[taken] = true);
        }
    }
    paired
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::length::Length;
    use crate::model::money::Money;
    use crate::testing::{job, mm, request, solve, try_solve};

    const DOORS: &str = r#"{"name": "Hall", "offcuts": {"min_length": 100, "min_width": 100},
        "stock": [{"length": 1000, "width": 1000, "cost": 10}, {"length": 2000, "width": 1000, "cost": 30}],
        "parts": [{"label": "Left", "length": 700, "width": 300}, {"label": "Right", "length": 700, "width": 300},
        {"label": "Top", "length": 900, "width": 200}]}"#;

    fn labels_on_maps(plan: &VerifiedPlan) -> Vec<(String, Length, Length)> {
        let placed = plan.plan().maps.iter().flat_map(|map| &map.parts);
        placed.map(|placed| (plan.job().parts[placed.part].label.clone(), placed.x, placed.y)).collect()
    }

    #[test]
    fn sorted_rows_keep_their_places_on_the_map_and_the_plan_its_id() {
        let plan = solve(&job(DOORS)).with_first_offcut_number(7);
        let mut changed = Job { name: "Hallway".into(), ..job(DOORS) };
        changed.parts.rotate_left(1);
        changed.stock.reverse();
        let carried = plan.carry_over(&changed).unwrap();
        assert_eq!(carried.new_part, [2, 0, 1]);
        assert_eq!(labels_on_maps(&carried.plan), labels_on_maps(&plan));
        assert_eq!(carried.plan.summary().cost, plan.summary().cost);
        assert_eq!((carried.plan.id(), carried.plan.plan().offcut_numbers[&0]), (plan.id(), 7));
    }

    #[test]
    fn a_label_that_becomes_its_neighbours_stays_in_its_row() {
        let mut changed = job(DOORS);
        changed.parts[0].label = "Right".into();
        assert_eq!(solve(&job(DOORS)).carry_over(&changed).unwrap().new_part, [0, 1, 2]);
    }

    #[test]
    fn a_new_price_is_shown_and_ends_the_claim_to_be_cheapest() {
        let plan = try_solve(&job(DOORS), &request("auto", &[], 50)).unwrap();
        let mut changed = job(DOORS);
        changed.stock[0].cost = Some(Money::ONE * 40);
        let carried = plan.carry_over(&changed).unwrap().plan;
        assert_eq!(carried.summary().cost, Some(Money::ONE * 40));
        assert!(plan.plan().run.least_material && !carried.plan().run.least_material);
    }

    #[test]
    fn a_change_to_what_is_cut_or_from_what_outdates_the_plan() {
        let changes: [fn(&mut Job); 10] = [
            |job| job.parts[0].size = mm(699, 300),
            |job| job.parts[0].quantity = 2,
            |job| job.parts[0].rotate = false,
            |job| job.parts.iter_mut().for_each(|part| part.material.name = "Oak".into()),
            |job| job.parts.truncate(2),
            |job| job.stock[1].width = Length::mm(999),
            |job| job.stock[0].material.thickness = Some(Length::mm(18)),
            |job| job.cutting.max_stages = Some(9),
            |job| job.offcuts = None,
            |job| job.from_stock = true,
        ];
        let plan = solve(&job(DOORS));
        for (index, change) in changes.into_iter().enumerate() {
            let mut changed = job(DOORS);
            change(&mut changed);
            assert!(plan.carry_over(&changed).is_none(), "change {index}");
        }
    }
}
