//! What every kind of layout has: a frame, and slots for further pieces.

use crate::solver::problem::pair;
use crate::solver::problem::{Pair, Problem, X, Y, area};
use crate::solver::random::Random;
use crate::solver::shop_rules::ThinMargins;
use crate::solver::solution::Placed;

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
    pub thin: ThinMargins,
}

impl Frame {
    pub fn new(problem: &Problem, bin: usize) -> Frame {
        let bin = &problem.bins[bin];
        let sizes = || problem.items.iter().flat_map(|item| item.ways_on(bin)).map(|(_, size)| size);
        Frame {
            size: bin.size,
            first_axis: problem.first_axis,
            max_stages: problem.max_stages,
            thin: problem.rules.thin,
            least: [X, Y].map(|axis| sizes().map(|size| size[axis]).min().unwrap_or(1)),
            least_area: sizes().map(area).fold(f64::INFINITY, f64::min),
        }
    }

    pub(super) fn is_useful(&self, room: Pair) -> bool {
        room[X] >= self.least[X] && room[Y] >= self.least[Y] && area(room) >= self.least_area
    }
}

/// A place where any piece up to `room` can go. Slots of one layout may share space.
#[derive(Clone, Copy, Debug, Default)]
pub struct Slot {
    pub room: Pair,
    /// The piece would continue a row that runs along `axis`, is `run` long and `span` wide.
    pub(super) axis: usize,
    pub(super) run: i64,
    pub(super) span: i64,
    /// Where that is, in the layout's own terms.
    pub(super) anchor: [u32; 2],
}

/// The weights below were fitted on furniture, glass and roll jobs.
impl Slot {
    /// The area that a piece of `size` leaves beside itself in the row, and beside the row.
    pub fn ragged(&self, size: Pair) -> [f64; 2] {
        let (along, across) = (self.axis & 1, 1 - (self.axis & 1));
        let step = (size[across] - self.span) as f64;
        if step > 0.0 { [0.0, step * self.run as f64] } else { [-step * size[along] as f64, 0.0] }
    }

    /// Ranks the slots for one piece: less where it lines up with its row and fills a side.
    pub fn fit_penalty(&self, size: Pair) -> f64 {
        let [beside_piece, beside_row] = self.ragged(size);
        let rest = |axis: usize| (self.room[axis] - size[axis]) as f64 * size[1 - axis] as f64;
        0.9 * beside_piece
            + 1.5 * beside_row
            + 2.5 * rest(X).min(rest(Y))
            + 0.02 * (area(self.room) - area(size))
    }

    /// The area that it takes to widen the row, so that a piece of `size` leaves no thin strip beside it or
    /// its neighbours. None if there is no room for that, or if the piece would end a thin strip from the edge.
    pub fn widening(&self, size: Pair, thin: ThinMargins, ends_at_edge: [bool; 2]) -> Option<f64> {
        let (along, across) = (self.axis & 1, 1 - (self.axis & 1));
        let is_widened = self.span > 0 && thin.contains((size[across] - self.span).abs());
        let added = if is_widened { thin.end } else { 0 };
        let taken = pair(along, size[along], size[across].max(self.span) + added);
        let is_clear = |axis: usize| !(ends_at_edge[axis] && thin.contains(self.room[axis] - taken[axis]));
        (taken[across] <= self.room[across] && is_clear(along) && (is_widened || is_clear(across)))
            .then(|| added as f64 * (self.run + size[along]) as f64)
    }

    /// Ranks the pieces for one slot: the area likely to be lost, where no item is under `least`.
    pub fn likely_waste(&self, size: Pair, least: Pair) -> f64 {
        let [beside_piece, beside_row] = self.ragged(size);
        let sliver = |axis: usize| {
            let rest = self.room[axis] - size[axis];
            size[1 - axis] as f64 * if rest < least[axis] { rest as f64 } else { 0.3 * least[axis] as f64 }
        };
        0.7 * (beside_piece + beside_row) + sliver(X) + sliver(Y)
    }
}

/// Pieces that are taken out have their items pushed onto `removed`. After any
/// removal, [`Layout::settle`] must come before the slots are used again.
pub trait Layout: Default + 'static {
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

    /// No slot is larger in either side, or in area.
    fn largest_room(&self) -> (Pair, f64) {
        let larger = |(room, most): (Pair, f64), slot: &Slot| {
            ([X, Y].map(|axis| room[axis].max(slot.room[axis])), most.max(area(slot.room)))
        };
        self.slots().iter().fold(([0, 0], 0.0), larger)
    }

    fn pieces(&self) -> Vec<Placed> {
        let mut pieces = Vec::with_capacity(self.piece_count());
        self.write(&mut pieces);
        pieces
    }
}
