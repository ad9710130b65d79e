//! Jobs and plans for the tests of every folder.

use crate::files;
use crate::model::edit::{Edit, Editor, Pieces, Sheet, strip_of};
use crate::model::geometry::Rect;
use crate::model::geometry::{Axis, Size};
use crate::model::job::{Cutting, FirstCut, Goal, Job, Part, Stock, StockKind};
use crate::model::length::Length;
use crate::model::matches::Match;
use crate::model::money::Money;
use crate::model::trim::Trim;
use crate::model::verified::VerifiedPlan;
use crate::solver::optimise::{OptimiseError, Request, optimise};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::sync::Arc;

/// One sheet, two full bars and one with a single rail.
pub const TABLE_WITH_RAILS: &str = r#"{"cutting": {"kerf": 3, "trim": 10}, "offcuts": {"min_length": 400, "min_width": 100},
    "stock": [{"length": 2000, "width": 1000, "material": "Ply", "cost": 50},
              {"length": 3000, "material": "Oak 40 × 20", "cost": 12}],
    "parts": [{"label": "Top", "length": 900, "width": 500, "material": "Ply"},
              {"label": "Rail", "length": 900, "quantity": 7, "material": "Oak 40 × 20"}]}"#;

pub fn mm(length: i64, width: i64) -> Size {
    Size::new(Length::mm(length), Length::mm(width))
}

/// Property tests try the same cases on every run.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}

pub fn job(json: &str) -> Job {
    files::job::parse(json.as_bytes()).unwrap().value
}

/// One thread and a count of iterations, so that the plan is always the same.
pub fn request(method: &str, settings: &[(&str, &str)], iterations: u64) -> Request {
    let settings = settings.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    Request {
        method: method.into(),
        settings,
        iterations: Some(iterations),
        threads: Some(1),
        ..Request::default()
    }
}

pub fn try_solve(job: &Job, request: &Request) -> Result<VerifiedPlan, OptimiseError> {
    optimise(&Arc::new(job.clone()), request, &false.into(), &mut ())
}

/// A quick, plain plan.
pub fn solve(job: &Job) -> VerifiedPlan {
    try_solve(job, &request("greedy", &[], 1)).unwrap()
}

/// Any mix of settings, stock and parts. Some parts may not fit, and stock may run out.
pub fn random_job(seed: u64, guillotine: bool, roll: bool) -> Job {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    // Coarse sizes make exact fits likely, and fine ones make thin waste likely.
    let step = [100_000, 10_000_000, 50_000_000][random.random_range(0..3)];
    let side = |random: &mut Xoshiro256PlusPlus, least: i64, most: i64| {
        Length((Length::mm(random.random_range(least..=most)).0 / step).max(1) * step)
    };
    let cutting = Cutting {
        guillotine,
        kerf: Length([0, 0, 3_200_000, 10_000_000][random.random_range(0..4)]),
        trim: Trim::all(Length::mm([0, 0, 2, 10][random.random_range(0..4)])),
        max_stages: [None, None, Some(2), Some(3), Some(4)][random.random_range(0..5)],
        first_cut: [FirstCut::Any, FirstCut::Rip, FirstCut::Cross][random.random_range(0..3)],
        ..Cutting::default()
    };
    let mut stock = Vec::new();
    for index in 0..[1, 1, 2, 4][random.random_range(0..4)] {
        let mut entry = Stock::sheet(Size::new(side(random, 600, 1500), side(random, 400, 1000)));
        if roll && (index == 0 || random.random_bool(0.5)) {
            entry = Stock {
                length: random.random_bool(0.3).then(|| side(random, 1500, 5000)),
                ..Stock::roll(entry.width)
            };
        } else if index > 0 && random.random_bool(0.4) {
            entry = Stock { kind: StockKind::Offcut, quantity: Some(1), ..entry };
        }
        entry.quantity = entry.quantity.or(random.random_bool(0.25).then(|| random.random_range(1..4)));
        entry.cost = (entry.kind != StockKind::Offcut && random.random_bool(0.3))
            .then(|| Money::ONE * random.random_range(1..50));
        entry.grain = random.random_bool(0.8);
        stock.push(entry);
    }
    let most_copies = [1, 3, 30][random.random_range(0..3)];
    let parts = (0..random.random_range(1..14)).map(|_| {
        let part = Part::new(
            Size::new(side(random, 30, 750), side(random, 30, 500)),
            random.random_range(1..=most_copies),
        );
        Part { rotate: random.random_bool(0.6), ..part }
    });
    let parts = parts.collect();
    let goal = if random.random_bool(0.7) { Goal::MaterialThenOffcuts } else { Goal::Material };
    Job {
        goal,
        cutting,
        offcuts: random.random_bool(0.6).then_some(mm(150, 60)),
        stock,
        parts,
        ..Job::default()
    }
}

