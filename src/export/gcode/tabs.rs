//! Places the tabs. Each is a bridge of material that every cut near it lifts over, so no neighbour cuts it off.

use super::outline::{Lift, Outline, Side, grown};
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;

/// Of a part's outline, the most that lifts may take.
const LIFTED_PERCENT: i64 = 14;
/// In diameters, how far out from its part a tab reaches: beyond any rib of waste too thin to hold it.
const REACH: u32 = 3;
const SHORTEST_TAB: Length = Length::mm(2);
/// Where a tab is tried, in sixteenths of its stretch of the side.
const PLACES: [i64; 13] = [8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14];

/// What the tabs of one sheet are to be like.
pub struct Tabs {
    pub sheet: Rect,
    pub radius: Length,
    pub length: Length,
    pub height: Length,
    pub spacing: Length,
    /// Left under a part that has no room for two tabs.
    pub skin: Length,
}

/// A stretch of a side that should have one tab.
#[derive(Clone, Copy)]
struct Stretch {
    side: Side,
    start: Length,
    end: Length,
}

impl Tabs {
    /// `outlines` has the small parts first, which gives them the first choice.
    pub fn place(&self, outlines: &mut [Outline]) {
        let near = self.neighbours(outlines);
        let wanted = outlines.iter().enumerate().flat_map(|(index, outline)| {
            self.stretches(outline)
                .into_iter()
                .enumerate()
                .map(move |(round, stretch)| (round, index, stretch))
        });
        let mut wanted: Vec<(usize, usize, Stretch)> = wanted.collect();
        wanted.sort_by_key(|&(round, ..)| round);
        for (_, index, stretch) in wanted {
            let is_within =
                |lift: &Lift| lift.side == stretch.side && lift.from < stretch.end && stretch.start < lift.to;
            if !outlines[index].lifts.iter().any(is_within) {
                let lifts = PLACES.iter().find_map(|&place| {
                    let tab = self.tab(&outlines[index], stretch, place)?;
                    self.lifts_for(tab, stretch.side.along, &near[index], outlines)
                });
                lifts.into_iter().flatten().for_each(|(lifted, lift)| outlines[lifted].lifts.push(lift));
            }
        }
        let unheld: Vec<usize> =
            (0..outlines.len()).filter(|&index| outlines[index].lifts.len() < 2).collect();
        for index in unheld {
            let skin = grown(self.part(&outlines[index]), self.reach());
            for &other in &near[index] {
                let lifts: Vec<Lift> = outlines[other].lifts_over(skin, self.radius, self.skin).collect();
                outlines[other].lifts.extend(lifts);
            }
        }
    }

    fn reach(&self) -> Length {
        self.radius * 2 * REACH
    }

    fn part(&self, outline: &Outline) -> Rect {
        grown(outline.path, Length::ZERO - self.radius)
    }

    fn liftable(&self, outline: &Outline) -> Length {
        let size = self.part(outline).size;
        Length((size.length + size.width).0 * 2 * LIFTED_PERCENT / 100)
    }

    /// For each outline, those that its tabs could meet, itself among them.
    fn neighbours(&self, outlines: &[Outline]) -> Vec<Vec<usize>> {
        let mut by_x: Vec<(Rect, usize)> = outlines.iter().map(|outline| outline.path).zip(0..).collect();
        by_x.sort_unstable();
        let mut near: Vec<Vec<usize>> = (0..outlines.len()).map(|index| vec![index]).collect();
        for (position, &(path, index)) in by_x.iter().enumerate() {
            let later = by_x[position + 1..]
                .iter()
                .take_while(|(other, _)| other.x < path.end(Axis::X) + self.reach());
            for &(_, other) in later.filter(|(other, _)| other.is_near(path, self.reach())) {
                near[index].push(other);
                near[other].push(index);
            }
        }
        near
    }

    /// One on every side before a second on any, and the long sides first.
    fn stretches(&self, outline: &Outline) -> Vec<Stretch> {
        let part = self.part(outline);
        let mut stretches: Vec<(i64, Stretch)> = Vec::new();
        for side in Side::ALL {
            let extent = part.extent(side.along).0;
            let count = (extent - 1) / self.spacing.0 + 1;
            let at = |step: i64| part.start(side.along) + Length(extent / count * step);
            stretches
                .extend((0..count).map(|step| (step, Stretch { side, start: at(step), end: at(step + 1) })));
        }
        stretches.sort_by_key(|&(step, stretch)| (step, part.extent(stretch.side.along.other())));
        stretches.into_iter().map(|(_, stretch)| stretch).collect()
    }

    /// None where the part is too small for it, or the sheet ends before it has anything to hold on to.
    fn tab(&self, outline: &Outline, Stretch { side, start, end }: Stretch, place: i64) -> Option<Rect> {
        let part = self.part(outline);
        let length = self.length.min(Length(self.liftable(outline).0 / 2) - self.radius * 2);
        let from = start + Length((end - start).0 * place / 16 - length.0 / 2);
        let edge = side.edge_of(part);
        let margin = Length((side.edge_of(self.sheet) - edge).0.abs());
        let inner = if side.is_far { edge } else { edge - self.reach() };
        let tab = part.with_span(side.along, from, from + length);
        (length >= SHORTEST_TAB && margin >= self.radius * 3)
            .then(|| tab.with_span(side.along.other(), inner, inner + self.reach()))
    }

    /// None if the tab lies at some part's corner, or would leave too much of some part uncut.
    fn lifts_for(
        &self,
        tab: Rect,
        along: Axis,
        near: &[usize],
        outlines: &[Outline],
    ) -> Option<Vec<(usize, Lift)>> {
        let mut lifts: Vec<(usize, Lift)> = Vec::new();
        for &index in near {
            let outline = &outlines[index];
            let part = self.part(outline);
            let mut lifted: Length = outline.lifts.iter().map(|lift| lift.to - lift.from).sum();
            for lift in outline.lifts_over(tab, self.radius, self.height) {
                lifted += lift.to - lift.from;
                let is_clear =
                    lift.side.along == along && part.start(along) < lift.from && lift.to < part.end(along);
                if !is_clear || lifted > self.liftable(outline) {
                    return None;
                }
                lifts.push((index, lift));
            }
        }
        Some(lifts)
    }
}
