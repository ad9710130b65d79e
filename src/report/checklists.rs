//! The lists that leave the saw: stock to fetch, offcuts to keep, and edges to band.

use super::draw::Align;
use super::marks::offcut_mark;
use super::overview::{stock_amount, stock_size};
use super::source::Source;
use super::table::{Cell, Row, Table};
use crate::i18n::tr;
use crate::model::job::StockKind;
use crate::model::summary::Summary;
use std::collections::{BTreeMap, HashMap};

pub fn stock(source: &Source<'_>, summary: &Summary) -> Table {
    let Source { plan, job, words, .. } = source;
    let columns = vec![
        (String::new(), Align::Start),
        (tr!(words, "paper-column-stock"), Align::Start),
        (tr!(words, "paper-column-material"), Align::Start),
        (tr!(words, "paper-column-size"), Align::Start),
        (tr!(words, "paper-column-quantity"), Align::End),
        (tr!(words, "paper-column-place"), Align::Start),
        (tr!(words, "paper-column-for-maps"), Align::Start),
    ];
    let mut table = Table::new(tr!(words, "paper-stock-title"), source.size, columns);
    let mut maps_of: HashMap<_, Vec<usize>> = HashMap::new();
    for (index, map) in source.maps() {
        maps_of.entry((map.stock, plan.material_of_map(index))).or_default().push(index + 1);
    }
    let draws_on_store = job.from_stock || job.stock.iter().any(|stock| stock.id.is_some());
    for used in &summary.stock {
        let stock = &job.stock[used.stock];
        let kind = match stock.kind {
            StockKind::Sheet if stock.is_bar() => tr!(words, "kind-bar"),
            StockKind::Sheet => tr!(words, "paper-sheet"),
            StockKind::Offcut => stock.id.map_or_else(
                || tr!(words, "paper-offcut"),
                |id| tr!(words, "labels-offcut", mark = format!("R{id}")),
            ),
            StockKind::Roll => tr!(words, "paper-roll"),
        };
        let place = if draws_on_store && stock.quantity.is_none() {
            tr!(words, "paper-to-buy")
        } else {
            stock.place.clone()
        };
        table.push(vec![
            Cell::Boxes(1),
            Cell::Plain(kind),
            Cell::Plain(words.say(&stock.describe_material(&used.material))),
            Cell::Bold(stock_size(source, stock)),
            Cell::Bold(stock_amount(source, used)),
            Cell::Bold(place),
            Cell::Plain(spans(&maps_of[&(used.stock, &used.material)])),
        ]);
    }
    table.without_empty_columns()
}

pub fn offcuts(source: &Source<'_>) -> Table {
    let words = &source.words;
    let columns = vec![
        (String::new(), Align::Start),
        (tr!(words, "paper-column-mark"), Align::Start),
        (tr!(words, "paper-column-material"), Align::Start),
        (tr!(words, "paper-column-size"), Align::Start),
        (tr!(words, "paper-column-quantity"), Align::End),
        (tr!(words, "paper-column-map"), Align::End),
    ];
    let mut table = Table::new(tr!(words, "paper-offcuts-title"), source.size, columns);
    table.panels = true;
    for (index, map) in source.maps() {
        for (offcut, rect) in map.offcuts.iter().enumerate() {
            table.push(vec![
                Cell::Boxes(1),
                Cell::Bold(offcut_mark(source.plan, index, offcut, map.copies())),
                Cell::Plain(words.material(source.plan.material_of_map(index))),
                Cell::Bold(words.size_with_unit(rect.size)),
                Cell::Plain(map.count.to_string()),
                Cell::Plain((index + 1).to_string()),
            ]);
        }
    }
    table
}

/// Under each band, the parts that take it and on which edges.
pub fn banding(source: &Source<'_>, summary: &Summary) -> Table {
    let job = source.job;
    let words = &source.words;
    let columns = vec![
        (tr!(words, "paper-column-number"), Align::End),
        (tr!(words, "paper-column-label"), Align::Start),
        (tr!(words, "paper-column-cut-size"), Align::Start),
        (tr!(words, "paper-column-finished-size"), Align::Start),
        (tr!(words, "paper-column-edges"), Align::Start),
        (tr!(words, "paper-column-quantity"), Align::End),
        (String::new(), Align::Start),
    ];
    let mut table = Table::new(tr!(words, "paper-banding-title"), source.size, columns);
    let mut counts: BTreeMap<usize, u32> = BTreeMap::new();
    for (index, map) in source.maps() {
        for (at, placed) in map.parts.iter().enumerate() {
            *counts.entry(placed.part).or_default() += source.plan.ordered_copies(index, at);
        }
    }
    counts.retain(|_, count| *count > 0);
    for used in &summary.bands {
        let band = &job.details.bands[used.band];
        let name = tr!(words, "paper-key-band", number = used.band + 1, name = &band.name);
        let thickness = words.length_with_unit(band.thickness);
        let length = words.distance(used.length);
        table.rows.push(Row::Heading(format!("{name}  ·  {thickness}  ·  {length}")));
        for (&number, &count) in &counts {
            let part = &job.parts[number];
            let finished = part.finished_size();
            let edges = part.details.edges.chunks(2).zip([finished.length, finished.width]).filter_map(
                |(pair, length)| {
                    let edges = pair.iter().filter(|&&band| band == Some(used.band)).count();
                    (edges > 0)
                        .then(|| tr!(words, "paper-edges-of", count = edges, length = words.length(length)))
                },
            );
            let edges: Vec<String> = edges.collect();
            if !edges.is_empty() {
                table.push(vec![
                    Cell::Bold((number + 1).to_string()),
                    Cell::Plain(part.label.clone()),
                    Cell::Plain(words.size(part.size)),
                    Cell::Plain(words.size(finished)),
                    Cell::Bold(edges.join(" + ")),
                    Cell::Plain(count.to_string()),
                    Cell::Boxes(count),
                ]);
            }
        }
    }
    table.without_empty_columns()
}

/// Rising numbers as "1–4, 7".
fn spans(numbers: &[usize]) -> String {
    let span = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    numbers.chunk_by(|&number, &next| number + 1 == next).map(span).collect::<Vec<_>>().join(", ")
}
