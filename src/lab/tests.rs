use super::choice::choose;
use super::experiment::presets::Preset;
use super::experiment::{Design, Experiment, Jobs, Run, Status, parse_variants, results};
use super::features::{Kind, digest};
use super::generator::{Cuts, Recipe};
use super::recorder::{Solved, Source, solve};
use super::{statistics, training};
use crate::files;
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::length::Area;
use crate::solver::optimise::Request;
use crate::solver::{Options, find_method};
use crate::store::{Features, Solve, Store};
use crate::testing::{request, try_solve};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

fn first_job(recipe: &Recipe) -> Job {
    recipe.jobs().unwrap().next().unwrap()
}

fn solved(home: &Path, job: &Job, request: &Request) -> Solved {
    solve(home, Source::Order, &Arc::new(job.clone()), request, &false.into(), &mut ()).unwrap()
}

fn features_of(job: &Job) -> Features {
    let home = tempfile::tempdir().unwrap();
    let Solved { recording, .. } = solved(home.path(), job, &request("greedy", &[], 1));
    let features = recording.solves[0].features.clone();
    recording.finish(None);
    features
}

#[test]
fn a_seed_gives_the_same_sizes_in_every_version() {
    let sizes = |recipe: Recipe| {
        digest(first_job(&recipe).parts.iter().flat_map(|part| [part.size.length.0, part.size.width.0]))
    };
    let cut_up = Recipe { kind: Kind::RollFree, waste_free: Some(Cuts::Free), ..Recipe::default() };
    assert_eq!([sizes(Recipe::default()), sizes(cut_up)], [-7155945844786719109, 7626412856621820937]);
    assert_ne!(sizes(Recipe { seed: 2, ..Recipe::default() }), sizes(Recipe::default()));
}

#[test]
fn random_jobs_keep_to_their_recipe() {
    let recipe =
        Recipe { pieces: 500, length: [20.0, 30.0], copies: [2, 4], turning: false, ..Recipe::default() };
    let job = first_job(&recipe);
    assert!(
        job.parts
            .iter()
            .all(|part| (400..=600).contains(&(part.size.length.0 / 1_000_000)) && part.quantity <= 4)
    );
    let features = features_of(&files::job::parse(&files::job::to_bytes(&job)).unwrap().value);
    assert_eq!((features.pieces, features.turning, features.aspect), (500, 0.0, 2.0));
    assert!((features.size[0] - 0.25).abs() < 0.01 && (features.spread[0] - 0.029).abs() < 0.005);
}

#[test]
fn cut_up_sheets_have_no_waste_and_pinwheels_defeat_a_saw() {
    for (cuts, pieces) in [(Cuts::Guillotine, 1), (Cuts::Guillotine, 100), (Cuts::Free, 7), (Cuts::Free, 100)]
    {
        let recipe = Recipe {
            kind: Kind::SheetsFree,
            stock: [40, 40],
            waste_free: Some(cuts),
            pieces,
            ..Recipe::default()
        };
        for job in recipe.jobs().unwrap() {
            assert!(job.validate().is_ok() && job.piece_count() == pieces);
            assert_eq!(
                job.parts.iter().map(|part| part.size.area()).sum::<Area>(),
                job.stock[0].size().area()
            );
        }
    }
    for (cuts, sawn_sheets) in [(Cuts::Guillotine, 1), (Cuts::Free, 2)] {
        let mut job = first_job(&Recipe {
            kind: Kind::SheetsFree,
            waste_free: Some(cuts),
            pieces: 5,
            ..Recipe::default()
        });
        let sheets = |job: &Job| try_solve(job, &request("exact", &[], 1_000_000)).unwrap().summary().sheets;
        assert_eq!(sheets(&job), 1);
        job.cutting.guillotine = true;
        assert_eq!(sheets(&job), sawn_sheets);
    }
}

