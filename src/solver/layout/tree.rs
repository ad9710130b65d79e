//! A guillotine layout as an elastic tree. A node is only as large as its
//! content and has no position, so all slack is there for whichever piece needs it.

use super::slot::{Frame, Layout, Slot};
use crate::solver::problem::{Pair, Problem, X, Y, area, fits, pair};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::Placed;
use crate::solver::strips::{Content, Strip, Strips};

pub(super) const NONE: u32 = u32::MAX;

/// A piece, or a row of two or more nodes along `axis`. Only the root may have
/// fewer. A row's rows run along the other axis, and its children are linked
/// from the narrowest to the widest.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub size: Pair,
    pub filled: f64,
    pub parent: u32,
    pub first: u32,
    pub next: u32,
    /// [`NONE`] for a row.
    pub item: u32,
    pub pieces: u32,
    /// The stages that it takes to saw it.
    pub stages: u16,
    pub axis: u8,
    pub turned: bool,
}

impl Node {
    fn row(axis: usize) -> Node {
        Node {
            size: [0, 0],
            filled: 0.0,
            parent: NONE,
            first: NONE,
            next: NONE,
            item: NONE,
            pieces: 0,
            stages: 1,
            axis: axis as u8,
            turned: false,
        }
    }

    fn piece(item: u32, turned: bool, size: Pair) -> Node {
        Node { size, filled: area(size), item, pieces: 1, stages: 0, turned, ..Node::row(X) }
    }

    pub fn is_piece(&self) -> bool {
        self.item != NONE
    }

    pub fn axis(&self) -> usize {
        usize::from(self.axis & 1)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub(super) frame: Frame,
    pub(super) nodes: Vec<Node>,
    pub(super) root: u32,
    /// The first of the unused nodes, which are linked by `next`.
    spare: u32,
    pub(super) slots: Vec<Slot>,
}

impl std::ops::Index<u32> for Tree {
    type Output = Node;
    fn index(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }
}

impl std::ops::IndexMut<u32> for Tree {
    fn index_mut(&mut self, node: u32) -> &mut Node {
        &mut self.nodes[node as usize]
    }
}

impl Tree {
    /// How far the pieces reach along each axis.
    pub fn size(&self) -> Pair {
        self[self.root].size
    }

    /// Removes a strip of the whole bin, by chance.
    pub fn remove_strip(&mut self, random: &mut Random, removed: &mut Vec<u32>) {
        let count = self.children(self.root).count();
        let strip = self.children(self.root).nth(random.below(count));
        strip.into_iter().for_each(|strip| self.remove(strip, removed));
    }

    /// Removes one piece for which `goes` holds, given its item.
    pub fn remove_one(
        &mut self,
        random: &mut Random,
        removed: &mut Vec<u32>,
        goes: impl Fn(u32) -> bool,
    ) -> bool {
        let start = random.below(self.nodes.len());
        let found = (start..self.nodes.len())
            .chain(0..start)
            .find(|&node| self.nodes[node].is_piece() && goes(self.nodes[node].item));
        found.map(|node| self.remove(node as u32, removed)).is_some()
    }

    fn add(&mut self, node: Node) -> u32 {
        let index = self.spare;
        if index == NONE {
            self.nodes.push(node);
            return self.nodes.len() as u32 - 1;
        }
        self.spare = std::mem::replace(&mut self[index], node).next;
        index
    }

    fn release(&mut self, node: u32) {
        (self[node].item, self[node].next) = (NONE, self.spare);
        self.spare = node;
    }

    fn link(&mut self, row: u32, child: u32) {
        let across = 1 - self[row].axis();
        let span = self[child].size[across];
        let (mut before, mut after) = (NONE, self[row].first);
        while after != NONE && self[after].size[across] < span {
            (before, after) = (after, self[after].next);
        }
        (self[child].parent, self[child].next) = (row, after);
        *(if before == NONE { &mut self[row].first } else { &mut self[before].next }) = child;
    }

    /// Returns the row that `child` was in.
    fn unlink(&mut self, child: u32) -> u32 {
        let Node { parent, next, .. } = self[child];
        let mut before = self[parent].first;
        if before == child {
            self[parent].first = next;
            return parent;
        }
        while self[before].next != child {
            before = self[before].next;
        }
        self[before].next = next;
        parent
    }

    fn measure(&mut self, row: u32) {
        let axis = self[row].axis();
        let mut extent = 0;
        let mut span = 0;
        let mut filled = 0.0;
        let mut pieces = 0;
        let mut stages = 0;
        let mut child = self[row].first;
        while child != NONE {
            let node = &self[child];
            extent += node.size[axis];
            span = node.size[1 - axis];
            filled += node.filled;
            pieces += node.pieces;
            stages = stages.max(node.stages);
            child = node.next;
        }
        if !self.frame.thin.is_empty() && self.child_with_thin_margin(row, span).is_some() {
            span += self.frame.thin.end;
        }
        self[row] = Node { size: pair(axis, extent, span), filled, pieces, stages: stages + 1, ..self[row] };
    }

