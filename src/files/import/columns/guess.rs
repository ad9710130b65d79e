//! The roles of columns that have no known names, from what they hold.

use super::assign;
use super::evidence::{THICKEST, is_board_thickness};
use super::heading::Heading;
use super::role::Role;
use super::sample::Sample;
use super::sides::Sides;
use crate::files::import::table::Cell;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::all_senses;

/// A first column up to this, before two larger ones, is the quantity.
const LEADING_QUANTITY: f64 = 30.0;

/// No sheet part is longer than the one and narrower than the other, so such figures are a length and a count.
const BAR_AND_COUNT: [f64; 2] = [200.0, 20.0];

/// A mistyped size counts too, so that it is reported and not taken for a label.
fn is_figure(cell: &Cell) -> bool {
    let digits = cell.text.chars().filter(char::is_ascii_digit).count();
    let is_mistyped =
        cell.text.starts_with(char::is_numeric) && digits >= 2 && digits + 1 == cell.text.chars().count();
    cell.amount().is_some() || is_mistyped && !cell.is_pair()
}

/// With a further column that would make as good a side as those chosen, if there is one.
pub fn roles(width: usize, sample: Sample<'_>) -> (Vec<Role>, Option<usize>) {
    let mut roles = vec![Role::Ignored; width];
    let mostly = |column: usize, test: fn(&Cell) -> bool| sample.mostly(column, test);
    let mut numeric: Vec<usize> = (0..width).filter(|&column| mostly(column, is_figure)).collect();
    let pair = (0..width).find(|&column| mostly(column, Cell::is_pair));
    let needed = if pair.is_some() { 1 } else { 2 };
    if numeric.len() > needed
        && sample.numbers_rows(numeric[0])
        && (numeric.len() > needed + 1 || sample.cells(numeric[0]).count() > 2)
    {
        numeric.remove(0);
    }
    if let Some(pair) = pair {
        roles[pair] = Role::Size;
    } else if let [length, count] = numeric[..]
        && sample.median(length) > BAR_AND_COUNT[0]
        && sample.median(count) <= BAR_AND_COUNT[1]
        && sample.holds_whole_numbers(count)
    {
        roles[numeric.remove(0)] = Role::Length;
    } else if numeric.len() >= 2 {
        let leads = |first: usize| {
            let median = sample.median(numeric[first]);
            numeric.len() > first + 2
                && median <= LEADING_QUANTITY
                && median < sample.median(numeric[first + 2])
        };
        let first = (0..).find(|&first| !leads(first)).unwrap_or(0);
        roles[numeric.remove(first)] = Role::Length;
        roles[numeric.remove(first)] = Role::Width;
    }
    // Beside a likelier quantity, a large figure is a size, a mass, a price or a place.
    let is_large = |column: &mut usize| sample.median(*column) > THICKEST;
    let has_small = numeric.iter().any(|&column| sample.median(column) <= THICKEST);
    let large: Vec<usize> = numeric.extract_if(.., is_large).collect();
    let rival = large.iter().copied().find(|&column| {
        has_small && pair.is_none() && sample.holds_whole_numbers(column) && !sample.has_zero(column)
    });
    if !has_small {
        numeric = large;
    }
    let is_thickness =
        |&column: &usize| !sample.holds_whole_numbers(column) || is_board_thickness(sample.median(column));
    if let Some(thickness) = numeric.iter().take(2).position(is_thickness).filter(|_| numeric.len() > 1) {
        roles[numeric.remove(thickness)] = Role::Thickness;
    }
    if let Some(&quantity) = numeric.first() {
        roles[quantity] = Role::Quantity;
    }
    let mut texts: Vec<usize> = (0..width)
        .filter(|&column| roles[column] == Role::Ignored && mostly(column, |cell| !is_figure(cell)))
        .collect();
    let names_materials =
        |&column: &usize| mostly(column, |cell| all_senses(&cell.text).has(Sense::Substance));
    if let Some(material) = texts.iter().rposition(names_materials).or((texts.len() > 1).then_some(1)) {
        roles[texts.remove(material)] = Role::Material;
    }
    if let Some(&label) = texts.first() {
        roles[label] = Role::Label;
    }
    (roles, rival)
}

/// For a header that names other columns but not the sides. What it does say outweighs what was `guessed`.
pub fn with_headings(guessed: &[Role], headings: &[Heading], sample: Sample<'_>) -> Vec<Role> {
    let mut headings = headings.to_vec();
    headings.resize(headings.len().max(guessed.len()), Heading::default());
    let mut sides: Vec<(usize, Role)> =
        guessed.iter().copied().enumerate().filter(|(_, role)| role.is_side()).collect();
    let is_thickness = |&column: &usize| {
        headings[column].has(Sense::Thickness) && sample.holds_numbers(column) && !guessed[column].is_side()
    };
    sides.extend((0..guessed.len()).find(is_thickness).map(|column| (column, Role::Thickness)));
    let mut roles = assign::roles(&headings, &Sides { roles: sides, ..Sides::default() }, sample);
    for (column, &role) in guessed.iter().enumerate() {
        let is_open = headings[column].is_unknown() || headings[column].is_blank();
        if is_open && role != Role::Ignored && !roles.contains(&role) {
            roles[column] = role;
        }
    }
    roles
}
