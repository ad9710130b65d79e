//! The tree of a map that lists its cuts, and the trim cuts that a new map lists first.

use super::cut_tree::{Content, CutTree, NodeId, Piece, Split, Stroke};
use crate::model::geometry::{Axis, Rect};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::plan::{Cut, CutMap};
use std::collections::{BTreeMap, HashMap};

/// A leaf's axis, its span across that, and its end along it.
type LeafKey = (Axis, [Length; 2], Length);

/// The leaves of a growing tree, each with its parent, by the cuts that would end within them.
#[derive(Default)]
struct Leaves(BTreeMap<LeafKey, (NodeId, Option<NodeId>)>);

impl Leaves {
    fn keys(rect: Rect) -> [(Axis, [Length; 2], Length); 2] {
        Axis::BOTH.map(|axis| (axis, [rect.start(axis.other()), rect.end(axis.other())], rect.end(axis)))
    }

    fn add(&mut self, rect: Rect, leaf: NodeId, parent: Option<NodeId>) {
        if !rect.is_empty() {
            self.0.extend(Leaves::keys(rect).map(|key| (key, (leaf, parent))));
        }
    }

    fn remove(&mut self, rect: Rect) {
        Leaves::keys(rect).iter().for_each(|key| _ = self.0.remove(key));
    }

    fn under(&self, cut: Cut) -> (NodeId, Option<NodeId>) {
        let mut beyond = self.0.range((cut.axis, [cut.from, cut.to], cut.at + Length(1))..);
        *beyond.next().expect("a verified cut runs through a piece").1
    }
}

impl CutTree {
    /// For a map that has passed the verifier.
    pub fn of_map(job: &Job, map: &CutMap) -> CutTree {
        let mut tree = CutTree::new(map.usable_area(job), job.cutting.kerf);
        let parts: Vec<Rect> = map.parts.iter().map(|placed| placed.rect(job)).collect();
        if !map.is_sawn(job) {
            tree.nest(&parts, &map.offcuts);
            return tree;
        }
        let mut leaves = Leaves::default();
        leaves.add(tree.rect(CutTree::ROOT), CutTree::ROOT, None);
        let mut blank = map.blank(job);
        for &cut in &map.cuts {
            let stroke =
                if cut.stage == 0 { tree.trim(cut, &mut blank) } else { tree.divide(cut, &mut leaves) };
            tree.strokes.push(stroke);
        }
        let offcuts = map.offcuts.iter().copied().zip((0..).map(Piece::Offcut));
        let pieces: HashMap<Rect, Piece> =
            parts.into_iter().zip((0..).map(Piece::Part)).chain(offcuts).collect();
        for node in tree.nodes.iter_mut().filter(|node| node.content == Content::Waste) {
            node.content = pieces.get(&node.rect).map_or(Content::Waste, |&piece| Content::Piece(piece));
        }
        tree
    }

    /// Makes the root a nest of these. Parts come off from the origin on, and then the offcuts.
    pub(super) fn nest(&mut self, parts: &[Rect], offcuts: &[Rect]) {
        let offcuts = offcuts.iter().copied().zip((0..).map(Piece::Offcut));
        let mut pieces: Vec<(Rect, Piece)> =
            parts.iter().copied().zip((0..).map(Piece::Part)).chain(offcuts).collect();
        pieces.sort_by_key(|&(rect, piece)| (matches!(piece, Piece::Offcut(_)), rect));
        let children =
            pieces.into_iter().map(|(rect, piece)| self.add(rect, Content::Piece(piece))).collect();
        self.nodes[CutTree::ROOT].content = Content::Nest(children);
    }

    fn trim(&self, cut: Cut, blank: &mut Rect) -> Stroke {
        let piece = *blank;
        *blank = match cut.at + self.kerf <= self.rect(CutTree::ROOT).start(cut.axis) {
            true => piece.with_span(cut.axis, cut.at + self.kerf, piece.end(cut.axis)),
            false => piece.with_span(cut.axis, piece.start(cut.axis), cut.at),
        };
        Stroke { cut, piece, split: None }
    }

    fn divide(&mut self, cut: Cut, leaves: &mut Leaves) -> Stroke {
        let (leaf, parent) = leaves.under(cut);
        let piece = self.rect(leaf);
        leaves.remove(piece);
        let before = piece.with_span(cut.axis, piece.start(cut.axis), cut.at);
        let beyond = piece.with_span(cut.axis, cut.at + self.kerf, piece.end(cut.axis));
        let goes_on = |&parent: &NodeId| {
            self.split(parent)
                .is_some_and(|split| split.axis == cut.axis && split.children.last() == Some(&leaf))
        };
        let (node, near) = match parent.filter(goes_on) {
            Some(parent) => {
                self.nodes[leaf].rect = before;
                (parent, leaf)
            }
            None => {
                let near = self.add(before, Content::Waste);
                self.nodes[leaf].content =
                    Content::Split(Split { axis: cut.axis, stage: cut.stage, children: vec![near] });
                (leaf, near)
            }
        };
        let far = self.add(beyond, Content::Waste);
        leaves.add(before, near, Some(node));
        leaves.add(beyond, far, Some(node));
        let Content::Split(split) = &mut self.nodes[node].content else {
            unreachable!("it was found or made so")
        };
        split.children.push(far);
        Stroke { cut, piece, split: Some((node, split.children.len() - 2)) }
    }
}

/// Takes the blank off its roll, if it is on one, then trims its sides and its ends.
pub fn trim_cuts(job: &Job, map: &CutMap) -> Vec<Cut> {
    let usable = map.usable_area(job);
    let mut piece = map.blank(job);
    let mut cuts = Vec::new();
    if piece.size.length < job.stock[map.stock].size().length {
        cuts.push(Cut::through(piece, Axis::X, piece.size.length, 0));
    }
    for axis in [Axis::Y, Axis::X] {
        let (start, end) = (usable.start(axis), usable.end(axis));
        cuts.extend(
            (start > piece.start(axis)).then(|| Cut::through(piece, axis, start - job.cutting.kerf, 0)),
        );
        cuts.extend((end < piece.end(axis)).then(|| Cut::through(piece, axis, end, 0)));
        piece = piece.with_span(axis, start, end);
    }
    cuts
}
