//! The tables beside a map: its parts and its cuts.

use super::caption::Detail;
use crate::i18n::tr;
use crate::model::geometry::Axis;
use crate::report::draw::Align;
use crate::report::settings::Section;
use crate::report::source::Source;
use crate::report::steps::{StepWords, Steps};
use crate::report::table::{Cell, Row, Table};
use std::collections::BTreeMap;

/// Every part with boxes to tick or, without that section, the legend of those that the map could not name.
pub fn parts(source: &Source<'_>, index: usize, detail: &[Detail]) -> Table {
    let words = &source.words;
    let map = source.map(index);
    let all = source.settings.shows(Section::Parts);
    let mut counts: BTreeMap<usize, (u32, bool)> = BTreeMap::new();
    for (placed, detail) in map.parts.iter().zip(detail) {
        let (count, listed) = counts.entry(placed.part).or_default();
        *count += 1;
        *listed |= all || *detail < Detail::Everything;
    }
    let columns = vec![
        (tr!(words, "paper-column-number"), Align::End),
        (tr!(words, "paper-column-label"), Align::Start),
        (tr!(words, "paper-column-order"), Align::Start),
        (tr!(words, "paper-column-cut-size"), Align::Start),
        (tr!(words, "paper-column-finished-size"), Align::Start),
        (
            if map.count > 1 {
                tr!(words, "paper-column-per-sheet")
            } else {
                tr!(words, "paper-column-quantity")
            },
            Align::End,
        ),
        (tr!(words, "paper-column-in-all"), Align::End),
        (String::new(), Align::Start),
    ];
    let title = if all {
        tr!(words, "paper-parts-title", map = index + 1)
    } else {
        tr!(words, "paper-legend-title", map = index + 1)
    };
    let mut table = Table::new(title, source.size - 1.0, columns);
    table.panels = true;
    for (number, (count, _)) in counts.into_iter().filter(|(_, (_, listed))| *listed) {
        let part = &source.job.parts[number];
        let finished = Some(part.finished_size()).filter(|&size| size != part.size);
        table.push(vec![
            Cell::Bold((number + 1).to_string()),
            Cell::Plain(part.label.clone()),
            Cell::Plain(part.details.order.clone()),
            Cell::Bold(words.size(part.size)),
            Cell::Plain(finished.map(|size| words.size(size)).unwrap_or_default()),
            Cell::Plain(count.to_string()),
            Cell::Plain(if map.count > 1 { (count * map.count).to_string() } else { String::new() }),
            Cell::Boxes(if all { count * map.count } else { 0 }),
        ]);
    }
    table.without_empty_columns()
}

/// The sawyer's steps, which end with what to count.
pub fn cuts(source: &Source<'_>, index: usize, steps: &Steps) -> Table {
    let tr = &source.words;
    let words = StepWords { plan: source.plan, map: index, copies: source.copies(index), steps, tr };
    let columns = vec![
        (tr!(tr, "paper-column-step"), Align::End),
        (tr!(tr, "paper-column-piece"), Align::Start),
        (String::new(), Align::Centre),
        (tr!(tr, "paper-column-set"), Align::Start),
        (tr!(tr, "paper-column-gives"), Align::Start),
    ];
    let mut table = Table::new(tr!(tr, "paper-cuts-title", map = index + 1), source.size - 1.0, columns);
    table.panels = true;
    for (step, number) in steps.all.iter().zip(1_usize..) {
        let results =
            words.remark(step).into_iter().chain([words.gives(step)]).filter(|text| !text.is_empty());
        table.push(vec![
            Cell::Plain(number.to_string()),
            Cell::Bold(words.marks(step)),
            Cell::Plain(if step.axis == Axis::X { "┃" } else { "━━" }.to_owned()),
            Cell::Bold(words.short_setting(step)),
            Cell::Plain(results.collect::<Vec<String>>().join(": ")),
        ]);
        table.rows.extend(words.left(step).map(Row::Note));
    }
    table.rows.extend(
        (!steps.all.is_empty()).then(|| Row::Note(format!("{}. {}", tr!(tr, "paper-count"), words.count(1)))),
    );
    table.without_empty_columns()
}
