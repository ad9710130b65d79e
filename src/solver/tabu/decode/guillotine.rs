//! The two guillotine decoders. Both put a piece into the corner of an empty
//! rectangle and divide the rest by one cut; they differ in what meets what.

use super::filler::Filler;
use super::queue::Feed;
use crate::solver::problem::{Pair, Problem, X, Y, area, fits, pair};

/// An empty rectangle: what remains of a piece that cuts of `stage` divide along `axis`.
#[derive(Clone, Copy)]
struct Space {
    at: Pair,
    size: Pair,
    /// None for a whole bin whose first cuts may run either way.
    axis: Option<usize>,
    stage: u32,
}

pub struct Spaces {
    empty: Vec<Space>,
    first_axis: Option<usize>,
    max_stages: u32,
}

impl Spaces {
    pub fn new(problem: &Problem) -> Spaces {
        Spaces {
            empty: Vec::with_capacity(problem.piece_count() as usize + 1),
            first_axis: problem.first_axis,
            max_stages: problem.max_stages,
        }
    }

    fn open(&mut self, room: Pair) {
        self.empty.clear();
        self.empty.push(Space { at: [0, 0], size: room, axis: self.first_axis, stage: 1 });
    }

    /// Adds what is left of `space` beside a piece in its corner, the smaller rectangle last.
    fn divide(&mut self, space: Space, piece: Pair, least: Pair) {
        let is_usable = |rest: &Space| rest.stage <= self.max_stages && fits(least, rest.size);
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
            if worth(&other) > worth(&rests) {
                rests = other;
            }
        }
        if area(rests[0].size) < area(rests[1].size) {
            rests.reverse();
        }
        self.empty.extend(rests.into_iter().filter(is_usable));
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

/// A rectangle takes the first piece that fits, and its two rests are filled the same way, the smaller first.
pub struct Recursive(pub Spaces);

impl Filler for Recursive {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_, '_>) {
        self.0.open(room);
        while let Some(space) = self.0.empty.pop() {
            if let Some((position, size)) = feed.first_fit(space.size) {
                feed.lay(position, space.at);
                self.0.divide(space, size, feed.least);
            }
        }
    }
}

/// Every empty rectangle is kept, and each piece takes the one that it fits most tightly.
pub struct EmptyBin(pub Spaces);

impl Filler for EmptyBin {
    fn fill(&mut self, room: Pair, feed: &mut Feed<'_, '_>) {
        let spaces = &mut self.0;
        let least = feed.least;
        spaces.open(room);
        feed.lay_in_order(room, |size| {
            let slack = |space: &Space| {
                let spare = [X, Y].map(|axis| space.size[axis] - size[axis]);
                (spare[X].min(spare[Y]), spare[X].max(spare[Y]))
            };
            let holding = spaces.empty.iter().enumerate().filter(|(_, space)| fits(size, space.size));
            let (tightest, _) = holding.min_by_key(|(_, space)| slack(space))?;
            let space = spaces.empty.swap_remove(tightest);
            spaces.divide(space, size, least);
            Some(space.at)
        });
    }
}
