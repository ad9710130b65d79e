//! Finds the header among titles, and joins a header of two rows.

use super::heading::{DIMENSIONS, DIRECTIONS, Heading};
use super::role::Role;
use super::sample::Sample;
use super::sides::{self, Sides};
use super::{assign, edges, evidence, opencutlist};
use crate::files::import::table::{Cell, Row};
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{Senses, misspelt, senses, words};
use std::ops::Range;

/// How far down the header may be.
pub const MOST_TITLES: usize = 100;

pub struct Header {
    /// Positions among the table's rows.
    pub rows: Range<usize>,
    pub headings: Vec<Heading>,
    pub roles: Vec<Role>,
    pub sides: Sides,
    /// The other columns whose roles only their values tell.
    pub guessed: Vec<usize>,
    pub is_opencutlist: bool,
}

impl Header {
    fn new(
        span: Range<usize>,
        mut headings: Vec<Heading>,
        rows: &[Row],
        is_opencutlist: bool,
    ) -> Option<Header> {
        let sample = Sample::of(&rows[span.end..]);
        spread_size(&mut headings, sample);
        let sides = sides::find(&headings, sample)?;
        let mut roles = assign::roles(&headings, &sides, sample);
        let mut guessed = edges::complete(&headings, &mut roles, sides.is_upright);
        if is_opencutlist {
            let kind = headings.iter().position(|heading| heading.senses == Senses::of(Sense::Kind));
            kind.into_iter().for_each(|kind| roles[kind] = Role::Kind);
        } else {
            guessed.extend(evidence::complete(&headings, &mut roles, sample));
        }
        Some(Header { rows: span, headings, roles, sides, guessed, is_opencutlist })
    }
}

/// `Dimensions` over `420 | x | 960` names each of the figures under it, up to the next heading.
fn spread_size(headings: &mut Vec<Heading>, sample: Sample<'_>) {
    let is_lone = |heading: &Heading| {
        heading.has(Sense::Size)
            && heading.number.is_none()
            && heading.letters.is_empty()
            && !heading.has_any(&DIMENSIONS)
    };
    let Some(first) =
        (0..headings.len()).find(|&column| is_lone(&headings[column]) && sample.holds_numbers(column))
    else {
        return;
    };
    let blank =
        (first + 1..first + 5).take_while(|&column| headings.get(column).is_none_or(Heading::is_blank));
    let sides: Vec<usize> =
        [first].into_iter().chain(blank.filter(|&column| sample.holds_numbers(column))).take(3).collect();
    if let [_, .., last] = sides[..] {
        headings.resize(headings.len().max(last + 1), Heading::default());
        for (number, &column) in (1..).zip(&sides) {
            headings[column] = Heading { number: Some(number), ..headings[first].clone() };
        }
    }
}

pub fn find(rows: &[Row]) -> Option<Header> {
    (0..rows.len().min(MOST_TITLES)).find_map(|index| at(rows, index))
}

/// The header whose sizes are named in row `index`, if they are.
pub fn at(rows: &[Row], index: usize) -> Option<Header> {
    // A figure shows a part, or a title such as `Sheet length; 2800; Sheet width; 2070`.
    let has_size = |row: &Row| {
        row.filled().any(|cell| cell.amount().is_some_and(|amount| amount > 4.0) || cell.is_pair())
    };
    let is_long = rows[index].filled().count() >= 9;
    if has_size(&rows[index]) || !is_long && !may_name_sides(&rows[index]) {
        return None;
    }
    let own = headings(&rows[index]);
    let below = Sample::of(&rows[index + 1..]);
    if let Some(known) = is_long.then(|| opencutlist::headings(&own, below)).flatten() {
        return Header::new(index..index + 1, known, rows, true);
    }
    let mut spread = own.clone();
    spread_size(&mut spread, below);
    sides::find(&spread, below)?;
    let is_next =
        |upper: usize| rows.get(upper + 1).is_some_and(|lower| lower.number == rows[upper].number + 1);
    let below = rows.get(index + 1).filter(|row| is_next(index) && !has_size(row)).map(headings);
    let above = index.checked_sub(1).filter(|&upper| is_next(upper) && !has_size(&rows[upper]));
    let (span, headings) = match (below.filter(|lower| is_subheader(lower)), above) {
        (Some(mut lower), _) => {
            // A `pcs` or a dash in a row of units does not rename its column.
            let named =
                lower.iter_mut().zip(&own).filter(|(lower, own)| !is_detail(lower) && !own.is_blank());
            named.for_each(|(lower, own)| *lower = own.clone());
            (index..index + 2, joined(&own, &lower))
        }
        (None, Some(upper)) => {
            let both = joined(&headings(&rows[upper]), &own);
            let adds =
                both.len() > own.len() || both.iter().zip(&own).any(|(both, own)| both.text != own.text);
            if adds { (upper..index + 1, both) } else { (index..index + 1, own) }
        }
        (None, None) => (index..index + 1, own),
    };
    Header::new(span, headings, rows, false)
}

