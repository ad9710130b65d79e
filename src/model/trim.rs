//! What is cut off each edge of a sheet before any part.

use super::geometry::Size;
use super::length::Length;
use super::message::{Message, msg};

/// The width lost on each side, kerf included. A side with none is not cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Trim {
    pub x_min: Length,
    pub x_max: Length,
    pub y_min: Length,
    pub y_max: Length,
}

impl Trim {
    pub const fn all(width: Length) -> Trim {
        Trim::of_sides([width; 4])
    }

    pub const fn of_sides([x_min, x_max, y_min, y_max]: [Length; 4]) -> Trim {
        Trim { x_min, x_max, y_min, y_max }
    }

    pub fn sides(self) -> [Length; 4] {
        [self.x_min, self.x_max, self.y_min, self.y_max]
    }

    /// What of it is cut off stock of this size: a bar has only its ends.
    pub fn on(self, stock: Size) -> Trim {
        if stock.is_bar() { Trim { y_min: Length::ZERO, y_max: Length::ZERO, ..self } } else { self }
    }

    /// The one width, if all sides have the same.
    pub fn uniform(self) -> Option<Length> {
        (self == Trim::all(self.x_min)).then_some(self.x_min)
    }

    /// As they lie on a map, in the order of [`Trim::sides`].
    pub fn side_names() -> [Message; 4] {
        [msg!("side-left"), msg!("side-right"), msg!("side-top"), msg!("side-bottom")]
    }

    /// One width, or the sides that are trimmed.
    pub fn describe(self) -> Message {
        if let Some(width) = self.uniform() {
            return msg!("trim-all-sides", width = width);
        }
        let trimmed =
            Trim::side_names().into_iter().zip(self.sides()).filter(|(_, width)| *width > Length::ZERO);
        trimmed
            .map(|(side, width)| msg!("trim-one-side", side = side, width = width))
            .reduce(|first, next| msg!("trim-more-sides", first = first, next = next))
            .expect("sides that differ are not all zero")
    }
}
