//! Draws a sheet, or a window on it, to scale.

use super::caption::{Caption, Detail, Wording};
use crate::i18n::tr;
use crate::model::geometry::{Axis, Rect, Size};
use crate::model::length::{Length, Unit};
use crate::model::plan::Placement;
use crate::report::draw::{Colour, Frame, Page, Pen, Point};
use crate::report::marks::offcut_mark;
use crate::report::marks::{PieceNote, set_outlines};
use crate::report::patterns::{self, BAND_DEPTH, GRAIN_SIGN, TURNED_SIGN};
use crate::report::source::Source;
use std::collections::HashMap;

/// A bar is drawn this high, in points, whatever the scale.
pub const BAR_HEIGHT: f32 = 32.0;

#[derive(Clone, Copy, Debug)]
pub struct View {
    /// What is seen of the sheet.
    pub window: Rect,
    /// Points to the millimetre.
    pub scale: f32,
    pub corner: Point,
}

pub fn millimetres(length: Length) -> f32 {
    length.in_unit(Unit::Millimetre) as f32
}

/// The length that takes `points` on paper.
pub fn length_of(points: f32, scale: f32) -> Length {
    Length((f64::from(points / scale) * Length::mm(1).0 as f64) as i64)
}

/// The largest scale at which `size` fits.
pub fn scale_to_fit(size: Size, width: f32, height: f32) -> f32 {
    (width / millimetres(size.length)).min(height / millimetres(size.width))
}

impl View {
    /// As large as fits, in the top left corner of `room`.
    pub fn fitted(window: Rect, room: Frame) -> View {
        View { window, scale: scale_to_fit(window.size, room.width, room.height), corner: [room.x, room.y] }
    }

    pub fn position(&self, axis: Axis, at: Length) -> f32 {
        self.corner[axis as usize] + self.points(axis, at - self.window.start(axis))
    }

    fn points(&self, axis: Axis, length: Length) -> f32 {
        if axis == Axis::Y && self.window.size.is_bar() {
            BAR_HEIGHT * length.0 as f32
        } else {
            self.scale * millimetres(length)
        }
    }

    pub fn whole(&self) -> Frame {
        self.frame(self.window)
    }

    pub fn frame(&self, rect: Rect) -> Frame {
        let [width, height] = Axis::BOTH.map(|axis| self.points(axis, rect.extent(axis)));
        Frame::new(self.position(Axis::X, rect.x), self.position(Axis::Y, rect.y), width, height)
    }

    /// The share of `rect` that is seen.
    pub fn clip(&self, rect: Rect) -> Option<Rect> {
        Some(rect.within(self.window)).filter(|seen| !seen.is_empty())
    }

