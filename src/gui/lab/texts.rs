//! An experiment's methods, classes and outcome in the user's words, where files have their ids.

use crate::i18n::{Translator, tr};
use crate::lab::experiment::results::{Line, percent};
use crate::lab::experiment::{Jobs, Variant};
use crate::lab::features::Kind;
use crate::lab::generator::Recipe;
use crate::lab::statistics::mean_and_deviation;
use crate::solver::find_method;

/// A method with options stays as it was typed, and a plug-in that has gone keeps its id.
pub fn variant(variant: &Variant, tr: &Translator) -> String {
    let method = find_method(&variant.method).ok().filter(|_| variant.settings.is_empty());
    method.map_or_else(|| variant.to_string(), |method| tr.say(&method.description().name))
}

pub fn recipe(recipe: &Recipe, tr: &Translator) -> String {
    tr!(tr, "lab-kind-and-pieces", kind = recipe.kind.name(), pieces = recipe.pieces)
}

/// None is all classes together.
pub fn class(class: Option<&str>, jobs: &Jobs, tr: &Translator) -> String {
    let Some(class) = class else { return tr!(tr, "lab-all-classes") };
    let is_plain = |recipe: &&Recipe| recipe.class.is_empty() && recipe.waste_free.is_none();
    let name = match jobs {
        Jobs::Generated(recipes) => {
            recipes.iter().filter(is_plain).find(|own| own.class() == class).map(|own| recipe(own, tr))
        }
        Jobs::Folder(_) => Kind::find(class).map(|kind| tr.say(&kind.name())),
    };
    name.unwrap_or_else(|| class.to_owned())
}

/// Which method wasted least over all jobs. Only those that planned every job can be compared.
pub fn verdict(lines: &[Line], tr: &Translator) -> Option<String> {
    let overall = lines.chunk_by(|one, other| one.class == other.class).next_back()?;
    let whole = overall.iter().filter(|line| line.without_plan == 0 && !line.wastes.is_empty());
    let mut ranked: Vec<(f64, &Variant)> =
        whole.map(|line| (mean_and_deviation(&line.wastes).0, &line.variant)).collect();
    ranked.sort_by(|one, other| one.0.total_cmp(&other.0));
    let mut said = ranked.iter().map(|&(waste, own)| (variant(own, tr), percent(Some(waste), tr)));
    let with_caveat = |verdict: String| match ranked.len() < overall.len() {
        true => format!("{verdict} {}", tr!(tr, "lab-verdict-partial")),
        false => verdict,
    };
    match (said.next(), said.next()) {
        _ if overall.len() < 2 => None,
        (None, _) => Some(tr!(tr, "lab-verdict-none")),
        (Some((best, _)), None) => Some(tr!(tr, "lab-verdict-only", best = best)),
        (Some((best, waste)), Some((next, more))) if waste == more => {
            Some(with_caveat(tr!(tr, "lab-verdict-level", best = best, next = next, waste = waste)))
        }
        (Some((best, waste)), Some((next, more))) => {
            Some(with_caveat(tr!(tr, "lab-verdict", best = best, waste = waste, next = next, more = more)))
        }
    }
}
