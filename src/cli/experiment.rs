//! `cutmap experiment` and `cutmap train`

use super::arguments::{self, all, file, one, path_value, seconds, switch, value, whole};
use super::console::{CommandResult, Console, Failure, Status};
use super::generate::named;
use super::table;
use crate::files::{disk, home};
use crate::i18n::{Translator, tr};
use crate::lab::experiment::presets::Preset;
use crate::lab::experiment::results::{self, Line};
use crate::lab::experiment::{Design, Experiment, Jobs, Progress, Run, SEEDS, parse_variants};
use crate::lab::generator::COUNTS;
use crate::lab::training;
use crate::model::limits;
use crate::model::message::{Message, msg};
use clap::{ArgAction, ArgMatches, Command};
use indicatif::{ProgressBar, ProgressStyle};
use std::collections::HashSet;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// How often the CSV file is brought up to date on the way.
const SAVING_INTERVAL: Duration = Duration::from_secs(2);
/// Different reasons for runs without a plan that are printed. The CSV file has all.
const MOST_REASONS: usize = 5;

static STOP: AtomicBool = AtomicBool::new(false);

fn with_common_arguments(command: Command, translator: &Translator) -> Command {
    command
        .arg(value(
            "time",
            "SECONDS",
            tr!(translator, "lab-cli-default", name = msg!("lab-seconds"), value = "1"),
        ))
        .arg(value(
            "parallel",
            "N",
            tr!(translator, "lab-cli-default", name = msg!("lab-parallel"), value = "1"),
        ))
        .arg(switch("restart", tr!(translator, "lab-cli-restart")))
}

pub fn command(translator: &Translator) -> Command {
    let with_default =
        |name: Message, default: u64| tr!(translator, "lab-cli-default", name = name, value = default);
    let presets =
        Preset::ALL.map(|preset| format!("{} ({})", preset.id(), translator.say(&preset.name()))).join(", ");
    let command = Command::new("experiment")
        .about(tr!(translator, "lab-cli-experiment"))
        .arg(
            file("folder", tr!(translator, "lab-cli-folder"))
                .required(false)
                .required_unless_present("preset"),
        )
        .arg(value("methods", "A,B", tr!(translator, "lab-methods-about")).required_unless_present("preset"))
        .arg(
            value("vary", "OPTION=A,B", tr!(translator, "lab-vary-about"))
                .visible_alias("set")
                .action(ArgAction::Append),
        )
        .arg(value("preset", "NAME", tr!(translator, "lab-cli-preset", presets = presets)))
        .arg(
            value("count", "N", with_default(msg!("lab-count-per-class"), Preset::USUAL_COUNT))
                .conflicts_with("folder"),
        )
        .arg(path_value("output", tr!(translator, "lab-cli-output")).short('o'))
        .arg(value("seeds", "N", with_default(msg!("lab-seeds"), 1)))
        .arg(value("seed", "N", with_default(msg!("lab-cli-first-seed"), 1)))
        .arg(value("iterations", "N", tr!(translator, "lab-iterations")))
        .arg(value("threads", "N", with_default(msg!("lab-threads"), 1)));
    with_common_arguments(command, translator)
}

pub fn train_command(translator: &Translator) -> Command {
    let count = tr!(translator, "lab-cli-default", name = msg!("lab-count"), value = training::USUAL_JOBS);
    with_common_arguments(
        Command::new("train").about(tr!(translator, "lab-cli-train")).arg(value("count", "N", count)),
        translator,
    )
}

