//! The roles of the columns that are not sizes.

use super::edges::edge_toward;
use super::heading::{DIMENSIONS, DIRECTIONS, Heading};
use super::role::Role;
use super::sample::Sample;
use super::sides::Sides;
use crate::files::import::table::Cell;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{all_senses, is_only};
use crate::files::import::{opencutlist, values};
use crate::model::details::Edge;

/// Unknown columns beyond this many are not made extra fields unasked.
const MOST_FIELDS: usize = 20;

/// A role for every column. Where several claim one role, the least doubtful gets it.
pub fn roles(headings: &[Heading], sides: &Sides, sample: Sample<'_>) -> Vec<Role> {
    let mut roles: Vec<Option<Role>> = vec![None; headings.len()];
    sides.roles.iter().for_each(|&(column, role)| roles[column] = Some(role));
    let mut claims: Vec<(usize, usize, Role)> = Vec::new();
    for (column, heading) in headings.iter().enumerate().filter(|(column, _)| roles[*column].is_none()) {
        let claim = claim(&Column { heading, index: column, sample }, sides.is_upright);
        claims.extend(claim.map(|(role, doubt)| (doubt + 4 * heading.unknown, column, role)));
    }
    claims.sort_by_key(|&(doubt, column, _)| (doubt, column));
    for (_, column, role) in claims {
        let heading = &headings[column];
        let is_colour = |column: usize| headings[column].has_any(&[Sense::Colour, Sense::Texture]);
        let is_taken = |(other, taken): (usize, &Option<Role>)| {
            *taken == Some(role) && (role != Role::Material || is_colour(other) == is_colour(column))
        };
        if role == Role::Kind || !roles.iter().enumerate().any(is_taken) {
            roles[column] = Some(role);
        } else if !heading.has_any(&[Sense::Description, Sense::Name]) && heading.unknown == 0 {
            roles[column] = Some(Role::Ignored);
        }
    }
    let fallback = |column: usize| {
        let heading = &headings[column];
        let is_useless =
            heading.has_any(&[Sense::Foreign, Sense::Edge, Sense::Thickness, Sense::Unit, Sense::Price])
                || heading.has_any(&DIMENSIONS)
                || heading.has(Sense::Number) && heading.unknown == 0;
        let numbers_rows = sample.cells(column).take(3).filter_map(Cell::amount).eq([1.0, 2.0, 3.0])
            && heading.senses.is_empty();
        let is_empty = heading.is_blank() || sample.cells(column).all(|cell| cell.flaw().is_some());
        if is_useless || numbers_rows || is_empty { Role::Ignored } else { Role::Field }
    };
    let mut roles: Vec<Role> =
        (0..roles.len()).map(|column| roles[column].unwrap_or_else(|| fallback(column))).collect();
    roles
        .iter_mut()
        .filter(|role| **role == Role::Field)
        .skip(MOST_FIELDS)
        .for_each(|role| *role = Role::Ignored);
    roles
}

struct Column<'a> {
    heading: &'a Heading,
    index: usize,
    sample: Sample<'a>,
}

impl Column<'_> {
    fn any(&self, test: impl Fn(&str) -> bool) -> bool {
        self.sample.cells(self.index).any(|cell| test(&cell.text))
    }

    /// Whether it counts things, and not the rows.
    fn holds_counts(&self) -> bool {
        let may_number_rows = is_only(&self.heading.text, &[Sense::Number]);
        self.sample.holds_whole_numbers(self.index) && !(may_number_rows && self.sample.rises(self.index))
    }
}

/// The role that a column asks for, and how doubtful that is.
fn claim(column: &Column<'_>, is_upright: bool) -> Option<(Role, usize)> {
    let heading = column.heading;
    let is_negated = heading.has_any(&[Sense::Lock, Sense::No, Sense::Without, Sense::Disabled]);
    if is_only(&heading.text, &[Sense::Turned]) {
        Some((Role::Ignored, 0))
    } else if heading.has(Sense::Foreign) {
        None
    } else if heading.has(Sense::Price) {
        Some((Role::Price, usize::from(heading.has(Sense::Total))))
    } else if heading.is_about_turning() {
        if !heading.has_any(&[Sense::Rotate, Sense::Grain])
            && !column.any(|text| values::grain(text).is_some())
        {
            return column.any(|_| true).then_some((Role::Material, 3));
        }
        Some((if heading.has(Sense::Rotate) != is_negated { Role::Rotate } else { Role::Grain }, 0))
    } else if let Some(role) = edge(column, is_upright) {
        Some((role, usize::from(!heading.has(Sense::Edge))))
    } else if heading.has_any(&DIMENSIONS) || heading.has_any(&[Sense::Edge, Sense::Thickness, Sense::Note]) {
        None
    } else {
        switch(column).map(|role| (role, 0)).or_else(|| naming(column))
    }
}

