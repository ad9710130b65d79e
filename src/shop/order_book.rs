//! The shop's orders: noting their files, finding them, and starting new work from them.

use super::document::{Document, Order, Snapshot};
use crate::i18n::Translator;
use crate::model::job::StockKind;
use crate::model::material::fold_name;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::store::{OrderRecord, Result, SheetsNeeded, Store};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

pub use crate::store::{BookEntry, OrderState, ToBuy};

/// The section of a merged run that names the files of its orders.
const MEMBERS: &str = "orders";

#[derive(Default)]
pub struct OrderBook {
    /// Those that are still to be cut come first, the soonest due at the top.
    pub entries: Vec<BookEntry>,
    pub to_buy: Vec<ToBuy>,
    /// For each entry: its name, customer and file, folded.
    words: Vec<String>,
}

pub fn state_name(state: OrderState) -> Message {
    match state {
        OrderState::Draft => msg!("book-draft"),
        OrderState::Planned => msg!("book-planned"),
        OrderState::Reserved => msg!("book-reserved"),
        OrderState::PartlyCut => msg!("book-partly-cut"),
        OrderState::Cut => msg!("book-cut"),
    }
}

/// In commands and files.
pub fn state_word(state: OrderState) -> &'static str {
    ["draft", "planned", "reserved", "partly-cut", "cut"][state as usize]
}

/// This asks the disk.
pub fn has_moved(entry: &BookEntry) -> bool {
    !Path::new(&entry.record.path).is_file()
}

pub fn headings() -> [Message; 5] {
    [
        msg!("paper-column-order"),
        msg!("book-customer"),
        msg!("book-due"),
        msg!("stock-column-state"),
        msg!("paper-sheets"),
    ]
}

pub fn cells(BookEntry { record, state, run }: &BookEntry, tr: &Translator) -> [String; 5] {
    let state = state_name(*state);
    [
        record.name.clone(),
        record.customer.clone(),
        record.due.map(|due| tr.date(due)).unwrap_or_default(),
        tr.say(&run.as_ref().map_or(state.clone(), |run| msg!("book-in-run", state = state, run = run))),
        if record.is_planned && run.is_none() { record.sheets.to_string() } else { String::new() },
    ]
}

pub fn to_buy_headings() -> [Message; 5] {
    [
        msg!("stock-column-material"),
        msg!("stock-column-size"),
        msg!("book-needed"),
        msg!("book-in-rack"),
        msg!("book-to-buy"),
    ]
}

pub fn to_buy_cells(ToBuy { material, size, needed, held }: &ToBuy, tr: &Translator) -> [String; 5] {
    [
        tr.material(material),
        tr.size_with_unit(*size),
        needed.to_string(),
        held.to_string(),
        (needed - held).to_string(),
    ]
}

impl OrderBook {
    /// A shop without a store has an empty one.
    pub fn read(home: &Path) -> Result<OrderBook> {
        let Some(store) = Store::open_if_any(home)? else { return Ok(OrderBook::default()) };
        let mut entries = store.orders()?;
        let to_buy = store.to_buy(&entries)?;
        entries.sort_by_key(|entry| match entry.state {
            OrderState::Cut => (2, None),
            _ => (u8::from(entry.record.due.is_none()), entry.record.due),
        });
        let words = |BookEntry { record, .. }: &BookEntry| {
            format!("{}\n{}", fold_name(&record.name), fold_name(&record.customer))
        };
        Ok(OrderBook { words: entries.iter().map(words).collect(), entries, to_buy })
    }

    /// The positions of the entries that have every word of `text`. The name of a state finds that state alone.
    pub fn search(&self, text: &str, tr: &Translator) -> Vec<usize> {
        use OrderState::*;
        let states =
            [Draft, Planned, Reserved, PartlyCut, Cut].map(|state| fold_name(&tr.say(&state_name(state))));
        let whole = fold_name(text);
        let words: Vec<String> = if states.contains(&whole) {
            vec![whole]
        } else {
            text.split_whitespace().map(fold_name).collect()
        };
        let has = |index: usize, word: &String| {
            let BookEntry { record, state, .. } = &self.entries[index];
            let is_figure = word.starts_with(|letter: char| letter.is_ascii_digit());
            let is_due = |due: jiff::civil::Date| {
                let dotted = format!("{:02}.{:02}.{}", due.day(), due.month(), due.year());
                due.to_string().contains(word)
                    || dotted.contains(word)
                    || word.contains('/') && tr.date(due).contains(word)
            };
            self.words[index].contains(word)
                || states[*state as usize].starts_with(word)
                || record.labels.contains(word)
                || is_figure
                    && (record.is_planned && record.sheets.to_string() == *word
                        || word.len() > 2 && record.due.is_some_and(is_due))
        };
        (0..self.entries.len()).filter(|&index| words.iter().all(|word| has(index, word))).collect()
    }
}

