//! What the runs of an experiment come to.

use super::design::Variant;
use super::journal::{Experiment, Figures, Run, Status};
use crate::export::Value;
use crate::i18n::{Translator, tr};
use crate::lab::choice::TIE;
use crate::lab::statistics::{csv, mean_and_deviation};
use crate::model::message::Message;
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// Scripts rely on these names and their order, so new ones go at the end.
const COLUMNS: [&str; 18] = [
    "job",
    "class",
    "method",
    "options",
    "seed",
    "status",
    "reason",
    "seconds",
    "pieces",
    "unplaced",
    "sheets",
    "roll_length",
    "bound_sheets",
    "bound_roll_length",
    "yield",
    "gap",
    "outlay",
    "plan",
];
const CURVE_POINTS: u32 = 60;

/// One variant's runs on one class of jobs.
#[derive(Clone, Debug)]
pub struct Line {
    /// None is all classes together.
    pub class: Option<String>,
    pub variant: Variant,
    /// Of the runs that placed every part, ascending.
    pub wastes: Vec<f64>,
    /// Runs that were declined, failed, or left parts out.
    pub without_plan: usize,
    /// Runs that no variant bettered on the same job and seed.
    pub wins: usize,
    /// The mean distance from the lower bound.
    pub gap: Option<f64>,
    /// The mean waste as the seconds go by.
    pub curve: Vec<[f64; 2]>,
}

impl Line {
    pub fn headings(words: &Translator) -> [String; 8] {
        [
            tr!(words, "lab-class"),
            tr!(words, "lab-method"),
            tr!(words, "lab-runs"),
            tr!(words, "lab-without-plan"),
            tr!(words, "lab-waste"),
            tr!(words, "lab-spread"),
            tr!(words, "lab-wins"),
            tr!(words, "lab-gap"),
        ]
    }

    pub fn cells(&self, words: &Translator) -> [String; 8] {
        let (mean, deviation) = mean_and_deviation(&self.wastes);
        let known = |share: f64| percent((!self.wastes.is_empty()).then_some(share), words);
        [
            self.class.clone().unwrap_or_else(|| tr!(words, "lab-all-classes")),
            self.variant.to_string(),
            (self.wastes.len() + self.without_plan).to_string(),
            self.without_plan.to_string(),
            known(mean),
            known(deviation),
            self.wins.to_string(),
            percent(self.gap, words),
        ]
    }
}

/// With two decimals, so that a column lines up.
pub fn percent(share: Option<f64>, words: &Translator) -> String {
    share.map_or("–".to_owned(), |share| {
        format!("{:.2}", 100.0 * share).replace('.', &words.decimal_mark().to_string())
    })
}

/// By class and then by variant, and last over all classes if there are several.
pub fn table(variants: &[Variant], runs: &[Run]) -> Vec<Line> {
    let mut classes = Vec::new();
    let mut best = HashMap::new();
    for run in runs {
        if !classes.contains(&Some(&run.class)) {
            classes.push(Some(&run.class));
        }
        let least = best.entry((&run.job, run.seed)).or_insert(f64::INFINITY);
        *least = run.figures().map_or(*least, |figures| figures.score.min(*least));
    }
    if classes.len() > 1 {
        classes.push(None);
    }
    let line = |class: Option<&String>, variant: &Variant| {
        let own = || {
            runs.iter().filter(|run| run.variant == *variant && class.is_none_or(|class| run.class == *class))
        };
        let whole: Vec<&Figures> =
            own().filter_map(Run::figures).filter(|figures| figures.unplaced == 0).collect();
        let mut wastes: Vec<f64> = whole.iter().map(|figures| figures.waste).collect();
        wastes.sort_by(f64::total_cmp);
        let gaps: Vec<f64> = whole.iter().filter_map(|figures| figures.gap).collect();
        let has_won = |run: &&Run| {
            run.figures().is_some_and(|figures| figures.score <= best[&(&run.job, run.seed)] + TIE)
        };
        Line {
            class: class.cloned(),
            variant: variant.clone(),
            without_plan: own().count() - whole.len(),
            wins: own().filter(has_won).count(),
            gap: (!gaps.is_empty()).then(|| mean_and_deviation(&gaps).0),
            curve: mean_curve(&whole),
            wastes,
        }
    };
    classes
        .into_iter()
        .flat_map(|class| variants.iter().map(move |variant| (class, variant)))
        .map(|(class, variant)| line(class, variant))
        .collect()
}

