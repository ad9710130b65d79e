//! A plan that may be shown, printed and booked.

use super::job::Job;
use super::material::Material;
use super::message::{Message, msg};
use super::plan::{OffcutNumbers, Plan, Unplaced};
use super::tree::CutTree;
use super::validate::MaterialGroup;
use super::verify::{Fault, check_plan, group_of_each_part};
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
}

impl VerifiedPlan {
    pub fn job(&self) -> &Arc<Job> {
        &self.job
    }

    pub fn has_roll(&self) -> bool {
        self.plan.maps.iter().any(|map| self.job.stock[map.stock].is_roll())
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
    Ok(VerifiedPlan { group_of_part: group_of_each_part(&job, &groups), job, plan, groups, trees })
}
