//! What a column can mean.

use crate::files::json::name_of;
use crate::model::details::Edge;
use crate::model::message::{Message, msg};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Ignored,
    Label,
    Length,
    Width,
    /// Both sides in one cell: `720 x 560`.
    Size,
    /// The width and the thickness in one cell, either way round: `290 x 18`.
    Section,
    Quantity,
    /// Several such columns, a board and its colour, make one name.
    Material,
    Thickness,
    Rotate,
    /// The opposite of [`Role::Rotate`]. It may also give the grain's direction.
    Grain,
    FinishedLength,
    FinishedWidth,
    FinishedSize,
    Edge(Edge),
    /// How many of the two edges along the length are banded, or with what.
    LengthEdges,
    WidthEdges,
    /// All four in one cell: `2L-1W`.
    Edges,
    Enabled,
    Disabled,
    /// Tells sheet parts from banding and hardware.
    Kind,
    Unit,
    Order,
    /// Only stock has one.
    Price,
    /// Kept as an extra field of the part.
    Field,
}

impl Role {
    /// With the names in `--columns` and in the file of remembered choices.
    pub const ALL: &[(&str, Role)] = &[
        ("skip", Role::Ignored),
        ("label", Role::Label),
        ("length", Role::Length),
        ("width", Role::Width),
        ("size", Role::Size),
        ("section", Role::Section),
        ("quantity", Role::Quantity),
        ("material", Role::Material),
        ("thickness", Role::Thickness),
        ("rotate", Role::Rotate),
        ("grain", Role::Grain),
        ("field", Role::Field),
        ("finished-length", Role::FinishedLength),
        ("finished-width", Role::FinishedWidth),
        ("finished-size", Role::FinishedSize),
        ("edge-length-1", Role::Edge(Edge::Length1)),
        ("edge-length-2", Role::Edge(Edge::Length2)),
        ("edge-width-1", Role::Edge(Edge::Width1)),
        ("edge-width-2", Role::Edge(Edge::Width2)),
        ("length-edges", Role::LengthEdges),
        ("width-edges", Role::WidthEdges),
        ("edges", Role::Edges),
        ("enabled", Role::Enabled),
        ("disabled", Role::Disabled),
        ("kind", Role::Kind),
        ("unit", Role::Unit),
        ("order", Role::Order),
        ("price", Role::Price),
    ];

    pub fn named(name: &str) -> Option<Role> {
        Role::ALL.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, role)| role)
    }

    pub fn name(self) -> &'static str {
        name_of(Role::ALL, self)
    }

    pub fn may_repeat(self) -> bool {
        matches!(self, Role::Ignored | Role::Field | Role::Material | Role::Kind)
    }

    /// Whether it holds a length, a width or both.
    pub fn is_side(self) -> bool {
        use Role::*;
        matches!(self, Length | Width | Size | Section | FinishedLength | FinishedWidth | FinishedSize)
    }

    pub fn title(self) -> Message {
        match self {
            Role::Ignored => msg!("import-role-ignored"),
            Role::Label => msg!("import-role-label"),
            Role::Length => msg!("import-role-length"),
            Role::Width => msg!("import-role-width"),
            Role::Size => msg!("import-role-size"),
            Role::Section => msg!("import-role-section"),
            Role::Quantity => msg!("import-role-quantity"),
            Role::Material => msg!("import-role-material"),
            Role::Thickness => msg!("import-role-thickness"),
            Role::Rotate => msg!("import-role-rotate"),
            Role::Grain => msg!("import-role-grain"),
            Role::FinishedLength => msg!("import-role-finished-length"),
            Role::FinishedWidth => msg!("import-role-finished-width"),
            Role::FinishedSize => msg!("import-role-finished-size"),
            Role::Edge(Edge::Length1) => msg!("import-role-length-edge", number = 1),
            Role::Edge(Edge::Length2) => msg!("import-role-length-edge", number = 2),
            Role::Edge(Edge::Width1) => msg!("import-role-width-edge", number = 1),
            Role::Edge(Edge::Width2) => msg!("import-role-width-edge", number = 2),
            Role::LengthEdges => msg!("import-role-length-edges"),
            Role::WidthEdges => msg!("import-role-width-edges"),
            Role::Edges => msg!("import-role-edges"),
            Role::Enabled => msg!("import-role-enabled"),
            Role::Disabled => msg!("import-role-disabled"),
            Role::Kind => msg!("import-role-kind"),
            Role::Unit => msg!("import-role-unit"),
            Role::Order => msg!("import-role-order"),
            Role::Price => msg!("import-role-price"),
            Role::Field => msg!("import-role-field"),
        }
    }
}
