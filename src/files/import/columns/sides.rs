//! Which columns hold the length, the width and the thickness.

use super::evidence::{self, THICKEST};
use super::heading::{DIMENSIONS, Heading};
use super::role::Role;
use super::sample::Sample;
use crate::files::import::table::Cell;
use crate::files::import::vocabulary::Sense;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Cut,
    Plain,
    Finished,
}

/// Of two sides, the earlier one here is the length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Dimension {
    Length,
    Height,
    First,
    Width,
    Second,
    Depth,
    Third,
    Both,
    Thickness,
}

#[derive(Clone, Copy, Debug)]
struct Candidate {
    column: usize,
    dimension: Dimension,
    stage: Stage,
    doubt: usize,
    is_letter: bool,
}

#[derive(Debug, Default)]
pub struct Sides {
    pub roles: Vec<(usize, Role)>,
    /// The length is a height, so left and right edges run along it.
    pub is_upright: bool,
    /// The three columns are a bounding box, whose least side is the thickness.
    pub is_box: bool,
    /// Columns that might hold the same side as a chosen one: `(chosen, other, equally well named)`.
    pub rivals: Vec<(usize, usize, bool)>,
    /// The side that only its values tell.
    pub guessed: Option<usize>,
}

/// None unless there is both a length and a width.
pub fn find(headings: &[Heading], sample: Sample<'_>) -> Option<Sides> {
    let candidates = candidates(headings, sample);
    let of_stage = |stage| {
        let own: Vec<Candidate> = candidates.iter().filter(|side| side.stage == stage).copied().collect();
        Outline::of(&own, sample)
    };
    let cut = of_stage(Stage::Cut);
    let plain = of_stage(Stage::Plain);
    let finished = of_stage(Stage::Finished);
    let (chosen, finished) = match (cut, plain) {
        (Some(cut), plain) => (cut, finished.or(plain)),
        (None, Some(plain)) => (plain, finished),
        (None, None) => match finished.or_else(|| Outline::of(&candidates, sample)) {
            Some(only) => (only, None),
            None => return with_unknown_side(headings, &candidates, sample),
        },
    };
    let mut sides = Sides { is_upright: chosen.sides[0].dimension == Dimension::Height, ..Sides::default() };
    chosen.name([Role::Length, Role::Width, Role::Size], &mut sides.roles);
    if let Some(finished) = finished {
        finished.name([Role::FinishedLength, Role::FinishedWidth, Role::FinishedSize], &mut sides.roles);
    }
    let is_taken = |column| sides.roles.iter().any(|&(taken, _)| taken == column);
    let unused: Vec<Candidate> = candidates.iter().filter(|side| !is_taken(side.column)).copied().collect();
    // Among letters such as L, R, T and B, the T is an edge.
    let lone_letter = unused.iter().filter(|side| side.is_letter).count() == 1;
    let thicknesses = unused.iter().filter(|side| match side.dimension {
        Dimension::Thickness => !side.is_letter || lone_letter,
        Dimension::Depth | Dimension::Height => side.is_letter && lone_letter && chosen.third.is_none(),
        _ => false,
    });
    // A letter may as well stand for a mass or a price.
    let thicknesses = thicknesses.filter(|side| !side.is_letter || sample.median(side.column) <= THICKEST);
    let thickness = thicknesses.min_by_key(|side| (side.is_letter, side.doubt, side.stage)).copied();
    sides.is_box = thickness.is_none() && chosen.third.is_some();
    sides.roles.extend(thickness.or(chosen.third).map(|side| (side.column, Role::Thickness)));
    for side in &chosen.sides {
        let rivals = unused.iter().filter(|other| {
            other.dimension == side.dimension
                && other.stage == side.stage
                && sample.nearly_agree(side.column, other.column)
        });
        sides.rivals.extend(rivals.map(|other| (side.column, other.column, other.doubt == side.doubt)));
    }
    Some(sides)
}