fn switch(column: &Column<'_>) -> Option<Role> {
    let heading = column.heading;
    // `Cut (m)` over lengths is no switch, though one of them is 1.
    let holds_amounts = column
        .sample
        .mostly(column.index, |cell| cell.amount().is_some() && values::yes_or_no(&cell.text).is_none());
    if heading.unknown > 0
        || holds_amounts
        || column.any(|_| true) && !column.any(|text| values::yes_or_no(text).is_some())
    {
        return None;
    }
    if heading.has(Sense::Status) {
        return (column.any(|_| true) && !column.any(|text| values::yes_or_no(text).is_none()))
            .then_some(Role::Enabled);
    }
    let is_cut = heading.has(Sense::Cut) && !heading.has_any(&[Sense::Quantity, Sense::Number, Sense::Name]);
    match (heading.has(Sense::Enabled) || is_cut, heading.has(Sense::Lock)) {
        _ if heading.has(Sense::Disabled) => Some(Role::Disabled),
        (true, true) => Some(Role::Disabled),
        (true, false) => Some(Role::Enabled),
        (false, true) => Some(Role::Grain),
        (false, false) => None,
    }
}

fn naming(column: &Column<'_>) -> Option<(Role, usize)> {
    use Sense::*;
    let heading = column.heading;
    let is_code = usize::from(heading.has(Number));
    let is_material = heading.has(Material) || heading.has(Sheet) && !heading.has(Part);
    Some(match () {
        () if heading.has(Kind)
            && column.any(|text| values::kind(text).is_some() || opencutlist::kind(text).is_some()) =>
        {
            (Role::Kind, 0)
        }
        () if heading.has(Quantity) && !heading.has(Name) && !is_material => {
            let is_indirect = heading.has_any(&[Owner, Stock, Unit]);
            (Role::Quantity, 2 * usize::from(is_indirect) + usize::from(!heading.has(Total)))
        }
        () if heading.has(Unit) && column.any(|text| values::unit(text).is_some()) => (Role::Unit, 0),
        () if heading.has(Owner) => return None,
        () if heading.has(Order) => (Role::Order, 0),
        () if heading.has(Colour) => (Role::Material, 2 + is_code),
        () if heading.has(Material) => {
            (Role::Material, is_code + 2 * usize::from(heading.has_any(&[Kind, Description])))
        }
        () if heading.has(Substance)
            || heading.has(Kind) && column.any(|text| all_senses(text).has(Substance)) =>
        {
            (Role::Material, 2)
        }
        () if is_material && !column.sample.holds_whole_numbers(column.index) => (Role::Material, 3),
        () if heading.has(Amount)
            && !(heading.has(Number) && heading.first.has(Part))
            && column.holds_counts() =>
        {
            (Role::Quantity, 8 + is_code)
        }
        () if heading.has(Name) => (Role::Label, 0),
        () if heading.has(Description) => (Role::Label, 2),
        () if heading.has(Part) && !heading.has(Kind) => {
            (Role::Label, if column.sample.holds_whole_numbers(column.index) { 4 } else { 1 + 2 * is_code })
        }
        () if heading.has(Number) && !column.sample.holds_whole_numbers(column.index) => (Role::Label, 3),
        () => return None,
    })
}

fn edge(column: &Column<'_>, is_upright: bool) -> Option<Role> {
    let heading = column.heading;
    if heading.has_any(&[Sense::Total, Sense::Enabled]) || heading.unknown > 0 && !heading.has(Sense::Edge) {
        return None;
    }
    if let Some(direction) = DIRECTIONS.iter().position(|&direction| heading.has(direction)) {
        return Some(Role::Edge(edge_toward(direction, is_upright)));
    }
    let letter = heading.letters.first().copied().unwrap_or(' ');
    let along_length = heading.has_any(&[Sense::Length, Sense::Height]) || "lдhdx".contains(letter);
    let along_width = heading.has(Sense::Width) || "wbшasy".contains(letter);
    match heading.number {
        Some(number @ 1..=2) if along_length || along_width => {
            Some(Role::Edge(Edge::ALL[2 * usize::from(!along_length) + usize::from(number) - 1]))
        }
        _ if !heading.has(Sense::Edge) => None,
        Some(number @ 1..=4) => Some(Role::Edge(Edge::ALL[usize::from(number) - 1])),
        // A column of edge lengths is a sum, not a choice of band.
        _ if column.sample.median(column.index) > 10.0 => None,
        _ if along_length => Some(Role::LengthEdges),
        _ if along_width => Some(Role::WidthEdges),
        _ if column.any(|text| values::banded_edges(text).is_none()) => Some(Role::Field),
        _ => Some(Role::Edges),
    }
}
