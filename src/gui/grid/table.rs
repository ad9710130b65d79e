//! What a grid reads.

use crate::gui::shell::commands::Command;

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Text,
    Number,
    Switch,
    /// One of a few values. A click opens their list.
    Choice,
    /// A band's number, with its name where there is room.
    Badge,
}

pub struct Heading {
    pub title: String,
    /// A title above this column and its like neighbours.
    pub group: Option<String>,
    pub about: String,
    /// The least.
    pub width: f32,
    pub look: Look,
    /// Takes a share of any spare width.
    pub stretches: bool,
    /// Its texts are not cut short to spare the table from scrolling.
    pub stays_whole: bool,
}

impl Heading {
    pub fn name(&self) -> String {
        self.group.as_ref().map_or_else(|| self.title.clone(), |group| format!("{group} {}", self.title))
    }
}

/// Why a cell is marked. An error must be mended, and a warning need not be.
#[derive(Clone)]
pub enum Mark {
    Error(String),
    Warning(String),
}

#[derive(Default)]
pub struct Cell {
    pub text: String,
    /// Shown faintly in place of an empty text.
    pub hint: String,
    pub switch: Option<bool>,
    /// A position among the order's bands.
    pub band: Option<usize>,
    pub mark: Option<Mark>,
    /// How many of a quantity are cut.
    pub done: u32,
}

#[derive(Default)]
pub struct RowView {
    pub number: String,
    pub left_out: bool,
    /// The colour that the row's parts have on the maps.
    pub tint: Option<egui::Color32>,
    pub cells: Vec<Cell>,
}

pub trait Table {
    fn name(&self) -> String;

    /// Changes whenever any text may have.
    fn edition(&self) -> egui::Id;

    fn headings(&self) -> Vec<Heading>;

    /// The grid shows one more, for typing a new row into.
    fn row_count(&self) -> usize;

    fn row(&self, row: usize) -> RowView;

    /// The text to edit or copy.
    fn text(&self, at: Place) -> String;

    /// A few texts that the column should be wide enough for.
    fn longest_texts(&self, column: usize) -> Vec<String>;

    /// Values to offer in a drop-down list.
    fn choices(&self, column: usize) -> Vec<String>;

    fn can_leave_out(&self) -> bool;

    /// For the menu of its rows, after those that every table has.
    fn own_commands(&self) -> &'static [Command];
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}
