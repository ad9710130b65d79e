//! The options of the search, and what they come to for one problem.

use super::decode::DecoderKind;
use super::score::Secondary;
use super::target::counts_only_sheets;
use crate::model::message::msg;
use crate::solver::options::{OptionSpec, Options};
use crate::solver::problem::Problem;
use std::time::Duration;

/// Where every region has the same target, leaving one gains little, and it lasts this many times as long.
const SAME_TARGET_PATIENCE: u64 = 20;

/// The options' values, with those that are given for each piece multiplied out.
#[derive(Clone, Debug)]
pub struct Settings {
    pub decoder: DecoderKind,
    pub best_fit: bool,
    /// Of swapping, shifting and turning.
    pub weights: [f64; 3],
    /// How many members of a neighbourhood a step tries. None is all.
    pub sample: Option<usize>,
    /// The secondary scores that take turns.
    pub secondaries: &'static [Secondary],
    pub secondary_period: u64,
    pub local_size: usize,
    pub global_size: usize,
    pub aspiration: bool,
    /// Steps without gain, for each bin, before the search returns to its region's best list.
    pub timeout: u64,
    /// Fruitless returns before it leaves the region.
    pub returns: u64,
    /// Random moves that lead to a new region, before they are divided by the number of bins.
    pub shake: usize,
    pub stops_without_waste: bool,
    pub time_limit: Option<Duration>,
}

pub fn describe() -> Vec<OptionSpec> {
    let decoders = DecoderKind::ALL.map(|kind| (kind.id(), kind.name()));
    let decoders = [("auto", msg!("tabu-decoder-auto"))].into_iter().chain(decoders).collect();
    let secondaries = vec![
        ("alternate", msg!("tabu-secondary-alternate")),
        ("overhang", msg!("tabu-secondary-overhang")),
        ("moment", msg!("tabu-secondary-moment")),
        ("none", msg!("tabu-secondary-none")),
    ];
    vec![
        OptionSpec::choice("decoder", msg!("tabu-decoder"), decoders),
        OptionSpec::switch("best-fit", msg!("tabu-best-fit"), true),
        OptionSpec::number("swap", msg!("tabu-swap"), 0.0..=1.0, 0.45),
        OptionSpec::number("shift", msg!("tabu-shift"), 0.0..=1.0, 0.45),
        OptionSpec::number("turn", msg!("tabu-turn"), 0.0..=1.0, 0.1),
        OptionSpec::integer("sample-from", msg!("tabu-sample-from"), 2..=10_000, 10),
        OptionSpec::integer("sample-size", msg!("tabu-sample-size"), 1..=100_000, 60),
        OptionSpec::choice("secondary", msg!("tabu-secondary"), secondaries),
        OptionSpec::integer("secondary-period", msg!("tabu-secondary-period"), 1..=100_000, 5),
        OptionSpec::number("local-list", msg!("tabu-local-list"), 0.0..=10.0, 0.3),
        OptionSpec::number("global-list", msg!("tabu-global-list"), 0.0..=10.0, 0.2),
        OptionSpec::switch("aspiration", msg!("tabu-aspiration"), true),
        OptionSpec::integer("intensify-after", msg!("tabu-intensify-after"), 1..=1_000_000, 100),
        OptionSpec::integer("diversify-after", msg!("tabu-diversify-after"), 0..=1_000_000, 2),
        OptionSpec::number("shake", msg!("tabu-shake"), 0.0..=1.0, 0.2),
        OptionSpec::switch("stop-without-waste", msg!("tabu-stop-without-waste"), true),
        OptionSpec::number("stop-after", msg!("tabu-stop-after"), 0.0..=86_400.0, 0.0),
    ]
}

impl Settings {
    pub fn new(problem: &Problem, options: &Options) -> Settings {
        let pieces = problem.piece_count();
        let per_piece = |id: &str| (options.number(id) * pieces as f64).ceil() as usize;
        let count = |id: &str| options.integer(id).unsigned_abs();
        let chosen = DecoderKind::ALL.into_iter().find(|kind| kind.id() == options.choice("decoder"));
        let seconds = options.number("stop-after");
        Settings {
            decoder: chosen.unwrap_or_else(|| DecoderKind::suiting(problem)),
            best_fit: options.switch("best-fit"),
            weights: ["swap", "shift", "turn"].map(|id| options.number(id)),
            sample: (pieces >= count("sample-from")).then(|| count("sample-size") as usize),
            secondaries: match options.choice("secondary") {
                "alternate" => &[Secondary::Overhang, Secondary::Moment],
                "overhang" => &[Secondary::Overhang],
                "moment" => &[Secondary::Moment],
                _ => &[],
            },
            secondary_period: count("secondary-period"),
            local_size: per_piece("local-list"),
            global_size: per_piece("global-list"),
            aspiration: options.switch("aspiration"),
            timeout: count("intensify-after")
                * if counts_only_sheets(problem) { SAME_TARGET_PATIENCE } else { 1 },
            returns: count("diversify-after"),
            shake: per_piece("shake"),
            stops_without_waste: options.switch("stop-without-waste"),
            time_limit: (seconds > 0.0).then(|| Duration::from_secs_f64(seconds)),
        }
    }

    /// The secondary score that is in force at `step`.
    pub fn secondary(&self, step: u64) -> Option<Secondary> {
        let turn = (step / self.secondary_period).checked_rem(self.secondaries.len() as u64)?;
        Some(self.secondaries[turn as usize])
    }
}
