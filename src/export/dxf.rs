//! DXF at true size, in the unit of the job.

use super::drawing::{Drawing, Layer, Point, Shape};
use crate::model::geometry::Axis;
use crate::model::length::{Length, Unit};
use crate::report::font::CAP_HEIGHT;
use dxf::entities::{Entity, EntityType, Line, LwPolyline, Text};
use dxf::enums::{AcadVersion, DrawingUnits, HorizontalTextJustification, Units};
use dxf::{Color, DxfResult, LwPolylineVertex, tables};

pub fn to_bytes(drawing: &Drawing) -> DxfResult<Vec<u8>> {
    let mut file = dxf::Drawing::new();
    // The first version whose text is UTF-8.
    file.header.version = AcadVersion::R2007;
    (file.header.default_drawing_units, file.header.drawing_units) = match drawing.unit {
        Unit::Millimetre => (Units::Millimeters, DrawingUnits::Metric),
        Unit::Inch => (Units::Inches, DrawingUnits::English),
    };
    // Here y runs upward. Turning it over keeps the picture the same as on paper, with the first sheet at the origin.
    let first_width = drawing.shapes.iter().find_map(|(_, shape)| match shape {
        Shape::Outline(sheet) => Some(sheet.size.width),
        _ => None,
    });
    let point = |[x, y]: Point| {
        let [x, y] = [x, first_width.unwrap_or_default() - y].map(|length| length.in_unit(drawing.unit));
        dxf::Point::new(x, y, 0.0)
    };
    file.header.minimum_drawing_extents = point([Length::ZERO, drawing.size.width]);
    file.header.maximum_drawing_extents = point([drawing.size.length, Length::ZERO]);
    let name = |layer: Layer| layer.name().to_uppercase();
    for (layer, colour) in Layer::ALL.into_iter().zip([8, 3, 7, 1, 5]) {
        file.add_layer(tables::Layer {
            name: name(layer),
            color: Color::from_index(colour),
            ..Default::default()
        });
    }
    for (layer, shape) in &drawing.shapes {
        let mut entity = Entity::new(entity(shape, drawing.unit, point));
        entity.common.layer = name(*layer);
        file.add_entity(entity);
    }
    let mut bytes = Vec::new();
    file.save(&mut bytes).map(|()| bytes)
}

fn entity(shape: &Shape, unit: Unit, point: impl Fn(Point) -> dxf::Point) -> EntityType {
    match shape {
        Shape::Outline(rect) => {
            let right = rect.end(Axis::X);
            let bottom = rect.end(Axis::Y);
            let corners = [[rect.x, bottom], [right, bottom], [right, rect.y], [rect.x, rect.y]].map(point);
            let vertices =
                corners.map(|corner| LwPolylineVertex { x: corner.x, y: corner.y, ..Default::default() });
            let mut outline = LwPolyline { vertices: vertices.into(), ..Default::default() };
            outline.set_is_closed(true);
            EntityType::LwPolyline(outline)
        }
        Shape::Line(from, to) => EntityType::Line(Line::new(point(*from), point(*to))),
        Shape::Text { at, size, text, turned } => EntityType::Text(Text {
            location: point(*at),
            second_alignment_point: point(*at),
            horizontal_text_justification: HorizontalTextJustification::Center,
            text_height: size.in_unit(unit) * f64::from(CAP_HEIGHT),
            rotation: if *turned { 90.0 } else { 0.0 },
            value: literal(text),
            ..Default::default()
        }),
    }
}

/// CAD programs read `%%d`, `%<…>%` and `\U+00B0` as codes, so these are spelt out.
fn literal(text: &str) -> String {
    let text = text.replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+");
    if text.contains("%%") || text.contains("%<") { text.replace('%', "%%%") } else { text }
}
