//! The words that a plan file has for the values of enums.

use crate::files::json::Names;
use crate::model::geometry::Axis;
use crate::model::plan::UnplacedReason;

pub(super) const AXES: Names<Axis> = &[("x", Axis::X), ("y", Axis::Y)];

pub(super) const REASONS: Names<UnplacedReason> = &[
    ("too-large", UnplacedReason::TooLarge),
    ("trim", UnplacedReason::Trim),
    ("grain", UnplacedReason::Grain),
    ("defect", UnplacedReason::Defect),
    ("strip", UnplacedReason::Strip),
    ("match", UnplacedReason::Match),
    ("no-material", UnplacedReason::NoMaterial),
    ("out-of-stock", UnplacedReason::OutOfStock),
    ("put-aside", UnplacedReason::PutAside),
];
