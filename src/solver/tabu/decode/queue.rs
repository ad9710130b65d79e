//! The pieces of a list that still wait for a place.

use crate::solver::fit_index::FitIndex;
use crate::solver::problem::{Bin, Pair, Problem, X, Y, area, fits};
use crate::solver::solution::Placed;
use crate::solver::tabu::list::Entry;

/// How many pieces are handled between two questions whether to stop.
const POLL_INTERVAL: u32 = 32;
/// How many sizes that found no place are remembered, to pass over larger ones.
const REFUSALS: usize = 8;
/// The size of a piece that no longer waits, which fits nowhere.
const GONE: Pair = [i64::MAX; 2];
const ANY_ROOM: Pair = [i64::MAX - 1; 2];

/// The memory that a [`Feed`] works in.
pub struct Queue<'p> {
    problem: &'p Problem,
    /// By position in the list, as each piece would lie in the open bin.
    sizes: Vec<Pair>,
    index: FitIndex,
    /// The positions and corners of the pieces in the open bin.
    laid: Vec<(usize, Pair)>,
}

/// Hands the pieces of one list to a decoder. Once interrupted, it has no more.
pub struct Feed<'a, 'p> {
    queue: &'a mut Queue<'p>,
    list: &'a [Entry],
    interrupted: &'a dyn Fn() -> bool,
    until_poll: u32,
    halted: bool,
    /// Whether the sizes are those for a bin without grain.
    turns_all: Option<bool>,
    /// No piece is shorter or narrower.
    pub least: Pair,
}

/// The waiting pieces that fit a room.
#[derive(Default)]
pub struct Demand {
    pub count: usize,
    pub area: f64,
    pub longest: i64,
}

impl<'p> Queue<'p> {
    pub fn new(problem: &'p Problem) -> Queue<'p> {
        let sizes = vec![GONE; problem.piece_count() as usize];
        let mut index = FitIndex::default();
        index.reset(sizes.iter().copied());
        Queue { problem, laid: Vec::with_capacity(sizes.len()), sizes, index }
    }

    pub fn feed<'a>(&'a mut self, list: &'a [Entry], interrupted: &'a dyn Fn() -> bool) -> Feed<'a, 'p> {
        self.sizes.fill([0, 0]);
        let mut feed = Feed {
            queue: self,
            list,
            interrupted,
            until_poll: POLL_INTERVAL,
            halted: false,
            turns_all: None,
            least: GONE,
        };
        feed.orient(feed.queue.problem.bins.first().is_some_and(|bin| bin.turns_all));
        feed
    }
}

impl Feed<'_, '_> {
    /// Turns the waiting pieces by their signs, as far as the grain allows.
    fn orient(&mut self, turns_all: bool) {
        if self.turns_all.replace(turns_all) == Some(turns_all) {
            return;
        }
        let Queue { problem, sizes, index, .. } = self.queue;
        for (size, entry) in sizes.iter_mut().zip(self.list).filter(|(size, _)| **size != GONE) {
            let item = &problem.items[entry.item as usize];
            *size = item.oriented(entry.turned && item.may_turn_if(turns_all));
            self.least = [self.least[X].min(size[X]), self.least[Y].min(size[Y])];
        }
        index.reset(sizes.iter().copied());
    }

    /// Counts a piece's worth of work, and tells whether to stop.
    pub fn is_halted(&mut self) -> bool {
        self.until_poll -= 1;
        if self.until_poll == 0 {
            self.until_poll = POLL_INTERVAL;
            self.halted = self.halted || (self.interrupted)();
        }
        self.halted
    }

    pub fn first_waiting(&mut self) -> Option<usize> {
        self.first_fit(ANY_ROOM).map(|(position, _)| position)
    }

    /// The position and size of the first waiting piece that fits `room`.
    pub fn first_fit(&mut self, room: Pair) -> Option<(usize, Pair)> {
        if self.is_halted() {
            return None;
        }
        self.queue.index.first_fit(room).map(|position| (position, self.queue.sizes[position]))
    }

    pub fn give_up(&mut self, position: usize) {
        self.queue.sizes[position] = GONE;
        self.queue.index.set(position, None);
    }

    /// Opens `bin` for `opener`, which lies against its sign if it only fits that way.
    pub fn begin(&mut self, bin: &Bin, opener: usize) {
        self.orient(bin.turns_all);
        let size = &mut self.queue.sizes[opener];
        if !fits(*size, bin.size) {
            size.reverse();
            self.queue.index.set(opener, Some(*size));
        }
    }

    pub fn lay(&mut self, position: usize, at: Pair) {
        self.queue.index.set(position, None);
        self.queue.laid.push((position, at));
    }

    /// Offers each waiting piece, in the order of the list, to `place`, which answers with its corner.
    pub fn lay_in_order(&mut self, room: Pair, mut place: impl FnMut(Pair) -> Option<Pair>) {
        let mut refused = [GONE; REFUSALS];
        let mut refusals = 0;
        let mut from = 0;
        let mut free = area(room) * (1.0 + 1e-9);
        while !self.is_halted() {
            let may_fit = |size: Pair| {
                fits(size, room) && area(size) <= free && !refused.iter().any(|&small| fits(small, size))
            };
            let Some(position) = self.queue.index.first_from(from, may_fit) else { return };
            let size = self.queue.sizes[position];
            if let Some(at) = place(size) {
                self.lay(position, at);
                free -= area(size);
            } else {
                let superseded = refused.iter().position(|&large| fits(size, large));
                refused[superseded.unwrap_or(refusals % REFUSALS)] = size;
                refusals += 1;
            }
            from = position + 1;
        }
    }

    pub fn demand_for(&self, room: Pair) -> Demand {
        let suitable = self.queue.sizes.iter().filter(|&&size| fits(size, room));
        suitable.fold(Demand::default(), |sum, &size| Demand {
            count: sum.count + 1,
            area: sum.area + area(size),
            longest: sum.longest.max(size[X]),
        })
    }

    /// The number and the area of the pieces in the open bin.
    pub fn laid(&self) -> (usize, f64) {
        let Queue { laid, sizes, .. } = &*self.queue;
        (laid.len(), laid.iter().map(|&(position, _)| area(sizes[position])).sum())
    }

    /// Empties the open bin.
    pub fn take_back(&mut self) {
        self.queue.laid.clear();
        self.queue.index.reset(self.queue.sizes.iter().copied());
    }

    /// Closes the open bin: adds its pieces to `pieces`, and tells how far they reach.
    pub fn finish(&mut self, pieces: &mut Vec<Placed>) -> Pair {
        let Queue { problem, sizes, laid, .. } = self.queue;
        let mut reach = [0, 0];
        for (position, at) in laid.drain(..) {
            let item = self.list[position].item;
            let size = std::mem::replace(&mut sizes[position], GONE);
            pieces.push(Placed { at, item, turned: size != problem.items[item as usize].size });
            reach = [X, Y].map(|axis| reach[axis].max(at[axis] + size[axis]));
        }
        reach
    }
}
