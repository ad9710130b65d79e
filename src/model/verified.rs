//! A plan that may be shown, printed and booked.

use super::job::Job;
use super::material::Material;
use super::message::{Message, msg};
use super::plan::CutMap;
use super::plan::{OffcutNumbers, Plan, Unplaced};
use super::spares::{self, Spares};
use super::tree::CutTree;
use super::validate::MaterialGroup;
use super::validate::group_of_each_part;
use super::verify::{Fault, check_plan};
use std::sync::Arc;

/// A plan that has passed [`verify`], with its job. There is no other way to
/// make one, so whatever takes this type never sees a wrong map.
#[derive(Clone, Debug)]
pub struct VerifiedPlan {
    job: Arc<Job>,
    plan: Plan,
    groups: Vec<MaterialGroup>,
    group_of_part: Vec<usize>,
    trees: Arc<[CutTree]>,
    spares: Spares,
}

impl VerifiedPlan {
    pub fn is_bar(&self, map: usize) -> bool {
        self.job().stock[self.plan().maps[map].stock].is_bar()
    }

    pub fn is_sawn(&self, map: usize) -> bool {
        self.plan().maps[map].is_sawn(self.job())
    }

    pub fn job(&self) -> &Arc<Job> {
        &self.job
    }

    pub fn has_roll_or_bar(&self) -> bool {
        self.plan
            .maps
            .iter()
            .map(|map| &self.job.stock[map.stock])
            .any(|stock| stock.is_roll() || stock.is_bar())
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn with_id(mut self, id: String) -> VerifiedPlan {
        self.plan.id = Some(id);
        self
    }

    pub fn with_offcut_numbers(mut self, numbers: OffcutNumbers) -> VerifiedPlan {
        self.plan.offcut_numbers.extend(numbers);
        self
    }

    #[cfg(test)]
    pub fn with_first_offcut_number(self, first: u64) -> VerifiedPlan {
        let numbers = self.plan.numbers_from(first);
        self.with_offcut_numbers(numbers)
    }

    /// The material of a part, with the stock that serves it.
    pub fn group_of_part(&self, part: usize) -> &MaterialGroup {
        &self.groups[self.group_of_part[part]]
    }

    pub fn tree(&self, map: usize) -> &CutTree {
        &self.trees[map]
    }

    /// On how many sheets of a map, from the first on, the piece `at` is cut for the order. On the rest it is spare.
    pub fn ordered_copies(&self, map: usize, at: usize) -> u32 {
        self.plan.maps[map].count - self.spares.get(&(map, at)).unwrap_or(&0)
    }

    /// The matched sets of a map, each as the positions of its members in order.
    pub fn sets(&self, map: usize) -> Vec<Vec<usize>> {
        self.job.sets_among(&self.plan.maps[map].parts).expect("a verified map has whole sets")
    }

    /// The parts of each map that are cut for the order. A map is listed again where its sheets differ in that.
    pub fn ordered_layouts(&self) -> Vec<CutMap> {
        let mut layouts = Vec::new();
        for (index, map) in self.plan.maps.iter().enumerate() {
            let copies = |at: usize| self.ordered_copies(index, at);
            let mut done = 0;
            while let Some(until) = (0..map.parts.len()).map(copies).filter(|&copies| copies > done).min() {
                let parts = (0..map.parts.len()).filter(|&at| copies(at) > done).map(|at| map.parts[at]);
                let count = until - done;
                layouts.push(CutMap { stock: map.stock, count, parts: parts.collect(), ..CutMap::default() });
                done = until;
            }
        }
        layouts
    }

    /// How many sheets of a map are sawn at once.
    pub fn book(&self, map: usize) -> u32 {
        self.job.cutting.book(self.material_of_map(map))
    }

    /// A part's material, completed from the stock where the part leaves it open.
    pub fn material_of_part(&self, part: usize) -> &Material {
        &self.group_of_part(part).material
    }

    pub fn material_of_map(&self, map: usize) -> &Material {
        self.material_of_part(self.plan.maps[map].parts[0].part)
    }

    /// Names the part, any material and the cause.
    pub fn explain(&self, unplaced: &Unplaced) -> Message {
        let part = self.job.part_name(unplaced.part);
        let size = self.job.parts[unplaced.part].size;
        let quantity = unplaced.quantity;
        let cause = unplaced.reason.message();
        match self.material_of_part(unplaced.part) {
            material if *material == Material::default() => {
                msg!("unplaced-plain-part", part = part, size = size, quantity = quantity, cause = cause)
            }
            material => msg!(
                "unplaced-part",
                part = part,
                size = size,
                material = material,
                quantity = quantity,
                cause = cause
            ),
        }
    }
}

pub fn verify(job: Arc<Job>, plan: Plan) -> Result<VerifiedPlan, Fault> {
    let groups = check_plan(&job, &plan)?;
    let trees = plan.maps.iter().map(|map| CutTree::of_map(&job, map)).collect();
    let spares = spares::find(&job, &plan.maps);
    Ok(VerifiedPlan { group_of_part: group_of_each_part(&job, &groups), job, plan, groups, trees, spares })
}
