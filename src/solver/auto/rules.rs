//! Which modules suit which kind of problem.

use super::settings::allows;
use crate::model::job::Goal;
use crate::solver::bars::Bars;
use crate::solver::contract::Method;
use crate::solver::options::Options;
use crate::solver::patterns::Patterns;
use crate::solver::problem::Problem;
use crate::solver::ruin::Ruin;
use crate::solver::skyline::Skyline;
use crate::solver::tabu::Tabu;

/// Maps that were met by chance seldom add up to an order if they have more pieces than this on average.
const FEW_PIECES: f64 = 6.0;
/// With more items and few copies, the programme is too slow to pay.
const FEW_ITEMS: usize = 250;

/// The modules for one problem.
#[derive(Default)]
pub struct Rule {
    /// In the order of their turns.
    pub entries: Vec<Entry>,
    /// It follows the race, as it builds on the result. Its weight is its share of the budget.
    pub finish: Option<Entry>,
    /// Whether one of the entries covers the order with the maps that the others meet.
    pub pools_maps: bool,
}

/// A module with its options. Those that gain nothing share the race by weight.
pub struct Entry {
    pub method: &'static dyn Method,
    pub options: Options,
    pub weight: f64,
}

/// Enters the modules that take the problem and are not switched off.
pub struct Rules<'a> {
    pub problem: &'a Problem,
    /// Of `auto`.
    pub options: &'a Options,
}

impl Rules<'_> {
    pub fn rule(&self) -> Rule {
        let mut rule =
            self.for_bars().or_else(|| self.for_free_roll()).unwrap_or_else(|| self.for_the_rest());
        if rule.entries.is_empty() {
            // The tabu search takes any problem, so it stands in for methods that are switched off.
            rule.entries.extend(self.entry(&Tabu, &[], 1.0));
        }
        rule
    }

    fn entry(&self, method: &'static dyn Method, settings: &[(&str, &str)], weight: f64) -> Option<Entry> {
        let settings: Vec<(String, String)> =
            settings.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        let options =
            Options::new(&method.description().options, &settings).expect("the rules set valid options");
        let is_open =
            weight > 0.0 && allows(self.options, method) && method.accepts(self.problem, &options).is_ok();
        is_open.then_some(Entry { method, options, weight })
    }

    fn weighs_work(&self) -> bool {
        matches!(self.problem.goal, Goal::MaterialThenSawing | Goal::TotalCost)
    }

    fn is_long_series(&self) -> bool {
        self.problem.has_many_copies() && self.problem.bins_worth() >= 40.0
    }

    /// The method for bars does not weigh the work of sawing against anything.
    fn for_bars(&self) -> Option<Rule> {
        let finish = self.entry(&Ruin, &[], 0.5).filter(|_| self.weighs_work());
        Some(Rule { entries: vec![self.entry(&Bars, &[], 1.0)?], finish, ..Rule::default() })
    }

    fn for_free_roll(&self) -> Option<Rule> {
        let problem = self.problem;
        if problem.guillotine || problem.bins.len() > 1 || !problem.has_rolls() {
            return None;
        }
        if problem.bins_worth() < 8.0 {
            // The beam has the last word on a short roll, and a race would only delay it.
            let beam = self.entry(&Skyline, &[], 0.87);
            return Some(match self.entry(&Ruin, &[], f64::from(problem.piece_count() < 1000)) {
                Some(sawn) => Rule { entries: vec![sawn], finish: beam, ..Rule::default() },
                None => Rule { entries: Vec::from_iter(beam), ..Rule::default() },
            });
        }
        let entries = [
            self.entry(&Patterns, &[], self.is_long_series().into()),
            self.entry(&Ruin, &[], 0.4),
            self.entry(&Skyline, &[], 1.0),
        ];
        Some(Rule { entries: entries.into_iter().flatten().collect(), ..Rule::default() })
    }

    fn for_the_rest(&self) -> Rule {
        let problem = self.problem;
        let sawn = |weight: f64| self.entry(&Ruin, &[], weight);
        let free =
            |weight: f64| self.entry(&Ruin, &[("sawable", "false")], weight).filter(|_| !problem.guillotine);
        let has_simple_maps = problem.pieces_per_bin() <= FEW_PIECES
            && problem.bins_worth() >= 4.0
            && problem.items.len() <= FEW_ITEMS;
        let is_plain = problem.has_plain_sheets();
        let is_series = self.is_long_series() || is_plain && problem.repeats_maps();
        let covering = if problem.guillotine { 0.6 } else { 1.5 };
        let mixing = if is_series { 8.0 } else { covering * f64::from(is_plain && has_simple_maps) };
        let Some(patterns) = self.entry(&Patterns, &[], mixing) else {
            // Every sawable layout is a free one too, and is found faster, so free cutting starts from those.
            return Rule { entries: Vec::from_iter(sawn(1.0)), finish: free(0.6), ..Rule::default() };
        };
        let mut entries: Vec<Entry> = sawn(1.0).into_iter().chain(free(1.5)).collect();
        // With few copies, it needs the maps of the others first.
        entries.insert(if problem.has_many_copies() { 0 } else { entries.len() }, patterns);
        let share = match (self.is_long_series(), self.weighs_work()) {
            (true, _) => 0.25,
            (false, true) => 0.8,
            (false, false) => 0.35,
        };
        let finish = free(share).or_else(|| sawn(share)).filter(|_| problem.ranks_leftovers());
        Rule { entries, finish, pools_maps: true }
    }
}
