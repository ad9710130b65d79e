//! How far the maps of a document's plan have got: printed, sawn, confirmed.

use crate::files::sections::Sections;
use crate::model::edit::{CutSheets, pair_parts};
use crate::model::identity::SheetOfPlan;
use crate::model::job::Job;
use crate::model::verified::VerifiedPlan;
use crate::shop::printed::Printed;
use crate::shop::sawing::Progress;
use std::collections::BTreeSet;

/// What the store has booked under a plan's id, in a form that holds through edits.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Booked {
    plan: String,
    /// By the map's key, and the copy.
    sheets: BTreeSet<(u64, u32)>,
}

impl Booked {
    pub fn new(plan: &VerifiedPlan, sheets: &BTreeSet<SheetOfPlan>) -> Booked {
        let sheets: BTreeSet<(u64, u32)> =
            sheets.iter().map(|sheet| (plan.plan().key_of(sheet.map), sheet.copy)).collect();
        if sheets.is_empty() { Booked::default() } else { Booked { plan: plan.id(), sheets } }
    }

    fn of(&self, plan: &VerifiedPlan) -> BTreeSet<SheetOfPlan> {
        if self.sheets.is_empty() || self.plan != plan.id() {
            return BTreeSet::new();
        }
        let is_booked =
            |sheet: &SheetOfPlan| self.sheets.contains(&(plan.plan().key_of(sheet.map), sheet.copy));
        plan.plan().sheets().filter(is_booked).collect()
    }
}

#[derive(Clone, Debug, Default)]
pub struct MapMarks {
    pub cut: CutSheets,
    pub is_printed: bool,
    pub changed_since_printing: BTreeSet<usize>,
    /// For each part of the order as it is now, the pieces that are cut. Empty while none is.
    pub pieces_cut: Vec<u32>,
}

impl MapMarks {
    pub fn new(plan: &VerifiedPlan, order: &Job, booked: &Booked, sections: &Sections) -> MapMarks {
        let booked = booked.of(plan);
        let mut all = booked.clone();
        if !sections.is_empty() {
            all.extend(Progress::of(plan, sections).sheets_begun(plan));
        }
        let mut pieces_cut = Vec::new();
        if !all.is_empty() {
            let new_part = pair_parts(plan.job(), order);
            pieces_cut = vec![0; order.parts.len()];
            let placed = all.iter().flat_map(|sheet| &plan.plan().maps[sheet.map].parts);
            placed.filter_map(|placed| new_part[placed.part]).for_each(|part| pieces_cut[part] += 1);
        }
        let printed = Printed::of(plan, sections);
        MapMarks {
            cut: CutSheets { all, booked },
            is_printed: !printed.is_empty(),
            changed_since_printing: printed.changed(plan),
            pieces_cut,
        }
    }
}
