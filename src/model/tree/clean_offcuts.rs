//! Cuts the sound part out of a leftover that has defects, so that it can be kept.

use super::cut_tree::{Content, CutTree, NodeId, Split};
use super::joins::Rules;
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;

impl CutTree {
    /// `node` is waste, and a cut of this axis and stage has made it.
    pub(super) fn cut_round_defects(
        &mut self,
        node: NodeId,
        (made_by, stage): (Axis, u32),
        rules: &Rules<'_>,
    ) {
        let rect = self.rect(node);
        let has_defect = !rect.is_empty() && rect.overlaps_any(rules.defects);
        let Some(least) = rules.least_offcut.filter(|_| has_defect) else { return };
        let cuts = [(made_by.other(), stage + 1), (made_by, stage)];
        let bands = cuts
            .into_iter()
            .filter(|&(_, stage)| stage <= rules.max_stages)
            .flat_map(|cut| sound_bands(rect, cut.0, rules).into_iter().map(move |band| (band, cut)));
        let kept = bands.filter(|(band, _)| least.fits_either_way_in(band.size));
        let Some((band, (axis, stage))) = kept.max_by_key(|(band, _)| band.size.area()) else { return };
        let before = rect.with_span(axis, rect.start(axis), band.start(axis) - rules.kerf);
        let beyond = rect.with_span(axis, band.end(axis) + rules.kerf, rect.end(axis));
        let pieces = [
            (before, band.start(axis) > rect.start(axis)),
            (band, true),
            (beyond, band.end(axis) < rect.end(axis)),
        ];
        let mut children = Vec::new();
        for (piece, _) in pieces.into_iter().filter(|&(_, is_there)| is_there) {
            let child = self.add(piece, Content::Waste);
            self.cut_round_defects(child, (axis, stage), rules);
            children.push(child);
        }
        self.set_split(node, Split { axis, stage, children });
    }
}

/// The stretches of `rect` along `axis` that lie between its defects, and can be cut out.
fn sound_bands(rect: Rect, axis: Axis, rules: &Rules<'_>) -> Vec<Rect> {
    let (near, far) = (rect.start(axis), rect.end(axis));
    let own = rules.defects.iter().filter(|defect| defect.is_near(rect, Length::ZERO));
    let mut spans: Vec<(Length, Length)> = own.map(|defect| (defect.start(axis), defect.end(axis))).collect();
    spans.sort_unstable();
    let margin =
        |waste: Length| if rules.is_thin(waste - rules.kerf) { rules.kerf + rules.min_strip } else { waste };
    let mut bands = Vec::new();
    let mut from = near;
    for (start, end) in spans.into_iter().chain([(far, far)]) {
        bands.push(rect.with_span(axis, near + margin(from - near), far - margin(far - start)));
        from = from.max(end);
    }
    bands.retain(|band| !band.is_empty() && !rules.is_thin(band.extent(axis)));
    bands
}
