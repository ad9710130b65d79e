//! The tables beside a map: its parts and its cuts.

use super::caption::Told;
use crate::i18n::tr;
use crate::model::geometry::{Axis, Rect};
use crate::model::verify::Step;
use crate::report::draw::Align;
use crate::report::sequence::{Piece, Sequence, offcut_mark, strip_letter};
use crate::report::settings::Section;
use crate::report::source::Source;
use crate::report::table::{Cell, Row, Table};
use std::collections::BTreeMap;

/// Every part with boxes to tick or, without that section, the legend of those that the map could not name.
pub fn parts(source: &Source<'_>, index: usize, told: &[Told]) -> Table {
    let (words, map) = (&source.words, source.map(index));
    let all = source.settings.shows(Section::Parts);
    let mut counts: BTreeMap<usize, (u32, bool)> = BTreeMap::new();
    for (placed, told) in map.parts.iter().zip(told) {
        let (count, listed) = counts.entry(placed.part).or_default();
        *count += 1;
        *listed |= all || *told < Told::Everything;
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

/// The cuts under the heading of their strip. Like cuts at one setting of the fence share a row.
pub fn cuts(source: &Source<'_>, index: usize, sequence: &Sequence<'_>) -> Table {
    let words = &source.words;
    let columns = vec![
        (tr!(words, "paper-column-cut"), Align::End),
        (tr!(words, "paper-column-piece"), Align::Start),
        (String::new(), Align::Centre),
        (tr!(words, "paper-column-set"), Align::End),
        (tr!(words, "paper-column-gives"), Align::Start),
    ];
    let mut table = Table::new(tr!(words, "paper-cuts-title", map = index + 1), source.size - 1.0, columns);
    table.panels = true;
    let repeats = |step: &Step, next: &Step| {
        let same_fence = (step.cut.axis, step.setting) == (next.cut.axis, next.setting);
        let twins = step.piece.size == next.piece.size
            && sequence.strip_of(step.piece) == sequence.strip_of(next.piece);
        step.cut.stage > 0 && same_fence && (step.leaves[1] == Some(next.piece) || twins)
    };
    let (mut done, mut last_heading) = (0, String::new());
    for run in sequence.steps.chunk_by(repeats) {
        let step = &run[0];
        let heading = match sequence.strip_of(step.piece) {
            _ if step.cut.stage == 0 => tr!(words, "paper-cuts-trim"),
            Some(strip) => tr!(words, "paper-strip", letter = strip_letter(strip)),
            None => tr!(words, "paper-cuts-first"),
        };
        if heading != last_heading {
            table.rows.push(Row::Heading(heading.clone()));
            last_heading = heading;
        }
        table.push(vec![
            Cell::Plain(if run.len() == 1 {
                (done + 1).to_string()
            } else {
                format!("{}–{}", done + 1, done + run.len())
            }),
            Cell::Plain(words.size(step.piece.size)),
            Cell::Plain(if step.cut.axis == Axis::X { "┃" } else { "━━" }.to_owned()),
            Cell::Bold(words.length(step.setting)),
            Cell::Plain(results(source, index, sequence, run)),
        ]);
        done += run.len();
    }
    table.without_empty_columns()
}

/// The parts, strips and offcuts that some cuts leave: "#3 ×4, R12".
fn results(source: &Source<'_>, index: usize, sequence: &Sequence<'_>, run: &[Step]) -> String {
    const MOST_NAMED: usize = 3;
    let words = &source.words;
    let leaves = || run.iter().flat_map(|step| step.leaves).flatten();
    let name = |rect: Rect| match sequence.piece_at(rect)? {
        Piece::Part(at) => Some(tr!(words, "paper-part-mark", number = source.map(index).parts[at].part + 1)),
        Piece::Offcut(at) => Some(offcut_mark(source.plan, index, at, None)),
    };
    let names: Vec<String> = leaves().filter_map(name).collect();
    let counted = |same: &[String]| {
        if same.len() == 1 { same[0].clone() } else { format!("{}\u{a0}×{}", same[0], same.len()) }
    };
    let mut strips: Vec<String> =
        leaves().filter_map(|rect| sequence.strip_at(rect)).map(strip_letter).collect();
    if strips.len() > MOST_NAMED {
        strips = vec![format!("{}–{}", strips[0], strips[strips.len() - 1])];
    }
    // A piece without a name is known by its size, under which it comes back to the saw.
    let is_unnamed = |rect: &Rect| sequence.piece_at(*rect).is_none() && sequence.strip_at(*rect).is_none();
    let unnamed: Vec<Rect> = run
        .iter()
        .filter(|step| step.cut.stage > 0)
        .filter_map(|step| step.leaves[0])
        .filter(is_unnamed)
        .collect();
    let unnamed = unnamed.first().map(|rect| match unnamed.len() {
        1 => words.size(rect.size),
        count => format!("{} ({count})", words.size(rect.size)),
    });
    let named = names.chunk_by(|name, next| name == next).map(counted);
    unnamed.into_iter().chain(strips).chain(named).collect::<Vec<_>>().join(", ")
}
