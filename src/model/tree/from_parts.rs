//! Finds the cuts for parts that lie where they are.

use super::wide_strips::{Block, WideRow};
use std::collections::HashSet;

use super::cut_tree::{Content, CutTree, NodeId, Piece, Split};
use super::free_offcuts;
use super::joins::{Joining, Row, Rules, Strip};
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;

/// A part's rectangle, and its position among the map's parts.
type Placed = (Rect, usize);

/// Widening strips is a search. It is given up after this many tries, and so many more for each part.
const TRIES: usize = 500;
const TRIES_A_PART: usize = 40;

/// A tree in the making.
struct Builder<'a> {
    tree: CutTree,
    rules: &'a Rules<'a>,
    /// Rectangles that cannot be sawn with the first cuts along this axis and at this stage.
    dead_ends: HashSet<(Rect, Axis, u32)>,
    tries_left: usize,
}

impl CutTree {
    /// The tree whose first cuts divide `axis`, unless `area` cannot be sawn that way within the rules.
    /// If the parts `may_move`, the pieces of each split change places so that the fence moves less.
    pub fn of_parts(
        parts: &[Rect],
        area: Rect,
        rules: &Rules<'_>,
        (axis, joining): (Axis, Joining),
        may_move: bool,
    ) -> Option<CutTree> {
        let mut builder = Builder {
            tree: CutTree::new(area, rules.kerf),
            rules,
            dead_ends: HashSet::new(),
            tries_left: TRIES + TRIES_A_PART * parts.len(),
        };
        let mut parts: Vec<Placed> = parts.iter().copied().zip(0..).collect();
        if builder.strips(area, &mut parts, axis).len() > 1 {
            builder.fill(CutTree::ROOT, &mut parts, axis, 1, joining)?;
        } else {
            // The sheet is one strip, which counts as a stage where its direction is prescribed.
            let stage = 1 + u32::from(rules.first_axis.is_some());
            builder.fill(CutTree::ROOT, &mut parts, axis.other(), stage, joining)?;
        }
        let mut tree = builder.tree;
        tree.order_for_time(may_move);
        rules.least_offcut.into_iter().for_each(|least| tree.keep_offcuts(least, rules.defects));
        Some(tree)
    }

    /// For parts that are cut freely.
    pub fn of_nested_parts(parts: &[Rect], area: Rect, rules: &Rules<'_>) -> CutTree {
        let taken =
            || parts.iter().copied().chain(free_offcuts::clear_of(rules.defects, rules.kerf)).collect();
        let offcuts =
            rules.least_offcut.map(|least| free_offcuts::rooms_apart(area, taken(), rules.kerf, least));
        let mut tree = CutTree::new(area, rules.kerf);
        tree.nest(parts, &offcuts.unwrap_or_default());
        tree
    }
}

