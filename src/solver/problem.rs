//! One material's share of a job, as the searches see it.
//!
//! Every size is a whole number of grid steps and has one kerf added, and bins
//! are already trimmed. So pieces may touch each other and the bin's edges.

use super::shop_rules::ShopRules;
pub use super::translate::Pair;
use crate::model::trim::Trim;

use super::translate::Grid;
use crate::model::geometry::Size;
use crate::model::job::Goal;
use crate::model::saw::Pace;
pub const X: usize = 0;
pub const Y: usize = 1;
/// For [`Bin::count`] and [`Problem::max_stages`].
pub const UNLIMITED: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// All different, and each fits some bin.
    pub items: Vec<Item>,
    pub bins: Vec<Bin>,
    pub guillotine: bool,
    /// One stage more is allowed for sizing a piece that holds a single item.
    pub max_stages: u32,
    /// The axis that the cuts of stage 1 divide, if it is prescribed.
    pub first_axis: Option<usize>,
    pub goal: Goal,
    pub saw: Saw,
    pub rules: ShopRules,
}

/// What the ranking needs beside the material: true sizes, and the time and price of the work.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Saw {
    pub grid: Grid,
    pub pace: Pace,
    /// How many sheets of one map are sawn at once, if more than one.
    pub book: u32,
    /// The price of a second.
    pub labour: f64,
}

/// What the ranking needs of a bin beside the material.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Leftovers {
    pub trim: Trim,
    pub least_offcut: Option<Size>,
    /// Of one square step of a kept offcut.
    pub worth: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Item {
    pub size: Pair,
    pub count: u32,
    pub may_turn: bool,
    /// A matched set, which does not turn even on a bin without grain.
    pub is_set: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    /// An endless roll is very long.
    pub size: Pair,
    /// At least 1.
    pub count: u32,
    /// A roll is paid for up to the far edge of its last piece.
    pub is_roll: bool,
    /// False for an offcut from the rack.
    pub is_new: bool,
    /// Has no grain, so every item may turn on it.
    pub turns_all: bool,
    /// Of a sheet, or of one step of a roll's length.
    pub cost: f64,
    /// Untrimmed: of a sheet, or of one step of a roll's length.
    pub gross_area: f64,
    /// Steps of a roll that are paid for beside those that pieces cover.
    pub lead: f64,
    pub leftovers: Leftovers,
}

/// Areas are floats: products of exact sizes can exceed an `i64`, and no
/// geometry depends on them.
pub fn area(size: Pair) -> f64 {
    size[X] as f64 * size[Y] as f64
}

pub fn fits(size: Pair, room: Pair) -> bool {
    size[X] <= room[X] && size[Y] <= room[Y]
}

/// The pair with `along` on `axis` and `across` on the other.
pub fn pair(axis: usize, along: i64, across: i64) -> Pair {
    if axis == X { [along, across] } else { [across, along] }
}

impl Item {
    pub fn oriented(&self, turned: bool) -> Pair {
        if turned { [self.size[Y], self.size[X]] } else { self.size }
    }

    pub fn area(&self) -> f64 {
        area(self.size)
    }

    /// On a bin that `turns_all`, or does not.
    pub fn may_turn_if(&self, turns_all: bool) -> bool {
        self.may_turn | (turns_all & !self.is_set)
    }

    /// Whether turning is allowed on `bin`, and changes anything.
    pub fn turns_on(&self, bin: &Bin) -> bool {
        self.may_turn_if(bin.turns_all) && self.size[X] != self.size[Y]
    }

    /// The ways in which it fits an empty `bin`: `(turned, size)`.
    pub fn ways_on(&self, bin: &Bin) -> impl Iterator<Item = (bool, Pair)> + use<> {
        let ways = [(false, self.size), (true, self.oriented(true))];
        let room = bin.size;
        ways.into_iter().take(1 + usize::from(self.turns_on(bin))).filter(move |&(_, size)| fits(size, room))
    }

    pub fn fits_on(&self, bin: &Bin) -> bool {
        self.ways_on(bin).next().is_some()
    }
}

