//! The tree, and what can be read from it.

use super::free_offcuts;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::{Area, Length};
use crate::model::plan::Cut;
use crate::model::saw::Pace;
use std::cmp::Reverse;

/// A position among a tree's nodes.
pub type NodeId = usize;

/// One sheet, from its usable area down to its parts, offcuts and waste, with the order of its cuts.
#[derive(Clone, Debug)]
pub struct CutTree {
    /// The root comes first, and a parent before its children.
    pub(super) nodes: Vec<Node>,
    pub(super) strokes: Vec<Stroke>,
    pub(super) kerf: Length,
}

/// A rectangle of the sheet. Waste that is narrower than the blade has an empty one.
#[derive(Clone, Debug)]
pub struct Node {
    pub rect: Rect,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Piece(Piece),
    Waste,
    Split(Split),
    /// The pieces of a sheet that is cut freely.
    Nest(Vec<NodeId>),
}

/// Something finished, by its position among the map's parts or offcuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    Part(usize),
    Offcut(usize),
}

/// Parallel cuts through a rectangle, one between each two children.
#[derive(Clone, Debug, PartialEq)]
pub struct Split {
    pub axis: Axis,
    pub stage: u32,
    /// From the origin on.
    pub children: Vec<NodeId>,
}

/// One cut as it is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stroke {
    pub cut: Cut,
    /// What lies on the table.
    pub piece: Rect,
    /// The node that is split, and the position of the child that comes off. A trim has none.
    pub split: Option<(NodeId, usize)>,
}

impl CutTree {
    pub const ROOT: NodeId = 0;

    pub(super) fn new(area: Rect, kerf: Length) -> CutTree {
        CutTree { nodes: vec![Node { rect: area, content: Content::Waste }], strokes: Vec::new(), kerf }
    }

    pub(super) fn add(&mut self, rect: Rect, content: Content) -> NodeId {
        self.nodes.push(Node { rect, content });
        self.nodes.len() - 1
    }

    /// A child that is cut up along the same axis gives way to its own children, and is left empty.
    pub(super) fn set_split(&mut self, node: NodeId, mut split: Split) {
        for child in std::mem::take(&mut split.children) {
            match self.split(child).filter(|inner| inner.axis == split.axis) {
                Some(inner) => {
                    split.children.extend(&inner.children);
                    self.nodes[child] = Node { rect: Rect::default(), content: Content::Waste };
                }
                None => split.children.push(child),
            }
        }
        self.nodes[node].content = Content::Split(split);
    }

