//! Four columns of banding whose headings are too short, or too strange, to tell the edges by their words.

use super::heading::{DIRECTIONS, Heading};
use super::role::Role;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{senses, shortened, words};
use crate::model::details::Edge;

/// The initials of left and right, in that order.
const SIDEWAYS: [[char; 2]; 7] =
    [['l', 'r'], ['л', 'п'], ['g', 'd'], ['i', 'd'], ['l', 'p'], ['s', 'd'], ['e', 'd']];

/// `direction` is a position among [`DIRECTIONS`].
pub fn edge_toward(direction: usize, is_upright: bool) -> Edge {
    let along_length = (direction < 2) == is_upright;
    Edge::ALL[2 * usize::from(!along_length) + direction % 2]
}

/// What follows the word for an edge.
fn qualifier(heading: &Heading) -> Option<String> {
    words(&heading.text).into_iter().rfind(|word| !senses(word).has(Sense::Edge))
}

/// Gives each of four neighbouring columns about edges an edge of its own. Tells those that are a guess.
pub fn complete(headings: &[Heading], roles: &mut [Role], is_upright: bool) -> Vec<usize> {
    let is_edge = |column: usize| {
        matches!(roles[column], Role::Edge(_))
            || headings[column].is_about_edges()
                && !headings[column].has_any(&[
                    Sense::Total,
                    Sense::Price,
                    Sense::Material,
                    Sense::Thickness,
                    Sense::Colour,
                ])
    };
    let columns: Vec<usize> = (0..roles.len()).filter(|&column| is_edge(column)).collect();
    let is_settled = columns.iter().all(|&column| matches!(roles[column], Role::Edge(_)));
    if columns.len() != 4 || columns[3] != columns[0] + 3 || is_settled {
        return Vec::new();
    }
    let qualifiers: Vec<String> =
        columns.iter().map(|&column| qualifier(&headings[column]).unwrap_or_default()).collect();
    let initials: Vec<char> = qualifiers.iter().map(|word| word.chars().next().unwrap_or(' ')).collect();
    let sideways = (0..3).find(|&at| SIDEWAYS.contains(&[initials[at], initials[at + 1]]));
    let mut edges: Vec<Option<Edge>> = Vec::new();
    for (at, &column) in columns.iter().enumerate() {
        let of_word = || {
            DIRECTIONS
                .iter()
                .position(|&direction| Some(direction) == shortened(&qualifiers[at], &DIRECTIONS))
        };
        let of_initials = sideways.and_then(|left| at.checked_sub(left)).filter(|&direction| direction < 2);
        let edge = match roles[column] {
            Role::Edge(edge) => Some(edge),
            _ => of_initials.or_else(of_word).map(|direction| edge_toward(direction, is_upright)),
        };
        edges.push(edge.filter(|&edge| !edges.contains(&Some(edge))));
    }
    let mut free = Edge::ALL.into_iter().filter(|&edge| !edges.contains(&Some(edge)));
    let mut guessed = Vec::new();
    for (&column, edge) in columns.iter().zip(&edges) {
        guessed.extend(edge.is_none().then_some(column));
        roles[column] = edge.or_else(|| free.next()).map_or(Role::Ignored, Role::Edge);
    }
    guessed
}
