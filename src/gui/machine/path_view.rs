//! A toolpath, painted over its map.

use crate::export::gcode::Toolpath;
use crate::gui::map::camera::{Camera, Stage};
use crate::gui::map::{MapPainter, Projection, Tints};
use crate::gui::widgets::fields::key_entry;
use crate::gui::widgets::theme::{self, Palette, map as colours};
use crate::i18n::{Translator, tr};
use crate::model::length::Length;
use crate::model::verified::VerifiedPlan;
use egui::{Align2, Color32, Painter, Pos2, Rect, RichText, Sense, Shape, Stroke, StrokeKind, Ui, vec2};

const CUT: Stroke = Stroke { width: 1.5, color: colours::CUT };
const TRAVEL: Stroke = Stroke { width: 1.2, color: colours::SELECTED };
const TAB_RADIUS: f32 = 3.5;
const NUMBER_RADIUS: f32 = 9.0;
/// Around the sheet, for the axes.
const MARGIN: f32 = 18.0;
const AXIS_LENGTH: f32 = 56.0;

/// One map at a time, as large as the user makes it.
pub struct PathView {
    pub camera: Camera,
    pub tints: Tints,
}

impl PathView {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        tr: &Translator,
        plan: &VerifiedPlan,
        index: usize,
        toolpath: Option<&Toolpath>,
    ) {
        let (response, painter) = ui.allocate_painter(ui.available_size(), Sense::click_and_drag());
        let stage = Stage::new(plan.plan().maps[index].blank(plan.job()), response.rect.shrink(MARGIN));
        self.camera.follow_pointer(ui, &response, stage);
        if response.double_clicked() {
            self.camera = Camera::default();
        }
        let projection = self.camera.projection(stage);
        MapPainter { painter: &painter, plan, index, projection }.detailed(
            &self.tints,
            tr,
            theme::SMALL_TEXT,
        );
        if let Some(toolpath) = toolpath {
            paint_path(&painter, projection, toolpath);
            paint_axes(&painter, projection, toolpath.router.origin.signs(), Palette::of(ui).text);
        }
    }
}

fn paint_path(painter: &Painter, projection: Projection, toolpath: &Toolpath) {
    let point = |[x, y]: [Length; 2]| projection.point(x, y);
    let in_sight = || {
        let numbered = (1_usize..).zip(&toolpath.outlines);
        numbered.filter(|(_, outline)| painter.clip_rect().intersects(projection.frame(outline.path)))
    };
    for (_, outline) in in_sight() {
        painter.rect_stroke(projection.frame(outline.path), 0, CUT, StrokeKind::Middle);
    }
    let starts = toolpath.outlines.iter().map(|outline| point(outline.start()));
    painter.line([point([Length::ZERO; 2])].into_iter().chain(starts).collect(), TRAVEL);
    for (number, outline) in in_sight() {
        // Inside its part, since neighbours may begin at the same corner.
        let room = projection.frame(outline.path).shrink(NUMBER_RADIUS + 1.0);
        for lift in &outline.lifts {
            let ends = [lift.from, lift.to].map(|at| point(lift.side.point(outline.path, at)));
            painter.line_segment(ends, Stroke::new(2.0, colours::INK));
            // A dot would hide a small part.
            let radius = if room.is_positive() { TAB_RADIUS } else { TAB_RADIUS / 2.0 };
            painter.circle_filled(ends[0].lerp(ends[1], 0.5), radius, colours::INK);
        }
        if room.is_positive() {
            paint_number(painter, room.clamp(point(outline.start())), number);
        }
    }
}

fn paint_number(painter: &Painter, centre: Pos2, number: usize) {
    let text = painter.layout_no_wrap(number.to_string(), theme::font(theme::SMALL_TEXT), Color32::WHITE);
    let ground = Rect::from_center_size(
        centre,
        vec2((text.size().x + 4.0).max(2.0 * NUMBER_RADIUS), 2.0 * NUMBER_RADIUS),
    );
    painter.rect_filled(ground, NUMBER_RADIUS, TRAVEL.color);
    painter.galley(centre - text.size() / 2.0, text, Color32::WHITE);
}

/// The machine's zero, and which of its directions each edge of the map follows.
fn paint_axes(painter: &Painter, projection: Projection, signs: [i64; 2], ink: Color32) {
    let zero = projection.point(Length::ZERO, Length::ZERO) - vec2(MARGIN, MARGIN) * 0.8;
    let font = theme::bold_font(theme::SMALL_TEXT);
    painter.text(zero, Align2::CENTER_CENTER, 0, font.clone(), ink);
    for (letter, way, sign) in [('X', vec2(1.0, 0.0), signs[0]), ('Y', vec2(0.0, 1.0), signs[1])] {
        painter.arrow(zero + way * 12.0, way * (AXIS_LENGTH - 26.0), Stroke::new(1.5, ink));
        let name = format!("{}{letter}", if sign < 0 { '−' } else { '+' });
        painter.text(zero + way * AXIS_LENGTH, Align2::CENTER_CENTER, name, font.clone(), ink);
    }
}

/// What the lines and marks mean.
pub fn key(ui: &mut Ui, tr: &Translator, has_tabs: bool) {
    for (name, stroke) in [(tr!(tr, "router-key-cut"), CUT), (tr!(tr, "router-key-travel"), TRAVEL)] {
        let sign = key_entry(ui, RichText::new(name));
        ui.painter().add(Shape::line_segment([sign.left_center(), sign.right_center()], stroke));
    }
    let sign = key_entry(ui, RichText::new(tr!(tr, "router-key-order")));
    paint_number(ui.painter(), sign.center(), 1);
    if has_tabs {
        let sign = key_entry(ui, RichText::new(tr!(tr, "router-key-tab")));
        ui.painter().circle(sign.center(), TAB_RADIUS, colours::INK, Stroke::new(1.0, Palette::of(ui).weak));
    }
}
