//! The decoders, which turn a list into a layout, always the same one.
//! Each fills one bin; which bins to open is common to all.

mod block;
mod bottom_left;
mod filler;
mod guillotine;
mod queue;
mod sequential;
mod sides;
use super::list::Entry;
use super::plan::Plan;
use super::section::Section;
use super::supply::Supply;
use crate::model::message::{Message, msg};
use crate::solver::problem::{Pair, Problem, X, Y};
use filler::Filler;
use guillotine::{EmptyBin, Recursive, Spaces};
pub use queue::Task;
use queue::{Feed, Queue};

/// The values of the option `decoder`.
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
        if problem.guillotine { Self::Recursive } else { Self::Sequential }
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

/// One of the decoders, with the memory that it works in.
pub struct Decoder<'p> {
    problem: &'p Problem,
    kind: DecoderKind,
    filler: Box<dyn Filler>,
    queue: Queue,
}

impl<'p> Decoder<'p> {
    /// `best_fit` is for the two decoders in which a gap chooses its piece.
    pub fn new(problem: &'p Problem, kind: DecoderKind, best_fit: bool) -> Decoder<'p> {
        let filler: Box<dyn Filler> = match kind {
            DecoderKind::BottomLeft => Box::new(bottom_left::BottomLeft::default()),
            DecoderKind::Block => Box::new(block::Blocks::new()),
            DecoderKind::Sequential => Box::new(sequential::Front::new(best_fit)),
            DecoderKind::Recursive => Box::new(Recursive { spaces: Spaces::new(problem), best_fit }),
            DecoderKind::EmptyBin => Box::new(EmptyBin(Spaces::new(problem))),
        };
        Decoder { problem, kind, filler, queue: Queue::default() }
    }

    /// Fills an empty `section`, and replaces `left_out` with the other pieces. None if it gave up.
    pub fn fill(&mut self, task: Task<'_>, section: &mut Section, left_out: &mut Vec<Entry>) -> Option<()> {
        let mut feed = self.queue.feed(self.problem, task, self.problem.bins[section.bin].turns_all);
        self.filler.fill(section.room, &mut feed);
        if feed.is_halted() {
            return None;
        }
        feed.finish(section);
        left_out.clear();
        left_out.extend(feed.waiting());
        Some(())
    }

    /// Lays a whole list, and opens stock as it needs it. None if it was `interrupted`.
    pub fn decode(&mut self, list: &[Entry], interrupted: &dyn Fn() -> bool) -> Option<Plan> {
        let problem = self.problem;
        let mut plan = Plan::default();
        let mut supply = Supply::beside(problem, &plan);
        let task = Task { list, most_waste: f64::INFINITY, interrupted };
        let mut feed = self.queue.feed(problem, task, false);
        while let Some(opener) = feed.first_waiting() {
            let entry = feed.entry(opener);
            let Some(index) = supply.open_for(&problem.items[entry.item as usize]) else {
                plan.left_out.push(entry);
                feed.remove(opener);
                continue;
            };
            let bin = &problem.bins[index];
            feed.begin(bin.turns_all);
            if bin.is_roll && self.kind.is_guillotine() {
                fill_shortest_length(&mut *self.filler, bin.size, &mut feed);
            } else {
                self.filler.fill(bin.size, &mut feed);
            }
            let mut section = Section::new(index, bin.size);
            feed.finish(&mut section);
            plan.sections.push(section.into());
        }
        (!feed.is_halted()).then_some(plan)
    }
}

/// A guillotine decoder needs a rectangle, so a roll is tried at growing lengths,
/// from that of the pieces' area, until it takes all the pieces that it can.
fn fill_shortest_length(filler: &mut dyn Filler, roll: Pair, feed: &mut Feed<'_>) {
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