/// Records ten contests on jobs like `job`, with the material costs that `results` gives for each.
fn teach(store: &mut Store, job: &Features, results: impl Fn(i64) -> Vec<(&'static str, f64)>) {
    let entries = (0..10).flat_map(|number| results(number).into_iter().map(move |entry| (number, entry)));
    let solve = |(number, (method, score)): (i64, (&str, f64))| Solve {
        source: "training",
        job: number,
        contest: Some(number),
        features: job.clone(),
        method: method.into(),
        version: find_method(method).unwrap().release().into(),
        seconds_allowed: Some(1.0),
        score,
        ..Solve::default()
    };
    store.record(&entries.map(solve).collect::<Vec<Solve>>(), "auto").unwrap();
}

#[test]
fn the_rules_are_left_only_on_clear_evidence_from_the_same_similar_jobs() {
    let job = features_of(&first_job(&Recipe::default()));
    let shares =
        |results: fn(i64) -> Vec<(&'static str, f64)>, asked: &Features, settings: &[(&str, &str)]| {
            let home = tempfile::tempdir().unwrap();
            let mut store = Store::open(home.path()).unwrap();
            teach(&mut store, &job, results);
            let specs = find_method("auto").unwrap().description().options;
            let options = Options::new(&specs, &request("auto", settings, 1).settings).unwrap();
            let shares = choose(Some(&store), asked, 1.0, &options).unwrap().shares;
            shares
                .iter()
                .map(|share| (share.method.map_or("rules", |method| method.description().id), share.part))
                .collect::<Vec<_>>()
        };
    let mostly_better =
        |number| vec![("auto", 1.2), ("greedy", 1.4), ("tabu", if number == 0 { 1.21 } else { 1.1 })];
    assert_eq!(shares(mostly_better, &job, &[]), [("tabu", 0.9), ("rules", 0.1)]);
    assert_eq!(shares(mostly_better, &job, &[("use-tabu", "false")]), []);
    assert_eq!(shares(mostly_better, &job, &[("evidence", "11")]), []);
    assert_eq!(shares(mostly_better, &Features { kind: "roll-free".into(), ..job.clone() }, &[]), []);
    let larger = Features { pieces: 4000, types: 4000, ..job.clone() };
    assert_eq!(shares(mostly_better, &larger, &[]), []);
    assert_eq!(shares(mostly_better, &larger, &[("weight-pieces", "0")]).len(), 2);
    let by_luck = |number| vec![("auto", 1.2), ("tabu", if number < 6 { 1.1 } else { 1.3 })];
    assert_eq!(shares(by_luck, &job, &[]), []);
    let on_easy_jobs = |number| {
        if number < 7 { vec![("auto", 1.0), ("tabu", 1.01)] } else { vec![("auto", 2.0), ("ruin", 2.0)] }
    };
    assert_eq!(shares(on_easy_jobs, &job, &[]), []);
}

#[test]
fn a_learned_choice_is_followed_unless_iterations_are_counted() {
    let home = tempfile::tempdir().unwrap();
    let job = first_job(&Recipe { pieces: 3, ..Recipe::default() });
    // The skyline declines sheets, and so leaves its share to the rules.
    teach(&mut Store::open(home.path()).unwrap(), &features_of(&job), |_| {
        vec![("auto", 1.2), ("skyline", 1.1)]
    });
    let counted = request("auto", &[], 50);
    let timed = Request { time: Some(Duration::from_secs(1)), iterations: None, ..counted.clone() };
    let learned = solved(home.path(), &job, &timed);
    assert!(
        Translator::new("en").say(&learned.choice.unwrap()).contains("10 similar jobs: Stepped front 100%")
    );
    assert_eq!((learned.plan.summary().unplaced, learned.recording.solves[0].contest), (0, None));
    let repeatable = solved(home.path(), &job, &counted);
    assert_eq!(repeatable.choice.unwrap().id, "lab-chose-rules");
    assert_eq!(repeatable.plan.plan(), try_solve(&job, &counted).unwrap().plan());
}

#[test]
fn only_solves_of_one_job_with_equal_time_and_usual_options_compete() {
    let home = tempfile::tempdir().unwrap();
    let job = first_job(&Recipe { pieces: 2, ..Recipe::default() });
    let contest = |job: &Job, method: &str, settings: &[(&str, &str)], seconds: u64| {
        let timed = Request {
            time: Some(Duration::from_secs(seconds)),
            iterations: None,
            ..request(method, settings, 1)
        };
        solved(home.path(), job, &timed).recording.solves[0].contest
    };
    let rules = contest(&job, "auto", &[("learn", "false")], 1);
    assert!(rules.is_some() && rules == contest(&job, "greedy", &[], 1));
    assert_ne!(rules, contest(&job, "greedy", &[], 2));
    assert_ne!(rules, contest(&first_job(&Recipe { pieces: 1, ..Recipe::default() }), "greedy", &[], 1));
    assert_eq!(contest(&job, "tabu", &[("swap", "0.1")], 1), None);
}

#[test]
fn a_locked_store_does_not_fail_a_solve_and_a_repeated_job_counts_once() {
    let home = tempfile::tempdir().unwrap();
    let job = first_job(&Recipe::default());
    let mut store = Store::open(home.path()).unwrap();
    let lock = rusqlite::Connection::open(Store::file_in(home.path())).unwrap();
    lock.execute_batch("BEGIN EXCLUSIVE").unwrap();
    let Solved { plan, recording, .. } = solved(home.path(), &job, &request("auto", &[], 5));
    let solves = recording.solves.clone();
    recording.finish(None);
    drop(lock);
    store.clear_solves().unwrap();
    store.record(&[solves.clone(), solves].concat(), "auto").unwrap();
    let series = statistics::series(home.path(), false, true).unwrap();
    assert_eq!((series.len(), series[0].days[0].jobs), (1, 1));
    assert!((series[0].yield_share() - plan.summary().yield_share()).abs() < 1e-9);
}

fn run_until(experiment: &mut Experiment, home: &Path, runs: usize) -> (usize, Vec<Run>) {
    let stop = AtomicBool::new(false);
    let mut first = None;
    let made = experiment.run(home, 1, &Translator::new("en"), &stop, &mut |progress, _| {
        first.get_or_insert(progress.done);
        stop.store(progress.done >= runs, Ordering::Relaxed);
    });
    (first.unwrap(), made.unwrap().value)
}

#[test]
fn an_interrupted_experiment_resumes_and_declined_runs_are_rows() {
    let home = tempfile::tempdir().unwrap();
    let design = Design {
        jobs: Jobs::Generated(vec![Recipe {
            count: 2,
            pieces: 20,
            kind: Kind::RollGuillotine,
            ..Recipe::default()
        }]),
        variants: parse_variants("skyline,tabu", &["secondary-period=1,9".into()]).unwrap(),
        seeds: 2,
        seconds: None,
        iterations: Some(300),
        ..Design::default()
    };
    let mut stopped = Experiment::resumed(home.path(), design.clone());
    let (_, before) = run_until(&mut stopped, home.path(), 2);
    assert!(!stopped.is_finished);
    let journal = stopped.folder.join("runs.jsonl");
    std::fs::write(&journal, std::fs::read_to_string(&journal).unwrap() + "{\"job\": \"cut sh").unwrap();
    let mut resumed = Experiment::resumed(home.path(), design.clone());
    let (kept, runs) = run_until(&mut resumed, home.path(), usize::MAX);
    assert_eq!((kept, runs.len(), resumed.runs().len(), resumed.is_finished), (before.len(), 12, 12, true));
    assert!(matches!(&runs[0].status, Status::Declined(reason) if reason.contains("saw")));
    let figures = runs[1].figures().unwrap();
    let plan =
        files::plan::load(&resumed.plan_file(figures.plan.unwrap())).unwrap().value.verified().unwrap();
    assert!((1.0 - plan.summary().yield_share() - figures.waste).abs() < 1e-9);
    let table = results::table(&design.variants, &runs);
    assert_eq!(table.iter().map(|line| line.without_plan).collect::<Vec<usize>>(), [4, 0, 0]);
    assert!(table[0].wins == 0 && table[1].wins + table[2].wins >= 4);
    assert_eq!(Experiment::resumed(home.path(), design).planned, 0);
}

#[test]
fn presets_are_sound_and_training_imitates_the_orders() {
    for preset in Preset::ALL {
        assert!(parse_variants(preset.methods(), &[]).unwrap().len() > 1);
        assert!(preset.recipes(1).iter().all(|recipe| recipe.check().is_ok()));
    }
    let own = Recipe {
        kind: Kind::RollFree,
        pieces: 300,
        length: [50.0, 150.0],
        turning: false,
        ..Recipe::default()
    };
    let order = features_of(&first_job(&own));
    let Jobs::Generated(recipes) = training::design(std::slice::from_ref(&order), 9, 1.0, 7).jobs else {
        panic!()
    };
    assert_eq!(recipes.iter().map(|recipe| recipe.count).sum::<u64>(), 9);
    let like = features_of(&first_job(&recipes[0]));
    assert_eq!((&like.kind, like.pieces, like.turning), (&order.kind, 300, 0.0));
    assert!((like.size[0] / order.size[0] - 1.0).abs() < 0.1);
}
