//! The border of a page that a printer cannot reach.

use super::draw::{Frame, POINTS_IN_MM};

/// How far a pen's width or a letter's accent may reach out of the room that it is drawn in.
const OVERHANG: f32 = 1.0;
/// On a shorter label, blank ends would leave no room for a name beside the code.
const LEAST_LONG_LABEL: f32 = 50.0 * POINTS_IN_MM;

/// In points, as the page is read. Opposite edges share the wider margin, because each driver has its own
/// idea of which way to turn a page.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Margins {
    /// On the left and on the right.
    pub sides: f32,
    /// At the top and at the bottom.
    pub ends: f32,
}

impl Margins {
    /// What most office printers need.
    pub const OFFICE: Margins = Margins { sides: 6.35 * POINTS_IN_MM, ends: 6.35 * POINTS_IN_MM };

    /// What a LabelWriter needs. It takes a long label lengthwise, and loses the start of it.
    pub fn of_roll([width, height]: [f32; 2]) -> Margins {
        let edge = 1.5 * POINTS_IN_MM;
        let start = if width.max(height) < LEAST_LONG_LABEL { edge } else { 6.0 * POINTS_IN_MM };
        let upright = Margins { sides: edge, ends: start };
        if width > height { upright.turned() } else { upright }
    }

    pub fn turned(self) -> Margins {
        Margins { sides: self.ends, ends: self.sides }
    }

    pub fn max(self, other: Margins) -> Margins {
        Margins { sides: self.sides.max(other.sides), ends: self.ends.max(other.ends) }
    }

    /// Whatever is laid out in this part of a page leaves no ink in the margins.
    pub fn room(self, [width, height]: [f32; 2]) -> Frame {
        Frame::new(0.0, 0.0, width, height).inset(self.sides + OVERHANG, self.ends + OVERHANG)
    }
}
