//! What a job is like, and how far two jobs are apart.

use crate::model::message::{Message, msg};
use crate::solver::{Bin, Options, Problem, UNLIMITED, X, Y};
use crate::store::Features;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    SheetsGuillotine,
    SheetsFree,
    RollGuillotine,
    RollFree,
}

impl Kind {
    pub const ALL: [Kind; 4] =
        [Kind::SheetsGuillotine, Kind::SheetsFree, Kind::RollGuillotine, Kind::RollFree];

    pub fn of(is_roll: bool, is_guillotine: bool) -> Kind {
        Kind::ALL[2 * usize::from(is_roll) + usize::from(!is_guillotine)]
    }

    pub fn find(id: &str) -> Option<Kind> {
        Kind::ALL.into_iter().find(|kind| kind.id() == id)
    }

    pub fn id(self) -> &'static str {
        ["sheets-guillotine", "sheets-free", "roll-guillotine", "roll-free"][self as usize]
    }

    pub fn name(self) -> Message {
        match self {
            Kind::SheetsGuillotine => msg!("lab-kind-sheets-guillotine"),
            Kind::SheetsFree => msg!("lab-kind-sheets-free"),
            Kind::RollGuillotine => msg!("lab-kind-roll-guillotine"),
            Kind::RollFree => msg!("lab-kind-roll-free"),
        }
    }

    pub fn is_roll(self) -> bool {
        matches!(self, Kind::RollGuillotine | Kind::RollFree)
    }

    pub fn is_guillotine(self) -> bool {
        matches!(self, Kind::SheetsGuillotine | Kind::RollGuillotine)
    }
}

/// `problem` has pieces.
pub fn of(problem: &Problem) -> Features {
    let extent = |bin: &Bin| [bin.size[if bin.is_roll { Y } else { X }] as f64, bin.size[Y] as f64];
    let larger = |first: &&Bin, second: &&Bin| {
        extent(first).iter().product::<f64>().total_cmp(&extent(second).iter().product())
    };
    let largest = problem.bins.iter().max_by(larger).expect("every piece fits some bin");
    let stock = extent(largest);
    let pieces = problem.piece_count();
    let moment = |axis: usize, power: i32| {
        let terms = problem
            .items
            .iter()
            .map(|item| (item.size[axis] as f64 / stock[axis]).powi(power) * f64::from(item.count));
        terms.sum::<f64>() / pieces as f64
    };
    let size = [X, Y].map(|axis| moment(axis, 1));
    let turning = problem
        .items
        .iter()
        .filter(|item| item.may_turn || largest.turns_all)
        .map(|item| f64::from(item.count));
    Features {
        kind: Kind::of(problem.has_rolls(), problem.guillotine).id().to_owned(),
        pieces: pieces as u32,
        types: problem.items.len() as u32,
        size,
        spread: [X, Y].map(|axis| (moment(axis, 2) - size[axis].powi(2)).max(0.0).sqrt()),
        turning: turning.fold(0.0, |sum, count| sum + count) / pieces as f64,
        aspect: stock[X] / stock[Y],
        stock_sizes: problem.bins.len() as u32,
        stages: Some(problem.max_stages).filter(|&stages| stages != UNLIMITED),
        leftovers: problem.ranks_leftovers(),
    }
}

pub fn copies(job: &Features) -> f64 {
    f64::from(job.pieces) / f64::from(job.types)
}

/// Digests are stored, so this must never change.
pub fn digest(words: impl IntoIterator<Item = i64>) -> i64 {
    let mix = |hash: u64, word: i64| {
        (hash ^ word.cast_unsigned()).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
    };
    words.into_iter().fold(1, mix).cast_signed()
}

pub fn digest_of(problem: &Problem) -> i64 {
    let items = problem
        .items
        .iter()
        .flat_map(|item| [item.size[X], item.size[Y], item.count.into(), item.may_turn.into()]);
    let bins = problem.bins.iter().flat_map(|bin| {
        [bin.size[X], bin.size[Y], bin.count.into(), bin.turns_all.into(), bin.cost.to_bits().cast_signed()]
    });
    let first_axis = problem.first_axis.map_or(-1, |axis| axis as i64);
    let terms =
        [problem.guillotine.into(), problem.max_stages.into(), first_axis, problem.ranks_leftovers().into()];
    digest(items.chain(bins).chain(terms))
}

/// The weights of the features, from the options of `auto`.
pub struct Weights([f64; 7]);

impl Weights {
    pub fn new(options: &Options) -> Weights {
        let names = [
            "weight-pieces",
            "weight-copies",
            "weight-size",
            "weight-spread",
            "weight-turning",
            "weight-terms",
            "weight-time",
        ];
        Weights(names.map(|name| options.number(name)))
    }

    /// Between two jobs of one kind, each with the seconds that it is given. A difference that
    /// is likely to change the best method, such as three times the pieces, counts 1.
    pub fn distance(
        &self,
        (first, first_seconds): (&Features, f64),
        (second, second_seconds): (&Features, f64),
    ) -> f64 {
        let ratio = |own: f64, other: f64, step: f64| (own.max(1e-6) / other.max(1e-6)).log(step);
        let both = |difference: &dyn Fn(usize) -> f64| difference(X).hypot(difference(Y));
        let terms = |job: &Features| (job.stock_sizes > 1, job.stages, job.leftovers);
        let differences = [
            ratio(first.pieces.into(), second.pieces.into(), 3.0),
            ratio(copies(first), copies(second), 4.0),
            both(&|axis| ratio(first.size[axis], second.size[axis], 2.0)),
            both(&|axis| {
                2.0 * (first.spread[axis] / first.size[axis] - second.spread[axis] / second.size[axis])
            }),
            first.turning - second.turning,
            2.0 * f64::from(terms(first) != terms(second)),
            ratio(first_seconds, second_seconds, 10.0),
        ];
        differences
            .iter()
            .zip(self.0)
            .map(|(difference, weight)| (difference * weight).powi(2))
            .sum::<f64>()
            .sqrt()
    }
}
