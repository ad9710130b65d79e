//! What an experiment is to run.

use super::jobs::Jobs;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::solver::{DEFAULT_METHOD, Options, find_method};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::RangeInclusive;

pub const SEEDS: RangeInclusive<u64> = 1..=1000;

/// A method with some of its options set. It is written `tabu:decoder=block:swap=0.5`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    pub method: String,
    pub settings: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Design {
    pub jobs: Jobs,
    pub variants: Vec<Variant>,
    /// Each run is made with this many seeds, from `first_seed` on.
    pub seeds: u64,
    pub first_seed: u64,
    pub seconds: Option<f64>,
    pub iterations: Option<u64>,
    /// Of each run.
    pub threads: usize,
    /// A training keeps no plans, and is forgotten once it has ended.
    pub is_training: bool,
}

impl Default for Design {
    fn default() -> Design {
        Design {
            jobs: Jobs::Generated(Vec::new()),
            variants: Vec::new(),
            seeds: 1,
            first_seed: 1,
            seconds: Some(1.0),
            iterations: None,
            threads: 1,
            is_training: false,
        }
    }
}

impl Variant {
    /// The method with its defaults, but `auto` with its built-in rules alone.
    pub fn unlearned(method: &str) -> Variant {
        let settings = (method == DEFAULT_METHOD).then(|| ("learn".to_owned(), "false".to_owned()));
        Variant { method: method.to_owned(), settings: settings.into_iter().collect() }
    }

    fn with(&self, option: &str, value: &str) -> Variant {
        let mut variant = self.clone();
        variant.settings.retain(|(name, _)| name != option);
        variant.settings.push((option.to_owned(), value.trim().to_owned()));
        variant
    }

    fn has_option(&self, option: &str) -> bool {
        find_method(&self.method)
            .is_ok_and(|method| method.description().options.iter().any(|spec| spec.id == option))
    }

    fn check(&self) -> Result<(), Message> {
        let options = find_method(&self.method)?.description().options;
        Options::new(&options, &self.settings).map(drop).map_err(|cause| cause.at(&self.method))
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.method)?;
        self.settings.iter().try_for_each(|(name, value)| write!(out, ":{name}={value}"))
    }
}

fn setting(text: &str) -> Result<(&str, &str), Message> {
    let (option, value) = text.split_once('=').ok_or_else(|| msg!("cli-solve-bad-setting").at(text))?;
    Ok((option.trim(), value))
}

/// `methods` is a list such as `ruin,tabu:decoder=block`. Each of `varied`, such as
/// `swap=0.2,0.6`, multiplies the methods that have its option.
pub fn parse_variants(methods: &str, varied: &[String]) -> Result<Vec<Variant>, Message> {
    let mut variants = Vec::new();
    for text in methods.split(',').map(str::trim).filter(|text| !text.is_empty()) {
        let mut words = text.split(':');
        let plain =
            Variant { method: words.next().unwrap_or_default().trim().to_owned(), settings: Vec::new() };
        variants.push(words.try_fold(plain, |variant, word| {
            setting(word).map(|(option, value)| variant.with(option, value))
        })?);
    }
    variants.iter().try_for_each(Variant::check)?;
    for text in varied {
        let (option, values) = setting(text)?;
        if !variants.iter().any(|variant| variant.has_option(option)) {
            return Err(msg!("lab-option-of-none", option = option));
        }
        let multiplied = variants.iter().flat_map(|variant| match variant.has_option(option) {
            true => values.split(',').map(|value| variant.with(option, value)).collect(),
            false => vec![variant.clone()],
        });
        variants = multiplied.take(limits::EXPERIMENT_VARIANTS + 1).collect();
    }
    if !(1..=limits::EXPERIMENT_VARIANTS).contains(&variants.len()) {
        return Err(msg!("lab-bad-variant-count", most = limits::EXPERIMENT_VARIANTS));
    }
    let mut seen = std::collections::HashSet::new();
    variants.retain(|variant| seen.insert(variant.to_string()));
    variants.iter().try_for_each(Variant::check).map(|()| variants)
}

impl Design {
    /// For a design that was read from a file.
    pub(super) fn is_sound(&self) -> bool {
        let has_time =
            self.seconds.is_none_or(|seconds| (0.0..=f64::from(limits::SEARCH_SECONDS)).contains(&seconds));
        has_time && SEEDS.contains(&self.seeds) && self.threads as u64 <= limits::THREADS
    }
}
