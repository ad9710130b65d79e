//! The shapes of a drawing.

use super::groups::{Groups, SPACES};
use super::tables::layer_name;
use crate::export::drawing::{Drawing, Point, Shape};
use crate::model::geometry::Axis;
use crate::model::length::Length;
use crate::report::font::CAP_HEIGHT;

/// Even with its codes spelt out, a text then stays within the format's 2049 bytes.
const TEXT_CHARS: usize = 255;

/// `top` is where the drawing's y of 0 comes to lie.
pub fn write(groups: &mut Groups, drawing: &Drawing, top: Length) {
    let upright = |[x, y]: Point| [x, top - y];
    let model = &SPACES[0];
    for (layer, shape) in &drawing.shapes {
        let layer = &layer_name(*layer);
        match shape {
            Shape::Outline(rect) => {
                let (right, bottom) = (rect.end(Axis::X), rect.end(Axis::Y));
                groups.entity("LWPOLYLINE", model, layer).add(100, "AcDbPolyline").add(90, 4).add(70, 1);
                for corner in [[rect.x, bottom], [right, bottom], [right, rect.y], [rect.x, rect.y]] {
                    groups.point(10, upright(corner));
                }
            }
            Shape::Line(from, to) => {
                groups.entity("LINE", model, layer).add(100, "AcDbLine");
                groups.place(10, upright(*from)).place(11, upright(*to));
            }
            Shape::Text { at, size, text, turned } => {
                let height = Length((size.0 as f64 * f64::from(CAP_HEIGHT)).ceil().max(1.0) as i64);
                groups.entity("TEXT", model, layer).add(100, "AcDbText").place(10, upright(*at));
                groups.length(40, height).add(1, literal(text)).add(50, if *turned { 90 } else { 0 });
                groups.add(72, 1).place(11, upright(*at)).add(100, "AcDbText");
            }
        }
    }
}

/// CAD programs read `%%d`, `%<…>%`, `^J` and `\U+00B0` as codes, so these are spelt out.
fn literal(text: &str) -> String {
    let text: String = text.chars().take(TEXT_CHARS).collect();
    let text = text.replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+").replace('^', "^ ");
    if text.contains("%%") || text.contains("%<") { text.replace('%', "%%%") } else { text }
}
