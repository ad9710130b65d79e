//! The three neighbourhoods of a list.

use super::list::{Entry, Orientations};
use crate::solver::random::Random;
use rand::RngExt;

/// A random member is drawn this often before the neighbourhood counts as empty.
const DRAWS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Neighbourhood {
    Swap,
    Shift,
    Turn,
}

/// A change of a list, by positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Swap(usize, usize),
    Shift { from: usize, to: usize },
    Turn(usize),
}

/// A move by the pieces that it concerns, which stays true while the list changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Swap(u32, u32),
    Shift { piece: u32, to: usize },
    Turn(u32),
}

impl Neighbourhood {
    /// One by the `weights` of swapping, shifting and turning, unless all are zero.
    pub fn draw(weights: [f64; 3], random: &mut Random) -> Option<Neighbourhood> {
        let mut lot = random.random::<f64>() * weights.iter().sum::<f64>();
        let kinds = [Neighbourhood::Swap, Neighbourhood::Shift, Neighbourhood::Turn];
        kinds.into_iter().zip(weights).find_map(|(kind, weight)| {
            lot -= weight;
            (lot < 0.0).then_some(kind)
        })
    }

    /// Its members are numbered below this, with gaps.
    pub fn span(self, pieces: usize) -> u64 {
        (pieces as u64).pow(if self == Neighbourhood::Turn { 1 } else { 2 })
    }

    /// The member with `number`, unless it changes nothing or repeats another.
    pub fn member(self, number: u64, list: &[Entry], signs: &Orientations) -> Option<Move> {
        let pieces = list.len() as u64;
        let (first, second) = ((number % pieces) as usize, (number / pieces) as usize);
        let differ = |one: usize, other: usize| {
            (list[one].item, list[one].turned) != (list[other].item, list[other].turned)
        };
        match self {
            Neighbourhood::Swap => {
                (first < second && differ(first, second)).then_some(Move::Swap(first, second))
            }
            // A shift to the next place is the next piece's shift to this one.
            Neighbourhood::Shift => (second != first + 1 && differ(first, second))
                .then_some(Move::Shift { from: first, to: second }),
            Neighbourhood::Turn => signs.may_flip(list[first].item).then_some(Move::Turn(first)),
        }
    }

    pub fn random_member(self, list: &[Entry], signs: &Orientations, random: &mut Random) -> Option<Move> {
        (0..DRAWS).find_map(|_| self.member(random.random_range(0..self.span(list.len())), list, signs))
    }
}

impl Move {
    pub fn apply(self, list: &mut [Entry]) {
        match self {
            Move::Swap(first, second) => list.swap(first, second),
            Move::Shift { from, to } if from < to => list[from..=to].rotate_left(1),
            Move::Shift { from, to } => list[to..=from].rotate_right(1),
            Move::Turn(position) => list[position].turned ^= true,
        }
    }

    pub fn inverse(self) -> Move {
        match self {
            Move::Shift { from, to } => Move::Shift { from: to, to: from },
            other => other,
        }
    }

    /// Its mark, when it is about to be applied to `list`.
    pub fn mark(self, list: &[Entry]) -> Mark {
        match self {
            Move::Swap(first, second) => {
                let (first, second) = (list[first].piece, list[second].piece);
                Mark::Swap(first.min(second), first.max(second))
            }
            Move::Shift { from, to } => Mark::Shift { piece: list[from].piece, to },
            Move::Turn(position) => Mark::Turn(list[position].piece),
        }
    }
}
