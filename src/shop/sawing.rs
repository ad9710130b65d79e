//! How far a plan has been cut, and the parts that were spoiled on the way.

use crate::files::sections::Sections;
use crate::model::identity::SheetOfPlan;
use crate::model::job::{Job, Part, Stock};
use crate::model::tree::Piece;
use crate::model::verified::VerifiedPlan;
use crate::report::steps::Steps;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::Range;

/// The member of a document that holds its progress.
pub const SECTION: &str = "sawing";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The id of the plan that is being cut.
    plan: String,
    /// The position of the sheet that the operator is at.
    sheet: usize,
    /// The sheets before this position are cut, unless they are `skipped`. It is never less than `sheet`.
    reached: usize,
    skipped: BTreeSet<usize>,
    /// Whether the next book lies on the table.
    laid: bool,
    /// The steps that are made on it. Files from before there were steps have none, and its cuts in `done`.
    steps: Option<usize>,
    /// In free cutting, the parts that are ticked off.
    done: Vec<usize>,
    /// Pieces, by position in the parts list.
    spoiled: BTreeMap<usize, u32>,
}

/// What the operator does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Lay,
    /// By its position among the map's steps.
    Cut(usize),
    /// By its position among the map's parts.
    Take(usize),
    /// Counts what the book has given.
    Count,
}

/// The sheets of one map that are cut at once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Book {
    pub map: usize,
    pub copies: Range<u32>,
    /// The position of the first among all the plan's sheets.
    pub first_sheet: usize,
}

impl Book {
    /// The one that holds the plan's sheet at this position, or has what is left of it.
    fn from_sheet(plan: &VerifiedPlan, first_sheet: usize) -> Option<Book> {
        let SheetOfPlan { map, copy } = plan.plan().sheets().nth(first_sheet)?;
        let end = (copy / plan.book(map) + 1) * plan.book(map);
        Some(Book { map, copies: copy..end.min(plan.plan().maps[map].count), first_sheet })
    }

    /// The whole book that holds the sheet before this position.
    pub fn before(plan: &VerifiedPlan, sheet: usize) -> Option<Book> {
        let last = Book::from_sheet(plan, sheet.checked_sub(1)?)?;
        Book::from_sheet(plan, last.first_sheet - (last.copies.start % plan.book(last.map)) as usize)
    }

    pub fn next_sheet(&self) -> usize {
        self.first_sheet + self.copies.len()
    }

    fn sheets(&self) -> Range<usize> {
        self.first_sheet..self.next_sheet()
    }
}

