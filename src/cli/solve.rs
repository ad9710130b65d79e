//! `cutmap solve FILE`

use super::arguments::{self, all, file, one, path_value, required_path, seconds, switch, value, whole};
use super::console::{CommandResult, Console, Status};
use super::generate::named;
use super::import::{list_arguments, list_options};
use super::progress::Progress;
use super::summary;
use crate::export::{self, Format};
use crate::files::import::load_order;
use crate::files::job::GOALS;
use crate::files::{disk, document, home, plan};
use crate::i18n::{Translator, tr};
use crate::lab::recorder::Solved;
use crate::model::identity::order_mark;
use crate::model::job::{Job, Stock};
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::trim::Trim;
use crate::model::validate::{check_allowance, check_side};
use crate::model::verified::VerifiedPlan;
use crate::report;
use crate::shop::optimise::{Keep, OrderToPlan, optimise};
use crate::shop::rack;
use crate::solver::optimise::{OptimiseError, Request};
use clap::{ArgAction, ArgMatches, Command};
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// Wider stock in an inch job was probably meant in millimetres.
const WIDEST_STOCK: Length = Length::mm(10_000);
const LONGEST_BAR: Length = Length::mm(25_000);

/// The statistics are not waited for in the last of `--time`, which ending the process takes.
const LEAVING_TIME: Duration = Duration::from_millis(12);

static STOP: AtomicBool = AtomicBool::new(false);

pub fn command(translator: &Translator) -> Command {
    let goals: Vec<&str> = GOALS.iter().map(|&(name, _)| name).collect();
    Command::new("solve")
        .about(tr!(translator, "cli-solve-about"))
        .after_help(tr!(translator, "cli-solve-examples"))
        .arg(file("file", tr!(translator, "cli-solve-file")))
        .arg(path_value("output", tr!(translator, "cli-solve-output")).short('o'))
        .arg(path_value("pdf", tr!(translator, "cli-solve-pdf")))
        .arg(value("sheet", "LxW", tr!(translator, "cli-solve-sheet")).action(ArgAction::Append))
        .arg(value("roll", "WIDTH", tr!(translator, "cli-solve-roll")).action(ArgAction::Append))
        .arg(value("bar", "LENGTH", tr!(translator, "cli-solve-bar")).action(ArgAction::Append))
        .arg(value("kerf", "SIZE", tr!(translator, "cli-solve-kerf")))
        .arg(value("trim", "SIZE", tr!(translator, "cli-solve-trim")))
        .arg(switch("free", tr!(translator, "cli-solve-free")))
        .arg(value("goal", "NAME", tr!(translator, "cli-solve-goal", goals = goals.join(", "))))
        .arg(switch("from-stock", tr!(translator, "stock-cli-from-stock")))
        .arg(path_value("keep", tr!(translator, "cli-solve-keep")))
        .arg(value("maps", "1,3", tr!(translator, "cli-solve-maps")).requires("keep"))
        .arg(value("time", "SECONDS", tr!(translator, "cli-solve-time")))
        .arg(value("iterations", "N", tr!(translator, "cli-solve-iterations")))
        .arg(value("threads", "N", tr!(translator, "cli-solve-threads")))
        .arg(value("seed", "N", tr!(translator, "cli-solve-seed")))
        .arg(value("method", "ID", tr!(translator, "cli-solve-method")))
        .arg(value("set", "OPTION=VALUE", tr!(translator, "cli-solve-set")).action(ArgAction::Append))
        .args(list_arguments(translator))
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let input = required_path(matches, "file");
    let output = arguments::path(matches, "output");
    let mut request = request(matches)?;
    let pdf = arguments::path(matches, "pdf");
    output.into_iter().chain(pdf).try_for_each(|output| arguments::check_output(output, input))?;
    let mut options = list_options(matches, &console.translator)?;
    // A store that cannot be read is reported when it is drawn on.
    let store_has_bars = || rack::catalogue::read(&home::folder()).is_ok_and(|catalogue| catalogue.has_bars);
    options.defaults.lacks_bars =
        !(matches.contains_id("bar") || matches.get_flag("from-stock") && store_has_bars());
    let loaded = load_order(input, &options)?;
    // Without a handler Ctrl-C merely ends the process, which is no reason not to search.
    let _ = ctrlc::set_handler(|| STOP.store(true, Ordering::Relaxed));
    console.use_unit(loaded.value.unit);
    let mut job = console.accept(loaded);
    apply_flags(&mut job, matches, console)?;
    job.from_stock |= matches.get_flag("from-stock");

    // A saved order or plan that is solved again is still the same order to the store.
    let keep = arguments::path(matches, "keep").map(|path| keep(path, matches, console)).transpose()?;
    let last_plan = keep.as_ref().map(|keep| keep.plan.id()).or_else(|| document::last_plan_id(input));
    job.from_stock |= keep.as_ref().is_some_and(|keep| keep.plan.job().from_stock);
    if !job.from_stock && job.stock.is_empty() {
        return Err(msg!("cli-solve-no-stock").at(input).into());
    }
    let mark = last_plan.as_deref().map(|id| order_mark(id).to_owned());
    let printing = pdf.map_or(Duration::ZERO, |_| export::pdf_time(&job));
    let deadline = request.time.map(|time| console.started + time.saturating_sub(LEAVING_TIME));
    request.time = request.time.map(|time| time.saturating_sub(console.started.elapsed() + printing));
    let order = OrderToPlan { job: Arc::new(job), last_plan, mark, file: Some(input.to_owned()), keep };
    let Solved { plan, choice, recording, .. } = search(&order, &request, console)?;
    if let Some(output) = output {
        let bytes = plan::to_bytes(&plan);
        console.write(output, &bytes)?;
        if bytes.len() as u64 > limits::FILE_BYTES {
            console
                .warn_all(&[msg!("plan-too-large-to-read", megabytes = limits::FILE_BYTES >> 20).at(output)]);
        }
    }
    if let Some(pdf) = pdf {
        let plan = console.accept(rack::number_offcuts(&home::folder(), plan.clone()));
        console.write(
            pdf,
            &export::to_bytes(&plan, Format::Pdf, &console.translator, &report::Settings::default())?,
        )?;
    }
    let status = report(&plan, console);
    choice.iter().for_each(|choice| console.say(choice));
    console.warn_all(recording.finish(deadline).as_slice());
    Ok(status)
}

