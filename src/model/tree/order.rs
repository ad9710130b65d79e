//! Puts a tree's cuts in an order that is quick to saw.
//!
//! A piece that is taken up gets all its cuts, so the order decides only how often the fence moves.
//! One strip is finished before the next, unless another piece can use the fence where it stands.

use super::cut_tree::{Content, CutTree, NodeId, Piece, Stroke};
use crate::model::geometry::Axis;
use crate::model::length::Length;
use crate::model::plan::Cut;
use std::cmp::Reverse;
use std::collections::HashMap;

/// The splits that could be sawn next.
#[derive(Default)]
struct Waiting {
    /// The next in turn is last. Those that were taken out of turn are still here.
    in_turn: Vec<NodeId>,
    /// Those that wait for an equal piece to be cut off, to share its setting.
    put_off: Vec<NodeId>,
    /// By a setting that they can begin with: those that have no other, and the rest.
    by_setting: HashMap<Length, [Vec<NodeId>; 2]>,
    /// How many splits of a single setting are not cut off yet.
    to_come: HashMap<Length, u32>,
    is_taken: Vec<bool>,
}

impl Waiting {
    fn able_to_use(&mut self, setting: Length) -> Option<NodeId> {
        self.by_setting.get_mut(&setting)?.iter_mut().find_map(|nodes| {
            while nodes.pop_if(|node| self.is_taken[*node]).is_some() {}
            nodes.last().copied()
        })
    }

    fn next_in_turn(&mut self, settings: &[Vec<Length>]) -> Option<NodeId> {
        while let Some(node) = self.in_turn.pop() {
            match settings[node][..] {
                _ if self.is_taken[node] => {}
                [only] if self.to_come[&only] > 0 => self.put_off.push(node),
                _ => return Some(node),
            }
        }
        std::iter::from_fn(|| self.put_off.pop()).find(|&node| !self.is_taken[node])
    }

    fn add(&mut self, node: NodeId, settings: &[Length], may_move: bool) {
        self.in_turn.push(node);
        if let [only] = settings {
            self.to_come.entry(*only).and_modify(|count| *count -= 1);
        }
        for &setting in &settings[..if may_move { settings.len() } else { 1 }] {
            self.by_setting.entry(setting).or_default()[usize::from(settings.len() > 1)].push(node);
        }
    }
}

impl CutTree {
    /// If parts `may_move`, the pieces of each split are also put in the best order. Waste stays at the far end.
    pub(super) fn order_for_time(&mut self, may_move: bool) {
        // In a sheet that is one strip, moved parts might make room for a first cut, and so change the stages.
        let may_move = may_move && self.split(CutTree::ROOT).is_some_and(|split| split.stage == 1);
        if may_move {
            self.group_equal_children();
        }
        let settings: Vec<Vec<Length>> = (0..self.nodes.len()).map(|node| self.settings_of(node)).collect();
        let mut waiting = Waiting { is_taken: vec![false; self.nodes.len()], ..Waiting::default() };
        for own in settings.iter().filter(|own| own.len() == 1) {
            *waiting.to_come.entry(own[0]).or_default() += 1;
        }
        if !settings[CutTree::ROOT].is_empty() {
            waiting.add(CutTree::ROOT, &settings[CutTree::ROOT], may_move);
        }
        let mut order: Vec<NodeId> = Vec::new();
        let mut fence: Option<Length> = None;
        while let Some(node) =
            fence.and_then(|fence| waiting.able_to_use(fence)).or_else(|| waiting.next_in_turn(&settings))
        {
            waiting.is_taken[node] = true;
            if may_move && settings[node].len() > 1 {
                let mut others =
                    settings[node].iter().rev().copied().filter(|&setting| Some(setting) != fence);
                let last = others.find(|&setting| waiting.able_to_use(setting).is_some());
                self.sort_measured(node, fence, last);
            }
            let split = self.split(node).expect("only splits wait");
            fence = split.children.iter().nth_back(1).map(|&child| self.rect(child).extent(split.axis));
            for &child in split.children.iter().rev().filter(|&&child| !settings[child].is_empty()) {
                waiting.add(child, &settings[child], may_move);
            }
            order.push(node);
        }
        self.make_strokes(&order);
    }

