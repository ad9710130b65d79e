//! How many neighbours a second the tabu search decodes and scores on one core, and how soon it stops.

use crate::model::geometry::Size;
use crate::model::job::{Job, Part, Stock};
use crate::model::length::Length;
use crate::solver::optimise::{Request, optimise};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

const DECODERS: [&str; 5] = ["bottom-left", "block", "sequential", "recursive", "empty-bin"];

fn random_job(pieces: usize, roll: bool) -> Arc<Job> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut side = || Length::mm(random.random_range(50..=600));
    let parts = (0..pieces).map(|_| Part::new(Size::new(side(), side()), 1)).collect();
    let width = Length::mm(2070);
    let stock = if roll { Stock::roll(width) } else { Stock::sheet(Size::new(Length::mm(2800), width)) };
    let mut job = Job { stock: vec![stock], parts, ..Job::default() };
    job.cutting.guillotine = false;
    Arc::new(job)
}

fn request(decoder: &str) -> Request {
    let settings = vec![("decoder".to_owned(), decoder.to_owned())];
    Request { method: "tabu".to_owned(), settings, threads: Some(1), ..Request::default() }
}

/// An iteration is one neighbour, which may be given up early. The count doubles until the run is long enough to time.
fn rate(decoder: &str, job: &Arc<Job>) -> f64 {
    let mut decodes = 200;
    loop {
        let request = Request { iterations: Some(decodes), ..request(decoder) };
        let start = Instant::now();
        optimise(job, &request, &false.into(), &mut ()).expect("the job is sound");
        if start.elapsed() > Duration::from_millis(200) {
            return decodes as f64 / start.elapsed().as_secs_f64();
        }
        decodes *= 2;
    }
}

/// From the stop signal to the verified plan.
fn time_to_stop(decoder: &str, job: &Arc<Job>) -> Duration {
    let stop = AtomicBool::new(false);
    let request = Request { time: Some(Duration::from_secs(60)), ..request(decoder) };
    thread::scope(|scope| {
        let search = scope.spawn(|| optimise(job, &request, &stop, &mut ()).map(|_| Instant::now()));
        thread::sleep(Duration::from_millis(800));
        let signalled = Instant::now();
        stop.store(true, Ordering::Relaxed);
        search.join().expect("no panic").expect("the job is sound") - signalled
    })
}

pub fn run() {
    println!("decoder      stock   40 pieces  400 pieces  stop with 75,000");
    for decoder in DECODERS {
        for (stock, roll) in [("roll", true), ("sheets", false)] {
            let [few, many] = [40, 400].map(|pieces| rate(decoder, &random_job(pieces, roll)));
            let stop = time_to_stop(decoder, &random_job(75_000, roll));
            println!("{decoder:12} {stock:6} {few:8.0}/s {many:9.0}/s {stop:17.0?}");
        }
    }
}
