//! What a DXF file is made of: pairs of a group code and a value.

use crate::export::drawing::Point;
use crate::model::length::{Length, Unit};
use std::fmt::{self, Display};

/// What one record is known by to the others.
#[derive(Clone, Copy)]
pub struct Handle(u32);

impl Handle {
    pub const NONE: Handle = Handle(0);
    pub const ROOT_DICTIONARY: Handle = Handle(1);
    /// The one that every layer names.
    pub const PLOT_STYLE: Handle = Handle(2);
}

impl Display for Handle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:X}", self.0)
    }
}

/// The model or the paper. Every drawing must have both.
pub struct Space {
    pub block_name: &'static str,
    pub layout_name: &'static str,
    pub block_record: Handle,
    pub layout: Handle,
}

pub const SPACES: [Space; 2] = [
    Space { block_name: "*Model_Space", layout_name: "Model", block_record: Handle(3), layout: Handle(4) },
    Space { block_name: "*Paper_Space", layout_name: "Layout1", block_record: Handle(5), layout: Handle(6) },
];

/// A file as it grows.
pub struct Groups {
    pub text: String,
    unit: Unit,
    last_handle: Handle,
}

impl Groups {
    pub fn new(unit: Unit) -> Groups {
        Groups { text: String::new(), unit, last_handle: SPACES[1].layout }
    }

    pub fn new_handle(&mut self) -> Handle {
        self.last_handle.0 += 1;
        self.last_handle
    }

    pub fn add(&mut self, code: u16, value: impl Display) -> &mut Groups {
        self.text += &format!("{code:>3}\r\n{value}\r\n");
        self
    }

    pub fn numbers(&mut self, pairs: &[(u16, i32)]) -> &mut Groups {
        pairs.iter().fold(self, |groups, &(code, number)| groups.add(code, number))
    }

    pub fn length(&mut self, code: u16, length: Length) -> &mut Groups {
        self.add(code, length.to_decimal(self.unit))
    }

    pub fn point(&mut self, code: u16, [x, y]: Point) -> &mut Groups {
        self.length(code, x).length(code + 10, y)
    }

    /// A point with a z of 0.
    pub fn place(&mut self, code: u16, point: Point) -> &mut Groups {
        self.point(code, point).add(code + 20, 0)
    }

    pub fn record(&mut self, kind: &str, handle: Handle, owner: Handle) -> &mut Groups {
        self.add(0, kind).add(if kind == "DIMSTYLE" { 105 } else { 5 }, handle).add(330, owner)
    }

    pub fn entity(&mut self, kind: &str, space: &Space, layer: &str) -> &mut Groups {
        let handle = self.new_handle();
        self.record(kind, handle, space.block_record).add(100, "AcDbEntity").add(8, layer)
    }

    pub fn section(&mut self, name: &str, contents: impl FnOnce(&mut Groups)) {
        contents(self.add(0, "SECTION").add(2, name));
        self.add(0, "ENDSEC");
    }
}