fn design(matches: &ArgMatches) -> Result<Design, Message> {
    let usual = Design::default();
    let preset =
        one(matches, "preset", |text| named(text, &Preset::ALL.map(|preset| (preset.id(), preset))))?;
    let count = one(matches, "count", |text| whole(text, COUNTS))?.unwrap_or(Preset::USUAL_COUNT);
    let generated = || Jobs::Generated(preset.map(|preset| preset.recipes(count)).unwrap_or_default());
    let methods = matches.get_one::<String>("methods").map(String::as_str).or(preset.map(Preset::methods));
    let iterations = one(matches, "iterations", |text| whole(text, 1..=u64::MAX))?;
    let time = one(matches, "time", seconds)?.map(|time| time.as_secs_f64());
    Ok(Design {
        jobs: arguments::path(matches, "folder").map_or_else(generated, Jobs::folder),
        variants: parse_variants(
            methods.unwrap_or_default(),
            &all(matches, "vary", |text| Ok(text.to_owned()))?,
        )?,
        seeds: one(matches, "seeds", |text| whole(text, SEEDS))?.unwrap_or(usual.seeds),
        first_seed: one(matches, "seed", |text| whole(text, 0..=u64::MAX))?.unwrap_or(usual.first_seed),
        seconds: time.or(usual.seconds.filter(|_| iterations.is_none())),
        iterations,
        threads: one(matches, "threads", |text| whole(text, 1..=limits::THREADS))?
            .map_or(usual.threads, |count| count as usize),
        ..usual
    })
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let home = home::folder();
    let output = arguments::path(matches, "output");
    output.into_iter().try_for_each(|output| arguments::check_output(output, Path::new("")))?;
    let mut experiment = Experiment::resumed(&home, design(matches)?);
    if matches.get_flag("restart") && experiment.planned > 0 {
        experiment.delete().map_err(Failure::Other)?;
        experiment = Experiment::new(&home, experiment.design);
    }
    let runs = run_with_progress(&mut experiment, matches, output, console)?;
    if let Some(output) = output {
        console.write(output, &results::to_csv(&experiment, &runs).map_err(Failure::Other)?)?;
    }
    let mut said = HashSet::from([""]);
    let reasons = runs.iter().filter(|run| said.insert(run.reason())).take(MOST_REASONS);
    console
        .warn_all(&reasons.map(|run| msg!("lab-name", name = run.reason()).at(&run.job)).collect::<Vec<_>>());
    conclude(&experiment, &runs, console)
}

pub fn train(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let home = home::folder();
    let jobs = one(matches, "count", |text| whole(text, COUNTS))?.unwrap_or(training::USUAL_JOBS);
    let time = one(matches, "time", seconds)?.map_or(training::USUAL_SECONDS, |time| time.as_secs_f64());
    let mut stopped = training::unfinished(&home);
    if let Some(unwanted) = stopped.take_if(|_| matches.get_flag("restart")) {
        unwanted.delete().map_err(Failure::Other)?;
    }
    let mut experiment =
        stopped.map_or_else(|| training::begin(&home, jobs, time), Ok).map_err(Failure::Other)?;
    let runs = run_with_progress(&mut experiment, matches, None, console)?;
    conclude(&experiment, &runs, console)
}

fn run_with_progress(
    experiment: &mut Experiment,
    matches: &ArgMatches,
    output: Option<&Path>,
    console: &Console,
) -> Result<Vec<Run>, Failure> {
    let parallel = one(matches, "parallel", |text| whole(text, 1..=limits::THREADS))?.unwrap_or(1) as usize;
    let _ = ctrlc::set_handler(|| STOP.store(true, Ordering::Relaxed));
    if experiment.planned > 0 {
        console.say_to_stderr(&msg!("lab-cli-resuming"));
    }
    let style =
        ProgressStyle::with_template("{wide_bar} {msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(1).with_style(style);
    let head = experiment.clone();
    let mut saved = Instant::now();
    let plain_file =
        output.filter(|&output| output != Path::new("-") && (output.is_file() || !output.exists()));
    let mut listener = |progress: Progress, runs: &[Run]| {
        bar.set_length(progress.planned as u64);
        bar.set_position(progress.done as u64);
        bar.set_message(console.translator.say(&progress.message()));
        if let Some(file) = plain_file.filter(|_| saved.elapsed() > SAVING_INTERVAL) {
            // The last write reports any fault.
            results::to_csv(&head, runs).and_then(|bytes| disk::write(file, &bytes)).ok();
            saved = Instant::now();
        }
    };
    let runs = experiment.run(&home::folder(), parallel, &console.translator, &STOP, &mut listener);
    bar.finish_and_clear();
    Ok(console.accept(runs?))
}

fn conclude(experiment: &Experiment, runs: &[Run], console: &Console) -> CommandResult {
    let lines = results::table(&experiment.design.variants, runs);
    let cells = lines.iter().map(|line| line.cells(&console.translator));
    table::print(Line::headings(&console.translator), cells, 2, console);
    let progress = Progress { done: runs.len(), planned: experiment.planned, left: None }.message();
    if !experiment.is_finished {
        return Err(Failure::Other(msg!("lab-cli-interrupted", progress = progress)));
    }
    console.say(&progress);
    Ok(Status::Done)
}
