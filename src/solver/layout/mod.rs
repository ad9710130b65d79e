//! One bin whose pieces can be taken out and put in quickly: what local
//! searches work on. [`Tree`] keeps it sawable, and [`Rooms`] cuts freely.

mod rooms;
mod tree;
mod tree_slots;

pub use rooms::Rooms;
pub use tree::Tree;

use super::contract::Random;
use super::problem::{Pair, Problem, X, Y, area};
use super::solution::Placed;
use super::tune::tune;

/// The space that a layout has, and the rules in it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    pub size: Pair,
    /// The axis that the cuts of stage 1 must divide.
    pub first_axis: Option<usize>,
    pub max_stages: u32,
    /// No item is smaller in either side or in area, so lesser slots are not listed.
    pub least: Pair,
    pub least_area: f64,
}

impl Frame {
    pub fn new(problem: &Problem, bin: usize) -> Frame {
        let bin = &problem.bins[bin];
        let sizes = || problem.items.iter().flat_map(|item| item.ways_on(bin)).map(|(_, size)| size);
        Frame {
            size: bin.size,
            first_axis: problem.first_axis,
            max_stages: problem.max_stages,
            least: [X, Y].map(|axis| sizes().map(|size| size[axis]).min().unwrap_or(1)),
            least_area: sizes().map(area).fold(f64::INFINITY, f64::min),
        }
    }

    fn is_useful(&self, room: Pair) -> bool {
        room[X] >= self.least[X] && room[Y] >= self.least[Y] && area(room) >= self.least_area
    }
}

/// A place where any piece up to `room` can go. Slots of one layout may share space.
#[derive(Clone, Copy, Debug, Default)]
pub struct Slot {
    pub room: Pair,
    /// The piece would continue a row that runs along `axis`, is `run` long and `span` wide.
    axis: usize,
    run: i64,
    span: i64,
    /// Where that is, in the layout's own terms.
    anchor: [u32; 2],
}

impl Slot {
    /// The area that a piece of `size` would leave of no use to items of at least `least`.
    pub fn spoils(&self, size: Pair, least: Pair) -> f64 {
        let (along, across) = (self.axis & 1, 1 - (self.axis & 1));
        let step = size[across] - self.span;
        let ragged = if step > 0 { step as f64 * self.run as f64 } else { -step as f64 * size[along] as f64 };
        let sliver = |axis: usize| {
            let rest = self.room[axis] - size[axis];
            if (rest as f64) < tune!("PSLIV", 1.0) * least[axis] as f64 {
                rest as f64 * size[1 - axis] as f64
            } else {
                tune!("POPEN", 0.3) * least[axis] as f64 * size[1 - axis] as f64
            }
        };
        tune!("PRAG", 1.0) * ragged + sliver(X) + sliver(Y)
    }

    /// An estimate of the area that a piece of `size` would spoil here.
    pub fn waste(&self, size: Pair) -> f64 {
        let (along, across) = (self.axis & 1, 1 - (self.axis & 1));
        let step = size[across] - self.span;
        let ragged = if step > 0 {
            tune!("WIDEN", 1.7) * step as f64 * self.run as f64
        } else {
            -step as f64 * size[along] as f64
        };
        let rest = [
            (self.room[X] - size[X]) as f64 * size[Y] as f64,
            (self.room[Y] - size[Y]) as f64 * size[X] as f64,
        ];
        tune!("RAG", 0.8) * ragged
            + tune!("SHORT", 2.5) * rest[X].min(rest[Y])
            + tune!("ROOM", 0.02) * (area(self.room) - area(size))
    }
}

/// Pieces that are taken out have their items pushed onto `removed`. After any
/// removal, [`Layout::settle`] must come before the slots are used again.
pub trait Layout: Default {
    /// Starts afresh with `pieces`. Those that the frame forbids are removed.
    fn load(
        &mut self,
        problem: &Problem,
        frame: Frame,
        pieces: &[Placed],
        random: &mut Random,
        removed: &mut Vec<u32>,
    );

    /// Like `clone_from`, in the memory that it already has.
    fn copy_from(&mut self, other: &Self);

    fn frame(&self) -> &Frame;

    fn slots(&self) -> &[Slot];

    fn piece_count(&self) -> usize;

    fn piece_area(&self) -> f64;

    fn insert(&mut self, slot: usize, item: u32, turned: bool, size: Pair, random: &mut Random);

    /// Removes a random piece, and neighbours of it up to about `most` in all.
    fn ruin(&mut self, most: usize, random: &mut Random, removed: &mut Vec<u32>);

    /// Clears a random place for a piece of `size`, which fits the frame.
    fn make_room(&mut self, size: Pair, random: &mut Random, removed: &mut Vec<u32>);

    fn settle(&mut self, random: &mut Random);

    /// Appends the pieces, packed toward the origin.
    fn write(&self, pieces: &mut Vec<Placed>);

    fn pieces(&self) -> Vec<Placed> {
        let mut pieces = Vec::with_capacity(self.piece_count());
        self.write(&mut pieces);
        pieces
    }
}
