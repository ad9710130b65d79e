//! The pieces of a list that still wait for a place.
//!
//! Each has two *ways* to lie. Way `2p` is the piece at position `p` as its sign says, and the next is that turned.

use super::sides::Sides;
use crate::solver::fit_index::FitIndex;
use crate::solver::problem::{Pair, Problem, X, Y, area, fits};

use crate::solver::tabu::list::Entry;
use crate::solver::tabu::section::Section;

/// How many pieces are handled between two questions whether to stop.
const POLL_INTERVAL: u32 = 32;
/// How many sizes that found no place are remembered, to pass over larger ones.
const REFUSALS: usize = 8;
/// With more ways than this, an index finds the first that fits sooner than a scan does.
const MOST_SCANNED: usize = 2048;
/// How many ways with a matching side a gap compares.
const MOST_MATCHES: usize = 64;
/// For how many ways a gap seeks a second piece.
const MOST_PAIRED: usize = 4;
/// The size of a way that is not allowed, which fits nowhere.
const BARRED: Pair = [i64::MAX; 2];
const ANY_ROOM: Pair = [i64::MAX - 1; 2];

/// A list to decode.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub list: &'a [Entry],

    /// The decoder gives up when it has lost more area than this.
    pub most_waste: f64,
    /// Asked every few pieces.
    pub interrupted: &'a dyn Fn() -> bool,
}

/// The memory that a [`Feed`] works in.
#[derive(Default)]
pub struct Queue {
    /// By way.
    sizes: Vec<Pair>,
    /// A bit for each way.
    waiting: Vec<u64>,
    index: FitIndex,
    /// For each axis.
    sides: [Sides; 2],
    /// The ways and corners of the pieces in the open bin.
    laid: Vec<(usize, Pair)>,
}

/// Hands the pieces of one list to a decoder. Once halted, it has no more.
pub struct Feed<'a> {
    problem: &'a Problem,
    queue: &'a mut Queue,
    task: Task<'a>,
    until_poll: u32,
    halted: bool,
    /// Whether the sizes are those for a bin without grain.
    turns_all: bool,
    /// No piece of the list is shorter or narrower.
    pub least: Pair,
}

/// The waiting pieces that fit a room.
#[derive(Default)]
pub struct Demand {
    pub count: usize,
    pub area: f64,
    pub longest: i64,
}

fn has_bit(words: &[u64], bit: usize) -> bool {
    words[bit / 64] >> (bit % 64) & 1 == 1
}

impl Queue {
    pub fn feed<'a>(&'a mut self, problem: &'a Problem, task: Task<'a>, turns_all: bool) -> Feed<'a> {
        let ways = 2 * task.list.len();
        self.sizes.resize(ways, BARRED);
        self.waiting.clear();
        self.waiting.resize(ways.div_ceil(64), u64::MAX);
        self.laid.clear();
        let mut feed = Feed {
            problem,
            queue: self,
            task,
            until_poll: POLL_INTERVAL,
            halted: false,
            turns_all,
            least: BARRED,
        };
        feed.orient();
        feed
    }

    fn is_waiting(&self, way: usize) -> bool {
        has_bit(&self.waiting, way)
    }

    /// The first waiting way from `from` on that is `small_enough`, as every smaller size must be too.
    #[inline]
    fn first_from(&self, from: usize, small_enough: impl Fn(Pair) -> bool) -> Option<usize> {
        if self.sizes.len() > MOST_SCANNED {
            return self.index.first_from(from, small_enough);
        }
        let mut mask = u64::MAX << (from % 64);
        for word in from / 64..self.waiting.len() {
            let mut bits = self.waiting[word] & std::mem::replace(&mut mask, u64::MAX);
            while bits != 0 {
                let way = 64 * word + bits.trailing_zeros() as usize;
                if small_enough(self.sizes[way]) {
                    return Some(way);
                }
                bits &= bits - 1;
            }
        }
        None
    }
}

