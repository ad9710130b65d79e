//! A free layout: pieces with positions, and the maximal empty rectangles between them.

use super::slot::{Frame, Layout, Slot};
use crate::solver::problem::{Pair, Problem, X, Y, area, fits};
use crate::solver::random::{Draw, Random};
use crate::solver::solution::Placed;

#[derive(Clone, Copy, Debug, Default)]
struct Extent {
    start: Pair,
    end: Pair,
}

impl Extent {
    fn new(start: Pair, size: Pair) -> Extent {
        Extent { start, end: [start[X] + size[X], start[Y] + size[Y]] }
    }

    fn size(&self) -> Pair {
        [self.end[X] - self.start[X], self.end[Y] - self.start[Y]]
    }

    fn meets_along(&self, other: &Extent, axis: usize) -> bool {
        (self.start[axis] < other.end[axis]) & (other.start[axis] < self.end[axis])
    }

    fn meets(&self, other: &Extent) -> bool {
        self.meets_along(other, X) & self.meets_along(other, Y)
    }

    fn contains(&self, inner: &Extent) -> bool {
        fits(self.start, inner.start) & fits(inner.end, self.end)
    }
}

#[derive(Clone, Copy, Debug)]
struct Piece {
    extent: Extent,
    item: u32,
    turned: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Rooms {
    frame: Frame,
    pieces: Vec<Piece>,
    filled: f64,
    /// One for each slot.
    rooms: Vec<Extent>,
    slots: Vec<Slot>,
    remainders: Vec<Extent>,
}

/// Slides every piece toward the origin along `axis` until it rests.
fn slide(pieces: &mut [Piece], axis: usize) {
    pieces.sort_unstable_by_key(|piece| piece.extent.start[axis]);
    for index in 0..pieces.len() {
        let extent = pieces[index].extent;
        let blocked = |other: &Piece| {
            if other.extent.meets_along(&extent, 1 - axis) { other.extent.end[axis] } else { 0 }
        };
        let rest = pieces[..index].iter().map(blocked).max().unwrap_or(0);
        pieces[index].extent.end[axis] -= extent.start[axis] - rest;
        pieces[index].extent.start[axis] = rest;
    }
}

impl Rooms {
    fn carve(&mut self, taken: Extent) {
        self.remainders.clear();
        let mut index = 0;
        while let Some(&room) = self.rooms.get(index) {
            if !room.meets(&taken) {
                index += 1;
                continue;
            }
            self.rooms.swap_remove(index);
            for axis in [X, Y] {
                let mut before = room;
                let mut beyond = room;
                (before.end[axis], beyond.start[axis]) = (taken.start[axis], taken.end[axis]);
                for rest in [before, beyond] {
                    if self.frame.is_useful(rest.size()) {
                        self.remainders.push(rest);
                    }
                }
            }
        }
        while let Some(rest) = self.remainders.pop() {
            if !self.rooms.iter().chain(&self.remainders).any(|room| room.contains(&rest)) {
                self.rooms.push(rest);
            }
        }
    }

    fn list_slots(&mut self) {
        self.slots.clear();
        self.slots.extend(self.rooms.iter().map(|room| Slot { room: room.size(), ..Slot::default() }));
    }

    fn remove_where(&mut self, removed: &mut Vec<u32>, goes: impl Fn(&Extent) -> bool) {
        removed.extend(self.pieces.extract_if(.., |piece| goes(&piece.extent)).map(|piece| piece.item));
    }

    /// The length along which `extent` would touch other pieces and the frame.
    fn contact(&self, extent: &Extent) -> i64 {
        let along = |axis: usize| {
            let walls =
                i64::from(extent.start[axis] == 0) + i64::from(extent.end[axis] == self.frame.size[axis]);
            let others = self.pieces.iter().map(|piece| &piece.extent);
            let touching = others.filter(|other| {
                other.end[axis] == extent.start[axis] || other.start[axis] == extent.end[axis]
            });
            let across = 1 - axis;
            let shared = |other: &Extent| {
                (other.end[across].min(extent.end[across]) - other.start[across].max(extent.start[across]))
                    .max(0)
            };
            walls * extent.size()[across] + touching.map(shared).sum::<i64>()
        };
        along(X) + along(Y)
    }
}

impl Layout for Rooms {
    fn load(
        &mut self,
        problem: &Problem,
        frame: Frame,
        pieces: &[Placed],
        random: &mut Random,
        removed: &mut Vec<u32>,
    ) {
        self.frame = frame;
        self.pieces.clear();
        let piece = |placed: &Placed| Piece {
            extent: Extent::new(placed.at, placed.size(problem)),
            item: placed.item,
            turned: placed.turned,
        };
        self.pieces.extend(pieces.iter().map(piece));
        self.remove_where(removed, |extent| !fits(extent.end, frame.size));
        self.settle(random);
    }

