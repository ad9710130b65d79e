//! The letters of a text as polygons.

use super::draw::{Point, Text};
use ttf_parser::OutlineBuilder;

/// The straight pieces that stand for one curve of a letter.
const CURVE_STEPS: u8 = 5;

/// Closed rings, to be filled by the non-zero winding rule.
pub fn letters(text: &Text, is_wanted: impl Fn(char) -> bool) -> Vec<Vec<Point>> {
    let typeface = text.font.weight.typeface();
    let size = text.font.size;
    let mut rings = Vec::new();
    let mut advance = 0.0;
    for letter in text.text.chars() {
        let mut outline = Outline::default();
        let mut scale = 0.0;
        if is_wanted(letter) {
            let (face, glyph) = typeface.drawn_by(letter);
            scale = size / f32::from(face.units_per_em());
            face.outline_glyph(glyph, &mut outline);
        }
        let place = |[x, y]: Point| -> Point {
            let along = advance + x * scale;
            let up = y * scale;
            let [left, baseline] = text.at;
            if text.turned { [left - up, baseline - along] } else { [left + along, baseline - up] }
        };
        rings.extend(outline.closed.into_iter().map(|ring| ring.into_iter().map(place).collect()));
        advance += size * typeface.width(letter);
    }
    rings
}

/// One letter, in the font's own units.
#[derive(Default)]
struct Outline {
    closed: Vec<Vec<Point>>,
    open: Vec<Point>,
}

impl Outline {
    /// A Bézier curve from the last point, by de Casteljau's construction.
    fn curve(&mut self, controls: &[Point]) {
        let controls: Vec<Point> = self.open.last().into_iter().chain(controls).copied().collect();
        for step in 1..=CURVE_STEPS {
            let share = f32::from(step) / f32::from(CURVE_STEPS);
            let mut points = controls.clone();
            while points.len() > 1 {
                let between = |pair: &[Point]| {
                    [0, 1].map(|axis| pair[0][axis] + share * (pair[1][axis] - pair[0][axis]))
                };
                points = points.windows(2).map(between).collect();
            }
            self.open.extend(points);
        }
    }
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.open = vec![[x, y]];
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.open.push([x, y]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.curve(&[[x1, y1], [x, y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.curve(&[[x1, y1], [x2, y2], [x, y]]);
    }

    fn close(&mut self) {
        self.closed.push(std::mem::take(&mut self.open));
    }
}
