//! Finds the cuts for parts that lie where they are.

use super::cut_tree::{Content, CutTree, NodeId, Piece, Split};
use super::free_offcuts;
use super::joins::{Joining, Row, Rules, Strip};
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;

/// A part's rectangle, and its position among the map's parts.
type Placed = (Rect, usize);

struct Builder<'a> {
    tree: CutTree,
    rules: &'a Rules,
}

impl CutTree {
    /// The tree whose first cuts divide `axis`, unless `area` cannot be sawn that way within the rules.
    /// If the parts `may_move`, the pieces of each split change places so that the fence moves less.
    pub fn of_parts(
        parts: &[Rect],
        area: Rect,
        rules: &Rules,
        (axis, joining): (Axis, Joining),
        may_move: bool,
    ) -> Option<CutTree> {
        let mut builder = Builder { tree: CutTree::new(area, rules.kerf), rules };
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
        rules.least_offcut.into_iter().for_each(|least| tree.keep_offcuts(least));
        Some(tree)
    }

    /// For parts that are cut freely.
    pub fn of_nested_parts(parts: &[Rect], area: Rect, rules: &Rules) -> CutTree {
        let offcuts =
            rules.least_offcut.map(|least| free_offcuts::find(area, parts.to_vec(), rules.kerf, least));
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
            [] => return Some(()),
            [(only, part)] if only == rect => {
                self.tree.nodes[node].content = Content::Piece(Piece::Part(part));
                return Some(());
            }
            _ => {}
        }
        let strips = self.strips(rect, parts, axis);
        // One stage more is allowed for sizing a single part.
        if strips.len() < 2 || stage - u32::from(parts.len() == 1) > self.rules.max_stages {
            return None;
        }
        let blocks = Row { rect, axis, stage, strips: &strips, rules: self.rules }.blocks(joining);
        let inner = if joining == Joining::ForCorner { Joining::ForOffcuts } else { joining };
        let mut child = |block: &[Strip], parts: &mut [Placed]| {
            let (first, last) = (&block[0], &block[block.len() - 1]);
            let own = &mut parts[first.parts.start..last.parts.end];
            let child = self.tree.add(rect.with_span(axis, first.start, last.end), Content::Waste);
            if self.fill(child, own, axis.other(), stage + 1, inner).is_some() {
                return Some(child);
            }
            self.tree.nodes.truncate(child);
            own.sort_unstable_by_key(|(part, _)| part.start(axis));
            None
        };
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
        self.tree.nodes[node].content = Content::Split(Split { axis, stage, children });
        Some(())
    }
}
