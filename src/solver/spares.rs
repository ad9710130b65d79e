//! Cuts spare parts from the waste of a finished plan.
//!
//! Each piece of waste is planned as a small order of its own, whose cuts follow those of its map.

use std::sync::atomic::AtomicBool;

use super::contract::Method;
use super::material::MaterialProblem;
use super::ruin::Ruin;
use super::runner::{Limits, Runner, first_plan};
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::job::{Cutting, FirstCut, Goal, Job, Part, Stock, StockKind};
use crate::model::material::Material;
use crate::model::plan::{Cut, CutMap, Placement, Plan};
use crate::model::tree::{Stroke, rooms_apart};
use crate::model::validate::MaterialGroup;
use crate::model::verified::{VerifiedPlan, verify};
use crate::model::verify::Fault;

/// So many pieces of waste get a search of so many iterations. The rest are filled in one pass.
const SEARCHES: u32 = 40;
const ITERATIONS: u64 = 40;

/// A piece of waste, with the axis and the stage of the cut that made it, if a saw did.
#[derive(Clone, Copy)]
struct Waste {
    rect: Rect,
    made_by: Option<(Axis, u32)>,
    /// The cut that leaves it in the sawyer's hands. Other waste is put aside, and cut last.
    left_by: Option<Cut>,
}

struct Filling<'a> {
    plan: &'a VerifiedPlan,
    /// For each part, how many spare pieces may still be cut.
    left: Vec<u32>,
    searches_left: u32,
    stop: &'a AtomicBool,
}

/// `plan` has no spare parts yet.
pub fn add(plan: VerifiedPlan, stop: &AtomicBool) -> Result<VerifiedPlan, Fault> {
    let job = plan.job();
    let mut left: Vec<u32> =
        job.parts.iter().map(|part| if part.matched.is_none() { part.extra } else { 0 }).collect();
    plan.plan().unplaced.iter().for_each(|unplaced| left[unplaced.part] = 0);
    if left.iter().all(|&count| count == 0) {
        return Ok(plan);
    }
    let mut filling = Filling { plan: &plan, left, searches_left: SEARCHES, stop };
    let maps = (0..plan.plan().maps.len()).flat_map(|map| filling.fill_sheets(map)).collect();
    verify(job.clone(), Plan { maps, ..plan.plan().clone() })
}

