//! How far a plan has been cut, and the parts that were spoiled on the way.

use crate::files::sections::Sections;
use crate::model::identity::SheetOfPlan;
use crate::model::job::{Job, Part, Stock};
use crate::model::verify::VerifiedPlan;
use crate::report::sequence::{Piece, Sequence};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashSet};

/// The member of a document that holds its progress.
pub const SECTION: &str = "sawing";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The id of the plan that is being cut.
    plan: String,
    /// The sheets that are behind the operator.
    sheet: usize,
    /// Whether the next sheet lies on the table.
    laid: bool,
    /// The cuts that are made in it or, in free cutting, the parts that are ticked off.
    done: Vec<usize>,
    /// Pieces, by position in the parts list.
    spoiled: BTreeMap<usize, u32>,
}

/// What the operator does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Lay,
    /// By its position among the map's cuts.
    Cut(usize),
    /// By its position among the map's parts.
    Take(usize),
}

/// The cuts of a map, or its parts in free cutting.
fn work(plan: &VerifiedPlan, map: usize) -> Vec<usize> {
    if plan.job().cutting.guillotine {
        return (0..plan.steps(map).len()).collect();
    }
    let pieces = Sequence::of(plan, map).pieces_in_order().into_iter();
    pieces.filter_map(|piece| if let Piece::Part(at) = piece { Some(at) } else { None }).collect()
}

/// Lets the spoiled parts of a saved progress follow their rows to the positions in `new_part`.
pub fn renumber_parts(sections: &mut Sections, plan: &VerifiedPlan, new_part: &[usize]) {
    let mut saved: Progress = sections.get(SECTION);
    if saved.plan == plan.id() {
        saved.spoiled =
            saved.spoiled.iter().filter_map(|(&part, &count)| Some((*new_part.get(part)?, count))).collect();
        sections.set(SECTION, &saved);
    }
}

impl Progress {
    /// What a document has saved, or the start if that was for another plan.
    pub fn of(plan: &VerifiedPlan, sections: &Sections) -> Progress {
        let (mut saved, id): (Progress, _) = (sections.get(SECTION), plan.id());
        if saved.plan != id {
            return Progress { plan: id, ..Progress::default() };
        }
        saved.sheet = saved.sheet.min(plan.plan().sheets().count());
        let mut open: HashSet<usize> =
            saved.sheet(plan).into_iter().flat_map(|sheet| work(plan, sheet.map)).collect();
        saved.done.retain(|item| open.remove(item));
        saved.spoiled.retain(|&part, count| {
            plan.job().parts.get(part).is_some_and(|part| (1..=part.quantity).contains(count))
        });
        saved
    }

    pub fn sheets_done(&self) -> usize {
        self.sheet
    }

    /// None once every sheet is cut.
    pub fn sheet(&self, plan: &VerifiedPlan) -> Option<SheetOfPlan> {
        plan.plan().sheets().nth(self.sheet)
    }

    pub fn done(&self) -> &[usize] {
        &self.done
    }

    pub fn task(&self, plan: &VerifiedPlan) -> Option<Task> {
        let task = if plan.job().cutting.guillotine { Task::Cut } else { Task::Take };
        let sheet = self.sheet(plan)?;
        Some(self.open_item(plan, sheet).filter(|_| self.laid).map_or(Task::Lay, task))
    }

    fn open_item(&self, plan: &VerifiedPlan, sheet: SheetOfPlan) -> Option<usize> {
        let done: HashSet<&usize> = self.done.iter().collect();
        work(plan, sheet.map).into_iter().find(|item| !done.contains(item))
    }

    /// The task is done.
    pub fn advance(&mut self, plan: &VerifiedPlan) {
        match self.task(plan) {
            Some(Task::Lay) => self.laid = true,
            Some(Task::Cut(item) | Task::Take(item)) => self.done.push(item),
            None => {}
        }
        self.leave_finished_sheet(plan);
    }

    /// Takes back the last task.
    pub fn retreat(&mut self, plan: &VerifiedPlan) {
        if !self.laid && self.sheet > 0 {
            self.go_to_sheet(self.sheet - 1);
            self.done = self.sheet(plan).map_or_else(Vec::new, |sheet| work(plan, sheet.map));
        }
        self.laid = self.done.pop().is_some();
    }