    /// Every parent before its children.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn rect(&self, node: NodeId) -> Rect {
        self.nodes[node].rect
    }

    pub fn split(&self, node: NodeId) -> Option<&Split> {
        if let Content::Split(split) = &self.nodes[node].content { Some(split) } else { None }
    }

    pub fn piece(&self, node: NodeId) -> Option<Piece> {
        if let Content::Piece(piece) = self.nodes[node].content { Some(piece) } else { None }
    }

    pub fn is_waste(&self, node: NodeId) -> bool {
        self.nodes[node].content == Content::Waste
    }

    /// In the order of sawing.
    pub fn strokes(&self) -> &[Stroke] {
        &self.strokes
    }

    /// From the piece's near edge to the blade. For the trim of a near edge it is the width lost, kerf included.
    pub fn setting(&self, stroke: &Stroke) -> Length {
        let Cut { axis, at, .. } = stroke.cut;
        let is_near_trim = stroke.split.is_none() && at + self.kerf <= self.rect(CutTree::ROOT).start(axis);
        let blade = if is_near_trim { at + self.kerf } else { at };
        (blade - stroke.piece.start(axis)).max(Length::ZERO)
    }

    /// The children that a cut sets free: the one before the blade, and with the last cut the one beyond.
    pub fn freed_by(&self, stroke: &Stroke) -> &[NodeId] {
        let Some((children, index)) =
            stroke.split.and_then(|(node, index)| Some((&self.split(node)?.children, index)))
        else {
            return &[];
        };
        if index + 2 == children.len() { &children[index..] } else { &children[index..=index] }
    }

    /// Every part and offcut once, as it comes off the machine.
    pub fn pieces_in_order(&self) -> Vec<Piece> {
        match &self.nodes[CutTree::ROOT].content {
            Content::Piece(piece) => vec![*piece],
            Content::Nest(children) => children.iter().filter_map(|&child| self.piece(child)).collect(),
            _ => self
                .strokes
                .iter()
                .flat_map(|stroke| self.freed_by(stroke))
                .filter_map(|&node| self.piece(node))
                .collect(),
        }
    }

    /// With their positions among the map's parts.
    pub fn parts(&self) -> impl Iterator<Item = (usize, Rect)> {
        self.nodes.iter().filter_map(|node| match node.content {
            Content::Piece(Piece::Part(part)) => Some((part, node.rect)),
            _ => None,
        })
    }

    /// The largest first, which is how they are numbered.
    pub fn offcuts(&self) -> Vec<Rect> {
        let numbered = self.nodes.iter().filter_map(|node| match node.content {
            Content::Piece(Piece::Offcut(offcut)) => Some((offcut, node.rect)),
            _ => None,
        });
        let mut numbered: Vec<(usize, Rect)> = numbered.collect();
        numbered.sort_unstable();
        numbered.into_iter().map(|(_, rect)| rect).collect()
    }

    /// The offcuts and the waste. In free cutting, waste has no rectangle of its own.
    pub fn free_rectangles(&self) -> impl Iterator<Item = Rect> {
        let is_free =
            |node: &&Node| matches!(node.content, Content::Waste | Content::Piece(Piece::Offcut(_)));
        self.nodes.iter().filter(is_free).map(|node| node.rect).filter(|rect| !rect.is_empty())
    }

    /// Of the largest free rectangle. In free cutting, only those in the far corner count.
    pub fn largest_leftover(&self) -> Area {
        match self.nodes[CutTree::ROOT].content {
            Content::Nest(_) => free_offcuts::far_corner(
                self.rect(CutTree::ROOT),
                self.parts().map(|(_, rect)| rect).collect(),
                self.kerf,
            ),
            _ => self.free_rectangles().map(|rect| rect.size.area()).max().unwrap_or_default(),
        }
    }

    /// Whether some cut leaves waste that is narrower than `least`.
    pub fn has_strip_under(&self, least: Length) -> bool {
        let is_thin = |split: &Split, child: NodeId| {
            let width = self.rect(child).extent(split.axis);
            let is_free = self.is_waste(child) || matches!(self.piece(child), Some(Piece::Offcut(_)));
            is_free && width > Length::ZERO && width < least
        };
        let mut splits = (0..self.nodes.len()).filter_map(|node| self.split(node));
        splits.any(|split| split.children.iter().any(|&child| is_thin(split, child)))
    }

    /// Makes an offcut of all waste that holds `least` and has none of the `defects`.
    pub(super) fn keep_offcuts(&mut self, least: Size, defects: &[Rect]) {
        let is_kept = |node: &&mut Node| {
            node.content == Content::Waste
                && !node.rect.is_empty()
                && least.fits_either_way_in(node.rect.size)
                && !node.rect.overlaps_any(defects)
        };
        let mut kept: Vec<&mut Node> = self.nodes.iter_mut().filter(is_kept).collect();
        kept.sort_by_key(|node| Reverse(node.rect.size.area()));
        for (offcut, node) in kept.into_iter().enumerate() {
            node.content = Content::Piece(Piece::Offcut(offcut));
        }
    }

    /// The time at the machine for one book of sheets.
    pub fn seconds(&self, pace: &Pace) -> f64 {
        let mut seconds = pace.load.as_secs_f64();
        if let Content::Nest(_) = self.nodes[CutTree::ROOT].content {
            let outlines = self.parts().map(|(_, rect)| (rect.size.length + rect.size.width) * 2);
            return seconds + outlines.map(|outline| pace.cut_seconds(outline)).sum::<f64>();
        }
        let mut fence: Option<Length> = None;
        let mut in_hand: Option<(NodeId, usize)> = None;
        for Stroke { cut, piece, split } in &self.strokes {
            let Some((node, index)) = *split else { continue };
            let setting = cut.at - piece.start(cut.axis);
            seconds += pace.cut_seconds(cut.to - cut.from);
            if fence.replace(setting) != Some(setting) {
                seconds += pace.setting.as_secs_f64();
            }
            if in_hand.replace((node, index + 1)) != Some((node, index)) {
                seconds += pace.handling.as_secs_f64();
            }
        }
        seconds
    }
}
