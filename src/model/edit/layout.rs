//! Parts where they lie on one sheet, and the cuts and offcuts that follow from that.

use crate::model::geometry::{Axis, Rect};
use crate::model::job::{Job, Stock};
use crate::model::length::Length;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::plan::{CutMap, Placement};
use crate::model::tree::{CutTree, Joining, Rules, trim_cuts};

const JOININGS: [Joining; 4] = [Joining::Never, Joining::ForTime, Joining::ForOffcuts, Joining::ForCorner];

#[derive(Clone)]
pub struct Layout<'a> {
    pub job: &'a Job,
    pub stock: &'a Stock,
    pub parts: Vec<Placement>,
}

impl Layout<'_> {
    pub fn is_sawn(&self) -> bool {
        self.job.cutting_of(self.stock).guillotine
    }

    pub fn rects(&self) -> Vec<Rect> {
        self.parts.iter().map(|placed| placed.rect(self.job)).collect()
    }

    /// What is usable. A roll ends with its last part.
    pub fn area(&self, parts: &[Rect]) -> Rect {
        let whole = self.job.usable_area(self.stock);
        let end = parts.iter().map(|part| part.end(Axis::X)).max().unwrap_or(whole.x);
        if self.stock.is_roll() { whole.with_span(Axis::X, whole.x, end) } else { whole }
    }

    /// The members of each whole set.
    fn sets(&self) -> Vec<Vec<Rect>> {
        let rects = |set: Vec<usize>| set.into_iter().map(|at| self.parts[at].rect(self.job)).collect();
        self.job.sets_among(&self.parts).unwrap_or_default().into_iter().map(rects).collect()
    }

    fn rules<'r>(&'r self, sets: &'r [Vec<Rect>]) -> Rules<'r> {
        let cutting = self.job.cutting_of(self.stock);
        Rules {
            kerf: cutting.kerf,
            min_strip: cutting.min_strip,
            defects: &self.stock.defects,
            sets,
            max_stages: cutting.max_stages.unwrap_or(u32::MAX),
            first_axis: cutting.first_cut.axis(),
            least_offcut: self.job.least_offcut_of(self.stock),
            pace: cutting.pace,
        }
    }

    fn trees(&self, rules: Rules<'_>, joinings: &[Joining]) -> impl Iterator<Item = CutTree> {
        let parts = self.rects();
        let area = self.area(&parts);
        let axes =
            Axis::BOTH.into_iter().filter(move |&axis| rules.first_axis.is_none_or(|first| first == axis));
        let ways = axes.flat_map(move |axis| joinings.iter().map(move |&joining| (axis, joining)));
        ways.filter_map(move |way| CutTree::of_parts(&parts, area, &rules, way, false))
    }

    /// Any tree that saws the parts. Free cutting has none.
    pub fn plain_tree(&self) -> Option<CutTree> {
        self.is_sawn().then(|| self.trees(self.rules(&self.sets()), &JOININGS[..1]).next())?
    }

    /// The rule that the parts break as they lie, if any.
    pub fn obstacle(&self) -> Option<Message> {
        let job = self.job;
        if let Some(placed) =
            self.parts.iter().find(|placed| placed.rect(job).overlaps_any(&self.stock.defects))
        {
            return Some(msg!("edit-on-defect", part = job.part_name(placed.part)));
        } else if let Err(part) = job.sets_among(&self.parts) {
            return Some(msg!("edit-matched", part = job.part_name(part)));
        } else if !self.is_sawn() || self.plain_tree().is_some() {
            return None;
        }
        let sets = self.sets();
        let any_strip = Rules { min_strip: Length::ZERO, ..self.rules(&sets) };
        let is_sawable = |rules: Rules<'_>| self.trees(rules, &JOININGS[..1]).next().is_some();
        Some(match job.cutting.max_stages {
            _ if job.cutting.min_strip > Length::ZERO && is_sawable(any_strip) => {
                msg!("edit-thin-strip", least = job.cutting.min_strip)
            }
            Some(most) if is_sawable(Rules { max_stages: u32::MAX, ..any_strip }) => {
                msg!("edit-too-many-stages", most = most)
            }
            _ => msg!("edit-not-sawable"),
        })
    }

    /// Less is better: the labour less the offcuts' worth where both have a price, or else more offcut first.
    fn rank(&self, tree: &CutTree) -> [f64; 2] {
        let kept = tree.offcuts().iter().map(|offcut| offcut.size.area()).sum();
        let seconds = tree.seconds(&self.job.cutting.pace);
        if self.job.labour > Money(0) && self.stock.cost.is_some() {
            [self.job.labour.to_f64() * seconds / 3600.0 - self.job.offcut_worth(self.stock, kept), seconds]
        } else {
            [-(kept.0 as f64), seconds]
        }
    }

    /// `map` with these parts, and with its best tree.
    pub fn cut_into(&self, map: &CutMap) -> Result<(CutMap, CutTree), Message> {
        let parts = self.rects();
        let area = self.area(&parts);
        if let Some(rule) = self.obstacle() {
            return Err(rule);
        }
        let sets = self.sets();
        let tree = if self.is_sawn() {
            let ranked = self.trees(self.rules(&sets), &JOININGS).map(|tree| (self.rank(&tree), tree));
            let best = ranked.reduce(|best, next| if next.0 < best.0 { next } else { best });
            best.ok_or_else(|| msg!("edit-not-sawable"))?.1
        } else {
            CutTree::of_nested_parts(&parts, area, &self.rules(&sets))
        };
        let mut map = CutMap {
            length: self.stock.is_roll().then(|| area.end(Axis::X)),
            parts: self.parts.clone(),
            cuts: Vec::new(),
            offcuts: tree.offcuts(),
            ..*map
        };
        if self.is_sawn() {
            map.cuts = trim_cuts(self.job, &map);
            map.cuts.extend(tree.strokes().iter().map(|stroke| stroke.cut));
        }
        Ok((map, tree))
    }
}