    /// Draws a map, and raises `detail` for each of its parts to what its caption says.
    pub fn draw(&self, page: &mut Page, source: &Source<'_>, index: usize, detail: &mut [Detail]) {
        let job = source.job;
        let map = source.map(index);
        if let Some(usable) = self.clip(map.usable_area(job)) {
            if usable != self.window {
                page.fill(self.whole(), patterns::TRIM);
                page.fill(self.frame(usable), Colour::WHITE);
            }
            patterns::waste(page, self.frame(usable));
        }
        for cut in
            source.plan.tree(index).strokes().iter().map(|stroke| stroke.cut).filter(|cut| cut.stage > 0)
        {
            let band = self.window.with_span(cut.axis, cut.at, cut.at + job.cutting.kerf.max(Length(1)));
            if let Some(seen) = self.clip(band.with_span(cut.axis.other(), cut.from, cut.to)) {
                let frame = self.frame(seen);
                page.fill(frame.centred(frame.width.max(0.5), frame.height.max(0.5)), Colour::BLACK);
            }
        }
        for offcut in 0..map.offcuts.len() {
            self.draw_offcut(page, source, index, offcut);
        }
        let mut captions = HashMap::new();
        let notes = PieceNote::all(source.plan, index, source.copies(index).start);
        for ((placed, detail), note) in map.parts.iter().zip(detail).zip(notes) {
            let Some(seen) = self.clip(placed.rect(job)) else { continue };
            let frame = self.frame(seen);
            page.fill(frame, source.tints[placed.part]);
            page.outline(frame, Pen::black(0.6_f32.min(frame.width.min(frame.height) / 4.0)));
            let bands = seen_bands(source, placed, seen);
            patterns::bands(page, frame, bands);
            let room = inside_bands(frame, bands);
            let whole = placed.rect(job);
            // A part that is drawn on both sides of a join must not be counted twice.
            let runs_on = match (whole.x < seen.x, whole.end(Axis::X) > seen.end(Axis::X)) {
                (true, true) => "◀▶",
                (true, false) => "◀",
                (false, true) => "▶",
                (false, false) => "",
            };
            let signs = note.map(PieceNote::sign).unwrap_or_default() + runs_on;
            let caption = captions
                .entry((placed.part, placed.rotated, seen.size, bands, signs.clone()))
                .or_insert_with(|| part_caption(source, index, placed, room, &signs));
            caption.draw(page, room, None);
            *detail = caption.detail.max(*detail);
        }
        for set in set_outlines(source.plan, index).into_iter().filter_map(|set| self.clip(set)) {
            patterns::set_outline(page, self.frame(set), source.settings.colour);
        }
        page.outline(self.whole(), Pen::black(0.8));
        let defects = &job.stock[map.stock].defects;
        for defect in defects.iter().filter_map(|&defect| self.clip(defect)) {
            patterns::defect(page, self.frame(defect), source.settings.colour);
        }
        if !defects.is_empty() && (self.window.x, self.window.y) == (Length::ZERO, Length::ZERO) {
            patterns::marked_corner(page, self.corner, 24.0, source.settings.colour);
        }
    }

    fn draw_offcut(&self, page: &mut Page, source: &Source<'_>, index: usize, offcut: usize) {
        let words = &source.words;
        let rect = source.map(index).offcuts[offcut];
        let Some(frame) = self.clip(rect).map(|seen| self.frame(seen)) else { return };
        let ground = patterns::offcut(page, frame, source.settings.colour);
        let wording = Wording {
            number: &offcut_mark(source.plan, index, offcut, source.copies(index)),
            signs: "",
            label: &tr!(words, "paper-keep"),
            sizes: [&words.length(rect.size.length), &words.width(rect.size)],
        };
        Caption::fit(frame.width, frame.height, &wording, source.size).draw(page, frame, Some(ground));
    }
}

/// An edge that lies outside the window has no band to show.
fn seen_bands(source: &Source<'_>, placed: &Placement, seen: Rect) -> [Option<usize>; 4] {
    let edges = |rect: Rect| [rect.y, rect.end(Axis::Y), rect.x, rect.end(Axis::X)];
    let whole = edges(placed.rect(source.job));
    let seen = edges(seen);
    let bands = patterns::bands_as_placed(source.job.parts[placed.part].details.edges, placed.rotated);
    std::array::from_fn(|side| bands[side].filter(|_| whole[side] == seen[side]))
}

fn inside_bands(mut frame: Frame, bands: [Option<usize>; 4]) -> Frame {
    let [top, bottom, left, right] = bands.map(|band| if band.is_some() { BAND_DEPTH } else { 0.0 });
    frame.take_top(top);
    frame.take_bottom(bottom);
    frame.take_left(left);
    frame.take_right(right);
    frame
}

fn part_caption(
    source: &Source<'_>,
    index: usize,
    placed: &Placement,
    room: Frame,
    more_signs: &str,
) -> Caption {
    let job = source.job;
    let words = &source.words;
    let part = &job.parts[placed.part];
    let size = placed.rect(job).size;
    let signs = match (placed.rotated, part.may_turn_on(&job.stock[source.map(index).stock])) {
        (true, _) => TURNED_SIGN,
        (false, false) => GRAIN_SIGN,
        (false, true) => "",
    };
    let wording = Wording {
        number: &(placed.part + 1).to_string(),
        signs: &format!("{signs}{more_signs}"),
        label: &part.label,
        sizes: [&words.length(size.length), &words.width(size)],
    };
    Caption::fit(room.width, room.height, &wording, source.size + 1.0)
}
