//! Enlarged views of the parts that are too small even for their number.

use super::Drawing;
use super::caption::{Caption, Detail};
use super::view::{View, length_of, millimetres};
use crate::i18n::tr;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::Length;
use crate::report::draw::{Align, Colour, Frame, Page, Pen};
use crate::report::flow::{Flow, GAP};
use crate::report::font::Font;
use crate::report::patterns::BAND_DEPTH;

const MOST_DETAILS: usize = 16;
/// The size of the small sheet that shows where a detail lies.
const LOCATOR: [f32; 2] = [110.0, 44.0];
/// Shown around the small parts, in points.
const SURROUND: f32 = 24.0;

impl Drawing<'_> {
    pub(super) fn has_unnumbered_parts(&self) -> bool {
        self.detail.contains(&Detail::Nothing)
    }

    pub(super) fn draw_details(&mut self, flow: &mut Flow<'_>) {
        let source = self.source;
        let blank = self.blank();
        let room = [flow.body.width, flow.body.height - LOCATOR[1] - 3.0 * GAP - 2.0 * source.size];
        let font = Font::bold(source.size);
        if self.has_unnumbered_parts() && flow.room.height >= font.line_height() + GAP {
            let line = flow.take(font.line_height() + GAP / 2.0);
            flow.page().text(line, Align::Start, &tr!(source.words, "paper-see-details"), font);
        }
        for number in 1..=MOST_DETAILS {
            let Some((window, scale)) = self.next_detail(room) else { return };
            flow.spare = None;
            if flow.room.width < flow.body.width {
                flow.advance();
            }
            let mut block = flow.take(LOCATOR[1] + scale * millimetres(window.size.width) + 2.0 * GAP);
            let mut head = block.take_top(LOCATOR[1]);
            let locator = View::fitted(blank, Frame { width: LOCATOR[0], ..head });
            head.take_left(locator.whole().width + GAP);
            let page = flow.page();
            let spot = locator.frame(window);
            page.fill(locator.whole(), Colour::SHADE);
            page.outline(locator.whole(), Pen::black(0.6));
            page.fill(spot.centred(spot.width.max(2.0), spot.height.max(2.0)), Colour::BLACK);
            let title = tr!(source.words, "paper-detail", map = self.index + 1, number = number);
            page.text(head, Align::Start, &title, Font::bold(source.size + 1.0));
            let view = View { window, scale, corner: [block.x, block.y + GAP / 2.0] };
            view.draw(page, source, self.index, &mut self.detail);
            mark_open_edges(page, &view, blank);
        }
    }

    /// A window on the first part that has no number yet, and on as many others as it can hold.
    fn next_detail(&self, room: [f32; 2]) -> Option<(Rect, f32)> {
        let job = self.source.job;
        let map = self.source.map(self.index);
        let blank = self.blank();
        let unnumbered = map.parts.iter().zip(&self.detail).filter(|(_, detail)| **detail == Detail::Nothing);
        let small: Vec<(Rect, f32)> = unnumbered
            .map(|(placed, _)| {
                let bands =
                    if job.parts[placed.part].details.edges == [None; 4] { 0.0 } else { 2.0 * BAND_DEPTH };
                let [long, short] =
                    Caption::room_for_number(&(placed.part + 1).to_string()).map(|side| side + bands + 1.0);
                let rect = placed.rect(job);
                let [length, width] = [rect.size.length, rect.size.width].map(millimetres);
                (rect, (long.max(short) / length.max(width)).max(long.min(short) / length.min(width)))
            })
            .collect();
        let &(first, least_scale) = small.iter().min_by_key(|(rect, _)| (rect.y, rect.x))?;
        // Parts that need a much larger scale get a detail of their own.
        let scale = small
            .iter()
            .map(|(_, scale)| *scale)
            .filter(|&scale| scale <= 2.0 * least_scale)
            .fold(least_scale, f32::max);
        let [length, width] = room.map(|side| length_of(side - 2.0 * SURROUND, scale));
        let leftmost = small
            .iter()
            .filter(|(rect, _)| rect.y < first.y + width)
            .map(|(rect, _)| rect.x)
            .filter(|&x| first.x - x < Length(length.0 / 10 * 9))
            .min()?;
        let reach =
            View { window: Rect::new(leftmost, first.y, Size::new(length, width)), scale, corner: [0.0; 2] };
        let seen: Vec<Rect> = small.iter().filter_map(|(rect, _)| reach.clip(*rect)).collect();
        let surround = length_of(SURROUND, scale);
        let window = Axis::BOTH.into_iter().try_fold(blank, |window, axis| {
            let start = seen.iter().map(|rect| rect.start(axis)).min()? - surround;
            let end = seen.iter().map(|rect| rect.end(axis)).max()? + surround;
            Some(window.with_span(axis, start.max(blank.start(axis)), end.min(blank.end(axis))))
        })?;
        let roomy = View::fitted(window, Frame::new(0.0, 0.0, room[0], room[1] / 2.0)).scale;
        Some((window, roomy.clamp(scale, 3.0 * scale)))
    }
}

/// Breaks the outline where the sheet goes on beyond the detail, so that it is not taken for a cut.
fn mark_open_edges(page: &mut Page, view: &View, blank: Rect) {
    let frame = view.whole();
    let pen = Pen { colour: Colour::WHITE, ..Pen::black(1.4) }.dashed(4.0, 2.5);
    for axis in Axis::BOTH {
        for edge in
            [Rect::start, Rect::end].into_iter().filter(|edge| edge(view.window, axis) != edge(blank, axis))
        {
            let at = view.position(axis, edge(view.window, axis));
            match axis {
                Axis::X => page.line([at, frame.y], [at, frame.bottom()], pen),
                Axis::Y => page.line([frame.x, at], [frame.right(), at], pen),
            }
        }
    }
}
