//! The CPU that one frame of the window takes while a part is dragged, or a long table or a large plan is scrolled.

use crate::gui::headless::Headless;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Part, Stock};
use crate::model::length::Length;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::{Document, Location, PlanResult};
use crate::solver::optimise::{Request, optimise};
use egui::{
    Event, Key, Modifiers, MouseWheelSource, MouseWheelUnit, PointerButton, Pos2, TouchPhase, Vec2, pos2,
    vec2,
};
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
    time_frames(name, &mut window, |index| Event::MouseWheel {
        unit: MouseWheelUnit::Line,
        delta: vec2(0.0, if index < FRAMES / 2 { notches } else { -notches }),
        phase: TouchPhase::Move,
        source: MouseWheelSource::Wheel,
        modifiers: Modifiers::NONE,
    });
}

fn time_frames(name: &str, window: &mut Headless, event: impl Fn(usize) -> Event) {
    let frame = |index: usize| {
        let start = Instant::now();
        window.frame(vec![event(index)]);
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

/// Opens the first map for editing, and drags one of its parts round and round.
fn measure_drag(name: &str, document: Document) {
    let parts = document.plan().map_or(0, |plan| plan.plan().maps[0].parts.len());
    let start = pos2(500.0, 400.0);
    let mut window = window(document, start);
    let modifiers = Modifiers::NONE;
    window.frame(vec![Event::Key {
        key: Key::F4,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers,
    }]);
    (0..3).for_each(|_| window.frame(Vec::new()));
    window.frame(vec![Event::PointerButton {
        pos: start,
        button: PointerButton::Primary,
        pressed: true,
        modifiers,
    }]);
    let moved =
        |index: usize| Event::PointerMoved(pos2(800.0, 500.0) + 380.0 * Vec2::angled(index as f32 / 10.0));
    time_frames(&format!("{name}, {parts} parts"), &mut window, moved);
    assert!(window.is_dragging(), "no part lay under the pointer");
}

pub fn run() {
    let sheet = || Stock::sheet(size(2800, 2070));
    let roll = Stock::roll(Length::mm(1500));
    measure_drag("dragging on a sawn sheet", planned(sheet(), true, (200, 1), 330));
    measure_drag("dragging on a freely cut sheet", planned(sheet(), false, (200, 1), 330));
    measure_drag("dragging on a roll", planned(roll.clone(), true, (200, 1), 260));
    measure("table of 10,000 rows", planned(sheet(), true, (10_000, 1), 1200), OVER_TABLE, -5.0);
    measure("thumbnails of 75,000 pieces", planned(sheet(), true, (7_500, 10), 1200), OVER_THUMBNAILS, -2.0);
    measure("75,000 pieces on one roll, zooming", planned(roll, true, (750, 100), 300), OVER_MAP, 0.4);
    measure("75,000 pieces on one sheet, zooming", planned(sheet(), false, (750, 100), 16), OVER_MAP, 0.2);
}
