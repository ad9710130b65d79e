//! From JSON to a job.

use super::names::{DIRECTIONS, SIDES};
use super::names::{FIELD_KINDS, FIELD_SCOPES, FIRST_CUTS, GOALS, STOCK_KINDS, UNITS};
use crate::files::json::{Field, Object};
use crate::model::details::{Band, FieldDefinition, FieldValues, PartDetails, QuoteLine};
use crate::model::geometry::{BAR_WIDTH, Rect, Size};
use crate::model::job::{Cutting, Job, LeftOut, OrderDetails, Part, Stock, StockKind};
use crate::model::length::{Length, Unit};
use crate::model::limits;
use crate::model::matches::Match;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::saw::{Fences, Pace};
use crate::model::trim::Trim;
use crate::model::validate::check_defect;
use crate::model::validate::{check_allowance, check_roll_length, check_side};

type Read<T> = Result<T, Message>;

/// Reads an object's `unit`, which then holds for every length that follows.
pub fn read_unit(object: &Object<'_>) -> Read<Unit> {
    let unit = object.or_default("unit", |unit| unit.named(UNITS))?;
    object.field.context.unit.set(unit);
    Ok(unit)
}

pub fn job(job: &Object<'_>) -> Read<Job> {
    job.check_format()?;

    job.suggest(&[
        "cutting.kerf",
        "cutting.trim",
        "cutting.guillotine",
        "cutting.max_stages",
        "cutting.min_strip",
    ]);
    let mut read = Job {
        unit: read_unit(job)?,
        name: job.or_default("name", text)?,
        goal: job.or_default("goal", |goal| goal.named(GOALS))?,
        labour: job.or_default("labour", |field| field.price())?,
        offcut_value: job.or_default("offcut_value", |field| field.amount(1))?.to_f64(),
        cutting: job.or_default("cutting", |field| field.object(cutting))?,
        offcuts: job.optional("offcuts", least_offcut)?,
        stock: job.or_default("stock", |list| list.objects(limits::STOCK_ENTRIES, stock))?,
        from_stock: job.or_default("from_stock", |field| field.switch())?,
        parts: job.required("parts", |list| list.objects(limits::PART_TYPES, part))?,
        details: order_details(job)?,
    };
    let mut keys = 0..;
    let parts = &mut read.parts;
    job.or_default("matches", |list| list.objects(limits::MATCHES, |one| add_match(one, parts, &mut keys)))?;
    Ok(read)
}

fn add_match(one: &Object<'_>, parts: &mut [Part], keys: &mut impl Iterator<Item = u32>) -> Read<()> {
    let member = |field: Field<'_>| match field.position()? {
        part if part >= parts.len() => Err(field.fault(msg!("match-unknown-part", count = parts.len()))),
        part if parts[part].matched.is_some() => Err(field.fault(msg!("match-part-twice"))),
        part => Ok(part),
    };
    let members = |list: Field<'_>| match list.list(limits::MATCH_MEMBERS, member)? {
        members if members.is_empty() => Err(list.fault(msg!("match-empty"))),
        members => Ok(members),
    };
    let read = Match {
        parts: one.required("parts", members)?,
        along: one.required("along", |field| field.named(DIRECTIONS))?,
    };
    for (part, share) in read.shares(keys.next().unwrap_or_default()) {
        parts[part].matched = Some(share);
    }
    Ok(())
}

/// One number for all sides, or an object in which a side that is left out has none.
fn trim(field: Field<'_>) -> Read<Trim> {
    if !field.is_object() {
        return allowance(field).map(Trim::all);
    }
    field.object(|trim| {
        let [x_min, x_max, y_min, y_max] = SIDES.map(|side| trim.or_default(side, allowance));
        Ok(Trim::of_sides([x_min?, x_max?, y_min?, y_max?]))
    })
}

