//! How long a plan of 200 different maps takes to become a PDF, and how large that is.

use crate::i18n::Translator;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Job, Part, Stock};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::trim::Trim;
use crate::report::{self, Settings};
use crate::solver::optimise::{Request, optimise};
use std::sync::Arc;
use std::time::Instant;

const MAPS: i64 = 200;
const PARTS_A_MAP: i64 = 24;

pub fn run() {
    let size = |length: i64, width: i64| Size::new(Length::mm(length), Length::mm(width));
    // A material for each map keeps the maps from merging, whatever the method.
    let part = |index: i64| Part {
        label: format!("Боковина шкафа {index}"),
        material: Material { name: format!("Oak {}", index / PARTS_A_MAP), thickness: None },
        ..Part::new(size(250 + index * 37 % 400, 200 + index * 53 % 250), 1)
    };
    let job = Arc::new(Job {
        cutting: Cutting { kerf: Length::mm(4), trim: Trim::all(Length::mm(10)), ..Cutting::default() },
        offcuts: Some(size(400, 150)),
        stock: vec![Stock::sheet(size(2800, 2070))],
        parts: (0..MAPS * PARTS_A_MAP).map(part).collect(),
        ..Job::default()
    });
    let plan = optimise(&job, &Request::default(), &true.into(), &mut ()).expect("the job is sound");
    let start = Instant::now();
    let document = report::plan_pages(&plan, &Translator::new("ru"), &Settings::default());
    let bytes = report::pdf::to_bytes(&document);
    println!(
        "{} maps of {} parts: {} pages and {:.2} MB after {:.1?}",
        plan.plan().maps.len(),
        job.piece_count(),
        document.pages.len(),
        bytes.len() as f64 / 1e6,
        start.elapsed()
    );
}