impl Feed<'_> {
    /// Works out the ways of the waiting pieces, as far as the grain allows them.
    fn orient(&mut self) {
        let Queue { sizes, waiting, index, sides, .. } = &mut *self.queue;
        let mut least = self.least;
        for ((entries, sizes), word) in self.task.list.chunks(32).zip(sizes.chunks_mut(64)).zip(waiting) {
            let mut bits = 0;
            for (position, (entry, ways)) in entries.iter().zip(sizes.chunks_exact_mut(2)).enumerate() {
                let item = &self.problem.items[entry.item as usize];
                let turns = item.may_turn_if(self.turns_all) & (item.size[X] != item.size[Y]);
                let size = item.oriented(entry.turned & turns);
                let other = if turns { [size[Y], size[X]] } else { BARRED };
                ways.copy_from_slice(&[size, other]);
                least = [X, Y].map(|axis| least[axis].min(size[axis]).min(other[axis]));
                bits |= ((*word >> (2 * position) & 1) * (1 + 2 * u64::from(turns))) << (2 * position);
            }
            *word = bits;
        }
        self.least = least;
        for axis in [X, Y] {
            sides[axis].reset(sizes, axis, BARRED);
        }
        if sizes.len() > MOST_SCANNED {
            let mut index = std::mem::take(index);
            let queue = &*self.queue;
            let size = |way: usize| if queue.is_waiting(way) { queue.sizes[way] } else { BARRED };
            index.reset((0..queue.sizes.len()).map(size));
            self.queue.index = index;
        }
    }

    /// Prepares for a bin that `turns_all`, or does not.
    pub fn begin(&mut self, turns_all: bool) {
        if std::mem::replace(&mut self.turns_all, turns_all) != turns_all {
            self.orient();
        }
    }

    /// Counts a piece's worth of work, and tells whether to stop.
    pub fn is_halted(&mut self) -> bool {
        self.until_poll -= 1;
        if self.until_poll == 0 {
            self.until_poll = POLL_INTERVAL;
            self.halted = self.halted || (self.task.interrupted)();
        }
        self.halted
    }

    /// Counts an area that no piece will take.
    pub fn lose(&mut self, area: f64) {
        self.task.most_waste -= area;
        self.halted |= self.task.most_waste < 0.0;
    }

    pub fn entry(&self, way: usize) -> Entry {
        self.task.list[way / 2]
    }

    pub fn first_waiting(&mut self) -> Option<usize> {
        self.first_fit(ANY_ROOM).map(|(way, _)| way)
    }

    /// The way and size of the first waiting piece that fits `room`.
    pub fn first_fit(&mut self, room: Pair) -> Option<(usize, Pair)> {
        if self.is_halted() || !fits(self.least, room) {
            return None;
        }
        let way = self.queue.first_from(0, |size| (size[X] <= room[X]) & (size[Y] <= room[Y]))?;
        Some((way, self.queue.sizes[way]))
    }

    /// Of the pieces that fit `room`, the first with the highest `rating`.
    /// Beside the first, only those are rated that have one of the `matching` sides, each given with its axis.
    #[inline]
    pub fn best_fit<const N: usize>(
        &mut self,
        room: Pair,
        matching: [(usize, i64); N],
        rating: impl Fn(Pair) -> u8,
    ) -> Option<(usize, Pair)> {
        let (mut best, size) = self.first_fit(room)?;
        let mut highest = rating(size);
        let Queue { sizes, waiting, sides, .. } = &mut *self.queue;
        let gone = |way: usize| !has_bit(waiting, way);
        for (axis, side) in matching {
            for way in sides[axis].with(side, gone).take(MOST_MATCHES) {
                let rated = rating(sizes[way]);
                let is_better = (rated > highest) | (rated == highest) & (way < best);
                if is_better & !gone(way) & fits(sizes[way], room) {
                    (best, highest) = (way, rated);
                }
            }
        }
        Some((best, sizes[best]))
    }

    /// Of the next few pieces from way `from` on that fit `room`, the first that fills its width together with another.
    pub fn first_of_pair(&mut self, from: usize, room: Pair) -> Option<(usize, Pair)> {
        let mut next = from;
        for _ in 0..MOST_PAIRED {
            let way = self.queue.first_from(next, |size| fits(size, room))?;
            let Queue { sizes, waiting, sides, .. } = &mut *self.queue;
            let gone = |way: usize| !has_bit(waiting, way);
            let rest = room[Y] - sizes[way][Y];
            let completes = |other: usize| {
                (other / 2 != way / 2)
                    & !gone(other)
                    & (sizes[other][Y] == rest)
                    & (sizes[other][X] <= room[X])
            };
            if sides[Y].with(rest, gone).take(MOST_MATCHES).any(completes) {
                return Some((way, sizes[way]));
            }
            next = way + 1;
        }
        None
    }

    /// Ends the wait of the piece that has `way`.
    pub fn remove(&mut self, way: usize) {
        self.queue.waiting[way / 64] &= !(3 << ((way % 64) & !1));
        if self.queue.sizes.len() > MOST_SCANNED {
            self.queue.index.set(way, None);
            self.queue.index.set(way ^ 1, None);
        }
    }

    pub fn lay(&mut self, way: usize, at: Pair) {
        self.remove(way);
        self.queue.laid.push((way, at));
    }

    /// Offers each waiting way, in the order of the list, to `place`, which answers with its corner.
    pub fn lay_in_order(&mut self, room: Pair, mut place: impl FnMut(Pair, Entry) -> Option<Pair>) {
        let mut refused = [BARRED; REFUSALS];
        let mut refusals = 0;
        let mut from = 0;
        let mut free = area(room) * (1.0 + 1e-9);
        while !self.is_halted() {
            let may_fit = |size: Pair| {
                fits(size, room) && area(size) <= free && !refused.iter().any(|&small| fits(small, size))
            };
            let Some(way) = self.queue.first_from(from, may_fit) else { return };
            let size = self.queue.sizes[way];
            if let Some(at) = place(size, self.entry(way)) {
                self.lay(way, at);
                free -= area(size);
            } else {
                let superseded = refused.iter().position(|&large| fits(size, large));
                refused[superseded.unwrap_or(refusals % REFUSALS)] = size;
                refusals += 1;
            }
            from = way + 1;
        }
    }

    pub fn demand_for(&self, room: Pair) -> Demand {
        let pieces = self.queue.sizes.chunks_exact(2).enumerate();
        let waiting = pieces.filter(|(position, _)| self.queue.is_waiting(2 * position));
        let suitable = waiting.filter_map(|(_, ways)| ways.iter().find(|&&size| fits(size, room)));
        suitable.fold(Demand::default(), |sum, &size| Demand {
            count: sum.count + 1,
            area: sum.area + area(size),
            longest: sum.longest.max(size[X]),
        })
    }

    /// The number and the area of the pieces in the open bin.
    pub fn laid(&self) -> (usize, f64) {
        let Queue { laid, sizes, .. } = &*self.queue;
        (laid.len(), laid.iter().map(|&(way, _)| area(sizes[way])).sum())
    }

    /// Empties the open bin.
    pub fn take_back(&mut self) {
        for (way, _) in self.queue.laid.drain(..) {
            self.queue.waiting[way / 64] |= 1 << ((way % 64) & !1);
        }
        self.orient();
    }

    /// Closes the open bin, and adds its pieces to `section` in the order of the list.
    pub fn finish(&mut self, section: &mut Section) {
        let Queue { sizes, laid, .. } = self.queue;
        laid.sort_unstable_by_key(|&(way, _)| way);
        for (way, at) in laid.drain(..) {
            let entry = self.task.list[way / 2];
            let turned = sizes[way] != self.problem.items[entry.item as usize].size;
            section.push(Entry { turned, ..entry }, at, sizes[way]);
        }
    }

    pub fn waiting(&self) -> impl Iterator<Item = Entry> {
        (0..self.queue.sizes.len())
            .step_by(2)
            .filter(|&way| self.queue.is_waiting(way))
            .map(|way| self.entry(way))
    }
}
