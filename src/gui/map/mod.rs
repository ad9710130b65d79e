//! Paints one cut map, at any size, for any screen.

pub mod camera;
mod captions;
pub mod flaws;
pub mod probe;
mod projection;
pub mod thumbnail;

pub use projection::Projection;

use super::widgets::theme::map as colours;
use crate::i18n::Translator;
use crate::model::geometry::{Axis, Rect};
use crate::model::job::Job;
use crate::model::plan::{CutMap, Placement};
use crate::model::verified::VerifiedPlan;
use crate::report::draw::Colour;
use crate::report::marks::set_outlines;
use crate::report::patterns::{bands_as_placed, tints};
use crate::report::steps::Step;
use egui::{Color32, Mesh, Painter, Pos2, Rect as Frame, Shape, Stroke, StrokeKind, vec2};

/// Below this many points a side, a piece gets only its colour.
const DETAIL: f32 = 12.0;

fn on_screen(Colour([red, green, blue]): Colour) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

/// A colour for each part of a job. Parts of equal size share one.
#[derive(Clone, Debug, Default)]
pub struct Tints(Vec<Color32>);

impl Tints {
    pub fn of(job: &Job) -> Tints {
        Tints(tints(&job.parts).into_iter().map(on_screen).collect())
    }

    /// Parts of one order share a colour. With the orders' names and colours.
    pub fn by_order(job: &Job) -> (Tints, Vec<(String, Color32)>) {
        let orders = crate::report::patterns::order_tints(&job.parts);
        let tints = job.parts.iter().map(|part| on_screen(orders[part.details.order.as_str()]));
        (
            Tints(tints.collect()),
            orders.iter().map(|(&name, &colour)| (name.to_owned(), on_screen(colour))).collect(),
        )
    }

    pub fn get(&self, part: usize) -> Option<Color32> {
        self.0.get(part).copied()
    }
}

/// Paints within its painter's clip rectangle, and skips what lies outside.
pub struct MapPainter<'a> {
    pub painter: &'a Painter,
    pub plan: &'a VerifiedPlan,
    pub index: usize,
    pub projection: Projection,
}

