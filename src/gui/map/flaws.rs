//! Paints a sheet's defects, and the corner that they are measured from.

use egui::{Painter, Rect as Frame, Stroke, StrokeKind, Vec2, vec2};

use super::projection::Projection;
use crate::gui::widgets::theme::map as colours;
use crate::model::geometry::Rect;
use crate::model::length::Length;

/// No defect is painted smaller than `least` points.
pub fn paint(painter: &Painter, projection: Projection, defects: &[Rect], least: f32) {
    let stroke = Stroke::new((least / 6.0).max(1.0), colours::CUT);
    for &defect in defects {
        let frame = projection.frame(defect);
        let frame = Frame::from_center_size(frame.center(), frame.size().max(Vec2::splat(least)));
        painter.rect(frame, 0, colours::DEFECT, stroke, StrokeKind::Middle);
        painter.line_segment([frame.left_top(), frame.right_bottom()], stroke);
        painter.line_segment([frame.left_bottom(), frame.right_top()], stroke);
    }
}

/// A bracket round the origin, with arms of `length` points.
pub fn paint_corner(painter: &Painter, projection: Projection, length: f32) {
    let thick = length / 5.0;
    let corner = projection.point(Length::ZERO, Length::ZERO) - Vec2::splat(thick);
    for size in [vec2(length, thick), vec2(thick, length)] {
        painter.rect_filled(Frame::from_min_size(corner, size), 0, colours::CUT);
    }
}
