//! Training: an experiment of every method on jobs like the shop's own.

use super::experiment::{Design, Experiment, Jobs, Variant};
use super::features::{self, Kind};
use super::generator::{PIECES, Recipe, SIDES};
use super::statistics::with_store;
use crate::model::message::Message;
use crate::solver::{VERSION, methods};
use crate::store::Features;
use std::path::Path;

pub const USUAL_JOBS: u64 = 24;
pub const USUAL_SECONDS: f64 = 1.0;
/// Each order is imitated this often, so that its like are evidence enough.
const JOBS_PER_ORDER: u64 = 8;
const ORDERS: u32 = 50;

/// What the automatic choice has to go by.
pub struct TrainingStatus {
    pub solves: u32,
    /// The jobs on which methods were compared with today's rules.
    pub compared: u32,
    pub stopped: Option<Experiment>,
}

pub fn status(home: &Path) -> Result<TrainingStatus, Message> {
    let (solves, compared) = with_store(home, |store| store.count_solves(VERSION))?;
    Ok(TrainingStatus { solves, compared, stopped: unfinished(home) })
}

/// The training that was stopped, if there is one.
pub fn unfinished(home: &Path) -> Option<Experiment> {
    Experiment::all(home).into_iter().find(|experiment| experiment.design.is_training)
}

pub fn begin(home: &Path, jobs: u64, seconds: f64) -> Result<Experiment, Message> {
    let orders = with_store(home, |store| store.latest_orders(ORDERS))?;
    // Each training takes other orders and makes other jobs.
    let seed = jiff::Timestamp::now().as_millisecond().cast_unsigned();
    Ok(Experiment::new(home, design(&orders, jobs, seconds, seed)))
}

pub fn design(orders: &[Features], jobs: u64, seconds: f64, seed: u64) -> Design {
    let groups = jobs.div_ceil(JOBS_PER_ORDER);
    let recipe = |group: u64| {
        let spaced = group * (orders.len() as u64 / groups).max(1);
        let recipe = match (seed + spaced).checked_rem(orders.len() as u64) {
            Some(order) => recipe_like(&orders[order as usize]),
            None => Recipe {
                kind: Kind::ALL[group as usize % 4],
                copies: [1, 4],
                leftovers: true,
                ..Recipe::default()
            },
        };
        let count = JOBS_PER_ORDER.min(jobs - group * JOBS_PER_ORDER);
        Recipe { class: format!("training-{group}"), count, seed: seed + group, ..recipe }
    };
    Design {
        jobs: Jobs::Generated((0..groups).map(recipe).collect()),
        variants: methods().iter().map(|method| Variant::unlearned(method.description().id)).collect(),
        seconds: Some(seconds),
        is_training: true,
        ..Design::default()
    }
}

fn recipe_like(order: &Features) -> Recipe {
    let kind = Kind::find(&order.kind).unwrap_or(Kind::SheetsGuillotine);
    // An even spread of this reach has the order's mean and deviation.
    let range = |axis: usize, most: f64| {
        let reach =
            (3_f64.sqrt() * order.spread[axis]).clamp(0.05 * order.size[axis], 0.95 * order.size[axis]);
        [-reach, reach].map(|offset| ((1000.0 * (order.size[axis] + offset)).round() / 10.0).clamp(0.1, most))
    };
    let length = ((1000.0 * order.aspect) as u64).clamp(*SIDES.start(), *SIDES.end());
    Recipe {
        kind,
        pieces: u64::from(order.pieces).min(*PIECES.end()),
        stock: [length, 1000],
        length: range(0, if kind.is_roll() { 1000.0 } else { 100.0 }),
        width: range(1, 100.0),
        copies: [1, ((2.0 * features::copies(order) - 1.0).round() as u64).clamp(1, *PIECES.end())],
        turning: order.turning >= 0.5,
        stages: order.stages,
        smaller_stock: u64::from(order.stock_sizes).saturating_sub(1),
        leftovers: order.leftovers,
        ..Recipe::default()
    }
}