impl Bin {
    /// How many times `cost` and `gross_area` are due when pieces reach x = `reach`.
    pub fn amount(&self, reach: i64) -> f64 {
        if self.is_roll { reach as f64 + self.lead } else { 1.0 }
    }

    /// What it adds to the area of new stock.
    pub fn new_area(&self) -> f64 {
        if self.is_new { self.gross_area } else { 0.0 }
    }

    /// Whether the two differ only in their number, and in any defects.
    pub fn is_like(&self, other: &Bin) -> bool {
        *self == Bin { count: self.count, ..*other }
    }

    /// The cost of a unit of the area that pieces can cover.
    pub fn cost_per_area(&self) -> f64 {
        self.cost / if self.is_roll { self.size[Y] as f64 } else { area(self.size) }
    }
}

impl Problem {
    /// Whether the ranking goes on past the material.
    pub fn ranks_leftovers(&self) -> bool {
        self.goal != Goal::Material
    }

    /// The books that `sheets` of one map make.
    pub fn books(&self, sheets: u32) -> f64 {
        sheets.div_ceil(self.saw.book.max(1)).into()
    }

    pub fn piece_count(&self) -> u64 {
        self.items.iter().map(|item| u64::from(item.count)).sum()
    }

    pub fn piece_area(&self) -> f64 {
        self.items.iter().map(|item| item.area() * f64::from(item.count)).sum()
    }

    /// About how many pieces share the largest bin.
    pub fn pieces_per_bin(&self) -> f64 {
        let largest = self.bins.iter().map(|bin| area(bin.size)).fold(0.0, f64::max);
        self.piece_count() as f64 * (largest / self.piece_area()).min(1.0)
    }

    /// The area of the pieces, in the largest bin. A roll counts as squares of its width.
    pub fn bins_worth(&self) -> f64 {
        let areas = self.bins.iter().map(|bin| area(if bin.is_roll { [bin.size[Y]; 2] } else { bin.size }));
        self.piece_area() / areas.fold(0.0, f64::max)
    }

    /// Whether all the stock is sheets, on which a layout may lie anywhere.
    pub fn has_plain_sheets(&self) -> bool {
        !self.has_rolls() && !self.rules.restrict_positions()
    }

    pub fn has_many_copies(&self) -> bool {
        self.piece_count() >= 4 * self.items.len() as u64
    }

    /// Whether there are so many copies and bins for each item that a good plan cuts maps more than once.
    pub fn repeats_maps(&self) -> bool {
        self.has_many_copies() && 2.0 * self.bins_worth() >= self.items.len() as f64
    }

    /// About how many pieces a plan lists, as a map that repeats is listed once.
    pub fn listed_pieces(&self) -> f64 {
        (3.0 * self.items.len() as f64 * self.pieces_per_bin()).min(self.piece_count() as f64)
    }

    pub fn demand(&self) -> Vec<u32> {
        self.items.iter().map(|item| item.count).collect()
    }

    /// Whether `bin` is a roll that could hold all the pieces in a single row.
    pub fn never_runs_out(&self, bin: &Bin) -> bool {
        let row = self.items.iter().map(|item| item.size[X].max(item.size[Y]) as f64 * f64::from(item.count));
        bin.is_roll && bin.size[X] as f64 >= row.sum()
    }

    /// The cost of each bin with a trifle for new stock, so that of two equal costs the less of it wins.
    pub fn prices(&self) -> Vec<f64> {
        let trifle = 1e-7 * self.bins.iter().map(|bin| bin.cost / bin.gross_area).fold(1e-9, f64::max);
        self.bins
            .iter()
            .map(|bin| bin.cost + if bin.is_new { trifle * bin.gross_area } else { 0.0 })
            .collect()
    }

    /// Bars and sheets never share a problem.
    pub fn is_of_bars(&self) -> bool {
        self.bins.iter().all(|bin| self.saw.grid.size(bin.size).is_bar())
    }

    pub fn has_rolls(&self) -> bool {
        self.bins.iter().any(|bin| bin.is_roll)
    }

    /// The axes that the cuts of stage 1 may divide.
    pub fn first_axes(&self) -> &'static [usize] {
        match self.first_axis {
            Some(X) => &[X],
            Some(_) => &[Y],
            None => &[X, Y],
        }
    }
}
