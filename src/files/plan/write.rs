//! From a verified plan to JSON.

use super::names::{AXES, REASONS};
use crate::files::job::{self, UNITS};
use crate::files::json::{Json, Record, name_of};
use crate::model::geometry::Rect;
use crate::model::length::{Length, Unit};
use crate::model::plan::{CutMap, Placement, Shortage, Unplaced};
use crate::model::tree::{CutTree, Stroke};
use crate::model::verified::VerifiedPlan;

pub fn plan_file(verified: &VerifiedPlan) -> Record<'_> {
    let plan = verified.plan();
    let unit = verified.job().unit;
    Record::default()
        .with("format", if plan.is_edited() { 2 } else { job::format_of(verified.job()) })
        .with_some("id", plan.id.as_deref())
        .with("unit", name_of(UNITS, unit))
        .with("summary", summary(verified))
        .with("sheets", Json::Rows(plan.maps.len(), Box::new(move |index| map(verified, index))))
        .with("unplaced", Json::rows(&plan.unplaced, unplaced))
        .with_some("edits", plan.offcuts_as_made.map(|offcuts| edits(offcuts, &plan.maps)))
        .with("job", job::record(verified.job()))
}

fn edits(offcuts: u64, maps: &[CutMap]) -> Record<'_> {
    let origin = |map: &CutMap| {
        Record::default()
            .with_some("key", map.origin.map(|origin| origin.key))
            .with_some("copies", map.origin.map(|origin| origin.copies))
            .with_some("offcuts_before", map.origin.and_then(|origin| origin.offcuts_before))
            .with_if(map.is_locked, "locked", true)
    };
    Record::default().with("offcuts", offcuts).with("maps", Json::rows(maps, origin))
}

fn summary(verified: &VerifiedPlan) -> Record<'_> {
    let summary = verified.summary();
    let run = &verified.plan().run;
    let unit = verified.job().unit;
    let on_roll = |length: Length| (length > Length::ZERO).then_some((length, unit));
    let shortage = |lack: &Shortage| {
        Record::default().with("stock", lack.stock).with("part", lack.part).with("quantity", lack.quantity)
    };
    Record::default()
        .with("method", run.method.as_str())
        .with("seed", run.seed)
        .with("sheets", summary.sheets)
        .with_some("roll_length", on_roll(summary.roll_length))
        .with("yield", Json::Decimal(format!("{:.4}", summary.yield_share())))
        .with_some("cost", summary.cost)
        .with("minutes", Json::Decimal(format!("{:.2}", summary.minutes)))
        .with_some("total", summary.total)
        .with("cuts", summary.cuts)
        .with("cut_length", (summary.cut_length, unit))
        .with(
            "lower_bound",
            Record::default()
                .with("sheets", run.lower_bound.sheets)
                .with_some("roll_length", on_roll(run.lower_bound.roll_length)),
        )
        .with("least_material", run.least_material)
        .with_if(run.proof_ran_out, "proof_ran_out", true)
        .with_if(!run.shortages.is_empty(), "shortages", Json::rows(&run.shortages, shortage))
}

fn map(verified: &VerifiedPlan, index: usize) -> Record<'_> {
    let (map, tree) = (&verified.plan().maps[index], verified.tree(index));
    let (unit, is_bar) = (verified.job().unit, verified.is_bar(index));
    Record::default()
        .with("stock", map.stock)
        .with("count", map.count)
        .with_some("length", map.length.map(|length| (length, unit)))
        .with("parts", Json::rows(&map.parts, move |placed| placement(placed, is_bar, unit)))
        .with("cuts", Json::rows(tree.strokes(), move |stroke| cut(tree, stroke, unit)))
        .with("offcuts", Json::rows(&map.offcuts, move |&offcut| rect(offcut, unit)))
}

fn placement<'a>(placed: &Placement, is_bar: bool, unit: Unit) -> Record<'a> {
    Record::default()
        .with("part", placed.part)
        .with("x", (placed.x, unit))
        .with_if(!is_bar, "y", (placed.y, unit))
        .with_if(!is_bar, "rotated", placed.rotated)
}

fn cut<'a>(tree: &CutTree, stroke: &Stroke, unit: Unit) -> Record<'a> {
    if stroke.piece.size.is_bar() {
        return Record::default().with("at", (stroke.cut.at, unit)).with("stage", stroke.cut.stage);
    }
    Record::default()
        .with("axis", name_of(AXES, stroke.cut.axis))
        .with("at", (stroke.cut.at, unit))
        .with("from", (stroke.cut.from, unit))
        .with("to", (stroke.cut.to, unit))
        .with("stage", stroke.cut.stage)
        .with("setting", (tree.setting(stroke), unit))
        .with("piece", rect(stroke.piece, unit))
}

fn rect<'a>(rect: Rect, unit: Unit) -> Record<'a> {
    Record::default()
        .with("x", (rect.x, unit))
        .with_if(!rect.size.is_bar(), "y", (rect.y, unit))
        .with_size(rect.size, unit)
}

fn unplaced(unplaced: &Unplaced) -> Record<'_> {
    Record::default()
        .with("part", unplaced.part)
        .with("quantity", unplaced.quantity)
        .with("reason", name_of(REASONS, unplaced.reason))
}