    fn copy_from(&mut self, other: &Rooms) {
        self.frame = other.frame;
        self.filled = other.filled;
        self.pieces.clone_from(&other.pieces);
        self.rooms.clone_from(&other.rooms);
        self.slots.clone_from(&other.slots);
    }

    fn frame(&self) -> &Frame {
        &self.frame
    }

    fn slots(&self) -> &[Slot] {
        &self.slots
    }

    fn piece_count(&self) -> usize {
        self.pieces.len()
    }

    fn piece_area(&self) -> f64 {
        self.filled
    }

    fn insert(&mut self, slot: usize, item: u32, turned: bool, size: Pair, random: &mut Random) {
        let room = self.rooms[slot];
        let shuffle = random.below(4);
        let in_corner = |corner: usize| {
            let start = [X, Y].map(|axis| {
                if (corner ^ shuffle) >> axis & 1 == 0 {
                    room.start[axis]
                } else {
                    room.end[axis] - size[axis]
                }
            });
            Extent::new(start, size)
        };
        let extent = (0..4).map(in_corner).max_by_key(|extent| self.contact(extent)).unwrap_or_default();
        self.pieces.push(Piece { extent, item, turned });
        self.filled += area(size);
        self.carve(extent);
        self.list_slots();
    }

    fn ruin(&mut self, most: usize, random: &mut Random, removed: &mut Vec<u32>) {
        if self.pieces.is_empty() {
            return;
        }
        let centre = random.pick(&self.pieces).extent;
        let point =
            [X, Y].map(|axis| centre.start[axis] + (random.unit() * centre.size()[axis] as f64) as i64);
        let gap = |extent: &Extent, axis: usize| {
            (extent.start[axis] - point[axis]).max(point[axis] - extent.end[axis]).max(0)
        };
        for _ in 0..most.min(self.pieces.len()) {
            let nearest = (0..self.pieces.len())
                .min_by_key(|&index| gap(&self.pieces[index].extent, X) + gap(&self.pieces[index].extent, Y));
            removed.push(self.pieces.swap_remove(nearest.unwrap_or(0)).item);
        }
    }

    fn make_room(&mut self, size: Pair, random: &mut Random, removed: &mut Vec<u32>) {
        if self.pieces.is_empty() {
            return;
        }
        let beside = random.pick(&self.pieces).extent;
        let start = [X, Y].map(|axis| {
            let start = if random.chance(0.5) { beside.start[axis] } else { beside.end[axis] - size[axis] };
            start.clamp(0, self.frame.size[axis] - size[axis])
        });
        let wanted = Extent::new(start, size);
        self.remove_where(removed, |extent| extent.meets(&wanted));
    }

    /// Shakes the pieces toward a random side, which gathers the gaps between them.
    fn settle(&mut self, random: &mut Random) {
        let first = random.below(2);
        for axis in [first, 1 - first] {
            if random.chance(0.5) {
                if random.chance(0.5) {
                    for Piece { extent, .. } in &mut self.pieces {
                        (extent.start[axis], extent.end[axis]) = (
                            self.frame.size[axis] - extent.end[axis],
                            self.frame.size[axis] - extent.start[axis],
                        );
                    }
                }
                slide(&mut self.pieces, axis);
            }
        }
        self.rooms.clear();
        self.rooms.push(Extent::new([0, 0], self.frame.size));
        self.filled = 0.0;
        for index in 0..self.pieces.len() {
            self.filled += area(self.pieces[index].extent.size());
            self.carve(self.pieces[index].extent);
        }
        self.list_slots();
    }

    fn write(&self, placed: &mut Vec<Placed>) {
        let mut pieces = self.pieces.clone();
        for axis in [X, Y, X, Y] {
            slide(&mut pieces, axis);
        }
        placed.extend(pieces.iter().map(|piece| Placed {
            at: piece.extent.start,
            item: piece.item,
            turned: piece.turned,
        }));
    }
}