/// For a header that names one side in words. The other is the unknown column whose values suit it.
fn with_unknown_side(headings: &[Heading], candidates: &[Candidate], sample: Sample<'_>) -> Option<Sides> {
    let is_named =
        |side: &&Candidate| side.doubt == 0 && !side.is_letter && sample.holds_numbers(side.column);
    let named = *candidates.iter().filter(is_named).find(|side| side.dimension < Dimension::Both)?;
    let others = evidence::other_sides(headings, named.column, sample);
    let &(fit, other) = others.first()?;
    let is_length = named.dimension < Dimension::Width;
    let [length, width] = if is_length { [named.column, other] } else { [other, named.column] };
    let mut roles = vec![(length, Role::Length), (width, Role::Width)];
    let thickness = candidates.iter().filter(is_named).find(|side| side.dimension == Dimension::Thickness);
    roles.extend(thickness.map(|side| (side.column, Role::Thickness)));
    let rivals = others[1..]
        .iter()
        .filter(|&&(as_well, _)| as_well == fit)
        .map(|&(_, rival)| (other, rival, true))
        .collect();
    Some(Sides {
        roles,
        rivals,
        guessed: Some(other),
        is_upright: named.dimension == Dimension::Height,
        is_box: false,
    })
}

/// Whether the heading names a dimension in words.
pub fn names_a_side(heading: &Heading) -> bool {
    heading.has_any(&DIMENSIONS) && heading.unknown == 0 && dimension(heading).is_some()
}

fn candidates(headings: &[Heading], sample: Sample<'_>) -> Vec<Candidate> {
    let mut found: Vec<Candidate> = Vec::new();
    for (column, heading) in headings.iter().enumerate() {
        let Some(mut dimension) = dimension(heading) else { continue };
        let stage = stage(heading);
        let is_letter = heading.letter().is_some();
        if dimension == Dimension::Both && !sample.cells(column).any(Cell::is_pair) {
            continue;
        }
        // The French write L and l.
        let repeats = |earlier: &Candidate| {
            earlier.is_letter && earlier.dimension == dimension && earlier.stage == stage
        };
        if is_letter
            && dimension == Dimension::Length
            && found.iter().any(repeats)
            && heading.number.is_none()
        {
            dimension = Dimension::Width;
        } else if is_letter && dimension == Dimension::Depth && found.iter().any(repeats) {
            dimension = Dimension::Third;
        }
        let is_of_something_else = heading.has_any(&[Sense::Owner, Sense::Stock, Sense::Total])
            || heading.has(Sense::Sheet) && !heading.has(Sense::Part) && dimension != Dimension::Thickness;
        let doubt =
            heading.unknown + 2 * usize::from(is_of_something_else) + usize::from(heading.number.is_some());
        found.push(Candidate { column, dimension, stage, doubt, is_letter });
    }
    // Beside a length or a width in words, X and Y tell where a part lies.
    let has_words = found
        .iter()
        .any(|side| !side.is_letter && matches!(side.dimension, Dimension::Length | Dimension::Width));
    let is_axis =
        |side: &Candidate| side.is_letter && matches!(headings[side.column].letters[..], ['x' | 'y']);
    let are_coordinates = found.iter().filter(|side| is_axis(side)).count() >= 2 && has_words
        || found.iter().any(|side| is_axis(side) && sample.has_zero(side.column));
    found.retain(|side| !(are_coordinates && is_axis(side)));
    found
}