/// In the order in which they come off, by their positions on the map.
fn parts_in_order(plan: &VerifiedPlan, map: usize) -> Vec<usize> {
    let pieces = plan.tree(map).pieces_in_order().into_iter();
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
        let sheets = plan.plan().sheets().count();
        saved.sheet = saved.sheet.min(sheets);
        saved.reached = saved.reached.clamp(saved.sheet, sheets);
        saved.skipped.retain(|&sheet| sheet < saved.reached);
        let map = saved.book(plan).map(|book| book.map);
        if map.map_or(plan.job().cutting.guillotine, |map| plan.is_sawn(map)) {
            let steps = map.map(|map| Steps::of(plan, map)).unwrap_or_default();
            let cuts = std::mem::take(&mut saved.done).len();
            let made = saved.steps.unwrap_or_else(|| steps.done_with(cuts));
            saved.steps = Some(made.min(steps.all.len())).filter(|&made| made > 0);
        }
        let mut open: HashSet<usize> = map.into_iter().flat_map(|map| parts_in_order(plan, map)).collect();
        saved.done.retain(|item| open.remove(item));
        saved.spoiled.retain(|&part, count| {
            plan.job().parts.get(part).is_some_and(|part| (1..=part.quantity).contains(count))
        });
        saved
    }

    /// That of the sheet that the operator is at. Once every sheet is cut, it may be their number.
    pub fn position(&self) -> usize {
        self.sheet
    }

    pub fn is_cut(&self, sheet: usize) -> bool {
        sheet < self.reached && !self.skipped.contains(&sheet)
    }

    /// Those that are cut, and those that the saw has begun on.
    pub fn sheets_begun(&self, plan: &VerifiedPlan) -> BTreeSet<SheetOfPlan> {
        let has_begun = self.steps.is_some() || !self.done.is_empty();
        let on_saw = self.book(plan).filter(|_| has_begun).map_or(0..0, |book| book.sheets());
        let sheets = plan.plan().sheets().take(self.reached.max(on_saw.end)).enumerate();
        sheets.filter(|(at, _)| self.is_cut(*at) || on_saw.contains(at)).map(|(_, sheet)| sheet).collect()
    }

    /// None once every sheet is cut.
    pub fn book(&self, plan: &VerifiedPlan) -> Option<Book> {
        Book::from_sheet(plan, self.sheet)
    }

    pub fn done(&self) -> &[usize] {
        &self.done
    }

    fn steps_done(&self) -> usize {
        self.steps.unwrap_or(0)
    }

    pub fn task(&self, plan: &VerifiedPlan) -> Option<Task> {
        let map = self.book(plan)?.map;
        let open = if plan.is_sawn(map) {
            Some(self.steps_done()).filter(|&step| step < Steps::of(plan, map).all.len()).map(Task::Cut)
        } else {
            let done: HashSet<&usize> = self.done.iter().collect();
            parts_in_order(plan, map).into_iter().find(|at| !done.contains(at)).map(Task::Take)
        };
        Some(if self.laid { open.unwrap_or(Task::Count) } else { Task::Lay })
    }

    /// The task is done.
    pub fn advance(&mut self, plan: &VerifiedPlan) {
        match self.task(plan) {
            Some(Task::Lay) => self.laid = true,
            Some(Task::Cut(step)) => self.steps = Some(step + 1),
            Some(Task::Take(at)) => self.done.push(at),
            Some(Task::Count) => {
                self.book(plan).into_iter().for_each(|book| self.finish(plan, book.sheets()))
            }
            None => {}
        }
    }

    /// Takes back the last task.
    pub fn step_back(&mut self, plan: &VerifiedPlan) {
        if self.laid {
            self.laid = self.done.pop().is_some() || self.steps.is_some();
            self.steps = self.steps.map(|steps| steps - 1).filter(|&steps| steps > 0);
        } else if let Some(book) = Book::before(plan, self.sheet) {
            let was_cut = self.is_cut(book.first_sheet);
            self.skipped.extend(book.sheets().filter(|&sheet| sheet < self.reached));
            self.go_to_sheet(book.first_sheet);
            if !was_cut {
                return;
            }
            self.laid = true;
            match plan.is_sawn(book.map) {
                true => self.steps = Some(Steps::of(plan, book.map).all.len()).filter(|&steps| steps > 0),
                false => self.done = parts_in_order(plan, book.map),
            }
        }
    }

    /// In free cutting, parts may come off in any order.
    pub fn toggle_part(&mut self, at: usize) {
        match self.done.iter().position(|&done| done == at) {
            Some(position) => _ = self.done.remove(position),
            None => self.done.push(at),
        }
        self.laid = true;
    }

    /// Only moves: the sheets that it passes are no more cut, or less, than they were.
    pub fn go_to_sheet(&mut self, sheet: usize) {
        *self = Progress { sheet, laid: false, steps: None, done: Vec::new(), ..std::mem::take(self) };
        self.skipped.extend(self.reached..sheet);
        self.reached = self.reached.max(sheet);
        while self.reached > sheet && self.skipped.remove(&(self.reached - 1)) {
            self.reached -= 1;
        }
    }

    /// These `sheets` are cut. The next that is not comes up, and after the last, those that were skipped.
    fn finish(&mut self, plan: &VerifiedPlan, sheets: Range<usize>) {
        self.skipped.retain(|sheet| !sheets.contains(sheet));
        self.reached = self.reached.max(sheets.end);
        let fresh = Some(&self.reached).filter(|&&fresh| fresh < plan.plan().sheets().count());
        let next = self.skipped.range(sheets.end..).next().or(fresh).or(self.skipped.first());
        self.go_to_sheet(*next.unwrap_or(&self.reached));
    }

    /// Goes on to a sheet that the store has not booked.
    pub fn skip_booked(&mut self, plan: &VerifiedPlan, booked: &BTreeSet<SheetOfPlan>) {
        let from = |sheet: usize| plan.plan().sheets().skip(sheet).take_while(|sheet| booked.contains(sheet));
        while let count @ 1.. = from(self.sheet).count() {
            self.finish(plan, self.sheet..self.sheet + count);
        }
    }

    /// Every part that is cut, by its position in the list, with the one that came off the machine last at the top.
    pub fn parts_by_recency(&self, plan: &VerifiedPlan) -> Vec<usize> {
        let maps = &plan.plan().maps;
        let current = self.book(plan).map_or(maps.len(), |book| book.map);
        let mut cut: Vec<(usize, usize)> = Vec::new();
        if let Some(Book { map, .. }) = Book::before(plan, self.sheet) {
            cut.extend(parts_in_order(plan, map).into_iter().map(|at| (map, at)));
        }
        if current < maps.len() {
            let steps = Steps::of(plan, current);
            cut.extend(
                steps.parts_after(self.steps_done()).chain(self.done.iter().copied()).map(|at| (current, at)),
            );
        }
        let latest = cut.into_iter().rev().map(|(map, at)| maps[map].parts[at].part);
        let others = maps[current..]
            .iter()
            .chain(&maps[..current])
            .flat_map(|map| &map.parts)
            .map(|placed| placed.part);
        let mut seen = HashSet::new();
        latest.chain(others).filter(|&part| seen.insert(part)).collect()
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
    /// A matched part brings its whole set, since no other piece would continue the grain.
    pub fn take_recut(&mut self, plan: &VerifiedPlan, name: String) -> Job {
        let job = plan.job();
        for one in job.matches() {
            let sets = one.parts.iter().map(|&part| self.spoiled(part).div_ceil(one.pieces_of(part))).max();
            one.parts
                .iter()
                .for_each(|&part| self.set_spoiled(part, sets.unwrap_or(0) * one.pieces_of(part)));
        }
        let part = |(number, quantity): (usize, u32)| Part {
            quantity,
            extra: 0,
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
        recut.details.sets = 1;
        recut.details.quote_lines.clear();
        recut.details.left_out = Vec::new();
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
        let mut progress = Progress::of(&plan, &Sections::default());
        let mut way = Vec::new();
        while progress.task(&plan).is_some() {
            way.push(progress.clone());
            progress.advance(&plan);
        }
        let tasks = plan.plan().sheets().map(|sheet| Steps::of(&plan, sheet.map).all.len() + 2);
        assert_eq!(way.len(), tasks.sum::<usize>());
        while let Some(earlier) = way.pop() {
            progress.step_back(&plan);
            assert_eq!(progress, earlier);
        }
    }

    #[test]
    fn parts_are_ticked_off_in_any_order() {
        let plan =
            solve(&job(r#"{"cutting": {"guillotine": false}, "stock": [{"length": 900, "width": 300}],
            "parts": [{"length": 300, "width": 300, "quantity": 3}]}"#));
        let mut progress = Progress::of(&plan, &Sections::default());
        [2, 1, 1, 0].into_iter().for_each(|at| progress.toggle_part(at));
        assert_eq!(progress.task(&plan), Some(Task::Take(1)));
        progress.advance(&plan);
        assert_eq!(progress.task(&plan), Some(Task::Count));
    }

    #[test]
    fn a_book_is_one_run_of_steps() {
        let plan = solve(&job(
            r#"{"cutting": {"stack": 60}, "stock": [{"length": 2000, "width": 1000, "thickness": 18}],
        "parts": [{"length": 1000, "width": 1000, "quantity": 10}]}"#,
        ));
        let mut progress = Progress::of(&plan, &Sections::default());
        assert_eq!(progress.book(&plan).unwrap().copies, 0..3);
        (0..3).for_each(|_| progress.advance(&plan));
        assert_eq!((progress.book(&plan).unwrap().copies, progress.position()), (3..5, 3));
        progress.step_back(&plan);
        assert_eq!((progress.book(&plan).unwrap().copies, progress.task(&plan)), (0..3, Some(Task::Count)));
    }

    #[test]
    fn progress_that_was_saved_cut_by_cut_goes_on_at_the_step_of_the_next_cut() {
        let plan = solve(&job(r#"{"cutting": {"trim": 10}, "stock": [{"length": 2000, "width": 1000}],
        "parts": [{"length": 700, "width": 500, "rotate": false}]}"#));
        let mut sections = Sections::default();
        sections.set(SECTION, &serde_json::json!({"plan": plan.id(), "laid": true, "done": [0, 1, 2, 3, 4]}));
        assert_eq!(Progress::of(&plan, &sections).task(&plan), Some(Task::Cut(3)));
    }

    #[test]
    fn sheets_that_are_confirmed_are_not_sawn_again() {
        let plan = samples::kitchen();
        let mut progress = Progress::of(&plan, &Sections::default());
        progress.advance(&plan);
        progress.skip_booked(&plan, &plan.plan().sheets().take(2).collect());
        assert_eq!((progress.position(), progress.task(&plan)), (2, Some(Task::Lay)));
    }

    #[test]
    fn skipped_sheets_are_not_cut_and_come_up_at_the_end() {
        let plan = solve(&job(
            r#"{"stock": [{"length": 900, "width": 500}], "parts": [{"length": 900, "width": 500, "quantity": 4}]}"#,
        ));
        let mut progress = Progress::of(&plan, &Sections::default());
        let cut = |progress: &mut Progress| {
            (0..2).for_each(|_| progress.advance(&plan));
            let begun = progress.sheets_begun(&plan).into_iter().map(|sheet| sheet.copy);
            (begun.collect::<Vec<u32>>(), progress.position())
        };
        progress.go_to_sheet(1);
        assert_eq!(cut(&mut progress), (vec![1], 2));
        progress.go_to_sheet(3);
        assert_eq!(cut(&mut progress), (vec![1, 3], 0));
        let mut sections = Sections::default();
        sections.set(SECTION, &progress);
        assert_eq!(Progress::of(&plan, &sections), progress);
        assert_eq!(cut(&mut progress), (vec![0, 1, 3], 2));
        assert_eq!(cut(&mut progress), (vec![0, 1, 2, 3], 4));
    }

    #[test]
    fn progress_that_was_saved_as_a_position_has_cut_the_sheets_before_it() {
        let plan = samples::kitchen();
        let mut sections = Sections::default();
        sections.set(SECTION, &serde_json::json!({"plan": plan.id(), "sheet": 2}));
        assert_eq!(
            Progress::of(&plan, &sections).sheets_begun(&plan),
            plan.plan().sheets().take(2).collect()
        );
    }

    #[test]
    fn progress_belongs_to_one_plan() {
        let plan = samples::kitchen();
        let mut sections = Sections::default();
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
