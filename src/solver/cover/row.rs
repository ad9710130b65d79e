//! What a bin holds, without positions.

use crate::solver::problem::{Problem, UNLIMITED};
use crate::solver::random::mix;

/// The pieces of one bin, cut `count` times.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    pub bin: usize,
    /// An item for each piece, in rising order.
    pub pieces: Vec<u32>,
    pub count: u32,
}

impl Row {
    /// The same for equal pieces on the same bin, with the same `salt`.
    pub fn digest(&self, salt: u64) -> u64 {
        self.pieces
            .iter()
            .fold(mix(mix(salt) ^ self.bin as u64), |digest, &item| mix(digest ^ (u64::from(item) + 1)))
    }

    /// Each item that it has, and how often.
    pub fn copies(&self) -> impl Iterator<Item = (usize, u32)> {
        self.pieces.chunk_by(|first, second| first == second).map(|run| (run[0] as usize, run.len() as u32))
    }
}

/// What some rows leave of the order and of the stock.
#[derive(Clone)]
pub struct Rest {
    pub demand: Vec<u32>,
    pub stock: Vec<u32>,
}

impl Rest {
    pub fn after<'a>(problem: &Problem, rows: impl IntoIterator<Item = &'a Row>) -> Rest {
        let mut rest =
            Rest { demand: problem.demand(), stock: problem.bins.iter().map(|bin| bin.count).collect() };
        rows.into_iter().for_each(|row| rest.take(row));
        rest
    }

    /// `problem` with only this left to cut, and to cut from.
    pub fn of(&self, problem: &Problem) -> Problem {
        let mut rest = problem.clone();
        rest.items.iter_mut().zip(&self.demand).for_each(|(item, &count)| item.count = count);
        rest.bins.iter_mut().zip(&self.stock).for_each(|(bin, &count)| bin.count = count);
        rest
    }

    pub fn is_done(&self) -> bool {
        self.demand.iter().all(|&count| count == 0)
    }

    pub fn take(&mut self, row: &Row) {
        row.pieces.iter().for_each(|&item| self.demand[item as usize] -= row.count);
        if self.stock[row.bin] != UNLIMITED {
            self.stock[row.bin] -= row.count;
        }
    }

    /// How many times all of `row` can still be cut.
    pub fn allows(&self, row: &Row) -> u32 {
        row.copies().map(|(item, copies)| self.demand[item] / copies).fold(self.stock[row.bin], u32::min)
    }

    /// One bin of `row`, without the pieces that are no longer wanted.
    pub fn still_wanted(&self, row: &Row) -> Row {
        let wanted = |(item, copies): (usize, u32)| {
            std::iter::repeat_n(item as u32, copies.min(self.demand[item]) as usize)
        };
        Row { bin: row.bin, pieces: row.copies().flat_map(wanted).collect(), count: 1 }
    }
}
