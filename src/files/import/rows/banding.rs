//! Edge banding, in the many ways that lists give it.

use super::cells::Cells;
use crate::files::import::columns::Role;
use crate::files::import::values::{banded_edges, yes_or_no};
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{all_senses, words};
use crate::files::lengths::{TIMES, parse_written, units};
use crate::model::details::{Band, Edge};
use crate::model::length::Length;
use crate::model::material::fold_name;
use std::collections::HashMap;

/// A larger figure in a band's name is its width or its code.
const THICKEST: Length = Length::mm(3);

/// The list's bands, in the order in which they first appear.
#[derive(Default)]
pub struct Bands {
    pub list: Vec<Band>,
    position: HashMap<String, usize>,
}

impl Bands {
    /// The bands on a row's four edges. `unnamed` is the band of an edge that is merely ticked.
    pub fn of_row(&mut self, cells: &Cells<'_>, unnamed: &str) -> [Option<usize>; 4] {
        let mut names = Edge::ALL.map(|edge| cells.text(Role::Edge(edge)));
        for (first, role) in [(0, Role::LengthEdges), (2, Role::WidthEdges)] {
            match cells.text(role) {
                "" => {}
                "1" => names[first] = "x",
                "2" => names[first..first + 2].fill("x"),
                name => names[first..first + 2].fill(name),
            }
        }
        let ticked = banded_edges(cells.text(Role::Edges)).unwrap_or_default();
        std::array::from_fn(|edge| match (names[edge], yes_or_no(names[edge])) {
            _ if ticked[edge] => Some(self.find(unnamed)),
            ("", _) => None,
            (name, Some(is_banded)) if words(name).len() < 3 && !name.contains(' ') => {
                is_banded.then(|| self.find(unnamed))
            }
            (name, Some(false)) if all_senses(name).has(Sense::Edge) => None,
            (name, _) => Some(self.find(name)),
        })
    }

    fn find(&mut self, name: &str) -> usize {
        *self.position.entry(fold_name(name)).or_insert_with(|| {
            self.list.push(Band { name: name.to_owned(), thickness: thickness_in(name), price: None });
            self.list.len() - 1
        })
    }
}

/// The 1 of `ABS (1 mm x 22 mm)`, or the 0.4 of `ПВХ 0,4х19`.
fn thickness_in(name: &str) -> Length {
    let pieces = name
        .split(|letter: char| letter.is_whitespace() || TIMES.contains(&letter) || "()/".contains(letter));
    let mut figures = pieces.filter_map(|piece| parse_written(piece, units::MILLIMETRE, None).ok());
    figures.find(|&figure| figure > Length::ZERO && figure <= THICKEST).unwrap_or_default()
}