    /// In free cutting, parts may come off in any order.
    pub fn toggle_part(&mut self, plan: &VerifiedPlan, at: usize) {
        match self.done.iter().position(|&done| done == at) {
            Some(position) => _ = self.done.remove(position),
            None => self.done.push(at),
        }
        self.laid = true;
        self.leave_finished_sheet(plan);
    }

    fn leave_finished_sheet(&mut self, plan: &VerifiedPlan) {
        if self.sheet(plan).is_some_and(|sheet| self.open_item(plan, sheet).is_none()) {
            self.go_to_sheet(self.sheet + 1);
        }
    }

    pub fn go_to_sheet(&mut self, sheet: usize) {
        (self.sheet, self.laid, self.done) = (sheet, false, Vec::new());
    }

    pub fn spoiled(&self, part: usize) -> u32 {
        self.spoiled.get(&part).copied().unwrap_or(0)
    }

    pub fn spoiled_in_all(&self) -> u32 {
        self.spoiled.values().sum()
    }

    pub fn set_spoiled(&mut self, part: usize, count: u32) {
        self.spoiled.insert(part, count);
        self.spoiled.retain(|_, count| *count > 0);
    }

    /// Moves the spoiled parts into an order of their own, on the stock that the plan leaves.
    pub fn take_recut(&mut self, plan: &VerifiedPlan, name: String) -> Job {
        let job = plan.job();
        let part = |(number, quantity): (usize, u32)| Part {
            quantity,
            material: plan.material_of_part(number).clone(),
            ..job.parts[number].clone()
        };
        let mut used = vec![0; job.stock.len()];
        plan.plan().maps.iter().for_each(|map| used[map.stock] += map.count);
        // What came from the store is drawn from it afresh.
        let own = job.stock.iter().zip(used).filter(|(stock, _)| stock.id.is_none());
        let left = own
            .map(|(stock, used)| Stock { quantity: stock.quantity.map(|held| held - used), ..stock.clone() });
        let mut recut = Job {
            name,
            parts: std::mem::take(&mut self.spoiled).into_iter().map(part).collect(),
            stock: left.filter(|stock| stock.quantity != Some(0)).collect(),
            from_stock: job.from_stock || job.stock.iter().any(|stock| stock.id.is_some()),
            ..Job::clone(job)
        };
        (recut.details.sets, recut.details.left_out) = (1, Vec::new());
        recut
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::tests::samples;
    use crate::testing::{job, solve};

    #[test]
    fn one_key_leads_through_every_cut_and_back() {
        let plan = samples::kitchen();
        let (mut progress, mut way) = (Progress::of(&plan, &Sections::default()), Vec::new());
        while progress.task(&plan).is_some() {
            way.push(progress.clone());
            progress.advance(&plan);
        }
        assert_eq!(way.len() as u64, plan.summary().cuts + u64::from(plan.summary().sheets));
        while let Some(earlier) = way.pop() {
            progress.retreat(&plan);
            assert_eq!(progress, earlier);
        }
    }

    #[test]
    fn parts_are_ticked_off_in_any_order() {
        let plan =
            solve(&job(r#"{"cutting": {"guillotine": false}, "stock": [{"length": 900, "width": 300}],
            "parts": [{"length": 300, "width": 300, "quantity": 3}]}"#));
        let mut progress = Progress::of(&plan, &Sections::default());
        [2, 1, 1, 0].into_iter().for_each(|at| progress.toggle_part(&plan, at));
        assert_eq!(progress.task(&plan), Some(Task::Take(1)));
        progress.advance(&plan);
        assert_eq!(progress.task(&plan), None);
    }

    #[test]
    fn progress_belongs_to_one_plan() {
        let (plan, mut sections) = (samples::kitchen(), Sections::default());
        let mut progress = Progress::of(&plan, &sections);
        (0..5).for_each(|_| progress.advance(&plan));
        progress.set_spoiled(1, 2);
        sections.set(SECTION, &progress);
        assert_eq!(Progress::of(&plan, &sections), progress);
        let other = samples::inches();
        assert_eq!(Progress::of(&other, &sections).task(&other), Some(Task::Lay));
    }

    #[test]
    fn spoiled_parts_become_an_order_that_can_be_planned() {
        let plan = samples::kitchen();
        let mut progress = Progress::of(&plan, &Sections::default());
        progress.set_spoiled(0, 2);
        let recut = progress.take_recut(&plan, "Again".into());
        assert_eq!((&recut.parts[0].details, progress.spoiled_in_all()), (&plan.job().parts[0].details, 0));
        assert_eq!(solve(&recut).summary().placed, 2);
    }
}
