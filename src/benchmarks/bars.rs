//! How near a large order of bars comes to its bound in two seconds.

use crate::model::geometry::Size;
use crate::model::job::{Cutting, Goal, Job, Part, Stock};
use crate::model::length::Length;
use crate::solver::optimise::{Request, optimise};
use std::sync::Arc;
use std::time::{Duration, Instant};

const LENGTHS: i64 = 300;

pub fn run() {
    let bar = |length: i64| Size::bar(Length::mm(length));
    // Each span is a prime, so that no length comes twice.
    for (shortest, span) in [(200, 2801), (1000, 3001), (1400, 1201)] {
        let part =
            |index: i64| Part::new(bar(shortest + index * 733 % span), [10, 55, 35][index as usize % 3]);
        for goal in [Goal::Material, Goal::MaterialThenOffcuts] {
            let job = Arc::new(Job {
                cutting: Cutting { kerf: Length::mm(3), ..Cutting::default() },
                goal,
                stock: vec![Stock::sheet(bar(6000))],
                parts: (0..LENGTHS).map(part).collect(),
                ..Job::default()
            });
            let request = Request { time: Some(Duration::from_secs(2)), ..Request::default() };
            let start = Instant::now();
            let plan = optimise(&job, &request, &false.into(), &mut ()).expect("the job is sound");
            let (bars, bound) = (plan.summary().sheets, plan.plan().run.lower_bound.sheets);
            println!(
                "{} pieces of {LENGTHS} lengths from {shortest} mm, {goal:?}: {bars} bars, {:.3}% over the bound of {bound}, after {:.2?}",
                job.piece_count(),
                100.0 * (f64::from(bars) / f64::from(bound) - 1.0),
                start.elapsed()
            );
        }
    }
}
