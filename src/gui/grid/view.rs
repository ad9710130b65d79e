//! Where a grid's cells lie on screen.

use super::layout::Layout;
use super::table::Place;
use crate::gui::widgets::theme::ROW_HEIGHT;
use egui::{Rect, pos2, vec2};

/// Where the table lies on screen in this frame.
pub struct View<'l> {
    pub layout: &'l Layout,
    pub origin: egui::Pos2,
    pub sight: Rect,
}

impl View<'_> {
    /// What the header and the row numbers, which never scroll away, leave in sight.
    pub fn body(&self) -> Rect {
        Rect::from_min_max(self.sight.min + vec2(self.layout.gutter, self.layout.header), self.sight.max)
    }

    pub fn cell(&self, at: Place) -> Rect {
        let top = self.origin.y + self.layout.header + at.row as f32 * ROW_HEIGHT;
        let [left, right] = [0, 1].map(|side| self.origin.x + self.layout.edges[at.column + side]);
        Rect::from_min_max(pos2(left, top), pos2(right, top + ROW_HEIGHT))
    }

    /// The place that is nearest to `point`.
    pub fn place_at(&self, point: egui::Pos2, rows: usize) -> Place {
        let edges = &self.layout.edges;
        let offset = point - self.origin;
        let column = edges.partition_point(|&edge| edge <= offset.x).clamp(1, edges.len() - 1) - 1;
        Place { row: (((offset.y - self.layout.header) / ROW_HEIGHT) as usize).min(rows), column }
    }
}
