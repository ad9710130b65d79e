//! What the parts of a plan's view are given to show, and what they hand back.

use crate::gui::map::Tints;
use crate::gui::map::thumbnail::Thumbnails;
use crate::gui::shell::commands::Command;
use crate::i18n::Translator;
use crate::model::length::Unit;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::{Document, MapMarks, PlanResult};
use crate::shop::plan_kinds::PlanKind;
use crate::shop::rack::PlanHistory;
use std::ops::Range;
use std::sync::Arc;

pub enum PlanEvent {
    /// A position in the job's list, or none for a click beside the parts.
    PartChosen(Option<usize>),
    BringBack(usize),
    /// Another plan of the same search, and its kind.
    Choose(Arc<PlanResult>, Option<PlanKind>),
    Command(Command),
}

/// What is shown, and how.
pub struct Scene<'a> {
    pub outcome: &'a Arc<PlanResult>,
    pub document: &'a Document,
    pub history: &'a PlanHistory,
    pub marks: &'a MapMarks,
    pub tr: &'a Translator,
    /// Positions in the job's list.
    pub chosen_parts: Range<usize>,
    /// Whether keys that no widget has the focus for are meant for this plan.
    pub takes_keys: bool,
}

impl Scene<'_> {
    /// Sizes in inches, and pairs of sizes, need more room than one size in millimetres.
    pub fn list_width(&self) -> f32 {
        if self.plan().job().cutting.guillotine && self.tr.unit() == Unit::Millimetre { 216.0 } else { 236.0 }
    }

    pub fn thumbnails<'a>(&'a self, tints: &'a Tints) -> Thumbnails<'a> {
        Thumbnails { plan: self.plan(), marks: self.marks, tints, tr: self.tr }
    }

    pub fn plan(&self) -> &VerifiedPlan {
        &self.outcome.plan
    }
}
