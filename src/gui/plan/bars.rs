//! The plan's bars as a stack of rows, in place of the large map. Only those in sight are drawn.

use super::PlanView;
use super::scene::Scene;
use crate::gui::map::{MapPainter, Projection};
use crate::gui::widgets::theme::{self, Palette};
use crate::report::source::bar_title;
use egui::{Align2, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

const ROW: f32 = 82.0;
const TITLE: f32 = 22.0;
const MARGIN: f32 = 8.0;

impl PlanView {
    pub(super) fn show_bars(&mut self, ui: &mut Ui, scene: &Scene<'_>, has_moved: bool) {
        let plan = scene.plan();
        let maps: Vec<usize> = (0..plan.plan().maps.len()).filter(|&index| plan.is_bar(index)).collect();
        let lengths = maps.iter().map(|&index| plan.plan().maps[index].blank(plan.job()).size.length);
        let longest = lengths.max().unwrap_or_default();
        ScrollArea::vertical().id_salt(self.id.with("bars")).auto_shrink(false).show_viewport(
            ui,
            |ui, sight| {
                let (origin, width) = (ui.max_rect().min, ui.available_width());
                let row =
                    |at: usize| Rect::from_min_size(origin + vec2(0.0, at as f32 * ROW), vec2(width, ROW));
                ui.set_min_height(ROW * maps.len() as f32);
                if let (true, Ok(at)) = (has_moved, maps.binary_search(&self.map)) {
                    ui.scroll_to_rect(row(at), None);
                }
                let in_sight = maps.iter().enumerate().take((sight.bottom() / ROW) as usize + 1);
                for (at, &index) in in_sight.skip((sight.top() / ROW) as usize) {
                    let row = row(at).shrink2(vec2(4.0, 2.0));
                    let bar = row.shrink(MARGIN).with_min_y(row.top() + TITLE);
                    self.show_bar(ui, scene, index, row, Projection::of_bar(longest, bar));
                }
            },
        );
    }

    fn show_bar(&mut self, ui: &Ui, scene: &Scene<'_>, index: usize, row: Rect, projection: Projection) {
        let (plan, palette, painter) = (scene.plan(), Palette::of(ui), &ui.painter_at(row));
        let is_open = index == self.map;
        let title = bar_title(scene.tr, plan, index);
        let response = ui.interact(row, self.id.with(index), Sense::CLICK);
        response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_open, &title));
        if is_open {
            painter.rect(
                row,
                5,
                palette.accent.ground,
                Stroke::new(1.5, palette.accent.ink),
                StrokeKind::Inside,
            );
        }
        let mut line = row.with_max_y(row.top() + TITLE).shrink2(vec2(MARGIN, 0.0));
        let count = plan.plan().maps[index].count;
        let times = (count > 1).then(|| (format!("× {count}"), palette.accent.ink));
        for (text, ink) in times.into_iter().chain(scene.thumbnails(&self.tints).states(index, palette)) {
            let font = theme::bold_font(theme::SMALL_TEXT + 1.0);
            line.max.x =
                painter.text(line.right_center(), Align2::RIGHT_CENTER, text, font, ink).left() - MARGIN;
        }
        let font = theme::font(theme::SMALL_TEXT);
        painter.with_clip_rect(line).text(line.left_center(), Align2::LEFT_CENTER, title, font, palette.text);
        self.paint(&MapPainter { painter, plan, index, projection }, scene);
        self.wants_focus |= response.clicked();
        if is_open && self.counted == Some(index) {
            self.point(response, scene, projection);
        } else if response.clicked() {
            self.go_to(index, None);
        }
    }
}
