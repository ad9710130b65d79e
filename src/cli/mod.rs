//! The command line.

use crate::files::{disk, job, plan};
use crate::i18n::Translator;
use crate::model::message::Message;
use crate::shop::optimise::{Request, optimise};
use clap::Parser;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

#[derive(Parser)]
enum Command {
    Solve {
        file: PathBuf,
        #[arg(long)]
        time: Option<f64>,
        #[arg(long)]
        iterations: Option<u64>,
        #[arg(long)]
        threads: Option<usize>,
        #[arg(long, default_value_t = 1)]
        seed: u64,
        #[arg(long, default_value = "auto")]
        method: String,
        #[arg(long)]
        set: Vec<String>,
        #[arg(long)]
        output: PathBuf,
    },
}

/// Runs the program with the arguments of the process.
pub fn run() -> ExitCode {
    let Command::Solve { file, time, iterations, threads, seed, method, set, output } = Command::parse();
    let translator = Translator::new("en");
    let settings = set
        .iter()
        .filter_map(|setting| setting.split_once('='))
        .map(|(name, value)| (name.into(), value.into()))
        .collect();
    let request =
        Request { method, settings, time: time.map(Duration::from_secs_f64), iterations, threads, seed };
    let solve = || -> Result<u8, Message> {
        let job = Arc::new(job::load(&file)?.value);
        let solved =
            optimise(&job, &request, &false.into(), &mut ()).map_err(|error| error.message().clone())?;
        disk::write(&output, &plan::to_bytes(&solved))?;
        solved
            .plan()
            .unplaced
            .iter()
            .for_each(|unplaced| eprintln!("{}", translator.say(&solved.explain(unplaced))));
        Ok(if solved.plan().unplaced.is_empty() { 0 } else { 3 })
    };
    ExitCode::from(solve().unwrap_or_else(|error| {
        eprintln!("{}", translator.say(&error));
        2
    }))
}