impl Filling<'_> {
    /// The map, or several where the spare parts do not last for all its sheets.
    fn fill_sheets(&mut self, index: usize) -> Vec<CutMap> {
        let plain = &self.plan.plan().maps[index];
        let mut maps = Vec::new();
        let mut sheets_left = plain.count;
        while sheets_left > 0 {
            let mut map = plain.clone();
            let before = self.left.clone();
            for waste in self.waste_of(index) {
                self.fill(&mut map, waste);
            }
            let taken = || before.iter().zip(&self.left).map(|(before, after)| (before, before - after));
            map.count =
                taken().filter_map(|(before, each)| before.checked_div(each)).fold(sheets_left, u32::min);
            self.left = taken().map(|(before, each)| before - each * map.count).collect();
            sheets_left -= map.count;
            maps.push(map);
        }
        maps
    }

    fn wanted(&self, map: &CutMap) -> impl Iterator<Item = usize> {
        self.plan.group_of_part(map.parts[0].part).parts.iter().copied().filter(|&part| self.left[part] > 0)
    }

    /// The smallest first, which keeps the large ones for the parts that need them.
    fn waste_of(&self, index: usize) -> Vec<Waste> {
        let job = self.plan.job();
        let map = &self.plan.plan().maps[index];
        let tree = self.plan.tree(index);
        let sizes = self.wanted(map).map(|part| job.parts[part].size);
        let Some(side) = sizes.map(|size| size.length.min(size.width)).min() else { return Vec::new() };
        let least = Size::new(side, side);
        let mut waste: Vec<Waste> = Vec::new();
        if map.is_sawn(job) {
            let may_go_on =
                |stroke: &&Stroke| job.cutting.max_stages.is_none_or(|most| stroke.cut.stage <= most);
            for stroke @ Stroke { cut, .. } in tree.strokes().iter().filter(may_go_on) {
                let freed = tree
                    .freed_by(stroke)
                    .iter()
                    .zip([None, Some(*cut)])
                    .filter(|(node, _)| tree.is_waste(**node));
                let made_by = Some((cut.axis, cut.stage));
                waste.extend(freed.map(|(&node, left_by)| Waste { rect: tree.rect(node), made_by, left_by }));
            }
        } else {
            let taken = tree.parts().map(|(_, rect)| rect).chain(map.offcuts.iter().copied()).collect();
            let rooms = rooms_apart(map.usable_area(job), taken, job.cutting.kerf, least);
            waste.extend(rooms.into_iter().map(|rect| Waste { rect, made_by: None, left_by: None }));
        }
        waste.retain(|waste| least.fits_in(waste.rect.size));
        waste.sort_by_key(|waste| waste.rect.size.area());
        waste
    }

    /// The order that `waste` is the only stock of. Its first stage is that of the cut which made the waste.
    fn order_for(&self, map: &CutMap, Waste { rect, made_by, .. }: Waste, parts: &[usize]) -> Job {
        let job = self.plan.job();
        let stock = &job.stock[map.stock];
        let defects =
            stock.defects.iter().map(|defect| defect.within(rect)).filter(|defect| !defect.is_empty());
        let stock = Stock {
            kind: StockKind::Offcut,
            defects: defects
                .map(|defect| Rect::new(defect.x - rect.x, defect.y - rect.y, defect.size))
                .collect(),
            grain: stock.grain,
            ..Stock::sheet(rect.size)
        };
        let mut cutting: Cutting = job.cutting;
        if let Some((axis, stage)) = made_by {
            cutting.first_cut = if axis == Axis::X { FirstCut::Cross } else { FirstCut::Rip };
            cutting.max_stages = cutting.max_stages.map(|most| most + 1 - stage);
        }
        let part = |&part: &usize| Part {
            rotate: job.parts[part].rotate,
            ..Part::new(job.parts[part].size, self.left[part])
        };
        let parts = parts.iter().map(part).collect();
        Job { goal: Goal::Material, cutting, stock: vec![stock], parts, ..Job::default() }
    }

    fn fill(&mut self, map: &mut CutMap, waste: Waste) {
        let sizes = &self.plan.job().parts;
        let parts: Vec<usize> =
            self.wanted(map).filter(|&part| sizes[part].size.fits_either_way_in(waste.rect.size)).collect();
        let order = self.order_for(map, waste, &parts);
        let Some(filled) = self.solve(&order) else { return };
        let Rect { x, y, .. } = waste.rect;
        for placed in filled.parts {
            let part = parts[placed.part];
            self.left[part] -= 1;
            map.parts.push(Placement { part, x: x + placed.x, y: y + placed.y, ..placed });
        }
        let earlier_stages = waste.made_by.map_or(0, |(_, stage)| stage - 1);
        let after =
            map.cuts.iter().position(|&cut| Some(cut) == waste.left_by).map_or(map.cuts.len(), |at| at + 1);
        map.cuts.splice(
            after..after,
            filled.cuts.into_iter().map(|Cut { axis, at, from, to, stage }| {
                let [along, across] = [axis, axis.other()].map(|axis| waste.rect.start(axis));
                Cut {
                    axis,
                    at: along + at,
                    from: across + from,
                    to: across + to,
                    stage: earlier_stages + stage,
                }
            }),
        );
    }

    fn solve(&mut self, order: &Job) -> Option<CutMap> {
        let group = MaterialGroup {
            material: Material::default(),
            is_bar: order.stock[0].is_bar(),
            parts: (0..order.parts.len()).collect(),
            stock: vec![0],
        };
        let material = MaterialProblem::new(order, &group, &[Some(1)]);
        let problem = &material.problem;
        let mut found = first_plan(problem);
        if self.searches_left > 0 && !found.best.score.is_complete() {
            self.searches_left -= 1;
            let limits =
                Limits { deadline: None, iterations: Some(ITERATIONS), threads: 1, seed: 0, patience: 1.0 };
            let options = Ruin.description().default_options();
            let search = Runner { method: &Ruin, options: &options, problem, limits, stop: self.stop };
            found = search.run(&found, &mut |_, _| {}).unwrap_or(found);
        }
        material.plan(&found).maps.pop()
    }
}
