//! Edits that follow a map's cuts: changing the order of strips, and closing gaps.

use super::places::Place;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::job::Job;
use crate::model::length::Length;
use crate::model::plan::Placement;
use crate::model::tree::{CutTree, NodeId, Piece};

/// The positions among the map's parts of those within `rect`.
fn parts_in(tree: &CutTree, rect: Rect) -> Vec<usize> {
    let mut parts: Vec<usize> =
        tree.parts().filter(|(_, part)| rect.contains(*part)).map(|(at, _)| at).collect();
    parts.sort_unstable();
    parts
}

fn rect_of(tree: &CutTree, part: usize) -> Option<Rect> {
    tree.parts().find_map(|(at, rect)| (at == part).then_some(rect))
}

/// The position of the child of `node` that holds `rect`.
fn child_holding(tree: &CutTree, node: NodeId, rect: Rect) -> Option<usize> {
    tree.split(node)?.children.iter().position(|&child| tree.rect(child).contains(rect))
}

/// The parts that come off in one strip with `part`. In free cutting there are no strips.
pub fn strip_of(tree: &CutTree, part: usize) -> Option<Vec<usize>> {
    let position = child_holding(tree, CutTree::ROOT, rect_of(tree, part)?)?;
    Some(parts_in(tree, tree.rect(tree.split(CutTree::ROOT)?.children[position])))
}

/// The children of a split, and the parts of the map that they are on.
pub struct Row<'a> {
    tree: &'a CutTree,
    axis: Axis,
    start: Length,
    children: Vec<Rect>,
    kerf: Length,
}

impl<'a> Row<'a> {
    fn of(tree: &'a CutTree, node: NodeId, kerf: Length) -> Option<Row<'a>> {
        let split = tree.split(node)?;
        let children = split.children.iter().map(|&child| tree.rect(child)).collect();
        Some(Row { tree, axis: split.axis, start: tree.rect(node).start(split.axis), children, kerf })
    }

    /// The sheet's strips and the position of the one that is exactly `parts`.
    pub fn with_strip(tree: &'a CutTree, parts: &[usize], kerf: Length) -> Option<(Row<'a>, usize)> {
        let position = child_holding(tree, CutTree::ROOT, rect_of(tree, *parts.first()?)?)?;
        let row = Row::of(tree, CutTree::ROOT, kerf)?;
        (parts_in(tree, row.children[position]) == parts).then_some((row, position))
    }

    /// The split that separates two parts and their positions in it, if each is alone in its child.
    pub fn between(tree: &'a CutTree, parts: [usize; 2], kerf: Length) -> Option<(Row<'a>, [usize; 2])> {
        let rects = [rect_of(tree, parts[0])?, rect_of(tree, parts[1])?];
        let mut node = CutTree::ROOT;
        loop {
            let positions = [child_holding(tree, node, rects[0])?, child_holding(tree, node, rects[1])?];
            if positions[0] != positions[1] {
                let row = Row::of(tree, node, kerf)?;
                let is_alone = |&position: &usize| parts_in(tree, row.children[position]).len() == 1;
                return positions.iter().all(is_alone).then_some((row, positions));
            }
            node = tree.split(node)?.children[positions[0]];
        }
    }

    pub fn order(&self) -> Vec<usize> {
        (0..self.children.len()).collect()
    }

    pub fn order_with(&self, from: usize, to: usize) -> Vec<usize> {
        let mut order = self.order();
        order.remove(from);
        order.insert(to.min(order.len()), from);
        order
    }

    /// How far each child moves if they lie in this order.
    fn shifts(&self, order: &[usize]) -> Vec<Length> {
        let mut shifts = vec![Length::ZERO; order.len()];
        let mut start = self.start;
        for &child in order {
            shifts[child] = start - self.children[child].start(self.axis);
            start += self.children[child].extent(self.axis) + self.kerf;
        }
        shifts
    }

    /// The map's `parts` with the children in this order.
    pub fn reordered(&self, parts: &[Placement], order: &[usize]) -> Vec<Placement> {
        let shifts = self.shifts(order);
        let mut parts = parts.to_vec();
        for (at, rect) in self.tree.parts() {
            if let Some(child) = self.children.iter().position(|child| child.contains(rect)) {
                parts[at] = parts[at].shifted(self.axis, shifts[child]);
            }
        }
        parts
    }

    /// A place for each position that the child `from` could have. Its parts are within `bounds`.
    pub fn places(&self, from: usize, bounds: Rect) -> Vec<Place> {
        let positions = self.children.iter().enumerate().filter(|(_, child)| !child.is_empty());
        let place = |(to, &room): (usize, &Rect)| {
            let start = bounds.start(self.axis) + self.shifts(&self.order_with(from, to))[from];
            let rect = bounds.with_span(self.axis, start, start + bounds.extent(self.axis));
            Place { rect, is_turned: false, room, position: Some(to) }
        };
        positions.map(place).collect()
    }
}

/// Pushes the parts under `node` toward `corner` without changing their order, and tells what they then take.
pub fn push_together(
    tree: &CutTree,
    node: NodeId,
    corner: Rect,
    job: &Job,
    parts: &mut [Placement],
) -> Option<Rect> {
    if let Some(Piece::Part(at)) = tree.piece(node) {
        parts[at] = Placement { x: corner.x, y: corner.y, ..parts[at] };
        return Some(parts[at].rect(job));
    }
    let split = tree.split(node)?;
    let mut taken: Option<Rect> = None;
    for &child in &split.children {
        let start = taken.map_or(corner.start(split.axis), |taken| taken.end(split.axis) + job.cutting.kerf);
        let next = Rect { size: Size::default(), ..corner }.with_span(split.axis, start, start);
        taken = taken.into_iter().chain(push_together(tree, child, next, job, parts)).reduce(Rect::union);
    }
    taken
}

/// For free cutting: slides each rectangle toward the origin of `area` until it meets another.
pub fn slide_together(rects: &mut [Rect], area: Rect, kerf: Length) {
    for axis in [Axis::X, Axis::Y, Axis::X, Axis::Y] {
        let mut order: Vec<usize> = (0..rects.len()).collect();
        order.sort_by_key(|&at| rects[at].start(axis));
        for at in order {
            let rect = rects[at];
            let path = rect.with_span(axis, area.start(axis), rect.start(axis));
            let blocks = |other: &&Rect| other.end(axis) <= rect.start(axis) && other.is_near(path, kerf);
            let start = rects.iter().filter(blocks).map(|other| other.end(axis) + kerf).max();
            let start = start.unwrap_or(area.start(axis)).min(rect.start(axis));
            rects[at] = rect.with_span(axis, start, start + rect.extent(axis));
        }
    }
}