/// A quick test, because a long list may have many headings and notes.
fn may_name_sides(row: &Row) -> bool {
    let weight = |cell: &Cell| {
        let words = words(&cell.text);
        let is_side = |word: &&String| {
            word.chars().count() == 1
                || *word == "base"
                || senses(word).has_any(&DIMENSIONS)
                || misspelt(word).is_some()
        };
        let is_both = |word: &String| {
            senses(word).has(Sense::Size) || word.contains(['x', 'х']) && word.chars().count() > 2
        };
        words.iter().filter(is_side).count() + 2 * usize::from(words.iter().any(is_both))
    };
    // One side is enough in a row that is all words, where the values may tell the other.
    row.filled().map(weight).sum::<usize>() >= if row.is_all_text(3) { 1 } else { 2 }
}

/// A row that names some columns, but not both sides.
pub fn find_incomplete(rows: &[Row]) -> Option<usize> {
    rows.iter().take(MOST_TITLES).take_while(|row| !row.has_figures()).position(|row| {
        let headings = headings(row);
        let is_known = |heading: &&Heading| {
            heading.unknown == 0
                && heading.has_any(&[Sense::Quantity, Sense::Name, Sense::Part, Sense::Material])
        };
        headings.iter().any(sides::names_a_side)
            && headings.iter().any(|heading| is_known(&heading) && !sides::names_a_side(heading))
    })
}

pub fn headings(row: &Row) -> Vec<Heading> {
    row.cells.iter().map(|cell| Heading::new(&cell.text)).collect()
}

/// Something that only makes sense under another heading: a unit, a side or an edge's number.
fn is_detail(heading: &Heading) -> bool {
    let says = heading.has_any(&DIMENSIONS) || heading.has_any(&DIRECTIONS) || heading.has(Sense::Thickness);
    heading.unknown == 0
        && (says || heading.number.is_some() || heading.unit.is_some() || !heading.letters.is_empty())
}

fn is_subheader(lower: &[Heading]) -> bool {
    let filled = || lower.iter().filter(|heading| !heading.is_blank());
    let is_word = |heading: &&Heading| is_detail(heading) && heading.text.contains(char::is_alphabetic);
    let details = filled().filter(is_word).count();
    details >= 2 && filled().filter(|heading| heading.unknown > 0).count() < details
}

/// A heading such as `Cut size` or `Edges` reaches over the details below and to its right.
fn joined(upper: &[Heading], lower: &[Heading]) -> Vec<Heading> {
    let blank = Heading::default();
    let mut group: Option<&Heading> = None;
    let join = |column: usize| {
        let above = upper.get(column).unwrap_or(&blank);
        let own = lower.get(column).unwrap_or(&blank);
        if !above.is_blank() {
            let is_group = above.has_any(&[Sense::Cut, Sense::Finished, Sense::Size, Sense::Edge]);
            group = (is_group && above.unknown == 0).then_some(above);
        }
        let is_unit = own.unit.is_some() && own.senses.is_empty() && own.letters.is_empty();
        let is_qualified = own.has_any(&[Sense::Cut, Sense::Finished]);
        let over = if is_unit { Some(above) } else { group.filter(|_| is_detail(own) && !is_qualified) };
        match over {
            _ if own.is_blank() && above.unknown == 0 => above.clone(),
            Some(over) if over.text != own.text => Heading::new(format!("{} {}", over.text, own.text).trim()),
            _ => {
                group = group.filter(|_| is_detail(own));
                own.clone()
            }
        }
    };
    (0..upper.len().max(lower.len())).map(join).collect()
}
