//! How soon an order has its first verified plan.

use crate::model::geometry::Size;
use crate::model::job::{Job, Part, Stock};
use crate::model::length::Length;
use crate::solver::optimise::{Request, optimise};
use std::sync::Arc;
use std::time::Instant;

pub fn run() {
    let size = |length: i64, width: i64| Size::new(Length::mm(length), Length::mm(width));
    for (types, copies) in [(500, 1), (750, 100), (75_000, 1)] {
        let parts =
            (0..types).map(|index| Part::new(size(100 + index * 37 % 1103, 60 + index * 53 % 541), copies));
        let job = Arc::new(Job {
            stock: vec![Stock::sheet(size(2800, 2070))],
            parts: parts.collect(),
            ..Job::default()
        });
        let start = Instant::now();
        let plan = optimise(&job, &Request::default(), &true.into(), &mut ()).expect("the job is sound");
        println!(
            "{} pieces of {types} sizes: {} sheets after {:.1?}",
            job.piece_count(),
            plan.summary().sheets,
            start.elapsed()
        );
    }
}
