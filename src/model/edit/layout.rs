//! Parts where they lie on one sheet, and the cuts and offcuts that follow from that.

use crate::model::geometry::{Axis, Rect};
use crate::model::job::{Job, Stock};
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
    pub fn rects(&self) -> Vec<Rect> {
        self.parts.iter().map(|placed| placed.rect(self.job)).collect()
    }

    /// What is usable. A roll ends with its last part.
    pub fn area(&self, parts: &[Rect]) -> Rect {
        let whole = self.job.usable_area(self.stock);
        let end = parts.iter().map(|part| part.end(Axis::X)).max().unwrap_or(whole.x);
        if self.stock.is_roll() { whole.with_span(Axis::X, whole.x, end) } else { whole }
    }

    fn rules(&self) -> Rules {
        let cutting = self.job.cutting;
        Rules {
            kerf: cutting.kerf,
            max_stages: cutting.max_stages.unwrap_or(u32::MAX),
            first_axis: cutting.first_cut.axis(),
            least_offcut: self.job.least_offcut_of(self.stock),
            pace: cutting.pace,
        }
    }

    fn trees(&self, parts: &[Rect], rules: Rules, joinings: &[Joining]) -> impl Iterator<Item = CutTree> {
        let area = self.area(parts);
        let axes =
            Axis::BOTH.into_iter().filter(move |&axis| rules.first_axis.is_none_or(|first| first == axis));
        let ways = axes.flat_map(move |axis| joinings.iter().map(move |&joining| (axis, joining)));
        ways.filter_map(move |way| CutTree::of_parts(parts, area, &rules, way, false))
    }

    /// Any tree that saws the parts. Free cutting has none.
    pub fn plain_tree(&self, parts: &[Rect]) -> Option<CutTree> {
        self.job.cutting.guillotine.then(|| self.trees(parts, self.rules(), &JOININGS[..1]).next())?
    }

    /// Why the machine cannot cut `parts`, if it cannot.
    pub fn obstacle(&self, parts: &[Rect]) -> Option<Message> {
        if !self.job.cutting.guillotine || self.plain_tree(parts).is_some() {
            return None;
        }
        let unlimited = Rules { max_stages: u32::MAX, ..self.rules() };
        Some(match self.job.cutting.max_stages {
            Some(most) if self.trees(parts, unlimited, &JOININGS[..1]).next().is_some() => {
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
        let tree = if self.job.cutting.guillotine {
            let ranked = self.trees(&parts, self.rules(), &JOININGS).map(|tree| (self.rank(&tree), tree));
            let best = ranked.reduce(|best, next| if next.0 < best.0 { next } else { best });
            best.ok_or_else(|| self.obstacle(&parts).unwrap_or(msg!("edit-not-sawable")))?.1
        } else {
            CutTree::of_nested_parts(&parts, area, &self.rules())
        };
        let mut map = CutMap {
            length: self.stock.is_roll().then(|| area.end(Axis::X)),
            parts: self.parts.clone(),
            cuts: Vec::new(),
            offcuts: tree.offcuts(),
            ..*map
        };
        if self.job.cutting.guillotine {
            map.cuts = trim_cuts(self.job, &map);
            map.cuts.extend(tree.strokes().iter().map(|stroke| stroke.cut));
        }
        Ok((map, tree))
    }
}
