//! The CPU that one frame of the window takes while a long table or a large plan is scrolled.

use crate::gui::headless::Headless;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Part, Stock};
use crate::model::length::Length;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::{Document, Location, PlanResult};
use crate::solver::optimise::{Request, optimise};
use egui::{Event, Modifiers, MouseWheelSource, MouseWheelUnit, Pos2, TouchPhase, pos2, vec2};
use std::time::{Duration, Instant};

const FRAMES: usize = 200;
const OVER_TABLE: Pos2 = pos2(300.0, 500.0);
const OVER_MAP: Pos2 = pos2(1200.0, 500.0);
const OVER_THUMBNAILS: Pos2 = pos2(1200.0, 1030.0);

fn size(length: i64, width: i64) -> Size {
    Size::new(Length::mm(length), Length::mm(width))
}

/// Of parts no longer than `longest` millimetres, with its first plan.
fn planned(stock: Stock, guillotine: bool, (rows, copies): (i64, u32), longest: i64) -> Document {
    let side = |index: i64, step: i64, most: i64| most / 4 + index * step % (most * 3 / 4);
    let part = |index: i64| Part {
        label: format!("Part {index}"),
        rotate: index % 3 > 0,
        ..Part::new(size(side(index, 37, longest), side(index / 7, 53, longest / 2)), copies)
    };
    let cutting = Cutting { guillotine, ..Cutting::default() };
    let job = Job { cutting, stock: vec![stock], parts: (0..rows).map(part).collect(), ..Job::default() };
    document(optimise(&job.into(), &Request::default(), &true.into(), &mut ()).expect("the job is sound"))
}

pub fn document(plan: VerifiedPlan) -> Document {
    let mut document = Document::new(plan.job());
    document.add_results(vec![PlanResult::new(plan, document.order().clone(), None)], None);
    // An unsaved document would be copied in the background.
    document.mark_saved(document.snapshot().clone(), Location::of("benchmark".as_ref()));
    document
}

/// After the frames that find its layout.
pub fn window(document: Document, pointer: Pos2) -> Headless {
    let mut window = Headless::new(document, std::env::temp_dir().join("cutmap-benchmark"));
    (0..3).for_each(|_| window.frame(vec![Event::PointerMoved(pointer)]));
    window
}

/// Turns the wheel by `notches` each frame, and back again in the second half.
fn measure(name: &str, document: Document, pointer: Pos2, notches: f32) {
    let mut window = window(document, pointer);
    let frame = |index: usize| {
        let wheel = Event::MouseWheel {
            unit: MouseWheelUnit::Line,
            delta: vec2(0.0, if index < FRAMES / 2 { notches } else { -notches }),
            phase: TouchPhase::Move,
            source: MouseWheelSource::Wheel,
            modifiers: Modifiers::NONE,
        };
        let start = Instant::now();
        window.frame(vec![wheel]);
        start.elapsed()
    };
    let mut times: Vec<Duration> = (0..FRAMES).map(frame).collect();
    times.sort();
    println!(
        "{name}: median {:.1?}, 95th percentile {:.1?}, worst {:.1?}",
        times[FRAMES / 2],
        times[FRAMES * 95 / 100],
        times[FRAMES - 1]
    );
}

pub fn run() {
    let sheet = || Stock::sheet(size(2800, 2070));
    let roll = Stock::roll(Length::mm(1500));
    measure("table of 10,000 rows", planned(sheet(), true, (10_000, 1), 1200), OVER_TABLE, -5.0);
    measure("thumbnails of 75,000 pieces", planned(sheet(), true, (7_500, 10), 1200), OVER_THUMBNAILS, -2.0);
    measure("75,000 pieces on one roll, zooming", planned(roll, true, (750, 100), 300), OVER_MAP, 0.4);
    measure("75,000 pieces on one sheet, zooming", planned(sheet(), false, (750, 100), 16), OVER_MAP, 0.2);
}
