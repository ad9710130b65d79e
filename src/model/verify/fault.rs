//! The ways in which a plan can be wrong. Positions count from 0.

use crate::model::geometry::Rect;
use crate::model::message::{Message, msg};

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub map: Option<usize>,
    pub rule: Rule,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Rule {
    BadJob(Message),
    UnknownStock(usize),
    UnknownPart(usize),
    EmptyMap,
    WrongMaterial(usize),
    RollLength,
    Grain(usize),
    SmallOffcut(Rect),
    OutOfBounds(Rect),
    Overlap(Rect, Rect),
    Kerf(Rect, Rect),
    OnDefect(Rect),
    BrokenSet(usize),
    ThinStrip(usize),
    CutsWithoutSaw,
    BadTrim(usize),
    NotEdgeToEdge(usize),
    WrongStage { cut: usize, stage: u32 },
    FirstCut(usize),
    TooManyStages(usize),
    ThroughPart(usize),
    NotFreed(Rect),
    StockCount { stock: usize, used: u64, held: u32 },
    UnplacedEntry(usize),
    PartCount { part: usize, told: u64, ordered: u32 },
}

pub fn require(holds: bool, broken: Rule) -> Result<(), Rule> {
    if holds { Ok(()) } else { Err(broken) }
}

impl Fault {
    pub fn message(&self) -> Message {
        match self.map {
            Some(map) => self.rule.message().at(msg!("map-numbered", number = map + 1)),
            None => self.rule.message(),
        }
    }
}

impl Rule {
    pub fn message(&self) -> Message {
        match *self {
            Rule::BadJob(ref cause) => cause.clone(),
            Rule::UnknownStock(stock) => msg!("fault-unknown-stock", stock = stock + 1),
            Rule::UnknownPart(part) => msg!("fault-unknown-part", part = part + 1),
            Rule::EmptyMap => msg!("fault-empty-map"),
            Rule::WrongMaterial(part) => msg!("fault-material", part = part + 1),
            Rule::RollLength => msg!("fault-roll-length"),
            Rule::Grain(part) => msg!("fault-grain", part = part + 1),
            Rule::SmallOffcut(piece) => msg!("fault-small-offcut", piece = piece),
            Rule::OutOfBounds(piece) => msg!("fault-bounds", piece = piece),
            Rule::Overlap(first, second) => msg!("fault-overlap", first = first, second = second),
            Rule::Kerf(first, second) => msg!("fault-kerf", first = first, second = second),
            Rule::OnDefect(piece) => msg!("fault-on-defect", piece = piece),
            Rule::BrokenSet(part) => msg!("fault-broken-set", part = part + 1),
            Rule::ThinStrip(cut) => msg!("fault-thin-strip", cut = cut + 1),
            Rule::CutsWithoutSaw => msg!("fault-cuts-without-saw"),
            Rule::BadTrim(cut) => msg!("fault-trim", cut = cut + 1),
            Rule::NotEdgeToEdge(cut) => msg!("fault-not-edge-to-edge", cut = cut + 1),
            Rule::WrongStage { cut, stage } => msg!("fault-stage", cut = cut + 1, stage = stage),
            Rule::FirstCut(cut) => msg!("fault-first-cut", cut = cut + 1),
            Rule::TooManyStages(cut) => msg!("fault-stage-limit", cut = cut + 1),
            Rule::ThroughPart(cut) => msg!("fault-through-part", cut = cut + 1),
            Rule::NotFreed(piece) => msg!("fault-not-freed", piece = piece),
            Rule::StockCount { stock, used, held } => {
                msg!("fault-stock-count", stock = stock + 1, used = used, held = held)
            }
            Rule::UnplacedEntry(part) => msg!("fault-unplaced-entry", part = part + 1),
            Rule::PartCount { part, told, ordered } => {
                msg!("fault-part-count", part = part + 1, told = told, ordered = ordered)
            }
        }
    }
}