/// Without `--maps`, all that are still right.
fn keep(path: &Path, matches: &ArgMatches, console: &Console) -> Result<Keep, Message> {
    let file = console.accept(disk::load(path, document::parse)?);
    let plan = file.plans.into_iter().next().ok_or_else(|| msg!("order-is-no-plan").at(path))?;
    let count = plan.plan().maps.len();
    let position = |text: &str| arguments::map_position(text, count);
    let named: Option<Vec<usize>> = one(matches, "maps", |text| text.split(',').map(position).collect())?;
    let is_exact = named.is_some();
    let maps = named.unwrap_or_else(|| (0..count).collect());
    Ok(Keep { plan: Arc::new(plan), maps, sawn: BTreeSet::new(), is_exact, frees_uncut: false, kind: None })
}

fn request(matches: &ArgMatches) -> Result<Request, Message> {
    let usual = Request::default();
    let setting = |text: &str| {
        let (option, value) = text.split_once('=').ok_or_else(|| msg!("cli-solve-bad-setting"))?;
        Ok((option.trim().to_owned(), value.to_owned()))
    };
    Ok(Request {
        method: matches.get_one::<String>("method").cloned().unwrap_or(usual.method),
        settings: all(matches, "set", setting)?,
        time: one(matches, "time", seconds)?,
        iterations: one(matches, "iterations", |text| whole(text, 1..=u64::MAX))?,
        threads: one(matches, "threads", |text| whole(text, 1..=limits::THREADS))?
            .map(|count| count as usize),
        seed: one(matches, "seed", |text| whole(text, 0..=u64::MAX))?.unwrap_or(usual.seed),
        patience: usual.patience,
    })
}

/// Flags win over the file, and stock from flags replaces the file's.
fn apply_flags(job: &mut Job, matches: &ArgMatches, console: &Console) -> Result<(), Message> {
    let translator = &console.translator;
    let allowance = |name| one(matches, name, |text| arguments::length(text, translator, check_allowance));
    job.cutting.kerf = allowance("kerf")?.unwrap_or(job.cutting.kerf);
    job.cutting.trim = allowance("trim")?.map_or(job.cutting.trim, Trim::all);
    job.cutting.guillotine &= !matches.get_flag("free");
    job.goal = one(matches, "goal", |text| named(text, GOALS))?.unwrap_or(job.goal);
    let mut stock = all(matches, "sheet", |text| arguments::size(text, translator).map(Stock::sheet))?;
    stock.extend(all(matches, "roll", |text| {
        arguments::length(text, translator, check_side).map(Stock::roll)
    })?);
    stock.extend(all(matches, "bar", |text| arguments::bar(text, translator).map(Stock::sheet))?);
    let is_huge =
        |stock: &Stock| stock.width > WIDEST_STOCK || stock.is_bar() && stock.length > Some(LONGEST_BAR);
    if job.unit == Unit::Inch && stock.iter().any(is_huge) {
        console.warn_all(&[msg!("cli-solve-stock-in-inches")]);
    }
    if !stock.is_empty() {
        job.stock = stock;
    }
    Ok(())
}

fn search(order: &OrderToPlan, request: &Request, console: &Console) -> Result<Solved, OptimiseError> {
    let progress = &mut Progress::new(&console.translator);
    optimise(&home::folder(), order, request, &STOP, progress, &mut |warning| console.warn_all(&[warning]))
}

fn report(plan: &VerifiedPlan, console: &Console) -> Status {
    if STOP.load(Ordering::Relaxed) {
        console.say_to_stderr(&msg!("cli-solve-stopped"));
    }
    summary::print_figures(plan, console);
    super::stock::print_fetch_list(plan, console);
    let status = summary::report_unplaced(plan, console);
    for remark in plan.remarks() {
        if status == Status::Done { console.say(&remark) } else { console.say_to_stderr(&remark) }
    }
    status
}
