//! From JSON to a plan. Whether it makes sense is the verifier's business.

use super::names::{AXES, REASONS};
use crate::files::job::{read_object, read_unit};
use crate::files::json::{Field, Object};
use crate::model::geometry::{Axis, BAR_WIDTH, Rect, Size};
use crate::model::job::{Job, Stock};
use crate::model::length::Length;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::plan::{Cut, CutMap, LowerBound, Origin, Placement, Plan, RunRecord, Shortage, Unplaced};
use crate::model::verified::{VerifiedPlan, verify};
use std::collections::HashSet;
use std::sync::Arc;

type Read<T> = Result<T, Message>;

/// A plan that has been read, and not yet verified.
#[derive(Clone, Debug)]
pub struct PlanFile {
    pub plan: Plan,
    /// Another program's plan may come without one.
    pub job: Option<Job>,
}

impl PlanFile {
    /// Verifies the plan against the job that it holds.
    pub fn verified(self) -> Result<VerifiedPlan, Message> {
        verify(Arc::new(self.job.ok_or_else(|| msg!("plan-without-job"))?), self.plan)
            .map_err(|fault| fault.message())
    }
}

pub fn plan_file(file: &Object<'_>) -> Read<PlanFile> {
    file.check_format()?;
    // The job has a unit of its own.
    let job = file.optional("job", |job| job.object(read_object))?;
    read_unit(file)?;
    let mut placed = 0;
    let counted = |object: &Object<'_>| {
        let map = map(object, job.as_ref())?;
        placed += map.parts.len();
        if placed > limits::PIECES as usize {
            Err(msg!("too-many-pieces", most = limits::PIECES))
        } else {
            Ok(map)
        }
    };
    let mut plan = Plan {
        maps: file.required("sheets", |list| list.objects(limits::PIECES as usize, counted))?,
        unplaced: file.or_default("unplaced", |list| list.objects(limits::PART_TYPES, unplaced))?,
        run: file.or_default("summary", |summary| summary.object(run_record))?,
        id: file.optional("id", |field| field.text())?.filter(|id| !id.is_empty()),
        ..Plan::default()
    };
    plan.offcuts_as_made =
        file.optional("edits", |field| field.object(|edits| read_edits(edits, &mut plan.maps)))?;
    Ok(PlanFile { plan, job })
}

/// Gives each map its origin, and tells how many offcuts the plan had as first made.
fn read_edits(edits: &Object<'_>, maps: &mut [CutMap]) -> Read<u64> {
    let number = |field: Field<'_>| field.whole::<u64>(0, 1 << 53);
    let offcuts = edits.required("offcuts", number)?;
    let entry = |entry: &Object<'_>| {
        let origin = Origin {
            key: entry.required("key", number)?,
            copies: entry.required("copies", |field| field.quantity())?,
            offcuts_before: entry.optional("offcuts_before", number)?,
        };
        Ok((origin, entry.or_default("locked", |field| field.switch())?))
    };
    let entries = edits.required("maps", |list| list.objects(limits::PIECES as usize, entry))?;
    let mut keys = HashSet::new();
    let mut fits = entries.len() == maps.len();
    for (map, (origin, is_locked)) in maps.iter_mut().zip(entries) {
        map.origin = Some(origin);
        map.is_locked = is_locked;
        let is_within_run = origin.offcuts_before.is_none_or(|before| before + map.offcut_count() <= offcuts);
        fits &= keys.insert(origin.key) && origin.copies >= map.count && is_within_run;
    }
    if fits { Ok(offcuts) } else { Err(edits.field.fault(msg!("plan-edits-differ"))) }
}

fn coordinate(field: Field<'_>) -> Read<Length> {
    field.length(|length| {
        if length.0.unsigned_abs() <= limits::ROLL_LENGTH.0.unsigned_abs() {
            Ok(())
        } else {
            Err(msg!("length-too-large", most = limits::ROLL_LENGTH))
        }
    })
}

fn position(field: Field<'_>) -> Read<usize> {
    field.position()
}

fn count(field: Field<'_>) -> Read<u32> {
    field.whole(0, u32::MAX.into())
}

