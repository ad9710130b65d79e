//! A roll, or a very long sheet, drawn in lengths with marks where they join.

use super::Drawing;
use super::view::{View, length_of, millimetres};
use crate::i18n::tr;
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;
use crate::report::draw::{Align, Frame, Pen};
use crate::report::flow::{Flow, GAP};
use crate::report::font::Font;

/// Most parts should be at least this many letters high on paper.
const LEGIBLE_SIDE: f32 = 1.6;
const MOST_ON_A_PAGE: u8 = 3;
/// A longer roll is drawn smaller, so that it cannot fill a ream.
const MOST_LENGTHS: f32 = 300.0;
/// A join may be moved back by this share of a length, to miss the parts.
const JOIN_LEEWAY: f32 = 0.3;

impl Drawing<'_> {
    /// The scale for drawing in several lengths, if one is too small to read.
    pub(super) fn scale_in_lengths(&self, width: f32, height: f32) -> Option<f32> {
        let job = self.source.job;
        let map = self.source.map(self.index);
        let size = map.blank(job).size;
        let length = millimetres(size.length);
        let across = millimetres(size.width);
        let mut sides: Vec<Length> = map
            .parts
            .iter()
            .map(|placed| job.parts[placed.part].size)
            .map(|size| size.length.min(size.width))
            .collect();
        sides.sort_unstable();
        let legible = LEGIBLE_SIDE * self.source.size / millimetres(sides[sides.len() / 5]);
        // Each length has a ruler above it and its marks below.
        let filling =
            |lengths: u8| (height / f32::from(lengths) - 3.6 * self.source.size - 3.0 * GAP) / across;
        let fullest = (1..=MOST_ON_A_PAGE).rev().map(filling).find(|&scale| scale >= legible);
        let scale = fullest.unwrap_or(filling(1)).min(MOST_LENGTHS * width / length);
        let is_long = length > across * if job.stock[map.stock].is_roll() { 2.0 } else { 8.0 };
        (is_long && scale * length > 1.3 * width).then_some(scale)
    }

    pub(super) fn draw_in_lengths(&mut self, flow: &mut Flow<'_>, scale: f32) {
        let source = self.source;
        let blank = self.blank();
        let font = Font::bold(source.size);
        let [top, left] = self.ruler_depths(&View { window: blank, scale, corner: [0.0; 2] });
        let joins = self.joins(length_of(flow.room.width - left - 1.0, scale));
        for (number, ends) in joins.windows(2).enumerate() {
            let marks = 1.6 * font.size;
            let mut room = flow.take(top + scale * millimetres(blank.size.width) + marks + 2.0 * GAP);
            room.take_left(left);
            let view = View {
                window: blank.with_span(Axis::X, ends[0], ends[1]),
                scale,
                corner: [room.x, room.y + top],
            };
            self.draw_view(flow.page(), &view, [top, if number == 0 { left } else { 0.0 }]);
            let frame = view.whole();
            let mut line = Frame { y: frame.bottom() + 2.0, height: marks, ..room };
            let mut mark = |join: usize, x: f32, align: Align| {
                let text = tr!(source.words, "paper-join", number = join, at = joins[join]);
                let text = if align == Align::Start { format!("◀ {text}") } else { format!("{text} ▶") };
                let font = font.fitted(&text, room.width / 2.0 - GAP);
                let width = font.width(&text) + 6.0;
                let place = if align == Align::Start {
                    line.take_left(width)
                } else {
                    Frame { x: (x - width).max(line.x + 2.0), width, ..line }
                };
                flow.page().line([x, frame.y - top], [x, place.bottom()], Pen::black(1.6).dashed(5.0, 3.0));
                flow.page().badge(place, &text, font);
            };
            if number > 0 {
                mark(number, frame.x, Align::Start);
            }
            if number + 2 < joins.len() {
                mark(number + 1, frame.right(), Align::End);
            }
        }
    }

    /// Where each length starts, and the last one ends. A join runs through as few parts as it can.
    fn joins(&self, longest: Length) -> Vec<Length> {
        let job = self.source.job;
        let end = self.blank().size.length;
        let rects: Vec<Rect> =
            self.source.map(self.index).parts.iter().map(|placed| placed.rect(job)).collect();
        let sorted = |edge: fn(Rect, Axis) -> Length| {
            let mut edges: Vec<Length> = rects.iter().map(|&rect| edge(rect, Axis::X)).collect();
            edges.sort_unstable();
            edges
        };
        let starts = sorted(Rect::start);
        let ends = sorted(Rect::end);
        let crossed =
            |at: Length| starts.partition_point(|&start| start < at) - ends.partition_point(|&end| end <= at);
        let mut joins = vec![Length::ZERO];
        let mut start = Length::ZERO;
        while start + longest < end {
            let latest = start + longest.max(Length(1));
            let earliest = latest - Length((longest.0 as f32 * JOIN_LEEWAY) as i64);
            let near =
                &ends[ends.partition_point(|&at| at < earliest)..ends.partition_point(|&at| at <= latest)];
            let round = Some(Length(latest.0 - latest.0 % self.source.words.unit().length().0))
                .filter(|&at| at > start);
            start = near.iter().rev().copied().min_by_key(|&at| crossed(at)).or(round).unwrap_or(latest);
            joins.push(start);
        }
        joins.push(end);
        joins
    }
}