/// [`random_job`] with any mix of a shop's rules.
pub fn random_job_with_rules(seed: u64, guillotine: bool, roll: bool) -> Job {
    let mut job = random_job(seed, guillotine, roll);
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(!seed);
    let [trims, strip, defects, matches, extras] = [(); 5].map(|()| random.random_bool(0.5));
    if trims {
        job.cutting.trim =
            Trim::of_sides([(); 4].map(|()| Length::mm([0, 2, 10, 25][random.random_range(0..4)])));
    }
    if strip {
        job.cutting.min_strip = Length::mm([5, 20, 60][random.random_range(0..3)]);
    }
    for stock in job.stock.iter_mut().filter(|_| defects) {
        let sheet = Rect { size: stock.size(), ..Rect::default() };
        for _ in 0..random.random_range(0..5) {
            let [x, y] = [1400, 900].map(|most| Length::mm(random.random_range(0..most)));
            let size = mm(random.random_range(1..120), [1, 5, 80][random.random_range(0..3)]);
            stock
                .defects
                .extend(Some(Rect::new(x, y, size).within(sheet)).filter(|defect| !defect.is_empty()));
        }
    }
    for key in (0..random.random_range(1..3)).filter(|_| matches) {
        let first = job.parts.len();
        let side = 10 * random.random_range(10..40);
        let sizes =
            [mm(side, side), mm(side + [0, 0, 10, 90][random.random_range(0..4)], side + 5 * key as i64)];
        let set =
            Match { along: Axis::BOTH[random.random_range(0..2)], parts: vec![first, first + 1, first] };
        let sets = random.random_range(1..4);
        for ((part, share), size) in set.shares(key).into_iter().zip(sizes) {
            job.parts.push(Part { matched: Some(share), ..Part::new(size, sets * set.pieces_of(part)) });
        }
    }
    if extras {
        job.parts[0].extra = random.random_range(0..4);
        let size = mm(random.random_range(30..400), random.random_range(20..90));
        job.parts.push(Part { extra: random.random_range(1..40), ..Part::new(size, 0) });
    }
    job
}

/// Sheets or rolls and, of the same material, bars, with any mix of the rules.
pub fn random_job_with_bars(seed: u64, guillotine: bool, roll: bool) -> Job {
    let mut job = random_job_with_rules(seed, guillotine, roll);
    let mut random = Xoshiro256PlusPlus::seed_from_u64(!seed);
    let mut bar = |lengths: std::ops::Range<i64>| Size::bar(Length::mm(random.random_range(lengths)));
    let knot = Rect::new(Length::mm(700), Length::ZERO, Size::bar(Length::mm(30)));
    let offcut = Stock { kind: StockKind::Offcut, quantity: Some(1), ..Stock::sheet(bar(900..2000)) };
    job.stock.push(Stock { defects: Vec::from_iter(seed.is_multiple_of(3).then_some(knot)), ..offcut });
    job.stock.push(Stock { cost: job.stock[0].cost, ..Stock::sheet(bar(2000..6000)) });
    job.parts.extend((1..6).map(|quantity| Part::new(bar(50..1900), quantity)));
    job
}

/// Any edit that the window could ask for. Many are refused.
pub fn random_edit(editor: Editor<'_>, random: &mut Xoshiro256PlusPlus) -> Option<Edit> {
    let plan = editor.plan.plan();
    let mut below = |count: usize| (count > 0).then(|| random.random_range(0..count));
    let [map, other] = [below(plan.maps.len())?, below(plan.maps.len())?];
    let [part, second] = [below(plan.maps[map].parts.len())?, below(plan.maps[other].parts.len())?];
    let pieces = match below(4)? {
        0 => Pieces::PutAside(plan.unplaced[below(plan.unplaced.len())?].part),
        1 => Pieces::OnMap { map, parts: strip_of(editor.plan.tree(map), part)? },
        _ => Pieces::OnMap { map, parts: editor.with_sets(map, &[part]) },
    };
    let stock = &editor.plan.job().stock;
    let sheets =
        [Sheet::Map(map), Sheet::Map(other), Sheet::Empty(stock[below(stock.len())?].clone().into())];
    Some(match below(14)? {
        0 => Edit::PutAside { map, parts: vec![part] },
        1 => Edit::Turn((map, part)),
        2 | 3 if (map, part) != (other, second) => Edit::Swap([(map, part), (other, second)]),
        4 => Edit::Mirror(map, Axis::BOTH[below(2)?]),
        5 => Edit::CloseGaps(map),
        6 => Edit::ToggleOffcut(map, *editor.leftovers(map).get(below(3)?)?),
        7 => Edit::Lock(map, below(3)? == 0),
        8 => Edit::Fill(map),
        _ => {
            let sheet = sheets[below(3)?].clone();
            let places = editor.places(&pieces, &sheet).open;
            Edit::Move(pieces, sheet, places[below(places.len())?])
        }
    })
}
