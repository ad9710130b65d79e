//! The automatic choice: how long it takes, and how it does on jobs that it was not trained on.

use crate::i18n::Translator;
use crate::lab::choice::choose;
use crate::lab::experiment::{Design, Experiment, Jobs, Variant, parse_variants};
use crate::lab::features::Kind;
use crate::lab::generator::Recipe;
use crate::lab::recorder::{Source, solve};
use crate::solver::optimise::Request;
use crate::solver::{DEFAULT_METHOD, Options, find_method};
use crate::store::{Features, Solve, Store};
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

const METHODS: &str = "auto:learn=false, ruin, patterns, skyline, tabu, greedy";
const SECONDS: f64 = 0.2;
const JOBS_PER_CLASS: u64 = 8;

fn in_empty_home(work: impl FnOnce(&Path)) {
    let home = std::env::temp_dir().join(format!("cutmap-choice-{}", std::process::id()));
    work(&home);
    std::fs::remove_dir_all(home).expect("the folder was made");
}

/// All records are contests of one kind of job, which is the worst case.
pub fn speed() {
    in_empty_home(|home| {
        let features = |job: i64| Features {
            kind: Kind::RollFree.id().to_owned(),
            pieces: 20 + (job * 37 % 400) as u32,
            types: 20,
            size: [0.1 + (job % 31) as f64 / 100.0, 0.2],
            ..Features::default()
        };
        let methods = [DEFAULT_METHOD, "tabu"].map(|id| find_method(id).expect("it is built in"));
        let record = |number: i64| Solve {
            job: number / 2,
            contest: Some(number / 2),
            features: features(number / 2),
            method: methods[number as usize % 2].description().id.to_owned(),
            version: methods[number as usize % 2].release().to_owned(),
            seconds_allowed: Some(1.0),
            score: 1.0 + (number * 7 % 13) as f64 / 100.0,
            ..Solve::default()
        };
        let solves: Vec<Solve> = (0..100_000).map(record).collect();
        Store::open(home)
            .and_then(|mut store| store.record(&solves, DEFAULT_METHOD))
            .expect("the store is new");
        let options =
            find_method(DEFAULT_METHOD).and_then(|auto| Options::new(&auto.description().options, &[]));
        let options = options.expect("the defaults are sound");
        let timed = |job: i64| {
            let start = Instant::now();
            choose(Store::open_if_current(home, Duration::ZERO).as_ref(), &features(job), 1.0, &options)
                .expect("the store is sound");
            start.elapsed()
        };
        let mut times: Vec<Duration> = (0..101).map(timed).collect();
        times.sort();
        println!(
            "opening and choosing with 100,000 records: median {:.1?}, slowest {:.1?}",
            times[50], times[100]
        );
        let start = Instant::now();
        Store::open(home).expect("the store is sound");
        println!("checking that store, as a solve does beside its search: {:.1?}", start.elapsed());
    });
}

fn classes(seed: u64) -> Vec<Recipe> {
    let class = |kind, pieces, copies| Recipe {
        kind,
        pieces,
        copies,
        seed,
        count: JOBS_PER_CLASS,
        leftovers: true,
        ..Recipe::default()
    };
    vec![
        class(Kind::SheetsGuillotine, 60, [1, 3]),
        class(Kind::SheetsGuillotine, 400, [10, 40]),
        class(Kind::SheetsFree, 60, [1, 3]),
        class(Kind::RollGuillotine, 40, [1, 1]),
        class(Kind::RollFree, 20, [1, 1]),
        class(Kind::RollFree, 200, [1, 3]),
    ]
}

/// Trains on one seed's jobs and tests on another's, which are not recorded.
pub fn quality() {
    in_empty_home(|home| {
        let mut variants = parse_variants(METHODS, &[]).expect("the methods are built in");
        let jobs = Jobs::Generated(classes(1));
        let seconds = Some(SECONDS);
        let design =
            Design { jobs, variants: variants.clone(), seconds, is_training: true, ..Design::default() };
        Experiment::new(home, design)
            .run(home, 2, &Translator::new("en"), &false.into(), &mut |_, _| {})
            .expect("the design is sound");
        variants.push(Variant { method: DEFAULT_METHOD.to_owned(), settings: Vec::new() });
        println!(
            "mean material cost, per cent over the pieces' area: {METHODS}, trained auto, best single; jobs with learned shares"
        );
        for pair in classes(2).chunks(2) {
            let variants = &variants;
            std::thread::scope(|scope| {
                pair.iter().for_each(|class| drop(scope.spawn(move || test(home, class, variants))))
            });
        }
    });
}

fn test(home: &Path, class: &Recipe, variants: &[Variant]) {
    let mut sums = vec![0.0; variants.len() + 1];
    let mut learned = 0;
    for job in class.jobs().expect("the recipe is sound").map(Arc::new) {
        let mut score = |variant: &Variant| {
            let Variant { method, settings } = variant.clone();
            let request = Request {
                method,
                settings,
                time: Some(Duration::from_secs_f64(SECONDS)),
                threads: Some(1),
                ..Request::default()
            };
            let Ok(solved) = solve(home, Source::Experiment, &job, &request, &false.into(), &mut ()) else {
                return f64::NAN;
            };
            learned += u32::from(solved.choice.is_some_and(|choice| choice.id == "lab-chose-learned"));
            solved.recording.solves[0].score
        };
        let mut scores: Vec<f64> = variants.iter().map(&mut score).collect();
        scores.push(scores[1..variants.len() - 1].iter().copied().fold(f64::INFINITY, f64::min));
        sums.iter_mut()
            .zip(scores)
            .for_each(|(sum, score)| *sum += 100.0 * (score - 1.0) / class.count as f64);
    }
    println!("{}: {sums:.2?}; {learned}", class.class());
}
