//! Drawing commands as filled polygons, which every printer driver draws alike and without our font.

use crate::report::draw::{Colour, Command, Frame, Pen, Point};
use crate::report::outlines::letters;

/// Closed rings, filled together by the non-zero winding rule.
pub struct Shape {
    pub colour: Colour,
    pub rings: Vec<Vec<Point>>,
}

/// No line gets thinner than `dot`, the printer's smallest mark, or it might not be printed.
pub fn shape(command: &Command, dot: f32) -> Shape {
    match command {
        Command::Fill(frame, colour) => Shape { colour: *colour, rings: vec![corners(*frame)] },
        Command::Outline(frame, pen) => {
            let ends = corners(*frame);
            let pen = thickened(*pen, dot);
            let sides =
                (0..4).flat_map(|side| stroke(ends[side], ends[(side + 1) % 4], pen, pen.width / 2.0));
            Shape { colour: pen.colour, rings: sides.collect() }
        }
        Command::Line(from, to, pen) => {
            Shape { colour: pen.colour, rings: stroke(*from, *to, thickened(*pen, dot), 0.0) }
        }
        Command::Text(text) => Shape { colour: text.colour, rings: letters(text, |_| true) },
        Command::Mosaic(frame, boxes) => Shape {
            colour: Colour::BLACK,
            rings: boxes.iter().map(|share| corners(frame.locate(*share))).collect(),
        },
    }
}

fn thickened(pen: Pen, dot: f32) -> Pen {
    Pen { width: pen.width.max(dot), ..pen }
}

fn corners(frame: Frame) -> Vec<Point> {
    vec![
        [frame.x, frame.y],
        [frame.right(), frame.y],
        [frame.right(), frame.bottom()],
        [frame.x, frame.bottom()],
    ]
}

/// One ring for each dash. The line starts `lead` early, which fills the corner of an outline.
fn stroke(from: Point, to: Point, pen: Pen, lead: f32) -> Vec<Vec<Point>> {
    let length = (to[0] - from[0]).hypot(to[1] - from[1]);
    if length == 0.0 {
        return Vec::new();
    }
    let [x, y] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    let at = |along: f32, side: f32| -> Point {
        let across = side * pen.width / 2.0;
        [from[0] + x * along - y * across, from[1] + y * along + x * across]
    };
    let [dash, gap] = pen.dash.unwrap_or([length + lead, 1.0]);
    let starts = (0_u16..u16::MAX).map(|index| f32::from(index) * (dash + gap) - lead);
    let ring = |start: f32| {
        let end = (start + dash).min(length);
        vec![at(start, -1.0), at(end, -1.0), at(end, 1.0), at(start, 1.0)]
    };
    starts.take_while(|start| *start < length).map(ring).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::draw::{Align, Text};
    use crate::report::font::Font;

    fn bounds(rings: &[Vec<Point>]) -> [f32; 4] {
        rings
            .iter()
            .flatten()
            .fold([f32::MAX, f32::MAX, f32::MIN, f32::MIN], |[left, top, right, bottom], [x, y]| {
                [left.min(*x), top.min(*y), right.max(*x), bottom.max(*y)]
            })
    }

    #[test]
    fn a_dashed_line_keeps_its_dashes_and_ends_at_its_end() {
        let line = shape(&Command::Line([10.0, 5.0], [21.0, 5.0], Pen::black(2.0).dashed(3.0, 2.0)), 0.1);
        let dashes: Vec<_> = line.rings.chunks(1).map(bounds).collect();
        assert_eq!(dashes, [[10.0, 4.0, 13.0, 6.0], [15.0, 4.0, 18.0, 6.0], [20.0, 4.0, 21.0, 6.0]]);
    }

    #[test]
    fn an_outline_is_at_least_one_dot_wide() {
        let outline = shape(&Command::Outline(Frame::new(10.0, 20.0, 30.0, 40.0), Pen::black(0.1)), 1.0);
        assert_eq!((outline.rings.len(), bounds(&outline.rings)), (4, [9.5, 19.5, 40.5, 60.5]));
        assert_eq!(outline.colour, Colour::BLACK);
    }

    #[test]
    fn letters_fill_the_room_that_the_layout_gave_them() {
        let room = Frame::new(50.0, 50.0, 200.0, 200.0);
        let font = Font::bold(12.0);
        for text in [Text::new(room, Align::Centre, "БОК 720", font), Text::turned(room, "БОК 720", font)]
        {
            let frame = text.frame();
            let drawn = bounds(&shape(&Command::Text(text), 0.1).rings);
            let expected = [frame.x, frame.y, frame.right(), frame.bottom()];
            assert!(drawn.iter().zip(expected).all(|(drawn, edge)| (drawn - edge).abs() < 1.2), "{drawn:?}");
        }
    }
}
