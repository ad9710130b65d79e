//! Paints the drawing commands that also become the PDF.

use crate::gui::widgets::theme;
use crate::report::draw::{Colour, Command, Frame, Page, Pen, Point, Text};
use crate::report::font::Weight;
use egui::epaint::{Mesh, TextShape};
use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, vec2};

/// Smaller text is only suggested, by a grey bar.
const LEAST_TEXT_PIXELS: f32 = 3.5;

/// Where a page lies on the screen.
#[derive(Clone, Copy)]
pub struct Placing {
    pub corner: Pos2,
    /// Screen units to the point.
    pub zoom: f32,
}

fn colour(Colour([red, green, blue]): Colour) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

impl Placing {
    pub fn rect(self, frame: Frame) -> Rect {
        Rect::from_min_size(self.position([frame.x, frame.y]), self.zoom * vec2(frame.width, frame.height))
    }

    fn position(self, [x, y]: Point) -> Pos2 {
        self.corner + self.zoom * vec2(x, y)
    }

    fn stroke(self, pen: Pen) -> Stroke {
        Stroke::new(pen.width * self.zoom, colour(pen.colour))
    }

    /// What lies outside the painter's clip is passed over.
    pub fn paint(self, painter: &Painter, page: &Page) {
        let seen = |rect: Rect| rect.expand(4.0 * self.zoom).intersects(painter.clip_rect());
        for command in &page.commands {
            match command {
                Command::Fill(frame, fill) if seen(self.rect(*frame)) => {
                    painter.rect_filled(self.rect(*frame), 0, colour(*fill));
                }
                Command::Outline(frame, pen) if seen(self.rect(*frame)) => {
                    painter.rect_stroke(self.rect(*frame), 0, self.stroke(*pen), StrokeKind::Middle);
                }
                Command::Line(from, to, pen)
                    if seen(Rect::from_two_pos(self.position(*from), self.position(*to))) =>
                {
                    self.paint_line(painter, [self.position(*from), self.position(*to)], *pen);
                }
                Command::Text(text) if seen(self.rect(text.frame())) => self.paint_text(painter, text),
                Command::Mosaic(frame, boxes) if seen(self.rect(*frame)) => {
                    // A mesh has no soft edges, which would show as seams between the boxes.
                    let mut mesh = Mesh::default();
                    boxes.iter().for_each(|share| {
                        mesh.add_colored_rect(self.rect(frame.locate(*share)), Color32::BLACK)
                    });
                    painter.add(mesh);
                }
                _ => {}
            }
        }
    }

    fn paint_line(self, painter: &Painter, ends: [Pos2; 2], pen: Pen) {
        let stroke = self.stroke(pen);
        match pen.dash.map(|dash| dash.map(|length| length * self.zoom)) {
            None => _ = painter.line_segment(ends, stroke),
            Some([dash, gap]) if dash + gap < 2.5 => {
                painter.line_segment(ends, (stroke.width, stroke.color.gamma_multiply(dash / (dash + gap))));
            }
            Some([dash, gap]) => {
                // A dot shorter than a pixel would not be drawn at all.
                let shown = dash.max(1.1);
                painter.extend(Shape::dashed_line(&ends, stroke, shown, gap + dash - shown));
            }
        }
    }

    fn paint_text(self, painter: &Painter, text: &Text) {
        let size = text.font.size * self.zoom;
        let ink = colour(text.colour);
        if size * painter.pixels_per_point() < LEAST_TEXT_PIXELS {
            painter.rect_filled(self.rect(text.frame()), 0, ink.gamma_multiply(0.35));
            return;
        }
        // The window's typeface is the paper's. Few sizes keep its atlas small.
        let size = (size * 4.0).floor() / 4.0;
        let font = if text.font.weight == Weight::Bold { theme::bold_font(size) } else { theme::font(size) };
        let galley = painter.layout_no_wrap(text.text.clone(), font, ink);
        let Some(baseline) = galley.rows.first().and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y))
        else {
            return;
        };
        let indent = (text.font.width(&text.text) * self.zoom - galley.size().x) / 2.0;
        let start = self.position(text.at);
        painter.add(if text.turned {
            TextShape::new(start - vec2(baseline, indent), galley, ink)
                .with_angle(-std::f32::consts::FRAC_PI_2)
        } else {
            TextShape::new(start + vec2(indent, -baseline), galley, ink)
        });
    }
}
