//! The words that a job file has for the values of enums.

use crate::files::json::Names;
use crate::model::details::{FieldKind, FieldScope};
use crate::model::geometry::Axis;
use crate::model::job::{FirstCut, Goal, StockKind};
use crate::model::length::Unit;

pub const UNITS: Names<Unit> = &[("mm", Unit::Millimetre), ("in", Unit::Inch)];

pub const GOALS: Names<Goal> = &[
    ("material-then-offcuts", Goal::MaterialThenOffcuts),
    ("material", Goal::Material),
    ("material-then-sawing", Goal::MaterialThenSawing),
    ("total-cost", Goal::TotalCost),
];

pub(super) const FIRST_CUTS: Names<FirstCut> =
    &[("any", FirstCut::Any), ("rip", FirstCut::Rip), ("cross", FirstCut::Cross)];

/// With each kind, whether it is a whole bar.
pub(super) const STOCK_KINDS: Names<(StockKind, bool)> = &[
    ("sheet", (StockKind::Sheet, false)),
    ("offcut", (StockKind::Offcut, false)),
    ("roll", (StockKind::Roll, false)),
    ("bar", (StockKind::Sheet, true)),
];

pub(super) const FIELD_SCOPES: Names<FieldScope> =
    &[("order", FieldScope::Order), ("part", FieldScope::Part)];

pub(super) const FIELD_KINDS: Names<FieldKind> = &[
    ("text", FieldKind::Text),
    ("number", FieldKind::Number),
    ("date", FieldKind::Date),
    ("choice", FieldKind::Choice),
];
pub(super) const DIRECTIONS: Names<Axis> = &[("length", Axis::X), ("width", Axis::Y)];
/// In the order of [`Trim::sides`](crate::model::trim::Trim::sides).
pub(super) const SIDES: [&str; 4] = ["x_min", "x_max", "y_min", "y_max"];
