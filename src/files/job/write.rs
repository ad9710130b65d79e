//! From a job to JSON. Most defaults are left out.

use super::names::{DIRECTIONS, SIDES};
use super::names::{FIELD_KINDS, FIELD_SCOPES, FIRST_CUTS, GOALS, STOCK_KINDS, UNITS};
use crate::files::json::{Json, Record, name_of};
use crate::model::details::{Band, FieldDefinition, FieldValues};
use crate::model::geometry::Rect;
use crate::model::geometry::Size;
use crate::model::job::{Cutting, Goal, Job, OrderDetails, Part, Stock};
use crate::model::length::{Length, Unit};
use crate::model::matches::Match;
use crate::model::material::Material;
use crate::model::money::Money;
use crate::model::saw::{Fences, Pace};
use crate::model::trim::Trim;

/// The oldest format whose readers take in all that decides the job's plan.
pub fn format_of(job: &Job) -> u32 {
    let is_timed = job.cutting.stack > Length::ZERO || job.cutting.pace != Pace::default();
    let is_priced = job.labour > Money(0) || job.offcut_value > 0.0;
    let mut trims = job.stock.iter().filter_map(|stock| stock.trim).chain([job.cutting.trim]);
    let mut rows = job.parts.iter().chain(job.details.left_out.iter().map(|row| &row.part));
    let has_rules = trims.any(|trim| trim.uniform().is_none())
        || job.cutting.min_strip > Length::ZERO
        || job.stock.iter().any(|stock| !stock.defects.is_empty() || stock.is_bar())
        || rows.any(|part| part.is_bar() || part.extra > 0 || part.matched.is_some());
    if is_timed || is_priced || has_rules || matches!(job.goal, Goal::MaterialThenSawing | Goal::TotalCost) {
        2
    } else {
        1
    }
}

pub fn job(job: &Job) -> Record<'_> {
    let unit = job.unit;
    let record = Record::default()
        .with("format", format_of(job))
        .with_text("name", &job.name)
        .with("unit", name_of(UNITS, unit))
        .with("goal", name_of(GOALS, job.goal))
        .with_if(job.labour > Money(0), "labour", job.labour)
        .with_if(job.offcut_value > 0.0, "offcut_value", Json::Decimal(job.offcut_value.to_string()))
        .with("cutting", cutting(job.cutting, unit))
        .with_some("offcuts", job.offcuts.map(|least| least_offcut(least, unit)))
        .with("stock", Json::rows(&job.stock, move |row| stock(row, unit)))
        .with_if(job.from_stock, "from_stock", true)
        .with("parts", Json::rows(&job.parts, move |row| part(row, unit)));
    let matches: Vec<Json<'_>> = job.matches().into_iter().map(|one| one_match(one).into()).collect();
    with_order_details(record.with_if(!matches.is_empty(), "matches", matches), &job.details, unit)
}

fn one_match<'a>(one: Match) -> Record<'a> {
    let parts: Vec<Json<'a>> = one.parts.into_iter().map(Json::from).collect();
    Record::default().with("parts", parts).with("along", name_of(DIRECTIONS, one.along))
}

fn trim<'a>(trim: Trim, unit: Unit) -> Json<'a> {
    let add = |record: Record<'a>, (name, width): (&'a str, Length)| record.with(name, (width, unit));
    match trim.uniform() {
        Some(width) => (width, unit).into(),
        None => SIDES.into_iter().zip(trim.sides()).fold(Record::default(), add).into(),
    }
}

fn defect<'a>(defect: Rect, unit: Unit) -> Record<'a> {
    Record::default()
        .with("x", (defect.x, unit))
        .with_if(!defect.size.is_bar(), "y", (defect.y, unit))
        .with_size(defect.size, unit)
}

fn cutting<'a>(cutting: Cutting, unit: Unit) -> Record<'a> {
    Record::default()
        .with("guillotine", cutting.guillotine)
        .with("kerf", (cutting.kerf, unit))
        .with("trim", trim(cutting.trim, unit))
        .with_if(cutting.min_strip > Length::ZERO, "min_strip", (cutting.min_strip, unit))
        .with_some("max_stages", cutting.max_stages)
        .with("first_cut", name_of(FIRST_CUTS, cutting.first_cut))
        .with_if(cutting.stack > Length::ZERO, "stack", (cutting.stack, unit))
        .with_if(cutting.pace != Pace::default(), "pace", pace(cutting.pace, unit))
        .with_if(cutting.fences != Fences::default(), "fences", fences(cutting.fences, unit))
}

