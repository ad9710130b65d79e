//! Sequential construction: the deepest step of the packing's front takes the
//! first piece of the list that fits it, and a step that nothing fits is closed.

use super::filler::Filler;
use super::queue::Feed;
use crate::solver::problem::{Pair, X, Y};

#[derive(Clone, Copy)]
struct Step {
    x: i64,
    y: i64,
    width: i64,
}

/// The steps from one side to the other. Neighbours differ in depth.
pub struct Front(Vec<Step>);

impl Front {
    pub fn new(pieces: usize) -> Front {
        Front(Vec::with_capacity(pieces + 1))
    }

    /// Of equally deep steps, the one nearest to the side.
    fn deepest(&self) -> usize {
        let deeper = |best: (usize, i64), (index, step): (usize, &Step)| {
            if step.x < best.1 { (index, step.x) } else { best }
        };
        self.0.iter().enumerate().fold((0, i64::MAX), deeper).0
    }

    /// Moves a step forward to `x`, and joins it with the neighbours that it meets there.
    fn advance(&mut self, index: usize, x: i64) {
        let steps = &mut self.0;
        steps[index].x = x;
        if steps.get(index + 1).is_some_and(|next| next.x == x) {
            steps[index].width += steps.remove(index + 1).width;
        }
        if index > 0 && steps[index - 1].x == x {
            steps[index - 1].width += steps.remove(index).width;
        }
    }
}

impl Filler for Front {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_, '_>) {
        self.0.clear();
        self.0.push(Step { x: 0, y: 0, width: room[Y] });
        loop {
            let index = self.deepest();
            let step = self.0[index];
            if let Some((position, size)) = feed.first_fit([room[X] - step.x, step.width]) {
                feed.lay(position, [step.x, step.y]);
                if size[Y] < step.width {
                    self.0
                        .insert(index + 1, Step { y: step.y + size[Y], width: step.width - size[Y], ..step });
                    self.0[index].width = size[Y];
                }
                self.advance(index, step.x + size[X]);
            } else {
                let neighbours = [index.wrapping_sub(1), index + 1].map(|index| self.0.get(index));
                let Some(x) = neighbours.into_iter().flatten().map(|step| step.x).min() else { return };
                if feed.is_halted() {
                    return;
                }
                self.advance(index, x);
            }
        }
    }
}
