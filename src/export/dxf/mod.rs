//! DXF at true size, in the unit of the job. It is R2007, the first version whose text is UTF-8.

mod entities;
mod groups;
mod objects;
mod tables;

use super::drawing::{Drawing, Shape};
use crate::model::length::{Length, Unit};
use groups::Groups;

pub fn to_text(drawing: &Drawing) -> String {
    // Here y runs upward. Turning it over keeps the picture the same as on paper, with the first sheet at the origin.
    let first_width = drawing.shapes.iter().find_map(|(_, shape)| match shape {
        Shape::Outline(sheet) => Some(sheet.size.width),
        _ => None,
    });
    let top = first_width.unwrap_or_default();
    let extents = [[Length::ZERO, top - drawing.size.width], [drawing.size.length, top]];
    let mut body = Groups::new(drawing.unit);
    body.section("CLASSES", objects::classes);
    body.section("TABLES", |groups| tables::write(groups, extents));
    body.section("BLOCKS", tables::blocks);
    body.section("ENTITIES", |groups| entities::write(groups, drawing, top));
    body.section("OBJECTS", |groups| objects::write(groups, extents));
    body.add(0, "EOF");

    let mut header = Groups::new(drawing.unit);
    let (units, is_metric) = if drawing.unit == Unit::Inch { (1, 0) } else { (4, 1) };
    header.section("HEADER", |groups| {
        groups.add(9, "$ACADVER").add(1, "AC1021").add(9, "$DWGCODEPAGE").add(3, "ANSI_1252");
        groups.add(9, "$INSBASE").place(10, [Length::ZERO; 2]);
        groups.add(9, "$EXTMIN").place(10, extents[0]).add(9, "$EXTMAX").place(10, extents[1]);
        groups.add(9, "$LIMMIN").point(10, extents[0]).add(9, "$LIMMAX").point(10, extents[1]);
        groups.add(9, "$HANDSEED").add(5, body.new_handle());
        groups.add(9, "$MEASUREMENT").add(70, is_metric).add(9, "$INSUNITS").add(70, units);
    });
    header.text + &body.text
}
