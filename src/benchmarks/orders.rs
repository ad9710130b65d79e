//! How fast a large order book is read and searched.

use super::rack::timed;
use crate::i18n::Translator;
use crate::model::geometry::Size;
use crate::model::length::Length;
use crate::model::material::Material;
use crate::shop::order_book::{OrderBook, has_moved};
use crate::store::{OrderRecord, SheetsNeeded, Store};

const ORDERS: u32 = 10_000;
const LABELS: u32 = 40;
const MAPS: u64 = 6;

fn order(number: u32) -> (OrderRecord, Vec<SheetsNeeded>) {
    let labels: Vec<String> = (0..LABELS).map(|part| format!("cabinet{}side{part}", number % 500)).collect();
    let record = OrderRecord {
        path: format!("orders/{number}.json"),
        name: format!("Kitchen {number}"),
        customer: format!("Customer {}", number % 700),
        due: Some(jiff::civil::date(2027, (number % 12 + 1) as i8, (number % 28 + 1) as i8)),
        plan: format!("plan{number}"),
        is_planned: true,
        sheets: MAPS as u32,
        labels: labels.join("\n"),
        members: Vec::new(),
    };
    let material = Material { name: format!("Decor {}", number % 25), thickness: Some(Length::mm(18)) };
    let size = Size::new(Length::mm(2800), Length::mm(2070));
    (
        record,
        (0..MAPS)
            .map(|map| SheetsNeeded { map: Some(map), count: 1, material: material.clone(), size })
            .collect(),
    )
}

pub fn run() {
    let home = std::env::temp_dir().join(format!("cutmap-benchmark-{}", std::process::id()));
    let note = |orders: &[_]| {
        Store::open(&home)
            .and_then(|mut store| store.note_orders(orders))
            .expect("a temporary folder can be written")
    };
    note(&(0..ORDERS).map(order).collect::<Vec<_>>());
    timed("noting one more order", || note(&[order(ORDERS)]));
    let book = timed("reading 10,000 orders, and what to buy", || OrderBook::read(&home))
        .expect("the store is sound");
    timed("looking for their files", || book.entries.iter().filter(|entry| has_moved(entry)).count());
    let tr = Translator::new("en");
    for text in ["customer 69", "cabinet499side39", "planned", "2027-03", "nowhere"] {
        timed(&format!("searching for “{text}”"), || book.search(text, &tr));
    }
    std::fs::remove_dir_all(home).ok();
}