    /// Beside such a child a thin strip would be left, so its row is cut wider than all its children.
    pub(super) fn child_with_thin_margin(&self, row: u32, span: i64) -> Option<u32> {
        let across = 1 - self[row].axis();
        self.children(row).find(|&child| {
            self.frame.thin.contains(span - self[child].size[across]) && !self.stretches(child)
        })
    }

    /// Whether `node` is a row that is cut wider than its children, and so may be any wider still.
    pub(super) fn is_widened(&self, node: u32) -> bool {
        let across = 1 - self[node].axis();
        !self[node].is_piece()
            && self.children(node).all(|child| self[child].size[across] < self[node].size[across])
    }

    /// Whether `node` is a row that can take up a thin margin at its end.
    pub(super) fn stretches(&self, node: u32) -> bool {
        self.children(node).any(|child| self.is_widened(child))
    }

    /// Restores the tree's form after the children of `row` have changed.
    fn mend(&mut self, mut row: u32) {
        while row != self.root {
            let outer = self.unlink(row);
            let only = self[row].first;
            if only != NONE && self[only].next != NONE {
                self.measure(row);
                self.link(outer, row);
            } else {
                self.release(row);
                if only != NONE {
                    self.absorb(outer, only);
                }
            }
            row = outer;
        }
        let only = self[row].first;
        if self.frame.first_axis.is_none()
            && only != NONE
            && self[only].next == NONE
            && !self[only].is_piece()
        {
            self.release(row);
            self.root = only;
        }
        self.measure(self.root);
    }

    /// Puts a piece into `row`, or the children of a row that runs the same way.
    fn absorb(&mut self, row: u32, node: u32) {
        if self[node].is_piece() {
            return self.link(row, node);
        }
        let mut child = self[node].first;
        while child != NONE {
            let next = self[child].next;
            self.link(row, child);
            child = next;
        }
        self.release(node);
    }

    fn discard(&mut self, node: u32, removed: &mut Vec<u32>) {
        if self[node].is_piece() {
            removed.push(self[node].item);
        }
        let mut child = self[node].first;
        while child != NONE {
            let next = self[child].next;
            self.discard(child, removed);
            child = next;
        }
        self.release(node);
    }

    pub(super) fn remove(&mut self, node: u32, removed: &mut Vec<u32>) {
        let row = self.unlink(node);
        self.discard(node, removed);
        self.mend(row);
    }

    fn random_piece(&self, random: &mut Random) -> Option<u32> {
        let draws = std::iter::repeat_with(|| random.below(self.nodes.len()) as u32);
        draws.take_while(|_| self.piece_count() > 0).find(|&node| self[node].is_piece())
    }

    pub(super) fn children(&self, row: u32) -> impl Iterator<Item = u32> {
        let present = |node: u32| Some(node).filter(|&node| node != NONE);
        std::iter::successors(present(self[row].first), move |&child| present(self[child].next))
    }

    /// How large `node` could become while everything else stays.
    fn room_of(&self, mut node: u32) -> Pair {
        let mut room = self.frame.size;
        while node != self.root {
            let row = &self[self[node].parent];
            room[row.axis()] -= row.size[row.axis()] - self[node].size[row.axis()];
            node = self[node].parent;
        }
        room
    }

    fn graft(&mut self, problem: &Problem, strips: &[Strip], axis: usize) -> u32 {
        let row = self.add(Node::row(axis));
        for strip in strips {
            let child = match strip.content {
                Content::Piece { item, turned } => {
                    self.add(Node::piece(item, turned, problem.items[item as usize].oriented(turned)))
                }
                Content::Strips(ref inner) => self.graft(problem, inner, 1 - axis),
            };
            self.link(row, child);
        }
        self.measure(row);
        row
    }

    /// A piece whose removal brings `node` nearer to being shorter along `axis`.
    fn piece_that_lengthens(&self, mut node: u32, axis: usize, random: &mut Random) -> u32 {
        while !self[node].is_piece() {
            let count = self.children(node).count();
            let index = if self[node].axis() == axis { random.below(count) } else { count - 1 };
            node = self.children(node).nth(index).unwrap_or(NONE);
        }
        node
    }