fn defect(defect: &Object<'_>, sheet: Size) -> Read<Rect> {
    let any = |name: &'static str| defect.required(name, |field| field.length(|_| Ok(())));
    let rect = if sheet.is_bar() {
        Rect::new(any("x")?, Length::ZERO, Size::bar(defect.required("length", side)?))
    } else {
        Rect::new(
            any("x")?,
            any("y")?,
            Size::new(defect.required("length", side)?, defect.required("width", side)?),
        )
    };
    check_defect(rect, sheet).map(|()| rect).map_err(|cause| defect.field.locate(cause))
}

fn text(field: Field<'_>) -> Read<String> {
    field.text()
}

fn side(field: Field<'_>) -> Read<Length> {
    field.length(check_side)
}

fn allowance(field: Field<'_>) -> Read<Length> {
    field.length(check_allowance)
}

/// Without a width it is a bar's.
fn size(object: &Object<'_>) -> Read<Size> {
    Ok(Size::new(object.required("length", side)?, object.optional("width", side)?.unwrap_or(BAR_WIDTH)))
}

fn cutting(cutting: &Object<'_>) -> Read<Cutting> {
    Ok(Cutting {
        guillotine: cutting.optional("guillotine", |field| field.switch())?.unwrap_or(true),
        kerf: cutting.or_default("kerf", allowance)?,
        trim: cutting.or_default("trim", trim)?,
        min_strip: cutting.or_default("min_strip", allowance)?,
        max_stages: cutting.optional("max_stages", |field| field.whole(2, limits::PIECES.into()))?,
        first_cut: cutting.or_default("first_cut", |field| field.named(FIRST_CUTS))?,
        stack: cutting.or_default("stack", allowance)?,
        pace: cutting.or_default("pace", |field| field.object(pace))?,
        fences: cutting.or_default("fences", |field| field.object(fences))?,
    })
}

fn pace(pace: &Object<'_>) -> Read<Pace> {
    let usual = Pace::default();
    let seconds = |name: &'static str| {
        pace.optional(name, |field| field.amount(limits::PACE_SECONDS).map(Money::as_seconds))
    };
    Ok(Pace {
        load: seconds("load")?.unwrap_or(usual.load),
        cut: seconds("cut")?.unwrap_or(usual.cut),
        speed: pace.optional("speed", side)?.unwrap_or(usual.speed),
        setting: seconds("setting")?.unwrap_or(usual.setting),
        handling: seconds("handling")?.unwrap_or(usual.handling),
    })
}

fn fences(fences: &Object<'_>) -> Read<Fences> {
    let usual = Fences::default();
    Ok(Fences {
        rip: fences.optional("rip", side)?.unwrap_or(usual.rip),
        cross: fences.optional("cross", side)?.unwrap_or(usual.cross),
    })
}

fn least_offcut(field: Field<'_>) -> Read<Size> {
    field.object(|least| {
        Ok(Size::new(least.or_default("min_length", allowance)?, least.or_default("min_width", allowance)?))
    })
}

fn material(object: &Object<'_>) -> Read<Material> {
    Ok(Material {
        name: object.or_default("material", text)?,
        thickness: object.optional("thickness", side)?,
    })
}

fn stock(stock: &Object<'_>) -> Read<Stock> {
    let named = stock.optional("kind", |kind| kind.named(STOCK_KINDS))?;
    let (kind, _) = named.unwrap_or_default();
    let width = match named {
        Some((_, true)) => stock.optional("width", |field| Err(field.fault(msg!("bar-has-no-width"))))?,
        Some((StockKind::Sheet | StockKind::Roll, _)) => Some(stock.required("width", side)?),
        Some((StockKind::Offcut, _)) | None => stock.optional("width", side)?,
    };
    let mut read = Stock {
        kind,
        length: match kind {
            StockKind::Roll => stock.optional("length", |field| field.length(check_roll_length))?,
            StockKind::Sheet | StockKind::Offcut => Some(stock.required("length", side)?),
        },
        width: width.unwrap_or(BAR_WIDTH),
        quantity: stock.optional("quantity", |field| field.quantity())?,
        cost: stock.optional("cost", |field| field.price())?,
        trim: stock.optional("trim", trim)?,
        defects: Vec::new(),
        offcuts: stock.optional("offcuts", least_offcut)?,
        grain: stock.optional("grain", |field| field.switch())?.unwrap_or(true),
        material: material(stock)?,
        id: stock.optional("id", |field| field.whole(1, limits::STOCK_ID))?,
        place: stock.or_default("place", text)?,
    };
    let sheet = read.size();
    read.defects =
        stock.or_default("defects", |list| list.objects(limits::DEFECTS, |one| defect(one, sheet)))?;
    Ok(read)
}

