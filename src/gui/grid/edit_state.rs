//! The cell that is being typed into.

use super::table::Place;

pub struct Editor {
    pub text: String,
    /// The cell's text, if the editor was opened on it. If typing replaced it, side arrows leave the cell.
    pub opened_on: Option<String>,
    /// Typing into a selection changes the cell's column in all of its rows.
    pub targets: Vec<Place>,
    /// The choice that the text begins, which leaving the cell takes.
    pub completion: Option<String>,
    /// False once the user has erased something, until they type on.
    pub completes: bool,
}