impl Builder<'_> {
    /// What every cut that `axis` allows would make of `rect`. This sorts the parts along it.
    fn strips(&self, rect: Rect, parts: &mut [Placed], axis: Axis) -> Vec<Strip> {
        let kerf = self.rules.kerf;
        let waste = |start: Length, end: Length, at: usize| Strip {
            start,
            end,
            waste_from: rect.start(axis.other()),
            parts: at..at,
        };
        parts.sort_unstable_by_key(|(part, _)| part.start(axis));
        let mut strips: Vec<Strip> = Vec::new();
        let mut next_start = rect.start(axis);
        for (at, (part, _)) in parts.iter().enumerate() {
            let waste_from = part.end(axis.other()) + kerf;
            match strips.last_mut() {
                Some(strip) if part.start(axis) < next_start => {
                    strip.end = strip.end.max(part.end(axis));
                    strip.waste_from = strip.waste_from.max(waste_from);
                    strip.parts.end = at + 1;
                }
                _ => {
                    strips.extend(
                        (part.start(axis) > next_start)
                            .then(|| waste(next_start, part.start(axis) - kerf, at)),
                    );
                    strips.push(Strip {
                        start: part.start(axis),
                        end: part.end(axis),
                        waste_from,
                        parts: at..at + 1,
                    });
                }
            }
            next_start = next_start.max(part.end(axis) + kerf);
        }
        strips.extend(
            (next_start - kerf < rect.end(axis)).then(|| waste(next_start, rect.end(axis), parts.len())),
        );
        strips
    }

    /// Cuts up `node`, first along `axis`.
    fn fill(
        &mut self,
        node: NodeId,
        parts: &mut [Placed],
        axis: Axis,
        stage: u32,
        joining: Joining,
    ) -> Option<()> {
        let rect = self.tree.rect(node);
        match *parts {
            [] => {
                self.tree.cut_round_defects(node, (axis.other(), stage - 1), self.rules);
                return Some(());
            }
            [(only, part)] if only == rect => {
                self.tree.nodes[node].content = Content::Piece(Piece::Part(part));
                return Some(());
            }
            _ => {}
        }
        let strips = self.strips(rect, parts, axis);
        // One stage more is allowed for sizing a single part, and any number for parting a set.
        let is_one_set =
            || self.rules.sets.iter().any(|set| parts.iter().all(|(part, _)| set.contains(part)));
        if strips.len() < 2 || stage - u32::from(parts.len() == 1) > self.rules.max_stages && !is_one_set() {
            return None;
        }
        let row = Row { rect, axis, stage, strips: &strips, rules: self.rules };
        let children = if self.rules.min_strip == Length::ZERO {
            self.cut_close(&row, parts, joining)?
        } else {
            self.cut_without_thin_strips(&row, parts, joining)?
        };
        self.tree.set_split(node, Split { axis, stage, children });
        Some(())
    }

    /// A piece of a row, cut up. If that cannot be done, the tree and the order of the parts are as before.
    fn child(
        &mut self,
        row: &Row<'_>,
        block: &Block,
        parts: &mut [Placed],
        joining: Joining,
    ) -> Option<NodeId> {
        let own = &mut parts[block.parts.clone()];
        if own.is_empty() && self.rules.is_thin(block.end - block.start) {
            return None;
        }
        let inner = if joining == Joining::ForCorner { Joining::ForOffcuts } else { joining };
        let child = self.tree.add(row.rect.with_span(row.axis, block.start, block.end), Content::Waste);
        if self.fill(child, own, row.axis.other(), row.stage + 1, inner).is_some() {
            return Some(child);
        }
        self.tree.nodes.truncate(child);
        own.sort_unstable_by_key(|(part, _)| part.start(row.axis));
        None
    }

    fn cut_without_thin_strips(
        &mut self,
        row: &Row<'_>,
        parts: &mut [Placed],
        joining: Joining,
    ) -> Option<Vec<NodeId>> {
        let key = (row.rect, row.axis, row.stage);
        if self.dead_ends.contains(&key) {
            return None;
        }
        let nodes = self.tree.nodes.len();
        let children = self.cut_close(row, parts, joining).or_else(|| {
            self.tree.nodes.truncate(nodes);
            self.cut_wide(row, parts, joining)
        });
        self.dead_ends.extend(children.is_none().then_some(key));
        children
    }

    /// The children of a row whose cuts may keep a distance from the parts. It goes back where it is stuck.
    fn cut_wide(&mut self, row: &Row<'_>, parts: &mut [Placed], joining: Joining) -> Option<Vec<NodeId>> {
        let mut search = WideRow::new(row);
        let mut children: Vec<NodeId> = Vec::new();
        let first_free = self.tree.nodes.len();
        // For each depth of the search: the children and the nodes that there were before it.
        let mut before = vec![(0, first_free)];
        while let Some((depth, blocks)) = search.next_try() {
            self.tries_left = self.tries_left.checked_sub(1)?;
            before.truncate(depth + 1);
            children.truncate(before[depth].0);
            self.tree.nodes.truncate(before[depth].1);
            let is_cut = blocks.iter().all(|block| {
                // An earlier try may have joined other strips, and so mixed their parts.
                parts[block.parts.start..].sort_by_key(|(part, _)| part.start(row.axis));
                self.child(row, block, parts, joining).map(|child| children.push(child)).is_some()
            });
            if is_cut && search.accept() {
                return Some(children);
            }
            before.push((children.len(), self.tree.nodes.len()));
        }
        None
    }

    /// The children of a row whose cuts run along the edges of its parts.
    fn cut_close(&mut self, row: &Row<'_>, parts: &mut [Placed], joining: Joining) -> Option<Vec<NodeId>> {
        let strips = row.strips;
        let blocks = row.blocks(joining);
        let mut child =
            |strips: &[Strip], parts: &mut [Placed]| self.child(row, &Block::of(strips), parts, joining);
        let mut children = Vec::with_capacity(blocks.len());
        for block in blocks {
            match child(&strips[block.clone()], parts) {
                Some(joined) => children.push(joined),
                None if block.len() == 1 => return None,
                // Joining takes two stages more, which were not to be had.
                None => {
                    for strip in strips[block].chunks(1) {
                        children.push(child(strip, parts)?);
                    }
                }
            }
        }
        Some(children)
    }
}