/// Reads what a bar's map leaves out, and a sheet's must have.
#[derive(Clone, Copy)]
struct Across {
    may_be_bar: bool,
}

impl Across {
    fn read<T>(
        self,
        object: &Object<'_>,
        name: &'static str,
        read: impl FnOnce(Field<'_>) -> Read<T>,
        of_bar: T,
    ) -> Read<T> {
        if self.may_be_bar {
            Ok(object.optional(name, read)?.unwrap_or(of_bar))
        } else {
            object.required(name, read)
        }
    }
}

fn map(map: &Object<'_>, job: Option<&Job>) -> Read<CutMap> {
    let stock = map.required("stock", position)?;
    let across = Across { may_be_bar: job.is_none_or(|job| job.stock.get(stock).is_some_and(Stock::is_bar)) };
    Ok(CutMap {
        stock,
        count: map.optional("count", count)?.unwrap_or(1),
        length: map.optional("length", coordinate)?,
        parts: map
            .required("parts", |list| list.objects(limits::PIECES as usize, |one| placement(one, across)))?,
        cuts: map.or_default("cuts", |list| list.objects(limits::MAP_CUTS, |one| cut(one, across)))?,
        offcuts: map
            .or_default("offcuts", |list| list.objects(limits::MAP_CUTS, |one| offcut(one, across)))?,
        ..CutMap::default()
    })
}

fn placement(placed: &Object<'_>, across: Across) -> Read<Placement> {
    Ok(Placement {
        part: placed.required("part", position)?,
        x: placed.required("x", coordinate)?,
        y: across.read(placed, "y", coordinate, Length::ZERO)?,
        rotated: placed.or_default("rotated", |field| field.switch())?,
    })
}

fn cut(cut: &Object<'_>, across: Across) -> Read<Cut> {
    cut.pass_over(&["piece", "setting"]);
    Ok(Cut {
        axis: across.read(cut, "axis", |axis| axis.named(AXES), Axis::X)?,
        at: cut.required("at", coordinate)?,
        from: across.read(cut, "from", coordinate, Length::ZERO)?,
        to: across.read(cut, "to", coordinate, BAR_WIDTH)?,
        stage: cut.required("stage", count)?,
    })
}

fn offcut(offcut: &Object<'_>, across: Across) -> Read<Rect> {
    let size = Size::new(
        offcut.required("length", coordinate)?,
        across.read(offcut, "width", coordinate, BAR_WIDTH)?,
    );
    Ok(Rect::new(
        offcut.required("x", coordinate)?,
        across.read(offcut, "y", coordinate, Length::ZERO)?,
        size,
    ))
}

fn unplaced(unplaced: &Object<'_>) -> Read<Unplaced> {
    Ok(Unplaced {
        part: unplaced.required("part", position)?,
        quantity: unplaced.required("quantity", count)?,
        reason: unplaced.required("reason", |reason| reason.named(REASONS))?,
    })
}

fn run_record(summary: &Object<'_>) -> Read<RunRecord> {
    summary.pass_over(&["sheets", "roll_length", "yield", "cost", "minutes", "total", "cuts", "cut_length"]);
    let lower_bound = |bound: &Object<'_>| {
        Ok(LowerBound {
            sheets: bound.or_default("sheets", count)?,
            roll_length: bound.or_default("roll_length", coordinate)?,
        })
    };
    let shortage = |lack: &Object<'_>| {
        Ok(Shortage {
            stock: lack.required("stock", position)?,
            part: lack.required("part", position)?,
            quantity: lack.required("quantity", count)?,
        })
    };
    Ok(RunRecord {
        method: summary.or_default("method", |field| field.text())?,
        seed: summary.or_default("seed", |field| field.whole(0, u64::MAX))?,
        lower_bound: summary.or_default("lower_bound", |field| field.object(lower_bound))?,
        least_material: summary.or_default("least_material", |field| field.switch())?,
        proof_ran_out: summary.or_default("proof_ran_out", |field| field.switch())?,
        shortages: summary.or_default("shortages", |list| list.objects(limits::PIECES as usize, shortage))?,
    })
}