/// Sheets that the order itself counts are the shop's own, and offcuts and rolls are not bought by the sheet.
fn sheets_needed(plan: &VerifiedPlan) -> Vec<SheetsNeeded> {
    let stock = &plan.job().stock;
    let on_maps = plan.plan().maps.iter().enumerate().filter_map(|(index, map)| {
        let sheet = &stock[map.stock];
        let material = if sheet.id.is_some() && sheet.quantity.is_some() {
            &sheet.material
        } else {
            plan.material_of_map(index)
        };
        (sheet.kind == StockKind::Sheet && (sheet.id.is_some() || sheet.quantity.is_none())).then(|| {
            SheetsNeeded {
                map: Some(plan.plan().key_of(index)),
                count: map.count,
                material: material.clone(),
                size: sheet.size(),
            }
        })
    });
    let lacking = plan.plan().run.shortages.iter().filter(|shortage| !stock[shortage.stock].is_roll()).map(
        |shortage| SheetsNeeded {
            map: None,
            count: shortage.quantity,
            material: plan.material_of_part(shortage.part).clone(),
            size: stock[shortage.stock].size(),
        },
    );
    on_maps.chain(lacking).collect()
}

/// Notes an order that has just been saved or opened.
pub fn note(home: &Path, file: &Path, saved: &Snapshot) -> Result<()> {
    let Some(path) = file.to_str() else { return Ok(()) };
    let terms = &saved.order().terms;
    let stem = || file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let labels: BTreeSet<String> =
        saved.order().parts.iter().map(|row| fold_name(&row.item.part.label)).collect();
    let (plan, is_planned) = saved.last_plan().unzip();
    let is_planned = is_planned == Some(true);
    let record = OrderRecord {
        path: path.to_owned(),
        name: if terms.name.is_empty() { stem() } else { terms.name.clone() },
        customer: terms.details.customer.clone(),
        due: terms.details.due,
        plan: plan.map(VerifiedPlan::id).unwrap_or_default(),
        is_planned,
        sheets: plan.map_or(0, |plan| plan.plan().sheets().count() as u32),
        labels: Vec::from_iter(labels).join("\n"),
        members: saved.sections().get(MEMBERS),
    };
    let needs = plan.filter(|_| is_planned).map(sheets_needed).unwrap_or_default();
    Store::open(home)?.note_orders(&[(record, needs)])
}

/// The file stays.
pub fn forget(home: &Path, path: &str) -> Result<()> {
    Store::open(home)?.forget_order(path)
}

/// A new order with the same parts, which has no plan and no due date.
pub fn repeat(file: &Path) -> std::result::Result<Document, Message> {
    let earlier = Document::load(file)?.value;
    let mut order = Order::clone(earlier.order());
    order.terms.name = earlier.name().unwrap_or_default();
    order.terms.details.due = None;
    let mut document = Document::unsaved(order);
    document.set_unit(earlier.unit());
    Ok(document)
}

/// One run for the orders in `files`.
pub fn merge(files: &[PathBuf]) -> std::result::Result<Document, Message> {
    let named_job = |file: &PathBuf| {
        let document = Document::load(file)?.value;
        match document.check().obstacle() {
            Some(obstacle) => Err(obstacle.at(file.as_path())),
            None => Ok((document.name().unwrap_or_default(), document.check().job.clone())),
        }
    };
    let jobs = files.iter().map(named_job).collect::<std::result::Result<Vec<_>, Message>>()?;
    Ok(run_of(Order::merged(&jobs), files))
}

/// A merged order that knows the `files` of its orders, so that the book gives them its state.
pub fn run_of(merged: Order, files: &[PathBuf]) -> Document {
    let mut document = Document::unsaved(merged);
    document.set_section(MEMBERS, &files);
    document
}
