//! The sizes of the strips, along the top and the left of a sheet.

use super::view::View;
use crate::model::geometry::{Axis, Rect};
use crate::model::tree::{CutTree, NodeId, Split};
use crate::report::draw::{Align, Frame, Page, Pen, Text};
use crate::report::font::Font;
use crate::report::source::Source;
use crate::report::steps::Steps;

/// From the sheet to the foot of the figures.
const STANDOFF: f32 = 6.0;
/// A figure that is wider than its strip may stand on a second line.
const TIERS: usize = 2;

/// The pieces along the near edge, as the first cuts across that edge leave them.
pub struct Ruler {
    axis: Axis,
    font: Font,
    /// Whether its cuts run through the whole sheet.
    of_strips: bool,
    spans: Vec<(Rect, String)>,
}

impl Ruler {
    pub fn new(source: &Source<'_>, index: usize, steps: &Steps, axis: Axis) -> Ruler {
        let tree = source.plan.tree(index);
        let edge = tree.rect(CutTree::ROOT).start(axis.other());
        let on_edge = (0..tree.nodes().len()).filter(|&node| tree.rect(node).start(axis.other()) == edge);
        let splits: Vec<&Split> =
            on_edge.filter_map(|node| tree.split(node)).filter(|split| split.axis == axis).collect();
        let stage = splits.iter().map(|split| split.stage).min();
        let outermost =
            splits.iter().filter(|split| Some(split.stage) == stage).flat_map(|split| &split.children);
        let mut pieces: Vec<NodeId> =
            outermost.copied().filter(|&child| !tree.rect(child).is_empty()).collect();
        pieces.retain(|&child| tree.split(child).is_none_or(|split| split.axis != axis));
        pieces.sort_by_key(|&child| tree.rect(child));
        let figure = |node: NodeId| {
            let size = source.words.length(tree.rect(node).extent(axis));
            (tree.rect(node), steps.mark(node).map_or_else(|| size.clone(), |mark| format!("{mark} {size}")))
        };
        let font = if stage == Some(1) { Font::bold(source.size) } else { Font::regular(source.size) };
        Ruler { axis, font, of_strips: stage == Some(1), spans: pieces.into_iter().map(figure).collect() }
    }

    /// The room that it takes beside a sheet of about this scale.
    pub fn depth(&self, view: &View) -> f32 {
        let crowded = self.figures(view, 1).len() < self.seen(view).count();
        let tiers = match (crowded, self.of_strips) {
            _ if self.spans.is_empty() => return 0.0,
            // The parts of the first strip carry these figures too, so a crowd of them only distracts.
            (true, false) => return 0.0,
            (true, true) => TIERS,
            (false, _) => 1,
        };
        STANDOFF + self.font.size * tiers as f32
    }

    pub fn draw(&self, page: &mut Page, view: &View, depth: f32) {
        let across = view.corner[self.axis.other() as usize];
        let point = |along: f32, out: f32| {
            if self.axis == Axis::X { [along, across - out] } else { [across - out, along] }
        };
        let pen = Pen::black(0.4);
        for (start, end, _) in self.seen(view) {
            page.line(point(start, 3.5), point(end, 3.5), pen);
            [start, end].into_iter().for_each(|at| page.line(point(at, 1.5), point(at, 5.5), pen));
        }
        for Figure { start, tier, text } in
            self.figures(view, ((depth - STANDOFF) / self.font.size).round() as usize)
        {
            let size = self.font.size;
            let width = self.font.width(text);
            let [x, y] = point(start, STANDOFF + (tier + 1) as f32 * size);
            page.write(match self.axis {
                Axis::X => Text::new(Frame::new(x, y, width, size), Align::Centre, text, self.font),
                Axis::Y => Text::turned(Frame::new(x, y, size, width), text, self.font),
            });
        }
    }

    fn seen(&self, view: &View) -> impl Iterator<Item = (f32, f32, &str)> {
        self.spans.iter().filter_map(move |(rect, text)| {
            let seen = view.clip(*rect)?;
            let [start, end] =
                [seen.start(self.axis), seen.end(self.axis)].map(|at| view.position(self.axis, at));
            Some((start, end, text.as_str()))
        })
    }

    /// Each figure is centred on its strip. One that finds no room is left to the list of cuts.
    fn figures(&self, view: &View, tiers: usize) -> Vec<Figure<'_>> {
        let [first, last] =
            [view.window.start(self.axis), view.window.end(self.axis)].map(|at| view.position(self.axis, at));
        let mut free_from = vec![first; tiers];
        let place = |(start, end, text): (f32, f32, _)| {
            let width = self.font.width(text);
            let from = ((start + end - width) / 2.0).max(first).min(last - width);
            let tier = free_from.iter().position(|&free| free <= from)?;
            free_from[tier] = from + width + 3.0;
            Some(Figure { start: from, tier, text })
        };
        self.seen(view).filter_map(place).collect()
    }
}

struct Figure<'a> {
    start: f32,
    tier: usize,
    text: &'a str,
}