fn mean_curve(runs: &[&Figures]) -> Vec<[f64; 2]> {
    let Some(end) = runs.iter().filter_map(|run| Some(run.curve.last()?[0])).reduce(f64::max) else {
        return Vec::new();
    };
    let point = |step: u32| {
        let seconds = end * (f64::from(step) / f64::from(CURVE_POINTS));
        let waste = |run: &&Figures| {
            Some(run.curve.iter().rfind(|point| point[0] <= seconds).or(run.curve.first())?[1])
        };
        [seconds, mean_and_deviation(&runs.iter().filter_map(waste).collect::<Vec<f64>>()).0]
    };
    (0..=CURVE_POINTS).map(point).collect()
}

fn number_of(variant: &Variant, option: &str) -> Option<f64> {
    variant.settings.iter().find(|(name, _)| name == option)?.1.parse().ok()
}

/// The options that are set to more than one number.
pub fn numeric_options(variants: &[Variant]) -> Vec<String> {
    let names: BTreeSet<&String> =
        variants.iter().flat_map(|variant| &variant.settings).map(|(name, _)| name).collect();
    let varies = |name: &&String| {
        let mut values = variants.iter().filter_map(|variant| number_of(variant, name));
        values.next().is_some_and(|first| values.any(|value| value != first))
    };
    names.into_iter().filter(varies).cloned().collect()
}

/// The mean waste at each value of `option`: a curve for each method and its other settings.
pub fn against_option(lines: &[&Line], option: &str) -> Vec<(String, Vec<[f64; 2]>)> {
    let mut curves: BTreeMap<String, Vec<[f64; 2]>> = BTreeMap::new();
    for line in lines.iter().filter(|line| !line.wastes.is_empty()) {
        if let Some(value) = number_of(&line.variant, option) {
            let mut rest = line.variant.clone();
            rest.settings.retain(|(name, _)| name != option);
            curves.entry(rest.to_string()).or_default().push([value, mean_and_deviation(&line.wastes).0]);
        }
    }
    curves.values_mut().for_each(|points| points.sort_by(|first, second| first[0].total_cmp(&second[0])));
    curves.into_iter().collect()
}

/// A row for each run.
pub fn to_csv(experiment: &Experiment, runs: &[Run]) -> Result<Vec<u8>, Message> {
    let text = |text: &str| Value::Text(text.to_owned());
    let number = |number: f64| Value::Number(((number * 1e6).round() / 1e6).to_string());
    let row = |run: &Run| {
        let options: Vec<String> =
            run.variant.settings.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let status = match &run.status {
            Status::Done(figures) if figures.unplaced > 0 => "incomplete",
            Status::Done(_) => "done",
            Status::Declined(_) => "declined",
            Status::Failed(_) => "failed",
        };
        let mut cells =
            [&run.job, &run.class, &run.variant.method, &options.join(" ")].map(|cell| text(cell)).to_vec();
        cells.extend([
            Value::Number(run.seed.to_string()),
            text(status),
            text(run.reason()),
            number(run.seconds),
        ]);
        if let Some(run) = run.figures() {
            cells.extend(
                [run.pieces as f64, run.unplaced.into(), run.sheets.into(), run.roll_length].map(number),
            );
            cells.extend([run.bound_sheets.into(), run.bound_roll_length, 1.0 - run.waste].map(number));
            cells.extend([run.gap.map_or(Value::Empty, number), number(run.score)]);
            cells.extend(run.plan.map(|plan| text(&experiment.plan_file(plan).to_string_lossy())));
        }
        cells
    };
    csv(&COLUMNS, runs.iter().map(row).collect())
}
