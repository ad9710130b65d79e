//! Bottom-left: each piece comes in at the far corner, and slides toward the
//! start and toward the side in turn until it rests.

use super::filler::Filler;
use super::queue::Feed;
use crate::solver::problem::{Pair, X, Y};

struct Obstacle {
    at: Pair,
    end: Pair,
    /// How far this piece and all before it reach. A look back ends where they no longer matter.
    reach: i64,
}

/// The pieces that have been laid.
#[derive(Default)]
pub struct BottomLeft(Vec<Obstacle>);

impl BottomLeft {
    /// Where on `axis` a piece stops that slides from `at` toward the origin.
    fn slide(&self, at: Pair, size: Pair, axis: usize) -> i64 {
        let across = 1 - axis;
        let mut stop = 0;
        for obstacle in self.0.iter().rev() {
            if obstacle.reach <= if axis == X { stop } else { at[X] } {
                break;
            }
            let in_lane =
                obstacle.at[across] < at[across] + size[across] && at[across] < obstacle.end[across];
            if in_lane && obstacle.end[axis] <= at[axis] {
                stop = stop.max(obstacle.end[axis]);
            }
        }
        stop
    }

    fn place(&mut self, size: Pair, room: Pair) -> Option<Pair> {
        let mut at = [room[X], room[Y] - size[Y]];
        loop {
            at[X] = self.slide(at, size, X);
            let y = self.slide(at, size, Y);
            if std::mem::replace(&mut at[Y], y) == y {
                break;
            }
        }
        let end = [at[X] + size[X], at[Y] + size[Y]];
        if end[X] > room[X] {
            return None;
        }
        let reach = self.0.last().map_or(0, |last| last.reach).max(end[X]);
        self.0.push(Obstacle { at, end, reach });
        Some(at)
    }
}

impl Filler for BottomLeft {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_>) {
        self.0.clear();
        feed.lay_in_order(room, |size, _| self.place(size, room));
    }
}
