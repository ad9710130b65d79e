//! The maps at true size, one below the other, for SVG and DXF.

use crate::i18n::tr;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::{Length, Unit};
use crate::model::message::{Message, msg};
use crate::report::font::Font;
use crate::report::marks::offcut_mark;
use crate::report::source::{Source, blank_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Sheet,
    Offcuts,
    Parts,
    Cuts,
    Text,
}

impl Layer {
    pub const ALL: [Layer; 5] = [Layer::Sheet, Layer::Offcuts, Layer::Parts, Layer::Cuts, Layer::Text];

    pub fn name(self) -> &'static str {
        ["sheet", "offcuts", "parts", "cuts", "text"][self as usize]
    }
}

/// A bar's section is not known, so only its lengths are true.
const DRAWN_BAR_WIDTH: Length = Length::mm(100);

pub type Point = [Length; 2];

pub enum Shape {
    Outline(Rect),
    Line(Point, Point),
    /// Centred on the middle of its baseline.
    Text {
        at: Point,
        size: Length,
        text: String,
        turned: bool,
    },
}

/// As on paper, y runs downward.
pub struct Drawing {
    pub title: String,
    pub unit: Unit,
    pub size: Size,
    pub shapes: Vec<(Layer, Shape)>,
}

pub fn of(source: &Source<'_>) -> Result<Drawing, Message> {
    let job = source.job;
    let words = &source.words;
    let mut drawing =
        Drawing { title: source.order_name(), unit: job.unit, size: Size::default(), shapes: Vec::new() };
    for (index, map) in source.maps() {
        let is_bar = source.plan.is_bar(index);
        let across = |at: Length| if is_bar { Length(at.0 * DRAWN_BAR_WIDTH.0) } else { at };
        let blank = Size { width: across(map.blank(job).size.width), ..map.blank(job).size };
        // The title stands in a band below its sheet, so the first sheet keeps the plan's own coordinates.
        let band = Length(
            (blank.width.0 / if is_bar { 1 } else { 10 } / job.unit.length().0).max(1) * job.unit.length().0,
        );
        let top = drawing.size.width;
        let moved =
            |rect: Rect| rect.with_span(Axis::Y, top + across(rect.y), top + across(rect.end(Axis::Y)));
        drawing.size = Size::new(drawing.size.length.max(blank.length), top + blank.width + band);
        drawing.shapes.push((Layer::Sheet, Shape::Outline(moved(map.blank(job)))));
        let title = tr!(
            words,
            "export-map-title",
            map = index + 1,
            count = map.count,
            blank = blank_name(words, job, map),
            material = source.plan.material_of_map(index)
        );
        let title_room = Size::new(
            if is_bar { blank.length } else { blank.length.min(blank.width * 3) },
            Length(band.0 * 2 / 3),
        );
        drawing.write(Rect::new(Length::ZERO, top + blank.width, title_room), &[title], band);
        let largest = Length(blank.width.0 / if is_bar { 4 } else { 40 });
        for (offcut, &rect) in map.offcuts.iter().enumerate() {
            drawing.shapes.push((Layer::Offcuts, Shape::Outline(moved(rect))));
            let name =
                tr!(words, "labels-offcut", mark = offcut_mark(source.plan, index, offcut, map.copies()));
            drawing.write(moved(rect), &[name, words.size(rect.size)], largest);
        }
        for placed in &map.parts {
            let part = &job.parts[placed.part];
            let rect = moved(placed.rect(job));
            drawing.shapes.push((Layer::Parts, Shape::Outline(rect)));
            let number = tr!(words, "paper-part-mark", number = placed.part + 1);
            drawing.write(rect, &[number, part.label.clone(), words.size(part.size)], largest);
        }
        for cut in source.plan.tree(index).strokes().iter().map(|stroke| stroke.cut) {
            let middle = cut.at + Length(job.cutting.kerf.0 / 2);
            let point = |along: Length| {
                if cut.axis == Axis::X { [middle, top + across(along)] } else { [along, top + middle] }
            };
            drawing.shapes.push((Layer::Cuts, Shape::Line(point(cut.from), point(cut.to))));
        }
    }
    if drawing.shapes.is_empty() { Err(msg!("export-no-maps")) } else { Ok(drawing) }
}

impl Drawing {
    /// Lines in the middle of `room`, each as small as it must be to stay whole.
    fn write(&mut self, room: Rect, lines: &[String], largest: Length) {
        let lines: Vec<&String> = lines.iter().filter(|line| !line.is_empty()).collect();
        let turned = room.size.width > room.size.length * 2;
        let Size { length, width } = if turned { room.size.turned() } else { room.size };
        let pitch = Length(width.0 * 4 / 5 / lines.len() as i64).min(Length(largest.0 * 5 / 4));
        let centre = Axis::BOTH.map(|axis| room.start(axis) + Length(room.extent(axis).0 / 2));
        for (row, line) in lines.iter().enumerate() {
            // The reader's font may be wider than ours.
            let letters = f64::from(Font::regular(100.0).width(line)) / 75.0;
            let size = Length((pitch.0 * 4 / 5).min((length.0 as f64 / letters) as i64));
            let mut at = centre;
            at[usize::from(!turned)] += Length(pitch.0 * (4 * row as i64 + 3 - 2 * lines.len() as i64) / 4);
            let text = line.replace(char::is_control, " ");
            self.shapes.push((Layer::Text, Shape::Text { at, size, text, turned }));
        }
    }
}
