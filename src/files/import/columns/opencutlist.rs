//! Knows an export of OpenCutList by its shape, which is the same in every language.
//!
//! It begins with a number, a name and a count, or with four names in a list of instances. Then come the three
//! sizes to cut and the three finished sizes, each with its unit.

use super::heading::Heading;
use super::sample::Sample;
use crate::files::import::opencutlist::kind;
use crate::files::import::table::Row;
use crate::files::import::vocabulary::Sense;

const SIZES: [&str; 6] =
    ["cut length", "cut width", "cut thickness", "finished length", "finished width", "finished thickness"];
const EDGES: [&str; 4] = ["edge length 1", "edge length 2", "edge width 1", "edge width 2"];
/// From the material to the edges there are at least this many columns in the versions that give its kind.
const WITH_KIND: usize = 5;

fn has_shape(row: &Row, first: usize) -> bool {
    let size = |column: usize| {
        row.cell(first + column).length_hint().filter(|seen| seen.unit.is_some()).map(|seen| seen.amount)
    };
    let is_close = |side: usize| {
        size(side)
            .zip(size(side + 3))
            .is_some_and(|(cut, finished)| cut.max(finished) <= 2.0 * cut.min(finished))
    };
    let has_count = row.cell(2).text.parse::<u32>().is_ok();
    is_close(0) && is_close(1) && size(2).and(size(5)).is_some() && (first == 4 || has_count)
}

/// The 1 or 2 of an edge's heading, in any script.
fn edge_number(heading: &Heading) -> Option<u8> {
    heading.text.chars().find_map(|letter| match letter {
        '1' | '۱' | '١' => Some(1),
        '2' | '۲' | '٢' => Some(2),
        _ => None,
    })
}

/// Its headings with what each means, if the list is one.
pub fn headings(own: &[Heading], sample: Sample<'_>) -> Option<Vec<Heading>> {
    let first = [3, 4].into_iter().find(|&first| {
        own.len() >= first + SIZES.len()
            && sample.rows().filter(|row| has_shape(row, first)).count() * 2 > sample.rows().count()
    })?;
    // Its columns can be put in another order, and other programs have two sizes too.
    let is_other_way =
        own[first].has(Sense::Finished) || !own[first].has(Sense::Cut) && own[first + 4].has(Sense::Cut);
    let is_other_side = own[first].has_any(&[Sense::Width, Sense::Height, Sense::Thickness]);
    let is_other_count = first == 3
        && own[2].has_any(&[Sense::Number, Sense::Owner, Sense::Order])
        && !own[2].has(Sense::Quantity);
    if is_other_way || is_other_side || is_other_count || first == 4 && sample.holds_numbers(3) {
        return None;
    }
    let mut meanings: Vec<(usize, &str)> =
        SIZES.into_iter().enumerate().map(|(index, size)| (first + index, size)).collect();
    let names: &[(usize, &str)] =
        if first == 3 { &[(0, "no"), (1, "name"), (2, "quantity")] } else { &[(0, "no"), (3, "name")] };
    meanings.extend(names);
    let mut next = first + SIZES.len();
    if next < own.len()
        && !own[next].has_any(&[Sense::Material, Sense::Kind])
        && sample.cells(next).all(|cell| cell.text.contains(['²', '2']))
    {
        meanings.push((next, "area"));
        next += 1;
    }
    let edges = (next..own.len())
        .find(|&start| own[start..].iter().take(4).map(edge_number).eq([1, 2, 1, 2].map(Some)));
    meanings.extend(edges.into_iter().flat_map(|start| (start..).zip(EDGES)));
    let names_kinds =
        sample.cells(next).next().is_some() && sample.cells(next).all(|cell| kind(&cell.text).is_some());
    if names_kinds || edges.is_some_and(|start| start - next >= WITH_KIND) {
        meanings.push((next, "type"));
        next += 1;
    }
    meanings.extend(
        own.get(next)
            .filter(|heading| heading.unknown > 0 || heading.has(Sense::Material))
            .map(|_| (next, "material")),
    );
    let mut headings = own.to_vec();
    for (column, meaning) in meanings.into_iter().filter(|&(column, _)| column < own.len()) {
        headings[column] = own[column].meaning(meaning);
    }
    Some(headings)
}