    fn write_node(&self, node: u32, mut at: Pair, pieces: &mut Vec<Placed>) {
        let Node { item, turned, .. } = self[node];
        if self[node].is_piece() {
            return pieces.push(Placed { at, item, turned });
        }
        let axis = self[node].axis();
        for child in self.children(node) {
            self.write_node(child, at, pieces);
            at[axis] += self[child].size[axis];
        }
    }
}

impl Layout for Tree {
    fn load(
        &mut self,
        problem: &Problem,
        frame: Frame,
        pieces: &[Placed],
        random: &mut Random,
        removed: &mut Vec<u32>,
    ) {
        self.nodes.clear();
        self.frame = frame;
        self.spare = NONE;
        let axis = frame.first_axis.unwrap_or_else(|| random.below(2));
        let sawn = |axis: usize| Strips::new(problem, pieces, axis);
        self.root = match sawn(axis).or_else(|| frame.first_axis.is_none().then(|| sawn(1 - axis))?) {
            Some(tree) => self.graft(problem, &tree.strips, tree.axis),
            None => {
                removed.extend(pieces.iter().map(|piece| piece.item));
                self.add(Node::row(axis))
            }
        };
        self.mend(self.root);
        for axis in [X, Y] {
            while self[self.root].size[axis] > frame.size[axis] {
                let piece = self.piece_that_lengthens(self.root, axis, random);
                self.remove(piece, removed);
            }
        }
        self.list_slots();
    }

    fn copy_from(&mut self, other: &Tree) {
        self.frame = other.frame;
        self.root = other.root;
        self.spare = other.spare;
        self.nodes.clone_from(&other.nodes);
        self.slots.clone_from(&other.slots);
    }

    fn frame(&self) -> &Frame {
        &self.frame
    }

    fn slots(&self) -> &[Slot] {
        &self.slots
    }

    fn piece_count(&self) -> usize {
        self[self.root].pieces as usize
    }

    fn piece_area(&self) -> f64 {
        self[self.root].filled
    }

    fn insert(&mut self, slot: usize, item: u32, turned: bool, size: Pair, _: &mut Random) {
        let [anchor, grouped] = self.slots[slot].anchor;
        let mut row = anchor;
        if self[anchor].is_piece() || grouped > 0 {
            // The piece starts a new row, beside one piece or a group of the narrowest children.
            let (outer, neighbour) = if grouped == 0 {
                (self.unlink(anchor), anchor)
            } else {
                (anchor, self.add(Node::row(self[anchor].axis())))
            };
            if grouped > 0 {
                for _ in 0..grouped {
                    let child = self[outer].first;
                    self.unlink(child);
                    self.link(neighbour, child);
                }
                self.measure(neighbour);
            }
            row = self.add(Node::row(1 - self[outer].axis()));
            self.link(row, neighbour);
            self.link(outer, row);
        }
        let piece = self.add(Node::piece(item, turned, size));
        self.link(row, piece);
        self.mend(row);
        // Widening a row may take more than its slot had.
        debug_assert!(fits(self[self.root].size, self.frame.size) || !self.frame.thin.is_empty());
        debug_assert!(u32::from(self[self.root].stages) <= self.frame.max_stages);
        self.list_slots();
    }

    fn ruin(&mut self, most: usize, random: &mut Random, removed: &mut Vec<u32>) {
        let Some(mut node) = self.random_piece(random) else { return };
        while self[node].parent != self.root && self[self[node].parent].pieces as usize <= most {
            node = self[node].parent;
        }
        let row = self.unlink(node);
        let mut taken = self[node].pieces as usize;
        self.discard(node, removed);
        while taken < most && self[row].first != NONE {
            let sibling = self.children(row).nth(random.below(self.children(row).count())).unwrap_or(NONE);
            taken += self[sibling].pieces as usize;
            if taken <= most {
                self.unlink(sibling);
                self.discard(sibling, removed);
            }
        }
        self.mend(row);
    }

    fn make_room(&mut self, size: Pair, random: &mut Random, removed: &mut Vec<u32>) {
        let Some(mut node) = self.random_piece(random) else { return };
        while !fits(size, self.room_of(self[node].parent)) {
            node = self[node].parent;
        }
        let row = self[node].parent;
        let axis = self[row].axis();
        let mut slack = self.room_of(row)[axis] - self[row].size[axis];
        loop {
            slack += self[node].size[axis];
            self.unlink(node);
            self.discard(node, removed);
            if slack >= size[axis] {
                return self.mend(row);
            }
            node = self.children(row).nth(random.below(self.children(row).count())).unwrap_or(NONE);
        }
    }

    fn settle(&mut self, random: &mut Random) {
        if self.frame.first_axis.is_none() && self.piece_count() <= 1 {
            let root = self.root;
            self[root].axis = random.below(2) as u8;
        }
        self.list_slots();
    }

    fn write(&self, pieces: &mut Vec<Placed>) {
        self.write_node(self.root, [0, 0], pieces);
    }
}