fn pace<'a>(pace: Pace, unit: Unit) -> Record<'a> {
    Record::default()
        .with("load", Money::of_seconds(pace.load))
        .with("cut", Money::of_seconds(pace.cut))
        .with("speed", (pace.speed, unit))
        .with("setting", Money::of_seconds(pace.setting))
        .with("handling", Money::of_seconds(pace.handling))
}

fn fences<'a>(fences: Fences, unit: Unit) -> Record<'a> {
    Record::default().with("rip", (fences.rip, unit)).with("cross", (fences.cross, unit))
}

fn least_offcut<'a>(least: Size, unit: Unit) -> Record<'a> {
    Record::default().with("min_length", (least.length, unit)).with("min_width", (least.width, unit))
}

fn with_material<'a>(record: Record<'a>, material: &'a Material, unit: Unit) -> Record<'a> {
    record
        .with_text("material", &material.name)
        .with_some("thickness", material.thickness.map(|thickness| (thickness, unit)))
}

pub fn stock(stock: &Stock, unit: Unit) -> Record<'_> {
    let record = Record::default()
        .with("kind", name_of(STOCK_KINDS, (stock.kind, stock.is_whole_bar())))
        .with_some("length", stock.length.map(|length| (length, unit)))
        .with_some("width", stock.size().stated_width().map(|width| (width, unit)))
        .with_some("quantity", stock.quantity)
        .with_some("cost", stock.cost)
        .with_some("trim", stock.trim.map(|own| trim(own, unit)))
        .with_if(
            !stock.defects.is_empty(),
            "defects",
            Json::rows(&stock.defects, move |&one| defect(one, unit)),
        )
        .with_some("offcuts", stock.offcuts.map(|least| least_offcut(least, unit)))
        .with_if(!stock.grain, "grain", false);
    with_material(record, &stock.material, unit).with_some("id", stock.id).with_text("place", &stock.place)
}

fn part(part: &Part, unit: Unit) -> Record<'_> {
    let record = Record::default()
        .with_text("label", &part.label)
        .with_size(part.size, unit)
        .with("quantity", part.quantity)
        .with_if(part.extra > 0, "extra", part.extra)
        .with("rotate", part.rotate);
    let details = &part.details;
    let edges: Vec<Json<'_>> = details.edges.iter().map(|band| band.map_or(Json::Null, Json::from)).collect();
    with_material(record, &part.material, unit)
        .with_some("finished", details.finished.map(|size| Record::default().with_size(size, unit)))
        .with_if(details.edges != [None; 4], "edges", edges)
        .with_text("order", &details.order)
        .with_some("fields", field_values(&details.fields))
}

fn field_values(values: &FieldValues) -> Option<Record<'_>> {
    (!values.is_empty()).then(|| {
        values.iter().fold(Record::default(), |record, (name, value)| record.with(name, value.as_str()))
    })
}

fn with_order_details<'a>(record: Record<'a>, details: &'a OrderDetails, unit: Unit) -> Record<'a> {
    let left_out =
        Json::rows(&details.left_out, move |left_out| part(&left_out.part, unit).with("row", left_out.row));
    record
        .with_text("customer", &details.customer)
        .with_some("due", details.due.map(Json::Date))
        .with_if(
            !details.quote_lines.is_empty(),
            "quote_lines",
            Json::rows(&details.quote_lines, |line| {
                Record::default().with_text("text", &line.text).with("price", line.price)
            }),
        )
        .with_if(details.sets != 1, "sets", details.sets)
        .with_if(!details.bands.is_empty(), "bands", Json::rows(&details.bands, move |row| band(row, unit)))
        .with_if(details.deduct_bands, "deduct_bands", true)
        .with_if(details.oversize != Length::ZERO, "oversize", (details.oversize, unit))
        .with_if(
            !details.field_definitions.is_empty(),
            "field_definitions",
            Json::rows(&details.field_definitions, field_definition),
        )
        .with_some("fields", field_values(&details.fields))
        .with_if(!details.left_out.is_empty(), "left_out", left_out)
}

fn band(band: &Band, unit: Unit) -> Record<'_> {
    Record::default()
        .with("name", band.name.as_str())
        .with("thickness", (band.thickness, unit))
        .with_some("price", band.price)
}

fn field_definition(definition: &FieldDefinition) -> Record<'_> {
    let choices: Vec<Json<'_>> = definition.choices.iter().map(|choice| choice.as_str().into()).collect();
    Record::default()
        .with("name", definition.name.as_str())
        .with("scope", name_of(FIELD_SCOPES, definition.scope))
        .with("kind", name_of(FIELD_KINDS, definition.kind))
        .with_if(!choices.is_empty(), "choices", choices)
}
