//! What the values of a column say that it is, where its heading says nothing.

use super::heading::Heading;
use super::role::Role;
use super::sample::Sample;
use crate::files::import::table::Cell;
use crate::files::import::values;
use crate::files::import::vocabulary::Sense;
use crate::files::import::words::{all_senses, is_only};

const BOARD_THICKNESSES: [f64; 9] = [10.0, 12.0, 15.0, 16.0, 18.0, 19.0, 22.0, 25.0, 38.0];
/// In millimetres, and so in any larger unit.
pub const THICKEST: f64 = 100.0;
const MOST_MATERIALS: usize = 12;
const USUAL_QUANTITY: f64 = 30.0;

pub fn is_board_thickness(amount: f64) -> bool {
    BOARD_THICKNESSES.contains(&amount)
}

/// A column that nothing has claimed, and the sample that it is judged by.
#[derive(Clone, Copy)]
struct Values<'t> {
    column: usize,
    sample: Sample<'t>,
}

impl Values<'_> {
    fn count(self) -> usize {
        self.sample.cells(self.column).count()
    }

    fn is_text(self) -> bool {
        let is_word =
            |cell: &Cell| cell.amount().is_none() && cell.flaw().is_none() && cell.text.chars().count() > 2;
        self.sample.mostly(self.column, |cell| is_word(cell) && values::yes_or_no(&cell.text).is_none())
    }

    /// Each fit is higher the better, and 0 for none.
    fn fit_as_kind(self) -> u32 {
        let is_kind = |cell: &Cell| values::kind(&cell.text).is_some() || is_only(&cell.text, &[Sense::Part]);
        let is_short = |cell: &Cell| {
            cell.text.split_whitespace().count() <= 2 && !all_senses(&cell.text).has(Sense::Substance)
        };
        u32::from(
            self.sample.distinct(self.column) > 1
                && self.sample.cells(self.column).all(|cell| is_kind(cell) && is_short(cell)),
        )
    }

    fn fit_as_material(self) -> u32 {
        let distinct = self.sample.distinct(self.column);
        let names_one = |cell: &Cell| all_senses(&cell.text).has(Sense::Substance);
        let is_repeated = (2..=MOST_MATERIALS).contains(&distinct) && distinct * 3 <= self.count() * 2;
        let is_short = self.sample.cells(self.column).all(|cell| cell.text.split_whitespace().count() <= 6);
        let is_other = self.sample.mostly(self.column, |cell| {
            values::grain(&cell.text).is_some()
                || all_senses(&cell.text).has_any(&[Sense::Owner, Sense::Edge])
        });
        match () {
            () if !self.is_text() || !is_short || is_other || distinct > MOST_MATERIALS => 0,
            () if self.sample.mostly(self.column, names_one) => 3,
            () if self.sample.cells(self.column).any(names_one) && distinct < self.count() => 2,
            () => u32::from(is_repeated),
        }
    }

    fn fit_as_label(self) -> u32 {
        u32::from(self.is_text() && self.sample.distinct(self.column) * 3 > self.count() * 2)
    }

    fn fit_as_thickness(self) -> u32 {
        let is_usual = self.sample.mostly(self.column, |cell| cell.amount().is_some_and(is_board_thickness));
        let is_thin =
            self.sample.cells(self.column).all(|cell| cell.amount().is_some_and(|amount| amount <= THICKEST));
        u32::from(is_usual && is_thin && self.sample.distinct(self.column) <= 5)
    }

    fn fit_as_quantity(self) -> u32 {
        let amounts = || self.sample.cells(self.column).map(|cell| cell.text.parse::<u32>().ok());
        // The numbers of rows, sheets and cabinets only rise.
        let is_numbering = self.count() > 2 && self.sample.distinct(self.column) > 1 && amounts().is_sorted();
        let are_counts = amounts().all(|amount| amount.is_some_and(|amount| amount > 0));
        u32::from(
            are_counts
                && !is_numbering
                && self.sample.median(self.column) <= USUAL_QUANTITY
                && self.fit_as_thickness() == 0,
        )
    }
}

/// Gives each role that no heading has claimed to the one unknown column that suits it best. Tells those columns.
pub fn complete(headings: &[Heading], roles: &mut [Role], sample: Sample<'_>) -> Vec<usize> {
    type Fit = fn(Values<'_>) -> u32;
    let fits: [(Role, Fit); 5] = [
        (Role::Kind, |values| values.fit_as_kind()),
        (Role::Material, |values| values.fit_as_material()),
        (Role::Label, |values| values.fit_as_label()),
        (Role::Thickness, |values| values.fit_as_thickness()),
        (Role::Quantity, |values| values.fit_as_quantity()),
    ];
    let mut guessed = Vec::new();
    for (role, fit) in fits {
        let is_open = |&column: &usize| {
            let heading = &headings[column];
            let is_about_stock = role == Role::Material && is_only(&heading.text, &[Sense::Stock]);
            roles[column] == Role::Field && (heading.is_unknown() || is_about_stock) && sample.is_full(column)
        };
        let open = (0..roles.len()).filter(|_| !roles.contains(&role)).filter(is_open);
        let mut ranked: Vec<(u32, usize)> =
            open.map(|column| (fit(Values { column, sample }), column)).collect();
        ranked.sort_by_key(|&(fit, column)| (std::cmp::Reverse(fit), column));
        match ranked[..] {
            [(best, _), (second, _), ..] if best == second && role != Role::Label => {}
            [(1.., column), ..] => {
                roles[column] = role;
                guessed.extend((role != Role::Label).then_some(column));
            }
            _ => {}
        }
    }
    guessed
}

/// The unknown columns that could be the other side of `side`, the likeliest first, each with how well it fits.
pub fn other_sides(headings: &[Heading], side: usize, sample: Sample<'_>) -> Vec<(u32, usize)> {
    let fit = |column: usize| {
        let ratio = sample.median(column) / sample.median(side);
        let values = Values { column, sample };
        let is_size = sample.holds_numbers(column)
            && sample.is_full(column)
            && !sample.has_zero(column)
            && !sample.numbers_rows(column);
        let is_small = values.fit_as_thickness() + values.fit_as_quantity() > 0 && ratio < 0.1;
        (is_size && !is_small && (0.03..=30.0).contains(&ratio))
            .then(|| 1 + u32::from(column.abs_diff(side) == 1))
    };
    let unknown = (0..headings.len()).filter(|&column| column != side && headings[column].is_unknown());
    let mut ranked: Vec<(u32, usize)> = unknown.filter_map(|column| Some((fit(column)?, column))).collect();
    ranked.sort_by_key(|&(fit, column)| (std::cmp::Reverse(fit), column));
    ranked
}
