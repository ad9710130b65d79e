//! How time and memory grow with an order of the usual size, ten times it and a hundred times it.

use super::memory;
use crate::export::{self, Format};
use crate::files::{import, job, plan};
use crate::i18n::Translator;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Part, Stock};
use crate::model::length::{Length, Unit};
use crate::model::trim::Trim;
use crate::model::verified::{VerifiedPlan, verify};
use crate::report::Settings;
use crate::solver::optimise::{Request, optimise};
use std::hint::black_box;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// Each of another size, so that no two maps merge.
const USUAL_PARTS: i64 = 200;
const SCALES: [i64; 3] = [1, 10, 100];
/// The best of this many runs counts.
const RUNS: usize = 3;

/// Prepares a step, and gives the work to be measured.
type Step = fn(&VerifiedPlan) -> Box<dyn FnMut() + '_>;

const STEPS: &[(&str, Step)] = &[
    ("read job", |plan| reading(job::to_bytes(plan.job()), |bytes| job::parse(bytes).is_ok())),
    ("read list", |plan| {
        reading(list(plan.job()), |bytes| import::parse(bytes, &Default::default()).is_ok())
    }),
    ("read plan", |plan| reading(plan::to_bytes(plan), |bytes| plan::parse(bytes).is_ok())),
    ("verify", |plan| Box::new(|| assert!(verify(plan.job().clone(), plan.plan().clone()).is_ok()))),
    #[cfg(feature = "gui")]
    ("open and draw", |plan| Box::new(|| drop(window(plan)))),
    #[cfg(feature = "gui")]
    ("draw a frame", |plan| {
        let mut window = window(plan);
        Box::new(move || window.frame(Vec::new()))
    }),
    ("print maps", |plan| printing(plan, Format::Pdf)),
    ("print labels", |plan| printing(plan, Format::Labels)),
];

fn reading(bytes: Vec<u8>, read: fn(&[u8]) -> bool) -> Box<dyn FnMut()> {
    Box::new(move || assert!(read(black_box(&bytes))))
}

fn printing(plan: &VerifiedPlan, format: Format) -> Box<dyn FnMut() + '_> {
    let words = Translator::new("en");
    Box::new(move || assert!(export::to_bytes(plan, format, &words, &Settings::default()).is_ok()))
}

#[cfg(feature = "gui")]
fn window(plan: &VerifiedPlan) -> crate::gui::headless::Headless {
    super::frames::window(super::frames::document(plan.clone()), egui::Pos2::ZERO)
}

fn list(job: &Job) -> Vec<u8> {
    let row = |part: &Part| {
        let [length, width] =
            [part.size.length, part.size.width].map(|side| side.to_decimal(Unit::Millimetre));
        format!("{},{length},{width},{}\n", part.label, part.quantity)
    };
    job.parts.iter().map(row).fold("Label,Length,Width,Quantity\n".to_owned(), |list, row| list + &row).into()
}

fn size(length: i64, width: i64) -> Size {
    Size::new(Length::mm(length), Length::mm(width))
}

fn planned(stock: Stock, parts: i64) -> VerifiedPlan {
    let part = |index: i64| Part {
        label: format!("Part {index}"),
        ..Part::new(size(200 + index * 37 % 601, 100 + index * 53 % 401), 1)
    };
    let job = Job {
        cutting: Cutting { kerf: Length::mm(4), trim: Trim::all(Length::mm(10)), ..Cutting::default() },
        offcuts: Some(size(400, 150)),
        stock: vec![stock],
        parts: (0..parts).map(part).collect(),
        ..Job::default()
    };
    optimise(&Arc::new(job), &Request::default(), &true.into(), &mut ()).expect("the job is sound")
}

/// Milliseconds and megabytes.
fn measure(work: &mut dyn FnMut()) -> [f64; 2] {
    let timed = |_| {
        let start = Instant::now();
        work();
        start.elapsed()
    };
    let best: Duration = (0..RUNS).map(timed).min().unwrap_or_default();
    [best.as_secs_f64() * 1e3, memory::peak(work) as f64 / 1e6]
}

pub fn run() {
    let compare = |name: &str, stock: fn(i64) -> Stock| {
        let plans = SCALES.map(|scale| planned(stock(scale), USUAL_PARTS * scale));
        let maps = plans.each_ref().map(|plan| plan.plan().maps.len());
        println!("{name}: {:?} parts on {maps:?} maps", SCALES.map(|scale| USUAL_PARTS * scale));
        for (step, prepare) in STEPS {
            let figures = plans.each_ref().map(|plan| measure(&mut *prepare(plan)));
            let [time, memory] = [(0, "ms"), (1, "MB")].map(|(figure, unit)| {
                let [one, ten, hundred] = figures.map(|figures| figures[figure]);
                format!(
                    "{one:7.2} {ten:7.2} {hundred:8.2} {unit} ×{:<4.1} ×{:<4.1}",
                    ten / one,
                    hundred / ten
                )
            });
            println!("  {step:13} {time} {memory}");
        }
    };
    compare("more sheets", |_| Stock::sheet(size(2800, 2070)));
    compare("one roll", |_| Stock::roll(Length::mm(1500)));
    compare("one sheet", |scale| {
        let side = (7000.0 * (scale as f64).sqrt()) as i64;
        Stock::sheet(size(side, side))
    });
}
