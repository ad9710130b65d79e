//! The decoders, which turn a list into a layout: always the same one, and
//! without allocating. Each fills one bin; which bins to open is common to all.

mod block;
mod bottom_left;
mod filler;
mod guillotine;
mod queue;
mod sequential;
mod supply;

use super::list::Entry;
use crate::model::message::{Message, msg};
use crate::solver::problem::{Pair, Problem, X, Y};
use crate::solver::solution::{Pattern, Placed, Solution};
use filler::Filler;
use queue::{Feed, Queue};
use std::ops::Range;
use supply::Supply;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecoderKind {
    BottomLeft,
    Block,
    Sequential,
    Recursive,
    EmptyBin,
}

impl DecoderKind {
    pub const ALL: [DecoderKind; 5] =
        [Self::BottomLeft, Self::Block, Self::Sequential, Self::Recursive, Self::EmptyBin];

    pub fn suiting(problem: &Problem) -> DecoderKind {
        match (problem.guillotine, problem.has_rolls()) {
            (false, _) => Self::Sequential,
            (true, false) => Self::Recursive,
            (true, true) => Self::EmptyBin,
        }
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::BottomLeft => "bottom-left",
            Self::Block => "block",
            Self::Sequential => "sequential",
            Self::Recursive => "recursive",
            Self::EmptyBin => "empty-bin",
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::BottomLeft => msg!("tabu-decoder-bottom-left"),
            Self::Block => msg!("tabu-decoder-block"),
            Self::Sequential => msg!("tabu-decoder-sequential"),
            Self::Recursive => msg!("tabu-decoder-recursive"),
            Self::EmptyBin => msg!("tabu-decoder-empty-bin"),
        }
    }

    pub fn is_guillotine(self) -> bool {
        matches!(self, Self::Recursive | Self::EmptyBin)
    }
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub pieces: Vec<Placed>,
    /// In the order in which they were opened.
    pub bins: Vec<Filled>,
    pub unplaced_area: f64,
}

#[derive(Clone, Debug)]
pub struct Filled {
    pub bin: usize,
    pub pieces: Range<usize>,
    pub reach: Pair,
}

impl Layout {
    pub fn solution(&self) -> Solution {
        let pattern = |filled: &Filled| Pattern {
            bin: filled.bin,
            count: 1,
            pieces: self.pieces[filled.pieces.clone()].to_vec(),
        };
        Solution { patterns: self.bins.iter().map(pattern).collect() }
    }
}

pub struct Decoder<'p> {
    problem: &'p Problem,
    kind: DecoderKind,
    filler: Box<dyn Filler>,
    queue: Queue<'p>,
    supply: Supply<'p>,
    layout: Layout,
}

impl<'p> Decoder<'p> {
    pub fn new(problem: &'p Problem, kind: DecoderKind) -> Decoder<'p> {
        let pieces = problem.piece_count() as usize;
        let filler: Box<dyn Filler> = match kind {
            DecoderKind::BottomLeft => Box::new(bottom_left::BottomLeft::new(pieces)),
            DecoderKind::Block => Box::new(block::Blocks::new()),
            DecoderKind::Sequential => Box::new(sequential::Front::new(pieces)),
            DecoderKind::Recursive => Box::new(guillotine::Recursive(guillotine::Spaces::new(problem))),
            DecoderKind::EmptyBin => Box::new(guillotine::EmptyBin(guillotine::Spaces::new(problem))),
        };
        let layout = Layout {
            pieces: Vec::with_capacity(pieces),
            bins: Vec::with_capacity(pieces),
            unplaced_area: 0.0,
        };
        Decoder { problem, kind, filler, queue: Queue::new(problem), supply: Supply::new(problem), layout }
    }

    /// None if it was `interrupted`, which it asks every few pieces.
    pub fn decode(&mut self, list: &[Entry], interrupted: &dyn Fn() -> bool) -> Option<&Layout> {
        let problem = self.problem;
        let layout = &mut self.layout;
        let mut feed = self.queue.feed(list, interrupted);
        self.supply.restock();
        layout.pieces.clear();
        layout.bins.clear();
        layout.unplaced_area = 0.0;
        while let Some(opener) = feed.first_waiting() {
            let item = &problem.items[list[opener].item as usize];
            let Some(index) = self.supply.open_for(item) else {
                layout.unplaced_area += item.area();
                feed.give_up(opener);
                continue;
            };
            let bin = &problem.bins[index];
            feed.begin(bin, opener);
            if bin.is_roll && self.kind.is_guillotine() {
                fill_shortest_length(&mut *self.filler, bin.size, &mut feed);
            } else {
                self.filler.fill(bin.size, &mut feed);
            }
            let first = layout.pieces.len();
            let reach = feed.finish(&mut layout.pieces);
            layout.bins.push(Filled { bin: index, pieces: first..layout.pieces.len(), reach });
        }
        for filled in &mut layout.bins {
            if feed.is_halted() {
                break;
            }
            filled.bin =
                self.supply.exchange(filled.bin, filled.reach, &layout.pieces[filled.pieces.clone()]);
        }
        (!feed.is_halted()).then_some(&self.layout)
    }
}

/// A guillotine decoder needs a rectangle, so a roll is tried at growing lengths,
/// from that of the pieces' area, until it takes all the pieces that it can.
fn fill_shortest_length(filler: &mut dyn Filler, roll: Pair, feed: &mut Feed<'_, '_>) {
    let wanted = feed.demand_for(roll);
    let length_of = |area: f64| (area / roll[Y] as f64).ceil() as i64;
    let mut length = length_of(wanted.area).max(wanted.longest).min(roll[X]);
    let mut least_growth = length / 256 + 1;
    loop {
        filler.fill([length, roll[Y]], feed);
        let (count, area) = feed.laid();
        if count == wanted.count || length == roll[X] || feed.is_halted() {
            return;
        }
        feed.take_back();
        length = (length + length_of(0.5 * (wanted.area - area)).max(least_growth)).min(roll[X]);
        least_growth += least_growth / 2 + 1;
    }
}
