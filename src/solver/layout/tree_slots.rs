//! The places where a [`Tree`] can take another piece.

use super::slot::Slot;
use super::tree::{NONE, Tree};
use crate::solver::problem::{Pair, area, pair};

impl Tree {
    pub(super) fn list_slots(&mut self) {
        self.slots.clear();
        self.list_slots_of(self.root, self.frame.size, 1);
    }

    fn offer(&mut self, slot: Slot) {
        if self.frame.is_useful(slot.room) {
            self.slots.push(slot);
        }
    }

    /// A piece can join `row`, lie beside one of its pieces, or lie beside a
    /// group of its narrowest children. Each is a stage deeper than the last.
    fn list_slots_of(&mut self, row: u32, room: Pair, stage: u32) {
        let node = self[row];
        if area(room) - node.filled < 0.999 * self.frame.least_area {
            return;
        }
        let (along, across) = (node.axis(), 1 - node.axis());
        let slack = room[along] - node.size[along];
        // A new strip of the whole bin has nothing to line up with.
        let (run, span) = if row == self.root { (0, 0) } else { (node.size[along], node.size[across]) };
        self.offer(Slot { room: pair(along, slack, room[across]), axis: along, run, span, anchor: [row, 0] });
        let spare_stages = self.frame.max_stages - stage;
        if spare_stages == 0 {
            return;
        }
        let mut child = node.first;
        let mut count = 0;
        let mut extent = 0;
        let mut stages = 0;
        while child != NONE {
            let inner = self[child];
            let beside = |extent: i64, anchor: [u32; 2]| {
                let room = pair(along, extent + slack, room[across] - inner.size[across]);
                Slot { room, axis: across, run: inner.size[across], span: extent, anchor }
            };
            if inner.is_piece() {
                self.offer(beside(inner.size[along], [child, 0]));
            } else {
                self.list_slots_of(child, pair(along, inner.size[along] + slack, room[across]), stage + 1);
            }
            child = inner.next;
            count += 1;
            extent += inner.size[along];
            stages = stages.max(inner.stages);
            let (ends_group, added_stages) = match child {
                // Beside the whole of an inner row is a slot of the row around it.
                NONE => (row == self.root, if self.frame.first_axis.is_none() { 1 } else { 2 }),
                wider => (self[wider].size[across] > inner.size[across], 2),
            };
            if count > 1 && ends_group && u32::from(stages) + added_stages <= spare_stages {
                self.offer(beside(extent, [row, count]));
            }
        }
    }
}
