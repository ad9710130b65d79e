//! How fast a large store is searched, and how soon an order that draws on it has a plan.

use crate::model::geometry::Size;
use crate::model::job::{Job, Part};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::shop::rack;
use crate::solver::optimise::{Request, optimise};
use crate::store::{Delivery, Filter, Kind, StockItem, Store};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use std::sync::Arc;
use std::time::Instant;

const MATERIALS: usize = 25;
const OFFCUTS: usize = 50_000;
/// As many as the stock screen asks for.
const ROWS: u32 = 1000;

fn material(index: usize) -> Material {
    Material { name: format!("Decor {}", index % MATERIALS), thickness: Some(Length::mm(18)) }
}

pub fn timed<T>(what: &str, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let value = work();
    println!("{what}: {:.1?}", start.elapsed());
    value
}

pub fn run() {
    let home = std::env::temp_dir().join(format!("cutmap-benchmark-{}", std::process::id()));
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut side = |least: i64, most: i64| Length::mm(random.random_range(least..=most));
    let offcut = |index: usize| StockItem {
        material: material(index),
        kind: Kind::Offcut,
        length: Some(side(400, 2000)),
        width: side(300, 1000),
        quantity: Some(1),
        place: format!("Rack {}", index % 97),
        ..StockItem::default()
    };
    let mut deliveries: Vec<Delivery> = (0..OFFCUTS).map(offcut).map(Delivery::from).collect();
    let (length, width) = (Some(Length::mm(2800)), Length::mm(2070));
    deliveries.push(StockItem { material: material(0), length, width, ..StockItem::default() }.into());
    Store::open(&home)
        .and_then(|mut store| store.add(&deliveries))
        .expect("a temporary folder can be written");

    let store =
        timed("opening and checking 50,000 offcuts", || Store::open(&home)).expect("the store is sound");
    let part = Some(Size::new(Length::mm(720), Length::mm(560)));
    for (what, filter) in [
        ("everything", Filter::default()),
        ("a text", Filter { text: "rack 5".into(), ..Filter::default() }),
        ("a number", Filter { text: "31416".into(), ..Filter::default() }),
        ("what holds a part", Filter { holds: part, may_turn: true, ..Filter::default() }),
        (
            "the same in one material",
            Filter { holds: part, material: Some(material(3).name), ..Filter::default() },
        ),
    ] {
        timed(&format!("searching for {what}"), || store.search(&filter, ROWS)).expect("the store is sound");
    }
    timed("totals", || store.totals()).expect("the store is sound");

    let mut part =
        |_| Part { material: material(0), ..Part::new(Size::new(side(200, 1200), side(100, 600)), 3) };
    let job = Job { parts: (0..100).map(&mut part).collect(), ..Job::default() };
    timed("finding the offcuts to offer for 300 pieces", || rack::Offer::find(&home, &job))
        .expect("many fit");
    let plan = timed("drawing stock for 300 pieces, and their first plan", || {
        let drawn = rack::draw(&home, &job, None).expect("the store is sound").value;
        optimise(&Arc::new(drawn), &Request::default(), &true.into(), &mut ()).expect("the job is sound")
    });
    println!("it cuts {} of {} pieces of stock", plan.summary().sheets, plan.job().stock.len());
    drop(store);
    std::fs::remove_dir_all(&home).ok();
}
