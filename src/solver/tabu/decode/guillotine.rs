//! The two guillotine decoders. Both put a piece into the corner of an empty
//! rectangle and divide the rest by one cut; they differ in what meets what.

use super::filler::Filler;
use super::queue::Feed;
use crate::solver::problem::{Item, Pair, Problem, X, Y, area, fits, pair};

/// An empty rectangle: what remains of a piece that cuts of `stage` divide along `axis`.
#[derive(Clone, Copy)]
struct Space {
    at: Pair,
    size: Pair,
    /// None for a whole bin whose first cuts may run either way.
    axis: Option<usize>,
    stage: u32,
}

/// The empty rectangles of the open bin.
pub struct Spaces {
    empty: Vec<Space>,
    /// No piece of the problem is shorter or narrower. A list's own least would make the cuts depend on pieces that are left out.
    least: Pair,
    first_axis: Option<usize>,
    max_stages: u32,
}

impl Spaces {
    pub fn new(problem: &Problem) -> Spaces {
        let turns_all = problem.bins.iter().any(|bin| bin.turns_all);
        let least = |axis: usize| {
            let side = |item: &Item| item.size[axis].min(item.oriented(item.may_turn_if(turns_all))[axis]);
            problem.items.iter().map(side).min().unwrap_or(1)
        };
        Spaces {
            empty: Vec::new(),
            least: [X, Y].map(least),
            first_axis: problem.first_axis,
            max_stages: problem.max_stages,
        }
    }

    fn open(&mut self, room: Pair) {
        self.empty.clear();
        self.empty.push(Space { at: [0, 0], size: room, axis: self.first_axis, stage: 1 });
    }

    /// Adds what is left of `space` beside a piece in its corner, the smaller rectangle last.
    /// A `contrary` piece takes the cut that seems the worse. Returns the area that no piece can use.
    fn divide(&mut self, space: Space, piece: Pair, contrary: bool) -> f64 {
        let is_usable = |rest: &Space| rest.stage <= self.max_stages && fits(self.least, rest.size);
        // Squares favour one large rectangle over two middling ones.
        let worth = |rests: &[Space; 2]| -> f64 {
            rests.iter().filter(|rest| is_usable(rest)).map(|rest| area(rest.size) * area(rest.size)).sum()
        };
        let axis = space.axis.unwrap_or(X);
        let mut rests = space.cut(piece, axis, space.stage);
        // A cut the other way begins a new stage, which is only worth it if another may follow.
        let other_stage = space.stage + u32::from(space.axis.is_some());
        if other_stage < self.max_stages {
            let other = space.cut(piece, 1 - axis, other_stage);
            if (worth(&other) > worth(&rests)) != contrary {
                rests = other;
            }
        }
        if area(rests[0].size) < area(rests[1].size) {
            rests.reverse();
        }
        let mut lost = 0.0;
        for rest in rests {
            if is_usable(&rest) { self.empty.push(rest) } else { lost += area(rest.size) }
        }
        lost
    }
}

impl Space {
    /// What lies beyond the piece's strip when that is cut off `axis` at `stage`, and what is left within it.
    fn cut(&self, piece: Pair, axis: usize, stage: u32) -> [Space; 2] {
        let across = 1 - axis;
        let beyond = Space {
            at: pair(axis, self.at[axis] + piece[axis], self.at[across]),
            size: pair(axis, self.size[axis] - piece[axis], self.size[across]),
            axis: Some(axis),
            stage,
        };
        let within = Space {
            at: pair(axis, self.at[axis], self.at[across] + piece[across]),
            size: pair(axis, piece[axis], self.size[across] - piece[across]),
            axis: Some(across),
            stage: stage + 1,
        };
        [beyond, within]
    }
}

/// A rectangle takes the piece that fits best, and its two rests are filled the same way, the smaller first.
pub struct Recursive {
    pub spaces: Spaces,
    /// Otherwise it takes the first piece that fits.
    pub best_fit: bool,
}

impl Filler for Recursive {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_>) {
        self.spaces.open(room);

        while let Some(space) = self.spaces.empty.pop() {
            let gap = space.size;
            let rating = |size: Pair| u8::from(size[X] == gap[X]) + u8::from(size[Y] == gap[Y]);
            let chosen = if self.best_fit {
                feed.best_fit(gap, [(X, gap[X]), (Y, gap[Y])], rating)
            } else {
                feed.first_fit(gap)
            };
            let lost = match chosen {
                Some((way, size)) => {
                    feed.lay(way, space.at);
                    self.spaces.divide(space, size, feed.entry(way).contrary)
                }
                None => area(gap),
            };
            feed.lose(lost);
        }
    }
}

/// Every empty rectangle is kept, and each piece takes the one that it fits most tightly.
pub struct EmptyBin(pub Spaces);

impl Filler for EmptyBin {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_>) {
        let spaces = &mut self.0;
        spaces.open(room);
        feed.lay_in_order(room, |size, entry| {
            let slack = |space: &Space| {
                let spare = [X, Y].map(|axis| space.size[axis] - size[axis]);
                (spare[X].min(spare[Y]), spare[X].max(spare[Y]))
            };
            let holding = spaces.empty.iter().enumerate().filter(|(_, space)| fits(size, space.size));
            let (tightest, _) = holding.min_by_key(|(_, space)| slack(space))?;
            let space = spaces.empty.swap_remove(tightest);
            spaces.divide(space, size, entry.contrary);
            Some(space.at)
        });
    }
}