    /// The fence settings of a split, in order and without repeats in a row.
    fn settings_of(&self, node: NodeId) -> Vec<Length> {
        let Some(split) = self.split(node) else { return Vec::new() };
        let measured = &split.children[..split.children.len() - 1];
        let mut settings: Vec<Length> =
            measured.iter().map(|&child| self.rect(child).extent(split.axis)).collect();
        settings.dedup();
        settings
    }

    /// Widest first. Where the children fill their parent, the last takes no cut, so it is one of a size of its own.
    fn group_equal_children(&mut self) {
        let mut reach: Vec<[Length; 2]> = vec![[Length::ZERO; 2]; self.nodes.len()];
        self.nodes.iter().enumerate().rev().for_each(|(id, node)| match &node.content {
            Content::Piece(Piece::Part(_)) => reach[id] = Axis::BOTH.map(|axis| node.rect.end(axis)),
            Content::Split(split) => {
                reach[id] = [0, 1].map(|axis| {
                    split.children.iter().map(|&child| reach[child][axis]).max().unwrap_or_default()
                })
            }
            _ => {}
        });
        for (node, reached) in reach.iter().enumerate() {
            let Some(split) = self.split(node) else { continue };
            let axis = split.axis;
            let (waste, mut children): (Vec<NodeId>, Vec<NodeId>) =
                split.children.iter().partition(|&&child| self.is_waste(child));
            let is_full = waste.is_empty() && reached[axis as usize] == self.rect(node).end(axis);
            children.extend(self.gather(&waste, axis));
            let extent = |child: &NodeId| self.rect(*child).extent(axis);
            let movable = children.len() - usize::from(!is_full);
            children[..movable].sort_by_key(|child| Reverse(extent(child)));
            let alone = children
                .chunk_by(|first, second| extent(first) == extent(second))
                .rfind(|same| same.len() == 1);
            if let Some(&[alone]) = alone.filter(|_| is_full) {
                children.sort_by_key(|&child| child == alone);
            }
            self.set_children(node, children);
        }
    }

    /// Makes one piece of the waste of a split. The other nodes are left empty.
    fn gather(&mut self, waste: &[NodeId], axis: Axis) -> Option<NodeId> {
        let (&first, others) = waste.split_first()?;
        for &other in others {
            let gained = std::mem::take(&mut self.nodes[other].rect).extent(axis) + self.kerf;
            let rect = self.rect(first);
            self.nodes[first].rect = rect.with_span(axis, rect.start(axis), rect.end(axis) + gained);
        }
        Some(first)
    }

    /// Puts the children of the setting `first` before the others that are measured, and those of `last` after them.
    fn sort_measured(&mut self, node: NodeId, first: Option<Length>, last: Option<Length>) {
        let Some(split) = self.split(node) else { return };
        let mut children = split.children.clone();
        children[..split.children.len() - 1].sort_by_key(|&child| {
            let extent = Some(self.rect(child).extent(split.axis));
            (extent != first, extent == last)
        });
        self.set_children(node, children);
    }

    fn set_children(&mut self, node: NodeId, children: Vec<NodeId>) {
        if let Content::Split(split) = &mut self.nodes[node].content {
            split.children = children;
        }
    }

    /// Lays each split's children side by side again, and lists its cuts. `order` has parents first.
    fn make_strokes(&mut self, order: &[NodeId]) {
        self.strokes.clear();
        for &node in order {
            let Some(split) = self.split(node).cloned() else { continue };
            let axis = split.axis;
            let mut piece = self.rect(node);
            for (index, &child) in split.children.iter().enumerate() {
                let at = piece.start(axis) + self.rect(child).extent(axis);
                self.nodes[child].rect = piece.with_span(axis, piece.start(axis), at);
                if index + 1 < split.children.len() {
                    self.strokes.push(Stroke {
                        cut: Cut::through(piece, axis, at, split.stage),
                        piece,
                        split: Some((node, index)),
                    });
                }
                piece = piece.with_span(axis, at + self.kerf, piece.end(axis));
            }
        }
    }
}