fn part(part: &Object<'_>) -> Read<Part> {
    let extra: u32 = part.or_default("extra", |field| field.whole(0, limits::PIECES.into()))?;
    let quantity = |field: Field<'_>| field.whole((extra == 0).into(), limits::PIECES.into());
    Ok(Part {
        label: part.or_default("label", text)?,
        size: size(part)?,
        quantity: part.optional("quantity", quantity)?.unwrap_or(1),
        extra,
        matched: None,
        rotate: part.optional("rotate", |field| field.switch())?.unwrap_or(true),
        material: material(part)?,
        details: PartDetails {
            finished: part.optional("finished", |field| field.object(size))?,
            edges: part.or_default("edges", edges)?,
            order: part.or_default("order", text)?,
            fields: part.or_default("fields", field_values)?,
        },
    })
}

fn edges(field: Field<'_>) -> Read<[Option<usize>; 4]> {
    let bands = field.list(4, |band| if band.is_null() { Ok(None) } else { band.position().map(Some) })?;
    Ok(std::array::from_fn(|edge| bands.get(edge).copied().flatten()))
}

fn field_values(field: Field<'_>) -> Read<FieldValues> {
    Ok(field.texts()?.into_iter().collect())
}

fn order_details(job: &Object<'_>) -> Read<OrderDetails> {
    let left_out = |row: &Object<'_>| {
        Ok(LeftOut { row: row.required("row", |field| field.position())?, part: part(row)? })
    };
    Ok(OrderDetails {
        sets: job.optional("sets", |field| field.quantity())?.unwrap_or(1),
        bands: job.or_default("bands", |list| list.objects(limits::PART_TYPES, band))?,
        deduct_bands: job.or_default("deduct_bands", |field| field.switch())?,
        oversize: job.or_default("oversize", allowance)?,
        field_definitions: job
            .or_default("field_definitions", |list| list.objects(limits::PART_TYPES, field_definition))?,
        fields: job.or_default("fields", field_values)?,
        left_out: job.or_default("left_out", |list| list.objects(limits::PART_TYPES, left_out))?,
        customer: job.tolerated("customer", text).unwrap_or_default(),
        due: job.tolerated("due", |field| {
            field.text()?.parse().map_err(|_| field.locate(msg!("cell-not-a-date")))
        }),
        quote_lines: job.or_default("quote_lines", |list| list.objects(limits::QUOTE_LINES, quote_line))?,
    })
}

fn quote_line(line: &Object<'_>) -> Read<QuoteLine> {
    Ok(QuoteLine {
        text: line.or_default("text", text)?,
        price: line.required("price", |field| field.price())?,
    })
}

fn band(band: &Object<'_>) -> Read<Band> {
    Ok(Band {
        name: band.or_default("name", text)?,
        thickness: band.or_default("thickness", allowance)?,
        price: band.optional("price", |field| field.price())?,
    })
}

fn field_definition(definition: &Object<'_>) -> Read<FieldDefinition> {
    Ok(FieldDefinition {
        name: definition.required("name", text)?,
        scope: definition.required("scope", |scope| scope.named(FIELD_SCOPES))?,
        kind: definition.required("kind", |kind| kind.named(FIELD_KINDS))?,
        choices: definition.or_default("choices", |list| list.list(limits::PART_TYPES, text))?,
    })
}
