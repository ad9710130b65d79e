//! What a saw can do, and how fast. None of it decides whether a map can be cut.

use super::geometry::Axis;
use super::length::Length;
use std::time::Duration;

/// The times that a plan's minutes are made of. The defaults are estimates for a sliding table saw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pace {
    /// Putting a book of sheets on the saw, with its trim cuts.
    pub load: Duration,
    /// Each cut, besides its travel.
    pub cut: Duration,
    /// The travel along a cut in one second.
    pub speed: Length,
    /// Moving the fence.
    pub setting: Duration,
    /// Taking up another piece, or turning this one.
    pub handling: Duration,
}

impl Default for Pace {
    fn default() -> Pace {
        Pace {
            load: Duration::from_secs(120),
            cut: Duration::from_secs(8),
            speed: Length::mm(200),
            setting: Duration::from_secs(12),
            handling: Duration::from_secs(10),
        }
    }
}

impl Pace {
    /// Of one cut that is `travel` long, with the piece in hand and the fence set.
    pub fn cut_seconds(&self, travel: Length) -> f64 {
        self.cut.as_secs_f64() + travel.0 as f64 / self.speed.0 as f64
    }
}

/// The longest sizes that the saw can be set to. The defaults are those of a sliding table saw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fences {
    pub rip: Length,
    pub cross: Length,
}

impl Default for Fences {
    fn default() -> Fences {
        Fences { rip: Length::mm(1300), cross: Length::mm(3200) }
    }
}

impl Fences {
    /// For a cut that divides `axis`.
    pub fn longest(&self, axis: Axis) -> Length {
        match axis {
            Axis::X => self.cross,
            Axis::Y => self.rip,
        }
    }
}