impl MapPainter<'_> {
    fn map(&self) -> &CutMap {
        &self.plan.plan().maps[self.index]
    }

    /// The parts in sight that cover at least one pixel, on whole pixels.
    fn parts_in_sight(&self) -> impl Iterator<Item = (&Placement, Frame)> {
        let job = self.plan.job();
        let clip = self.painter.clip_rect();
        let pixel = self.painter.pixels_per_point();
        let snap = move |point: Pos2| (point * pixel).round() / pixel;
        self.map().parts.iter().filter_map(move |placed| {
            let frame = self.projection.frame(placed.rect(job));
            let frame =
                clip.intersects(frame).then(|| Frame::from_min_max(snap(frame.min), snap(frame.max)))?;
            frame.is_positive().then_some((placed, frame))
        })
    }

    /// The sheet, its offcuts and its parts in plain colours: enough for a thumbnail.
    pub fn outline(&self, tints: &Tints) {
        self.fill(tints);
        flaws::paint(self.painter, self.projection, self.defects(), 3.0);
    }

    fn defects(&self) -> &[Rect] {
        &self.plan.job().stock[self.map().stock].defects
    }

    /// Returns the parts that are large enough for details.
    fn fill(&self, tints: &Tints) -> Vec<(&Placement, Frame)> {
        let sheet = self.projection.frame(self.map().blank(self.plan.job()));
        let mut mesh = Mesh::default();
        let seen = sheet.intersect(self.painter.clip_rect());
        let line = 1.0 / self.painter.pixels_per_point();
        self.painter.rect_filled(seen, 0, colours::WASTE);
        if seen.size().min_elem() > 100.0 {
            self.hatch(seen);
        }
        for offcut in &self.map().offcuts {
            mesh.add_colored_rect(self.projection.frame(*offcut), colours::OFFCUT);
        }
        let mut large = Vec::new();
        for (placed, frame) in self.parts_in_sight() {
            if frame.size().min_elem() >= DETAIL {
                large.push((placed, frame));
            }
            let tint = tints.get(placed.part).unwrap_or(Color32::WHITE);
            if frame.size().min_elem() >= 5.0 {
                // Neighbours that touch share one line.
                mesh.add_colored_rect(
                    Frame::from_min_max(frame.min, frame.max + vec2(line, line)),
                    colours::OUTLINE,
                );
                mesh.add_colored_rect(Frame::from_min_max(frame.min + vec2(line, line), frame.max), tint);
            } else {
                mesh.add_colored_rect(frame, tint);
            }
        }
        self.painter.add(mesh);
        self.painter.rect_stroke(sheet, 0, Stroke::new(1.0, colours::OUTLINE), StrokeKind::Outside);
        large
    }

    fn hatch(&self, seen: Frame) {
        const GAP: f32 = 9.0;
        let painter = self.painter.with_clip_rect(seen);
        let stroke = Stroke::new(1.0, colours::HATCH);
        for line in 0..((seen.width() + seen.height()) / GAP) as usize {
            let top = seen.min + vec2(line as f32 * GAP, 0.0);
            painter.line_segment([top, top + vec2(-seen.height(), seen.height())], stroke);
        }
    }

    /// The whole map: [`outline`](Self::outline), then grain, bands and text of `text_size`.
    pub fn detailed(&self, tints: &Tints, tr: &Translator, text_size: f32) {
        let large = self.fill(tints);
        let job = self.plan.job();
        let clip = self.painter.clip_rect();
        let mut mesh = Mesh::default();

        for &(placed, frame) in &large {
            let part = &job.parts[placed.part];
            if !part.may_turn_on(&job.stock[self.map().stock]) {
                add_grain(&mut mesh, frame, clip);
            }
            add_bands(&mut mesh, frame, bands_as_placed(part.details.edges, placed.rotated));
        }
        self.painter.add(mesh);
        self.caption_parts(&large, tr, text_size);
        for (index, &offcut) in self.map().offcuts.iter().enumerate() {
            let frame = self.projection.frame(offcut).intersect(clip.expand(4.0));
            if frame.size().min_elem() >= DETAIL / 2.0 {
                let inner = frame.shrink(1.5);
                let path = [
                    inner.left_top(),
                    inner.right_top(),
                    inner.right_bottom(),
                    inner.left_bottom(),
                    inner.left_top(),
                ];
                self.painter.extend(Shape::dashed_line(
                    &path,
                    Stroke::new(1.5, colours::OFFCUT_INK),
                    6.0,
                    4.0,
                ));
                self.caption_offcut(index, frame, tr, text_size);
            }
        }
        for set in set_outlines(self.plan, self.index) {
            self.painter.rect_stroke(self.projection.frame(set), 0, (3.0, colours::INK), StrokeKind::Middle);
        }
        if !self.defects().is_empty() {
            flaws::paint(self.painter, self.projection, self.defects(), 10.0);
            flaws::paint_corner(self.painter, self.projection, 24.0);
        }
    }

    /// Outlines the parts for which `is_chosen` holds. It is given positions in the job's list.
    pub fn highlight(&self, is_chosen: impl Fn(usize) -> bool) {
        let mut mesh = Mesh::default();
        for (_, frame) in self.parts_in_sight().filter(|(placed, _)| is_chosen(placed.part)) {
            let shortest = frame.size().min_elem();
            mesh.add_colored_rect(
                frame,
                colours::SELECTED.gamma_multiply(if shortest < DETAIL { 0.7 } else { 0.15 }),
            );
            if shortest >= DETAIL {
                sides(frame, (shortest / 12.0).min(3.0))
                    .into_iter()
                    .for_each(|side| mesh.add_colored_rect(side, colours::SELECTED));
            }
        }
        self.painter.add(mesh);
    }

    /// Veils the sheet around the pieces of a step, and draws its cuts through them.
    pub fn step(&self, step: &Step) {
        let job = self.plan.job();
        let sheet = self.projection.frame(self.map().blank(job));
        let pieces = || step.pieces.iter().map(|&(_, rect)| self.projection.frame(rect));
        let piece = pieces().fold(Frame::NOTHING, Frame::union);
        let beside = sheet.with_min_y(piece.top()).with_max_y(piece.bottom());
        let around = [
            sheet.with_max_y(piece.top()),
            sheet.with_min_y(piece.bottom()),
            beside.with_max_x(piece.left()),
            beside.with_min_x(piece.right()),
        ];
        let mut mesh = Mesh::default();
        around
            .into_iter()
            .filter(Frame::is_positive)
            .for_each(|veil| mesh.add_colored_rect(veil, colours::VEIL));
        self.painter.add(mesh);
        for piece in pieces() {
            self.painter.rect_stroke(piece, 0, Stroke::new(2.0, colours::INK), StrokeKind::Outside);
        }
        let overhang = if step.axis == Axis::X { vec2(0.0, 16.0) } else { vec2(16.0, 0.0) };
        for line in &step.lines {
            let at = line.start(step.axis);
            let band = self.projection.frame(line.with_span(step.axis, at, at + job.cutting.kerf));
            let blade = Frame::from_center_size(band.center(), band.size().max(vec2(3.0, 3.0)) + overhang);
            self.painter.rect_filled(blade, 0, colours::CUT);
        }
    }
}

/// Strips inside the top, bottom, left and right edges.
fn sides(frame: Frame, depth: f32) -> [Frame; 4] {
    [
        frame.with_max_y(frame.top() + depth),
        frame.with_min_y(frame.bottom() - depth),
        frame.with_max_x(frame.left() + depth),
        frame.with_min_x(frame.right() - depth),
    ]
}

/// A band's number on its colour, as tables show it.
pub fn paint_band_badge(painter: &egui::Painter, centre: egui::Pos2, band: usize) {
    painter.rect_filled(Frame::from_center_size(centre, vec2(15.0, 17.0)), 4, colours::band(band));
    let font = super::widgets::theme::bold_font(super::widgets::theme::SMALL_TEXT - 1.0);
    painter.text(centre, egui::Align2::CENTER_CENTER, band + 1, font, egui::Color32::WHITE);
}

/// Each band lies a little inside its part, so that it is not taken for the neighbour's.
fn add_bands(mesh: &mut Mesh, frame: Frame, bands: [Option<usize>; 4]) {
    let inner = Frame::from_min_max(frame.min + vec2(2.0, 2.0), frame.max - vec2(1.0, 1.0));
    for (side, band) in sides(inner, 2.0).into_iter().zip(bands) {
        band.into_iter().for_each(|band| mesh.add_colored_rect(side, colours::band(band)));
    }
}

fn add_grain(mesh: &mut Mesh, frame: Frame, clip: Frame) {
    const GAP: f32 = 6.0;
    let seen = frame.intersect(clip);
    let lines = ((seen.top() - frame.top()) / GAP) as usize + 1
        ..=((seen.bottom() - frame.top() - 2.0) / GAP) as usize;
    for y in lines.map(|line| frame.top() + line as f32 * GAP) {
        mesh.add_colored_rect(Frame::from_x_y_ranges(seen.x_range(), y..=y + 1.0), colours::GRAIN);
    }
}