fn dimension(heading: &Heading) -> Option<Dimension> {
    if heading.has_any(&[Sense::Foreign, Sense::Price, Sense::Position])
        || heading.is_about_edges()
        || heading.is_about_turning()
    {
        return None;
    }
    let named = [
        (Sense::Length, Dimension::Length),
        (Sense::Width, Dimension::Width),
        (Sense::Height, Dimension::Height),
        (Sense::Depth, Dimension::Depth),
        (Sense::Thickness, Dimension::Thickness),
    ];
    let mut named =
        named.into_iter().filter(|&(sense, _)| heading.has(sense)).map(|(_, dimension)| dimension);
    Some(match (named.next(), named.next(), heading.letter()) {
        // `Length / height` is one side, and `Length x width` is both.
        (Some(_), Some(_), _) if !heading.text.contains('/') => Dimension::Both,
        (Some(dimension), ..) => dimension,
        // Beside `Altura`, and never in `Base material`.
        _ if heading.text.eq_ignore_ascii_case("base") => Dimension::Width,
        (.., Some('l' | 'д')) => Dimension::Length,
        (.., Some('w' | 'b' | 'ш')) => Dimension::Width,
        (.., Some('h' | 'в')) => Dimension::Height,
        (.., Some('a' | 'x')) => Dimension::First,
        (.., Some('y')) => Dimension::Second,
        (.., Some('d' | 's')) => Dimension::Depth,
        (.., Some('z')) => Dimension::Third,
        (.., Some(_)) => Dimension::Thickness,
        _ if !heading.has(Sense::Size) && heading.letters.len() < 2 => return None,
        _ => match heading.number {
            Some(1) => Dimension::First,
            Some(2) => Dimension::Second,
            Some(3) => Dimension::Third,
            _ => Dimension::Both,
        },
    })
}

fn stage(heading: &Heading) -> Stage {
    if heading.has(Sense::Cut) || heading.has(Sense::Edge) && heading.has(Sense::Without) {
        Stage::Cut
    } else if heading.has_any(&[Sense::Finished, Sense::Edge]) {
        Stage::Finished
    } else {
        Stage::Plain
    }
}

/// One size: a length and a width, or one column with both.
struct Outline {
    sides: Vec<Candidate>,
    /// The least of three sides.
    third: Option<Candidate>,
}

impl Outline {
    fn of(candidates: &[Candidate], sample: Sample<'_>) -> Option<Outline> {
        let mut sides: Vec<Candidate> =
            candidates.iter().filter(|side| side.dimension < Dimension::Both).copied().collect();
        sides.sort_by_key(|side| (side.dimension, side.is_letter, side.doubt, side.stage));
        sides.dedup_by_key(|side| side.dimension);
        for is_better in [(|side| !side.is_letter) as fn(&Candidate) -> bool, |side| side.doubt == 0] {
            if sides.iter().filter(|side| is_better(side)).count() >= 2 {
                sides.retain(is_better);
            }
        }
        if sides.len() < 2 {
            let both = candidates.iter().filter(|side| side.dimension == Dimension::Both);
            let both = *both.min_by_key(|side| side.doubt)?;
            // `Length` beside `Width x thickness`
            let is_section = |cell: &Cell| {
                let amounts: Vec<f64> =
                    cell.sides().into_iter().filter_map(|side| Cell::text(side).amount()).collect();
                amounts.len() == 2 && amounts[0].min(amounts[1]) <= THICKEST
            };
            sides.retain(|side| !side.is_letter || side.dimension == Dimension::Length);
            sides.retain(|side| {
                side.doubt == 0 && sample.median(side.column) > 0.0 && sample.mostly(both.column, is_section)
            });
            sides.retain(|side| {
                matches!(side.dimension, Dimension::Length | Dimension::Width)
                    || sample.median(side.column) > THICKEST
            });
            sides.push(both);
            return Some(Outline { sides, third: None });
        }
        sides.truncate(3);
        let median = |index: &usize| sample.median(sides[*index].column);
        let least = (0..sides.len()).rev().min_by(|first, second| median(first).total_cmp(&median(second)));
        let third = least.filter(|_| sides.len() == 3).map(|least| sides.remove(least));
        Some(Outline { sides, third })
    }

    fn name(&self, [length, width, both]: [Role; 3], roles: &mut Vec<(usize, Role)>) {
        match self.sides[..] {
            [first, second] if second.dimension == Dimension::Both => {
                roles.extend([(first.column, length), (second.column, Role::Section)])
            }
            [first, second] => roles.extend([(first.column, length), (second.column, width)]),
            _ => roles.push((self.sides[0].column, both)),
        }
    }
}
