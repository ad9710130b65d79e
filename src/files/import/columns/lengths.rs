//! The columns of a list of bars, which has lengths and no widths.

use super::heading::{DIMENSIONS, Heading};
use super::role::Role;
use super::sample::Sample;
use super::sides::Sides;
use super::{assign, evidence};
use crate::files::import::table::Cell;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::words;

/// How the heading of a bar's section begins.
const SECTIONS: [&str; 8] =
    ["profil", "perfil", "профил", "sect", "secci", "сечени", "querschnitt", "przekr"];

/// With the columns whose roles only their values tell. None if any column might be a width.
pub fn roles(headings: &[Heading], sample: Sample<'_>) -> Option<(Vec<Role>, Vec<usize>)> {
    let columns = || 0..headings.len();
    let is_side = |&column: &usize| {
        headings[column].has_any(&DIMENSIONS) && !headings[column].has_any(&[Sense::Total, Sense::Thickness])
    };
    let [length] = columns().filter(is_side).collect::<Vec<usize>>()[..] else { return None };
    let mut sides = Sides { roles: vec![(length, Role::Length)], ..Sides::default() };
    let thickness = columns().find(|&column| column != length && headings[column].has(Sense::Thickness));
    sides.roles.extend(thickness.map(|column| (column, Role::Thickness)));
    let mut roles = assign::roles(headings, &sides, sample);
    // Bars of two sections must never pass for one material.
    for column in columns() {
        let is_section = |word: &String| SECTIONS.iter().any(|start| word.starts_with(start));
        let is_named = words(&headings[column].text).iter().any(is_section);
        if matches!(roles[column], Role::Field | Role::Ignored)
            && (is_named || sample.mostly(column, Cell::is_pair))
        {
            roles[column] = Role::Material;
        }
    }
    let guessed = evidence::complete(headings, &mut roles, sample);
    let may_be_width = |column: usize| {
        let is_open = headings.get(column).is_none_or(|heading| {
            matches!(roles[column], Role::Field | Role::Ignored) && heading.senses.is_empty()
        });
        is_open && sample.holds_numbers(column) && !sample.numbers_rows(column)
    };
    let width = sample.rows().map(|row| row.cells.len()).max().unwrap_or(0);
    (headings[length].has(Sense::Length) && !(0..width).any(may_be_width)).then_some((roles, guessed))
}
