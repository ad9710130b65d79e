//! A part or a strip that is being moved, and the places that it has on each sheet.

use crate::gui::shell::task::Task;
use crate::model::edit::{Pieces, Place, Places};
use crate::model::geometry::{Rect, Size};
use crate::model::length::Length;
use egui::Pos2;
use std::collections::HashMap;

pub struct Held {
    pub pieces: Pieces,
    /// As they lay.
    pub bounds: Rect,
    pub is_turned: bool,
    /// Where the pointer holds it, as shares of its length and width. None if the keyboard does.
    pub grip: Option<[f64; 2]>,
    /// Where the keyboard has it on the open sheet.
    pub place: Option<Place>,
    /// The drop waits until the places there are known.
    pub released_at: Option<Pos2>,
    /// The small map that the pointer rests on, and since when.
    pub resting: Option<(usize, f64)>,
    /// By the sheet's position.
    places: HashMap<usize, Places>,
    asked: HashMap<usize, Task<Places>>,
}

impl Held {
    pub fn new(pieces: Pieces, bounds: Rect, grip: Option<[f64; 2]>) -> Held {
        Held {
            pieces,
            bounds,
            is_turned: false,
            grip,
            place: None,
            released_at: None,
            resting: None,
            places: HashMap::new(),
            asked: HashMap::new(),
        }
    }

    pub fn size(&self) -> Size {
        if self.is_turned { self.bounds.size.turned() } else { self.bounds.size }
    }

    /// Where it hangs from a pointer at `point`.
    pub fn under(&self, [x, y]: [Length; 2]) -> Rect {
        let [along, across] = self.grip.unwrap_or_default();
        let share = |side: Length, share: f64| Length((side.0 as f64 * share) as i64);
        Rect::new(x - share(self.size().length, along), y - share(self.size().width, across), self.size())
    }

    pub fn places(&self, sheet: usize) -> Option<&Places> {
        self.places.get(&sheet)
    }

    /// Starts finding the places on a sheet, and takes them once they are found.
    pub fn look_at(&mut self, sheet: usize, find: impl FnOnce(Pieces) -> Task<Places>) {
        if !self.places.contains_key(&sheet)
            && let Some(found) = self.asked.entry(sheet).or_insert_with(|| find(self.pieces.clone())).poll()
        {
            let failed = |fault| Places { refusal: Some(fault), ..Places::default() };
            self.places.insert(sheet, found.unwrap_or_else(failed));
        }
    }
}
