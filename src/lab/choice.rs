//! Which methods did better than the built-in rules on similar jobs.

use super::features::Weights;
use crate::model::message::{Message, msg};
use crate::solver::{DEFAULT_METHOD, Method, Options, Share, VERSION, allows, methods};
use crate::store::{Features, MethodResult, Store, StoreError};
use std::collections::HashSet;

/// Jobs farther apart than this say nothing of each other.
const FARTHEST: f64 = 1.5;
/// A method's mean gain over the rules must be this many standard errors.
const CERTAINTY: f64 = 2.5;
/// Outlays closer than this are equal.
pub const TIE: f64 = 1e-9;

pub struct Choice {
    /// The largest first. Empty leaves the job to the rules.
    pub shares: Vec<Share>,
    /// What was chosen and why.
    pub sentence: Message,
}

impl Choice {
    pub fn rules(reason: Message) -> Choice {
        Choice { shares: Vec::new(), sentence: msg!("lab-chose-rules", reason = reason) }
    }
}

/// A method's material cost on each neighbour that it ran on.
struct Candidate {
    method: Option<&'static dyn Method>,
    scores: Vec<Option<f64>>,
}

impl Candidate {
    fn new(method: &'static dyn Method, neighbours: &[Vec<MethodResult>]) -> Candidate {
        let id = method.description().id;
        let version = method.release();
        let score = |results: &Vec<MethodResult>| {
            Some(results.iter().find(|result| result.method == id && result.version == version)?.score)
        };
        Candidate {
            method: (id != DEFAULT_METHOD).then_some(method),
            scores: neighbours.iter().map(score).collect(),
        }
    }

    /// Only results on the same job are set against each other.
    fn clearly_beats(&self, rules: &Candidate, evidence: usize) -> bool {
        let pairs = rules.scores.iter().zip(&self.scores);
        let gains: Vec<f64> = pairs.filter_map(|(rules, own)| Some((*rules)? - (*own)?)).collect();
        let (mean, deviation) = super::statistics::mean_and_deviation(&gains);
        gains.len() >= evidence && mean > TIE && mean > CERTAINTY * deviation / (gains.len() as f64).sqrt()
    }
}

/// For a job that is to be searched for about `seconds`. `options` are those of `auto`.
pub fn choose(
    store: Option<&Store>,
    job: &Features,
    seconds: f64,
    options: &Options,
) -> Result<Choice, StoreError> {
    let evidence = options.integer("evidence") as usize;
    let neighbours = store.map_or(Ok(Vec::new()), |store| neighbours(store, job, seconds, options))?;
    if neighbours.len() < evidence {
        return Ok(Choice::rules(msg!("lab-reason-little-data")));
    }
    let mut candidates = methods().iter().map(|&method| Candidate::new(method, &neighbours));
    let rules = candidates.next().expect("auto is listed first");
    let mut field: Vec<Candidate> = candidates
        .filter(|rival| {
            rival.method.is_some_and(|method| allows(options, method))
                && rival.clearly_beats(&rules, evidence)
        })
        .collect();
    field.push(rules);
    let shares = share_by_wins(&field, neighbours.len());
    if shares.iter().all(|share| share.method.is_none()) {
        return Ok(Choice::rules(msg!("lab-reason-unbeaten", jobs = neighbours.len())));
    }
    let named = shares.iter().map(|share| {
        let name = share.method.map_or_else(|| msg!("lab-rules"), |method| method.description().name);
        msg!("lab-share", method = name, percent = (100.0 * share.part).round() as i64)
    });
    let list =
        named.reduce(|first, next| msg!("lab-list", first = first, next = next)).expect("there is a share");
    Ok(Choice { sentence: msg!("lab-chose-learned", shares = list, jobs = neighbours.len()), shares })
}

/// The results on the nearest jobs, each job once.
fn neighbours(
    store: &Store,
    job: &Features,
    seconds: f64,
    options: &Options,
) -> Result<Vec<Vec<MethodResult>>, StoreError> {
    let weights = Weights::new(options);
    let contests = store.contests_near(job, VERSION)?;
    let mut near: Vec<_> = (contests.iter())
        .map(|contest| (weights.distance((job, seconds), (&contest.features, contest.seconds)), contest))
        .filter(|&(distance, _)| distance <= FARTHEST)
        .collect();
    near.sort_by(|first, second| first.0.total_cmp(&second.0));
    let mut seen = HashSet::new();
    near.retain(|(_, contest)| seen.insert(contest.job));
    near.iter()
        .take(options.integer("neighbours") as usize)
        .map(|(_, contest)| store.results(contest.id))
        .collect()
}

/// Each job on which the results differ has one vote, which its winners share.
fn share_by_wins(field: &[Candidate], jobs: usize) -> Vec<Share> {
    let mut shares: Vec<Share> =
        field.iter().map(|candidate| Share { method: candidate.method, part: 0.0 }).collect();
    for job in 0..jobs {
        let entered = || {
            field.iter().enumerate().filter_map(|(index, candidate)| Some((index, candidate.scores[job]?)))
        };
        let best = entered().map(|(_, score)| score).fold(f64::INFINITY, f64::min);
        let winners: Vec<_> = entered().filter(|&(_, score)| score <= best + TIE).collect();
        if winners.len() < entered().count() {
            winners.iter().for_each(|&(index, _)| shares[index].part += 1.0 / winners.len() as f64);
        }
    }
    shares.retain(|share| share.part > 0.0);
    let votes: f64 = shares.iter().map(|share| share.part).sum();
    shares.iter_mut().for_each(|share| share.part /= votes);
    shares.sort_by(|first, second| second.part.total_cmp(&first.part));
    shares
}
