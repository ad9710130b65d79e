//! SVG at true size: one user unit is one unit of the job.

use super::drawing::{Drawing, Layer, Shape};
use crate::model::length::{Length, Unit};

pub fn to_text(drawing: &Drawing) -> String {
    let number = |length: Length| length.to_decimal(drawing.unit);
    let (width, height) = (number(drawing.size.length), number(drawing.size.width));
    let unit = if drawing.unit == Unit::Inch { "in" } else { "mm" };
    let mut svg = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg += &format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}{unit}\" height=\"{height}{unit}\" \
         viewBox=\"0 0 {width} {height}\" stroke-width=\"{}\">\n<title>{}</title>\n",
        number(Length(Length::mm(1).0 / 2)),
        escaped(&drawing.title),
    );
    for layer in Layer::ALL {
        svg += &format!("<g id=\"{}\" {}>\n", layer.name(), style(layer));
        for (_, shape) in drawing.shapes.iter().filter(|(own, _)| *own == layer) {
            svg += &element(shape, number);
        }
        svg += "</g>\n";
    }
    svg + "</svg>\n"
}

fn style(layer: Layer) -> &'static str {
    match layer {
        Layer::Sheet => r##"fill="#e4e4e4" stroke="#707070""##,
        Layer::Offcuts => r##"fill="#d8f2d0" stroke="#1a7f37""##,
        Layer::Parts => r##"fill="#ffffff" stroke="#000000""##,
        Layer::Cuts => r##"stroke="#d00000""##,
        Layer::Text => r#"font-family="DejaVu Sans, Arial, sans-serif" text-anchor="middle""#,
    }
}

fn element(shape: &Shape, number: impl Fn(Length) -> String) -> String {
    match shape {
        Shape::Outline(rect) => {
            let [x, y, width, height] = [rect.x, rect.y, rect.size.length, rect.size.width].map(number);
            format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>\n")
        }
        Shape::Line(from, to) => {
            let [x1, y1, x2, y2] = [from[0], from[1], to[0], to[1]].map(number);
            format!("<line x1=\"{x1}\" y1=\"{y1}\" x2=\"{x2}\" y2=\"{y2}\"/>\n")
        }
        Shape::Text { at, size, text, turned } => {
            let [x, y, size] = [at[0], at[1], *size].map(number);
            let place = if *turned {
                format!("transform=\"translate({x} {y}) rotate(-90)\"")
            } else {
                format!("x=\"{x}\" y=\"{y}\"")
            };
            format!("<text {place} font-size=\"{size}\">{}</text>\n", escaped(text))
        }
    }
}

/// XML has no way to hold control characters.
fn escaped(text: &str) -> String {
    let text =
        text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
